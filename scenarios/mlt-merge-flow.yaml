# The multi-leader merge of mlt-merge under continuous demand: 900 vehicles an hour in each lane.
# At --loss 100% the guard merges them alone: with less delay, but at gaps down to 2 m.
version: 1
name: mlt-merge-flow
duration: 300s
road: {type: on-ramp, merge_at: 600m}
topology: mlt
defaults:
  speed: 20m/s
  controller: {type: mlt-linear, weights: equal, speed: 20m/s}
  guard: true
demand: {rate: 900veh/h, exit: 900m}
traffic: {warm_up: 60s}
rsus:
  - {id: rsu, type: sequencer, position: 600m, period: 1s}
view:
  caption: "Cars keep arriving on both roads, and follow each other by radio: watch them reach the merge already in their gaps."
  start: 60s
  from: 380m
  to: 700m
