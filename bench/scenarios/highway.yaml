# Background stations on a ring, for timing a radio's medium alone. MediumCost leaves the vehicle off the air.
name: highway
duration: 1000s
road: {type: ring, length: 10km}
network:
  beacon: 100ms
  radio: {type: its-g5, background: {per_km: 100}}
vehicles: [{id: v1}]
