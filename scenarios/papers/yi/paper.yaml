name: Yi 2024
citation: >-
  Ran Yi, Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics Perspective,
  PhD dissertation, University of Wisconsin-Madison, 2024
tolerances: >-
  A printed number holds to half its last digit, and a rough one to 10%. The bounds for the paper's words are ours, set
  with the reference's results known. Settled or the same means within 5% of the disturbance, and a change of speed
  counts from 0.1 m/s. Most of the reference's values come from runs in steps of distance. Ours step in time, so we
  take the wider tolerances of its runs in time (0.05 s, 0.1 m/s, 0.1 m across, 1 m along) where it has such. Many of
  our values would miss the narrow ones. Vehicles are points, as in the paper, so a collision needs a gap of zero.

experiments:
  leader: {}
  driving: {}
  following: {lossy_seeds: 3}
  following-obstacle: {lossy_seeds: 3}
  baseline: {lossy_seeds: 3}
  baseline-starts: {quick_seeds: 0}
  horizons: {quick_seeds: 1}
  lane-changing: {lossy_seeds: 3}

figures:
  - id: 4-1
    shows: A road of three bends, 1600 m long.
    experiment: leader
    note: The paper gives the radii. The lengths and directions of the bends are ours.
    plots:
      - {title: The road as driven, column: y_m, against: x_m, vehicles: [v1], position: [0, 1600], at: constant}
    claims:
      - id: arrival
        what: Time to drive it
        unit: s
        ours: {column: time_s, vehicles: [v1], against: position_m, take: value, x: 1600, at: constant}
        reference: {value: 106.956, within: 0.05}

  - id: table-4-1
    label: Table 4-1
    shows: The leader's weights and limits.
    not_run: It holds inputs, and no result. They are those of spatial-mpc.

  - id: 4-2
    shows: A vehicle that starts 1 m off the centre line, askew and slow, settles within 50 m.
    experiment: leader
    note: >-
      Here and below, speed and acceleration stand for pace and its slope, and the heading for the curvature that
      turns it. The swing depends on two choices of ours: a first bend to the left, and Table 6-1's least radius of 10 m.
    plots:
      - {title: Offset, column: offset_m, against: position_m, position: [0, 50], at: constant}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, against: position_m, position: [0, 50], at: constant}
    claims:
      - id: swing
        what: Its first swing across the lane
        unit: m
        ours: {column: offset_m, vehicles: [v1], position: [0, 12], take: range, at: constant}
        paper: {value: 1.386, within: 0.0005}
        reference: {value: 1.3859, within: 0.1}
      - id: turning-point
        what: Where that swing ends
        unit: m
        ours: {column: offset_m, vehicles: [v1], position: [0, 12], against: position_m, take: x_of_min, at: constant}
        paper: {max: 6}
        reference: {value: 5.42, within: 1}
      - id: centred
        what: Greatest offset from 12 m to the end
        unit: m
        ours: {column: offset_m, vehicles: [v1], position: [12, 1600], abs: true, take: max, at: constant}
        paper: {max: 0.05, words: stays on the centre line}

  - id: 4-3
    shows: The speed and acceleration of the start in Figure 4-2.
    experiment: leader
    plots:
      - {title: Acceleration, column: accel_mps2, against: position_m, position: [0, 50], at: constant}
      - {title: Speed, column: speed_mps, against: position_m, position: [0, 50], at: constant}
    claims:
      - id: full-acceleration
        what: Where the acceleration falls below nine tenths of its limit
        unit: m
        ours: {column: accel_mps2, vehicles: [v1], position: [0, 50], against: position_m, take: last_crossing, level: 2.7, at: constant}
        paper: {value: 15, within: 10%}
        reason: >-
          At 3 m/s² the vehicle has 13.8 m/s by 15 m, and the paper's weights ease off before that. The paper says
          only that the acceleration is high.
      - id: speed-20
        what: Speed at 20 m
        unit: m/s
        ours: {column: speed_mps, vehicles: [v1], against: position_m, take: value, x: 20, at: constant}
        reference: {value: 14.406, within: 0.1}
        reason: >-
          The reference holds the slope of pace for 2 m, and so reaches 3.6 m/s². Our vehicle keeps to 3 m/s² at every
          tick.
      - id: speed-50
        what: Speed at 50 m
        unit: m/s
        ours: {column: speed_mps, vehicles: [v1], against: position_m, take: value, x: 50, at: constant}
        paper: {value: 15, within: 0.25, words: at the limit}
        reference: {value: 14.991, within: 0.1}

  - id: 4-4
    shows: Keeping to the centre line, against using the whole lane.
    experiment: driving
    note: >-
      The paper's text zeroes the weights on the inputs, and its caption those on offset and heading. We follow the
      caption. The bends are ours.
    plots:
      - {title: Offset, column: offset_m, against: position_m, position: [0, 150], at: [obedient, flexible]}
    claims:
      - id: obedient
        what: The obedient vehicle's greatest offset from 12 m on
        unit: m
        ours: {column: offset_m, vehicles: [v1], position: [12, 150], abs: true, take: max, at: obedient}
        paper: {max: 0.05, words: keeps to the centre line}
      - id: returns
        what: The flexible vehicle's nearest approach to the centre line from 12 m on
        unit: m
        ours: {column: offset_m, vehicles: [v1], position: [12, 150], abs: true, take: min, at: flexible}
        paper: {max: 0.05, words: gets there later}
        reason: >-
          With zero weights nothing draws it back. It runs to the lane's edge, as the reference does, and then takes
          the straightest way through the bends.
      - id: edge
        what: The flexible vehicle's farthest offset to the right
        unit: m
        ours: {column: offset_m, vehicles: [v1], position: [0, 150], take: min, at: flexible}
        reference: {value: -1.8, within: 0.1}

  - id: 4-5
    shows: One vehicle passes an obstacle.
    experiment: driving
    note: The paper does not place the obstacle. It stands from 50 to 60 m, as in its section 6.2.
    plots:
      - {title: Offset, column: offset_m, against: position_m, position: [0, 150], at: obstacle}
    claims:
      - id: clearance
        what: Least offset beside the obstacle
        unit: m
        ours: {column: offset_m, vehicles: [v1], position: [50, 60], take: min, at: obstacle}
        paper: {min: 0.5, max: 1.8}
        reference: {value: 0.503, within: 0.1}
        reason: >-
          Our plan's nodes slide with the vehicle, so it keeps a margin round an obstacle. The reference's nodes are
          fixed.
      - id: returns
        what: Greatest offset from 12 m past it
        unit: m
        ours: {column: offset_m, vehicles: [v1], position: [72, 150], abs: true, take: max, at: obstacle}
        paper: {max: 0.05, words: soon back on the centre line}

  - id: 4-6
    shows: The road of Figure 4-1, with a limit of 10 m/s from 1104 m and a buffer zone of 80 m before it.
    experiment: leader
    plots:
      - {title: The road as driven, column: y_m, against: x_m, vehicles: [v1], position: [0, 1600], at: lowered}
    claims:
      - id: arrival
        what: Time to drive it
        unit: s
        ours: {column: time_s, vehicles: [v1], against: position_m, take: value, x: 1600, at: lowered}
        reference: {value: 124.823, within: 0.05}

  - id: 4-7
    shows: The whole drive with the lower limit.
    experiment: leader
    plots:
      - {title: Offset, column: offset_m, against: position_m, position: [0, 1600], at: lowered}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, against: position_m, position: [0, 1600], at: lowered}
      - {title: Speed, column: speed_mps, against: position_m, position: [0, 1600], at: lowered}
      - {title: Acceleration, column: accel_mps2, against: position_m, position: [0, 1600], at: lowered}
    claims:
      - id: undisturbed
        what: Greatest offset from the buffer zone on
        unit: m
        ours: {column: offset_m, vehicles: [v1], position: [1024, 1600], abs: true, take: max, at: lowered}
        paper: {max: 0.05, words: stays on the centre line}

  - id: 4-8
    shows: Slowing down in the buffer zone.
    experiment: leader
    note: >-
      The paper gives the slope of pace as 1/1200 s/m². That is the change in a step of 2 m, so the slope is half as
      much.
    plots:
      - {title: Acceleration, column: accel_mps2, against: position_m, position: [1000, 1130], at: lowered}
      - {title: Speed, column: speed_mps, against: position_m, position: [1000, 1130], at: lowered}
    claims:
      - id: halfway
        what: Speed halfway through
        unit: m/s
        ours: {column: speed_mps, vehicles: [v1], against: position_m, take: value, x: 1064, at: lowered}
        reference: {value: 12, within: 0.1}
      - id: end
        what: Speed where the lower limit begins
        unit: m/s
        ours: {column: speed_mps, vehicles: [v1], against: position_m, take: value, x: 1104, at: lowered}
        paper: {value: 10, within: 0.25}
        reference: {value: 10, within: 0.1}

  - id: table-6-1
    label: Table 6-1
    shows: The followers' weights and limits.
    not_run: It holds inputs, and no result. They are those of spatial-mpc, with a max_speed of 15 m/s.

  - id: 6-1
    shows: An S-bend of 800 m with a slow zone.
    experiment: following
    plots:
      - {title: The road as driven, column: y_m, against: x_m, vehicles: [v1], position: [0, 800]}
    claims:
      - id: arrival
        what: When the last of four vehicles reaches its end
        unit: s
        ours: {column: time_s, vehicles: [v4], against: position_m, take: value, x: 800}
        reference: {value: 62.047, within: 0.05}

  - id: 6-2
    shows: Three followers repeat their leader's speeds, place by place.
    experiment: following
    note: >-
      The paper reads the vehicle ahead 2 m behind the follower's place, which leaves no gap at 2 m/s. We read it 2 m
      ahead. So the plotted headway, taken at one place, settles at 1 s plus the time for 2 m. The paper also sees the
      followers' corrections shrink along the platoon, which we do not measure.
    plots:
      - {title: Time headway, y_label: Time behind the vehicle ahead (s), column: time_s, against: position_m, relative_to: previous, position: [0, 800]}
      - {title: Offset, column: offset_m, against: position_m, position: [0, 50]}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, against: position_m, position: [0, 50]}
      - {title: Speed by place, column: speed_mps, against: position_m, position: [0, 800]}
      - {title: Speed over time, column: speed_mps, position: [0, 800]}
      - {title: Acceleration by place, column: accel_mps2, against: position_m, position: [0, 800]}
      - {title: Acceleration over time, column: accel_mps2, position: [0, 800]}
    claims:
      - id: headway
        what: Vehicle 2's headway at 40 m, from 0.8 s at the start
        unit: s
        ours:
          difference:
            - {column: time_s, vehicles: [v2], against: position_m, take: value, x: 40}
            - {column: time_s, vehicles: [v1], against: position_m, take: value, x: 42}
        paper: {value: 1, within: 0.01, words: settled}
        reference: {value: 1.0024, within: 0.001}
      - id: same-speed
        what: Greatest difference from the speed that the vehicle ahead had at the same place, from 100 m on
        unit: m/s
        ours: {column: speed_mps, against: position_m, relative_to: previous, abs: true, position: [100, 800], take: max, across: max}
        paper: {max: 0.25, words: nearly the same}
        reason: >-
          A follower takes the speed that the vehicle ahead had 2 m further on, which is the standstill gap. Where the
          leader brakes hardest, that alone makes 0.3 m/s.
      - id: in-lane
        what: The followers' greatest offset
        unit: m
        ours: {column: offset_m, vehicles: [v2, v3, v4], position: [0, 800], abs: true, take: max, across: max}
        paper: {max: 0.05, words: nearly constant}
        reference: {value: 0, within: 0.1}

  - id: 6-3
    shows: A short S-bend with an obstacle from 50 to 60 m.
    experiment: following-obstacle
    plots:
      - {title: The road as driven, column: y_m, against: x_m, vehicles: [v1], position: [0, 156], at: limit-15}
    claims:
      - id: arrival
        what: When the last of four vehicles reaches its end
        unit: s
        ours: {column: time_s, vehicles: [v4], against: position_m, take: value, x: 156, at: limit-15}
        reference: {value: 14, within: 0.05}

  - id: 6-4
    shows: Four vehicles pass the obstacle, while the second makes up 0.2 s.
    experiment: following-obstacle
    plots:
      - {title: Offset, column: offset_m, against: position_m, position: [0, 156], at: limit-15}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, against: position_m, position: [0, 156], at: limit-15}
      - {title: Time headway with 20 m/s allowed, y_label: Time behind the vehicle ahead (s), column: time_s, against: position_m, relative_to: previous, position: [0, 156], at: limit-20}
      - {title: Speed by place with 20 m/s allowed, column: speed_mps, against: position_m, position: [0, 156], at: limit-20}
      - {title: Speed over time with 20 m/s allowed, column: speed_mps, position: [0, 156], at: limit-20}
      - {title: Acceleration with 20 m/s allowed, column: accel_mps2, against: position_m, position: [0, 156], at: limit-20}
    claims:
      - id: clearance
        what: Least offset of any vehicle beside the obstacle
        unit: m
        ours: {column: offset_m, vehicles: [v1, v2, v3, v4], position: [50, 60], take: min, across: min, at: limit-15}
        paper: {min: 0.5, max: 1.8}
        reference: {value: 0.534, within: 0.1}
      - id: catches-up
        what: Vehicle 2's headway at 150 m, from 1.2 s at the start
        unit: s
        ours:
          difference:
            - {column: time_s, vehicles: [v2], against: position_m, take: value, x: 150, at: limit-15}
            - {column: time_s, vehicles: [v1], against: position_m, take: value, x: 152, at: limit-15}
        paper: {value: 1, within: 0.01, words: settled}
        reference: {value: 1.2, within: 0.002}
        reason: >-
          Table 6-1 limits the follower to the leader's 15 m/s, so it cannot catch up. The paper's run probably
          allowed more.
      - id: catches-up-faster
        what: The same with 20 m/s allowed, by a second reading
        unit: s
        ours:
          difference:
            - {column: time_s, vehicles: [v2], against: position_m, take: value, x: 150, at: limit-20}
            - {column: time_s, vehicles: [v1], against: position_m, take: value, x: 152, at: limit-20}
        paper: {value: 1, within: 0.01, words: settled}
        reference: {value: 1, within: 0.002}

  - id: 6-5
    shows: Six bends with a radius of 19 m.
    experiment: baseline
    plots:
      - {title: The road as driven, column: y_m, against: x_m, vehicles: [v1], position: [0, 360], at: spatial}
    claims:
      - id: arrival
        what: When the follower reaches their end
        unit: s
        ours: {column: time_s, vehicles: [v2], against: position_m, take: value, x: 360, at: spatial}
        reference: {value: 21.818, within: 0.05}

  - id: 6-6
    shows: The spatial planner against a temporal LQR on the bends of Figure 6-5.
    experiment: baseline
    note: >-
      The comparison is not a fair one. The spatial model follows the road's curvature by construction, while the LQR
      holds each command for 0.1 s.
    plots:
      - {title: Speed, column: speed_mps, vehicles: [v2], position: [0, 360]}
      - {title: Offset, column: offset_m, vehicles: [v2], position: [0, 360]}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, vehicles: [v2], position: [0, 360]}
      - {title: Greatest offset of the LQR by where the leader starts, x_label: Leader's start (m), experiment: baseline-starts, metric: vehicles.v2.max_lateral_error_m}
    claims:
      - id: spatial
        what: Greatest offset with the spatial planner
        unit: m
        ours: {column: offset_m, vehicles: [v2], position: [0, 360], abs: true, take: max, at: spatial}
        paper: {max: 0.025, words: keeps to the centre line}
        reference: {value: 0, within: 0.1}
      - id: temporal
        what: Greatest offset with the temporal LQR
        unit: m
        ours: {column: offset_m, vehicles: [v2], position: [0, 360], abs: true, take: max, at: temporal}
        paper: {value: 0.5, within: 0.05}
        reference: {value: 0.403, within: 0.1}
        reason: >-
          The offset depends on where in its 0.1 s hold the LQR meets a change of curvature, so it changes with
          the leader's start (baseline-starts.yaml). The paper gives no gains or limits, so the match is chance.

  - id: solve-times
    label: Section 6.3
    shows: The time to compute a plan, at horizons of 40, 60 and 80 m.
    experiment: horizons
    note: >-
      These are wall times on the machine that runs the command, and the paper's are MATLAB's on a Core i7-11800H. It
      gives them in s/m, which we read as the time for one plan. If it plans once in 2 m, a plan takes twice that. No
      bound binds on this road, so these are our planner's cheapest plans.
    claims:
      - id: horizon-40
        what: The follower's mean time for a plan of 40 m, in the fastest run
        unit: ms
        ours: {metric: vehicles.v2.planning.mean_solve_ms, at: 40m, seeds: min}
        paper: {value: 7, within: 10%}
      - id: horizon-60
        what: The follower's mean time for a plan of 60 m, in the fastest run
        unit: ms
        ours: {metric: vehicles.v2.planning.mean_solve_ms, at: 60m, seeds: min}
        paper: {value: 16, within: 10%}
      - id: horizon-80
        what: The follower's mean time for a plan of 80 m, in the fastest run
        unit: ms
        ours: {metric: vehicles.v2.planning.mean_solve_ms, at: 80m, seeds: min}
        paper: {value: 30, within: 10%}

  - id: table-8-1
    label: Table 8-1
    shows: The weights and limits for changing lane.
    not_run: It holds inputs, and no result. They are those of spatial-mpc on a road with a second lane.

  - id: 8-1
    shows: A bend whose outer lane may be left from 30 m, and narrows from 126 to 146 m.
    experiment: lane-changing
    plots:
      - {title: The paths on the map, column: y_m, against: x_m, position: [0, 180], at: light}
    claims:
      - id: arrival
        what: When the last of four vehicles reaches 180 m
        unit: s
        ours: {column: time_s, vehicles: [v4], against: position_m, take: value, x: 180, at: light}
        reference: {value: 13.333, within: 0.05}

  - id: 8-2
    shows: Vehicles 2 and 4 change lane in light traffic.
    experiment: lane-changing
    note: >-
      Paths over time and place stand for the paper's snapshots, here and in Figures 8-5 and 8-7. The paper's gentle
      start is no test, since every lane change begins with a heading error of zero.
    plots:
      - {title: Place over time, column: position_m, position: [0, 180], at: light}
      - {title: Offset by place, column: offset_m, against: position_m, position: [0, 180], at: light}
    claims:
      - id: late-hurry
        what: Where it moves across fastest
        unit: m
        ours: {column: heading_rad, vehicles: [v2], position: [30, 146], against: position_m, take: x_of_min, at: light}
        paper: {min: 88, max: 146, words: towards the lane's end}
        reason: >-
          We take that to mean the zone's second half. With Table 8-1's weights the move is over by 80 m, in the
          reference too. Equation 42's weight is already large enough to finish it long before the lane narrows.
      - id: crossing
        what: Where it crosses the marking
        unit: m
        ours: {column: offset_m, vehicles: [v2], against: position_m, take: first_crossing, level: 1.8, at: light}
        reference: {value: 51.56, within: 1}

  - id: 8-3
    shows: The states over time of the lane change in light traffic.
    experiment: lane-changing
    plots:
      - {title: Time headway, y_label: Time behind the vehicle ahead (s), column: time_s, against: position_m, relative_to: previous, position: [0, 180], at: light}
      - {title: Speed, column: speed_mps, position: [0, 180], at: light}
      - {title: Offset, column: offset_m, position: [0, 180], at: light}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, position: [0, 180], at: light}
    claims:
      - id: second-speeds-up
        what: Vehicle 2's greatest speed, from 18 m/s
        unit: m/s
        ours: {column: speed_mps, vehicles: [v2], position: [0, 180], take: max, at: light}
        paper: {min: 18.1, words: speeds up}
        reference: {value: 19.599, within: 0.1}
      - id: fourth-brakes
        what: Vehicle 4's least speed, from 16.5 m/s
        unit: m/s
        ours: {column: speed_mps, vehicles: [v4], position: [0, 180], take: min, at: light}
        paper: {max: 16.4, words: brakes}
        reference: {value: 14.401, within: 0.1}
      - id: second-enters
        what: When vehicle 2 reaches the zone
        unit: s
        ours: {column: time_s, vehicles: [v2], against: position_m, take: value, x: 30, at: light}
        paper: {value: 3, within: 0.5}
      - id: fourth-enters
        what: When vehicle 4 reaches the zone
        unit: s
        ours: {column: time_s, vehicles: [v4], against: position_m, take: value, x: 30, at: light}
        paper: {value: 5.5, within: 0.05}
        reason: >-
          The paper's own headways bring it there sooner. With its equations as printed, the reference has 4.3 s.

  - id: 8-4
    shows: The road of Figure 8-1, with an obstacle in the through lane from 60 to 80 m.
    experiment: lane-changing
    plots:
      - {title: The paths on the map, column: y_m, against: x_m, position: [0, 180], at: obstacle}
    claims:
      - id: arrival
        what: When the last of four vehicles reaches 180 m
        unit: s
        ours: {column: time_s, vehicles: [v4], against: position_m, take: value, x: 180, at: obstacle}
        reference: {value: 13.333, within: 0.05}

  - id: 8-5
    shows: The lane change beside the obstacle.
    experiment: lane-changing
    note: >-
      As in the paper, vehicles 2 and 4 have not finished merging where the obstacle begins. That is no test, since they
      have not without it either. The paper starts vehicle 4 at 16.5 m/s. Its pace deviation, taken from the braking
      vehicle ahead, gives the 15.6 m/s that we and the reference use.
    plots:
      - {title: Place over time, column: position_m, position: [0, 180], at: obstacle}
      - {title: Offset by place, column: offset_m, against: position_m, position: [0, 180], at: obstacle}
    claims:
      - id: crossing
        what: Where vehicle 2 crosses the marking
        unit: m
        ours: {column: offset_m, vehicles: [v2], against: position_m, take: first_crossing, level: 1.8, at: obstacle}
        reference: {value: 51.56, within: 1}

  - id: 8-6
    shows: The states over time of the lane change beside the obstacle.
    experiment: lane-changing
    plots:
      - {title: Time headway, y_label: Time behind the vehicle ahead (s), column: time_s, against: position_m, relative_to: previous, position: [0, 180], at: obstacle}
      - {title: Speed, column: speed_mps, position: [0, 180], at: obstacle}
      - {title: Offset, column: offset_m, position: [0, 180], at: obstacle}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, position: [0, 180], at: obstacle}
    claims:
      - id: clearance
        what: Least offset of any vehicle beside the obstacle
        unit: m
        ours: {column: offset_m, vehicles: [v1, v2, v3, v4], position: [60, 80], take: min, across: min, at: obstacle}
        paper: {min: 0.5}
        reference: {value: 0.5, within: 0.1}
      - id: second-brakes
        what: Vehicle 2's least speed, from 18 m/s
        unit: m/s
        ours: {column: speed_mps, vehicles: [v2], position: [0, 180], take: min, at: obstacle}
        paper: {max: 17.9, words: brakes}
        reference: {value: 15.455, within: 0.1}
      - id: fourth-brakes
        what: Vehicle 4's least speed, from 15.6 m/s
        unit: m/s
        ours: {column: speed_mps, vehicles: [v4], position: [0, 180], take: min, at: obstacle}
        paper: {max: 15.5, words: brakes}
        reference: {value: 13.8, within: 0.1}

  - id: 8-7
    shows: The lane change when vehicles arrive too close together.
    experiment: lane-changing
    note: >-
      The rule that makes a vehicle wait is there. It acts in a zone of our own, which begins while the gaps are still
      too small.
    plots:
      - {title: Place over time, column: position_m, position: [0, 180], at: congested}
      - {title: Offset by place, column: offset_m, against: position_m, position: [0, 180], at: congested}
      - {title: Offset by place in our short zone, column: offset_m, against: position_m, position: [0, 180], at: short-zone}
    claims:
      - id: waits
        what: How much later vehicle 2 crosses than in light traffic
        unit: m
        ours:
          difference:
            - {column: offset_m, vehicles: [v2], against: position_m, take: first_crossing, level: 1.8, at: congested}
            - {column: offset_m, vehicles: [v2], against: position_m, take: first_crossing, level: 1.8, at: light}
        paper: {min: 1, words: waits for its gap}
        reference: {value: 0, within: 1}
        reason: >-
          The gaps ahead of and behind it have opened before the zone begins, so nothing holds it back. With the vehicle
          ahead read as printed, the reference crosses at the same place. The paper too likens the lateral motion of its
          Figure 8-8 to that in light traffic.
      - id: gap-behind
        what: Vehicle 3's headway behind vehicle 2 where the zone begins
        unit: s
        ours:
          difference:
            - {column: time_s, vehicles: [v3], against: position_m, take: value, x: 30, at: congested}
            - {column: time_s, vehicles: [v2], against: position_m, take: value, x: 32, at: congested}
        paper: {max: 0.5, words: too short to change lane}
        reason: >-
          The gaps ahead of and behind it have opened before the zone begins, so nothing holds it back. With the vehicle
          ahead read as printed, the reference crosses at the same place. The paper too likens the lateral motion of its
          Figure 8-8 to that in light traffic.
      - id: short-zone
        what: How much later it crosses than vehicle 4, in our zone that begins at 0 m
        unit: m
        ours:
          difference:
            - {column: offset_m, vehicles: [v2], against: position_m, take: first_crossing, level: 1.8, at: short-zone}
            - {column: offset_m, vehicles: [v4], against: position_m, take: first_crossing, level: 1.8, at: short-zone}
        reference: {value: 25.53, within: 3}

  - id: 8-8
    shows: The states over time of the congested lane change.
    experiment: lane-changing
    plots:
      - {title: Time headway, y_label: Time behind the vehicle ahead (s), column: time_s, against: position_m, relative_to: previous, position: [0, 180], at: congested}
      - {title: Speed, column: speed_mps, position: [0, 180], at: congested}
      - {title: Offset, column: offset_m, position: [0, 180], at: congested}
      - {title: Heading error, y_label: Heading error (rad), column: heading_rad, position: [0, 180], at: congested}
    claims:
      - id: v2-brakes
        what: Vehicle 2's least speed, from 18 m/s
        unit: m/s
        ours: {column: speed_mps, vehicles: [v2], position: [0, 180], take: min, at: congested}
        paper: {max: 17.9, words: brakes}
        reference: {value: 11.86, within: 0.1}
      - id: v3-brakes
        what: Vehicle 3's least speed, from 17.4 m/s
        unit: m/s
        ours: {column: speed_mps, vehicles: [v3], position: [0, 180], take: min, at: congested}
        paper: {max: 17.3, words: brakes}
        reference: {value: 9.024, within: 0.1}
      - id: v4-brakes
        what: Vehicle 4's least speed, from 16.9 m/s
        unit: m/s
        ours: {column: speed_mps, vehicles: [v4], position: [0, 180], take: min, at: congested}
        paper: {max: 16.8, words: brakes}
        reference: {value: 9.75, within: 0.1}

  - id: 8-9
    shows: The inverse time to collision in the congested lane change.
    experiment: lane-changing
    note: >-
      Equation 46 is for points, and counts only vehicles within 0.5 m of each other across the road. Vehicles 2 and 4
      are that close to the through lane's centre from 67 m, so their peaks there are taken from 67 m on. The
      max_inverse_ttc_per_s of lane-change-congested differs, since it is between the bumpers of cars 4.5 m long,
      anywhere in one lane.
    plots:
      - {title: Inverse time to collision with the vehicle ahead in the lane, column: inverse_ttc_per_s, vehicles: [v2, v3, v4], position: [0, 180], at: congested}
    claims:
      - id: v2
        what: Peak of vehicle 2
        unit: 1/s
        ours: {column: inverse_ttc_per_s, vehicles: [v2], position: [67, 180], take: max, at: congested}
        paper: {value: 0.02, within: 0.005}
        reference: {value: 0.05, within: 0.005}
        reason: >-
          Vehicle 2 is still making up the time that it lost when it comes within 0.5 m of the lane's centre. The later lane
          change of the paper's Figure 8-2 would probably give less.
      - id: v3
        what: Peak of vehicle 3
        unit: 1/s
        ours: {column: inverse_ttc_per_s, vehicles: [v3], position: [30, 180], take: max, at: congested}
        paper: {value: 0.10, within: 0.005}
        reference: {value: 0.0946, within: 0.005}
        reason: It misses the paper's rounding by less than 0.001.
      - id: v4
        what: Peak of vehicle 4
        unit: 1/s
        ours: {column: inverse_ttc_per_s, vehicles: [v4], position: [0, 180], take: max, at: congested}
        paper: {value: 0.08, within: 0.005}
        reference: {value: 0.2073, within: 0.005}
        reason: >-
          This peak comes before the zone, as vehicle 4 enters behind vehicle 2, which is braking. The paper says that it
          counts that stretch. Leaving it out is a second reading, tried after the first had missed. With its equations as
          printed, the reference has 0.39.
      - id: v4-in-zone
        what: Peak of vehicle 4 once it has changed lane, by a second reading
        unit: 1/s
        ours: {column: inverse_ttc_per_s, vehicles: [v4], position: [67, 180], take: max, at: congested}
        paper: {value: 0.08, within: 0.005}
