format: 1
catalog: pumps
sources:
  pump-list: {short: Pump list, publisher: The tests, title: Invented figures}
tables:
  frames:
    source: pump-list
    columns: {frame: text, flow: l/min, pressure: bar, most_heads: number}
    rows: [[small, 2, 16, 3], [large, 10, 10, 2]]
  seals:
    source: pump-list
    columns: {seal: text, pressure: MPa, resists_acid: flag}
    rows: [[rubber, 2, no], [ptfe, 0.8, yes]]
