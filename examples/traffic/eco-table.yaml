# Mobility and economy under the eco-ramp unit, a meter and no control, and under the unit on a poor channel.
scenario: eco-ramp
seeds: 10
vary:
  case:
    1-optimal: {scenario: eco-ramp}
    1-metering: {scenario: eco-ramp-metering}
    1-none: {scenario: eco-ramp-uncontrolled}
    2-optimal: {scenario: eco-ramp-2}
    2-metering: {scenario: eco-ramp-2, rsus: [], demand.meter.position: -150m}
    2-none: {scenario: eco-ramp-2, rsus: []}
    1-loss-30-delay-100: {network.loss: 30%, network.delay: 100ms}
    1-delay-400: {network.delay: 400ms}
    1-loss-60: {network.loss: 60%}
    1-loss-80: {network.loss: 80%}
plot:
  - traffic.mobility_mph
  - traffic.by_lane.main.mobility_mph
  - traffic.by_lane.ramp.mobility_mph
  - traffic.mpg
