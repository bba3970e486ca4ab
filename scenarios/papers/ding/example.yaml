# Five vehicles at a merge: all driven by humans, or all but main-2 connected.
scenario: mixed-merge-partial
seeds: 1
vary:
  coordination:
    none: {demand.types: [{id: cav, controller: gipps}, {id: human, controller: gipps}], rsus: []}
    partial: {}
