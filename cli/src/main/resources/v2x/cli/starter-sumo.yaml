# yaml-language-server: $schema=scenario.schema.json
# SUMO drives the traffic, and some of its vehicles are nodes with a radio.
# "v2x check FILE" validates this file, "v2x run FILE" runs it, and "v2x list sumo" shows the road's keys.
version: 1
duration: ${duration}
seed: 1 # decides SUMO's traffic, who is a node, and every loss and delay

road:
  type: sumo
  config: ${config}
  # The first rule that fits a vehicle wins. A rule has any of id, vtype and share, and vehicle keys.
  # The types to choose from:
${types}
  nodes:
    # - {vtype: ${type}, controller: ploeg} # our law drives behind another node, and SUMO otherwise
    - {share: ${share}, controller: sumo} # SUMO drives, and the node only talks

topology: {within: 200m} # everybody so near; for platooning laws: predecessor or predecessor-leader

network:
  beacon: 100ms # the time between a node's messages
  loss: 10%
  delay: 20ms
