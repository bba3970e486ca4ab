# On tight bends, v2 plans along the road and v3 steers by a temporal LQR.
# Section 6.3 of Yi, "Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
# Perspective", 2024.
version: 1
name: spatial-vs-temporal
duration: 32s
road:
  type: path
  segments:
    - {length: 60m, radius: 19.0986m}
    - {length: 60m, radius: -19.0986m}
    - {length: 60m, radius: 19.0986m}
    - {length: 60m, radius: -19.0986m}
    - {length: 60m, radius: 19.0986m}
    - {length: 60m, radius: -19.0986m}
  speed_limits:
    - {speed: 14m/s}
    - {from: 180m, speed: 20m/s, buffer: 180m}
    - {from: 240m, speed: 18m/s, buffer: 40m}
  entry: 0m
  end: 460m
topology: predecessor
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  max_accel: 3m/s2
  max_brake: 5m/s2
  controller: {type: spatial-mpc, max_speed: 22m/s}
vehicles:
  - {id: v1, speed: 14m/s}
  - {id: v2, position: -20.55m, speed: 14.047m/s}
  - {id: v3, position: -41.1m, speed: 14.047m/s, controller: temporal-lqr}
rsus:
  - {id: rsu, type: sequencer, period: 1s}
view:
  caption: "v2 plans along the road, and v3 steers by a temporal LQR: watch which keeps to the middle of the lane in the bends."
