format: 1
catalog: sk

sources:
  stemin-sk:
    short: Stemin SK
    publisher: Stemin Machinefabriek b.v.
    title: SK super elastic coupling
    number: 02.02.10.380.08.02/02

tables:
  sizes:
    title: Ratings by size
    source: stemin-sk, p. 6
    columns:
      size: text
      max_torque: {unit: Nm, symbol: T_kmax, title: Largest torque}
      max_speed: {unit: rpm, symbol: n_max, title: Largest speed}
      axial: {unit: mm, symbol: ΔK_a, title: "Axial misalignment, ±"}
      radial: {unit: mm, symbol: ΔK_r}
      angular: {unit: deg, symbol: ΔK_w}
      power_loss: {unit: W, symbol: P_kV, title: Permitted power loss}
      single: text  # The size of one element; 4002 and 6302 have two.
    rows:
      - ["400",  1200,  4200, 5,  0.5, 0.5, 65,  "400"]
      - ["630",  1900,  3800, 10, 0.5, 0.5, 90,  "630"]
      - ["1000", 3000,  3500, 11, 0.5, 0.5, 120, "1000"]
      - ["1600", 4800,  2900, 9,  0.5, 0.5, 160, "1600"]
      - ["2500", 7500,  2700, 3,  0.5, 0.5, 210, "2500"]
      - ["4000", 12000, 2500, 2,  0.5, 0.5, 280, "4000"]
      - ["6300", 19000, 2300, 2,  0.5, 0.5, 360, "6300"]
      - ["4002", 24000, 2500, 2,  0.5, 0.5, 560, "4000"]
      - ["6302", 28000, 2300, 2,  0.5, 0.5, 720, "6300"]
    invariants:
      - rises: [max_torque, power_loss]
      - {when: size != single, require: power_loss == 2 * sk.sizes(single).power_loss}
      - {when: size != single and size != '6302', require: max_torque == 2 * sk.sizes(single).max_torque}
    readings:
      - {row: ["6302"], column: max_torque, kind: doubtful, other: 38000, note: "Every other figure of this size is twice that of size 6300, which would give 38000 Nm."}

  elements:
    title: Ratings by hardness
    source: stemin-sk, p. 6
    columns:
      size: text
      shore: number
      nominal_torque: {unit: Nm, symbol: T_kN, title: Nominal torque}
      vibratory_torque: {unit: Nm, symbol: T_kW, title: Vibratory torque at 10 Hz}
      stiffness: {unit: Nm/rad, symbol: C_Tdyn, title: Dynamic torsional stiffness}
      damping: {symbol: ψ, title: Relative damping}
    key: [size, shore]
    rows:
      - ["400",  50, 400,   140,  1600,   0.75]
      - ["400",  60, 500,   170,  2400,   0.90]
      - ["400",  70, 500,   170,  4500,   1.15]
      - ["630",  50, 630,   220,  2500,   0.75]
      - ["630",  60, 800,   280,  4000,   0.90]
      - ["630",  70, 800,   280,  6800,   1.15]
      - ["1000", 50, 1000,  350,  4600,   0.75]
      - ["1000", 60, 1250,  440,  6000,   0.90]
      - ["1000", 70, 1250,  440,  11000,  1.15]
      - ["1600", 50, 1600,  560,  8000,   0.75]
      - ["1600", 60, 2000,  700,  9800,   0.90]
      - ["1600", 70, 2000,  700,  22500,  1.15]
      - ["2500", 50, 2500,  870,  14600,  0.75]
      - ["2500", 60, 3150,  1100, 18800,  0.90]
      - ["2500", 70, 3150,  1100, 44200,  1.15]
      - ["4000", 50, 4000,  1400, 23500,  0.75]
      - ["4000", 60, 5000,  1700, 32000,  0.90]
      - ["4000", 70, 5000,  1700, 86000,  1.15]
      - ["6300", 50, 6300,  2200, 37000,  0.75]
      - ["6300", 60, 8000,  2800, 50000,  0.90]
      - ["6300", 70, 8000,  2800, 155000, 1.15]
      - ["4002", 50, 8000,  2800, 47000,  0.75]
      - ["4002", 60, 10000, 3400, 64000,  0.90]
      - ["4002", 70, 10000, 3400, 172000, 1.15]
      - ["6302", 50, 12600, 4400, 74000,  0.75]
      - ["6302", 60, 16000, 5600, 100000, 0.90]
      - ["6302", 70, 16000, 5600, 310000, 1.15]
    invariants:
      - {rises: [nominal_torque, vibratory_torque, stiffness], per: shore}
      - {rises: [nominal_torque, vibratory_torque, stiffness, damping], per: size}
      - when: size != sk.sizes(size).single
        require: >
          nominal_torque == 2 * sk.elements(sk.sizes(size).single, shore).nominal_torque
          and vibratory_torque == 2 * sk.elements(sk.sizes(size).single, shore).vibratory_torque
          and stiffness == 2 * sk.elements(sk.sizes(size).single, shore).stiffness

  variants:
    title: Types
    source: stemin-sk, pp. 7–12
    columns: {variant: text, connection: text, radial_removal: flag, protruding_housing: flag, din_6281: flag}
    rows:
      - ["11",   flywheel, no,  no,  yes]
      - ["12",   flywheel, no,  no,  yes]
      - ["15-A", flywheel, no,  no,  no]
      - ["15-B", flywheel, no,  no,  no]
      - ["16-A", flywheel, no,  no,  no]
      - ["16-B", flywheel, no,  no,  no]
      - ["17-A", flywheel, yes, no,  no]
      - ["17-B", flywheel, yes, no,  no]
      - ["18-A", flywheel, yes, yes, no]
      - ["18-B", flywheel, yes, yes, no]
      - ["21-A", shaft,    yes, no,  no]
      - ["21-B", shaft,    yes, no,  no]
      - ["22",   shaft,    yes, no,  no]

  safety_factors:
    title: Safety factor S_k
    source: stemin-sk, p. 4
    columns: {load: text, driver: text, factor: {symbol: S_k}}
    key: [load, driver]
    grids:
      - across: [smooth, two_or_three_cylinders, one_cylinder]  # smooth: electric, or four cylinders and more
        rows:
          - [light,      1.0, 1.3, 1.7]
          - [medium,     1.3, 1.7, 2.0]
          - [heavy,      1.7, 2.0, 2.3]
          - [very_heavy, 2.0, 2.3, 2.7]
    invariants:
      - {rises: factor, per: load}
      - {rises: factor, per: driver}

  machines:
    title: Example machines
    source: stemin-sk, p. 4
    columns: {machine: text, load: text}
    rows:
      - [conveyor, light]
      - [washing_machine, medium]
      - [dredger, heavy]
      - [hammer_mill, very_heavy]

  hours_factors:
    title: Operating-time factor S_b
    source: stemin-sk, p. 4
    columns: {hours: {unit: h, band: true}, factor: {symbol: S_b}}
    rows:  # 8 h is printed in two bands; the stricter holds.
      - [x < 2,        0.90]
      - [2 <= x < 8,   1.00]
      - [8 <= x <= 16, 1.15]
      - [x > 16,       1.25]

  start_factors:
    title: Start-up factor S_z
    source: stemin-sk, p. 4
    columns: {starts: {unit: 1/h, band: true}, factor: {symbol: S_z}}
    above: nearest
    rows:
      - [x <= 120,       1.0]
      - [120 < x <= 240, 1.3]

  temperature_factors:
    title: Temperature factor S_ϑ
    source: stemin-sk, p. 4
    columns: {ambient: {unit: degC, band: true}, factor: {symbol: S_ϑ}}
    overlap: largest
    below: nearest
    above: nearest
    rows:
      - [-20 <= x < 30, 1.00]
      - [30 <= x < 40,  1.10]
      - [40 <= x < 50,  1.10 .. 1.15]
      - [50 <= x < 70,  1.20 .. 1.50]
      - [60 <= x < 80,  1.30 .. 2.00]
    readings:
      - {row: [30 <= x < 40], column: factor, kind: repaired, note: "No band is printed from 30 to 40 °C; the next higher factor is used."}

  shock_factors:
    title: Shock factor
    source: stemin-sk, p. 4
    columns: {shock: text, factor: {symbol: S_A}}
    rows:
      - [light,  1.6]
      - [medium, 1.9]
      - [heavy,  2.2]

  speed_factors:
    title: Speed factor S_n
    source: stemin-sk, p. 4
    columns: {speed: rpm, factor: {symbol: S_n}}
    between: next_higher
    below: same
    above: nearest
    rows:
      - [500,  1.0]
      - [1000, 1.0]
      - [1500, 1.0]
      - [2000, 0.8]
      - [2500, 0.6]
      - [3000, 0.5]
    invariants:
      - falls: factor

  flanges:
    title: SAE J620 flanges and their bolts
    source: stemin-sk, pp. 6 and 14
    columns:
      sae: number
      d10: {unit: mm, symbol: d_10, title: Flange diameter}
      d11: {unit: mm, symbol: d_11, title: Bolt circle}
      hole: mm
      holes: number
      bolt: text
      tightening: Nm
      inch_bolt: text
      inch_tightening: Nm
    rows:
      - [10,   314.3, 295.3, 11, 8,  M10x25, 50,  3/8, 40]
      - [11.5, 352.4, 333.4, 11, 8,  M10x25, 50,  3/8, 40]
      - [14,   466.7, 438.2, 13, 8,  M12x30, 90,  1/2, 110]
      - [16,   517.5, 489.0, 13, 8,  M12x30, 90,  1/2, 110]
      - [18,   571.5, 542.9, 17, 6,  M16x45, 220, 5/8, 205]
      - [21,   673.1, 641.4, 17, 12, M16x45, 220, 5/8, 205]
    invariants:
      - rises: [d10, d11, tightening, inch_tightening]

  parts:
    title: "Dimensions, inertias and masses"
    source: stemin-sk, pp. 7–12
    columns:
      size: text
      variant: text
      sae: number
      pilot_bore: {unit: mm, symbol: d_5min, title: Pilot bore}
      max_bore: {unit: mm, symbol: d_5max, title: Largest bore}
      N5: {unit: mm, symbol: N_5, title: Hub diameter}
      D4: {unit: mm, symbol: D_4}
      A3: {unit: mm, symbol: A_3}
      L10: {unit: mm, symbol: L_10}
      L3: {unit: mm, symbol: L_3, title: Hub length}
      L5: {unit: mm, symbol: L_5}
      X: mm
      L1: {unit: mm, symbol: L_1, title: Length}
      J1: {unit: kg*m^2, symbol: J_1, title: Inertia of the driving half}
      J2: {unit: kg*m^2, symbol: J_2, title: Inertia of the driven half}
      mass: {unit: kg, symbol: m, title: Mass}
    key: [size, variant, sae]
    rows:  # Merged cells are written out. Sizes 4002 and 6302 are printed as 400-2 and 630-2.
      - ["400",  "12",   10,   20, 60,  100, 279, 47,  ~,  82,  11, ~,    73.0,  0.040, 0.012, 6.6]
      - ["630",  "11",   10,   25, 70,  121, ~,   53,  20, 82,  ~,  ~,    73.0,  0.056, 0.026, 9.1]
      - ["630",  "12",   11.5, 25, 70,  121, 315, 53,  ~,  105, 11, ~,    106.7, 0.085, 0.030, 12.0]
      - ["1000", "11",   11.5, 35, 85,  143, ~,   60,  20, 105, ~,  ~,    106.7, 0.118, 0.055, 15.5]
      - ["1000", "12",   14,   35, 85,  143, 353, 60,  ~,  105, 12, ~,    92.4,  0.236, 0.051, 17.8]
      - ["1600", "11",   14,   35, 95,  162, ~,   67,  20, 105, ~,  ~,    92.4,  0.442, 0.101, 25.2]
      - ["1600", "12",   16,   35, 95,  162, 445, 67,  ~,  105, 12, ~,    82.7,  0.434, 0.097, 24.3]
      - ["2500", "11",   14,   45, 110, 196, ~,   65,  20, 105, ~,  ~,    92.4,  0.393, 0.230, 29.4]
      - ["2500", "12",   16,   45, 110, 196, 467, 65,  ~,  105, 16, ~,    82.7,  0.505, 0.222, 30.1]
      - ["2500", "12",   18,   45, 110, 196, 467, 65,  ~,  105, 16, ~,    82.7,  0.653, 0.222, 32.1]
      - ["4000", "11",   14,   55, 130, 220, ~,   92,  20, 105, ~,  ~,    92.4,  0.470, 0.340, 43.2]
      - ["4000", "12",   18,   55, 130, 220, 467, 92,  ~,  135, 18, ~,    135.0, 0.752, 0.420, 60.1]
      - ["6300", "11",   18,   55, 150, 257, ~,   95,  20, 150, ~,  ~,    150.0, 1.247, 0.960, 92.8]
      - ["6300", "12",   21,   55, 150, 257, 574, 95,  ~,  150, 18, ~,    150.0, 1.708, 0.960, 92.8]
      - ["400",  "15-A", 10,   20, 60,  100, 279, 47,  ~,  105, 11, ~,    110,   0.040, 0.015, 7.8]
      - ["630",  "15-B", 10,   25, 70,  121, ~,   53,  20, 105, ~,  ~,    110,   0.056, 0.030, 10.9]
      - ["630",  "15-A", 11.5, 25, 70,  121, 315, 53,  ~,  105, 11, ~,    110,   0.085, 0.030, ~]
      - ["1000", "15-B", 11.5, 35, 85,  143, ~,   60,  20, 130, ~,  ~,    136,   0.118, 0.061, 17.5]
      - ["1000", "15-A", 14,   35, 85,  143, 353, 60,  ~,  130, 12, ~,    136,   0.236, 0.061, 20.6]
      - ["1600", "15-B", 14,   35, 95,  162, ~,   67,  20, 130, ~,  ~,    138,   0.442, 0.120, 29.2]
      - ["1600", "15-A", 16,   35, 95,  162, 445, 67,  ~,  130, 12, ~,    138,   0.434, 0.120, 29.0]
      - ["2500", "15-B", 14,   45, 110, 196, ~,   65,  20, 165, ~,  ~,    174,   0.393, 0.305, 41.0]
      - ["2500", "15-A", 16,   45, 110, 196, 467, 65,  ~,  165, 16, ~,    174,   0.505, 0.305, 42.9]
      - ["2500", "15-A", 18,   45, 110, 196, 467, 65,  ~,  165, 16, ~,    174,   0.653, 0.305, 48.7]
      - ["4000", "15-B", 14,   55, 130, 220, ~,   92,  20, 200, ~,  ~,    210,   0.470, 0.546, 75.1]
      - ["4000", "15-A", 18,   55, 130, 220, 467, 92,  ~,  200, 18, ~,    210,   0.752, 0.546, 79.3]
      - ["6300", "15-B", 18,   55, 150, 257, ~,   95,  20, 200, ~,  ~,    207,   1.247, 1.127, 112.0]
      - ["6300", "15-A", 21,   55, 150, 257, 574, 95,  ~,  200, 18, ~,    207,   1.708, 1.127, 116.0]
      - ["400",  "16-A", 10,   20, 60,  100, 279, 47,  ~,  105, 11, ~,    149,   0.040, 0.015, 7.8]
      - ["630",  "16-B", 10,   25, 70,  121, ~,   53,  20, 105, ~,  ~,    155,   0.056, 0.030, 10.9]
      - ["630",  "16-A", 11.5, 25, 70,  121, 315, 53,  ~,  105, 11, ~,    155,   0.085, 0.030, 10.9]
      - ["1000", "16-B", 11.5, 35, 85,  143, ~,   60,  20, 130, ~,  ~,    186,   0.118, 0.061, 17.5]
      - ["1000", "16-A", 14,   35, 85,  143, 353, 60,  ~,  130, 12, ~,    186,   0.236, 0.061, 17.5]
      - ["1600", "16-B", 14,   35, 95,  162, ~,   67,  20, 130, ~,  ~,    193,   0.442, 0.120, 29.2]
      - ["1600", "16-A", 16,   35, 95,  162, 445, 67,  ~,  130, 12, ~,    193,   0.434, 0.120, 29.2]
      - ["2500", "16-B", 14,   45, 110, 196, ~,   65,  20, 165, ~,  ~,    225,   0.393, 0.305, 41.0]
      - ["2500", "16-A", 16,   45, 110, 196, 467, 65,  ~,  165, 16, ~,    225,   0.505, 0.305, 41.0]
      - ["2500", "16-A", 18,   45, 110, 196, 467, 65,  ~,  165, 16, ~,    225,   0.653, 0.305, 41.0]
      - ["4000", "16-B", 14,   55, 130, 220, ~,   92,  20, 200, ~,  ~,    282,   0.470, 0.546, 75.1]
      - ["4000", "16-A", 18,   55, 130, 220, 467, 92,  ~,  200, 18, ~,    282,   0.752, 0.546, 75.1]
      - ["6300", "16-B", 18,   55, 150, 257, ~,   95,  20, 200, ~,  ~,    285,   1.247, 1.127, 112]
      - ["6300", "16-A", 21,   55, 150, 257, 574, 95,  ~,  200, 18, ~,    285,   1.708, 1.127, 112]
      - ["400",  "17-A", 10,   20, 48,  71,  279, 47,  ~,  82,  11, ~,    127,   0.038, 0.013, 6.0]
      - ["630",  "17-B", 10,   25, 56,  86,  ~,   53,  20, 105, ~,  ~,    156,   0.058, 0.022, 8.9]
      - ["630",  "17-A", 11.5, 25, 56,  86,  315, 53,  ~,  105, 11, ~,    156,   0.085, 0.022, 8.9]
      - ["1000", "17-B", 11.5, 35, 70,  104, ~,   60,  20, 105, ~,  ~,    163,   0.110, 0.044, 12.9]
      - ["1000", "17-A", 14,   35, 70,  104, 353, 60,  ~,  105, 12, ~,    163,   0.228, 0.044, 12.9]
      - ["1600", "17-B", 14,   35, 80,  119, ~,   67,  20, 105, ~,  ~,    170,   0.442, 0.111, 23.2]
      - ["1600", "17-A", 16,   35, 80,  119, 445, 67,  ~,  105, 12, ~,    170,   0.433, 0.111, 23.2]
      - ["2500", "17-B", 14,   45, 88,  131, ~,   65,  20, 105, ~,  ~,    168,   0.330, 0.185, 25.9]
      - ["2500", "17-A", 16,   45, 88,  131, 467, 65,  ~,  105, 16, ~,    168,   0.442, 0.185, 25.9]
      - ["2500", "17-A", 18,   45, 88,  131, 467, 65,  ~,  105, 16, ~,    168,   0.581, 0.185, 25.9]
      - ["4000", "17-B", 14,   55, 110, 160, ~,   92,  20, 135, ~,  ~,    224,   0.400, 0.302, 35.0]
      - ["4000", "17-A", 18,   55, 110, 160, 467, 92,  ~,  135, 18, ~,    224,   0.752, 0.302, 35.0]
      - ["6300", "17-B", 18,   55, 125, 185, ~,   95,  20, 150, ~,  ~,    242,   1.292, 0.771, 65.4]
      - ["6300", "17-A", 21,   55, 125, 185, 574, 95,  ~,  150, 18, ~,    242,   1.595, 0.771, 65.4]
      - ["400",  "18-A", 10,   20, 48,  71,  279, 47,  ~,  82,  11, 53.8, 181,   0.038, 0.016, 8.0]
      - ["630",  "18-B", 10,   25, 56,  86,  ~,   53,  20, 105, ~,  53.8, 210,   0.058, 0.029, 11.8]
      - ["630",  "18-A", 11.5, 25, 56,  86,  315, 53,  ~,  105, 11, 39.6, 196,   0.085, 0.027, 12.1]
      - ["1000", "18-B", 11.5, 35, 70,  104, ~,   60,  20, 105, ~,  39.6, 202,   0.110, 0.054, 15.8]
      - ["1000", "18-A", 14,   35, 70,  104, 353, 60,  ~,  105, 12, 25.4, 188,   0.228, 0.042, 17.8]
      - ["1600", "18-B", 14,   35, 80,  119, ~,   67,  20, 105, ~,  25.4, 195,   0.442, 0.122, 25.6]
      - ["1600", "18-A", 16,   35, 80,  119, 445, 67,  ~,  105, 12, 15.7, 186,   0.433, 0.118, 24.4]
      - ["2500", "18-B", 14,   45, 88,  131, ~,   65,  20, 105, ~,  25.4, 193,   0.330, 0.209, 29.5]
      - ["2500", "18-A", 16,   45, 88,  131, 467, 65,  ~,  105, 16, 15.7, 183,   0.442, 0.200, 30.1]
      - ["2500", "18-A", 18,   45, 88,  131, 467, 65,  ~,  105, 16, 15.7, 183,   0.581, 0.200, 31.7]
      - ["4000", "18-B", 14,   55, 110, 160, ~,   92,  20, 135, ~,  25.4, 249,   0.400, 0.338, 39.0]
      - ["4000", "18-A", 18,   55, 110, 160, 467, 92,  ~,  135, 18, 15.7, 240,   0.752, 0.324, 43.1]
      - ["6300", "18-B", 18,   55, 125, 185, ~,   95,  20, 150, ~,  15.7, 258,   1.292, 0.813, 69.0]
      - ["6300", "18-A", 21,   55, 125, 185, 574, 95,  ~,  150, 18, 0,    242,   1.595, 0.771, 68.3]
      - ["400",  "21-A", ~,    20, 48,  71,  ~,   57,  ~,  82,  ~,  ~,    224,   0.114, 0.013, 13.0]
      - ["630",  "21-A", ~,    25, 56,  86,  ~,   63,  ~,  105, ~,  ~,    277,   0.142, 0.022, 18.0]
      - ["1000", "21-A", ~,    35, 70,  104, ~,   72,  ~,  105, ~,  ~,    285,   0.270, 0.044, 26.0]
      - ["1600", "21-A", ~,    35, 80,  119, ~,   79,  ~,  105, ~,  ~,    292,   0.919, 0.111, 44.0]
      - ["2500", "21-B", ~,    45, 88,  131, ~,   79,  ~,  105, ~,  ~,    290,   0.881, 0.185, 50.5]
      - ["4000", "21-B", ~,    55, 110, 160, ~,   106, ~,  135, ~,  ~,    370,   0.987, 0.314, 67.0]
      - ["6300", "21-B", ~,    55, 125, 185, ~,   113, ~,  150, ~,  ~,    413,   2.927, 0.771, 117.5]
      - ["4002", "22",   ~,    45, 110, 160, ~,   ~,   ~,  165, ~,  ~,    429.5, 1.502, 0.543, 95.0]
      - ["6302", "22",   ~,    55, 125, 185, ~,   ~,   ~,  200, ~,  ~,    511.5, 3.885, 1.375, 162.5]
    invariants:
      - {rises: [pilot_bore, max_bore, N5, J2], per: variant, when: variant != '22'}
      - require: pilot_bore < max_bore and max_bore < N5
      - when: variant in ['18-A', '18-B']
        require: abs(L1 - X - sk.parts(size, if variant == '18-A' then '17-A' else '17-B', sae).L1) < 1 mm
    readings:
      - {row: ["630", "15-B", 10], column: sae, kind: repaired, other: 11.5, source: "stemin-sk, p. 8", note: &fused "Reconstructed from one line that fuses both forms of size 630 and stands under size 400."}
      - {row: ["630", "15-A", 11.5], column: J1, kind: repaired, other: 0.056, source: "stemin-sk, p. 8", note: *fused}
      - {row: ["1000", "15-B", 11.5], column: size, kind: repaired, other: "630", source: "stemin-sk, p. 8", note: &relabelled "Labelled 630, with the bores, dimensions and inertia of size 1000."}
      - {row: ["1000", "15-A", 14], column: size, kind: repaired, other: "630", source: "stemin-sk, p. 8", note: *relabelled}
      - {row: ["630", "18-A", 11.5], column: size, kind: repaired, other: "400", source: "stemin-sk, p. 11", note: "The same line is also printed under size 400, where it cannot belong."}
      - {row: ["6300", "11", 18], column: mass, kind: doubtful, note: &twins "Types 11 and 12 are printed with the same mass and different inertias."}
      - {row: ["6300", "12", 21], column: mass, kind: doubtful, note: *twins}
      - {row: ["2500", "15-A", 18], column: mass, kind: doubtful, note: "The larger flange adds 5.8 kg here, and about 2 kg in other types."}
      - {row: ["1000", "18-A", 14], column: J2, kind: doubtful, other: 0.05, note: "Less than in the shorter type 17."}
      - {row: ["4000", "21-B", ~], column: J2, kind: doubtful, other: 0.302, note: "In every other size, type 21 has the figure of type 17."}
      - {row: ["630", "16-A", 11.5], column: mass, kind: doubtful, note: &shared "One mass is printed for both forms, so it is approximate for form A."}
      - {row: ["1000", "16-A", 14], column: mass, kind: doubtful, note: *shared}
      - {row: ["1600", "16-A", 16], column: mass, kind: doubtful, note: *shared}
      - {row: ["2500", "16-A", 16], column: mass, kind: doubtful, note: *shared}
      - {row: ["2500", "16-A", 18], column: mass, kind: doubtful, note: *shared}
      - {row: ["4000", "16-A", 18], column: mass, kind: doubtful, note: *shared}
      - {row: ["6300", "16-A", 21], column: mass, kind: doubtful, note: *shared}
      - {row: ["630", "17-A", 11.5], column: mass, kind: doubtful, note: *shared}
      - {row: ["1000", "17-A", 14], column: mass, kind: doubtful, note: *shared}
      - {row: ["1600", "17-A", 16], column: mass, kind: doubtful, note: *shared}
      - {row: ["2500", "17-A", 16], column: mass, kind: doubtful, note: *shared}
      - {row: ["2500", "17-A", 18], column: mass, kind: doubtful, note: *shared}
      - {row: ["4000", "17-A", 18], column: mass, kind: doubtful, note: *shared}
      - {row: ["6300", "17-A", 21], column: mass, kind: doubtful, note: *shared}

  shaft_parts:
    title: Driving half of types 21 and 22
    source: stemin-sk, p. 12
    columns:
      size: text
      pilot_bore: {unit: mm, symbol: d_4min}
      max_bore: {unit: mm, symbol: d_4max, title: Largest bore of the driving hub}
      D6: {unit: mm, symbol: D_6}
      N4: {unit: mm, symbol: N_4}
      A2: {unit: mm, symbol: A_2}
      A4: {unit: mm, symbol: A_4}
      L2: {unit: mm, symbol: L_2, title: Length of the driving hub}
    rows:
      - ["400",  20, 48,  320, 71,  ~,   80,   82]
      - ["630",  25, 56,  320, 86,  ~,   103,  105]
      - ["1000", 35, 70,  360, 104, ~,   103,  105]
      - ["1600", 35, 80,  475, 119, ~,   103,  105]
      - ["2500", 45, 88,  475, 131, ~,   104,  105]
      - ["4000", 55, 110, 475, 160, ~,   102,  135]
      - ["6300", 55, 125, 580, 185, ~,   148,  150]
      - ["4002", 45, 110, 475, 160, 196, 71.5, 165]
      - ["6302", 55, 125, 580, 185, 218, 95.5, 200]

  bolts:
    title: Bolts and tightening torques
    source: stemin-sk, p. 14
    columns:
      size: text
      Z1_bolt: text
      Z1_count: number
      Z1_torque: Nm
      Z3_bolt: text
      Z3_count: number
      Z3_torque: Nm
      Z4_bolt: text
      Z4_count: number
      Z4_torque: Nm
    rows:
      - ["400",  M8x20,  12, 35,  M8x20,  24, 35,  M10x25,  8, 50]
      - ["630",  M10x25, 12, 69,  M10x25, 24, 69,  M10x25,  8, 50]
      - ["1000", M12x30, 12, 120, M12x30, 24, 120, M10x25,  8, 50]
      - ["1600", M12x30, 12, 120, M12x30, 24, 120, M12x85,  8, 90]
      - ["2500", M16x40, 12, 295, M16x45, 24, 295, M12x85,  8, 90]
      - ["4000", M16x45, 16, 295, M16x45, 32, 295, M12x110, 8, 90]
      - ["6300", M18x50, 16, 410, M18x50, 32, 410, M16x120, 6, 220]
    invariants:
      - require: Z3_count == 2 * Z1_count and Z3_torque == Z1_torque
      - rises: [Z1_torque, Z4_torque]
    readings:
      - {row: ["2500"], column: Z1_bolt, kind: doubtful, other: M16x45, source: "stemin-sk, table A.5", note: "The table for shaft types has a longer bolt."}
