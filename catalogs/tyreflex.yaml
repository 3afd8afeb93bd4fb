format: 1
catalog: tyreflex

tables:
  sizes:
    title: Tyreflex ratings
    source: renold, Tyreflex
    columns:
      size: text
      rating: {unit: kW, symbol: P_100max, title: Rating at 100 rpm}
      nominal_torque: {unit: Nm, symbol: T_kN, title: Nominal torque}
      max_speed: {unit: rpm, symbol: n_max, title: Largest speed}
      min_bore: {unit: mm, symbol: d_min, title: Smallest bore}
      max_bore: {unit: mm, symbol: d_max, title: Largest bore}
    csv: tyreflex-sizes.csv
    invariants:
      - rises: [rating, nominal_torque, max_bore]
      - falls: max_speed
      - {constant: nominal_torque / rating, within: 3}
    readings:
      - {row: [TY120], column: rating, kind: doubtful, other: 13.6, note: "The printed nominal torque, 1300 Nm, gives only 13.6 kW."}
      - {row: [TY110], column: min_bore, kind: doubtful, note: "Smaller than in the size before it."}

  hubs:
    title: Hubs
    source: renold, pp. 28–29
    columns: {hub: text}
    rows: [[plain], [taper]]

  taper_hubs:
    title: Tyreflex taper hubs
    source: renold, pp. 28–29
    columns:
      size: text
      bush: {unit: text, title: Taper bush}
      min_bore: {unit: mm, symbol: d_min}
      max_bore: {unit: mm, symbol: d_max}
    rows:
      - [TY40,  "1008", 9,  25]
      - [TY50,  "1210", 11, 32]
      - [TY60,  "1610", 14, 42]
      - [TY70,  "2012", 14, 50]
      - [TY80,  "2517", 16, 60]
      - [TY90,  "2517", 16, 60]
      - [TY100, "3020", 25, 75]
      - [TY110, "3020", 25, 75]
      - [TY120, "3525", 35, 100]
      - [TY140, "3525", 35, 100]
      - [TY160, "4030", 40, 100]
      - [TY180, "4535", 55, 125]
    invariants:
      - rises: [min_bore, max_bore]

  misalignments:
    title: Tyreflex misalignment
    source: renold, pp. 28–29
    columns:
      size: text
      radial: {unit: mm, symbol: ΔK_r, title: Radial misalignment}
      axial: {unit: mm, symbol: ΔK_a, title: End float}
    rows:
      - [TY40,  1.1, 1.3]
      - [TY50,  1.3, 1.7]
      - [TY60,  1.6, 2.0]
      - [TY70,  1.9, 2.3]
      - [TY80,  2.1, 2.6]
      - [TY90,  2.4, 3.0]
      - [TY100, 2.6, 3.3]
      - [TY110, 2.9, 3.7]
      - [TY120, 3.2, 4.0]
      - [TY140, 3.7, 4.6]
      - [TY160, 4.2, 5.3]
      - [TY180, 4.8, 6.0]
    invariants:
      - rises: [radial, axial]
      - {constant: axial / radial, within: 6}

  dimensions:
    title: Tyreflex dimensions
    source: renold, pp. 28–29
    columns:
      size: text
      diameter: {unit: mm, symbol: D, title: Outer diameter}
      plain_hub: {unit: mm, symbol: C_1, title: Length of a plain hub}
      taper_hub: {unit: mm, symbol: C_2, title: Length of a taper hub}
      plain_half: {unit: mm, symbol: L_1}  # The copy has no drawing; L is read as reaching to the middle.
      taper_half: {unit: mm, symbol: L_2}
      half_mass: {unit: kg, symbol: m_B}
    rows:
      - [TY40,  104, 22,  22, 33.5,  33.5, 1.05]
      - [TY50,  133, 32,  25, 45,    38,   1.5]
      - [TY60,  165, 38,  25, 55,    42,   2.35]
      - [TY70,  187, 35,  32, 47,    44,   3.45]
      - [TY80,  211, 42,  45, 55,    58,   5]
      - [TY90,  235, 49,  45, 63,    59,   7.25]
      - [TY100, 254, 56,  51, 70,    65,   10]
      - [TY110, 279, 63,  51, 76,    63.5, 12.5]
      - [TY120, 314, 70,  65, 84.5,  78.5, 16.9]
      - [TY140, 359, 94,  65, 110.5, 81,   22.2]
      - [TY160, 402, 102, 77, 117,   92,   35.8]
      - [TY180, 470, 114, 89, 137,   112,  49.1]
    invariants:
      - rises: [diameter, half_mass]
      - require: abs((plain_half - plain_hub) - (taper_half - taper_hub)) <= 1.5 mm
