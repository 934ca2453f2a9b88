# KNX 9/3, 4.7.5.1 to 4.7.5.3.
include: [readings.yaml]

readings:
  couplers-lines-exchanged:
    problem: From 4.7.5 on, the frames without a message code are those of the sub line, the reverse of 4.7.3.
    reading: Each frame is sent on the line that its step names.
  couplers-update-sources:
    problem: The address writes have the source addresses of the opposite line. Step 4 is to go by serial number but repeats step 2, and step 3 has a serial number of all ones and lacks the four reserved octets.
    reading: Each write has the address of its own line. Steps 3 and 4 use the coupler's serial number, in the full layout of KNX 3/3/7.
  couplers-heartbeat:
    problem: The heartbeat is to come every 24 hours, with no limits given, and the announcement at power-up has no time.
    reading: One heartbeat must come within 24.5 hours, and the next 23.5 to 24.5 hours after it. The announcement is due within 60 s.

blocks:
  subnet-told:
    takes: [line, source, coupler, subnet]
    steps:
      - name: Read the subnet address on ${line}, and receive ${subnet}
        do:
          - send: {line: "${line}", frame: "B0 ${source} 0000 85 03 DA 00 00 39 00"}
          - expect: {line: "${line}", frame: "B0 ${coupler} 0000 86 03 DB 00 00 39 00 ${subnet}"}

  subnet-not-told:
    takes: [line, far, source, info]
    steps:
      - name: Read the subnet address on ${line} with test info ${info}, and receive nothing
        do:
          - send: {line: "${line}", frame: "B0 ${source} 0000 85 03 DA 00 00 39 ${info}"}
          - silence: {line: "${line}", frame: "B? ???? ???? ?? 03 DB 00 00 39 *"}
          - silence: {line: "${far}", frame: "B? ???? ???? ?? 03 DB 00 00 39 *", for: 1ms}

  announced:
    takes: [line, frame, how, subnet]
    steps:
      - name: Write the address ${subnet}00 ${how} on ${line}, and see it announced on sub
        do:
          - send: {line: "${line}", frame: "${frame}"}
          - expect: {line: sub, frame: "B0 ${subnet}00 0000 85 03 E4 00 00 39 ${subnet}"}

  not-announced-on-main:
    steps:
      - name: See no announcement on main
        do:
          - silence: {line: main, frame: "B? ???? ???? ?? 03 E4 00 00 39 *"}

