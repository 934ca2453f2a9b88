# KNX 9/3, 4.7.3.1.4, and its rerun in 4.7.3.2.1.3.
include: [couplers.yaml, readings.yaml]

readings:
  couplers-own-address:
    problem: The backbone coupler F000 must not acknowledge a frame to F000, which is its own address.
    reading: The frame goes to AFF0, which is on the main side.
  couplers-monitored-priority:
    problem: A frame that is sent with B0 is monitored with BC.
    reading: It keeps its priority.
  couplers-changed-destination:
    problem: For the line coupler, a frame to AFF9 is expected with the destination FFF1.
    reading: It keeps its destination, as it does for the backbone coupler.
  couplers-repeater-steps:
    problem: In step 3 the repeater leaves hop count 6 as it is, though it counts it down everywhere else. Steps 4 and 6 show a positive confirmation where no acknowledgement is allowed.
    reading: The hop count becomes 5, and there is no acknowledgement.
  couplers-repeater-hops:
    problem: The repeater is sent only frames with hop count 7, which may pass a filter anyway.
    reading: One with hop count 6 is sent too.

blocks:
  filtered-by-destination:
    takes: [address, elsewhere]
    errata: [couplers-acknowledgement]
    steps:
      - prepare: {address: "${address}", individual: filter}
      - use: routed-down
        with: {what: A frame to FFF1, frame: B0 AFFE FFF1 60 80, routed: B0 AFFE FFF1 50 80}
      - use: routed-up
        with: {what: A frame to AFFE, frame: B0 FFF1 AFFE 60 80, routed: B0 FFF1 AFFE 50 80}
      - use: refused-on-main
        with: {what: "A frame to ${elsewhere}", frame: "B0 AFFE ${elsewhere} 60 80"}
      - use: refused-on-sub
        with: {what: A frame to FF23, frame: B0 FFF1 FF23 60 80}

  all-destinations-pass:
    takes: [address, in, out]
    errata: [couplers-acknowledgement, couplers-monitored-priority]
    steps:
      - prepare: {address: "${address}", individual-from-main: pass, individual-from-sub: block}
        only-if: couplers.per-direction
      - prepare: {address: "${address}", individual: pass}
        unless: couplers.per-direction
      - use: routed-down
        with: {what: A frame to AFF0, frame: B0 AFFE AFF0 60 80, routed: B0 AFFE AFF0 50 80}
      - only-if: couplers.per-direction
        steps:
          - use: refused-on-sub
            with: {what: A frame to FFFF with hop count 7, frame: B0 FFF1 FFFF 70 80}
          - prepare: {individual: pass}
      - use: routed-up
        with: {what: A frame to FFFF, frame: "B0 FFF1 FFFF ${in} 80", routed: "B0 FFF1 FFFF ${out} 80"}

  blocked-both-ways:
    takes: [address]
    steps:
      - prepare: {address: "${address}", individual: block}
      - use: refused-on-main
        with: {what: A frame to FFF1 with hop count 7, frame: B0 AFFE FFF1 70 80}
      - use: refused-on-sub
        with: {what: A frame to AFFE with hop count 7, frame: B0 FFF1 AFFE 70 80}

  coupler-blocks:
    takes: [address]
    errata: [couplers-acknowledgement]
    steps:
      - only-if: couplers.per-direction
        steps:
          - prepare: {address: "${address}", individual-from-main: block, individual-from-sub: pass}
          - use: refused-on-main
            with: {what: A frame to FFF1, frame: B0 AFFE FFF1 60 80}
          - use: routed-up
            with: {what: A frame to FFFF, frame: B0 FFF1 FFFF 60 80, routed: B0 FFF1 FFFF 50 80}
          - prepare: {individual-from-main: pass, individual-from-sub: block}
          - use: routed-down
            with: {what: A frame to AFF9, frame: B0 AFFE AFF9 60 80, routed: B0 AFFE AFF9 50 80}
          - use: refused-on-sub
            with: {what: A frame to AFFE with hop count 7, frame: B0 FFF1 AFFE 70 80}
      - use: blocked-both-ways

  line-coupler-filters:
    steps:
      - use: filtered-by-destination
        with: {address: 15.15.0, elsewhere: F000}

  line-coupler-passes:
    steps:
      - use: all-destinations-pass
        with: {address: 15.15.0, in: "60", out: "50"}

  line-coupler-blocks:
    errata: [couplers-changed-destination]
    steps:
      - use: coupler-blocks
        with: {address: 15.15.0}

  backbone-coupler-filters:
    errata: [couplers-own-address]
    steps:
      - use: filtered-by-destination
        with: {address: 15.0.0, elsewhere: AFF0}

  backbone-coupler-passes:
    steps:
      - use: all-destinations-pass
        with: {address: 15.0.0, in: "70", out: "70"}

  backbone-coupler-blocks:
    steps:
      - use: coupler-blocks
        with: {address: 15.0.0}

  repeater-passes:
    errata: [couplers-acknowledgement, couplers-repeater-hops]
    steps:
      - prepare: {address: 15.1.35, individual: filter}
      - use: routed-down
        with: {what: A frame to FFF1 with hop count 7, frame: B0 AFFE FFF1 70 80, routed: B0 AFFE FFF1 70 80}
      - use: routed-up
        with: {what: A frame to AFFE with hop count 7, frame: B0 FFF1 AFFE 70 80, routed: B0 FFF1 AFFE 70 80}
      - use: routed-down
        with: {what: A frame to FFF1, frame: B0 AFFE FFF1 60 80, routed: B0 AFFE FFF1 50 80}

  repeater-blocks:
    errata: [couplers-acknowledgement, couplers-repeater-steps]
    steps:
      - only-if: couplers.per-direction
        steps:
          - prepare: {address: 15.1.35, individual-from-main: block, individual-from-sub: pass}
          - use: refused-on-main
            with: {what: A frame to FFF1 with hop count 7, frame: B0 AFFE FFF1 70 80}
          - use: routed-up
            with: {what: A frame to AFFE, frame: B0 FFF1 AFFE 60 80, routed: B0 FFF1 AFFE 50 80}
          - prepare: {individual-from-main: pass, individual-from-sub: block}
          - use: routed-down
            with: {what: A frame to FFF1, frame: B0 AFFE FFF1 60 80, routed: B0 AFFE FFF1 50 80}
          - use: refused-on-sub
            with: {what: A frame to AFFE with hop count 7, frame: B0 FFF1 AFFE 70 80}
      - use: blocked-both-ways
        with: {address: 15.1.35}

