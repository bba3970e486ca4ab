# Sections 8.1 to 8.3 of Yi: two of four vehicles leave a lane that ends.
# The paper's vehicles are points, so each starts closer by the lengths ahead of it.
# The short zone is ours: it begins while the gaps are still too small.
scenario: lane-change
seeds: 1
set: {duration: 15s, defaults.length: 0m, record.period: 10ms}
vary:
  case:
    light:
      vehicles.v2.position: -21.8m
      vehicles.v3.position: -40.725m
      vehicles.v4.position: -50.235m
    obstacle:
      scenario: lane-change-obstacle
      vehicles.v2.position: -16.4m
      vehicles.v3.position: -31.826m
      vehicles.v4.position: -45.773m
    congested:
      scenario: lane-change-congested
      vehicles.v2.position: -7.4m
      vehicles.v3.position: -14.377m
      vehicles.v4.position: -36.132m
    short-zone:
      scenario: lane-change-short
      vehicles.v2.position: -7.4m
      vehicles.v3.position: -14.377m
      vehicles.v4.position: -36.132m
