# The radio fails, and then the leader brakes hard: PATH CACC crashes.
# It does not with --set defaults.guard=true --set "defaults.stale={timeout: 500ms, fallback: acc}".
version: 1
name: platoon-blackout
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
  - {at: 5s, network: {loss: 100%}}
  - {at: 8s, vehicle: v1, brake: 8m/s2}
view:
  caption: "The radio fails, and then v1 brakes hard: watch the arrows turn orange, and whether the cars behind brake in time."
