# 'busproof up' writes this file anew at every start.
name: demo-campaign-router
description: The same router at full speed, on which the demo's campaign ran.
virtual:
  device: ip-router
  pace: fast
