format: 1
catalog: shafts

sources:
  ansi-b17:
    short: ANSI B17.1
    publisher: Engineers Edge and Industrial Press
    title: Keys and keyseats after ANSI/ASME B17.1, in reprints
  din-6892:
    short: DIN 6892 method C
    publisher: Two public programs that cite the standard
    title: Rough sizing of parallel keys after DIN 6892, at second hand
  steel-sheets:
    short: steel makers' sheets
    publisher: Saarstahl and Trafitec
    title: Data sheets for C45 and 42CrMo4 after EN 10083, and for 1.4301 bar
  sati-bushes: {short: SATI taper bushes, publisher: SATI, title: "Power transmission catalogue, taper bushes (pp. 111–112)"}

tables:
  materials:
    title: Shaft materials
    source: steel-sheets
    columns:
      material: text
      strength: {unit: MPa, symbol: R_e, title: Yield strength}
    rows:  # For diameters up to 100 mm.
      - [C45, 305]
      - [42CrMo4, 650]
      - ["1.4301", 190]

  inch_keys:
    title: Inch keys
    source: ansi-b17
    columns: {shaft: {unit: inch, band: true}, width: inch, height: {unit: inch, symbol: h}}
    rows:  # Square up to 6 1/2 in, and rectangular above.
      - [0.3125 < x <= 0.4375,  0.09375, 0.09375]
      - [0.4375 < x <= 0.5625,  0.125,   0.125]
      - [0.5625 < x <= 0.875,   0.1875,  0.1875]
      - [0.875 < x <= 1.25,     0.25,    0.25]
      - [1.25 < x <= 1.375,     0.3125,  0.3125]
      - [1.375 < x <= 1.75,     0.375,   0.375]
      - [1.75 < x <= 2.25,      0.5,     0.5]
      - [2.25 < x <= 2.75,      0.625,   0.625]
      - [2.75 < x <= 3.25,      0.75,    0.75]
      - [3.25 < x <= 3.75,      0.875,   0.875]
      - [3.75 < x <= 4.5,       1,       1]
      - [4.5 < x <= 5.5,        1.25,    1.25]
      - [5.5 < x <= 6.5,        1.5,     1.5]
      - [6.5 < x <= 7.5,        1.75,    1.5]
      - [7.5 < x <= 9,          2,       1.5]
      - [9 < x <= 11,           2.5,     1.75]
    invariants:
      - rises: [width, height]

  bushes:
    title: Taper bushes
    source: sati-bushes
    columns:
      bush: text
      torque: {unit: Nm, symbol: T_bush, title: Torque of the taper bush}
      shallow_from: mm  # The smallest bore that has a shallow keyway.
    gaps: consult  # No torque is printed for bush 4535.
    rows:
      - ["1008", 136,   24]
      - ["1108", 147,   28]
      - ["1210", 407,   ~]
      - ["1215", 407,   ~]
      - ["1610", 486,   42]
      - ["1615", 486,   42]
      - ["2012", 808,   ~]
      - ["2517", 1310,  65]
      - ["3020", 2710,  ~]
      - ["3030", 2710,  ~]
      - ["3525", 5060,  ~]
      - ["3535", 5060,  ~]
      - ["4030", 8740,  ~]
      - ["4040", 8740,  ~]
      - ["4545", 12400, ~]
      - ["5040", 14200, ~]
      - ["5050", 14200, ~]
    invariants:
      - rises: torque
