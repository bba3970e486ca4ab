# Four vehicles start almost side by side, and their leader brakes while they sort themselves.
# Scenario 4.2 of Chen, "A Novel Approach of Connected and Automated Vehicle Control and
# Stochastic Capacity Analysis Under On-ramp Merging Scenario", 2021.
version: 1
name: mlt-merge-extreme
duration: 40s
road: {type: on-ramp, merge_at: 600m}
topology: mlt
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  speed: 20m/s
  controller: {type: mlt-linear, weights: equal}
vehicles:
  - id: m1
    lane: main
    position: 0m
    controller:
      type: profile
      points: [[13s, 20m/s], [18s, 10m/s], [26s, 10m/s], [31s, 20m/s]]
  - {id: m2, lane: main, position: -8m}
  - {id: r1, lane: ramp, position: -2m}
  - {id: r2, lane: ramp, position: -9m}
rsus:
  - {id: rsu, type: sequencer, position: 600m, period: 1s}
view:
  caption: "Four cars started almost side by side, and their leader braked, as the charts show: watch the ramp cars (r) drop into the gaps that they made."
  start: 28s
