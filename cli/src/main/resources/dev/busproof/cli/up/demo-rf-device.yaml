# 'busproof up' writes this file anew at every start.
name: demo-rf-device
description: A simulated RF Ready device on a simulated air. Run rf/5.7 to watch a push-button link being made.
virtual:
  device: rf-ready
  pace: watch
