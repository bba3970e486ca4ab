# Four minutes of heavy traffic, for diagrams of time and place.
scenario: mixed-merge
seeds: 1
set: {duration: 240s, record.period: 500ms}
vary:
  demand.cav_share: [0%, 30%, 70%, 100%]
