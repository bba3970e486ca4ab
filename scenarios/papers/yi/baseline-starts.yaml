# The temporal LQR of baseline.yaml, with the leader's start moved through the 1.4 m that it drives in one hold of 0.1 s.
scenario: spatial-vs-temporal
seeds: 1
set:
  duration: 23s
  defaults.length: 0m
  vehicles:
    - {id: v1, speed: 14m/s}
    - {id: v2, position: -16.05m, speed: 14.047m/s, controller: temporal-lqr}
vary:
  vehicles.v1.position: 0m..1.4m:0.2m
plot: [vehicles.v2.max_lateral_error_m]
