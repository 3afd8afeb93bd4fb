format: 1
catalog: gear
sources:
  gearworks: {short: Gearworks ZK, publisher: Gearworks, title: Gear couplings, number: ZK-4}
tables:
  sizes:
    title: {en: Ratings, de: Kennwerte}
    source: gearworks, table 1
    columns: {size: text, rated_torque: Nm, max_speed: rpm, max_bore: mm, hub_length: mm, outer_diameter: mm, mass: kg}
    csv: gear-sizes.csv
    invariants: [{rises: [rated_torque, max_bore, mass]}]
    readings:
      - {row: [G20], column: rated_torque, other: 3600, source: "gearworks, p. 9"}
  factors:
    source: gearworks, table 2
    columns: {load: text, starts: {unit: 1/h, band: true}, factor: number}
    key: [load, starts]
    grids:
      - across: [x <= 25, 25 < x <= 120]
        rows:
          - [light,      1.0, 1.2]
          - [medium,     1.5, 1.8]
          - [heavy,      2.0, 2.4]
          - [very_heavy, 2.5, 3.0]
