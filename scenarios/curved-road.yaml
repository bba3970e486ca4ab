# One vehicle plans along three bends, and slows for a lower limit.
# Section 4.4 of Yi, "Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
# Perspective", 2024.
version: 1
name: curved-road
duration: 136s
road:
  type: path
  segments:
    - {length: 552m, radius: 300m}
    - {length: 552m, radius: -300m}
    - {length: 700m, radius: 200m}
  speed_limits: [{speed: 15m/s}, {from: 1104m, speed: 10m/s, buffer: 80m}]
  end: 1700m
topology: predecessor
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  max_accel: 3m/s2
  max_brake: 5m/s2
  controller: spatial-mpc
vehicles:
  - {id: v1, speed: 10m/s, offset: 1m, heading: -30deg}
rsus:
  - {id: rsu, type: sequencer, period: 1s}
view:
  caption: "The dotted line is the vehicle's plan: watch it follow three bends, and slow before the lower limit."
  speed: 2
