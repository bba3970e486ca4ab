# The main line with nobody to let in, which shows the best economy that the fuel model allows at this speed.
scenario: eco-ramp-uncontrolled
seeds: 1
set:
  duration: 200s
  demand.lanes.ramp.phases: [{duration: 200s, rate: 0veh/h}]
plot: [traffic.mpg]
