# Eleven human drivers behind a leader that brakes: each slows more than the one before.
# Mix in others with --set chain.size=100 --set chain.penetration.automated=10% --set chain.penetration.connected=20%.
version: 1
name: chain-human
duration: 60s
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults: {speed: 25m/s, length: 5m, max_accel: 3m/s2, max_brake: 7m/s2}
chain:
  size: 12
  leader:
    controller: {type: profile, points: [[0s, 25m/s], [10s, 15m/s], [30s, 25m/s]]}
  human: {controller: ovm}
  penetration: {automated: 0%, connected: 0%}
view:
  caption: "The leader slows, and eleven humans follow by sight: see each line of the speed chart dip lower than the one before."
