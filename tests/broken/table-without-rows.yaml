format: 1
catalog: c
tables:
  t: {columns: {size: text}}
# ^ bad-table: one of rows, grids and csv
