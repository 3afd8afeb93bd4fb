format: 1
catalog: c
tables:
  t:
    columns: {power: kW, time: s}
    invariants: [{constant: time * power, within: 8}]
    rows:
      - [5, 35]
      - [10, 18]
      - [20, 9]
      - [25, 70]
#       ^ invariant: is 1750
