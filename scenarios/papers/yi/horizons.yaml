# Section 6.3 of Yi: the planner's work at three horizons, in steps of 2 m.
# The seeds only repeat the run, since the first in a JVM is slow. `v2x run` writes the times into summary.json.
scenario: spatial-vs-temporal
seeds: 5
set:
  duration: 23s
  defaults.length: 0m
  vehicles:
    - {id: v1, speed: 14m/s}
    - {id: v2, position: -16.05m, speed: 14.047m/s}
vary:
  defaults.controller:
    40m: {type: spatial-mpc, max_speed: 22m/s, steps: 20}
    60m: {type: spatial-mpc, max_speed: 22m/s, steps: 30}
    80m: {type: spatial-mpc, max_speed: 22m/s, steps: 40}
