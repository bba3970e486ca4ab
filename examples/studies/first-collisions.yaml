# How rare are collisions below the loss at which 20 seeds first show one? docs/studies/robustness.md has the rates.
#   v2x sweep examples/studies/first-collisions.yaml --out first-collisions
scenario: mlt-merge
seeds: 1200
vary:
  case:
    hold-20: {defaults.stale.policy: hold, network.loss: 20%}
    hold-30: {defaults.stale.policy: hold, network.loss: 30%}
    hold-40: {defaults.stale.policy: hold, network.loss: 40%}
    extrapolate-60: {defaults.stale.policy: extrapolate, network.loss: 60%}
    extrapolate-70: {defaults.stale.policy: extrapolate, network.loss: 70%}
    extrapolate-80: {defaults.stale.policy: extrapolate, network.loss: 80%}
