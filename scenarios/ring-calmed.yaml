# The same ring, calmed by one automated vehicle that hears a car ten places behind.
# It fails without that link: --loss 100% --set network.cold_start=true.
# Without the key, v0 goes on believing the speed of time zero, which happens to be the right one to aim for.
version: 1
name: ring-calmed
duration: 300s
road: ring    # as long as the steady gaps add up to
network: {beacon: 100ms, loss: 0%, delay: 0ms}
sensors: {period: 10ms, range: 250m}
defaults: {speed: 22m/s, length: 5m, max_accel: 3m/s2, max_brake: 7m/s2}
chain:
  size: 24
  human: {controller: ovm}
  kick: {place: 12, by: -2m/s}
  automated:
    controller: {type: atc, alpha: 0.4, beta: 0.5, betaB: 0.2}
  automated_at: [0]
  connected_at: [10]
view:
  caption: "The ring of ring-jam, but v0 is automated and hears v10, by the arrow: watch the wave of slow cars die away."
  speed: 10
