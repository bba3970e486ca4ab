# Eight cars behind a leader that sways: does the swing grow down the string?
# Try another law with --set defaults.controller=ploeg, acc, consensus or flatbed.
version: 1
name: platoon-sinusoid
duration: 60s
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
  leader:
    controller: {type: cruise, swing: 10km/h, omega: 0.2Hz, from: 5s, update: 100ms}
view:
  caption: "The leader sways: see in the speed chart whether the swing grows or shrinks from car to car."
