# One law, run on board or on an edge server over 5G. docs/networks/cellular.md has the results.
#   v2x sweep examples/edge/on-board-or-edge.yaml --out edge
# Each seed starts the links at other places in the trace.
scenario: platoon.yaml
seeds: 10
vary:
  rsus.edge.compute: [10ms, 50ms, 100ms, 150ms, 200ms]
  control:
    on board: {defaults.controller: path-cacc}
    edge server: {defaults.controller: remote}
plot: [mean_loop_time_ms]
