# KNX 9/3, 4.7.5.4.
readings:
  couplers-line-status:
    problem: 4.6 has the coupler fed from the sub line, while this test has it answer with that line switched off. No time is given for its report.
    reading: The case applies to a coupler that is declared to keep working. A report is due within 30 s. One from before 2008 may be declared to invert the status.

blocks:
  status-read:
    takes: [status]
    steps:
      - name: Read the line status after 5 s, and receive ${status}
        do:
          - wait: 5s
          - send: {line: main, frame: B0 AFFE 2300 65 03 D5 01 33 10 01}
          - expect: {line: main, frame: "B0 2300 AFFE 66 03 D6 01 33 10 01 ${status}"}

  status-reported:
    takes: [status]
    steps:
      - name: Receive a report of the line status ${status}
        do:
          - expect: {line: main, frame: "B0 2300 0000 E5 03 E4 00 06 33 ${status}", within: 30s}

  follow-the-power:
    takes: [up, down]
    steps:
      - prepare: {address: 2.3.0, line-status: off, sub-line-power: on}
      - {use: status-read, with: {status: "${up}"}}
      - prepare: {sub-line-power: off}
      - {use: status-read, with: {status: "${down}"}}
      - prepare: {sub-line-power: on}
      - {use: status-read, with: {status: "${up}"}}

      - prepare: {line-status: on}
      - prepare: {sub-line-power: off}
      - {use: status-reported, with: {status: "${down}"}}
      - prepare: {sub-line-power: on}
      - {use: status-reported, with: {status: "${up}"}}

clause: 4.7.5.4
title: Status of the sub line
purpose: The coupler tells whether its sub line has power, when asked and, if it is set to, at each change.
mode: assisted
applies-if: [couplers.line-status]
errata: [couplers-line-status]
steps:
  - use: follow-the-power
    unless: couplers.inverted-line-status
    with: {up: "00", down: "01"}
  - use: follow-the-power
    only-if: couplers.inverted-line-status
    with: {up: "01", down: "00"}
