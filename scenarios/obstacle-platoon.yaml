# Four vehicles pass an obstacle without slowing.
# Section 6.2 of Yi, "Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
# Perspective", 2024.
# Followers cruise up to the entry, and so reach it at the times and speeds of the paper.
version: 1
name: obstacle-platoon
duration: 35s
road:
  type: path
  segments:
    - {length: 76m, radius: 300m}
    - {length: 300m, radius: -300m}
  speed_limits: [{speed: 15m/s}]
  obstacles: [{from: 50m, to: 60m, right: -1.8m, left: -0.4m}]
  entry: 0m
  end: 256m
topology: predecessor
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  max_accel: 3m/s2
  max_brake: 5m/s2
  controller: {type: spatial-mpc, max_speed: 15m/s, flexible: [{from: 45m, to: 60m}]}
vehicles:
  - {id: v1, speed: 15m/s, offset: 1m, heading: -15deg}
  - {id: v2, position: -24.5m, speed: 15m/s}
  - {id: v3, position: -46m, speed: 15m/s}
  - {id: v4, position: -67.5m, speed: 15m/s}
rsus:
  - {id: rsu, type: sequencer, period: 1s}
view:
  caption: "Each vehicle follows the dotted plan of the one ahead: watch all four pass the obstacle without slowing."
