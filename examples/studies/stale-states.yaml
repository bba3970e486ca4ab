# What should a vehicle do while it hears nothing? docs/studies/robustness.md takes this from question to figure.
#   v2x sweep examples/studies/stale-states.yaml --out stale-states
scenario: mlt-merge
seeds: 20
vary:
  network.loss: 0%..90%:10%
  strategy:
    hold: {defaults.stale.policy: hold}
    extrapolate: {defaults.stale.policy: extrapolate}
    guard: {defaults.stale.policy: extrapolate, defaults.guard: true}
  channel:
    independent: {network.loss: {type: independent}}
    bursts: {network.loss: {type: burst, length: 10}}
