format: 1
catalog: c
tables:
  t:
    columns: {size: text, torque: Nm}
    rows:
      - [A, 1]
      - [A, 2]
#       ^ duplicate-row: 'A' is given twice
