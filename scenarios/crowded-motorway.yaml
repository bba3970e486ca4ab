# Eight cars 5 m apart share an IEEE 802.11p channel with the traffic around them, and their leader brakes at 8 m/s2.
# Try --set network.radio.background.per_km=300, network.radio.dcc=reactive, or network.radio.type=lte-v2x.
version: 1
name: crowded-motorway
duration: 12s
topology: predecessor-leader
network:
  beacon: 100ms
  message_size: 200B
  radio:
    type: its-g5
    background: {per_km: 100, length: 2km}
    warm_up: 3s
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
  caption: "The platoon shares its channel with the traffic around it, and v1 brakes hard at 5 s: watch the busy ratio, the lost messages and the gaps."
