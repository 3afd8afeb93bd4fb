format: 1
catalog: c
tables:
  t:
    columns: {size: text, torque: Nn}
#                                 ^ unknown-unit: not a known unit
    rows: [[A, 1]]
