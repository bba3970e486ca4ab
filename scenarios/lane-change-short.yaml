# The congested lane change in a short zone, where a vehicle must wait for its gap.
# Section 8.3 of Yi, "Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
# Perspective", 2024. The short zone is ours.
# Followers cruise up to the entry, and so reach it at the times and speeds of the paper.
version: 1
name: lane-change-short
duration: 35s
road:
  type: path
  segments:
    - {length: 400m, radius: -114.5916m}
  speed_limits: [{speed: 18m/s}]
  second_lane: {change_from: 0m, taper_from: 60m, ends_at: 80m}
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
  caption: "The outer lane ends soon, and the cars are too close: watch one wait for its gap before it changes lane."
