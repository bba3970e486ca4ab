# Eight cars 5 m apart whose followers are driven from an edge server, while the leader sways and then brakes.
# The trace is synthetic. docs/networks/cellular.md shows how to use a measured one.
version: 1
name: edge-platoon
duration: 30s
topology: predecessor-leader
network: {beacon: 100ms}
networks:
  cell:
    uplink: {trace: {file: synthetic-5g.txt, round_trip: true}}
    downlink: {trace: {file: synthetic-5g.txt, round_trip: true}}
rsus:
  - {id: edge, type: remote-control, law: path-cacc, lag: 500ms, timeout: 500ms, via: cell, compute: 10ms}
sensors: {period: 10ms, range: 250m}
defaults:
  speed: 100km/h
  length: 4m
  lag: 500ms
  max_accel: 2.5m/s2
  max_brake: 9m/s2
  controller: remote
  stale: {timeout: 500ms, fallback: acc}
platoon:
  size: 8
  gap: 5m
  leader:
    controller: {type: cruise, swing: 10km/h, omega: 0.2Hz, from: 2s, update: 100ms}
events:
  - {at: 20s, vehicle: v1, brake: 6m/s2}
