# A roadside unit schedules connected vehicles through a merge, at 0.25 vehicles a second in each lane.
# Lower demand.cav_share to mix in human drivers. After Ding et al., 2020; docs/models/traffic.md has the reference.
version: 1
name: mixed-merge
duration: 1020s
tick: 100ms
road: {type: on-ramp, merge_at: 200m}
sensors: {range: 400m}
defaults: {speed: 25m/s, length: 5m, max_accel: 3m/s2, max_brake: 3m/s2}
demand:
  rate: 0.25veh/s
  cav_share: 100%
  types:
    - {id: cav, controller: scheduled}
    - {id: human, controller: gipps}
  exit: 400m
traffic: {warm_up: 120s, count_at: 220m}
rsus:
  - {id: rsu, type: scheduler, position: 200m, period: 200ms}
view:
  caption: "The roadside unit gives each connected car a time to merge: watch them change speed early, and zip together."
  start: 30s
  from: 0m
  to: 280m
