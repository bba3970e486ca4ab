# A roadside unit meters the ramp, and steers groups through the merge in the order of least fuel.
# Scenario 1 of Zhao et al., 2020; docs/models/merge-control.md has the model.
version: 1
name: eco-ramp
duration: 1200s
tick: 100ms
road: {type: on-ramp, merge_from: 0m, merge_at: 200m, ramp_limit: {speed: 33.5mph, until: -300m}}
sensors: {range: 3km}
record: {period: 1s}
defaults:
  length: 5m
  controller: {type: eco-guided, driver: {type: idm-plus, speed: 73.8mph}}
demand:
  lanes:
    main:
      entry: -2000m
      speed: 73.8mph
      phases: [{duration: 600s, rate: 1600veh/h}, {duration: 600s, rate: 1200veh/h}]
    ramp:
      entry: -900m
      speed: 33.5mph
      phases: [{duration: 600s, rate: 500veh/h}, {duration: 600s, rate: 300veh/h}]
  exit: 800m
traffic: {free_speed: 73.8mph}
rsus:
  # The last two keys are not the paper's. Without them, the main line jams in some runs.
  - {id: rsu, type: eco-ramp, position: 0m, period: 100ms, keep_spacing: true, lifetime: 3s}
view:
  caption: "The roadside unit holds ramp cars back, and steers them in groups into gaps on the main road: watch them merge without a stop."
  start: 120s
  speed: 2
  from: -420m
  to: 140m
