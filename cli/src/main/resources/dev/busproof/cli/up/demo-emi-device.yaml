# 'busproof up' writes this file anew at every start.
name: demo-emi-device
description: A simulated device with EMI1, EMI2 and cEMI behind USB, for the EMI suite.
virtual:
  device: emi-usb
  pace: watch