cases:
  - clause: 4.7.3.1.4.1.1
    title: Line coupler that filters by destination
    purpose: A line coupler routes an individually addressed frame only towards the side where its destination is.
    steps:
      - use: line-coupler-filters

  - clause: 4.7.3.1.4.1.2
    title: Line coupler that passes every destination
    purpose: Set to pass all, a line coupler routes an individually addressed frame whatever its destination.
    steps:
      - use: line-coupler-passes

  - clause: 4.7.3.1.4.1.3
    title: Line coupler that blocks individual frames
    purpose: In a direction that is blocked, a line coupler routes no individually addressed frame, not even with hop count 7.
    steps:
      - use: line-coupler-blocks

  - clause: 4.7.3.1.4.2.1
    title: Backbone coupler that filters by destination
    purpose: A backbone coupler routes an individually addressed frame only towards the side where its destination is.
    steps:
      - use: backbone-coupler-filters

  - clause: 4.7.3.1.4.2.2
    title: Backbone coupler that passes every destination
    purpose: Set to pass all, a backbone coupler routes an individually addressed frame whatever its destination.
    steps:
      - use: backbone-coupler-passes

  - clause: 4.7.3.1.4.2.3
    title: Backbone coupler that blocks individual frames
    purpose: In a direction that is blocked, a backbone coupler routes no individually addressed frame, not even with hop count 7.
    steps:
      - use: backbone-coupler-blocks

  - clause: 4.7.3.1.4.3.1
    title: Repeater in normal operation
    purpose: A repeater routes individually addressed frames without looking at their destination.
    steps:
      - use: repeater-passes

  - clause: 4.7.3.1.4.3.2
    title: Repeater that blocks individual frames
    purpose: In a direction that is blocked, a repeater routes no individually addressed frame, not even with hop count 7.
    steps:
      - use: repeater-blocks

  - clause: 4.7.3.2.1.3
    title: Routing of extended individual frames
    purpose: All of 4.7.3.1.4 holds for extended frames of format 0.
    applies-if: [couplers.extended-frames]
    errata: [couplers-short-extended]
    steps:
      - format: extended
        steps:
          - use: line-coupler-filters
          - use: line-coupler-passes
          - use: line-coupler-blocks
          - use: backbone-coupler-filters
          - use: backbone-coupler-passes
          - use: backbone-coupler-blocks
          - use: repeater-passes
          - use: repeater-blocks
