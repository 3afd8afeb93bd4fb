format: 1
catalog: c
tables:
  t:
    columns: {hours: {unit: h, band: true}, f: number}
    rows:
      - [x <= 8, 1]
      - [x >= 8, 2]
#       ^ band-overlap: overlaps
