name: Ding 2020
citation: >-
  J. Ding, H. Peng, Y. Zhang and L. Li, Penetration effect of connected and automated vehicles on cooperative on-ramp
  merging, IET Intelligent Transport Systems 14(1), 2020
tolerances: >-
  The reference's band is four standard errors of its mean over seeds 1 to 10, and at least 3%. Its changes are worked
  out from its means, and their two relative bands add in quadrature, which can be wide. The paper's text gives only
  changes, mostly in round words, and each holds to 10%. The bounds for its other words are ours. A stop is a speed
  below 1 m/s, and stops count as gone below 1% of vehicles.

experiments:
  example: {}
  diagrams: {quick_seeds: 0}
  shares:
    no_radio: [light/0%, heavy/0%]
    quick_seeds: 1
    quick_points: [light/0%, light/30%, light/100%, heavy/0%, heavy/50%, heavy/100%]
  spread:
    no_radio: [540-per-hour/0%, 720-per-hour/0%]
    quick_seeds: 0

figures:
  - id: table-2
    label: Table 2
    shows: The parameters of the simulation.
    not_run: It holds inputs and no result. They are those of mixed-merge, which the figures below run.

  - id: "9"
    shows: Trajectories of a few vehicles, with no coordination and with partial coordination.
    experiment: example
    note: The paper does not give its vehicles' times of entry, so these five are ours.
    plots:
      - {title: No coordination, column: position_m, at: none, position: [0, 260]}
      - {title: Partial coordination, column: position_m, at: partial, position: [0, 260]}
    claims:
      - id: behind-the-human
        what: Time by which the first connected ramp vehicle follows the human over the line
        unit: s
        ours:
          difference:
            - {column: position_m, vehicles: [ramp-1], at: partial, take: first_crossing, level: 200}
            - {column: position_m, vehicles: [main-2], at: partial, take: first_crossing, level: 200}
        paper: {value: 1.5, within: 10%, words: the headway between the legs}
        reference: {value: 1.455, within: 0.1}
        reason: The unit estimates the time of the human from the reports of its neighbour.
      - id: time-saved
        what: Change in the time at which that vehicle reaches the line, against no coordination
        unit: s
        ours:
          difference:
            - {column: position_m, vehicles: [ramp-1], at: partial, take: first_crossing, level: 200}
            - {column: position_m, vehicles: [ramp-1], at: none, take: first_crossing, level: 200}
        paper: {max: 0, words: no longer held up at the merge}

  - id: "10"
    shows: Speeds of the same vehicles.
    experiment: example
    note: The paper does not give its vehicles' times of entry, so these five are ours.
    plots:
      - {title: No coordination, column: speed_mps, at: none}
      - {title: Partial coordination, column: speed_mps, at: partial}
    claims:
      - id: hard-braking
        what: Least speed on the ramp with no coordination
        unit: m/s
        ours: {column: speed_mps, lane: ramp, at: none, take: min, across: min}
        paper: {max: 12.5, words: "hard braking, read as losing half the speed"}
      - id: smooth
        what: Least speed on the ramp with partial coordination
        unit: m/s
        ours: {column: speed_mps, lane: ramp, at: partial, take: min, across: min}
        paper: {min: 12.5, words: no hard braking}
      - id: follower
        what: Range of speed of the next ramp vehicle, as a share of that with no coordination
        ours:
          ratio:
            - {column: speed_mps, vehicles: [ramp-2], at: partial, take: range}
            - {column: speed_mps, vehicles: [ramp-2], at: none, take: range}
        paper: {max: 1, words: smoother too}

  - id: "11"
    shows: Diagrams of time and place, with 0, 30, 70 and 100% of vehicles connected.
    experiment: diagrams
    note: The paper does not name the demand of this figure. We take the heavy one.
    plots:
      - {title: 0% connected, column: position_m, colour: lane, at: 0%, time: [120, 240], position: [0, 260]}
      - {title: 30% connected, column: position_m, colour: lane, at: 30%, time: [120, 240], position: [0, 260]}
      - {title: 70% connected, column: position_m, colour: lane, at: 70%, time: [120, 240], position: [0, 260]}
      - {title: 100% connected, column: position_m, colour: lane, at: 100%, time: [120, 240], position: [0, 260]}
    claims:
      - id: stops-0
        what: Share of vehicles that stop, with none connected
        ours: {metric: traffic.stopped_share, at: heavy/0%, experiment: shares}
        paper: {min: 0.01, words: stop and go}
        reference: {value: 0.39, within: 0.04}
      - id: stops-30
        what: Change in that share with 30% connected
        unit: "%"
        ours:
          change:
            - {metric: traffic.stopped_share, at: heavy/30%, experiment: shares}
            - {metric: traffic.stopped_share, at: heavy/0%, experiment: shares}
        paper: {max: 0, words: congestion eased}
        reference: {value: 8.5, within: 15.4}
        reason: >-
          The merge is still overloaded with 30% and 50% connected, so the ramp still queues. It serves the demand
          from about 70%.
      - id: stops-70
        what: Change in that share with 70% connected
        unit: "%"
        ours:
          change:
            - {metric: traffic.stopped_share, at: heavy/70%, experiment: shares}
            - {metric: traffic.stopped_share, at: heavy/0%, experiment: shares}
        paper: {max: 0, words: eased}
        reference: {value: -52.2, within: 32.7}
      - id: stops-100
        what: Share of vehicles that stop, with all connected
        ours: {metric: traffic.stopped_share, at: heavy/100%, experiment: shares}
        paper: {max: 0.01, words: none}
        reference: {value: 0, within: 0.01}

  - id: 12a
    shows: Throughput against the share of connected vehicles, in light traffic.
    experiment: shares
    plots:
      - {title: Throughput in light traffic beside heavy, metric: traffic.throughput_vph, at: "*/*"}
    claims:
      - id: gain-100
        what: Change in throughput with all connected
        unit: "%"
        ours:
          change:
            - {metric: traffic.throughput_vph, at: light/100%}
            - {metric: traffic.throughput_vph, at: light/0%}
        paper: {value: 9.8, within: 10%}
        reference: {value: 0.1, within: 11.3}
        reason: Human drivers already serve the whole demand, so over 15 minutes no control can add to it.
      - id: at-0
        what: Throughput with none connected
        unit: veh/h
        ours: {metric: traffic.throughput_vph, at: light/0%}
        reference: {value: 728.8, within: 59.33}
      - id: at-100
        what: Throughput with all connected
        unit: veh/h
        ours: {metric: traffic.throughput_vph, at: light/100%}
        reference: {value: 729.2, within: 57.2}

  - id: 12b
    shows: Throughput against the share of connected vehicles, in heavy traffic.
    experiment: shares
    note: >-
      The paper's conclusion gives its best gains at 30% without their demand. We set each against the demand at which
      ours is greatest. Nor does it name the demand at which fuel nearly halves.
    plots:
      - {title: Throughput at 900 veh/h in each lane, metric: traffic.throughput_vph, at: "heavy/*"}
    claims:
      - id: gain-30
        what: Change in throughput with 30% connected
        unit: "%"
        ours:
          change:
            - {metric: traffic.throughput_vph, at: heavy/30%}
            - {metric: traffic.throughput_vph, at: heavy/0%}
        paper: {value: 4.9, within: 10%}
        reference: {value: 6.8, within: 4.5}
        reason: >-
          The gain depends on the drivers' reaction time, which the paper does not give. Ours is 1 s, and 0.4 s for a
          connected vehicle.
      - id: gain-100
        what: Change in throughput with all connected
        unit: "%"
        ours:
          change:
            - {metric: traffic.throughput_vph, at: heavy/100%}
            - {metric: traffic.throughput_vph, at: heavy/0%}
        paper: {value: 20, within: 10%}
        reference: {value: 25.5, within: 5.6}
        reason: >-
          The gain depends on the drivers' reaction time, which the paper does not give. Ours is 1 s, and 0.4 s for a
          connected vehicle.
      - id: at-0
        what: Throughput with none connected
        unit: veh/h
        ours: {metric: traffic.throughput_vph, at: heavy/0%}
        reference: {value: 1426.4, within: 42.79}
      - id: at-100
        what: Throughput with all connected
        unit: veh/h
        ours: {metric: traffic.throughput_vph, at: heavy/100%}
        reference: {value: 1790.4, within: 58.73}

  - id: 12c
    shows: Delay against the share of connected vehicles, in light traffic.
    experiment: shares
    note: Delay includes the wait before entry, as in Figure 12d.
    plots:
      - {title: Delay at 360 veh/h in each lane, metric: traffic.total_delay_s, at: "light/*"}
    claims:
      - id: fall-30
        what: Change in delay with 30% connected
        unit: "%"
        ours:
          change:
            - {metric: traffic.total_delay_s, at: light/30%}
            - {metric: traffic.total_delay_s, at: light/0%}
        paper: {value: -45.9, within: 10%}
        reference: {value: -20.7, within: 29.3}
        reason: >-
          Delay falls about in proportion to the share: a human on the ramp brakes for the merge whoever else is
          connected.
      - id: at-0
        what: Delay with none connected
        unit: s
        ours: {metric: traffic.total_delay_s, at: light/0%}
        reference: {value: 4.03, within: 0.9}
      - id: at-100
        what: Delay with all connected
        unit: s
        ours: {metric: traffic.total_delay_s, at: light/100%}
        reference: {value: 0.26, within: 0.05}

  - id: 12d
    shows: Delay against the share of connected vehicles, in heavy traffic.
    experiment: shares
    note: >-
      The paper's delay is the time of passing less the earliest possible one. Counting the wait before entry is a
      second reading, tried after the delay within the zone had missed. The queue does outgrow the 200 m of the zone.
      But that wait grows with the length of a run, which the paper does not give, so the match says little.
    plots:
      - {title: Delay at 900 veh/h in each lane, metric: [traffic.total_delay_s, traffic.zone_delay_s], at: "heavy/*"}
    claims:
      - id: fall-50
        what: Change in delay with 50% connected, by a second reading that counts the wait before entry
        unit: "%"
        ours:
          change:
            - {metric: traffic.total_delay_s, at: heavy/50%}
            - {metric: traffic.total_delay_s, at: heavy/0%}
        paper: {value: -50, within: 10%, words: nearly halved}
        reference: {value: -56.5, within: 21.9}
        reason: The merge is near its capacity at this share, so the wait differs widely from seed to seed.
      - id: zone-fall-50
        what: The same, counting only the delay within the zone
        unit: "%"
        ours: {change: [{metric: traffic.zone_delay_s, at: heavy/50%}, {metric: traffic.zone_delay_s, at: heavy/0%}]}
        paper: {value: -50, within: 10%, words: nearly halved}
        reference: {value: -38.4, within: 12.9}
        reason: The zone holds only the head of the queue, so it shows only part of the gain.
      - id: at-0
        what: Delay within the zone with none connected
        unit: s
        ours: {metric: traffic.zone_delay_s, at: heavy/0%}
        reference: {value: 46.3, within: 5.11}
      - id: at-50
        what: Delay within the zone with 50% connected
        unit: s
        ours: {metric: traffic.zone_delay_s, at: heavy/50%}
        reference: {value: 28.51, within: 5.09}
      - id: at-70
        what: Delay within the zone with 70% connected
        unit: s
        ours: {metric: traffic.zone_delay_s, at: heavy/70%}
        reference: {value: 10.15, within: 6.15}
      - id: at-100
        what: Delay within the zone with all connected
        unit: s
        ours: {metric: traffic.zone_delay_s, at: heavy/100%}
        reference: {value: 1.25, within: 0.38}

  - id: 13a
    shows: Fuel against the share of connected vehicles, in light traffic.
    experiment: shares
    plots:
      - {title: Fuel for a trip at 360 veh/h in each lane, metric: traffic.fuel_ml, at: "light/*"}
    claims:
      - id: fall-30
        what: Change in fuel with 30% connected
        unit: "%"
        ours: {change: [{metric: traffic.fuel_ml, at: light/30%}, {metric: traffic.fuel_ml, at: light/0%}]}
        paper: {value: -34.7, within: 10%}
        reference: {value: -5.5, within: 6.5}
        reason: >-
          A trip at steady speed already takes 19.8 mL, which is over half of what humans use. Our trips run 200 m
          past the merge, so that regaining speed counts.
      - id: fall-50
        what: Change in fuel with 50% connected
        unit: "%"
        ours: {change: [{metric: traffic.fuel_ml, at: light/50%}, {metric: traffic.fuel_ml, at: light/0%}]}
        paper: {value: -50, within: 10%, words: nearly halved at 50 to 60%}
        reference: {value: -12.7, within: 7.7}
        reason: >-
          A trip at steady speed already takes 19.8 mL, which is over half of what humans use. Our trips run 200 m
          past the merge, so that regaining speed counts.
      - id: at-0
        what: Fuel with none connected
        unit: mL
        ours: {metric: traffic.fuel_ml, at: light/0%}
        reference: {value: 35.64, within: 1.68}
      - id: at-100
        what: Fuel with all connected
        unit: mL
        ours: {metric: traffic.fuel_ml, at: light/100%}
        reference: {value: 21.8, within: 0.65}

  - id: 13b
    shows: Fuel against the share of connected vehicles, in heavy traffic.
    experiment: shares
    plots:
      - {title: Fuel for a trip at 900 veh/h in each lane, metric: traffic.fuel_ml, at: "heavy/*"}
    claims:
      - id: fall-50
        what: Change in fuel with 50% connected
        unit: "%"
        ours: {change: [{metric: traffic.fuel_ml, at: heavy/50%}, {metric: traffic.fuel_ml, at: heavy/0%}]}
        paper: {value: -50, within: 10%, words: nearly halved at 50 to 60%}
        reference: {value: 16.4, within: 7.9}
        reason: Fuel rises at first. The merge is still overloaded, and more of its vehicles stop and start again.
      - id: at-0
        what: Fuel with none connected
        unit: mL
        ours: {metric: traffic.fuel_ml, at: heavy/0%}
        reference: {value: 43.22, within: 1.3}
      - id: at-100
        what: Fuel with all connected
        unit: mL
        ours: {metric: traffic.fuel_ml, at: heavy/100%}
        reference: {value: 29.16, within: 1.56}

  - id: 13c
    shows: Emissions against the share of connected vehicles, in heavy traffic.
    experiment: shares
    note: The paper's text does not name the gas. We take CO₂.
    plots:
      - {title: CO₂ for a trip at 900 veh/h in each lane, metric: traffic.co2_g, at: "heavy/*"}
    claims:
      - id: fall-40-to-70
        what: Change in CO₂ from 40% to 70% connected
        unit: "%"
        ours: {change: [{metric: traffic.co2_g, at: heavy/70%}, {metric: traffic.co2_g, at: heavy/40%}]}
        paper: {max: 0, words: falls}
        reason: The fall begins only once the merge serves its demand.
      - id: fall-100
        what: Change in CO₂ with all connected
        unit: "%"
        ours: {change: [{metric: traffic.co2_g, at: heavy/100%}, {metric: traffic.co2_g, at: heavy/0%}]}
        paper: {max: 0, words: lower}
        reference: {value: -48.8, within: 3}
      - id: at-0
        what: CO₂ with none connected
        unit: g
        ours: {metric: traffic.co2_g, at: heavy/0%}
        reference: {value: 184.52, within: 6.58}
      - id: at-100
        what: CO₂ with all connected
        unit: g
        ours: {metric: traffic.co2_g, at: heavy/100%}
        reference: {value: 94.46, within: 4.32}

  - id: 13d
    shows: The spread of speed against the share of connected vehicles.
    experiment: shares
    note: >-
      The paper does not define the spread. Ours is the standard deviation of all vehicles' speeds up to the end of
      the merging zone. One claim tries the other reading, the mean of each vehicle's own.
    plots:
      - {title: Spread of speed at 360 and 900 veh/h in each lane, metric: traffic.speed_sd_mps, at: "*/*"}
      - {title: Spread of speed at 540 and 720 veh/h in each lane, metric: traffic.speed_sd_mps, at: "*/*", experiment: spread}
    claims:
      - id: light-30
        what: Change in the spread at 360 veh/h, with 30% connected
        unit: "%"
        ours: {change: [{metric: traffic.speed_sd_mps, at: light/30%}, {metric: traffic.speed_sd_mps, at: light/0%}]}
        paper: {value: -50, within: 10%, words: halved at 30 to 40%}
        reference: {value: -5.6, within: 10.9}
        reason: >-
          Every human on the ramp slows for the merge, whoever else is connected, so the spread halves only when few
          humans are left.
      - id: light-40
        what: The same with 40% connected
        unit: "%"
        ours: {change: [{metric: traffic.speed_sd_mps, at: light/40%}, {metric: traffic.speed_sd_mps, at: light/0%}]}
        paper: {value: -50, within: 10%, words: halved at 30 to 40%}
        reason: >-
          Every human on the ramp slows for the merge, whoever else is connected, so the spread halves only when few
          humans are left.
      - id: light-40-each
        what: The same, by a second reading that takes the mean of each vehicle's own spread
        unit: "%"
        ours:
          change:
            - {column: speed_mps, position: [0, 220], time: [120, 1020], take: sd, across: mean, at: light/40%}
            - {column: speed_mps, position: [0, 220], time: [120, 1020], take: sd, across: mean, at: light/0%}
        paper: {value: -50, within: 10%, words: halved at 30 to 40%}
        reason: This reading comes nearer, but falls only in proportion to the humans who are replaced.
      - id: 540-40
        what: Change in the spread at 540 veh/h, with 40% connected
        unit: "%"
        ours:
          change:
            - {metric: traffic.speed_sd_mps, at: 540-per-hour/40%, experiment: spread}
            - {metric: traffic.speed_sd_mps, at: 540-per-hour/0%, experiment: spread}
        paper: {value: -50, within: 10%, words: halved at 30 to 40%}
        reason: >-
          Every human on the ramp slows for the merge, whoever else is connected, so the spread halves only when few
          humans are left.
      - id: 720-70
        what: Change in the spread at 720 veh/h, with 70% connected
        unit: "%"
        ours:
          change:
            - {metric: traffic.speed_sd_mps, at: 720-per-hour/70%, experiment: spread}
            - {metric: traffic.speed_sd_mps, at: 720-per-hour/0%, experiment: spread}
        paper: {value: -50, within: 10%, words: halved at 60 to 70%}
        reason: >-
          Queues keep the spread wide until nearly all are connected, and even then vehicles slow down to meet their
          times.
      - id: heavy-70
        what: Change in the spread at 900 veh/h, with 70% connected
        unit: "%"
        ours: {change: [{metric: traffic.speed_sd_mps, at: heavy/70%}, {metric: traffic.speed_sd_mps, at: heavy/0%}]}
        paper: {value: -50, within: 10%, words: halved at 60 to 70%}
        reference: {value: 5.1, within: 12.1}
        reason: >-
          Queues keep the spread wide until nearly all are connected, and even then vehicles slow down to meet their
          times.
      - id: at-0
        what: Spread at 900 veh/h with none connected
        unit: m/s
        ours: {metric: traffic.speed_sd_mps, at: heavy/0%}
        reference: {value: 6.91, within: 0.34}
      - id: at-100
        what: Spread at 900 veh/h with all connected
        unit: m/s
        ours: {metric: traffic.speed_sd_mps, at: heavy/100%}
        reference: {value: 3.98, within: 0.77}
