# 'busproof up' writes this file anew at every start.
name: demo-usb-interface
description: A simulated USB data interface with all three EMI types.
virtual:
  device: usb-interface
  pace: watch
