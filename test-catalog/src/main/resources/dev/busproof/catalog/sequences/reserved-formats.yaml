# KNX 9/3, 4.7.3.2.3.
include: [couplers.yaml]

readings:
  couplers-reserved-formats:
    problem: The ranges of reserved formats include the valid format 0, one of them leaves out 4 to 7 which its frames have, and one frame goes to F1FF among those to F1F6.
    reading: Group frames are sent with formats 1 to 3 and 8 to 15, and individual ones with 1 to 15. All group frames go to F1F6. A frame of format 0 must cross first, so that length or settings cannot be the cause.

blocks:
  # The type is E for a group frame and 6 for an individual one, both with hop count 6.
  long-frame:
    takes: [line, source, destination, type, format]
    steps:
      - use: refused-on-${line}
        with:
          what: A frame of format ${format}
          frame: >-
            34 ${type}${format} ${source} ${destination} 26 07 E9 C3 B6 00 FF 00 FD 3D
            01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30

  format-0-crosses:
    takes: [line, far, source, destination, type]
    steps:
      - name: See that a frame of format 0 and the same length crosses from ${line}
        judged: false
        do:
          - send:
              line: ${line}
              frame: >-
                34 ${type}0 ${source} ${destination} 26 00 80 C3 B6 00 FF 00 FD 3D
                01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30
          - expect: {line: "${far}", frame: "34 ?0 ${source} ${destination} 26 00 80 *"}

  reserved-group-formats:
    takes: [destination]
    errata: [couplers-reserved-formats]
    steps:
      - prepare: {address: 15.15.0, broadcasts: pass, groups: pass}
      - prepare: {lte: pass}
        only-if: couplers.lte
      - each:
          - {line: main, far: sub, source: AFFE, type: E}
          - {line: sub, far: main, source: FFF1, type: E}
        steps:
          - use: format-0-crosses
          - use: long-frame
            each: [{format: 1}, {format: 2}, {format: 3}, {format: 8}, {format: 9}, {format: A},
                   {format: B}, {format: C}, {format: D}, {format: E}, {format: F}]

cases:
  - clause: 4.7.3.2.3.1
    title: Broadcasts of a reserved format
    purpose: The coupler neither acknowledges nor routes a broadcast whose extended format is reserved.
    applies-if: [couplers.extended-frames]
    steps:
      - use: reserved-group-formats
        with: {destination: "0000"}

  - clause: 4.7.3.2.3.2
    title: Group frames of a reserved format
    purpose: The coupler neither acknowledges nor routes a group frame whose extended format is reserved.
    applies-if: [couplers.extended-frames]
    steps:
      - use: reserved-group-formats
        with: {destination: F1F6}

  - clause: 4.7.3.2.3.3
    title: Individual frames of a reserved format
    purpose: The coupler neither acknowledges nor routes an individually addressed frame of any extended format but 0.
    applies-if: [couplers.extended-frames]
    errata: [couplers-reserved-formats]
    prepare: {address: 15.15.0, individual: filter}
    steps:
      - each:
          - {line: main, far: sub, source: AFFE, destination: FFF1, type: 6}
          - {line: sub, far: main, source: FFF1, destination: AFFE, type: 6}
        steps:
          - use: format-0-crosses
          - use: long-frame
            each: [{format: 1}, {format: 2}, {format: 3}, {format: 4}, {format: 5}, {format: 6}, {format: 7}, {format: 8},
                   {format: 9}, {format: A}, {format: B}, {format: C}, {format: D}, {format: E}, {format: F}]
