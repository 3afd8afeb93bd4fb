format: 1
catalog: c
tables:
  t:
    columns: {size: text, torque: Nm}
    rows:
      - [A, 8,84]
#           ^ decimal-comma: write 8.84
