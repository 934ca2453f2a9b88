# 'busproof up' writes this file anew at every start.
name: second-ip-router
description: A simulated router that only this lab and the certification body can see.
virtual:
  device: ip-router
  pace: watch
