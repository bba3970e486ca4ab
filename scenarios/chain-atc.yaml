# v1 also listens to the last car, ten places behind, and calms the humans in between.
# Cut that link with --loss 100% --set network.cold_start=true. Without the key, v1 goes on believing the speed of time zero.
version: 1
name: chain-atc
duration: 60s
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults: {speed: 25m/s, length: 5m, max_accel: 3m/s2, max_brake: 7m/s2}
chain:
  size: 12
  leader:
    controller: {type: profile, points: [[0s, 25m/s], [10s, 15m/s], [30s, 25m/s]]}
  human: {controller: ovm}
  automated:
    controller: {type: atc, alpha: 0.4, beta: 0.5, betaB: 0.2}
  automated_at: [1]
  connected_at: [-1]
view:
  caption: "The leader slows. v1 hears the last car, by the long arrow, and calms the humans between: see the dip in the speed chart shrink."
