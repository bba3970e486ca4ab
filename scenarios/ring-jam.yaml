# Twenty-four humans on a ring: one starts a little slow, and a wave grows out of it.
# At --set defaults.speed=20m/s it grows into stop and go, and they collide.
version: 1
name: ring-jam
duration: 300s
road: ring    # as long as the steady gaps add up to
network: {beacon: 100ms, loss: 0%, delay: 0ms}
sensors: {period: 10ms, range: 250m}
defaults: {speed: 22m/s, length: 5m, max_accel: 3m/s2, max_brake: 7m/s2}
chain:
  size: 24
  human: {controller: ovm}
  kick: {place: 12, by: -2m/s}
  automated_at: []
view:
  caption: "Twenty-four humans, of whom one starts a little slow: watch a wave of slow cars grow, as the bars and the band of speeds widen."
  speed: 10
