# KNX 9/3, 4.7.5.8. After 02 comes C7 for a command and C8 for a query, then object 01 and the property.
include: [readings.yaml]

readings:
  couplers-table-services:
    problem: Service 04 is labelled as clearing in step 4. The range that step 5 calls illegal is well-formed.
    reading: Service 04 sets. Step 5 gives the error because F000, which is in its range, is set.

blocks:
  call:
    takes: [what, length, request, response]
    steps:
      - name: ${what}
        do:
          - send: {line: main, frame: "BC AFFE FF00 6${length} 02 ${request}"}
          - expect: {line: main, frame: "BC FF00 AFFE 6${length} 02 C9 ${response}"}

clause: 4.7.5.8
title: Controlling the filter table
purpose: A function property clears, sets and queries the filter table, and refuses what makes no sense.
applies-if: [couplers.load-state]
errata: [couplers-optional-services, couplers-table-services]
prepare: {address: 15.15.0, filter-table: kept}
steps:
  - use: call
    each:
      - {what: Clear the table,                    length: 5, request: C7 01 38 00 01,           response: 01 38 00 01}
      - {what: Find it all clear,                  length: 5, request: C8 01 38 00 01,           response: 01 38 00 01}
      - {what: Set the table,                      length: 5, request: C7 01 38 00 02,           response: 01 38 00 02}
      - {what: Find it all set,                    length: 5, request: C8 01 38 00 02,           response: 01 38 00 02}
      - {what: Clear 1000 to 1FFF,                 length: 9, request: C7 01 38 00 03 1000 1FFF, response: 01 38 00 03 1000 1FFF}
      - {what: Find that range clear,              length: 9, request: C8 01 38 00 03 1000 1FFF, response: 01 38 00 03 1000 1FFF}
      - {what: Set 1100 to 11FF,                   length: 9, request: C7 01 38 00 04 1100 11FF, response: 01 38 00 04 1100 11FF}
      - {what: Find that range set,                length: 9, request: C8 01 38 00 04 1100 11FF, response: 01 38 00 04 1100 11FF}

  - name: ${what}
    judged: false
    each:
      - {what: Clear 0000 to EFFF, service: 03 0000 EFFF}
      - {what: Set F000 to FFFF, service: 04 F000 FFFF}
    do:
      - send: {line: main, frame: "BC AFFE FF00 69 02 C7 01 38 00 ${service}"}
      - expect: {line: main, frame: "BC FF00 AFFE 69 02 C9 01 38 00 ${service}"}

  - use: call
    each:
      - {what: Find 1000 to F000 not clear,        length: 9, request: C8 01 38 00 03 1000 F000, response: 01 38 FF 03 1000 F000}
      - {what: Be refused a reversed range,        length: 9, request: C7 01 38 00 04 2000 1FFF, response: 01 38 FF 04 2000 1FFF}
      - {what: Be refused a command of service 5,  length: 5, request: C7 01 38 00 05,           response: 01 38 FF 05}
      - {what: Be refused a query of service 5,    length: 5, request: C8 01 38 00 05,           response: 01 38 FF 05}

  - name: Send a ${kind} to a property that is no function, and receive no data
    each: [{kind: query, service: C8}, {kind: command, service: C7}]
    do:
      - send: {line: main, frame: "BC AFFE FF00 65 02 ${service} 01 01 00 01"}
      - expect: {line: main, frame: BC FF00 AFFE 63 02 C9 01 01}
