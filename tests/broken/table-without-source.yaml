format: 1
catalog: c
tables:
  t: {columns: {size: text}, rows: [[A]]}
# ^ no-source: has no source
