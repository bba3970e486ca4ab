# Section 6.1 of Yi: three vehicles follow a leader through a slow zone.
# The paper's vehicles are points, so each starts closer by the lengths ahead of it.
scenario: curved-platoon
seeds: 1
set:
  duration: 66s
  defaults.length: 0m
  vehicles.v2.position: -10.574m
  vehicles.v3.position: -23.267m
  vehicles.v4.position: -36.347m
