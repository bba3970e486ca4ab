# 1,000 vehicles, one every 10 m, each of which follows its predecessor's beacons on a shared IEEE 802.11p channel.
name: crowded-ring
duration: 30s
road: {type: ring, length: 10km}
topology: predecessor
network: {beacon: 100ms, radio: {type: its-g5}}
record: {period: 10s}
defaults: {speed: 7m/s, length: 4.5m, controller: {type: ploeg, time_gap: 0.5s, gap: 2m}}
platoon:
  size: 1000
  leader: {controller: cruise}
