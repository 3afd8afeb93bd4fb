format: 1
catalog: hrc

sources:
  sati:
    short: SATI SG-HRC
    publisher: SATI
    title: Power transmission catalogue, SG-HRC couplings (pp. 321–325)
    note: The figures come from a third party's reprint of the catalog. Confirm them with the maker before ordering.
  fenner: {short: Fenner, publisher: Fenner, title: "Drive design manual, HRC couplings (excerpt)"}

tables:
  service_factors:
    title: Service factor
    source: sati, service factors
    columns: {driver: text, load: text, hours: {unit: h, band: true}, factor: {symbol: f}}
    key: [driver, load, hours]
    grids:  # The printed classes uniform, moderate shock and heavy shock are light, medium and heavy.
      - across: [x <= 8, 8 < x <= 16, x > 16]
        rows:
          - [electric,   light,  1.00, 1.12, 1.25]
          - [electric,   medium, 1.60, 1.80, 2.00]
          - [electric,   heavy,  2.50, 2.80, 3.12]
          - [combustion, light,  1.25, 1.40, 1.60]
          - [combustion, medium, 2.00, 2.24, 2.50]
          - [combustion, heavy,  3.12, 3.55, 4.00]
    invariants:
      - {rises: factor, per: [driver, load]}

  machines:
    title: Load classes of machines
    source: sati, service factors
    columns: {machine: text, load: text}
    rows:
      - [agitator, light]
      - [brewing, light]
      - [blower, light]
      - [turbo_compressor, light]
      - [fan, light]
      - [centrifugal_pump, light]
      - [conveyor, light]
      - [generator, light]
      - [sewage, light]
      - [clay, medium]
      - [hoist, medium]
      - [washing_machine, medium]
      - [woodworking, medium]
      - [machine_tool, medium]
      - [mill, medium]
      - [paper, medium]
      - [textile, medium]
      - [reciprocating_conveyor, heavy]
      - [piston_compressor, heavy]
      - [slow_piston_compressor, heavy]
      - [single_cylinder_compressor, heavy]
      - [crusher, heavy]
      - [screen, heavy]
      - [metal_mill, heavy]
      - [rubber, heavy]

  sizes:
    title: HRC ratings
    source: sati, pp. 321–325
    columns:
      size: text
      nominal_torque: {unit: Nm, symbol: T_kN, title: Nominal torque}
      max_torque: {unit: Nm, symbol: T_kmax, title: Largest torque}
      at_100: kW
      at_1200: kW
      at_1440: kW
      max_speed: {unit: rpm, symbol: n_max, title: Largest speed}
      bush: {unit: text, title: Taper bush}
      radial: {unit: mm, symbol: ΔK_r, title: Radial misalignment}
      axial: {unit: mm, symbol: ΔK_a, title: Axial misalignment}
    rows:
      - ["70",  31.5, 72,   0.33, 3.96, 4.75, 8300, "1008", 0.3, 0.2]
      - ["90",  80,   180,  0.84, 10.1, 12.1, 6740, "1108", 0.3, 0.5]
      - ["110", 160,  360,  1.68, 20.1, 24.1, 5110, "1610", 0.3, 0.6]
      - ["130", 315,  720,  3.30, 39.6, 47.5, 4400, "1610", 0.4, 0.8]
      - ["150", 600,  1500, 6.28, 75.4, 90.5, 3800, "2012", 0.4, 0.9]
      - ["180", 950,  2350, 9.95, 119,  143,  3180, "2517", 0.4, 1.1]
      - ["230", 2000, 5000, 20.9, 251,  302,  2540, "3020", 0.5, 1.3]
      - ["280", 3150, 7200, 33.0, 396,  475,  2080, "3525", 0.5, 1.7]
    invariants:
      - rises: [nominal_torque, max_torque, radial, axial]
      - falls: max_speed
      - {constant: at_100 / nominal_torque, within: 1}
      - {constant: at_1200 / nominal_torque, within: 1}
      - {constant: at_1440 / nominal_torque, within: 1}
    readings:
      - {row: ["90"], column: at_100, kind: repaired, other: 8.84, source: "sati, table 5"}
      - {row: ["70"], column: max_speed, other: 9100, source: "sati, table 5", note: &two_speeds "The catalog prints two rows of speeds; the lower one is used for every hub."}
      - {row: ["90"], column: max_speed, other: 7400, source: "sati, table 5", note: *two_speeds}
      - {row: ["110"], column: max_speed, other: 5630, source: "sati, table 5", note: *two_speeds}
      - {row: ["130"], column: max_speed, other: 4850, source: "sati, table 5", note: *two_speeds}
      - {row: ["150"], column: max_speed, other: 4200, source: "sati, table 5", note: *two_speeds}
      - {row: ["180"], column: max_speed, other: 3500, source: "sati, table 5", note: *two_speeds}
      - {row: ["230"], column: max_speed, other: 2800, source: "sati, table 5", note: *two_speeds}
      - {row: ["280"], column: max_speed, other: 2300, source: "sati, table 5", note: *two_speeds}

  bores:
    title: HRC bores
    source: sati, pp. 321–325
    columns:
      size: text
      hub: text
      min_bore: {unit: mm, symbol: d_min}
      max_bore: {unit: mm, symbol: d_max}
    key: [size, hub]
    rows:
      - ["70",  plain, 10, 32]
      - ["90",  plain, 10, 42]
      - ["110", plain, 10, 55]
      - ["130", plain, 14, 60]
      - ["150", plain, 19, 70]
      - ["180", plain, 35, 80]
      - ["230", plain, 38, 100]
      - ["280", plain, 48, 130]
      - ["70",  taper, 9,  25]
      - ["90",  taper, 9,  28]
      - ["110", taper, 14, 42]
      - ["130", taper, 14, 42]
      - ["150", taper, 14, 50]
      - ["180", taper, 16, 60]
      - ["230", taper, 25, 75]
      - ["280", taper, 35, 100]
    invariants:
      - {rises: [min_bore, max_bore], per: hub}

  dimensions:
    title: HRC dimensions
    source: sati, pp. 321–325
    columns:
      size: text
      diameter: {unit: mm, symbol: D, title: Outer diameter}
      boss: {unit: mm, symbol: B, title: Hub diameter}
      plain_hub: {unit: mm, symbol: C_1, title: Length of a plain hub}
      taper_hub: {unit: mm, symbol: C_2, title: Length of a taper hub}
      gap: {unit: mm, symbol: F, title: Gap between the shafts}
    rows:
      - ["70",  69,  60,  23.5,  23.5, 18]
      - ["90",  85,  70,  30,    23.5, 22.5]
      - ["110", 112, 100, 45,    26.5, 29]
      - ["130", 130, 105, 55.5,  26.5, 36]
      - ["150", 150, 115, 60,    33.5, 40]
      - ["180", 180, 125, 70,    46.5, 49]
      - ["230", 225, 155, 90,    52.5, 59.5]
      - ["280", 275, 206, 105.5, 66.5, 74.5]
    invariants:
      - rises: [diameter, boss, plain_hub, taper_hub, gap]