cases:
  - clause: 4.7.5.1
    title: Reading the subnet address
    purpose: A coupler tells its sub line, and a backbone, their subnet address. A repeater tells nobody.
    applies-if: [couplers.subnet-read]
    errata: [couplers-optional-services, couplers-lines-exchanged]
    prepare: {address: 15.15.0, subnet-read: on}
    steps:
      - use: subnet-told
        with: {line: sub, source: FFF1, coupler: FF00, subnet: FF}
      - use: subnet-not-told
        each:
          - {line: main, far: sub, source: AFFE, info: "00"}
          - {line: sub, far: main, source: FFF1, info: FF}

      - prepare: {address: 0.15.0}
      - use: subnet-told
        with: {coupler: 0F00}
        each:
          - {line: sub, source: FFF1, subnet: 0F}
          - {line: main, source: AFFE, subnet: "00"}

      - prepare: {address: 15.0.0}
      - use: subnet-told
        with: {coupler: F000}
        each:
          - {line: sub, source: FFF1, subnet: F0}
          - {line: main, source: AFFE, subnet: "00"}
      - use: subnet-not-told
        with: {line: sub, far: main, source: FFF1, info: FF}

      - prepare: {address: 15.15.18}
      - use: subnet-not-told
        each:
          - {line: sub, far: main, source: FFF1, info: "00"}
          - {line: main, far: sub, source: AFFE, info: "00"}
          - {line: sub, far: main, source: FFF1, info: FF}

      - prepare: {address: 15.15.0, subnet-read: off}
      - use: subnet-not-told
        with: {line: sub, far: main, source: FFF1, info: "00"}

  - clause: 4.7.5.2
    title: Finding the router object
    purpose: The coupler answers a search for router objects on either line.
    applies-if: [couplers.router-search]
    errata: [couplers-optional-services, couplers-lines-exchanged]
    prepare: {address: 15.15.0}
    steps:
      - name: Search on ${line}, and receive the object type 6
        each: [{line: sub, source: FFF1}, {line: main, source: AFFE}]
        do:
          - send: {line: "${line}", frame: "B0 ${source} 0000 85 03 DA 00 06 01 00"}
          - expect: {line: "${line}", frame: B0 FF00 0000 E7 03 DB 00 06 01 00 00 06}

  - clause: 4.7.5.3
    title: Announcing the subnet address
    purpose: The coupler tells its sub line, and only that, of each new subnet address, unless the service is off.
    mode: assisted
    applies-if: [couplers.subnet-update]
    errata: [couplers-optional-services, couplers-lines-exchanged, couplers-update-sources, couplers-heartbeat]
    prepare: {address: 15.15.0, subnet-update: on, programming-mode: on}
    steps:
      - name: Read the serial number
        judged: false
        do:
          - send: {line: main, frame: B0 AFFE FF00 65 03 D5 00 0B 10 01}
          - expect: {line: main, frame: "B? FF00 AFFE ?B 03 D6 00 0B 10 01 <serial:6>"}

      - use: announced
        with: {line: sub, how: in programming mode, subnet: A0, frame: BC FFF1 0000 83 00 C0 A0 00}
      - prepare: {programming-mode: on}
      - use: announced
        with: {line: main, how: in programming mode, subnet: B0, frame: B0 AFFE 0000 83 00 C0 B0 00}
      - use: not-announced-on-main
      - use: announced
        with: {line: sub, how: by serial number, subnet: A0, frame: BC FFF1 0000 8D 03 DE <serial> A0 00 00 00 00 00}
      - use: announced
        with: {line: main, how: by serial number, subnet: B0, frame: B0 AFFE 0000 8D 03 DE <serial> B0 00 00 00 00 00}
      - use: not-announced-on-main

      - only-if: couplers.subnet-update-at-power-up
        steps:
          - prepare: {power: off}
          - {name: Let the coupler lose its charge, judged: false, do: [{wait: 5s}]}
          - prepare: {power: on}
          - name: See the address announced after the power-up
            do:
              - expect: {line: sub, frame: B0 B000 0000 85 03 E4 00 00 39 B0, within: 60s}

      - only-if: couplers.subnet-heartbeat
        steps:
          - prepare: {subnet-heartbeat: on}
          - {name: Let an announcement after a restart go by, judged: false, do: [{wait: 60s}]}
          - name: See that the coupler is up
            judged: false
            do:
              - send: {line: main, frame: B0 AFFE B000 61 03 00}
              - expect: {line: main, frame: "B? B000 AFFE ?3 03 40 ?? ??"}
          - name: See the address announced once a day
            do:
              - expect: {line: sub, frame: B0 B000 0000 85 03 E4 00 00 39 B0, within: 1470min}
              - silence: {line: sub, frame: "B? ???? ???? ?? 03 E4 00 00 39 *", for: 1410min}
              - expect: {line: sub, frame: B0 B000 0000 85 03 E4 00 00 39 B0, within: 60min}

      - prepare: {subnet-update: off, programming-mode: on}
      - name: Write the address A000 on sub, and see no announcement
        do:
          - send: {line: sub, frame: BC FFF1 0000 83 00 C0 A0 00}
          - silence: {line: sub, frame: "B? ???? ???? ?? 03 E4 00 00 39 *"}
      - name: See that the coupler has taken that address
        judged: false
        do:
          - send: {line: sub, frame: B0 FFF1 0000 81 01 00}
          - expect: {line: sub, frame: "B? A000 0000 ?1 01 40"}
