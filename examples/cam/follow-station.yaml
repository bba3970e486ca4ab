# A platoon that follows whichever outside station turns up ahead of it, such as braking_car.py.
version: 1
name: follow-station
duration: 20s
origin: {latitude: 48.2, longitude: 11.6, heading: 30}
defaults: {speed: 20m/s, lag: 300ms, controller: {type: ploeg, time_gap: 1s}}
platoon:
  size: 4
  leader: {controller: {type: ploeg, time_gap: 1s}}    # a leader would otherwise cruise on, whatever is ahead
vehicles:
  - {id: outsider, controller: station}
