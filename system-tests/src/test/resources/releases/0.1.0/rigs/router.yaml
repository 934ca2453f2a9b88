name: router
description: A simulated router whose buttons a person presses.
virtual:
  device: ip-router
  hands: person
  pace: fast
