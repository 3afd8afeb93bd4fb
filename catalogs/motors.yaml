format: 1
catalog: motors

sources:
  motor-speeds:
    short: Engineering ToolBox
    publisher: The Engineering ToolBox
    title: Synchronous and full-load speeds of induction motors
  motive-delphi:
    short: Motive Delphi
    publisher: Motive
    title: Delphi series, general catalogue of IEC motors
  hydraulic-institute:
    short: Hydraulic Institute
    publisher: Hydraulic Institute
    title: Engineering Data Library, dimensions of NEMA motors

tables:
  speeds:
    title: Typical speeds of induction motors
    source: motor-speeds
    columns: {poles: number, frequency: Hz, synchronous: rpm, full_load: rpm}
    key: [poles, frequency]
    rows:
      - [2, 50, 3000, 2900]
      - [4, 50, 1500, 1450]
      - [6, 50, 1000, 960]
      - [8, 50, 750, 720]
      - [10, 50, 600, 575]
      - [12, 50, 500, 480]
      - [2, 60, 3600, 3500]
      - [4, 60, 1800, 1770]
      - [6, 60, 1200, 1170]
      - [8, 60, 900, 870]
      - [10, 60, 720, 690]
      - [12, 60, 600, 575]
    invariants:
      - require: full_load < synchronous

  poles:
    title: Poles by speed at 50 Hz
    source: motive-delphi, pp. 20–23
    columns: {speed: {unit: rpm, band: true}, poles: number}
    gaps: consult
    rows:  # From the slowest motor in the catalog up to the synchronous speed.
      - [670 <= x <= 750,   8]
      - [920 <= x <= 1000,  6]
      - [1332 <= x <= 1500, 4]
      - [2700 <= x <= 3000, 2]

  iec_frames:
    title: Usual IEC frames at 50 Hz
    source: motive-delphi, pp. 20–23
    columns: {poles: number, power: kW, frame: text}
    key: [poles, power]
    between: next_higher
    rows:
      - [2, 0.18, "63"]
      - [2, 0.25, "63"]
      - [2, 0.37, "71"]
      - [2, 0.55, "71"]
      - [2, 0.75, "80"]
      - [2, 1.1, "80"]
      - [2, 1.5, "90S"]
      - [2, 2.2, "90L"]
      - [2, 3, "100L"]
      - [2, 4, "112M"]
      - [2, 5.5, "132S"]
      - [2, 7.5, "132S"]
      - [2, 11, "160M"]
      - [2, 15, "160M"]
      - [2, 18.5, "160L"]
      - [2, 22, "180M"]
      - [2, 30, "200L"]
      - [2, 37, "200L"]
      - [2, 45, "225M"]
      - [2, 55, "250M"]
      - [2, 75, "280S"]
      - [2, 90, "280M"]
      - [2, 110, "315S"]
      - [2, 132, "315M"]
      - [2, 160, "315L"]
      - [2, 200, "315L"]
      - [2, 250, "355M"]
      - [2, 315, "355L"]
      - [4, 0.18, "63"]
      - [4, 0.25, "71"]
      - [4, 0.37, "71"]
      - [4, 0.55, "80"]
      - [4, 0.75, "80"]
      - [4, 1.1, "90S"]
      - [4, 1.5, "90L"]
      - [4, 2.2, "100L"]
      - [4, 3, "100L"]
      - [4, 4, "112M"]
      - [4, 5.5, "132S"]
      - [4, 7.5, "132M"]
      - [4, 11, "160M"]
      - [4, 15, "160L"]
      - [4, 18.5, "180M"]
      - [4, 22, "180L"]
      - [4, 30, "200L"]
      - [4, 37, "225S"]
      - [4, 45, "225M"]
      - [4, 55, "250M"]
      - [4, 75, "280S"]
      - [4, 90, "280M"]
      - [4, 110, "315S"]
      - [4, 132, "315M"]
      - [4, 160, "315L"]
      - [4, 200, "315L"]
      - [4, 250, "355M"]
      - [4, 315, "355L"]
      - [6, 0.18, "71"]
      - [6, 0.25, "71"]
      - [6, 0.37, "80"]
      - [6, 0.55, "80"]
      - [6, 0.75, "90S"]
      - [6, 1.1, "90L"]
      - [6, 1.5, "100L"]
      - [6, 2.2, "112M"]
      - [6, 3, "132S"]
      - [6, 4, "132M"]
      - [6, 5.5, "132M"]
      - [6, 7.5, "160M"]
      - [6, 11, "160L"]
      - [6, 15, "180L"]
      - [6, 18.5, "200L"]
      - [6, 22, "200L"]
      - [6, 30, "225M"]
      - [6, 37, "250M"]
      - [6, 45, "280S"]
      - [6, 55, "280M"]
      - [6, 75, "315S"]
      - [6, 90, "315M"]
      - [6, 110, "315L"]
      - [6, 132, "315L"]
      - [6, 160, "355M"]
      - [6, 200, "355M"]
      - [6, 250, "355L"]
      - [8, 0.37, "90S"]
      - [8, 0.55, "90L"]
      - [8, 0.75, "100L"]
      - [8, 1.1, "100L"]
      - [8, 1.5, "112M"]
      - [8, 2.2, "132S"]
      - [8, 3, "132M"]
      - [8, 4, "160M"]
      - [8, 5.5, "160M"]
      - [8, 7.5, "160L"]
      - [8, 11, "180L"]
      - [8, 15, "200L"]
      - [8, 18.5, "225S"]
      - [8, 22, "225M"]
      - [8, 30, "250M"]
      - [8, 37, "280S"]
      - [8, 45, "280M"]
      - [8, 55, "315S"]
      - [8, 75, "315M"]
      - [8, 90, "315L"]
      - [8, 110, "315L"]

  nema_frames:
    title: NEMA frames
    source: hydraulic-institute, table 4.4.1
    columns: {frame: text, frequency: Hz}
    rows:  # The frequency is that of the mains where these frames are at home.
      - ["42", 60]
      - ["48", 60]
      - ["48H", 60]
      - ["NEMA 56", 60]
      - ["56H", 60]
      - ["143T", 60]
      - ["145T", 60]
      - ["182T", 60]
      - ["184T", 60]
      - ["213T", 60]
      - ["215T", 60]
      - ["254T", 60]
      - ["256T", 60]
      - ["284T", 60]
      - ["286T", 60]
      - ["284TS", 60]
      - ["286TS", 60]
      - ["324T", 60]
      - ["326T", 60]
      - ["324TS", 60]
      - ["326TS", 60]
      - ["364T", 60]
      - ["365T", 60]
      - ["364TS", 60]
      - ["365TS", 60]
      - ["404T", 60]
      - ["405T", 60]
      - ["404TS", 60]
      - ["405TS", 60]
      - ["444T", 60]
      - ["445T", 60]
      - ["447T", 60]
      - ["449T", 60]
      - ["444TS", 60]
      - ["445TS", 60]
      - ["447TS", 60]
      - ["449TS", 60]
