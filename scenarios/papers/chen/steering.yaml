# Section 4.3 of Chen 2021: the first ramp vehicle starts off-centre and askew, and steers along the ramp.
# In the paper it follows the platoon's leader. In the reference it keeps 20 m/s.
scenario: mlt-merge
seeds: 1
set: {vehicles.r1.offset: 0.4m, vehicles.r1.heading: -10deg}
vary:
  model:
    holonomic: {vehicles.r1.steering: elqr-holonomic}
    nonholonomic: {vehicles.r1.steering: elqr-nonholonomic}
  speed:
    platoon: {}
    steady: {vehicles.r1.controller: cruise}
plot: [vehicles.r1.max_lateral_error_m]
