# yaml-language-server: $schema=scenario.schema.json
# Five vehicles follow a leader that sways, over a radio that loses and delays messages.
# "v2x check FILE" validates this file, "v2x run FILE" runs it, and "v2x list scenario" shows every key.
version: 1
duration: 60s # quantities take units; a bare number is SI
seed: 1 # decides every loss and delay, so that a run repeats bit for bit

road: straight # or {type: on-ramp, merge_at: 600m}, with vehicles in lane: ramp
topology: predecessor # who listens to whom: also predecessor-leader, bidirectional, mlt, all

network:
  beacon: 100ms # the time between a vehicle's messages
  loss: 10% # or in bursts: {type: burst, mean: 10%}
  delay: 20ms
  jitter: 5ms

# For every vehicle that does not say otherwise.
defaults:
  speed: 72km/h
  controller: {type: mlt-linear} # "v2x list" names the others, and "v2x list mlt-linear" shows its keys
  guard: false # true: a safety envelope overrides the controller

# Positions are front bumpers.
vehicles:
  - id: lead
    position: 0m
    controller: {type: sine, mean: 72km/h, amplitude: 2m/s, omega: 0.5rad/s}
  - {id: v1, position: -25m}
  - {id: v2, position: -50m}
  - {id: v3, position: -75m}
  - {id: v4, position: -100m}
  - {id: v5, position: -125m}

# A controller of your own gets these with every observation:
#   v2x run FILE --controller "followers=python3 my.py"
params: {headway_s: 1.0}

# What happens, and when.
events:
  - {at: 30s, for: 1s, vehicle: v2, radio: off}
