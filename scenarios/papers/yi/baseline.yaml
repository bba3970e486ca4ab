# Section 6.3 of Yi: on six tight bends, the same follower plans along the road or steers by a temporal LQR.
scenario: spatial-vs-temporal
seeds: 1
set:
  duration: 23s
  defaults.length: 0m
  vehicles:
    - {id: v1, speed: 14m/s}
    - {id: v2, position: -16.05m, speed: 14.047m/s}
vary:
  follower:
    spatial: {}
    temporal: {vehicles.v2.controller: temporal-lqr}
