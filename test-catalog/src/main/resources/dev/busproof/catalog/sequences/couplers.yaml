# What becomes of one frame at a coupler. A lab's own files may include this too.
blocks:
  routed-down:
    takes: [what, frame, routed]
    steps:
      - name: ${what} crosses from main to sub
        do:
          - send: {line: main, frame: "${frame}"}
          - expect: {line: sub, frame: "${routed}"}
          - ack: expected

  routed-up:
    takes: [what, frame, routed]
    steps:
      - name: ${what} crosses from sub to main
        do:
          - send: {line: sub, frame: "${frame}"}
          - expect: {line: main, frame: "${routed}"}
          - ack: expected

  refused-on-main:
    takes: [what, frame]
    steps:
      - name: ${what} on main is neither routed nor acknowledged
        do:
          - send: {line: main, frame: "${frame}"}
          - silence: {line: sub, from: AFFE}
          - ack: forbidden

  refused-on-sub:
    takes: [what, frame]
    steps:
      - name: ${what} on sub is neither routed nor acknowledged
        do:
          - send: {line: sub, frame: "${frame}"}
          - silence: {line: main, from: FFF1}
          - ack: forbidden

  # These two leave the acknowledgement open.
  stopped-on-main:
    takes: [what, frame]
    steps:
      - name: ${what} on main is not routed
        do:
          - send: {line: main, frame: "${frame}"}
          - silence: {line: sub, from: AFFE}

  stopped-on-sub:
    takes: [what, frame]
    steps:
      - name: ${what} on sub is not routed
        do:
          - send: {line: sub, frame: "${frame}"}
          - silence: {line: main, from: FFF1}
