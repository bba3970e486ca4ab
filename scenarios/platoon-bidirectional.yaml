# Eight cars that each heed the one ahead and the one behind.
version: 1
name: platoon-bidirectional
duration: 60s
topology: bidirectional
network: {beacon: 100ms, loss: 0%, delay: 0ms}
sensors: {period: 10ms, range: 250m}
defaults:
  speed: 100km/h
  length: 4m
  lag: 500ms
  max_accel: 2.5m/s2
  max_brake: 9m/s2
  controller: bidirectional-linear
platoon:
  size: 8
  leader:
    controller: {type: cruise, swing: 10km/h, omega: 0.2Hz, from: 5s, update: 100ms}
view:
  caption: "Arrows run both ways, since each car heeds the one behind too: watch how the gaps change together."
