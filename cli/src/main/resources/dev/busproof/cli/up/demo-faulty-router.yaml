# 'busproof up' writes this file anew at every start.
name: demo-faulty-router
description: The same router with firmware mistakes, to show what failures look like.
virtual:
  device: ip-router
  faults:
    - heartbeat-channel-not-checked
    - timeout-after-60-seconds
    - ttl-property-missing
    - progmode-property-not-linked
  pace: watch
