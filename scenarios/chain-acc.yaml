# The same chain with adaptive cruise control in v1, which has no use for a radio.
# Every fourth vehicle: --set chain.automated_at=[1,5,9].
version: 1
name: chain-acc
duration: 60s
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults: {speed: 25m/s, length: 5m, max_accel: 3m/s2, max_brake: 7m/s2}
chain:
  size: 12
  leader:
    controller: {type: profile, points: [[0s, 25m/s], [10s, 15m/s], [30s, 25m/s]]}
  human: {controller: ovm}
  automated: {controller: range-acc}
  automated_at: [1]
view:
  caption: "The leader slows. v1 has adaptive cruise control and listens to nobody: see how far down the chain the dip in speed still deepens."
