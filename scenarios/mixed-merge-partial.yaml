# Partial cooperation: a connected ramp vehicle is scheduled behind a human whom another vehicle reports.
# After Ding et al., 2020; docs/models/traffic.md has the reference.
version: 1
name: mixed-merge-partial
duration: 25s
tick: 100ms
road: {type: on-ramp, merge_at: 200m}
sensors: {range: 400m}
defaults: {speed: 25m/s, length: 5m, max_accel: 3m/s2, max_brake: 3m/s2}
demand:
  types:
    - {id: cav, controller: scheduled}
    - {id: human, controller: gipps}
  lanes:
    main:
      arrivals: [{at: 0s, type: cav}, {at: 2s, type: human}, {at: 6s, type: cav}]
    ramp:
      arrivals: [{at: 2s, type: cav}, {at: 6.5s, type: cav}]
  exit: 400m
traffic: {count_at: 220m}
rsus:
  - {id: rsu, type: scheduler, position: 200m, period: 200ms}
view:
  caption: "The hollow car is a human with no radio. Another car reports it: watch the ramp car fall in behind it."
  start: 3s
  from: 0m
  to: 280m
