# Four ways to live with late and lost states, in eleven cases. docs/studies/robustness.md has the results.
#   v2x sweep examples/studies/loss-and-delay.yaml --out loss-and-delay
scenario: mlt-merge
seeds: 100
vary:
  # A state is always read at least one tick of 10 ms after it was sent, and the names count that tick.
  case:
    0% 10ms: {network.loss: 0%}
    0% 500ms: {network.loss: 0%, network.delay: 490ms}
    30% 10ms: {network.loss: 30%}
    50% 10ms: {network.loss: 50%}
    70% 10ms: {network.loss: 70%}
    70% 500ms: {network.loss: 70%, network.delay: 490ms}
    80% 10ms: {network.loss: 80%}
    90% 10ms: {network.loss: 90%}
    90% 500ms: {network.loss: 90%, network.delay: 490ms}
    extreme 50% 10ms: {scenario: mlt-merge-extreme, network.loss: 50%}
    extreme 90% 500ms: {scenario: mlt-merge-extreme, network.loss: 90%, network.delay: 490ms}
  # A timeout longer than the run is none.
  strategy:
    hold: {defaults.stale: {policy: hold, timeout: 1h}}
    extrapolate: {defaults.stale.timeout: 1h}
    guard: {defaults.stale.timeout: 1h, defaults.guard: true}
    guard and timeout: {defaults.guard: true}
