format: 1
catalog: veko

sources:
  stemin-veko:
    short: Stemin VEKO
    publisher: Stemin Machinefabriek b.v.
    title: VEKO safety slip coupling
    number: 02.02.10.180.08.02/03
  veko-de: {short: VEKO (DE), publisher: German distributor, title: VEKO technical documentation}
  veko-it: {short: GERIT (IT), publisher: GERIT, title: Limitatori di coppia a frizione}
  veko-fr: {short: VEKO (FR), publisher: French distributor, title: VEKO torque limiter data sheet}

tables:
  sizes:
    title: Ratings
    source: stemin-veko, table 2
    columns:
      size: text
      max_torque: {unit: Nm, symbol: T_kmax, title: Largest torque}
      max_speed: {unit: rpm, symbol: n_max, title: Largest speed}
      spring_torque: {unit: Nm, symbol: T_kf, title: Torque per spring}
      springs_fitted: {symbol: z_max, title: Springs in a full set}
    rows:
      - ["3",    3.3,  8500, 0.6, 5]
      - ["6",    6.5,  8000, 0.7, 9]
      - ["13",   13,   7000, 1.3, 10]
      - ["20",   20,   6000, 2.0, 10]
      - ["40",   40,   5500, 2.9, 14]
      - ["75",   75,   5000, 5.3, 14]
      - ["150",  150,  4400, 11,  14]
      - ["240",  240,  3800, 17,  14]
      - ["360",  360,  3300, 26,  14]
      - ["601",  600,  3000, 43,  14]
      - ["950",  950,  2500, 68,  14]
      - ["1500", 1500, 2100, 107, 14]
      - ["2200", 2200, 1800, 157, 14]
    invariants:
      - rises: [max_torque, spring_torque]
      - falls: max_speed
      - {constant: springs_fitted * spring_torque / max_torque, within: 10}
    readings:
      - {row: ["40"], column: spring_torque, kind: repaired, other: 2.8, source: "stemin-veko, table 2",
         note: "Three editions print 2.9, and 40 / 14 is 2.86."}
      - {row: ["150"], column: spring_torque, other: 10.7, source: "veko-fr, table 1"}
      - {row: ["360"], column: spring_torque, other: 25.7, source: "veko-fr, table 1"}
      - {row: ["601"], column: spring_torque, other: 42.8, source: "veko-fr, table 1"}
      - {row: ["950"], column: spring_torque, other: 67.8, source: "veko-fr, table 1"}
      - {row: ["1500"], column: spring_torque, other: 107.4, source: "veko-fr, table 1"}
      - {row: ["2200"], column: spring_torque, other: 157.1, source: "veko-fr, table 1"}
      - {row: ["1500"], column: max_torque, kind: repaired, source: "veko-de, table 2", note: &lost "Lost in the maker's text; the other three editions agree."}
      - {row: ["1500"], column: max_speed, kind: repaired, source: "veko-de, table 2", note: *lost}
      - {row: ["2200"], column: max_torque, kind: repaired, source: "veko-de, table 2", note: *lost}
      - {row: ["2200"], column: max_speed, kind: repaired, source: "veko-de, table 2", note: *lost}
      - {row: ["3"], column: springs_fitted, kind: doubtful, other: 6, note: &counted "The count is not printed; it follows from the largest torque and the torque per spring."}
      - {row: ["6"], column: springs_fitted, kind: doubtful, other: 10, note: *counted}

  variants:
    title: Types
    source: stemin-veko, pp. 6–7
    columns: {variant: text, connection: text}
    rows:
      - [RN,       own_part]
      - [RN-C,     flange]
      - [RN-EL,    shaft]
      - [RN-P-SPZ, pulley]
      - [RN-P-SPA, pulley]

  service_factors:
    title: Service factor K
    source: stemin-veko, table 3
    columns: {load: text, driver: text, K: number}
    key: [load, driver]
    grids:
      - across: [smooth, two_or_three_cylinders, one_cylinder]  # smooth: electric, or four cylinders and more
        rows:
          - [light,  1.0, 1.4, 2.0]
          - [medium, 1.5, 2.0, 2.6]
          - [heavy,  2.0, 2.5, 3.0]
    invariants:
      - {rises: K, per: load}
      - {rises: K, per: driver}

  machine_factors:
    title: Service factor K by machine
    source: veko-fr, table 2
    columns: {group: number, driver: text, K: {symbol: K_machine}}
    key: [group, driver]
    grids:
      - across: [electric, many_cylinders, few_cylinders]  # printed as 4-6-8 and 1-2 cylinders
        rows:
          - [1, 1.2, 1.8, 2.2]
          - [2, 1.4, 2.0, 2.5]
          - [3, 1.8, 2.3, 2.8]
          - [4, 2.0, 2.6, 3.0]
          - [5, 2.5, 3.0, 3.5]
    invariants:
      - {rises: K, per: group}
      - {rises: K, per: driver}

  machines:
    title: Machine groups
    source: veko-fr, table 2
    columns: {machine: text, group: number}
    rows:
      - [fan, 1]
      - [blower, 1]
      - [rotary_pump, 1]
      - [centrifugal_pump, 1]
      - [gear_pump, 1]
      - [turbo_compressor, 1]
      - [conveyor, 1]
      - [mixer, 2]
      - [woodworking, 2]
      - [large_fan, 3]
      - [piston_compressor, 3]
      - [single_cylinder_compressor, 3]
      - [crusher, 3]
      - [sifter, 4]
      - [screen, 4]
      - [vacuum_pump, 4]
      - [slow_piston_compressor, 5]
      - [mill, 5]
      - [welder, 5]

  slip_times:
    title: Permitted slip time at the largest speed
    source: stemin-veko, table 4
    columns:
      size: text
      power: {unit: kW, symbol: P_tab}
      time: {unit: s, symbol: R_tab}
    key: [size, power]
    between: next_higher
    below: same
    grids:
      - across: [0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0, 7.5, 8.0, 8.5, 9.0, 9.5, 10.0, 10.5, 11.0, 11.5, 12.0, 12.5, 13.0]
        rows:
          - ["3",  70,  35,  23, 18, 14, 12, ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~]
          - ["6",  130, 65,  43, 33, 26, 22, 19, 16, 14, 13, 12, ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~]
          - ["13", 200, 100, 67, 50, 40, 33, 29, 25, 22, 20, 18, 17, 15, 14, 13, 13, 12, 11, 11, 10, ~,  ~,  ~,  ~,  ~,  ~]
          - ["20", 270, 135, 90, 68, 54, 45, 39, 34, 30, 27, 25, 23, 21, 19, 18, 17, 16, 15, 14, 14, 13, 12, 12, 11, 11, 10]
      - across: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95]
        rows:
          - ["40",  35,  18, 12, 9,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~, ~, ~, ~, ~, ~]
          - ["75",  58,  29, 19, 15, 12, 10, 8,  7,  ~,  ~,  ~,  ~,  ~,  ~, ~, ~, ~, ~, ~]
          - ["150", 86,  43, 29, 22, 17, 14, 12, 11, 10, 9,  8,  7,  7,  6, ~, ~, ~, ~, ~]
          - ["240", 129, 65, 43, 32, 26, 22, 18, 16, 14, 13, 12, 11, 10, 9, 9, 8, 8, 7, 7]
      - across: [50, 75, 100, 125, 150, 175, 200, 225, 250, 275, 300, 325, 350, 375, 400]
        rows:
          - ["360",  18, 12, 9,  7,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~,  ~, ~, ~]
          - ["601",  28, 19, 14, 11, 9,  8,  ~,  ~,  ~,  ~,  ~,  ~,  ~, ~, ~]
          - ["950",  36, 24, 18, 14, 12, 10, 9,  8,  7,  ~,  ~,  ~,  ~, ~, ~]
          - ["1500", 41, 27, 21, 16, 14, 12, 10, 9,  8,  7,  7,  6,  ~, ~, ~]
          - ["2200", 62, 41, 31, 25, 21, 18, 16, 14, 12, 11, 10, 10, 9, 8, 8]
    invariants:
      # Cells are rounded to whole seconds, which is up to 8 % of the smallest.
      - {constant: time * power, per: size, within: 8}
      - {falls: time, per: size}
    readings:
      - {row: ["6", 5.5], column: time, source: "veko-de, table 4",
         note: "The German sheet ends the row at 5 kW."}
      - {row: ["13", 10], column: time, kind: repaired, source: "veko-de, table 4", note: &filled "Missing in the maker's text, and filled from the German sheet."}
      - {row: ["20", 12.5], column: time, kind: repaired, other: 10, source: "stemin-veko, table 4", note: &dropped "The maker's text drops one cell of this row."}
      - {row: ["20", 13], column: time, kind: repaired, source: "veko-de, table 4", note: *filled}
      - {row: ["40", 20], column: time, source: "veko-de, table 4", note: "The German sheet adds 70 s at 25 kW, where 175 kJ give 7 s. That cell is not used."}
      - {row: ["240", 85], column: time, kind: repaired, other: 7, source: "stemin-veko, table 4", note: *dropped}
      - {row: ["240", 95], column: time, kind: repaired, source: "veko-de, table 4", note: *filled}

  elements:
    title: Misalignment of the elastic element
    source: stemin-veko, table 1
    columns:
      element: text
      angular: {unit: deg, symbol: ΔK_w, title: Angular misalignment}
      axial: {unit: mm, symbol: ΔK_a, title: "Axial play, −0/+"}
      radial: {unit: mm, symbol: ΔK_r, title: Radial misalignment}
    rows:
      - [EL-422,  3, 2, 1.5]
      - [EL-622,  3, 3, 1.5]
      - [EL-832,  3, 3, 1.5]
      - [EL-1032, 3, 4, 2.0]
      - [EL-1232, 3, 5, 2.0]
      - [EL-1632, 3, 5, 2.0]
      - [EL-1642, 2, 5, 2.0]
      - [EL-2132, 3, 5, 2.0]
      - [EL-2142, 2, 5, 2.0]
      - [EL-2842, 2, 5, 2.0]
    invariants:
      - rises: [axial, radial]
    readings:
      - {row: [EL-1632], column: angular, kind: repaired, other: 2, source: "stemin-veko, table 1", note: *dropped}
      - {row: [EL-1642], column: angular, kind: repaired, other: 3, source: "stemin-veko, table 1", note: *dropped}
      - {row: [EL-2132], column: angular, kind: repaired, other: 2, source: "stemin-veko, table 1", note: *dropped}
      - {row: [EL-2842], column: angular, kind: repaired, source: "veko-de, table 1", note: *filled}
      - {row: [EL-2842], column: radial, kind: repaired, source: "veko-de, table 1", note: *filled}
      - {row: [EL-422], column: axial, source: "veko-de, table 1", note: "In every size the German and Italian sheets allow this play both ways; the maker allows it one way."}

  bodies:
    title: Dimensions of type RN
    source: stemin-veko, p. 6
    columns:
      size: text
      N4: {unit: mm, symbol: N_4, title: Housing diameter}
      bore: {unit: mm, symbol: d_4, title: Largest bore of the hub}
      d8: {unit: mm, symbol: d_8, title: Centring (M7/j6)}
      d11: {unit: mm, symbol: d_11, title: Bolt circle}
      L2: {unit: mm, symbol: L_2, title: Hub length}
      b1: {unit: mm, symbol: b_1, title: Housing width}
      e: mm
      Z1: {unit: text, symbol: Z_1, title: Threads in the housing}
    rows:
      - ["3",    65,  14, 42,  52,  39,  32,  null, 3xM5]
      - ["6",    80,  19, 55,  67,  45,  37,  5,    4xM5]
      - ["13",   95,  24, 68,  80,  50,  42,  4,    3xM6]
      - ["20",   105, 28, 75,  90,  55,  45,  5,    3xM6]
      - ["40",   120, 30, 80,  100, 55,  45,  5,    4xM6]
      - ["75",   134, 38, 100, 117, 70,  55,  3,    4xM8]
      - ["150",  155, 42, 110, 132, 80,  67,  6,    4xM10]
      - ["240",  178, 48, 125, 152, 85,  69,  10,   4xM12]
      - ["360",  205, 60, 150, 174, 94,  78,  9,    4xM12]
      - ["601",  234, 60, 150, 196, 115, 93,  4,    4xM16]
      - ["950",  268, 75, 180, 224, 115, 95,  6,    4xM16]
      - ["1500", 318, 80, 200, 260, 130, 103, 10,   4xM20]
      - ["2200", 378, 85, 210, 330, 150, 123, 10,   4xM20]
    invariants:
      - rises: [N4, bore, d8, d11, L2, b1]
      - require: L2 == b1 + veko.flanges(size).V
    readings:
      - {row: ["601"], column: bore, other: 65, source: veko-it}
      - {row: ["75"], column: Z1, other: 4xM6, source: "veko-de, table 5"}
      - {row: ["3"], column: d8, source: veko-it,
         note: "The Italian sheet prints the fit as H7/j6 in every size."}

  flanges:
    title: Flange of type RN-C and its bolts
    source: stemin-veko, p. 6
    columns:
      size: text
      d12: {unit: mm, symbol: d_12, title: Bolt circle of the flange}
      d9: {unit: mm, symbol: d_9, title: Flange diameter}
      V: mm
      Z2: {unit: text, symbol: Z_2, title: Threads in the flange}
      bolts: number
      bolt: text
      tightening: {unit: Nm, title: Tightening torque}
    rows:
      - ["3",    44,  65,  7,  2xM6,  3, M5x16,  5.5]
      - ["6",    68,  85,  8,  2xM8,  4, M5x16,  5.5]
      - ["13",   80,  100, 8,  3xM8,  3, M6x20,  9.5]
      - ["20",   85,  105, 10, 3xM8,  3, M6x20,  9.5]
      - ["40",   100, 120, 10, 3xM10, 4, M6x25,  9.5]
      - ["75",   100, 134, 15, 3xM10, 4, M8x30,  23]
      - ["150",  125, 150, 13, 3xM12, 4, M10x30, 46]
      - ["240",  165, 200, 16, 3xM16, 4, M12x35, 79]
      - ["360",  168, 200, 16, 3xM16, 4, M12x40, 79]
      - ["601",  165, 234, 22, 4xM16, 4, M16x50, 195]
      - ["950",  215, 260, 20, 3xM20, 4, M16x50, 195]
      - ["1500", 215, 318, 27, 4xM20, 4, M20x50, 390]
      - ["2200", 280, 378, 27, 4xM20, 4, M20x50, 390]
    invariants:
      - rises: [d9, tightening]
    readings:
      - {row: ["75"], column: Z2, other: 3xM12, source: veko-it}
      - {row: ["150"], column: Z2, other: 3xM16, source: veko-it}
      - {row: ["360"], column: Z2, other: 4xM16, source: veko-it}
      - {row: ["20"], column: d12, kind: doubtful, note: &same_element "All editions print this, but the next smaller size has the same element and another figure."}
      - {row: ["360"], column: d12, kind: doubtful, note: *same_element}

  elastic_halves:
    title: Dimensions of type RN-EL
    source: stemin-veko, p. 7
    columns:
      size: text
      element: {unit: text, title: Elastic element}
      bore: {unit: mm, symbol: d_5, title: Largest bore of the elastic half}
      N5: {unit: mm, symbol: N_5}
      d6: {unit: mm, symbol: d_6}
      S1: {unit: mm, symbol: S_1, title: Gap between the hubs}
      L3: {unit: mm, symbol: L_3, title: Hub length of the elastic half}
      b3: {unit: mm, symbol: b_3}
      L1: {unit: mm, symbol: L_1}
    rows:
      - ["3",    EL-422,  19,  30,  56,  2, 24,  24, 65]
      - ["6",    EL-622,  26,  40,  85,  4, 28,  24, 77]
      - ["13",   EL-832,  30,  45,  100, 4, 30,  28, 84]
      - ["20",   EL-832,  30,  45,  100, 4, 30,  28, 89]
      - ["40",   EL-1032, 38,  60,  120, 4, 42,  32, 101]
      - ["75",   EL-1032, 38,  60,  120, 4, 42,  32, 116]
      - ["150",  EL-1232, 48,  70,  150, 6, 50,  42, 136]
      - ["240",  EL-1632, 65,  100, 200, 8, 66,  58, 159]
      - ["360",  EL-1632, 65,  100, 200, 8, 66,  58, 168]
      - ["601",  EL-1642, 65,  100, 200, 8, 66,  58, 189]
      - ["950",  EL-2132, 85,  125, 260, 8, 80,  70, 203]
      - ["1500", EL-2142, 85,  125, 260, 8, 80,  70, 218]
      - ["2200", EL-2842, 115, 160, 340, 8, 100, 85, 258]
    invariants:
      - rises: [bore, N5, d6, L1]
      - require: L1 == veko.bodies(size).L2 + S1 + L3
    readings:
      - {row: ["6"], column: bore, other: 28, source: "veko-de, table 5", note: &italian_too "The Italian sheet prints the same."}
      - {row: ["40"], column: bore, other: 42, source: "veko-de, table 5", note: *italian_too}
      - {row: ["75"], column: bore, other: 42, source: "veko-de, table 5", note: *italian_too}
      - {row: ["150"], column: bore, other: 55, source: "veko-de, table 5", note: *italian_too}
      - {row: ["240"], column: bore, other: 70, source: "veko-de, table 5", note: *italian_too}
      - {row: ["360"], column: bore, other: 70, source: "veko-de, table 5", note: *italian_too}
      - {row: ["601"], column: bore, other: 70, source: "veko-de, table 5", note: *italian_too}
      - {row: ["950"], column: bore, other: 90, source: "veko-de, table 5", note: *italian_too}
      - {row: ["1500"], column: bore, other: 90, source: "veko-de, table 5", note: *italian_too}
      - {row: ["150"], column: N5, other: 100, source: "veko-de, table 5"}

  pulleys:
    title: Dimensions of type RN-P
    source: stemin-veko, p. 7
    columns:
      size: text
      variant: text
      grooves: {title: Grooves}
      d9: {unit: mm, symbol: d_9}
      Dw: {unit: mm, symbol: D_w, title: Pitch diameter}
      Da: {unit: mm, symbol: D_a}
      e: mm
      f: mm
      b2: {unit: mm, symbol: b_2, title: Rim width}
    key: [size, variant]
    rows:
      - ["3",   RN-P-SPZ, 1, 65,  80,  84,  null, 9,    18]
      - ["6",   RN-P-SPZ, 1, 85,  100, 105, null, 8,    23]
      - ["13",  RN-P-SPZ, 2, 100, 112, 117, 12,   8,    28]
      - ["20",  RN-P-SPZ, 2, 105, 125, 130, 12,   8,    28]
      - ["40",  RN-P-SPZ, 2, 120, 140, 147, 12,   8,    28]
      - ["75",  RN-P-SPZ, 3, 134, 160, 165, 12,   8,    40]
      - ["75",  RN-P-SPA, 2, 134, 160, 167, 15,   12.5, 40]
      - ["150", RN-P-SPZ, 4, 150, 180, 185, 12,   7,    50]
      - ["150", RN-P-SPA, 3, 150, 180, 187, 15,   10,   50]
    invariants:
      - {when: grooves > 1, require: b2 == (grooves - 1) * e + 2 * f}
    readings:
      - {row: ["75", RN-P-SPZ], column: Da, other: 168, source: veko-it}
      - {row: ["6", RN-P-SPZ], column: b2, kind: doubtful,
         note: "The groove spacing gives 16 mm."}
      - {row: ["40", RN-P-SPZ], column: Da, kind: doubtful,
         note: "7 mm over the pitch diameter; the other SPZ pulleys have 4 to 5."}

  parts:
    title: Masses and inertias
    source: stemin-veko, pp. 6–7
    columns:
      size: text
      variant: text
      mass: {unit: kg, symbol: m, title: Mass}
      inertia: {unit: kg*cm^2, symbol: J, title: Inertia}
    key: [size, variant]
    rows:
      - ["3",    RN,       0.6,   2.7]
      - ["6",    RN,       1.1,   7.0]
      - ["13",   RN,       1.7,   16.3]
      - ["20",   RN,       2.3,   26.1]
      - ["40",   RN,       3.0,   44.9]
      - ["75",   RN,       4.7,   84.3]
      - ["150",  RN,       7.3,   175.1]
      - ["240",  RN,       10.4,  331.6]
      - ["360",  RN,       16.4,  706.0]
      - ["601",  RN,       23.8,  1319.5]
      - ["950",  RN,       31.1,  2242.6]
      - ["1500", RN,       51.2,  5545.1]
      - ["2200", RN,       80.2,  12580.8]
      - ["3",    RN-C,     0.7,   3.6]
      - ["6",    RN-C,     1.3,   9.4]
      - ["13",   RN-C,     1.9,   20.7]
      - ["20",   RN-C,     2.6,   32.9]
      - ["40",   RN-C,     3.4,   56.7]
      - ["75",   RN-C,     5.7,   113.6]
      - ["150",  RN-C,     8.2,   212.2]
      - ["240",  RN-C,     12.7,  488.1]
      - ["360",  RN-C,     18.2,  840.7]
      - ["601",  RN-C,     28.5,  1739.6]
      - ["950",  RN-C,     36.4,  2880.7]
      - ["1500", RN-C,     62.0,  7309.8]
      - ["2200", RN-C,     96.8,  16249.6]
      - ["3",    RN-EL,    0.9,   4.2]
      - ["6",    RN-EL,    1.7,   11.9]
      - ["13",   RN-EL,    2.6,   26.5]
      - ["20",   RN-EL,    3.3,   38.6]
      - ["40",   RN-EL,    4.8,   72.5]
      - ["75",   RN-EL,    7.1,   129.4]
      - ["150",  RN-EL,    10.6,  255.5]
      - ["240",  RN-EL,    18.7,  688.4]
      - ["360",  RN-EL,    24.2,  1041.0]
      - ["601",  RN-EL,    35.0,  1955.1]
      - ["950",  RN-EL,    48.3,  3627.9]
      - ["1500", RN-EL,    74.6,  8231.8]
      - ["2200", RN-EL,    121.7, 19090.6]
      - ["3",    RN-P-SPZ, 0.7,   5.1]
      - ["6",    RN-P-SPZ, 1.5,   12.9]
      - ["13",   RN-P-SPZ, 2.3,   29.0]
      - ["20",   RN-P-SPZ, 3.2,   51.1]
      - ["40",   RN-P-SPZ, 4.2,   84.3]
      - ["75",   RN-P-SPZ, 7.1,   177.3]
      - ["75",   RN-P-SPA, 6.9,   172.6]
      - ["150",  RN-P-SPZ, 10.1,  291.4]
      - ["150",  RN-P-SPA, 9.6,   270.5]
    invariants:
      - {rises: [mass, inertia], per: variant}
    readings:  # The Italian inertias are 1.3 to 18 times smaller throughout, perhaps for one half only.
      - {row: ["3", RN-C], column: inertia, other: 1.9, source: veko-it}
      - {row: ["3", RN-EL], column: inertia, other: 3.2, source: veko-it}
      - {row: ["6", RN-EL], column: mass, other: 1.8, source: veko-it}
      - {row: ["6", RN-C], column: inertia, other: 2.3, source: veko-it}
      - {row: ["6", RN-EL], column: inertia, other: 3.6, source: veko-it}
      - {row: ["13", RN-C], column: mass, other: 2, source: veko-it}
      - {row: ["13", RN-EL], column: mass, other: 2.7, source: veko-it}
      - {row: ["13", RN-C], column: inertia, other: 2.9, source: veko-it}
      - {row: ["13", RN-EL], column: inertia, other: 5.9, source: veko-it}
      - {row: ["20", RN-C], column: mass, other: 2.7, source: veko-it}
      - {row: ["20", RN-EL], column: mass, other: 3.4, source: veko-it}
      - {row: ["20", RN-C], column: inertia, other: 9.4, source: veko-it}
      - {row: ["20", RN-EL], column: inertia, other: 14.1, source: veko-it}
      - {row: ["40", RN-C], column: mass, other: 3.5, source: veko-it}
      - {row: ["40", RN-EL], column: mass, other: 4.9, source: veko-it}
      - {row: ["40", RN-C], column: inertia, other: 16, source: veko-it}
      - {row: ["40", RN-EL], column: inertia, other: 27.1, source: veko-it}
      - {row: ["75", RN-C], column: mass, other: 5.8, source: veko-it}
      - {row: ["75", RN-EL], column: mass, other: 7.2, source: veko-it}
      - {row: ["75", RN-C], column: inertia, other: 41.9, source: veko-it}
      - {row: ["75", RN-EL], column: inertia, other: 72.5, source: veko-it}
      - {row: ["150", RN-C], column: mass, other: 8.6, source: veko-it}
      - {row: ["150", RN-EL], column: mass, other: 11, source: veko-it}
      - {row: ["150", RN-C], column: inertia, other: 54.1, source: veko-it}
      - {row: ["150", RN-EL], column: inertia, other: 104.4, source: veko-it}
      - {row: ["240", RN-C], column: mass, other: 12.9, source: veko-it}
      - {row: ["240", RN-EL], column: mass, other: 18.9, source: veko-it}
      - {row: ["240", RN-C], column: inertia, other: 80.6, source: veko-it}
      - {row: ["240", RN-EL], column: inertia, other: 176, source: veko-it}
      - {row: ["360", RN-C], column: mass, other: 17.9, source: veko-it}
      - {row: ["360", RN-EL], column: mass, other: 23.9, source: veko-it}
      - {row: ["360", RN-C], column: inertia, other: 145, source: veko-it}
      - {row: ["360", RN-EL], column: inertia, other: 240, source: veko-it}
      - {row: ["601", RN-C], column: mass, other: 28.4, source: veko-it}
      - {row: ["601", RN-EL], column: mass, other: 34.8, source: veko-it}
      - {row: ["601", RN-C], column: inertia, other: 347, source: veko-it}
      - {row: ["601", RN-EL], column: inertia, other: 495, source: veko-it}
      - {row: ["950", RN-C], column: mass, other: 36, source: veko-it}
      - {row: ["950", RN-EL], column: mass, other: 47.9, source: veko-it}
      - {row: ["950", RN-C], column: inertia, other: 394, source: veko-it}
      - {row: ["950", RN-EL], column: inertia, other: 732, source: veko-it}
      - {row: ["1500", RN-C], column: mass, other: 41, source: veko-it}
      - {row: ["1500", RN-EL], column: mass, other: 53.6, source: veko-it}
      - {row: ["1500", RN-C], column: inertia, other: 406, source: veko-it}
      - {row: ["1500", RN-EL], column: inertia, other: 1096, source: veko-it}
      - {row: ["2200", RN-C], column: mass, other: 62, source: veko-it}
      - {row: ["2200", RN-EL], column: mass, other: 86.9, source: veko-it}
      - {row: ["2200", RN-C], column: inertia, other: 2270, source: veko-it}
      - {row: ["2200", RN-EL], column: inertia, other: 3675, source: veko-it}
