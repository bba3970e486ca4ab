# The merge with a jammer on the 150 m before the merge point, where guard and fallback take over.
# The roadside unit stands in the jam too, so the vehicles keep the order that they are handed at time zero.
version: 1
name: mlt-merge-jammed
duration: 80s
road: {type: on-ramp, merge_at: 600m}
topology: mlt
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  speed: 20m/s
  controller: {type: mlt-linear, weights: equal}
  stale: {timeout: 500ms, fallback: acc}
  guard: true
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
  - {id: r1, lane: ramp, position: -20m}
  - {id: r2, lane: ramp, position: -109m}
  - {id: r3, lane: ramp, position: -132m}
  - {id: r4, lane: ramp, position: -154m}
  - {id: r5, lane: ramp, position: -198m}
events:
  - {at: 0s, stretch: {from: 450m, to: 600m}, network: {loss: 100%}}
rsus:
  - {id: rsu, type: sequencer, position: 600m, period: 1s}
view:
  caption: "No message gets through in the orange zone before the merge: watch the arrows fail, and the green bars where the guard brakes."
  start: 22s
