# Sections 4.2 and 4.3 of Yi: one vehicle keeps to the centre line, uses its whole lane, or passes an obstacle.
# The paper's vehicles are points.
scenario: flexible-driving
seeds: 1
set: {defaults.length: 0m, record.period: 10ms, duration: 11s}
vary:
  driving:
    obedient: {defaults.controller: spatial-mpc}
    flexible: {}
    obstacle: {scenario: obstacle}
