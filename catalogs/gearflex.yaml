format: 1
catalog: gearflex

tables:
  machines:
    title: Load classes of heavy machines
    source: renold, p. 12
    columns: {machine: text, load: {unit: text, title: Load class}, is_always_all_day: flag}
    rows:  # Beside those in renold.machines.
      - [mill, medium, yes]
      - [hoist, medium, no]
    readings:
      - {row: [hoist], column: load, other: light, note: "That is printed for a crane's main hoist."}

  series:
    title: Gearflex series
    source: renold, pp. 37–41
    columns: {series: text, angle: {unit: deg, symbol: ΔK_w, title: Angle of each half}}
    rows: [[DA, 1.5], [HDB, 0.75]]

  upratings:
    title: Gearflex rating by angle
    source: renold, pp. 37–41
    columns: {series: text, angle: deg, factor: {symbol: f_w}}
    key: [series, angle]
    between: next_higher
    rows:
      - [DA,  0,    2.00]
      - [DA,  0.5,  1.55]
      - [DA,  0.75, 1.30]
      - [DA,  1.0,  1.15]
      - [DA,  1.5,  1.00]
      - [HDB, 0,    1.60]
      - [HDB, 0.5,  1.20]
      - [HDB, 0.75, 1.00]
    invariants:
      - {falls: factor, per: series}

  sizes:
    title: Gearflex ratings
    source: renold, pp. 37–41
    columns:
      size: text
      series: text
      rating: {unit: kW, symbol: P_100max, title: Rating at 100 rpm}
      nominal_torque: {unit: Nm, symbol: T_kN, title: Nominal torque}
      max_speed: {unit: rpm, symbol: n_max, title: Largest speed}
      min_bore: {unit: mm, symbol: d_min, title: Smallest bore}
      max_bore: {unit: mm, symbol: d_max, title: Largest bore}
      radial: {unit: mm, symbol: ΔK_r, title: Radial misalignment}
      end_float: {unit: mm, symbol: s_a, title: End float}
    rows:
      - [GF10DA,  DA,  14.9,  1423,    7100, 14,  46,  1.2,  ~]
      - [GF15DA,  DA,  28.2,  2693,    5400, 20,  57,  1.5,  ~]
      - [GF20DA,  DA,  48,    4584,    4800, 27,  78,  2.0,  ~]
      - [GF25DA,  DA,  77.6,  7411,    4250, 27,  90,  2.3,  ~]
      - [GF30DA,  DA,  128,   12224,   4000, 39,  110, 3.0,  ~]
      - [GF35DA,  DA,  196,   18718,   3600, 39,  127, 3.5,  ~]
      - [GF40DA,  DA,  312,   29796,   3290, 55,  145, 4.0,  ~]
      - [GF45DA,  DA,  431,   41161,   2920, 55,  165, 4.5,  ~]
      - [GF50DA,  DA,  578,   55199,   2630, 55,  185, 5.3,  ~]
      - [GF55DA,  DA,  857,   81844,   2320, 55,  205, 6.0,  ~]
      - [GF60DA,  DA,  1096,  104668,  2120, 55,  225, 6.5,  ~]
      - [GF70DA,  DA,  1640,  156620,  1830, 55,  260, 7.8,  ~]
      - [GF8HDB,  HDB, 1938,  185120,  2000, 115, 275, 3.6,  15.8]
      - [GF9HDB,  HDB, 2663,  254280,  1900, 140, 305, 4.2,  19.1]
      - [GF10HDB, HDB, 2982,  284800,  1800, 140, 360, 4.8,  19.1]
      - [GF11HDB, HDB, 3653,  348900,  1600, 150, 370, 5.3,  19.1]
      - [GF12HDB, HDB, 4846,  462800,  1400, 150, 410, 5.7,  19.1]
      - [GF14HDB, HDB, 7231,  690600,  1200, 285, 465, 6.9,  19.1]
      - [GF16HDB, HDB, 11183, 1068000, 1000, 335, 535, 8.4,  19.1]
      - [GF18HDB, HDB, 16031, 1531000, 700,  360, 605, 9.2,  22.1]
      - [GF20HDB, HDB, 22733, 2171000, 500,  385, 665, 9.6,  22.1]
      - [GF22HDB, HDB, 31309, 2990000, 400,  410, 720, 9.6,  22.1]
      - [GF24HDB, HDB, 37277, 3560000, 300,  460, 780, 9.6,  22.1]
      - [GF26HDB, HDB, 49707, 4747000, 270,  540, 840, 10.6, 22.1]
    invariants:
      - rises: [rating, nominal_torque, min_bore, max_bore, end_float]
      - {rises: radial, per: series}
      - {falls: max_speed, per: series}
      - {constant: nominal_torque / rating, within: 0.1}
    readings:
      - {row: [GF10DA], column: nominal_torque, other: 1432, source: "renold, p. 9"}

  dimensions:
    title: Gearflex dimensions
    source: renold, pp. 37–41
    columns:
      size: text
      diameter: {unit: mm, symbol: D, title: Outer diameter}
      boss: {unit: mm, symbol: B, title: Hub diameter}
      hub_length: {unit: mm, symbol: C, title: Hub length}
      gap: {unit: mm, symbol: F}
      gap_one_reversed: {unit: mm, symbol: F_1}
      gap_both_reversed: {unit: mm, symbol: F_2}
      length: {unit: mm, symbol: L_0}
      mass: {unit: kg, symbol: m, title: Mass}
      inertia: {unit: kg*m^2, symbol: J_K, title: Moment of inertia}
    rows:
      - [GF10DA,  116,  60,   43,  3,  5,  6,   89,   4.2,  0.006]
      - [GF15DA,  152,  76,   49,  3,  8,  13,  102,  7.7,  0.020]
      - [GF20DA,  178,  102,  62,  3,  14, 25,  127,  15.0, 0.044]
      - [GF25DA,  213,  117,  77,  5,  12, 19,  159,  25.4, 0.105]
      - [GF30DA,  240,  143,  91,  5,  23, 42,  187,  36.7, 0.188]
      - [GF35DA,  279,  165,  106, 6,  27, 48,  219,  60.8, 0.436]
      - [GF40DA,  318,  191,  121, 6,  32, 57,  248,  90.7, 0.822]
      - [GF45DA,  346,  216,  135, 8,  37, 65,  278,  122,  1.305]
      - [GF50DA,  389,  241,  153, 8,  50, 92,  314,  178,  2.550]
      - [GF55DA,  425,  267,  175, 8,  53, 98,  359,  235,  3.780]
      - [GF60DA,  457,  292,  188, 8,  60, 111, 384,  279,  4.860]
      - [GF70DA,  527,  343,  221, 9,  71, 133, 451,  443,  10.350]
      - [GF8HDB,  533,  360,  203, 10, ~,  ~,   416,  448,  ~]
      - [GF9HDB,  584,  400,  228, 12, ~,  ~,   468,  609,  ~]
      - [GF10HDB, 660,  470,  254, 12, ~,  ~,   520,  871,  ~]
      - [GF11HDB, 711,  483,  280, 12, ~,  ~,   572,  1070, ~]
      - [GF12HDB, 768,  533,  305, 14, ~,  ~,   624,  1391, ~]
      - [GF14HDB, 902,  610,  356, 18, ~,  ~,   730,  1767, ~]
      - [GF16HDB, 991,  699,  406, 20, ~,  ~,   832,  2560, ~]
      - [GF18HDB, 1124, 787,  457, 25, ~,  ~,   939,  3485, ~]
      - [GF20HDB, 1230, 864,  483, 25, ~,  ~,   991,  4463, ~]
      - [GF22HDB, 1308, 940,  483, 25, ~,  ~,   991,  5358, ~]
      - [GF24HDB, 1372, 1016, 483, 25, ~,  ~,   991,  6239, ~]
      - [GF26HDB, 1524, 1092, 559, 28, ~,  ~,   1146, 8985, ~]
    invariants:
      - rises: [diameter, boss, gap, mass, inertia]
      - require: abs(length - 2 * hub_length - gap) <= 1 mm
      - {when: known(gap_one_reversed), require: abs(2 * gap_one_reversed - gap - gap_both_reversed) <= 1 mm}
