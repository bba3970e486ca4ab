name: Chen 2021
citation: >-
  Tianyi Chen, A Novel Approach of Connected and Automated Vehicle Control and Stochastic Capacity Analysis Under On-ramp
  Merging Scenario, PhD dissertation, University of Wisconsin-Madison, 2021
tolerances: >-
  A printed number holds to half its last digit, an approximate one to 10%, and a border or a peak inside a grid to one
  step. The bounds for the paper's words are ours, set with the reference's results known. Soon means before the leader
  reaches the merge point at 29.5 s, small means at most a tenth of the offset at the start, and visible at least a
  hundredth of it. A capacity rises or falls by at least one vehicle an hour. The reference's tolerances are its own, for
  the claim's beacons where it has such, and add up in a difference.

experiments:
  merge: {lossy_seeds: 10}
  extreme: {lossy_seeds: 10}
  steering: {lossy_seeds: 3}

analyses:
  equal-short: {stability: mlt-linear, set: {tau: 0.5s}, vary: {leaders: "1..6:1", wv: "0..4:0.05"}}
  equal: {stability: mlt-linear, set: {tau: 1s}, vary: {leaders: "1..6:1", wv: "0..4:0.05"}}
  equal-long: {stability: mlt-linear, set: {tau: 1.5s}, vary: {leaders: "1..6:1", wv: "0..4:0.05"}}
  geometric-short: {stability: mlt-linear, set: {weights: geometric, tau: 0.5s}, vary: {leaders: "1..6:1", wv: "0..4:0.05"}}
  geometric: {stability: mlt-linear, set: {weights: geometric, tau: 1s}, vary: {leaders: "1..6:1", wv: "0..4:0.05"}}
  geometric-long: {stability: mlt-linear, set: {weights: geometric, tau: 1.5s}, vary: {leaders: "1..6:1", wv: "0..4:0.05"}}
  both-gains: {stability: mlt-linear, set: {leaders: 3}, vary: {we: "0.1..3:0.1", wv: "0..3.2:0.1"}}
  gains: {capacity: true, set: {threshold: 0.045}, vary: {we: "1.05..1.4:0.05", wv: "0.35..0.7:0.05"}}
  gains-no-spacing: {capacity: true, set: {threshold: 0.045, spacing: 0.1m}, vary: {we: "1.05..1.4:0.05", wv: "0.35..0.7:0.05"}}
  power: {capacity: true, set: {threshold: 0.045}, vary: {power: "500..3000:500", exponent: "0.5..3:0.5"}}
  power-no-spacing: {capacity: true, set: {threshold: 0.045, spacing: 0.1m}, vary: {power: "500..3000:500", exponent: "0.5..3:0.5"}}
  threshold: {capacity: true, vary: {threshold: "0.02..0.12:0.02", exponent: "0.5..3:0.5"}}
  threshold-no-spacing: {capacity: true, set: {spacing: 0.1m}, vary: {threshold: "0.02..0.12:0.02", exponent: "0.5..3:0.5"}}
  share: {capacity: true, set: {threshold: 0.045}, vary: {share: "10%..90%:5%"}}
  share-as-printed: {capacity: true, set: {threshold: 0.45}, vary: {share: "50%,75%"}}

