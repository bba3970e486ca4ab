# Three vehicles for a first run in containers. follow.sh can control v3.
duration: 5s
network: {loss: 30%, delay: 120ms}
defaults: {speed: 20, controller: mlt-linear}
vehicles:
  - {id: v1, position: 60, controller: sine}
  - {id: v2, position: 30}
  - {id: v3, position: 0}
