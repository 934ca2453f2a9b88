# KNX 9/3, 4.7.5.5 and 4.7.5.6.
include: [readings.yaml]

readings:
  couplers-misplaced-sender:
    problem: A third device is to send with the wrong address, and each frame is printed with a positive confirmation that its acceptance does not mention.
    reading: The tester sends with that source address. Acknowledgements are not judged. Group 1121 is let through by letting all groups pass. Announcements of a new address are switched off, since they look just like a correction.
  couplers-misplaced-source:
    problem: In step 8 the request is from AF77, while its confirmation and its routed copy are from AFFE.
    reading: All three are from AF77.

blocks:
  # A coupler may announce a new address a little later, and that must not pass for a correction.
  as:
    takes: [address]
    steps:
      - prepare: {address: "${address}"}
      - {name: Let the coupler announce its address, judged: false, do: [{wait: 2s}]}

  corrected:
    takes: [line, far, source, frame, correction]
    steps:
      - name: An individual frame from ${source} on ${line} is answered with the subnet address and not routed
        do:
          - send: {line: "${line}", frame: "${frame}"}
          - expect: {line: "${line}", frame: "${correction}"}
          - silence: {line: "${far}", from: "${source}"}

  left-alone:
    takes: [line, far, what, frame, routed]
    steps:
      - name: ${what} on ${line} is routed, and its sender is not corrected
        do:
          - send: {line: "${line}", frame: "${frame}"}
          - expect: {line: "${far}", frame: "${routed}"}
          - silence: {line: "${line}", frame: "B? ???? ???? ?? 03 E4 00 00 39 *"}
          - silence: {line: "${far}", frame: "B? ???? ???? ?? 03 E4 00 00 39 *", for: 1ms}

  broadcast-and-group:
    takes: [line, far, source, group-source]
    steps:
      - use: left-alone
        each:
          - {what: "A broadcast from ${source}", frame: "B0 ${source} 0000 E1 01 00", routed: "B0 ${source} 0000 D1 01 00"}
          - {what: "A group frame from ${group-source}", frame: "BC ${group-source} 1121 E1 00 81", routed: "BC ${group-source} 1121 D1 00 81"}

cases:
  - clause: 4.7.5.5
    title: Wrong source address on the sub line
    purpose: A coupler stops an individual frame from a sender that does not belong on its sub line, and tells that line its subnet address.
    applies-if: [couplers.source-check]
    errata: [couplers-optional-services, couplers-misplaced-sender]
    prepare: {broadcasts: pass, groups: pass, individual: filter, source-check: on}
    steps:
      - {only-if: couplers.subnet-update, prepare: {subnet-update: off}}
      - each: [{line: sub, far: main, source: AFF1, group-source: AFF1}]
        steps:
          - each: [{address: 15.15.0, subnet: FF}, {address: 15.0.0, subnet: F0}]
            steps:
              - use: as
              - use: corrected
                with: {frame: B0 AFF1 AFFE 60 80, correction: "B0 ${address} 0000 85 03 E4 00 00 39 ${subnet}"}
              - use: broadcast-and-group

          - {use: as, with: {address: 15.15.18}}
          - use: left-alone
            with: {what: An individual frame from AFF1, frame: B0 AFF1 AFFE 60 80, routed: B0 AFF1 AFFE 50 80}
          - use: broadcast-and-group

          - prepare: {source-check: off}
          - {use: as, with: {address: 15.15.0}}
          - use: left-alone
            with: {what: An individual frame from AFF1, frame: B0 AFF1 AFFE 60 80, routed: B0 AFF1 AFFE 50 80}

  - clause: 4.7.5.6
    title: Wrong source address on the main line
    purpose: A coupler stops an individual frame on the main line from a sender that belongs on its sub side, and tells the sender the main line's subnet address.
    applies-if: [couplers.source-check]
    errata: [couplers-optional-services, couplers-misplaced-sender, couplers-misplaced-source]
    prepare: {broadcasts: pass, groups: pass, individual: filter, source-check: on}
    steps:
      - {only-if: couplers.subnet-update, prepare: {subnet-update: off}}
      - each: [{line: main, far: sub, source: AF77, group-source: AF77}]
        steps:
          - each: [{address: 10.15.0, subnet: A0}, {address: 10.0.0, subnet: "00"}]
            steps:
              - use: as
              - use: corrected
                with: {frame: B0 AF77 AF77 60 80, correction: "B0 ${address} AF77 05 03 E4 00 00 39 ${subnet}"}
              - use: broadcast-and-group

          - {use: as, with: {address: 10.15.18}}
          - use: left-alone
            with: {what: An individual frame from AF77, frame: B0 AF77 FF77 60 80, routed: B0 AF77 FF77 50 80}
          - use: broadcast-and-group
            with: {group-source: AFFE}

          - prepare: {source-check: off}
          - {use: as, with: {address: 10.15.0}}
          - use: left-alone
            with: {what: An individual frame from AFFE, frame: B0 AFFE AF77 60 80, routed: B0 AFFE AF77 50 80}
