format: 1
catalog: disc
sources:
  lamina: {short: Lamina, publisher: Lamina Drives, title: Disc couplings}
tables:
  sizes:
    source: lamina, table 1
    columns: {size: text, torque: Nm, peak: Nm, max_speed: rpm, axial: mm, least_gap: mm, bush: text}
    rows:
      - [D20,  200,  400,  9000, 1.0, 60,  "1108"]
      - [D50,  500,  1000, 7500, 1.5, 80,  "1610"]
      - [D120, 1200, 2400, 6000, 2.0, 100, "2517"]
      - [D300, 3000, ~,    4800, 2.6, 140, "3020"]
  bores:
    source: lamina, table 2
    columns: {size: text, hub: text, min_bore: mm, max_bore: mm}
    key: [size, hub]
    rows:
      - [D20,  plain, 10, 38]
      - [D20,  taper, 9,  28]
      - [D50,  plain, 15, 55]
      - [D50,  taper, 14, 42]
      - [D120, plain, 20, 75]
      - [D120, taper, 16, 60]
      - [D300, plain, 30, 105]
  spacers:
    source: lamina, table 3
    columns: {spacer: mm}
    rows: [[100], [140], [180]]
  angles:
    source: lamina, figure 1
    columns: {size: text, speed: rpm, angle: deg}
    key: [size, speed]
    between: linear
    below: same
    grids:
      - across: [1000, 2000, 4000]
        rows:
          - [D20,  1.0, 0.8, 0.5]
          - [D50,  1.0, 0.7, 0.4]
          - [D120, 0.8, 0.6, 0.3]
          - [D300, 0.7, 0.5, 0.2]
  factors:
    source: lamina, table 4
    columns: {load: text, factor: number}
    rows: [[light, 1.0], [medium, 1.5], [heavy, 2.5]]
  hours:
    source: lamina, table 4
    columns: {hours: {unit: h, band: true}, surcharge: number}
    rows:
      - [x < 8, 0]
      - [8 <= x <= 24, 0.1 .. 0.5]
  materials:
    source: lamina, table 5
    columns: {material: text, shear: MPa}
    rows: [[C45, 60], [42CrMo4, 110], [stainless, 45]]
