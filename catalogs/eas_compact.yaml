format: 1
catalog: eas_compact

sources:
  mayr-ratchetting:
    short: mayr B.4.14
    publisher: mayr
    title: EAS-compact ratchetting and synchronous clutch, installation and operating instructions
    number: B.4.14.EN (17/03/2021)
    note: &copy The figures come from a third party's reprint of the catalog. Confirm them with the maker before ordering.
  mayr-overload:
    short: mayr B.4.14.1
    publisher: mayr
    title: EAS-compact overload clutch, installation and operating instructions
    number: B.4.14.1.EN (13/11/2017)
    note: *copy
  mayr-by-design:
    short: mayr B.4.14 / B.4.14.1
    publisher: mayr
    title: EAS-compact operating instructions, B.4.14 for the ratchetting and synchronous clutch and B.4.14.1 for the overload clutch
    note: *copy
  mayr-size-4:
    short: mayr B.4.14.4
    publisher: mayr
    title: EAS-compact size 4, installation and operating instructions
    number: B.4.14.4.EN (17/03/2021)

tables:
  sizes:
    title: EAS-compact bearing loads
    source: mayr-overload, pp. 5–13
    columns:
      size: text
      axial_force: {unit: N, symbol: F_a, title: Axial force}
      radial_force: {unit: N, symbol: F_r1, title: "Radial force, one bearing"}
      radial_force_two: {unit: N, symbol: F_r2, title: "Radial force, two bearings"}
      tilting: {unit: Nm, symbol: M_t, title: Tilting moment}
    rows:
      - ["01", 650,  650,  1000, 5]
      - ["0",  1000, 1000, 1500, 10]
      - ["1",  1500, 1500, 2250, 20]
      - ["2",  2400, 2400, 3600, 30]
      - ["3",  4200, 4200, 6300, 40]
    invariants:
      - rises: [axial_force, tilting]
      - require: radial_force == axial_force
      - {constant: radial_force_two / radial_force, within: 3}

  designs:
    title: EAS-compact designs
    source: mayr-ratchetting, p. 5
    columns: {design: text, code: text}
    rows: [[ratchetting, "0"], [synchronous, "5"], [overload, "4"]]

  types:
    title: EAS-compact types
    source: mayr-ratchetting, p. 5
    columns: {type: text, spider: text}
    key: [type, spider]
    gaps: consult
    rows: [["490", ~], ["494", 92A], ["494", 98A], ["494", 64D], ["496", ~]]  # No rating was found for 493.

  ranges:
    title: EAS-compact torque ranges
    source: mayr-by-design, pp. 5–14
    columns:
      size: text
      range: number
      design: text
      least_torque: {unit: Nm, symbol: M_min, title: Lowest setting}
      most_torque: {unit: Nm, symbol: M_max, title: Highest setting}
      max_speed: {unit: rpm, symbol: n_max, title: Largest speed}
      stroke: {unit: mm, symbol: s, title: Stroke on overload}
    key: [size, range, design]
    gaps: consult  # The ratchetting design has no range 8.
    rows:
      - ["01", 5, ratchetting, 5,   12.5, 4000, 1.2]
      - ["01", 6, ratchetting, 10,  25,   4000, 1.2]
      - ["01", 7, ratchetting, 20,  50,   4000, 1.2]
      - ["0",  5, ratchetting, 10,  25,   3000, 1.5]
      - ["0",  6, ratchetting, 20,  50,   3000, 1.5]
      - ["0",  7, ratchetting, 40,  100,  3000, 1.5]
      - ["1",  5, ratchetting, 20,  50,   2500, 1.8]
      - ["1",  6, ratchetting, 40,  100,  2500, 1.8]
      - ["1",  7, ratchetting, 80,  200,  2500, 1.8]
      - ["2",  5, ratchetting, 40,  100,  2000, 2.0]
      - ["2",  6, ratchetting, 80,  200,  2000, 2.0]
      - ["2",  7, ratchetting, 160, 400,  2000, 2.0]
      - ["3",  5, ratchetting, 70,  175,  1500, 2.2]
      - ["3",  6, ratchetting, 140, 350,  1500, 2.2]
      - ["3",  7, ratchetting, 280, 700,  1200, 2.2]
      - ["01", 5, synchronous, 5,   12.5, 4000, 1.2]
      - ["01", 6, synchronous, 10,  25,   4000, 1.2]
      - ["01", 7, synchronous, 20,  50,   4000, 1.2]
      - ["01", 8, synchronous, 25,  62.5, 250,  1.2]
      - ["0",  5, synchronous, 10,  25,   3000, 1.5]
      - ["0",  6, synchronous, 20,  50,   3000, 1.5]
      - ["0",  7, synchronous, 40,  100,  3000, 1.5]
      - ["0",  8, synchronous, 50,  125,  250,  1.5]
      - ["1",  5, synchronous, 20,  50,   2500, 1.8]
      - ["1",  6, synchronous, 40,  100,  2500, 1.8]
      - ["1",  7, synchronous, 80,  200,  2500, 1.8]
      - ["1",  8, synchronous, 100, 250,  250,  1.8]
      - ["2",  5, synchronous, 40,  100,  2000, 2.0]
      - ["2",  6, synchronous, 80,  200,  2000, 2.0]
      - ["2",  7, synchronous, 160, 400,  2000, 2.0]
      - ["2",  8, synchronous, 200, 500,  250,  2.0]
      - ["3",  5, synchronous, 70,  175,  1500, 2.2]
      - ["3",  6, synchronous, 140, 350,  1500, 2.2]
      - ["3",  7, synchronous, 280, 700,  1200, 2.2]
      - ["3",  8, synchronous, 350, 875,  250,  2.2]
      - ["01", 5, overload,    5,   12.5, 8000, 2.0]
      - ["01", 6, overload,    10,  25,   8000, 2.0]
      - ["01", 7, overload,    20,  50,   8000, 2.0]
      - ["01", 8, overload,    25,  62.5, 8000, 2.0]
      - ["0",  5, overload,    10,  25,   7000, 2.6]
      - ["0",  6, overload,    20,  50,   7000, 2.6]
      - ["0",  7, overload,    40,  100,  7000, 2.6]
      - ["0",  8, overload,    50,  125,  7000, 2.6]
      - ["1",  5, overload,    20,  50,   6000, 3.2]
      - ["1",  6, overload,    40,  100,  6000, 3.2]
      - ["1",  7, overload,    80,  200,  6000, 3.2]
      - ["1",  8, overload,    100, 250,  6000, 3.2]
      - ["2",  5, overload,    40,  100,  5000, 3.8]
      - ["2",  6, overload,    80,  200,  5000, 3.8]
      - ["2",  7, overload,    160, 400,  5000, 3.8]
      - ["2",  8, overload,    200, 500,  5000, 3.8]
      - ["3",  5, overload,    80,  200,  4000, 4.5]
      - ["3",  6, overload,    160, 400,  4000, 4.5]
      - ["3",  7, overload,    320, 800,  4000, 4.5]
      - ["3",  8, overload,    400, 1000, 4000, 4.5]
    invariants:
      - {constant: most_torque / least_torque, within: 0.1}
      - {rises: [most_torque, stroke], per: [range, design]}
      - {rises: most_torque, per: [size, design]}
      - {falls: max_speed, per: [range, design]}

  bores:
    title: EAS-compact bores
    source: mayr-overload, pp. 5–13
    columns:
      size: text
      hub: text
      min_bore: {unit: mm, symbol: d_min}
      max_bore: {unit: mm, symbol: d_max}
    key: [size, hub]
    rows:
      - ["01", keyway, 12, 20]
      - ["0",  keyway, 15, 25]
      - ["1",  keyway, 22, 30]
      - ["2",  keyway, 28, 40]
      - ["3",  keyway, 32, 50]
      - ["01", cone,   10, 20]
      - ["0",  cone,   15, 25]
      - ["1",  cone,   22, 35]
      - ["2",  cone,   32, 45]
      - ["3",  cone,   35, 55]
    invariants:
      - {rises: [min_bore, max_bore], per: hub}

  halves:
    title: EAS-compact coupling halves
    source: mayr-overload, pp. 5–13
    columns:
      size: text
      type: text
      spider: text
      nominal_torque: {unit: Nm, symbol: T_KN, title: Nominal torque}
      max_torque: {unit: Nm, symbol: T_Kmax, title: Largest torque}
      min_bore: {unit: mm, symbol: d_min}
      max_bore: {unit: mm, symbol: d_max}
      is_keyed: flag  # Or else a clamping hub.
    key: [size, type, spider]
    gaps: consult
    rows:
      - ["01", "494", 92A, 35,   70,   8,  28, yes]
      - ["01", "494", 98A, 60,   120,  8,  28, yes]
      - ["01", "494", 64D, 75,   150,  8,  28, yes]
      - ["0",  "494", 92A, 95,   190,  10, 38, yes]
      - ["0",  "494", 98A, 160,  320,  10, 38, yes]
      - ["0",  "494", 64D, 200,  400,  10, 38, yes]
      - ["1",  "494", 92A, 190,  380,  12, 45, yes]
      - ["1",  "494", 98A, 325,  650,  12, 45, yes]
      - ["1",  "494", 64D, 405,  810,  12, 45, yes]
      - ["2",  "494", 92A, 265,  530,  14, 55, yes]
      - ["2",  "494", 98A, 450,  900,  14, 55, yes]
      - ["2",  "494", 64D, 560,  1120, 14, 55, yes]
      - ["3",  "494", 92A, 310,  620,  20, 60, yes]
      - ["3",  "494", 98A, 525,  1050, 20, 60, yes]
      - ["3",  "494", 64D, 655,  1310, 20, 60, yes]
      - ["01", "496", ~,   100,  150,  19, 35, no]
      - ["0",  "496", ~,   150,  225,  25, 42, no]
      - ["1",  "496", ~,   300,  450,  16, 32, yes]
      - ["2",  "496", ~,   650,  975,  25, 50, yes]
      - ["3",  "496", ~,   1100, 1650, 30, 55, yes]
    invariants:
      - {rises: nominal_torque, per: [type, spider]}
      - {constant: max_torque / nominal_torque, within: 0.1, per: type}

  disc_packs:
    title: Misalignment of type 496
    source: mayr-overload, pp. 5–13
    columns:
      size: text
      axial: {unit: mm, symbol: ΔK_a, title: Axial misalignment}
      radial: {unit: mm, symbol: ΔK_r, title: Radial misalignment}
      angular: {unit: deg, symbol: ΔK_w, title: Angular misalignment}
    rows:  # With two packs.
      - ["01", 0.9, 0.2,  2.0]
      - ["0",  1.1, 0.2,  2.0]
      - ["1",  0.8, 0.2,  1.4]
      - ["2",  1.1, 0.25, 1.4]
      - ["3",  1.3, 0.3,  1.4]
    invariants:
      - rises: radial
      - falls: angular
    readings:
      - {row: ["01"], column: angular, kind: doubtful, other: 4.0, note: &per_pack "A footnote gives the angle for each pack. That is far more than other disc couplings take, so it is read as the total."}
      - {row: ["0"], column: angular, kind: doubtful, other: 4.0, note: *per_pack}
      - {row: ["1"], column: angular, kind: doubtful, other: 2.8, note: *per_pack}
      - {row: ["2"], column: angular, kind: doubtful, other: 2.8, note: *per_pack}
      - {row: ["3"], column: angular, kind: doubtful, other: 2.8, note: *per_pack}
