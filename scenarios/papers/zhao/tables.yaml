# Both demands of Zhao et al. under the paper's unit, a meter and no control.
scenario: eco-ramp
seeds: 10
vary:
  case:
    first: {}
    second: {scenario: eco-ramp-2}
  control:
    optimal: {rsus.rsu.keep_spacing: false, rsus.rsu.lifetime: 1s}
    meter: {rsus: [], demand.meter.position: -150m}
    none: {rsus: []}
plot: [traffic.mobility_mph, traffic.by_lane.main.mobility_mph, traffic.by_lane.ramp.mobility_mph, traffic.mpg]
