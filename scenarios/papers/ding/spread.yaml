# The spread of speed at the two demands between light and heavy.
scenario: mixed-merge
seeds: 10
vary:
  flow:
    540-per-hour: {demand.rate: 0.15veh/s}
    720-per-hour: {demand.rate: 0.2veh/s}
  demand.cav_share: [0%, 40%, 70%, 100%]
plot: [traffic.speed_sd_mps]
