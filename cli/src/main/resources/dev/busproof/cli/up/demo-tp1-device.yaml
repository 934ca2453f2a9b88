# 'busproof up' writes this file anew at every start.
name: demo-tp1-device
description: A simulated TP1 device on a line in bit time, for the TP1 suite.
virtual:
  device: tp1-device
  pace: watch
