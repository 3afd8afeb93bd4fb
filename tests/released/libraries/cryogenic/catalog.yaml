format: 1
catalog: magnets
sources:
  coldline: {short: Coldline, publisher: Coldline, title: Magnetic couplings for liquefied gases}
tables:
  sizes:
    source: coldline, table 1
    columns: {size: text, torque: Nm, radius: mm}
    rows: [[M6, 20, 30], [M9, 70, 45], [M14, 240, 70]]
  cans:
    source: coldline, table 2
    columns: {material: text, pressure: bar, coldest: K, rim_speed: m/s}
    rows:
      - [steel,   40, 4,   15]
      - [ceramic, 25, 70,  40]
      - [peek,    16, 210, 40]
  strength:
    source: coldline, figure 2
    columns: {temperature: K, share: "%"}
    between: linear
    rows: [[20, 80], [120, 100], [300, 100], [400, 70]]
