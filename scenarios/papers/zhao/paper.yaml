name: Zhao 2020
citation: >-
  Z. Zhao, G. Wu, Z. Wang and M. J. Barth, Optimal Control-Based Eco-Ramp Merging System for Connected and Automated
  Vehicles, 2020
tolerances: >-
  The reference's band is four standard errors of its mean over seeds 1 to 10, and at least 3%. For a ratio, the two
  relative bands add in quadrature. The paper's figures come from random traffic with no stated spread, so each has that
  least band of 3%, and so has each ratio.

experiments:
  tables:
    no_radio: [first/meter, first/none, second/meter, second/none]
    quick_seeds: 1
    quick_points: [first/optimal, first/meter]
  improved:
    quick_seeds: 1
    quick_points: [first/bundled]
  empty-ramp: {}

figures:
  - id: "4"
    shows: A screenshot of the simulated motorway in California.
    not_run: It is a picture of VISSIM, and the paper gives neither the road's lengths nor its number of lanes.

  - id: table-1
    label: Table I
    shows: The two demands, each in two phases of ten minutes.
    not_run: It holds inputs and no result. They are the demands of eco-ramp and eco-ramp-2, which the next two tables run.

  - id: table-2
    label: Table II
    shows: Speed and economy under optimal control, a meter and no control, when both legs are busiest together.
    experiment: tables
    note: >-
      Optimal control is the paper's unit as we read it. The paper gives no weights or admitted rates, so these are
      ours, and the queue and the jams may be too. Our own unit, the bundled one, is a second reading: it also keeps the
      spacing to the traffic ahead of a group. With an open gate it admits 900 veh/h, which is more than the demand.
    plots:
      - title: Mean speed
        metric: [traffic.mobility_mph, traffic.by_lane.main.mobility_mph, traffic.by_lane.ramp.mobility_mph]
        at: first/*
        y_label: Mean speed (mph)
      - title: Economy
        metric: [traffic.mpg, traffic.by_lane.main.mpg, traffic.by_lane.ramp.mpg]
        at: first/*
        y_label: Economy (mpg)
      - title: Mean speed under our unit
        experiment: improved
        metric: [traffic.mobility_mph, traffic.by_lane.main.mobility_mph, traffic.by_lane.ramp.mobility_mph]
        at: first/*
        y_label: Mean speed (mph)
      - title: Time and place with seed 1, under the paper's unit
        experiment: tables
        at: first/optimal
        column: position_m
        colour: lane
        time: [620, 740]
        position: [-500, 400]
      - title: Time and place with seed 1, under the bundled unit
        experiment: improved
        at: first/bundled
        column: position_m
        colour: lane
        time: [620, 740]
        position: [-500, 400]
    claims:
      - id: optimal-mph
        what: Mean speed of all, under the paper's unit
        unit: mph
        ours: {metric: traffic.mobility_mph, at: first/optimal}
        paper: {value: 69.19, within: 3%}
        reference: {value: 42.62, within: 7.01}
        reason: The queue on the ramp holds down the mean of all.
      - id: optimal-main-mph
        what: Mean speed of the main line, under the paper's unit
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: first/optimal}
        paper: {value: 72.70, within: 3%}
        reference: {value: 72.92, within: 2.19}
        reason: >-
          The paper's unit jams the main line in some runs, as with seed 1 of the first demand: it plans each group
          without the traffic ahead. The reference's ten runs all flow.
      - id: optimal-ramp-mph
        what: Mean speed of the ramp, under the paper's unit
        unit: mph
        ours: {metric: traffic.by_lane.ramp.mobility_mph, at: first/optimal}
        paper: {value: 59.37, within: 3%}
        reference: {value: 12.36, within: 3.2}
        reason: >-
          Our gate admits what the main line leaves of the paper's capacity, which is at first 200 veh/h of 300 to 500.
          That builds a queue, for which the paper's speed leaves no time.
      - id: optimal-mpg
        what: Economy of all, under the paper's unit
        unit: mpg
        ours: {metric: traffic.mpg, at: first/optimal}
        paper: {value: 30.87, within: 3%}
        reference: {value: 28.92, within: 0.87}
        reason: The ramp queues, and the main line pays for making room.
      - id: optimal-main-mpg
        what: Economy of the main line, under the paper's unit
        unit: mpg
        ours: {metric: traffic.by_lane.main.mpg, at: first/optimal}
        paper: {value: 34.52, within: 3%}
        reference: {value: 31.55, within: 0.95}
        reason: >-
          The paper's figure is above what steady driving at its desired speed gives in this fuel model, 33.7 mpg, so
          no control reaches it at that speed. Making room for the ramp costs the rest.
      - id: optimal-ramp-mpg
        what: Economy of the ramp, under the paper's unit
        unit: mpg
        ours: {metric: traffic.by_lane.ramp.mpg, at: first/optimal}
        paper: {value: 22.66, within: 3%}
        reference: {value: 19.29, within: 1.08}
        reason: Ramp vehicles idle in the queue at the gate, and then accelerate from rest.
      - id: meter-mph
        what: Mean speed of all, under a meter
        unit: mph
        ours: {metric: traffic.mobility_mph, at: first/meter}
        paper: {value: 33.01, within: 3%}
        reference: {value: 26.53, within: 4.6}
        reason: >-
          Ordinary driving is VISSIM's in the paper and IDM+ here, on a road whose lengths the paper does not give.
      - id: meter-main-mph
        what: Mean speed of the main line, under a meter
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: first/meter}
        paper: {value: 41.81, within: 3%}
        reference: {value: 35.62, within: 7.14}
        reason: >-
          Ordinary driving is VISSIM's in the paper and IDM+ here, on a road whose lengths the paper does not give.
      - id: meter-ramp-mph
        what: Mean speed of the ramp, under a meter
        unit: mph
        ours: {metric: traffic.by_lane.ramp.mobility_mph, at: first/meter}
        paper: {value: 17.73, within: 3%}
        reference: {value: 11.36, within: 2.58}
        reason: >-
          A meter that admits 200 veh/h of 300 to 500 builds a long queue. The paper does not give the rates that it
          admitted.
      - id: meter-mpg
        what: Economy of all, under a meter
        unit: mpg
        ours: {metric: traffic.mpg, at: first/meter}
        paper: {value: 20.93, within: 3%}
        reference: {value: 26.62, within: 0.8}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: meter-main-mpg
        what: Economy of the main line, under a meter
        unit: mpg
        ours: {metric: traffic.by_lane.main.mpg, at: first/meter}
        paper: {value: 23.94, within: 3%}
        reference: {value: 28.29, within: 0.85}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: meter-ramp-mpg
        what: Economy of the ramp, under a meter
        unit: mpg
        ours: {metric: traffic.by_lane.ramp.mpg, at: first/meter}
        paper: {value: 13.78, within: 3%}
        reference: {value: 20.09, within: 0.77}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: none-mph
        what: Mean speed of all, with no control
        unit: mph
        ours: {metric: traffic.mobility_mph, at: first/none}
        paper: {value: 27.96, within: 3%}
        reference: {value: 19.73, within: 6.59}
        reason: >-
          Ordinary driving is VISSIM's in the paper and IDM+ here, on a road whose lengths the paper does not give.
      - id: none-main-mph
        what: Mean speed of the main line, with no control
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: first/none}
        paper: {value: 25.14, within: 3%}
        reference: {value: 18.17, within: 6.98}
        reason: >-
          Ordinary driving is VISSIM's in the paper and IDM+ here, on a road whose lengths the paper does not give.
      - id: none-ramp-mph
        what: Mean speed of the ramp, with no control
        unit: mph
        ours: {metric: traffic.by_lane.ramp.mobility_mph, at: first/none}
        paper: {value: 51.65, within: 3%}
        reference: {value: 36.05, within: 2.88}
        reason: Our ramp keeps to 33.5 mph for its first 600 m, and its vehicles then join a jammed main line.
      - id: none-mpg
        what: Economy of all, with no control
        unit: mpg
        ours: {metric: traffic.mpg, at: first/none}
        paper: {value: 21.22, within: 3%}
        reference: {value: 25.62, within: 0.79}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: none-main-mpg
        what: Economy of the main line, with no control
        unit: mpg
        ours: {metric: traffic.by_lane.main.mpg, at: first/none}
        paper: {value: 21.73, within: 3%}
        reference: {value: 26.19, within: 0.83}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: none-ramp-mpg
        what: Economy of the ramp, with no control
        unit: mpg
        ours: {metric: traffic.by_lane.ramp.mpg, at: first/none}
        paper: {value: 19.37, within: 3%}
        reference: {value: 23.04, within: 0.69}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: mph-over-meter
        what: Mean speed under the paper's unit, as a multiple of that under a meter
        ours:
          ratio:
            - {metric: traffic.mobility_mph, at: first/optimal}
            - {metric: traffic.mobility_mph, at: first/meter}
        paper: {value: 2.096, within: 3%}
        reference: {value: 1.606, within: 0.384}
        reason: >-
          The unit wins as in the paper, by another margin: its ramp queues, and the baselines depend on the drivers.
      - id: mph-over-none
        what: Mean speed under the paper's unit, as a multiple of that under no control
        ours:
          ratio:
            - {metric: traffic.mobility_mph, at: first/optimal}
            - {metric: traffic.mobility_mph, at: first/none}
        paper: {value: 2.475, within: 3%}
        reference: {value: 2.16, within: 0.804}
        reason: >-
          The unit wins as in the paper, by another margin: its ramp queues, and the baselines depend on the drivers.
      - id: mpg-over-meter
        what: Economy under the paper's unit, as a multiple of that under a meter
        ours: {ratio: [{metric: traffic.mpg, at: first/optimal}, {metric: traffic.mpg, at: first/meter}]}
        paper: {value: 1.475, within: 3%}
        reference: {value: 1.086, within: 0.046}
        reason: The unit wins as in the paper, but by less, because the jams of the baselines cost less fuel here.
      - id: mpg-over-none
        what: Economy under the paper's unit, as a multiple of that under no control
        ours: {ratio: [{metric: traffic.mpg, at: first/optimal}, {metric: traffic.mpg, at: first/none}]}
        paper: {value: 1.455, within: 3%}
        reference: {value: 1.129, within: 0.049}
        reason: The unit wins as in the paper, but by less, because the jams of the baselines cost less fuel here.
      - id: bundled-main-mph
        what: Mean speed of the main line, under our own unit
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: first/bundled, experiment: improved}
        paper: {value: 72.70, within: 3%}
        reason: Making room for each group slows the main line a little.
      - id: open-gate-mph
        what: Mean speed of all, under our own unit with an open gate
        unit: mph
        ours: {metric: traffic.mobility_mph, at: first/open-gate, experiment: improved}
        paper: {value: 69.19, within: 3%}
        reason: The ramp is slower than in the paper.
      - id: open-gate-main-mph
        what: Mean speed of the main line, under our own unit with an open gate
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: first/open-gate, experiment: improved}
        paper: {value: 72.70, within: 3%}
        reason: Making room for the whole demand of the ramp slows the main line a little.
      - id: open-gate-ramp-mph
        what: Mean speed of the ramp, under our own unit with an open gate
        unit: mph
        ours: {metric: traffic.by_lane.ramp.mobility_mph, at: first/open-gate, experiment: improved}
        paper: {value: 59.37, within: 3%}
        reason: No queue is left, but our ramp keeps to 33.5 mph for 600 m of its 1,700, which holds its mean down.
      - id: empty-ramp-mpg
        what: Economy of the main line with an empty ramp, against the paper's with a full one
        unit: mpg
        ours: {metric: traffic.mpg, experiment: empty-ramp}
        paper: {min: 34.52, words: no worse than with merging traffic}
        reason: >-
          Even with nobody to let in, steady driving at 73.8 mph takes more fuel than the paper's main line does. The
          paper does not print its coefficients.

  - id: table-3
    label: Table III
    shows: >-
      Speed and economy under optimal control, a meter and no control, when the ramp is busiest after the main line.
    experiment: tables
    note: >-
      Optimal control is the paper's unit as we read it. The paper gives no weights or admitted rates, so these are
      ours, and the queue and the jams may be too. Our own unit, the bundled one, is a second reading: it also keeps the
      spacing to the traffic ahead of a group. With an open gate it admits 900 veh/h, which is more than the demand.
    plots:
      - title: Mean speed
        metric: [traffic.mobility_mph, traffic.by_lane.main.mobility_mph, traffic.by_lane.ramp.mobility_mph]
        at: second/*
        y_label: Mean speed (mph)
      - title: Economy
        metric: [traffic.mpg, traffic.by_lane.main.mpg, traffic.by_lane.ramp.mpg]
        at: second/*
        y_label: Economy (mpg)
      - title: Mean speed under our unit
        experiment: improved
        metric: [traffic.mobility_mph, traffic.by_lane.main.mobility_mph, traffic.by_lane.ramp.mobility_mph]
        at: second/*
        y_label: Mean speed (mph)
    claims:
      - id: optimal-mph
        what: Mean speed of all, under the paper's unit
        unit: mph
        ours: {metric: traffic.mobility_mph, at: second/optimal}
        paper: {value: 70.45, within: 3%}
        reference: {value: 55.74, within: 7.98}
        reason: The queue on the ramp holds down the mean of all.
      - id: optimal-main-mph
        what: Mean speed of the main line, under the paper's unit
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: second/optimal}
        paper: {value: 73.64, within: 3%}
        reference: {value: 72.99, within: 2.19}
        reason: >-
          The paper's unit jams the main line in some runs, as with seed 1 of the first demand: it plans each group
          without the traffic ahead. The reference's ten runs all flow.
      - id: optimal-ramp-mph
        what: Mean speed of the ramp, under the paper's unit
        unit: mph
        ours: {metric: traffic.by_lane.ramp.mobility_mph, at: second/optimal}
        paper: {value: 60.11, within: 3%}
        reference: {value: 24.15, within: 8.68}
        reason: >-
          Our gate admits what the main line leaves of the paper's capacity, which is at first 200 veh/h of 300 to 500.
          That builds a queue, for which the paper's speed leaves no time.
      - id: optimal-mpg
        what: Economy of all, under the paper's unit
        unit: mpg
        ours: {metric: traffic.mpg, at: second/optimal}
        paper: {value: 31.26, within: 3%}
        reference: {value: 29.8, within: 0.89}
        reason: The ramp queues, and the main line pays for making room.
      - id: optimal-main-mpg
        what: Economy of the main line, under the paper's unit
        unit: mpg
        ours: {metric: traffic.by_lane.main.mpg, at: second/optimal}
        paper: {value: 34.40, within: 3%}
        reference: {value: 31.67, within: 0.95}
        reason: >-
          The paper's figure is above what steady driving at its desired speed gives in this fuel model, 33.7 mpg, so
          no control reaches it at that speed. Making room for the ramp costs the rest.
      - id: optimal-ramp-mpg
        what: Economy of the ramp, under the paper's unit
        unit: mpg
        ours: {metric: traffic.by_lane.ramp.mpg, at: second/optimal}
        paper: {value: 22.91, within: 3%}
        reference: {value: 21.95, within: 1.04}
        reason: Ramp vehicles idle in the queue at the gate, and then accelerate from rest.
      - id: meter-mph
        what: Mean speed of all, under a meter
        unit: mph
        ours: {metric: traffic.mobility_mph, at: second/meter}
        paper: {value: 42.92, within: 3%}
        reference: {value: 31.86, within: 6.9}
        reason: >-
          Ordinary driving is VISSIM's in the paper and IDM+ here, on a road whose lengths the paper does not give.
      - id: meter-main-mph
        what: Mean speed of the main line, under a meter
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: second/meter}
        paper: {value: 54.96, within: 3%}
        reference: {value: 35.56, within: 7.16}
        reason: >-
          Ordinary driving is VISSIM's in the paper and IDM+ here, on a road whose lengths the paper does not give.
      - id: meter-ramp-mph
        what: Mean speed of the ramp, under a meter
        unit: mph
        ours: {metric: traffic.by_lane.ramp.mobility_mph, at: second/meter}
        paper: {value: 23.38, within: 3%}
        reference: {value: 20.36, within: 5.25}
        reason: >-
          A meter that admits 200 veh/h of 300 to 500 builds a long queue. The paper does not give the rates that it
          admitted.
      - id: meter-mpg
        what: Economy of all, under a meter
        unit: mpg
        ours: {metric: traffic.mpg, at: second/meter}
        paper: {value: 22.19, within: 3%}
        reference: {value: 27.38, within: 0.82}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: meter-main-mpg
        what: Economy of the main line, under a meter
        unit: mpg
        ours: {metric: traffic.by_lane.main.mpg, at: second/meter}
        paper: {value: 25.44, within: 3%}
        reference: {value: 28.38, within: 0.85}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: meter-ramp-mpg
        what: Economy of the ramp, under a meter
        unit: mpg
        ours: {metric: traffic.by_lane.ramp.mpg, at: second/meter}
        paper: {value: 14.56, within: 3%}
        reference: {value: 22.86, within: 0.74}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: none-mph
        what: Mean speed of all, with no control
        unit: mph
        ours: {metric: traffic.mobility_mph, at: second/none}
        paper: {value: 29.14, within: 3%}
        reference: {value: 31.48, within: 11.92}
        reason: >-
          Ordinary driving is VISSIM's in the paper and IDM+ here, on a road whose lengths the paper does not give.
      - id: none-main-mph
        what: Mean speed of the main line, with no control
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: second/none}
        paper: {value: 26.32, within: 3%}
        reference: {value: 30.93, within: 13.39}
        reason: >-
          Ordinary driving is VISSIM's in the paper and IDM+ here, on a road whose lengths the paper does not give.
      - id: none-ramp-mph
        what: Mean speed of the ramp, with no control
        unit: mph
        ours: {metric: traffic.by_lane.ramp.mobility_mph, at: second/none}
        paper: {value: 51.77, within: 3%}
        reference: {value: 36.75, within: 3.81}
        reason: Our ramp keeps to 33.5 mph for its first 600 m, and its vehicles then join a jammed main line.
      - id: none-mpg
        what: Economy of all, with no control
        unit: mpg
        ours: {metric: traffic.mpg, at: second/none}
        paper: {value: 21.28, within: 3%}
        reference: {value: 27.09, within: 0.92}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: none-main-mpg
        what: Economy of the main line, with no control
        unit: mpg
        ours: {metric: traffic.by_lane.main.mpg, at: second/none}
        paper: {value: 21.74, within: 3%}
        reference: {value: 27.89, within: 0.99}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: none-ramp-mpg
        what: Economy of the ramp, with no control
        unit: mpg
        ours: {metric: traffic.by_lane.ramp.mpg, at: second/none}
        paper: {value: 19.56, within: 3%}
        reference: {value: 23.42, within: 0.7}
        reason: >-
          Slow traffic costs less fuel here. The paper has VISSIM's drivers, and does not print its fuel model's
          coefficients.
      - id: mph-over-meter
        what: Mean speed under the paper's unit, as a multiple of that under a meter
        ours:
          ratio:
            - {metric: traffic.mobility_mph, at: second/optimal}
            - {metric: traffic.mobility_mph, at: second/meter}
        paper: {value: 1.641, within: 3%}
        reference: {value: 1.75, within: 0.454}
        reason: >-
          The unit wins as in the paper, by another margin: its ramp queues, and the baselines depend on the drivers.
      - id: mph-over-none
        what: Mean speed under the paper's unit, as a multiple of that under no control
        ours:
          ratio:
            - {metric: traffic.mobility_mph, at: second/optimal}
            - {metric: traffic.mobility_mph, at: second/none}
        paper: {value: 2.418, within: 3%}
        reference: {value: 1.771, within: 0.717}
        reason: >-
          The unit wins as in the paper, by another margin: its ramp queues, and the baselines depend on the drivers.
      - id: mpg-over-meter
        what: Economy under the paper's unit, as a multiple of that under a meter
        ours: {ratio: [{metric: traffic.mpg, at: second/optimal}, {metric: traffic.mpg, at: second/meter}]}
        paper: {value: 1.409, within: 3%}
        reference: {value: 1.088, within: 0.046}
        reason: The unit wins as in the paper, but by less, because the jams of the baselines cost less fuel here.
      - id: mpg-over-none
        what: Economy under the paper's unit, as a multiple of that under no control
        ours: {ratio: [{metric: traffic.mpg, at: second/optimal}, {metric: traffic.mpg, at: second/none}]}
        paper: {value: 1.469, within: 3%}
        reference: {value: 1.1, within: 0.05}
        reason: The unit wins as in the paper, but by less, because the jams of the baselines cost less fuel here.
      - id: bundled-main-mph
        what: Mean speed of the main line, under our own unit
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: second/bundled, experiment: improved}
        paper: {value: 73.64, within: 3%}
        reason: Making room for each group slows the main line a little.
      - id: open-gate-mph
        what: Mean speed of all, under our own unit with an open gate
        unit: mph
        ours: {metric: traffic.mobility_mph, at: second/open-gate, experiment: improved}
        paper: {value: 70.45, within: 3%}
        reason: The ramp is slower than in the paper.
      - id: open-gate-main-mph
        what: Mean speed of the main line, under our own unit with an open gate
        unit: mph
        ours: {metric: traffic.by_lane.main.mobility_mph, at: second/open-gate, experiment: improved}
        paper: {value: 73.64, within: 3%}
        reason: Making room for the whole demand of the ramp slows the main line a little.
      - id: open-gate-ramp-mph
        what: Mean speed of the ramp, under our own unit with an open gate
        unit: mph
        ours: {metric: traffic.by_lane.ramp.mobility_mph, at: second/open-gate, experiment: improved}
        paper: {value: 60.11, within: 3%}
        reason: No queue is left, but our ramp keeps to 33.5 mph for 600 m of its 1,700, which holds its mean down.
