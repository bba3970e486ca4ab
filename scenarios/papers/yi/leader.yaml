# Sections 4.1 and 4.4 of Yi: one vehicle on three bends, under one limit and with a lower one from 1104 m.
# The paper's vehicles are points. A row at every tick catches the offset's extreme.
scenario: curved-road
seeds: 1
set: {defaults.length: 0m, record.period: 10ms, duration: 126s}
vary:
  limit:
    constant: {road.speed_limits: [{speed: 15m/s}], duration: 108s}
    lowered: {}
