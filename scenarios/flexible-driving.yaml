# One vehicle plans through an S-bend, free to use its whole lane.
# Section 4.2 of Yi, "Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
# Perspective", 2024.
version: 1
name: flexible-driving
duration: 18s
road:
  type: path
  segments:
    - {length: 76m, radius: 300m}
    - {length: 300m, radius: -300m}
  speed_limits: [{speed: 15m/s}]
  end: 250m
topology: predecessor
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  max_accel: 3m/s2
  max_brake: 5m/s2
  controller: {type: spatial-mpc, flexible: [{from: 0m, to: 1km}]}
vehicles:
  - {id: v1, speed: 10m/s, offset: 1m, heading: -30deg}
rsus:
  - {id: rsu, type: sequencer, period: 1s}
view:
  caption: "The dotted line is the vehicle's plan: watch it use the lane's whole width to cut the S-bend."
