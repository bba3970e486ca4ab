# One vehicle starts askew, and plans its way round an obstacle.
# Section 4.3 of Yi, "Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
# Perspective", 2024.
version: 1
name: obstacle
duration: 18s
road:
  type: path
  segments:
    - {length: 76m, radius: 300m}
    - {length: 300m, radius: -300m}
  speed_limits: [{speed: 15m/s}]
  obstacles: [{from: 50m, to: 60m, right: -1.8m, left: -0.4m}]
  end: 250m
topology: predecessor
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  max_accel: 3m/s2
  max_brake: 5m/s2
  controller: {type: spatial-mpc, flexible: [{from: 0m, to: 60m}]}
vehicles:
  - {id: v1, speed: 10m/s, offset: 1m, heading: -30deg}
rsus:
  - {id: rsu, type: sequencer, period: 1s}
view:
  caption: "The vehicle starts askew, and the dotted line is its plan: watch it straighten up, and bend round the obstacle."
