# Two of four vehicles leave a lane that ends, each hearing its neighbours ahead and behind.
# Section 8.1 of Yi, "Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
# Perspective", 2024.
# Followers cruise up to the entry, and so reach it at the times and speeds of the paper.
version: 1
name: lane-change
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
  - {id: v2, lane: outer, position: -26.3m, speed: 18m/s}
  - {id: v3, position: -49.725m, speed: 18.335m/s}
  - {id: v4, lane: outer, position: -63.735m, speed: 16.573m/s}
rsus:
  - {id: rsu, type: sequencer, period: 1s}
view:
  caption: "The outer lane ends: watch v2 and v4 plan their way into the gaps between the others."
