format: 1
catalog: c
tables:
  t:
    columns: {size: text, torque: Nm}
    rows:
      - [A]
#       ^ bad-row: 1 cells, not 2
