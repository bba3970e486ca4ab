# How often the main line jams under the eco-ramp unit, as bundled and as in the paper. A run that misses has jammed.
scenario: eco-ramp
seeds: 100
vary:
  unit:
    bundled: {}
    paper: {rsus.rsu.keep_spacing: false, rsus.rsu.lifetime: 1s}
  network.loss: [0%, 60%]
require: [traffic.by_lane.main.mobility_mph >= 65]
plot: [traffic.by_lane.main.mobility_mph, traffic.by_lane.ramp.mobility_mph, traffic.mpg]
