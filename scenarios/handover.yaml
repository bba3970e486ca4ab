# A platoon passes three roadside units. Each vehicle is handed over twice, and keeps its predecessor.
# See handovers.csv, and try --loss 30% or --set handover.interruption=2s.
version: 1
name: handover
duration: 50s
platoon: {size: 6, speed: 25m/s, controller: ploeg}
rsus:
  - {id: west, type: sequencer, position: 0m, range: 300m}
  - {id: middle, type: sequencer, position: 500m, range: 300m}
  - {id: east, type: sequencer, position: 1000m, range: 300m}
handover: {hysteresis: 20m, interruption: 50ms}
backhaul: {delay: 5ms}
view:
  caption: "Dashed circles are the ranges of three roadside units: watch each car change to the next unit, and keep the arrow from the car ahead."
