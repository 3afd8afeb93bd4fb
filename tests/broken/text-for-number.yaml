format: 1
catalog: c
tables:
  t:
    columns: {size: text, torque: Nm}
    rows:
      - [A, 12 Nm]
#           ^ bad-value: expected a number
