name: bench
description: By the window
isolated: true
device:
  address: 127.0.0.1:3671
  label: Router, sample 2
  discovery: unicast
bus:
  ft12: /dev/ttyAMA0
  emi: cemi
  baud: 19200
  address: 1.1.3
load-switch: operator
equipment: [Choke-3]
declaration:
  knxip.tunnelling: true
parameters:
  restart-timeout: 60s
