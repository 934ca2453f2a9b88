name: coupler
virtual:
  device: coupler
  faults: [hop-count-kept]
