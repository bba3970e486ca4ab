# Figures 1 and 5 of Molnár et al.: eleven vehicles behind a leader that slows by 10 m/s and recovers.
# The paper gives no speed. Its results hold from 25 m/s, and the last point starts at the 20 m/s that its charts imply.
scenario: chain-atc
seeds: 1
vary:
  drivers:
    human: {scenario: chain-human}
    every-fourth-acc: {scenario: chain-acc, chain.automated_at: [1, 5, 9]}
    acc: {scenario: chain-acc}
    atc: {}
    atc-from-20:
      defaults.speed: 20m/s
      chain.leader.controller: {type: profile, points: [[0s, 20m/s], [10s, 10m/s], [30s, 20m/s]]}
