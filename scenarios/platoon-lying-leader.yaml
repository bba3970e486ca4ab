# From 5 s the leader's beacons claim 3 m/s more than its speed, and PATH CACC drives into it.
# It does not with --set defaults.guard=true. See why with: v2x explain platoon-lying-leader --out why
version: 1
name: platoon-lying-leader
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
  size: 5
events:
  - {at: 5s, vehicle: v1, falsify: {offset: {speed: 3m/s}}}
view:
  caption: "From 5 s v1 claims 3 m/s more than its speed: watch the gap behind it close. Click v2 to see what it believes."
