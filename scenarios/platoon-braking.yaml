# Eight cars 5 m apart at 100 km/h, whose leader brakes at 8 m/s2.
# Try another law with --set defaults.controller=ploeg, acc, consensus or flatbed.
version: 1
name: platoon-braking
duration: 30s
topology: predecessor-leader
network: {beacon: 100ms, loss: 0%, delay: 0ms}
sensors: {period: 10ms, range: 250m}
defaults:
  speed: 100km/h
  length: 4m
  lag: 500ms
  max_accel: 2.5m/s2
  max_brake: 9m/s2
  controller: path-cacc
platoon:
  size: 8
events:
  - {at: 5s, vehicle: v1, brake: 8m/s2}
view:
  caption: "v1 brakes hard, and tells the others by radio: watch all brake lights come on at once, and the gaps of 5 m."
