# A platoon for live demonstrations: calm with no loss, and crashing beyond about 50%. Use --watch.
# docs/start/demo.md is its script. The gains are stiff on purpose, so that an old message does visible harm.
version: 1
name: demo
duration: 20min
topology: predecessor
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  speed: 100km/h
  stale: {policy: hold}
  controller: {type: mlt-linear, we: 3, wv: -0.5, tau: 0.7s, spacing: 7m, limit: 4m/s2}
platoon:
  size: 8
  leader:
    controller: {type: sine, mean: 100km/h, amplitude: 2m/s, omega: 0.3rad/s}
# It keeps the order fixed, so cars that have driven through each other find their places again.
rsus:
  - {id: rsu, type: sequencer, position: 40m}
view:
  caption: "Raise Loss past 50%, and watch the gaps swing until cars crash. Then try Extrapolate or Guard."
