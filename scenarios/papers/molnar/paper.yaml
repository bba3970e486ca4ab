name: Molnár 2023
citation: >-
  Tamás G. Molnár, Michael Hopka, Devesh Upadhyay, Michiel Van Nieuwstadt and Gábor Orosz, Virtual Rings on Highways:
  Traffic Control by Connected Automated Vehicles, in AI-enabled Technologies for Autonomous and Connected Vehicles, 2023
tolerances: >-
  A rough range is widened by 10% at each end, and a border holds to one step of its grid. The bounds for the paper's words
  are ours: the same means within 5% of the disturbance, and more or less means the sign alone. The reference's tolerances
  are those for an emulated channel: 0.02 m/s, 0.1 m, 1 J/kg, 0.1 and 0.2 points of the two savings, and 0.2% of a gain.

experiments:
  chains: {lossy_seeds: 3, no_radio: [human, every-fourth-acc, acc]}
  gains: {quick_points: [0.5/0, 0.5/0.4]}
  savings:
    no_radio: [acc/*]
    quick_points: ["*/7", "*/16"]

analyses:
  acc-0: {stability: range-acc, vary: {beta: "-1..2.5:0.05", alpha: "-0.225..2.275:0.05"}, quick: false}
  acc-0-cut: {stability: range-acc, vary: {beta: "0.01..2.49:0.02"}}
  point-a: {stability: range-acc, set: {beta: 2.2}}
  point-b: {stability: range-acc, set: {beta: 0.3}}
  point-c: {stability: range-acc, set: {beta: 0.5}}
  point-d: {stability: range-acc, set: {beta: 1}}
  point-e: {stability: range-acc, set: {alpha: -0.1}}
  default-atc: {stability: atc}
  acc-1: {stability: range-acc, set: {behind: 1}, vary: {beta: "0..2.5:0.05", alpha: "0.05..1.55:0.05"}, quick: false}
  acc-2: {stability: range-acc, set: {behind: 2}, vary: {beta: "0..2.5:0.05", alpha: "0.05..1.55:0.05"}, quick: false}
  acc-3: {stability: range-acc, set: {behind: 3}, vary: {beta: "0..2.5:0.05", alpha: "0.05..1.55:0.05"}, quick: false}
  acc-4: {stability: range-acc, set: {behind: 4}, vary: {beta: "0..2.5:0.05", alpha: "0.05..1.55:0.05"}, quick: false}
  atc-1: {stability: atc, set: {behind: 1}, vary: {beta: "0..2.5:0.05", alpha: "0.05..1.55:0.05"}, quick: false}
  atc-2: {stability: atc, set: {behind: 2}, vary: {beta: "0..2.5:0.05", alpha: "0.05..1.55:0.05"}, quick: false}
  atc-3: {stability: atc, set: {behind: 3}, vary: {beta: "0..2.5:0.05", alpha: "0.05..1.55:0.05"}, quick: false}
  atc-4: {stability: atc, set: {behind: 4}, vary: {beta: "0..2.5:0.05", alpha: "0.05..1.55:0.05"}, quick: false}
  atc-back-1: {stability: atc, set: {behind: 1}, vary: {beta: "0..2.5:0.1", betaB: "-0.2..0.6:0.05"}, quick: false}
  atc-back-2: {stability: atc, set: {behind: 2}, vary: {beta: "0..2.5:0.1", betaB: "-0.2..0.6:0.05"}, quick: false}
  atc-back-3: {stability: atc, set: {behind: 3}, vary: {beta: "0..2.5:0.1", betaB: "-0.2..0.6:0.05"}}
  atc-back-4: {stability: atc, set: {behind: 4}, vary: {beta: "0..2.5:0.1", betaB: "-0.2..0.6:0.05"}}
  tc-1: {stability: tc, set: {behind: 1}, vary: {beta: "0.05..1.25:0.05", betaB: "-0.2..0.6:0.05"}, quick: false}
  tc-2: {stability: tc, set: {behind: 2}, vary: {beta: "0.05..1.25:0.05", betaB: "-0.2..0.6:0.05"}, quick: false}
  tc-3: {stability: tc, set: {behind: 3}, vary: {beta: "0.05..1.25:0.05", betaB: "-0.2..0.6:0.05"}, quick: false}
  tc-4: {stability: tc, set: {behind: 4}, vary: {beta: "0.05..1.25:0.05", betaB: "-0.2..0.6:0.05"}, quick: false}
  tc-10: {stability: tc, set: {behind: 10}, vary: {beta: "0.05..1.25:0.05", betaB: "-0.2..0.6:0.05"}}

figures:
  - id: "1"
    shows: >-
      A leader slows from 25 to 15 m/s, ahead of humans, of a quarter with cruise control, or of one vehicle that
      hears the tail.
    experiment: chains
    note: >-
      The paper gives no speed. We start at 25 m/s because its findings hold there, so these matches are not independent of
      that choice. Equations 17 to 19 leave the vehicle's length out of the gap, and the humans' parabola falls again beyond
      55 m. Here the gap is bumper to bumper, and the parabola stays level.
    plots:
      - {title: Speeds of humans, column: speed_mps, at: human}
      - {title: Speeds with every fourth on ACC, column: speed_mps, at: every-fourth-acc}
      - {title: Speeds with one on ATC, column: speed_mps, at: atc}
    claims:
      - id: human
        what: The tail's least speed among humans
        unit: m/s
        ours: {metric: vehicles.v11.min_speed_mps, at: human}
        paper: {max: 15, words: below the leader}
        reference: {value: 13.922, within: 0.02}
      - id: acc
        what: The same with every fourth on adaptive cruise control (ACC)
        unit: m/s
        ours: {metric: vehicles.v11.min_speed_mps, at: every-fourth-acc}
        paper: {value: 15, within: 0.5, words: as the leader}
        reference: {value: 15.11, within: 0.02}
      - id: atc
        what: The same with one on adaptive traffic control (ATC)
        unit: m/s
        ours: {metric: vehicles.v11.min_speed_mps, at: atc}
        paper: {min: 15, words: above the leader}
        reference: {value: 15.316, within: 0.02}
      - id: atc-from-20
        what: The same with ATC, if the leader slows from 20 to 10 m/s
        unit: m/s
        ours: {metric: vehicles.v11.min_speed_mps, at: atc-from-20}
        paper: {min: 10, words: above the leader}
        reference: {value: 7.378, within: 0.02}
        reason: >-
          The paper gives no speed. The slope of 0.7/s in its charts belongs to 19.8 m/s, where humans amplify more
          than one ATC vehicle can undo. We chose 25 m/s for the other claims because its findings hold there.

  - id: "2"
    shows: Who listens to whom in cruise control.
    not_run: It is a diagram. Its controllers are cc, range-acc and ccc.

  - id: "3"
    shows: Who listens to whom in traffic control.
    not_run: It is a diagram. Its controllers are tc, atc and ctc.

  - id: "4"
    shows: How the controllers and their conditions for stability reduce to each other.
    not_run: It is a diagram.

  - id: "5"
    shows: One vehicle with ACC against one with ATC, ahead of ten humans.
    experiment: chains
    note: >-
      We take a gap as far from a collision if it exceeds the 5 m at which drivers stop. The paper plots energy over
      time, and we plot its final value.
    plots:
      - {title: Gaps with ACC, column: gap_m, at: acc}
      - {title: Gaps with ATC, column: gap_m, at: atc}
      - {title: Speeds with ACC, column: speed_mps, at: acc}
      - {title: Speeds with ATC, column: speed_mps, at: atc}
      - {title: Accelerations with ACC, column: accel_mps2, at: acc}
      - {title: Accelerations with ATC, column: accel_mps2, at: atc}
      - {title: Energy used by the end, metric: vehicles.*.energy_jpkg, at: [acc, atc]}
    claims:
      - id: smoother
        what: The tail's least speed, ATC minus ACC
        unit: m/s
        ours:
          difference:
            - {metric: vehicles.v11.min_speed_mps, at: atc}
            - {metric: vehicles.v11.min_speed_mps, at: acc}
        paper: {min: 0, words: slows less}
        reference: {value: 0.956, within: 0.02}
      - id: gap-swing
        what: The range of the automated vehicle's gap, ATC over ACC
        ours:
          ratio:
            - {column: gap_m, vehicles: [v1], take: range, at: atc}
            - {column: gap_m, vehicles: [v1], take: range, at: acc}
        paper: {min: 1, words: swings more}
      - id: safe
        what: Least gap with ATC
        unit: m
        ours: {metric: min_gap_m, at: atc}
        paper: {min: 5, words: far from a collision}
        reference: {value: 19.534, within: 0.1}
      - id: energy
        what: The automated vehicle's energy with ATC
        unit: J/kg
        ours: {metric: vehicles.v1.energy_jpkg, at: atc}
        reference: {value: 478.51, within: 1}

  - id: "6"
    shows: Energy over the two gains, and what ATC saves as the chain grows.
    experiment: gains
    note: >-
      A chain's size is the number of humans plus 2. The tail's saving grows with the chain, as the paper says, but only up
      to 15 humans, and it is below 6% at 14 and 20. The savings depend on the speed, which the paper does not give. From 20
      m/s the reference finds that ATC costs the automated vehicle more than ACC with 18 humans or more.
    plots:
      - {title: Energy of the automated vehicle for each beta, x_label: betaB (1/s), metric: vehicles.v1.energy_jpkg}
      - {title: Energy of the automated vehicle with ATC against ACC, x_label: Vehicles in the chain, experiment: savings, metric: vehicles.v1.energy_jpkg, at: atc/*, change_from: acc/*}
      - {title: Energy of the tail with ATC against ACC, x_label: Vehicles in the chain, experiment: savings, metric: vehicles.last.energy_jpkg, at: atc/*, change_from: acc/*}
    claims:
      - id: backward-gain
        what: Change in the automated vehicle's energy as betaB goes from 0 to 0.4
        unit: "%"
        ours:
          change:
            - {metric: vehicles.v1.energy_jpkg, at: 0.5/0.4}
            - {metric: vehicles.v1.energy_jpkg, at: 0.5/0}
        paper: {max: 0, words: falls}
      - id: ego-5
        what: Change in its energy from ACC to ATC, with 5 humans behind
        unit: "%"
        ours:
          change:
            - {metric: vehicles.v1.energy_jpkg, at: atc/7, experiment: savings}
            - {metric: vehicles.v1.energy_jpkg, at: acc/7, experiment: savings}
        paper: {min: -3.3, max: -1.8, words: saves about 2 to 3%}
        reference: {value: -2.19, within: 0.1}
      - id: ego-10
        what: Change in its energy from ACC to ATC, with 10 humans behind
        unit: "%"
        ours:
          change:
            - {metric: vehicles.v1.energy_jpkg, at: atc/12, experiment: savings}
            - {metric: vehicles.v1.energy_jpkg, at: acc/12, experiment: savings}
        paper: {min: -3.3, max: -1.8, words: saves about 2 to 3%}
        reference: {value: -2.65, within: 0.1}
      - id: ego-20
        what: Change in its energy from ACC to ATC, with 20 humans behind
        unit: "%"
        ours:
          change:
            - {metric: vehicles.v1.energy_jpkg, at: atc/22, experiment: savings}
            - {metric: vehicles.v1.energy_jpkg, at: acc/22, experiment: savings}
        paper: {min: -3.3, max: -1.8, words: saves about 2 to 3%}
        reference: {value: -1.76, within: 0.1}
        reason: The saving shrinks in the longest chains. It also depends on the speed, which the paper does not give.
      - id: tail-14
        what: Change in the tail's energy, with 14 humans
        unit: "%"
        ours:
          change:
            - {metric: vehicles.v15.energy_jpkg, at: atc/16, experiment: savings}
            - {metric: vehicles.v15.energy_jpkg, at: acc/16, experiment: savings}
        paper: {min: -8.8, max: -5.4, words: saves about 6 to 8%}
        reference: {value: -5.69, within: 0.2}
      - id: tail-15
        what: Change in the tail's energy, with 15 humans
        unit: "%"
        ours:
          change:
            - {metric: vehicles.v16.energy_jpkg, at: atc/17, experiment: savings}
            - {metric: vehicles.v16.energy_jpkg, at: acc/17, experiment: savings}
        paper: {min: -8.8, max: -5.4, words: saves about 6 to 8%}
        reference: {value: -7.82, within: 0.2}
      - id: tail-20
        what: Change in the tail's energy, with 20 humans
        unit: "%"
        ours:
          change:
            - {metric: vehicles.v21.energy_jpkg, at: atc/22, experiment: savings}
            - {metric: vehicles.v21.energy_jpkg, at: acc/22, experiment: savings}
        paper: {min: -8.8, max: -5.4, words: saves about 6 to 8%}
        reference: {value: -5.82, within: 0.2}

  - id: "7"
    shows: Where ACC alone is stable, with the roots and the frequency response at five points.
    note: >-
      The paper's text gives the kind of each point and not its gains. We chose one of each kind, so only the reference can
      judge them. The paper's borders are its equations 96 and 97, worked out.
    plots:
      - {title: Stable gains, analysis: acc-0, figure: On the open road}
      - {title: Roots at A, analysis: point-a, figure: Rightmost roots on the open road}
      - {title: Roots at C, analysis: point-c, figure: Rightmost roots on the open road}
      - {title: Roots at E, analysis: point-e, figure: Rightmost roots on the open road}
      - {title: Response at B, analysis: point-b, figure: Frequency response}
      - {title: Response at C, analysis: point-c, figure: Frequency response}
      - {title: Response at D, analysis: point-d, figure: Frequency response}
    claims:
      - id: string-border
        what: Least string-stable beta at alpha 0.4
        unit: 1/s
        ours: {analysis: acc-0-cut, cell: string_stable, against: beta, take: first_crossing, level: 0.5}
        paper: {value: 0.4, within: 0.02}
      - id: plant-border
        what: Greatest plant-stable beta at alpha 0.4
        unit: 1/s
        ours: {analysis: acc-0-cut, cell: plant_stable, against: beta, take: last_crossing, level: 0.5}
        paper: {value: 2.155, within: 0.02}
      - id: a
        what: Unstable roots at A, with beta 2.2
        ours: {analysis: point-a, cell: unstable_roots}
        reference: {value: 2, within: 0}
      - id: b
        what: Peak gain at B, with beta 0.3
        ours: {analysis: point-b, cell: peak_gain}
        reference: {value: 1.0476, within: 0.2%}
      - id: c
        what: Peak gain at C, with the default gains
        ours: {analysis: point-c, cell: peak_gain}
        reference: {value: 1, within: 0.2%}
      - id: d
        what: Peak gain at D, with beta 1
        ours: {analysis: point-d, cell: peak_gain}
        reference: {value: 1.3654, within: 0.2%}
      - id: e
        what: Unstable roots at E, with alpha -0.1
        ours: {analysis: point-e, cell: unstable_roots}
        reference: {value: 1, within: 0}

  - id: "8"
    shows: Where ACC, ATC and traffic control without a gap (TC) are stable, as more humans follow.
    note: >-
      The ATC that damps the manoeuvre of Figure 1 is not string stable. For plant stability the paper also asks
      for stable roots of its equation 73. They cancel in the transfer function, so our charts leave that condition
      out: atc with betaB 1.7 and two humans breaks it, and is plant stable.
    plots:
      - {title: ACC and 1 behind, analysis: acc-1, figure: On the open road}
      - {title: ACC and 2 behind, analysis: acc-2, figure: On the open road}
      - {title: ACC and 3 behind, analysis: acc-3, figure: On the open road}
      - {title: ACC and 4 behind, analysis: acc-4, figure: On the open road}
      - {title: ATC with betaB 0.2 and 1 behind, analysis: atc-1, figure: On the open road}
      - {title: ATC with betaB 0.2 and 2 behind, analysis: atc-2, figure: On the open road}
      - {title: ATC with betaB 0.2 and 3 behind, analysis: atc-3, figure: On the open road}
      - {title: ATC with betaB 0.2 and 4 behind, analysis: atc-4, figure: On the open road}
      - {title: ATC with alpha 0.4 and 1 behind, analysis: atc-back-1, figure: On the open road}
      - {title: ATC with alpha 0.4 and 2 behind, analysis: atc-back-2, figure: On the open road}
      - {title: ATC with alpha 0.4 and 3 behind, analysis: atc-back-3, figure: On the open road}
      - {title: ATC with alpha 0.4 and 4 behind, analysis: atc-back-4, figure: On the open road}
      - {title: TC and 1 behind, analysis: tc-1, figure: On the open road}
      - {title: TC and 2 behind, analysis: tc-2, figure: On the open road}
      - {title: TC and 3 behind, analysis: tc-3, figure: On the open road}
      - {title: TC and 4 behind, analysis: tc-4, figure: On the open road}
      - {title: TC and 10 behind, analysis: tc-10, figure: On the open road}
    claims:
      - id: acc-shrinks
        what: ACC's string-stable area with four humans, over that with one
        ours:
          ratio:
            - {analysis: acc-4, cell: string_stable, take: mean}
            - {analysis: acc-1, cell: string_stable, take: mean}
        paper: {max: 1, words: shrinks}
      - id: acc-shifts-alpha
        what: How far the mean alpha in that area moves from one human to four
        unit: 1/s
        ours:
          difference:
            - {analysis: acc-4, cell: alpha, where: {string_stable: 1}, take: mean}
            - {analysis: acc-1, cell: alpha, where: {string_stable: 1}, take: mean}
        paper: {min: 0, words: to larger gains}
        reason: The area moves to a larger beta only. The paper does not say which gain it means.
      - id: acc-shifts-beta
        what: How far the mean beta in that area moves from one human to four
        unit: 1/s
        ours:
          difference:
            - {analysis: acc-4, cell: beta, where: {string_stable: 1}, take: mean}
            - {analysis: acc-1, cell: beta, where: {string_stable: 1}, take: mean}
        paper: {min: 0, words: to larger gains}
      - id: atc-shrinks-faster
        what: ATC's string-stable area with four humans over that with one, minus ACC's
        ours:
          difference:
            - {ratio: [{analysis: atc-4, cell: string_stable, take: mean}, {analysis: atc-1, cell: string_stable, take: mean}]}
            - {ratio: [{analysis: acc-4, cell: string_stable, take: mean}, {analysis: acc-1, cell: string_stable, take: mean}]}
        paper: {max: 0, words: shrinks faster}
      - id: atc-lower
        what: ATC's mean string-stable alpha minus ACC's, with three humans
        unit: 1/s
        ours:
          difference:
            - {analysis: atc-3, cell: alpha, where: {string_stable: 1}, take: mean}
            - {analysis: acc-3, cell: alpha, where: {string_stable: 1}, take: mean}
        paper: {max: 0, words: at lower gains}
      - id: atc-3
        what: Whether ATC with alpha 0.4 has string-stable gains with three humans (1 is yes)
        ours: {analysis: atc-back-3, cell: string_stable, take: max}
        paper: {value: 1, within: 0}
        reference: {value: 1, within: 0}
      - id: atc-4
        what: The same with four
        ours: {analysis: atc-back-4, cell: string_stable, take: max}
        paper: {value: 0, within: 0}
        reference: {value: 0, within: 0}
      - id: tc-10
        what: The same for TC with ten
        ours: {analysis: tc-10, cell: string_stable, take: max}
        paper: {value: 1, within: 0}
        reference: {value: 1, within: 0}
      - id: default-atc
        what: Peak gain of the ATC of Figures 1 and 5, with its ten humans
        ours: {analysis: default-atc, cell: peak_gain}
        reference: {value: 1.31, within: 0.2%}

  - id: table-1
    label: Table 1
    shows: The parameters of drivers, controllers and runs.
    not_run: >-
      It holds inputs, and no result. They are the defaults of ovm, range-acc and atc, and the keys of chain-atc.
