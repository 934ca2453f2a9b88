# 'busproof up' writes this file anew at every start.
name: demo-manual-router
description: The same router with no load switch, so that some cases prompt the operator.
virtual:
  device: ip-router
  hands: person
  pace: watch
