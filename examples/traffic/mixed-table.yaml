# Delay, throughput and fuel at a merge, by demand, share of connected vehicles and channel.
scenario: mixed-merge
seeds: 10
vary:
  case:
    light-0: {demand.rate: 0.1veh/s, demand.cav_share: 0%}
    light-30: {demand.rate: 0.1veh/s, demand.cav_share: 30%}
    light-100: {demand.rate: 0.1veh/s, demand.cav_share: 100%}
    heavy-0: {demand.cav_share: 0%}
    heavy-30: {demand.cav_share: 30%}
    heavy-50: {demand.cav_share: 50%}
    heavy-70: {demand.cav_share: 70%}
    heavy-90: {demand.cav_share: 90%}
    heavy-100: {demand.cav_share: 100%}
    heavy-100-loss-30-delay-100: {demand.cav_share: 100%, network.loss: 30%, network.delay: 100ms}
    heavy-100-loss-60: {demand.cav_share: 100%, network.loss: 60%}
    heavy-100-delay-300: {demand.cav_share: 100%, network.delay: 300ms}
    heavy-100-loss-100: {demand.cav_share: 100%, network.loss: 100%}
plot: [traffic.throughput_vph, traffic.zone_delay_s, traffic.fuel_ml, traffic.co2_g]
