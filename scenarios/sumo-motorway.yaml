# Two platoons on a three-lane motorway among SUMO's human traffic; the first leader brakes. Needs SUMO.
# To edit the network, copy it with: v2x init --sumo bundled:motorway.sumocfg
version: 1
name: sumo-motorway
duration: 90s
road: {type: sumo, config: "bundled:motorway.sumocfg"}
topology: predecessor-leader
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  route: through
  speed: 100km/h
  length: 4m
  lag: 500ms
  max_accel: 2.5m/s2
  max_brake: 9m/s2
  controller: path-cacc
platoon:
  - {size: 6, position: 700m, leader: {controller: {type: acc, speed: 100km/h}}}
  - {size: 6, behind: 150m, leader: {controller: {type: acc, speed: 100km/h}}}
events:
  - {at: 30s, for: 3s, vehicle: a1, brake: 4m/s2}
view:
  caption: "Two platoons drive among SUMO's grey traffic: watch a1 brake at 30 s, and its followers with it."
  start: 25s
