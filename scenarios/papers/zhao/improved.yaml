# Not in the paper: the unit as v2x bundles it, which keeps the spacing, and the same with its gate almost always open.
scenario: eco-ramp
seeds: 10
vary:
  case:
    first: {}
    second: {scenario: eco-ramp-2}
  unit:
    bundled: {}
    open-gate: {rsus.rsu.inflow.least: 900veh/h}
plot: [traffic.mobility_mph, traffic.by_lane.main.mobility_mph, traffic.by_lane.ramp.mobility_mph, traffic.mpg]
