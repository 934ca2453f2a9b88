# KNX 9/3, 4.7.3.1.2, and its rerun in 4.7.3.2.1.1.
include: [couplers.yaml, readings.yaml]

readings:
  couplers-blocked-broadcast:
    problem: A blocked broadcast is printed with a positive confirmation, while its acceptance speaks of routing alone.
    reading: Its acknowledgement is not judged.

blocks:
  broadcasts-pass:
    errata: [couplers-acknowledgement]
    steps:
      - prepare: {address: 15.15.0, broadcasts: pass}
      - use: routed-down
        with: {what: A broadcast, frame: B0 AFFE 0000 E1 01 00, routed: B0 AFFE 0000 D1 01 00}
      - use: routed-up
        with: {what: A broadcast, frame: B0 FFF1 0000 E1 01 40, routed: B0 FFF1 0000 D1 01 40}

  broadcasts-blocked:
    errata: [couplers-acknowledgement, couplers-blocked-broadcast]
    steps:
      - prepare: {address: 15.15.0, broadcasts-from-main: block, broadcasts-from-sub: pass}
      - use: stopped-on-main
        with: {what: A broadcast, frame: B0 AFFE 0000 E1 01 00}
      - use: routed-up
        with: {what: A broadcast, frame: B0 FFF1 0000 E1 01 40, routed: B0 FFF1 0000 D1 01 40}

      - prepare: {broadcasts-from-main: pass, broadcasts-from-sub: block}
      - use: stopped-on-sub
        with: {what: A broadcast, frame: B0 FFF1 0000 E1 01 00}
      - use: routed-down
        with: {what: A broadcast, frame: B0 AFFE 0000 E1 01 40, routed: B0 AFFE 0000 D1 01 40}

cases:
  - clause: 4.7.3.1.2.1
    title: Broadcasts pass
    purpose: Set to route broadcasts, the coupler does so in both directions.
    steps:
      - use: broadcasts-pass

  - clause: 4.7.3.1.2.2
    title: Broadcasts blocked in one direction
    purpose: Set to block broadcasts in one direction, the coupler still routes them in the other.
    steps:
      - use: broadcasts-blocked

  - clause: 4.7.3.2.1.1
    title: Routing of extended broadcasts
    purpose: All of 4.7.3.1.2 holds for extended frames of format 0.
    applies-if: [couplers.extended-frames]
    errata: [couplers-short-extended]
    steps:
      - format: extended
        steps:
          - use: broadcasts-pass
          - use: broadcasts-blocked
