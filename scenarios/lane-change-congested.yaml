# The lane change, with vehicles that arrive too close and must first open gaps.
# Section 8.3 of Yi, "Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
# Perspective", 2024.
# Followers cruise up to the entry, and so reach it at the times and speeds of the paper.
version: 1
name: lane-change-congested
duration: 35s
road:
  type: path
  segments:
    - {length: 400m, radius: -114.5916m}
  speed_limits: [{speed: 18m/s}]
  second_lane: {change_from: 30m, taper_from: 126m, ends_at: 146m}
  entry: 0m
  end: 280m
topology: bidirectional
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  max_accel: 3m/s2
  max_brake: 5m/s2
  controller: {type: spatial-mpc, max_speed: 20m/s}
vehicles:
  - {id: v1, speed: 18m/s}
  - {id: v2, lane: outer, position: -11.9m, speed: 18m/s}
  - {id: v3, position: -23.377m, speed: 17.449m/s}
  - {id: v4, lane: outer, position: -49.632m, speed: 16.88m/s}
rsus:
  - {id: rsu, type: sequencer, period: 1s}
view:
  caption: "The outer lane ends, and the cars are too close: watch them open gaps before two change lane."
