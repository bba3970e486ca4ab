# Every type of the plugin, at an on-ramp.
duration: 20s
road: {type: on-ramp, merge_at: 200m}
topology: {type: own-lane-too, places: 2}
network: {loss: {type: shadowing, range: 120m}, delay: 30ms, jitter: 20ms}
defaults:
  speed: 20m/s
  controller: {type: follow, headway: 800ms}
vehicles:
  - {id: m1, controller: {type: sine, mean: 20m/s, amplitude: 2m/s, omega: 0.5rad/s}}
  - {id: r1, lane: ramp, position: -25m}
  - {id: m2, position: -50m}
  - {id: r2, lane: ramp, position: -70m}
  - {id: m3, position: -95m}
  - {id: last, position: -160m, controller: advised}
rsus:
  - {id: rsu, type: advisor, margin: 2m/s, position: 200m, period: 500ms}
