# v3 listens to the leader, three places ahead, and to the last car behind.
version: 1
name: chain-ctc
duration: 60s
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults: {speed: 25m/s, length: 5m, max_accel: 3m/s2, max_brake: 7m/s2}
chain:
  size: 12
  leader:
    controller: {type: profile, points: [[0s, 25m/s], [10s, 15m/s], [30s, 25m/s]]}
  human: {controller: ovm}
  automated:
    controller: {type: ctc, alpha: 0.4, beta: 0.3, betaA: 0.2, betaB: 0.2}
  automated_at: [3]
  connected_at: [0, -1]
view:
  caption: "The leader slows. v3 hears both the leader and the last car, by the long arrows: see the dip in speed shrink behind it."
