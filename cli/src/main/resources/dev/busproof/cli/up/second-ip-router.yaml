# 'busproof up' writes this file anew at every start.
name: second-ip-router
description: The second lab's simulated router, which the demo lab cannot see.
virtual:
  device: ip-router
  pace: watch
