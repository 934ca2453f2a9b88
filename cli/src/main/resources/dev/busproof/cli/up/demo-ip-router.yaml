# 'busproof up' writes this file anew at every start.
name: demo-ip-router
description: A simulated KNXnet/IP router that follows the standard.
virtual:
  device: ip-router
  pace: watch
