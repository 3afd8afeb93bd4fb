format: 1
catalog: c
tables:
  t:
    columns: {size: text, mass: kg}
    rows:
      - [A, 1]
      - [Total, 1]
#       ^ total-row: looks like a sum
