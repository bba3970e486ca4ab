version: 1
name: mixed-merge-partial
duration: 18s
tick: 100ms
seed: 1
road: {type: on-ramp, merge_at: 200m, radius: 1000m}
topology: predecessor
network:
  beacon: 100ms
  stagger: false
  loss: 30%
  delay: 0s
  jitter: 0ms
  duplicate: 0%
  message_size: 200bytes
  queue: 1000
  links: []
  drop: []
  drop_only: false
sensors: {period: 100ms, range: 400m, latency: 0ms, noise: 0m, speed_noise: 0m/s}
record: {period: 1s}
defaults:
  lane: main
  speed: 25m/s
  offset: 0m
  heading: 0rad
  length: 5m
  width: 1.8m
  max_accel: 3m/s2
  max_brake: 3m/s2
  lag: 0s
  controller: {type: gipps, speed: 25m/s, accel: 3m/s2, brake: 3m/s2, reaction: 1s, gap: 2.5m, merge_headway: 1.5s}
  stale: {policy: extrapolate, timeout: 3s, fallback: none}
  guard: false
vehicles: []
demand:
  lanes:
    main:
      entry: 0m
      phases: []
      arrivals:
      - {at: 0ms, type: cav}
      - {at: 2s, type: human}
      - {at: 6s, type: cav}
    ramp:
      entry: 0m
      phases: []
      arrivals:
      - {at: 2s, type: cav}
      - {at: 6.5s, type: cav}
  types:
  - id: cav
    position: 0m
    controller: {type: scheduled, speed: 25m/s, accel: 3m/s2, brake: 3m/s2, reaction: 400ms, gap: 2.5m, merge_headway: 1.5s, lifetime: 1s}
  - {id: human, position: 0m}
  weights: {}
  exit: 400m
traffic: {warm_up: 0ms, count_at: 220m}
rsus:
- {id: rsu, type: scheduler, speed: 25m/s, accel: 3m/s2, brake: 3m/s2, headway: 1s, headway_across: 1.5s, headway_human: 2s, horizon: 20s, lifetime: 1s, position: 200m, period: 200ms}
events: []
