# Figure 6 of Molnár et al., right: the same chain with and without the link to its tail.
# A chain of `size` has N = size - 2 humans behind the automated vehicle.
scenario: chain-atc
seeds: 1
vary:
  controller:
    acc: {scenario: chain-acc}
    atc: {}
  chain.size: 3..22:1
plot: [vehicles.v1.energy_jpkg]
