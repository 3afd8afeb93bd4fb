format: 1
catalog: standards

sources:
  motor-frames:
    short: IEC 60072, NEMA
    publisher: Motive, SATI and the Hydraulic Institute
    title: Motor shaft tables after IEC 60072 and NEMA, in makers' and associations' reprints
  din-6885:
    short: DIN 6885-1
    publisher: Flender and Renold
    title: Parallel keys after DIN 6885-1, as reprinted in Flender MD 10.1 (2015) and by Renold

tables:
  motor_frames:
    title: Motor shafts
    source: motor-frames
    columns: {frame: text, two_pole_shaft: mm, shaft: mm}
    rows:  # NEMA inches are converted exactly.
      - ["IEC 56",  9,      9]
      - ["63",      11,     11]
      - ["71",      14,     14]
      - ["80",      19,     19]
      - ["90S",     24,     24]
      - ["90L",     24,     24]
      - ["100L",    28,     28]
      - ["112M",    28,     28]
      - ["132S",    38,     38]
      - ["132M",    38,     38]
      - ["160M",    42,     42]
      - ["160L",    42,     42]
      - ["180M",    48,     48]
      - ["180L",    48,     48]
      - ["200L",    55,     55]
      - ["225S",    ~,      60]
      - ["225M",    55,     60]
      - ["250M",    60,     65]
      - ["280S",    65,     75]
      - ["280M",    65,     75]
      - ["315S",    65,     80]
      - ["315M",    65,     80]
      - ["315L",    65,     80]
      - ["355M",    75,     95]
      - ["355L",    75,     95]
      - ["42",      9.525,  9.525]
      - ["48",      12.7,   12.7]
      - ["48H",     12.7,   12.7]
      - ["NEMA 56", 15.875, 15.875]
      - ["56H",     15.875, 15.875]
      - ["143T",    22.225, 22.225]
      - ["145T",    22.225, 22.225]
      - ["182T",    28.575, 28.575]
      - ["184T",    28.575, 28.575]
      - ["213T",    34.925, 34.925]
      - ["215T",    34.925, 34.925]
      - ["254T",    41.275, 41.275]
      - ["256T",    41.275, 41.275]
      - ["284T",    47.625, 47.625]
      - ["286T",    47.625, 47.625]
      - ["284TS",   41.275, 41.275]
      - ["286TS",   41.275, 41.275]
      - ["324T",    53.975, 53.975]
      - ["326T",    53.975, 53.975]
      - ["324TS",   47.625, 47.625]
      - ["326TS",   47.625, 47.625]
      - ["364T",    60.325, 60.325]
      - ["365T",    60.325, 60.325]
      - ["364TS",   47.625, 47.625]
      - ["365TS",   47.625, 47.625]
      - ["404T",    73.025, 73.025]
      - ["405T",    73.025, 73.025]
      - ["404TS",   53.975, 53.975]
      - ["405TS",   53.975, 53.975]
      - ["444T",    85.725, 85.725]
      - ["445T",    85.725, 85.725]
      - ["447T",    85.725, 85.725]
      - ["449T",    85.725, 85.725]
      - ["444TS",   60.325, 60.325]
      - ["445TS",   60.325, 60.325]
      - ["447TS",   60.325, 60.325]
      - ["449TS",   60.325, 60.325]
    invariants:
      - {when: known(two_pole_shaft), require: two_pole_shaft <= shaft}
    readings:
      - {row: ["250M"], column: shaft, other: 70, note: &renold "Renold's motor table has a thicker shaft for this frame."}
      - {row: ["280S"], column: shaft, other: 80, note: *renold}
      - {row: ["280M"], column: shaft, other: 80, note: *renold}

  keys:
    title: Parallel keys
    source: din-6885
    columns:
      shaft: {unit: mm, band: true}
      width: {unit: mm, symbol: b}
      height: {unit: mm, symbol: h}
      shaft_depth: {unit: mm, symbol: t_1}
      hub_depth: {unit: mm, symbol: t_2}
    rows:
      - [6 < x <= 8,     2,  2,  ~,   1.0]
      - [8 < x <= 10,    3,  3,  1.8, 1.4]
      - [10 < x <= 12,   4,  4,  2.5, 1.8]
      - [12 < x <= 17,   5,  5,  3,   2.3]
      - [17 < x <= 22,   6,  6,  3.5, 2.8]
      - [22 < x <= 30,   8,  7,  4,   3.3]
      - [30 < x <= 38,   10, 8,  5,   3.3]
      - [38 < x <= 44,   12, 8,  5,   3.3]
      - [44 < x <= 50,   14, 9,  5.5, 3.8]
      - [50 < x <= 58,   16, 10, 6,   4.3]
      - [58 < x <= 65,   18, 11, 7,   4.4]
      - [65 < x <= 75,   20, 12, 7.5, 4.9]
      - [75 < x <= 85,   22, 14, 9,   5.4]
      - [85 < x <= 95,   25, 14, 9,   5.4]
      - [95 < x <= 110,  28, 16, 10,  6.4]
      - [110 < x <= 130, 32, 18, 11,  7.4]
      - [130 < x <= 150, 36, 20, 12,  8.4]
      - [150 < x <= 170, 40, 22, 13,  9.4]
      - [170 < x <= 200, 45, 25, 15,  10.4]
      - [200 < x <= 230, 50, 28, 17,  11.4]
      - [230 < x <= 260, 56, 32, 20,  12.4]
    invariants:
      - rises: [width, height, shaft_depth, hub_depth]
