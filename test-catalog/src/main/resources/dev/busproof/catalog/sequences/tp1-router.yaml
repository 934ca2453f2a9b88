# KNX 3/2/2, 2.10.
include: [couplers.yaml]

readings:
  tp1-router-acknowledgement:
    problem: A router may acknowledge groups that it does not route, and the text does not say how that is switched.
    reading: The router is set up as for KNX 9/3, and to acknowledge only what it routes. For 2.10-non-selective it is set to acknowledge all.

cases:
  - clause: 2.10-ack
    title: A router acknowledges what it routes, and its own address
    purpose: A group in the table, an address on the other side and the router's own get ACK, and their neighbours get none. The method is Busproof's own.
    errata: [tp1-router-acknowledgement]
    steps:
      - prepare: {address: 15.15.0, groups: filter, individual: filter, filter-table: "4000"}
      - use: routed-down
        with: {what: A frame to the listed group 4000, frame: BC AFFE 4000 E1 00 81, routed: "BC AFFE 4000 ?1 00 81"}
      - use: routed-up
        with: {what: A frame to the listed group 4000, frame: BC FFF1 4000 E1 00 81, routed: "BC FFF1 4000 ?1 00 81"}
      - each: [{group: 3FFF}, {group: "4001"}]
        steps:
          - use: refused-on-main
            with: {what: "A frame to the unlisted group ${group}", frame: "BC AFFE ${group} E1 00 81"}
          - use: refused-on-sub
            with: {what: "A frame to the unlisted group ${group}", frame: "BC FFF1 ${group} E1 00 81"}
      - each: [{below: FF01, above: FEFF}, {below: FFFF, above: EF01}]
        steps:
          - use: routed-down
            with: {what: "A frame to ${below}", frame: "B0 AFFE ${below} 60 81", routed: "B0 AFFE ${below} ?0 81"}
          - use: refused-on-sub
            with: {what: "A frame to ${below}", frame: "B0 FFF1 ${below} 60 81"}
          - use: routed-up
            with: {what: "A frame to ${above}", frame: "B0 FFF1 ${above} 60 81", routed: "B0 FFF1 ${above} ?0 81"}
          - use: refused-on-main
            with: {what: "A frame to ${above}", frame: "B0 AFFE ${above} 60 81"}
      - name: A frame to the router's own address is acknowledged on ${line}
        each: [{line: main, source: AFFE}, {line: sub, source: FFF1}]
        do:
          - send: {line: "${line}", frame: "B0 ${source} FF00 60 81"}
          - ack: expected

  - clause: 2.10-non-selective
    title: A router may acknowledge every group
    purpose: With non-selective acknowledgement, a group gets ACK whether it is in the table or not, and only one in the table is routed. The method is Busproof's own.
    applies-if: [tp1.non-selective-acknowledge]
    errata: [tp1-router-acknowledgement]
    steps:
      - prepare: {address: 15.15.0, groups: filter, filter-table: "4000", acknowledge: all}
      - use: routed-down
        with: {what: A frame to the listed group 4000, frame: BC AFFE 4000 E1 00 81, routed: "BC AFFE 4000 ?1 00 81"}
      - use: routed-up
        with: {what: A frame to the listed group 4000, frame: BC FFF1 4000 E1 00 81, routed: "BC FFF1 4000 ?1 00 81"}
      - name: A frame to the unlisted group ${group} on ${near} is acknowledged, and not routed
        each:
          - {near: main, far: sub, source: AFFE, group: "0001"}
          - {near: main, far: sub, source: AFFE, group: "4001"}
          - {near: sub, far: main, source: FFF1, group: 3FFF}
          - {near: sub, far: main, source: FFF1, group: 6FFF}
        do:
          - send: {line: "${near}", frame: "BC ${source} ${group} E1 00 81"}
          - ack: expected
          - silence: {line: "${far}", from: "${source}"}
