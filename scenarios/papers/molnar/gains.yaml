# Figure 6 of Molnár et al., left: energy over both gains, on a coarser grid than the paper's 0.05 by 0.01.
scenario: chain-atc
seeds: 1
vary:
  chain.automated.controller.beta: [0.25, 0.5, 0.75, 1]
  chain.automated.controller.betaB: [0, 0.1, 0.2, 0.3, 0.4]
plot: [vehicles.v1.energy_jpkg, vehicles.v11.energy_jpkg]
