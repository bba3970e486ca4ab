# Four vehicles follow each other's plans through an S-bend with a slow zone.
# Section 6.1 of Yi, "Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
# Perspective", 2024.
# Followers cruise up to the entry, and so reach it at the times and speeds of the paper.
version: 1
name: curved-platoon
duration: 80s
road:
  type: path
  segments:
    - {length: 400m, radius: 300m}
    - {length: 600m, radius: -300m}
  speed_limits:
    - {speed: 15m/s}
    - {from: 250m, speed: 10m/s, buffer: 50m}
    - {from: 400m, speed: 15m/s, buffer: 50m}
  entry: 0m
  end: 900m
topology: predecessor
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  max_accel: 3m/s2
  max_brake: 5m/s2
  controller: {type: spatial-mpc, max_speed: 15m/s}
vehicles:
  - {id: v1, speed: 10m/s, offset: 1m, heading: -30deg}
  - {id: v2, position: -15.074m, speed: 10.638m/s}
  - {id: v3, position: -32.267m, speed: 10.664m/s}
  - {id: v4, position: -49.847m, speed: 10.791m/s}
rsus:
  - {id: rsu, type: sequencer, period: 1s}
view:
  caption: "Each vehicle follows the dotted plan of the one ahead: watch them slow in turn for the zone in the S-bend."
