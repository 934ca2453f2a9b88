# 'busproof up' writes this file anew at every start.
name: demo-coupler
description: A simulated TP1 coupler between a main and a sub line.
virtual:
  device: coupler
  pace: watch
