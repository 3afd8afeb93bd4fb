format: 1
catalog: curved_jaw

sources:
  sati-sg:
    short: SATI SG
    publisher: SATI
    title: Power transmission catalogue, SG couplings (pp. 305–317)
    note: The figures come from a third party's reprint of the catalog. Confirm them with the maker before ordering.
  rathi-rrj: {short: Rathi RRJ, publisher: Rathi, title: Curve-Flex type RRJ, number: R-J-14/2A-05/13}
  chiaravalli: {short: Chiaravalli, publisher: Chiaravalli, title: GE-T couplings}
  ktr-example: {short: KTR, publisher: KTR, title: "Selection example after DIN 740-2 (catalogue p. 13), at second hand"}

tables:
  service_factors:
    title: Service factor
    source: sati-sg, pp. 306–309
    columns: {load: text, driver: text, factor: {symbol: f}}
    key: [load, driver]
    grids:  # Our light load is the printed uniform one. Its light class is for rare, small shocks.
      - across: [electric, combustion]
        rows:
          - [uniform, 1.25, 1.5]
          - [light,   1.5,  2.0]
          - [medium,  2.0,  2.5]
          - [heavy,   2.5,  3.0]
    invariants:
      - {rises: factor, per: driver}

  temperature_factors:
    title: Temperature factor S_t
    source: sati-sg, pp. 306–309
    columns: {ambient: degC, factor: {symbol: S_t}}
    between: next_higher
    below: nearest
    above: nearest
    rows: [[-30, 1.0], [30, 1.0], [40, 1.2], [80, 1.4], [120, 1.8]]
    invariants:
      - rises: factor

  start_factors:
    title: Start factor S_z
    source: sati-sg, pp. 306–309
    columns: {starts: 1/h, factor: {symbol: S_z}}
    between: next_higher
    below: same
    above: nearest
    rows: [[100, 1.0], [200, 1.2], [400, 1.4], [800, 1.6]]
    invariants:
      - rises: factor

  shock_factors:
    title: Shock factor
    source: sati-sg, pp. 306–309
    columns: {shock: text, factor: {symbol: S_A}}
    rows: [[light, 1.5], [medium, 1.8], [heavy, 2.2]]

  materials:
    title: Temperatures and twist of the spider
    source: sati-sg, pp. 305–317
    columns:
      material: text
      coldest: {unit: degC, symbol: ϑ_min}
      warmest: {unit: degC, symbol: ϑ_max, title: Highest temperature}
      briefly: {unit: degC, symbol: ϑ_brief, title: "Highest temperature, briefly"}
      twist: {unit: deg, symbol: φ_N, title: Twist at the nominal torque}
      max_twist: {unit: deg, symbol: φ_max, title: Twist at the largest torque}
    rows: [[polyurethane, -40, 125, 150, 3.2, 5]]
    readings:
      - {row: [polyurethane], column: warmest, other: 90, source: "rathi-rrj, p. 2"}

  sizes:
    title: SG speeds and misalignment
    source: sati-sg, pp. 305–317
    columns:
      size: text
      max_speed: {unit: rpm, symbol: n_max, title: Largest speed}
      axial: {unit: mm, symbol: ΔK_a, title: Axial misalignment}
      radial: {unit: mm, symbol: ΔK_r, title: Radial misalignment}
      angular: {unit: deg, symbol: ΔK_w, title: Angular misalignment}
    rows:
      - ["19/24",  14000, 1.2, 0.20, 1.2]
      - ["24/32",  10600, 1.4, 0.22, 0.9]
      - ["28/38",  8500,  1.5, 0.25, 0.9]
      - ["38/45",  7100,  1.8, 0.28, 1.0]
      - ["42/55",  6000,  2.0, 0.32, 1.0]
      - ["48/60",  5600,  2.1, 0.36, 1.1]
      - ["55/70",  4750,  2.2, 0.38, 1.1]
      - ["65/75",  4250,  2.6, 0.42, 1.2]
      - ["75/90",  3550,  3.0, 0.48, 1.2]
      - ["90/100", 2800,  3.4, 0.50, 1.2]
    invariants:
      - rises: [axial, radial]
      - falls: max_speed
      - require: angular >= 0.9 deg and angular <= 1.2 deg

  spiders:
    title: SG ratings
    source: sati-sg, pp. 305–317
    columns:
      size: text
      spider: number
      nominal_torque: {unit: Nm, symbol: T_KN, title: Nominal torque}
      max_torque: {unit: Nm, symbol: T_Kmax, title: Largest torque}
      alternating_torque: {unit: Nm, symbol: T_KW, title: Alternating torque}
    key: [size, spider]
    rows:
      - ["19/24",  92, 10,   20,   2.6]
      - ["19/24",  94, 12,   24,   3.2]
      - ["19/24",  98, 17,   34,   4.4]
      - ["24/32",  92, 35,   70,   9.1]
      - ["24/32",  94, 43,   86,   11.4]
      - ["24/32",  98, 60,   120,  16.0]
      - ["28/38",  92, 95,   190,  25.0]
      - ["28/38",  94, 116,  233,  30.6]
      - ["28/38",  98, 160,  320,  42.0]
      - ["38/45",  92, 190,  380,  49.0]
      - ["38/45",  94, 235,  470,  61.0]
      - ["38/45",  98, 325,  650,  85.0]
      - ["42/55",  92, 265,  530,  69.0]
      - ["42/55",  94, 326,  653,  85.0]
      - ["42/55",  98, 450,  900,  117.0]
      - ["48/60",  92, 310,  620,  81.0]
      - ["48/60",  94, 381,  763,  99.7]
      - ["48/60",  98, 525,  1050, 137.0]
      - ["55/70",  92, 410,  820,  107.0]
      - ["55/70",  94, 500,  1003, 130.7]
      - ["55/70",  98, 685,  1370, 178.0]
      - ["65/75",  92, 625,  1250, 163.0]
      - ["65/75",  94, 730,  1460, 190.0]
      - ["65/75",  98, 940,  1880, 244.0]
      - ["75/90",  92, 1280, 2560, 333.0]
      - ["75/90",  94, 1493, 2986, 388.3]
      - ["75/90",  98, 1920, 3840, 499.0]
      - ["90/100", 92, 2400, 4800, 624.0]
      - ["90/100", 94, 2800, 5600, 728.0]
      - ["90/100", 98, 3600, 7200, 936.0]
    invariants:
      - {rises: [nominal_torque, max_torque, alternating_torque], per: spider}
      - {rises: nominal_torque, per: size}
      - {constant: max_torque / nominal_torque, within: 1}
      - {constant: alternating_torque / nominal_torque, within: 4}
    readings:
      - {row: ["28/38", 94], column: nominal_torque, kind: repaired, other: 126, note: "Its largest and its alternating torque both point to about 117 Nm."}
      - {row: ["55/70", 98], column: nominal_torque, source: chiaravalli, note: &other_maker "Chiaravalli rates its own sizes 55/70, 65/75 and 75/90 at only 625, 640 and 1465 Nm. Do not mix the makers' parts."}
      - {row: ["65/75", 98], column: nominal_torque, source: chiaravalli, note: *other_maker}
      - {row: ["75/90", 98], column: nominal_torque, source: chiaravalli, note: *other_maker}

  stiffness:
    title: SG torsional stiffness
    source: sati-sg, pp. 305–317
    columns: {size: text, spider: number, share: "%", value: {unit: kNm/rad, symbol: C_T}}
    key: [size, spider, share]
    between: linear
    below: same
    grids:  # By the share of the nominal torque.
      - across: [25, 50, 75, 100]
        rows:
          - ["19/24",  92, 0.47,   0.80,   1.05,   1.28]
          - ["19/24",  94, 0.67,   1.13,   1.49,   1.82]
          - ["19/24",  98, 1.07,   1.81,   2.39,   2.92]
          - ["24/32",  92, 1.79,   3.01,   3.98,   4.86]
          - ["24/32",  94, 2.41,   4.06,   5.36,   6.55]
          - ["24/32",  98, 3.65,   6.16,   8.14,   9.93]
          - ["28/38",  92, 4.01,   6.76,   8.94,   10.90]
          - ["28/38",  94, 5.95,   10.04,  13.27,  16.19]
          - ["28/38",  98, 9.84,   16.60,  21.95,  26.77]
          - ["38/45",  92, 7.74,   13.05,  17.26,  21.05]
          - ["38/45",  94, 11.11,  18.73,  24.78,  30.22]
          - ["38/45",  98, 17.85,  30.11,  39.83,  48.57]
          - ["42/55",  92, 8.73,   14.72,  19.47,  23.74]
          - ["42/55",  94, 12.49,  21.07,  27.87,  33.99]
          - ["42/55",  98, 20.03,  33.79,  44.69,  54.50]
          - ["48/60",  92, 13.49,  22.75,  30.09,  36.70]
          - ["48/60",  94, 16.99,  28.64,  37.90,  46.23]
          - ["48/60",  98, 24.00,  40.48,  53.54,  65.29]
          - ["55/70",  92, 18.64,  31.45,  41.59,  50.72]
          - ["55/70",  94, 24.06,  40.59,  53.68,  65.47]
          - ["55/70",  98, 34.90,  58.88,  77.88,  94.97]
          - ["65/75",  92, 35.70,  60.22,  79.65,  97.13]
          - ["65/75",  94, 39.66,  66.91,  88.50,  107.92]
          - ["65/75",  98, 47.60,  80.30,  106.20, 129.51]
          - ["75/90",  92, 41.65,  70.26,  92.92,  113.32]
          - ["75/90",  94, 51.96,  87.65,  115.93, 141.38]
          - ["75/90",  98, 72.58,  122.45, 161.95, 197.50]
          - ["90/100", 92, 69.86,  117.86, 155.87, 190.09]
          - ["90/100", 94, 84.81,  143.09, 189.24, 230.79]
          - ["90/100", 98, 114.73, 193.56, 256.00, 312.20]
    invariants:
      - {rises: value, per: [size, spider]}
      - {rises: value, per: [spider, share]}

  bores:
    title: SG hubs
    source: sati-sg, pp. 305–317
    columns:
      size: text
      hub: text
      min_bore: {unit: mm, symbol: d_min, title: Smallest bore}
      max_bore: {unit: mm, symbol: d_max, title: Largest bore}
      length: {unit: mm, symbol: C, title: Hub length}
      boss: {unit: mm, symbol: B, title: Hub diameter}
      mass: {unit: kg, symbol: m_hub}
    key: [size, hub]
    gaps: consult  # Four sizes have no taper hub.
    rows:
      - ["19/24",  A,     6,  19,  25,  30,  0.18]
      - ["24/32",  A,     9,  24,  30,  40,  0.36]
      - ["28/38",  A,     10, 28,  35,  48,  0.60]
      - ["38/45",  A,     12, 38,  45,  66,  1.35]
      - ["42/55",  A,     12, 42,  50,  75,  2.00]
      - ["48/60",  A,     12, 48,  56,  85,  2.75]
      - ["55/70",  A,     15, 55,  65,  98,  4.20]
      - ["65/75",  A,     15, 65,  75,  115, 6.50]
      - ["75/90",  A,     15, 75,  85,  135, 10.00]
      - ["90/100", A,     38, 90,  100, 160, 14.00]
      - ["19/24",  B,     6,  24,  25,  40,  0.25]
      - ["24/32",  B,     9,  32,  30,  55,  0.55]
      - ["28/38",  B,     10, 38,  35,  65,  0.85]
      - ["38/45",  B,     12, 45,  45,  78,  1.65]
      - ["42/55",  B,     12, 55,  50,  94,  2.30]
      - ["48/60",  B,     12, 60,  56,  104, 3.10]
      - ["55/70",  B,     15, 70,  65,  118, 4.50]
      - ["65/75",  B,     15, 75,  75,  134, 6.80]
      - ["75/90",  B,     15, 90,  85,  158, 10.80]
      - ["90/100", B,     38, 100, 100, 180, 15.80]
      - ["28/38",  taper, 9,  28,  23,  ~,   0.50]
      - ["38/45",  taper, 9,  28,  23,  ~,   0.88]
      - ["42/55",  taper, 14, 42,  26,  ~,   1.40]
      - ["48/60",  taper, 14, 42,  39,  ~,   2.33]
      - ["55/70",  taper, 14, 50,  33,  ~,   2.42]
      - ["75/90",  taper, 16, 60,  52,  ~,   6.80]
    invariants:
      - {rises: [min_bore, max_bore, mass], per: hub}
      - {when: known(boss), require: boss >= 1.5 * max_bore and boss <= 1.85 * max_bore}
    readings:
      - {row: ["42/55", taper], column: min_bore, kind: repaired, other: 10, note: &no_bush "The catalog lists no bush of this size below 14 mm."}
      - {row: ["48/60", taper], column: min_bore, kind: repaired, other: 10, note: *no_bush}
      - {row: ["55/70", taper], column: min_bore, kind: repaired, other: 12, note: *no_bush}
      - {row: ["65/75", B], column: max_bore, kind: doubtful, other: 73, note: "The rating tables call this size 65/73."}

  dimensions:
    title: SG-M dimensions
    source: sati-sg, pp. 305–317
    columns:
      size: text
      diameter: {unit: mm, symbol: D, title: Outer diameter}
      plain_hub: {unit: mm, symbol: C_1, title: Length of a plain hub}
      gap: {unit: mm, symbol: F, title: Gap between the shafts}
      length: {unit: mm, symbol: L_M}
      spider_mass: {unit: kg, symbol: m_spider}
      inertia: {unit: kg*cm^2, symbol: J_K}  # Hubs A and B, at their largest bores.
    rows:
      - ["19/24",  40,  25,  16, 66,  0.004, 0.8]
      - ["24/32",  55,  30,  18, 78,  0.014, 3.0]
      - ["28/38",  65,  35,  20, 90,  0.025, 7.0]
      - ["38/45",  80,  45,  24, 114, 0.042, 20.0]
      - ["42/55",  95,  50,  26, 126, 0.066, 50.0]
      - ["48/60",  105, 56,  28, 140, 0.088, 80.0]
      - ["55/70",  120, 65,  30, 160, 0.116, 160.0]
      - ["65/75",  135, 75,  35, 185, 0.172, 310.0]
      - ["75/90",  160, 85,  40, 210, 0.325, 680.0]
      - ["90/100", 200, 100, 45, 245, 0.440, 1590.0]
    invariants:
      - rises: [diameter, plain_hub, gap, spider_mass, inertia]
      - require: length == 2 * plain_hub + gap

  taper_hubs:
    title: SG-T dimensions
    source: sati-sg, pp. 305–317
    columns:
      size: text
      bush: {unit: text, title: Taper bush}
      diameter: {unit: mm, symbol: D}
      taper_hub: {unit: mm, symbol: C_2, title: Length of a taper hub}
      gap: {unit: mm, symbol: F}
      length: {unit: mm, symbol: L_T}
      inertia: {unit: kg*cm^2, symbol: J_K}
    gaps: consult
    rows:
      - ["28/38", "1108", 65,  23, 20, 66,  7]
      - ["38/45", "1108", 80,  23, 24, 70,  26]
      - ["42/55", "1610", 95,  26, 26, 78,  36]
      - ["48/60", "1615", 105, 39, 28, 106, 78]
      - ["55/70", "2012", 120, 33, 30, 96,  120]
      - ["75/90", "2517", 160, 52, 40, 144, 630]
    invariants:
      - rises: [diameter, gap, inertia]
      - require: length == 2 * taper_hub + gap

  aluminium_hubs:
    title: SG-M hubs of aluminium
    source: sati-sg, pp. 305–317
    columns: {size: text, mass_A: kg, mass_B: kg, inertia: kg*cm^2}
    gaps: consult
    rows:
      - ["19/24", 0.07, 0.08, 0.4]
      - ["24/32", 0.13, 0.18, 1.0]
      - ["28/38", 0.22, 0.30, 3.0]
      - ["38/45", 0.48, 0.55, 8.0]
    invariants:
      - rises: [mass_A, mass_B, inertia]
      - require: mass_A < mass_B
