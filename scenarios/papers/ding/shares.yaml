# Throughput, delay, fuel and the spread of speed at a merge, by demand and by the share of connected vehicles.
scenario: mixed-merge
seeds: 10
vary:
  flow:
    light: {demand.rate: 0.1veh/s}
    heavy: {demand.rate: 0.25veh/s}
  demand.cav_share: 0%..100%:10%
plot: [traffic.throughput_vph, traffic.zone_delay_s, traffic.total_delay_s, traffic.fuel_ml, traffic.co2_g, traffic.speed_sd_mps]
