# Section 4.1 of Chen 2021: twelve vehicles merge behind a leader that sways, under each weighting of the leaders.
# The paper has no negative speed gain. The reference has, and its settling time depends on the beacons.
scenario: mlt-merge
seeds: 1
vary:
  law:
    equal: {defaults.controller.weights: equal}
    geometric: {defaults.controller.weights: geometric}
    negative-wv: {defaults.controller.wv: -0.3}
    negative-wv-10ms: {defaults.controller.wv: -0.3, network.beacon: 10ms}
plot: [settling_time_s]
