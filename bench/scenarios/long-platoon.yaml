# The benchmark's workload: one long string of vehicles behind a leader that sways.
name: long-platoon
duration: 300s
tick: 10ms
topology: predecessor
network: {beacon: 100ms, loss: 20%}
record: {period: 10s}
platoon:
  size: 1000
  speed: 20m/s
  controller: mlt-linear
  leader:
    controller: {type: sine, mean: 20m/s, amplitude: 1m/s, omega: 0.2}
