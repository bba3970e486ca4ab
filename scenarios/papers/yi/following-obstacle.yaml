# Section 6.2 of Yi: four vehicles pass an obstacle, and the second starts 0.2 s late.
# Table 6-1 holds it to the leader's 15 m/s, at which it cannot catch up, so a second point allows 20 m/s.
# The paper's vehicles are points, so each starts closer by the lengths ahead of it.
scenario: obstacle-platoon
seeds: 1
set:
  duration: 16s
  record.period: 10ms
  defaults.length: 0m
  vehicles.v2.position: -20m
  vehicles.v3.position: -37m
  vehicles.v4.position: -54m
vary:
  defaults.controller:
    limit-15: {type: spatial-mpc, max_speed: 15m/s, flexible: [{from: 45m, to: 60m}]}
    limit-20: {type: spatial-mpc, max_speed: 20m/s, flexible: [{from: 45m, to: 60m}]}
