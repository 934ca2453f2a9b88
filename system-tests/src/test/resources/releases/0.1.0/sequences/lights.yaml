clause: lights-1
title: The lights cross, and the blinds stay
prepare: {address: 15.15.0, groups: filter, filter-table: 1/1/1}
steps:
  - name: ${group} stays on main
    each: [{group: 2/1/1}, {group: 2/1/2}]
    do:
      - send: {line: main, frame: "BC AFFE ${group} E1 00 81"}
      - ack: forbidden
      - silence: {line: sub}

  - name: 1/1/1 crosses from main to sub
    do:
      - send: {line: main, frame: BC AFFE 1/1/1 E1 00 81}
      - ack: expected
      - expect: {line: sub, frame: BC AFFE 1/1/1 D1 00 81}
