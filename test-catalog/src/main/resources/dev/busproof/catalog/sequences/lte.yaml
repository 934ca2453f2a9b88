# KNX 9/3, 4.7.3.2.2. The second octet of a frame is the hop count (F is 7, E is 6, D is 5) and the format.
include: [couplers.yaml, readings.yaml]

readings:
  couplers-lte-source:
    problem: Some frames have the source address of the interface on the sub line, and are yet to appear on the sub line.
    reading: They are sent on the main line, from AFFE. Those that must not be routed are sent on both lines.
  couplers-lte-reserved-entries:
    problem: Two entries of the table have the reserved formats 8 and 9, and only designs from 2014 on must ignore them.
    reading: The frames that fit those entries are left out for a coupler that is declared older. Formats 4 to 7 are the LTE formats.

blocks:
  lte-down:
    takes: [format, address, in, out]
    steps:
      - use: routed-down
        with:
          what: A frame to ${address} with ${in}${format}
          frame: 34 ${in}${format} AFFE ${address} 08 07 E8 C3 B6 00 FF 00 FD 3D
          routed: 34 ${out}${format} AFFE ${address} 08 07 E8 C3 B6 00 FF 00 FD 3D

  lte-up:
    takes: [format, address]
    steps:
      - use: routed-up
        with:
          what: A frame to ${address} with E${format}
          frame: 34 E${format} FFF1 ${address} 08 07 E8 C3 B6 00 FF 00 FD 3D
          routed: 34 D${format} FFF1 ${address} 08 07 E8 C3 B6 00 FF 00 FD 3D

  lte-refused:
    takes: [line, source, in, format, address]
    steps:
      - use: refused-on-${line}
        with:
          what: A frame to ${address} with ${in}${format}
          frame: 34 ${in}${format} ${source} ${address} 08 07 E8 C3 B6 00 FF 00 FD 3D

cases:
  - clause: 4.7.3.2.2.1
    title: LTE frames pass
    purpose: Set to route all LTE frames, the coupler does so in each of their four formats.
    applies-if: [couplers.extended-frames, couplers.lte]
    errata: [couplers-acknowledgement, couplers-lte-source]
    prepare: {address: 15.15.0, lte: pass}
    steps:
      - use: lte-down
        each: [{format: 5}, {format: 4}, {format: 6}, {format: 7}]
        with: {address: "4000", in: E, out: D}

  - clause: 4.7.3.2.2.2
    title: LTE frames blocked
    purpose: Set to block LTE frames, the coupler routes none, not even with hop count 7.
    applies-if: [couplers.extended-frames, couplers.lte]
    errata: [couplers-lte-source]
    prepare: {address: 15.15.0, lte: block}
    steps:
      - each: [{line: main, source: AFFE}, {line: sub, source: FFF1}]
        steps:
          - use: lte-refused
            each: [{format: 5}, {format: 4}, {format: 6}, {format: 7}]
            with: {in: F, address: "4000"}

  - clause: 4.7.3.2.2.3
    title: LTE filter table
    purpose: The LTE table selects frames by format, by address under a mask, and by direction.
    applies-if: [couplers.extended-frames, couplers.lte]
    errata: [couplers-acknowledgement, couplers-lte-source, couplers-lte-reserved-entries]
    prepare: {address: 15.15.0, lte: filter, lte-table: unloaded}
    steps:
      - use: lte-down
        with: {format: 5, address: "4000", in: F, out: F}
      - use: stopped-on-main
        with: {what: A frame to 4000 with E5, frame: 34 E5 AFFE 4000 08 07 E8 C3 B6 00 FF 00 FD 3D}

      - prepare: {lte-table: empty}
      - each: [{format: 5}, {format: 4}, {format: 6}, {format: 7}]
        steps:
          - use: lte-down
            each: [{in: F, out: F}, {in: E, out: D}]
            with: {address: "0001"}

      - prepare:
          lte-table: >-
            both 4 1000 FFFF, both 4 2000 FF00, both 4 0010 00FF,
            from-main 6 0450 0FFF, from-sub 8 0456 0FFF, both 9 1000 F000
      - use: lte-down
        with: {format: 5, address: "4000", in: F, out: F}
      - use: lte-refused
        each: [{line: main, source: AFFE}, {line: sub, source: FFF1}]
        with: {in: E, format: 5, address: "4000"}

      - each: [{address: "1000"}, {address: "2045"}, {address: "0010"}, {address: "4410"}, {address: FF10}, {address: "1000"}]
        steps:
          - use: lte-up
            with: {format: 4}
          - use: lte-down
            with: {format: 4, in: E, out: D}
      - unless: couplers.before-2014
        each: [{address: "1234"}, {address: 1FFF}]
        steps:
          - use: lte-refused
            each: [{line: sub, source: FFF1}, {line: main, source: AFFE}]
            with: {in: E, format: 9}

      - use: lte-down
        each: [{address: "0450"}, {address: "7450"}, {address: F450}]
        with: {format: 6, in: E, out: D}
      - use: lte-refused
        unless: couplers.before-2014
        each: [{address: "0456"}, {address: "7456"}, {address: F456}]
        with: {line: sub, source: FFF1, in: E, format: 8}

      - use: lte-refused
        each: [{address: "0450"}, {address: "1450"}, {address: "7450"}, {address: F450}]
        with: {line: sub, source: FFF1, in: E, format: 6}
      - use: lte-refused
        each: [{address: "0456"}, {address: "1456"}, {address: "7456"}, {address: F456}]
        with: {line: main, source: AFFE, in: E, format: 8}
