format: 1
catalog: c
tables:
  t:
    columns: {size: text, torque: Nm}
    invariants: [{rises: torque}]
    rows:
      - [A, 0.33]
      - [B, 8.84]
      - [C, 1.68]
#       ^ invariant: after 8.84 in row 'B'
