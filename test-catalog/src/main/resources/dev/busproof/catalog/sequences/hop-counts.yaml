# KNX 9/3, 4.7.4. The hop count is in the upper half of the sixth octet.
include: [couplers.yaml, readings.yaml]

readings:
  couplers-hop-count-reruns:
    problem: The body of 4.7.4.2.1.1 has run into the next heading, and the reruns for broadcasts and groups cite the link layer tests of 4.7.3.1.
    reading: They rerun the hop count tests 4.7.4.1.1 and 4.7.4.1.2. The cited tests are rerun in 4.7.3.2.1.
  couplers-used-up-broadcast:
    problem: A broadcast with hop count 0 is printed with a positive confirmation, while its acceptance speaks of routing alone.
    reading: Its acknowledgement is not judged.

blocks:
  # A frame is its head, the upper half of the sixth octet, and its tail.
  one-hop-count:
    takes: [hops, in, out, main-head, main-tail, sub-head, sub-tail]
    errata: [couplers-acknowledgement]
    steps:
      - use: routed-down
        with:
          what: A frame with hop count ${hops}
          frame: ${main-head} ${in}${main-tail}
          routed: ${main-head} ${out}${main-tail}
      - use: routed-up
        with:
          what: A frame with hop count ${hops}
          frame: ${sub-head} ${in}${sub-tail}
          routed: ${sub-head} ${out}${sub-tail}

  hop-counts-to-a-group:
    takes: [main-head, main-tail, sub-head, sub-tail]
    steps:
      - use: one-hop-count
        each:
          - {hops: 7, in: F, out: F}
          - {hops: 6, in: E, out: D}
          - {hops: 5, in: D, out: C}
          - {hops: 4, in: C, out: B}
          - {hops: 3, in: B, out: A}
          - {hops: 2, in: A, out: 9}
          - {hops: 1, in: 9, out: 8}

  used-up:
    takes: [line, far, source, frame]
    steps:
      - name: A frame with hop count 0 on ${line} is acknowledged and not routed
        do:
          - send: {line: "${line}", frame: "${frame}"}
          - silence: {line: "${far}", from: "${source}"}
          - ack: expected

  broadcast-hop-counts:
    errata: [couplers-used-up-broadcast]
    steps:
      - prepare: {address: 15.15.0, broadcasts: pass}
      - use: hop-counts-to-a-group
        with: {main-head: B0 AFFE 0000, main-tail: 1 01 00, sub-head: B0 FFF1 0000, sub-tail: 1 01 40}
      - use: stopped-on-main
        with: {what: A frame with hop count 0, frame: B0 AFFE 0000 81 01 00}
      - use: stopped-on-sub
        with: {what: A frame with hop count 0, frame: B0 FFF1 0000 81 01 40}

  group-hop-counts:
    steps:
      - prepare: {address: 15.15.0, groups: pass}
      - use: hop-counts-to-a-group
        with: {main-head: BC AFFE 4000, main-tail: 3 00 80 12 34, sub-head: BC FFF1 4000, sub-tail: 1 00 81}
      - use: used-up
        each:
          - {line: main, far: sub, source: AFFE, frame: BC AFFE 4000 83 00 80 12 34}
          - {line: sub, far: main, source: FFF1, frame: BC FFF1 4000 81 00 81}

  individual-hop-counts:
    steps:
      - prepare: {address: 15.15.0, individual: filter}
      - use: one-hop-count
        with: {main-head: B0 AFFE FFF1, main-tail: 0 80, sub-head: B0 FFF1 AFFE, sub-tail: 0 80}
        each:
          - {hops: 7, in: 7, out: 7}
          - {hops: 6, in: 6, out: 5}
          - {hops: 5, in: 5, out: 4}
          - {hops: 4, in: 4, out: 3}
          - {hops: 3, in: 3, out: 2}
          - {hops: 2, in: 2, out: 1}
          - {hops: 1, in: 1, out: 0}
      - use: used-up
        each:
          - {line: main, far: sub, source: AFFE, frame: B0 AFFE FFF1 00 80}
          - {line: sub, far: main, source: FFF1, frame: B0 FFF1 AFFE 00 80}

cases:
  - clause: 4.7.4.1.1
    title: Hop count of broadcasts
    purpose: The coupler leaves hop count 7 as it is, counts 6 to 1 down, and does not route 0.
    steps:
      - use: broadcast-hop-counts

  - clause: 4.7.4.1.2
    title: Hop count of group frames
    purpose: The coupler leaves hop count 7 as it is, counts 6 to 1 down, and acknowledges 0 without routing it.
    steps:
      - use: group-hop-counts

  - clause: 4.7.4.1.3
    title: Hop count of individual frames
    purpose: The coupler leaves hop count 7 as it is, counts 6 to 1 down, and acknowledges 0 without routing it.
    steps:
      - use: individual-hop-counts

  - clause: 4.7.4.2.1.1
    title: Hop count of extended broadcasts
    purpose: All of 4.7.4.1.1 holds for extended frames of format 0.
    applies-if: [couplers.extended-frames]
    errata: [couplers-short-extended, couplers-hop-count-reruns]
    steps:
      - {use: broadcast-hop-counts, format: extended}

  - clause: 4.7.4.2.1.2
    title: Hop count of extended group frames
    purpose: All of 4.7.4.1.2 holds for extended frames of format 0.
    applies-if: [couplers.extended-frames]
    errata: [couplers-short-extended, couplers-hop-count-reruns]
    steps:
      - {use: group-hop-counts, format: extended}

  - clause: 4.7.4.2.1.3
    title: Hop count of extended individual frames
    purpose: All of 4.7.4.1.3 holds for extended frames of format 0.
    applies-if: [couplers.extended-frames]
    errata: [couplers-short-extended]
    steps:
      - {use: individual-hop-counts, format: extended}
