# The merge with steering: ramp vehicles start off-centre and askew, and follow the curve.
# The lateral control of Chen, "A Novel Approach of Connected and Automated Vehicle Control and
# Stochastic Capacity Analysis Under On-ramp Merging Scenario", 2021.
version: 1
name: mlt-merge-lateral
duration: 80s
road: {type: on-ramp, merge_at: 600m}
topology: mlt
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  speed: 20m/s
  controller: {type: mlt-linear, weights: equal}
  steering: elqr-nonholonomic
vehicles:
  - id: m1
    lane: main
    position: 0m
    controller: {type: sine, mean: 20m/s, amplitude: 3m/s, omega: 0.5rad/s}
  - {id: m2, lane: main, position: -30m}
  - {id: m3, lane: main, position: -46m}
  - {id: m4, lane: main, position: -68m}
  - {id: m5, lane: main, position: -89m}
  - {id: m6, lane: main, position: -165m}
  - {id: m7, lane: main, position: -186m}
  - {id: r1, lane: ramp, position: -20m, offset: 0.4m, heading: -10deg}
  - {id: r2, lane: ramp, position: -109m, offset: 0.4m, heading: -10deg, steering: elqr-holonomic}
  - {id: r3, lane: ramp, position: -132m, offset: -0.3m, heading: 5deg}
  - {id: r4, lane: ramp, position: -154m}
  - {id: r5, lane: ramp, position: -198m}
rsus:
  - {id: rsu, type: sequencer, position: 600m, period: 1s}
view:
  caption: "The camera rides with three ramp cars, which start off-centre and askew: watch them steer to the middle of the lane, and follow its curve to the merge."
  follow: [r2, r3, r4]
