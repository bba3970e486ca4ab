# An on-ramp in SUMO's traffic, where half of the cars are connected and follow each other by CACC. Needs SUMO.
# Try another share with --set road.nodes.1.share=80%.
# To edit the network, copy it with: v2x init --sumo bundled:merge.sumocfg
version: 1
name: sumo-merge
duration: 180s
road:
  type: sumo
  config: "bundled:merge.sumocfg"
  merge: {edge: merging, at: 600m, main: main, ramp: ramp}
  nodes:
    - {name: connected, vtype: car, share: 50%}
topology: predecessor
network: {beacon: 100ms, loss: 0%, delay: 0ms}
defaults:
  lag: 300ms
  max_accel: 2.5m/s2
  max_brake: 9m/s2
  controller: {type: ploeg}
view:
  caption: "Coloured cars are connected and follow each other by CACC, and grey ones are SUMO's: watch the arrows re-form at the merge."
  start: 90s
