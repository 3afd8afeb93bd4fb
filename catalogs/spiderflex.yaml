format: 1
catalog: spiderflex

tables:
  sizes:
    title: Spiderflex ratings
    source: renold, Spiderflex
    columns:
      size: text
      rating: {unit: kW, symbol: P_100max, title: Rating at 100 rpm}
      nominal_torque: {unit: Nm, symbol: T_kN, title: Nominal torque}
      max_speed: {unit: rpm, symbol: n_max, title: Largest speed}
      bush: {unit: text, title: Taper bush}
      radial: {unit: mm, symbol: ΔK_r, title: Radial misalignment}
      angular: {unit: deg, symbol: ΔK_w, title: Angular misalignment}
      axial: {unit: mm, symbol: ΔK_a, title: End float}
      mass: {unit: kg, symbol: m, title: Mass}
    rows:
      - [RSC70,  0.33, 32,   7700, "1008", 0.3, 0.5, 0.2, 1.00]
      - [RSC90,  0.84, 80,   6300, "1108", 0.3, 0.5, 0.5, 1.17]
      - [RSC110, 1.68, 160,  5000, "1610", 0.3, 1,   0.6, 5.00]
      - [RSC130, 3.30, 315,  4100, "1610", 0.4, 1,   0.8, 5.46]
      - [RSC150, 6.28, 600,  3600, "2012", 0.4, 1.5, 0.9, 7.11]
      - [RSC180, 9.95, 950,  3000, "2517", 0.4, 1.5, 1.1, 16.60]
      - [RSC230, 21,   2000, 2600, "3020", 0.5, 2,   1.3, 26.00]
      - [RSC280, 33,   3150, 2200, "3525", 0.5, 2.5, 1.7, 50.00]
    invariants:
      - rises: [rating, nominal_torque, radial, angular, axial, mass]
      - falls: max_speed
      - {constant: nominal_torque / rating, within: 2}

  bores:
    title: Spiderflex bores
    source: renold, Spiderflex
    columns:
      size: text
      hub: text
      min_bore: {unit: mm, symbol: d_min}
      max_bore: {unit: mm, symbol: d_max}
    key: [size, hub]
    rows:
      - [RSC70,  plain, 0,  32]
      - [RSC90,  plain, 0,  42]
      - [RSC110, plain, 0,  55]
      - [RSC130, plain, 0,  60]
      - [RSC150, plain, 0,  70]
      - [RSC180, plain, 0,  80]
      - [RSC230, plain, 48, 100]
      - [RSC280, plain, 60, 115]
      - [RSC70,  taper, 9,  25]
      - [RSC90,  taper, 9,  28]
      - [RSC110, taper, 14, 42]
      - [RSC130, taper, 14, 42]
      - [RSC150, taper, 14, 50]
      - [RSC180, taper, 16, 60]
      - [RSC230, taper, 25, 75]
      - [RSC280, taper, 35, 90]
    invariants:
      - {rises: [min_bore, max_bore], per: hub}

  dimensions:
    title: Spiderflex dimensions
    source: renold, p. 17
    columns:
      size: text
      diameter: {unit: mm, symbol: D, title: Outer diameter}
      boss: {unit: mm, symbol: B, title: Hub diameter}
      plain_hub: {unit: mm, symbol: C_1, title: Length of a plain hub}
      taper_hub: {unit: mm, symbol: C_2, title: Length of a taper hub}
      gap: {unit: mm, symbol: F, title: Gap between the shafts}
      length_BB: {unit: mm, symbol: L_BB}
      length_FB: {unit: mm, symbol: L_FB}
      length_FF: {unit: mm, symbol: L_FF}
    rows:
      - [RSC70,  69,  61,  23.5,  23.5, 18,   65,  65,  65]
      - [RSC90,  85,  70,  30,    23.5, 22.5, 83,  77,  70]
      - [RSC110, 112, 100, 45,    26.5, 29,   119, 101, 82]
      - [RSC130, 139, 105, 55.5,  26.5, 36,   147, 118, 89]
      - [RSC150, 150, 115, 60,    33.5, 40,   160, 134, 107]
      - [RSC180, 180, 125, 70,    46.4, 49,   189, 166, 142]
      - [RSC230, 225, 155, 90,    52.5, 59.5, 240, 202, 164]
      - [RSC280, 275, 206, 105.5, 66.5, 74.5, 285, 246, 207]
    invariants:
      - rises: [diameter, boss, plain_hub, taper_hub, gap]
      - require: abs(length_BB - 2 * plain_hub - gap) <= 1 mm and abs(length_FF - 2 * taper_hub - gap) <= 1 mm
      - require: abs(length_FB - plain_hub - taper_hub - gap) <= 1 mm
    readings:
      - {row: [RSC130], column: diameter, kind: doubtful, other: 130, note: "SATI's coupling of this size has 130 mm."}
