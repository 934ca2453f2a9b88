# KNX 9/3, 4.7.3.1.3, and its rerun in 4.7.3.2.1.2.
include: [couplers.yaml, readings.yaml]

readings:
  couplers-group-ranges:
    problem: 8000 and 9000 are called main groups 14 and 15. The set-up for step 4 blocks those groups, while the steps that it mirrors need the lower ones blocked.
    reading: The upper range is 7000 to FFFF, and 6FFF and 7000 are sent too, so that main group 14 is put to the test. For step 4 the lower range is blocked from sub to main.
  couplers-table-entries:
    problem: Four groups are put into the table and only 0001 is sent. One confirmation has lost an octet of its destination.
    reading: All four are sent, in both directions. That destination is 4000.

blocks:
  groups-pass:
    errata: [couplers-acknowledgement, couplers-group-ranges]
    steps:
      - prepare: {address: 15.15.0, groups: pass}
      - use: routed-down
        each: [{group: "4000"}, {group: "8000"}]
        with:
          what: A frame to ${group}
          frame: BC AFFE ${group} E3 00 80 12 34
          routed: BC AFFE ${group} D3 00 80 12 34
      - use: routed-up
        each: [{group: "4000"}, {group: "8000"}]
        with:
          what: A frame to ${group}
          frame: BC FFF1 ${group} E1 00 81
          routed: BC FFF1 ${group} D1 00 81

  # One range is blocked on the near line. It still comes from the far line, and the other range still goes there.
  one-range-blocked:
    takes: [near, near-source, far-source, there, back, blocked, returning, passing]
    steps:
      - use: refused-on-${near}
        with: {what: "A frame to ${blocked}", frame: "BC ${near-source} ${blocked} E3 00 80 12 34"}
      - use: routed-${back}
        with:
          what: A frame to ${returning}
          frame: BC ${far-source} ${returning} E1 00 81
          routed: BC ${far-source} ${returning} D1 00 81
      - use: routed-${there}
        with:
          what: A frame to ${passing}
          frame: BC ${near-source} ${passing} E3 00 80 12 34
          routed: BC ${near-source} ${passing} D3 00 80 12 34

  groups-blocked:
    errata: [couplers-acknowledgement, couplers-group-ranges]
    steps:
      - each:
          - {low: block, high: pass, blocked: "4000", returning: "4000", passing: "8000"}
          - {low: pass, high: block, blocked: "9000", returning: "7000", passing: "4000"}
          - {low: pass, high: block, blocked: "7000", returning: "7000", passing: 6FFF}
        steps:
          - prepare: {address: 15.15.0, groups-from-sub: pass, low-groups-from-main: "${low}", high-groups-from-main: "${high}"}
          - use: one-range-blocked
            with: {near: main, near-source: AFFE, far-source: FFF1, there: down, back: up}
          - prepare: {groups-from-main: pass, low-groups-from-sub: "${low}", high-groups-from-sub: "${high}"}
          - use: one-range-blocked
            with: {near: sub, near-source: FFF1, far-source: AFFE, there: up, back: down}

  hop-count-7-passes-the-table:
    steps:
      - use: routed-down
        with: {what: A frame to 4000 with hop count 7, frame: BC AFFE 4000 F3 00 80 12 34, routed: BC AFFE 4000 F3 00 80 12 34}
      - use: routed-up
        with: {what: A frame to 4000 with hop count 7, frame: BC FFF1 4000 F1 00 81, routed: BC FFF1 4000 F1 00 81}

  table-unloaded:
    errata: [couplers-acknowledgement]
    steps:
      - prepare: {address: 15.15.0, groups: filter, filter-table: unloaded}
      - use: hop-count-7-passes-the-table
      - use: refused-on-main
        with: {what: A frame to 1121, frame: BC AFFE 1121 E1 00 00}
      - use: refused-on-sub
        with: {what: A frame to 1121, frame: BC FFF1 1121 E1 00 81}

  table-loaded:
    errata: [couplers-acknowledgement, couplers-table-entries]
    steps:
      - prepare: {address: 15.15.0, groups: filter, filter-table: "0001, 6FFF, 7000, FFFF"}
      - use: hop-count-7-passes-the-table
      - use: refused-on-main
        with: {what: A frame to 4000, frame: BC AFFE 4000 E1 00 00}
      - use: refused-on-sub
        with: {what: A frame to 4000, frame: BC FFF1 4000 E1 00 81}
      - each: [{group: "0001"}, {group: 6FFF}, {group: "7000"}, {group: FFFF}]
        steps:
          - use: routed-down
            with:
              what: A frame to ${group}
              frame: BC AFFE ${group} E3 00 80 12 34
              routed: BC AFFE ${group} D3 00 80 12 34
          - use: routed-up
            with:
              what: A frame to ${group}
              frame: BC FFF1 ${group} E1 00 81
              routed: BC FFF1 ${group} D1 00 81

cases:
  - clause: 4.7.3.1.3.1
    title: Group frames pass
    purpose: Set to route all groups, the coupler routes both ranges in both directions.
    steps:
      - use: groups-pass

  - clause: 4.7.3.1.3.2
    title: Group frames blocked by range and direction
    purpose: Blocking one range of groups in one direction blocks nothing else.
    applies-if: [couplers.per-direction]
    steps:
      - use: groups-blocked

  - clause: 4.7.3.1.3.3.1
    title: Filter table that is not loaded
    purpose: Without a loaded table, only group frames with hop count 7 pass.
    applies-if: [couplers.load-state]
    steps:
      - use: table-unloaded

  - clause: 4.7.3.1.3.3.2
    title: Filter table that is loaded
    purpose: The groups in the table pass, and others only with hop count 7.
    applies-if: [couplers.load-state]
    steps:
      - use: table-loaded

  - clause: 4.7.3.2.1.2
    title: Routing of extended group frames
    purpose: All of 4.7.3.1.3 holds for extended frames of format 0.
    applies-if: [couplers.extended-frames]
    errata: [couplers-short-extended]
    steps:
      - format: extended
        steps:
          - use: groups-pass
          - use: groups-blocked
            only-if: couplers.per-direction
          - only-if: couplers.load-state
            steps:
              - use: table-unloaded
              - use: table-loaded
