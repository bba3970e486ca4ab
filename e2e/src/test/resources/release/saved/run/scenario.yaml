version: 1
name: mlt-merge-extreme
duration: 3s
tick: 10ms
seed: 1
road: {type: on-ramp, merge_at: 600m, radius: 1000m}
topology: mlt
network:
  beacon: 100ms
  stagger: false
  loss: 30%
  delay: 50ms
  jitter: 40ms
  duplicate: 0%
  message_size: 200bytes
  queue: 1000
  links: []
  drop: []
  drop_only: false
sensors: {period: 100ms, range: 150m, latency: 0ms, noise: 0m, speed_noise: 0m/s}
record: {period: 100ms}
defaults:
  lane: ramp
  speed: 20m/s
  offset: 0m
  heading: 0rad
  length: 4.5m
  width: 1.8m
  max_accel: 4m/s2
  max_brake: 6m/s2
  lag: 0s
  controller: {type: mlt-linear, weights: equal, we: 1.4, wv: 0.3, tau: 1s, spacing: 5m, limit: 3m/s2}
  stale: {policy: extrapolate, timeout: 3s, fallback: none}
  guard: false
vehicles:
- id: m1
  lane: main
  position: 0m
  controller:
    type: profile
    points:
    - {at: 13s, speed: 20m/s}
    - {at: 18s, speed: 10m/s}
    - {at: 26s, speed: 10m/s}
    - {at: 31s, speed: 20m/s}
- {id: m2, lane: main, position: -8m}
- {id: r1, position: -2m}
- {id: r2, position: -9m}
traffic: {warm_up: 0ms}
rsus:
- {id: rsu, type: sequencer, reorder: false, position: 600m, period: 1s}
events: []