figures:
  - id: 4-1
    shows: The gains at which the string is stable, by the number of leaders, the time gap and the weighting.
    analysis: equal
    note: >-
      The paper's values here are its inequalities 30 and 37, worked out. We compute roots and gains at each point. The
      borders are straight lines through the origin, so the last chart shows both gains, and the others are cuts at we =
      1.4.
    plots:
      - {title: "Equal weights, 0.5 s", analysis: equal-short, figure: On the open road}
      - {title: "Equal weights, 1 s", analysis: equal, figure: On the open road}
      - {title: "Equal weights, 1.5 s", analysis: equal-long, figure: On the open road}
      - {title: "Geometric weights, 0.5 s", analysis: geometric-short, figure: On the open road}
      - {title: "Geometric weights, 1 s", analysis: geometric, figure: On the open road}
      - {title: "Geometric weights, 1.5 s", analysis: geometric-long, figure: On the open road}
      - {title: "Three leaders, equal weights, 1 s", analysis: both-gains, figure: On the open road}
    claims:
      - id: one-leader
        what: Greatest string-stable wv with one leader and a time gap of 1 s
        unit: 1/s
        ours: {analysis: equal, cell: string_stable, where: {leaders: 1}, against: wv, take: last_crossing, level: 0.5}
        paper: {value: 0.7, within: 0.05}
      - id: six-leaders
        what: Greatest string-stable wv with six leaders, equal weights and 1 s
        unit: 1/s
        ours: {analysis: equal, cell: string_stable, where: {leaders: 6}, against: wv, take: last_crossing, level: 0.5}
        paper: {value: 2.45, within: 0.05}
      - id: longer-gap
        what: Greatest string-stable wv with six leaders, equal weights and 1.5 s
        unit: 1/s
        ours: {analysis: equal-long, cell: string_stable, where: {leaders: 6}, against: wv, take: last_crossing, level: 0.5}
        paper: {value: 3.675, within: 0.05}
      - id: geometric
        what: Greatest string-stable wv with six leaders, geometric weights and 1 s
        unit: 1/s
        ours: {analysis: geometric, cell: string_stable, where: {leaders: 6}, against: wv, take: last_crossing, level: 0.5}
        paper: {value: 1.378, within: 0.05}

  - id: table-4-1
    label: Table 4-1
    shows: The settings of the longitudinal experiments.
    not_run: It holds no result. Its settings are those of mlt-merge, whose tick is 10 ms where the paper's is 1 ms.

  - id: 4-2
    shows: Where the twelve vehicles start.
    not_run: It holds no result. The positions are those of mlt-merge.

  - id: 4-3
    shows: Twelve vehicles merge behind a swaying leader, with equal weights.
    experiment: merge
    note: >-
      The paper's vehicles know each other's states at once, and ours hear a beacon every 100 ms. We read the leader's
      frequency of 0.0005 as radians in each step of 1 ms.
    plots:
      - {title: Positions of all vehicles, column: position_m, at: equal}
      - {title: Speeds, column: speed_mps, at: equal}
      - {title: Accelerations, column: accel_mps2, at: equal}
      - {title: Positions of the main line's vehicles, column: position_m, lane: main, at: equal}
      - title: Spacing of r2 less its target, with wv = -0.3
        y_label: Size of the spacing error (m)
        column: position_m
        vehicles: [r2]
        relative_to: m5
        scale: -1
        plus: {speed_mps: -1, constant: -5}
        abs: true
        time: [7, 9]
        at: [negative-wv, negative-wv-10ms]
    claims:
      - id: sway
        what: Sway of the last vehicle's speed, with equal weights
        unit: m/s
        ours: {metric: vehicles.r5.speed_amplitude_mps, at: equal}
        paper: {max: 3, words: less than the leader's}
        reference: {value: 0.341, within: 0.015}
      - id: acceleration
        what: Range of the last vehicle's acceleration over the leader's, in the last 25 s
        ours:
          ratio:
            - {column: accel_mps2, vehicles: [r5], time: [55, 80], take: range, at: equal}
            - {column: accel_mps2, vehicles: [m1], time: [55, 80], take: range, at: equal}
        paper: {max: 1, words: damped}
      - id: settling
        what: Time until all spacings stay within 3 m, with equal weights
        unit: s
        ours: {metric: settling_time_s, at: equal}
        paper: {max: 29.5, words: soon}
        reference: {value: 10.29, within: 0.3}
      - id: collisions
        what: Collisions, with equal weights
        ours: {metric: collisions, at: equal}
        paper: {max: 0, words: safe}
        reference: {max: 0}
      - id: negative-wv-10ms
        what: Time to settle with wv = -0.3 and 10 ms beacons
        unit: s
        ours: {metric: settling_time_s, at: negative-wv-10ms}
        reference: {value: 8.16, within: 0.1}
      - id: negative-wv
        what: Time to settle with wv = -0.3 and 100 ms beacons
        unit: s
        ours: {metric: settling_time_s, at: negative-wv}
        reference: {value: 8.16, within: 0.3}
        reason: >-
          At 8 s one swing of r2's spacing grazes the band of 3 m: just outside with 10 ms beacons, and just inside with 100 ms.
          So a few centimetres move the settling time by 5 s, back to when the platoon first enters the band.

  - id: 4-4
    shows: The merge of twelve vehicles with geometric weights.
    experiment: merge
    plots:
      - {title: Positions of all vehicles, column: position_m, at: geometric}
      - {title: Speeds, column: speed_mps, at: geometric}
      - {title: Accelerations, column: accel_mps2, at: geometric}
      - {title: Positions of the main line's vehicles, column: position_m, lane: main, at: geometric}
    claims:
      - id: sway
        what: Sway of the last vehicle's speed, with geometric weights
        unit: m/s
        ours: {metric: vehicles.r5.speed_amplitude_mps, at: geometric}
        paper: {max: 3, words: less than the leader's}
        reference: {value: 0.401, within: 0.015}
      - id: settling
        what: Time until all spacings stay within 3 m, with geometric weights
        unit: s
        ours: {metric: settling_time_s, at: geometric}
        paper: {max: 29.5, words: soon}
        reference: {value: 5.21, within: 0.3}
      - id: collisions
        what: Collisions, with geometric weights
        ours: {metric: collisions, at: geometric}
        paper: {max: 0, words: safe}
        reference: {max: 0}

  - id: 4-5
    shows: The integral of each vehicle's squared speed, under both weightings.
    experiment: merge
    plots:
      - title: Integral of the squared speed
        y_label: Integral (m²/s)
        metric: vehicles.*.speed_squared_integral_m2ps
        vehicles: [m1, r1, m2, m3, m4, m5, r2, r3, r4, m6, m7, r5]
        at: [equal, geometric]
    claims:
      - id: equal
        what: Greatest change of the integral from one vehicle to the next, with equal weights
        unit: m²/s
        ours:
          metric: vehicles.*.speed_squared_integral_m2ps
          vehicles: [m1, r1, m2, m3, m4, m5, r2, r3, r4, m6, m7, r5]
          relative_to: previous
          across: max
          at: equal
        paper: {max: 0, words: falls along the string}
        reference: {max: 0}
      - id: geometric
        what: Greatest change of the integral from one vehicle to the next, with geometric weights
        unit: m²/s
        ours:
          metric: vehicles.*.speed_squared_integral_m2ps
          vehicles: [m1, r1, m2, m3, m4, m5, r2, r3, r4, m6, m7, r5]
          relative_to: previous
          across: max
          at: geometric
        paper: {max: 0, words: falls along the string}
        reference: {max: 0}

  - id: 4-6
    shows: Four vehicles start almost side by side, and their leader brakes while they sort themselves.
    experiment: extreme
    plots:
      - {title: Positions, column: position_m}
      - title: Spacing less its target
        y_label: Spacing error (m)
        column: position_m
        vehicles: [m1, r1, m2, r2]
        relative_to: previous
        scale: -1
        plus: {speed_mps: -1, constant: -5}
      - {title: Integral of the squared speed, y_label: Integral (m²/s), metric: vehicles.*.speed_squared_integral_m2ps, vehicles: [m1, r1, m2, r2]}
    claims:
      - id: settling
        what: Time until all spacings stay within 3 m
        unit: s
        ours: {metric: settling_time_s}
        paper: {value: 14.83, within: 0.005}
        reference: {value: 18.51, within: 0.3}
        reason: >-
          The last vehicle enters the band, leaves it on the other side, and only then comes back for good. The paper's time is
          close to that at which it leaves.
      - id: leaves-band
        what: When the last vehicle leaves that band again
        unit: s
        ours:
          column: position_m
          vehicles: [r2]
          relative_to: m2
          scale: -1
          plus: {speed_mps: -1, constant: -5}
          abs: true
          time: [14, 40]
          take: first_crossing
          level: 3
        reference: {value: 14.76, within: 0.3}
      - id: distance
        what: Distance that the last vehicle has driven when all have settled
        unit: m
        ours: {metric: settling_distance_m}
        paper: {value: 220, within: 10%}
        reference: {value: 299, within: 6, words: "to 0.3 s at 20 m/s"}
        reason: It settles later, and by then has driven more than the 250 m that the paper allows before the merge.
      - id: integral
        what: Greatest change of the squared speed's integral from one vehicle to the next
        unit: m²/s
        ours: {metric: vehicles.*.speed_squared_integral_m2ps, vehicles: [m1, r1, m2, r2], relative_to: previous, across: max}
        reference: {max: 0}

  - id: table-4-2
    label: Table 4-2
    shows: The settings of the steering experiments.
    not_run: It holds no result. Its settings are those of steering.yaml.

  - id: 4-7
    shows: A sketch of the curved ramp.
    not_run: It holds no result. Our ramp is an arc of the same radius, 1000 m, that meets the main line at a tangent.

  - id: 4-8
    shows: A ramp vehicle that commands its yaw rate steers back to the middle of its lane, and merges.
    experiment: steering
    note: >-
      The paper gives no weights for its regulator, so only the curves' shapes compare. Steering uses no message, and loss
      reaches it only through the speed.
    plots:
      - {title: Offset, column: offset_m, vehicles: [r1], at: holonomic/platoon}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, vehicles: [r1], at: holonomic/platoon}
    claims:
      - id: converges
        what: Time until the holonomic vehicle stays within 4 cm of the middle
        unit: s
        ours: {column: offset_m, vehicles: [r1], abs: true, take: last_crossing, level: 0.04, at: holonomic/platoon}
        paper: {max: 29.5, words: soon}
      - id: converges-steady
        what: Time until the holonomic vehicle stays within 5 cm, at a steady 20 m/s
        unit: s
        ours: {column: offset_m, vehicles: [r1], abs: true, take: last_crossing, level: 0.05, at: holonomic/steady}
        reference: {value: 2.94, within: 0.05}
      - id: overshoot
        what: Least offset of the holonomic vehicle at a steady 20 m/s
        unit: m
        ours: {column: offset_m, vehicles: [r1], take: min, at: holonomic/steady}
        reference: {value: -0.894, within: 0.002}
      - id: bump
        what: Greatest offset of the holonomic vehicle after the merge point
        unit: m
        ours: {column: offset_m, vehicles: [r1], abs: true, position: [600, 1e9], take: max, at: holonomic/platoon}
        paper: {min: 0.004, max: 0.04, words: a small bump}
        reference: {value: 0, within: 0.001}
        reason: >-
          The law feeds the road's curvature forward into the yaw rate, which cancels it exactly, whatever the weights. So
          the end of the curve cannot move the vehicle. The sign printed in equation 50b would instead hold it off centre
          along the whole ramp, which the paper does not report. A bump needs something that the paper does not state, such
          as a kink where the roads meet.
      - id: merge-time
        what: Time at which the vehicle passes the merge point
        unit: s
        ours: {metric: vehicles.r1.merge_time_s, at: holonomic/platoon}
        paper: {value: 32, within: 0.5}
        reference: {value: 30.78, within: 0.02}
        reason: It has 620 m to go at about 20 m/s. The paper reads the time from its bump, which would come later.

  - id: 4-9
    shows: Offset, heading and steering angle of a ramp vehicle that steers by its front wheels.
    experiment: steering
    note: >-
      The paper gives no wheelbase, so the angle under Paper is that for our 2.7 m. It describes the bump for Figure 4-8,
      and says only that this figure is similar.
    plots:
      - {title: Offset, column: offset_m, vehicles: [r1], at: nonholonomic/platoon}
      - {title: "Offset around the merge, under both models", column: offset_m, vehicles: [r1], time: [28, 38], at: "*/platoon"}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, vehicles: [r1], at: nonholonomic/platoon}
      - {title: Steering angle, y_label: Steering angle (rad), column: steering_rad, vehicles: [r1], at: nonholonomic/platoon}
    claims:
      - id: converges
        what: Time until the nonholonomic vehicle stays within 4 cm of the middle
        unit: s
        ours: {column: offset_m, vehicles: [r1], abs: true, take: last_crossing, level: 0.04, at: nonholonomic/platoon}
        paper: {max: 29.5, words: soon}
      - id: converges-steady
        what: Time until the nonholonomic vehicle stays within 5 cm, at a steady 20 m/s
        unit: s
        ours: {column: offset_m, vehicles: [r1], abs: true, take: last_crossing, level: 0.05, at: nonholonomic/steady}
        reference: {value: 2.87, within: 0.05}
      - id: overshoot
        what: Least offset of the nonholonomic vehicle at a steady 20 m/s
        unit: m
        ours: {column: offset_m, vehicles: [r1], take: min, at: nonholonomic/steady}
        reference: {value: -0.975, within: 0.002}
      - id: bump
        what: Greatest offset of the nonholonomic vehicle after the merge point, at a steady 20 m/s
        unit: m
        ours: {column: offset_m, vehicles: [r1], abs: true, position: [600, 1e9], take: max, at: nonholonomic/steady}
        paper: {min: 0.004, max: 0.04, words: a small bump}
        reference: {value: 0.027, within: 0.001}
      - id: angle-on-ramp
        what: Steering angle on the ramp at 30 s
        unit: mrad
        ours: {column: steering_rad, vehicles: [r1], scale: 1000, take: value, x: 30, at: nonholonomic/platoon}
        paper: {value: -2.7, within: 10%, words: "the road's angle, which is the wheelbase over the radius"}
        reference: {value: -2.7, within: 0.2}
      - id: angle-after-merge
        what: Greatest steering angle from 40 s on
        unit: mrad
        ours: {column: steering_rad, vehicles: [r1], scale: 1000, abs: true, time: [40, 80], take: max, at: nonholonomic/platoon}
        paper: {max: 0.27, words: "straight ahead, to a tenth of the ramp's angle"}
        reference: {value: 0, within: 0.2}

  - id: table-6-1
    label: Table 6-1
    shows: The settings of the capacity model.
    not_run: >-
      It holds no result. Its settings are the defaults of v2x capacity. We read its threshold of 0.45 as 0.045, which lies in
      the range of Figure 6-3, and Figure 6-4 shows both.

  - id: 6-1
    shows: The capacity of the merge and its spread, against the two gains.
    analysis: gains
    note: >-
      Figures 6-1 and 6-2 use a threshold of 0.045, where Table 6-1 prints 0.45. The paper's capacity for car following adds
      the spacing at rest to the time gap. For the merge it does not say, and Table 6-1 has no such spacing. We and the
      reference take the 5 m of Table 4-1. Leaving it out (0.1 m, the least that the model takes) is a second reading, which
      we tried after the first had missed. It comes within 10% of the paper's peaks in Figures 6-1 to 6-3, but its vehicles
      have no length.
    plots:
      - {title: Capacity with 5 m at rest, analysis: gains, figure: Merging}
      - {title: Spread with 5 m at rest, analysis: gains, figure: Spread in merging}
      - {title: Capacity with no spacing at rest, analysis: gains-no-spacing, figure: Merging}
      - {title: Spread with no spacing at rest, analysis: gains-no-spacing, figure: Spread in merging}
    claims:
      - id: peak
        what: Greatest capacity over the gains, with 5 m at rest
        unit: veh/h
        ours: {analysis: gains, cell: merging_vph, take: max}
        paper: {value: 8000, within: 10%}
        reference: {value: 5758, within: 15}
        reason: >-
          With 5 m at rest even the least time gap carries only 3600 / (0.3 + 5/27) = 7420 vehicles an hour. The paper seems to
          leave that spacing out.
      - id: peak-no-spacing
        what: Greatest capacity over the gains, with no spacing at rest, by a second reading
        unit: veh/h
        ours: {analysis: gains-no-spacing, cell: merging_vph, take: max}
        paper: {value: 8000, within: 10%}
      - id: best-we
        what: The we of the greatest capacity
        unit: 1/s²
        ours: {analysis: gains, cell: merging_vph, against: we, take: x_of_max}
        paper: {value: 1.4, within: 0, words: the greatest tried}
      - id: best-wv
        what: The wv of the greatest capacity
        unit: 1/s
        ours: {analysis: gains, cell: merging_vph, against: wv, take: x_of_max}
        paper: {value: 0.35, within: 0, words: the least tried}
      - id: spread
        what: The we of the greatest spread, with 5 m at rest
        unit: 1/s²
        ours: {analysis: gains, cell: merging_sd_vph, against: we, take: x_of_max}
        paper: {value: 1.4, within: 0, words: as for the capacity}
        reason: >-
          Towards the best gains, vehicles with several leaders reach the least time gap of 0.3 s while the others still gain.
          So their flows draw together again.
      - id: spread-no-spacing
        what: The we of the greatest spread, with no spacing at rest, by a second reading
        unit: 1/s²
        ours: {analysis: gains-no-spacing, cell: merging_sd_vph, against: we, take: x_of_max}
        paper: {value: 1.4, within: 0, words: as for the capacity}
        reason: >-
          Towards the best gains, vehicles with several leaders reach the least time gap of 0.3 s while the others still gain.
          So their flows draw together again.

  - id: 6-2
    shows: The capacity of the merge and its spread, against the transmit power and the path-loss exponent.
    analysis: power
    note: The two readings of the spacing at rest are those of Figure 6-1.
    plots:
      - {title: Capacity with 5 m at rest, analysis: power, figure: Merging}
      - {title: Spread with 5 m at rest, analysis: power, figure: Spread in merging}
    claims:
      - id: peak
        what: Greatest capacity over power and exponent, with 5 m at rest
        unit: veh/h
        ours: {analysis: power, cell: merging_vph, take: max}
        paper: {value: 5000, within: 10%}
        reference: {value: 4160, within: 15}
        reason: Every link works there, so no radio gives more with 5 m at rest. The paper seems to leave that spacing out.
      - id: peak-no-spacing
        what: Greatest capacity over power and exponent, with no spacing at rest, by a second reading
        unit: veh/h
        ours: {analysis: power-no-spacing, cell: merging_vph, take: max}
        paper: {value: 5000, within: 10%}
      - id: exponent
        what: Capacity at an exponent of 3 over that at 0.5
        ours:
          ratio:
            - {analysis: power, cell: merging_vph, where: {power: 1000, exponent: 3}}
            - {analysis: power, cell: merging_vph, where: {power: 1000, exponent: 0.5}}
        paper: {max: 1, words: falls}
      - id: power
        what: Range of the capacity over the powers, as a share of that over the exponents
        ours:
          ratio:
            - {analysis: power, cell: merging_vph, where: {exponent: 2}, take: range}
            - {analysis: power, cell: merging_vph, where: {power: 1000}, take: range}
        paper: {max: 1, words: the exponent matters more}
      - id: more-power
        what: Capacity at a power of 3000 less that at 500
        unit: veh/h
        ours:
          difference:
            - {analysis: power, cell: merging_vph, where: {power: 3000, exponent: 2}}
            - {analysis: power, cell: merging_vph, where: {power: 500, exponent: 2}}
        paper: {min: 1, words: rises a little}
        reason: >-
          At the default exponent of 2, interference outweighs the noise and grows with the power as the signal does. The
          paper gives the same cause for a weak effect. At an exponent of 3, where noise counts, the capacity does rise.
      - id: spread
        what: Spread at an exponent of 3 over that at 0.5
        ours:
          ratio:
            - {analysis: power, cell: merging_sd_vph, where: {power: 1000, exponent: 3}}
            - {analysis: power, cell: merging_sd_vph, where: {power: 1000, exponent: 0.5}}
        paper: {max: 1, words: as for the capacity}

  - id: 6-3
    shows: The capacity of the merge and its spread, against the threshold and the path-loss exponent.
    analysis: threshold
    note: The two readings of the spacing at rest are those of Figure 6-1.
    plots:
      - {title: Capacity with 5 m at rest, analysis: threshold, figure: Merging}
      - {title: Spread with 5 m at rest, analysis: threshold, figure: Spread in merging}
    claims:
      - id: peak
        what: Greatest capacity over threshold and exponent, with 5 m at rest
        unit: veh/h
        ours: {analysis: threshold, cell: merging_vph, take: max}
        paper: {value: 5000, within: 10%}
        reference: {value: 4160, within: 15}
        reason: Every link works there, so no radio gives more with 5 m at rest. The paper seems to leave that spacing out.
      - id: peak-no-spacing
        what: Greatest capacity over threshold and exponent, with no spacing at rest, by a second reading
        unit: veh/h
        ours: {analysis: threshold-no-spacing, cell: merging_vph, take: max}
        paper: {value: 5000, within: 10%}
      - id: threshold
        what: Capacity at a threshold of 0.12 less that at 0.02
        unit: veh/h
        ours:
          difference:
            - {analysis: threshold, cell: merging_vph, where: {threshold: 0.12, exponent: 2}}
            - {analysis: threshold, cell: merging_vph, where: {threshold: 0.02, exponent: 2}}
        paper: {max: -1, words: falls}
        reference: {value: -369, within: 30}

  - id: 6-4
    shows: The capacity of the merge and its spread, against the main line's share of the vehicles.
    analysis: share
    plots:
      - {title: Capacity at a threshold of 0.045, analysis: share, cell: merging_vph, against: share, x_label: Main line's share, y_label: Capacity (veh/h)}
      - {title: Spread at a threshold of 0.045, analysis: share, cell: merging_sd_vph, against: share, x_label: Main line's share, y_label: Deviation (veh/h)}
    claims:
      - id: best-share
        what: The main line's share at the greatest capacity
        ours: {analysis: share, cell: merging_vph, against: share, take: x_of_max}
        paper: {value: 0.5, within: 0.05}
      - id: widest-share
        what: The main line's share at the greatest spread
        ours: {analysis: share, cell: merging_sd_vph, against: share, take: x_of_max}
        paper: {value: 0.5, within: 0.05}
      - id: gain
        what: Capacity at equal shares less that at 75%, with a threshold of 0.045, by a second reading
        unit: veh/h
        ours:
          difference:
            - {analysis: share, cell: merging_vph, where: {share: 0.5}}
            - {analysis: share, cell: merging_vph, where: {share: 0.75}}
        paper: {min: 1, words: a peak}
        reference: {value: 260, within: 30}
      - id: gain-as-printed
        what: Capacity at equal shares less that at 75%, with the printed threshold of 0.45
        unit: veh/h
        ours:
          difference:
            - {analysis: share-as-printed, cell: merging_vph, where: {share: 0.5}}
            - {analysis: share-as-printed, cell: merging_vph, where: {share: 0.75}}
        paper: {min: 1, words: a peak}
        reference: {value: 0, within: 30}
        reason: >-
          At 0.45 a vehicle hears only the nearest one ahead, so the order of the lanes plays no part. The threshold is probably
          a misprint for 0.045.
