# Five cars behind a leader whose speed swings. A long enough burst of losses makes two of them collide.
# v2x risk examples/studies/rare-collision.yaml --out risk
duration: 30s
network:
  loss: {type: burst, mean: 20%, length: 5}
defaults: {speed: 20m/s, controller: mlt-linear}
vehicles:
  - {id: v0, position: 100m, controller: {type: sine, mean: 20m/s, amplitude: 3m/s, omega: 0.5rad/s}}
  - {id: v1, position: 75m}
  - {id: v2, position: 50m}
  - {id: v3, position: 25m}
  - {id: v4, position: 0m}
