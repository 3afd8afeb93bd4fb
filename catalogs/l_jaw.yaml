format: 1
catalog: l_jaw

sources:
  rathi-jaw:
    short: Rathi jaw couplings
    publisher: Rathi North America
    title: Product pages for the types L, SW, RRS, RRL and SWQ, and the SWQ data sheet
    note: The figures come from a third party's reprint of the catalog. Confirm them with the maker before ordering.
  rathi-manual: {short: Rathi manual, publisher: Rathi, title: "Jaw-Flex coupling, product manual", number: R-PM-J-01/02-01/14}
  skf-jaw: {short: SKF, publisher: SKF, title: "SKF Couplings, jaw couplings (excerpt)"}
  lovejoy: {short: Lovejoy, publisher: Lovejoy, title: Technical articles on jaw couplings and their spiders}

tables:
  sizes:
    title: L ratings
    source: rathi-jaw, L and SW
    columns:
      size: text
      nbr: {unit: Nm, symbol: T_NBR, title: Nominal torque with NBR}
      at_100: kW  # With NBR. Those of 300 and 350 are from the SWQ sheet.
      urethane: {unit: Nm, symbol: T_PU}
      hytrel: {unit: Nm, symbol: T_Hytrel, title: Nominal torque with Hytrel}
      max_speed: {unit: rpm, symbol: n_max}  # No limit: the highest speed for which the RRS page lists a power.
      axial: {unit: mm, symbol: ΔK_a, title: Axial misalignment}  # From the manual.
      material: text  # Of the hubs that are ordered. Sizes 050 to 110 are made in two.
    rows:
      - ["035",  0.38,  0.004, 0.6,  1.0,  ~,    0.5, sintered_iron]
      - ["050",  2.80,  0.03,  4.2,  7.0,  ~,    0.5, sintered_iron]
      - ["070",  4.90,  0.05,  7.4,  12.3, ~,    1.0, sintered_iron]
      - ["075",  9.80,  0.1,   14.7, 24.5, ~,    1.0, aluminium]
      - ["095",  21.10, 0.22,  31.7, 52.8, 3000, 1.0, cast_iron]
      - ["099",  46.40, 0.49,  69,   116,  3000, 1.0, cast_iron]
      - ["100",  46.40, 0.49,  69,   116,  3000, 1.0, cast_iron]
      - ["110",  89,    0.93,  133,  222,  3000, 1.5, cast_iron]
      - ["150",  141,   1.5,   211,  354,  3000, 1.5, cast_iron]
      - ["190",  190,   2,     285,  475,  3000, 1.5, cast_iron]
      - ["225",  265,   2.8,   397,  662,  3000, 1.5, cast_iron]
      - ["226",  327,   3.4,   490,  817,  3000, 1.5, cast_iron]
      - ["276",  532,   5.6,   798,  1330, ~,    1.5, cast_iron]
      - ["280",  782,   8.2,   1173, 1955, ~,    1.5, cast_iron]
      - ["295",  1279,  13.4,  1918, 3197, ~,    1.5, cast_iron]
      - ["2955", 2132,  22.3,  3198, 5330, ~,    1.5, cast_iron]
      - ["300",  3047,  31.90, ~,    ~,    ~,    1.5, cast_iron]
      - ["350",  4308,  45.00, ~,    ~,    ~,    1.5, cast_iron]
    invariants:
      - rises: [nbr, urethane, hytrel, axial]
      - {when: nbr > 20 Nm, constant: nbr / at_100, within: 2.5}
      - {when: nbr > 1 Nm and known(urethane), constant: urethane / nbr, within: 1}
      - {when: nbr > 1 Nm and known(hytrel), constant: hytrel / nbr, within: 1}
    readings:
      - {row: ["2955"], column: nbr, other: 3132, source: "rathi-jaw, SW", note: "The printed power gives 2132 Nm."}
      - {row: ["150"], column: hytrel, other: 352, source: "rathi-jaw, SW and RRS"}

  elements:
    title: L elements
    source: rathi-jaw, L and SW
    columns:
      element: text
      hardness: {title: Hardness (Shore A)}
      coldest: {unit: degC, symbol: ϑ_min}  # Printed in °F.
      warmest: {unit: degC, symbol: ϑ_max}
      radial: {unit: mm, symbol: ΔK_r, title: Radial misalignment}  # This and the angle are from the manual.
      angular: {unit: deg, symbol: ΔK_w, title: Angular misalignment}
    rows:
      - [NBR,      80, -40, 100, 0.4, 1]
      - [urethane, 90, -34, 71,  0.4, 1]
      - [Hytrel,   98, -51, 121, 0.4, 0.5]
    readings:
      - {row: [Hytrel], column: angular, kind: repaired, other: 1, source: "rathi-manual, p. 3", note: "The manual has one angle for all elements; SKF halves it for Hytrel."}
      - {row: [NBR], column: radial, other: 0.38, source: skf-jaw}
      - {row: [urethane], column: radial, other: 0.38, source: skf-jaw}
      - {row: [Hytrel], column: radial, other: 0.38, source: skf-jaw}

  hubs:
    title: L bores and dimensions
    source: rathi-jaw, all types
    columns:
      size: text
      design: text
      min_bore: {unit: mm, symbol: d_min}  # 0 where no pilot bore is given.
      max_bore: {unit: mm, symbol: d_max}
      diameter: {unit: mm, symbol: D, title: Outer diameter}
      boss: {unit: mm, symbol: B, title: Hub diameter}
      hub_length: {unit: mm, symbol: C, title: Hub length}
      length: {unit: mm, symbol: L_0, title: "Overall length, as printed for SW"}  # Printed for SW, whose hubs are those of L. With a spacer it depends on that.
    key: [size, design]
    gaps: consult
    rows:
      - ["035",  L,   0,  10,  16,   16,   6.5, ~]
      - ["050",  L,   5,  16,  27,   27,   15,  ~]
      - ["070",  L,   9,  20,  34.5, 34.5, 19,  ~]
      - ["075",  L,   9,  22,  44.5, 44.5, 21,  ~]
      - ["095",  L,   0,  28,  54,   49,   25,  63]
      - ["099",  L,   0,  30,  65,   51,   27,  72]
      - ["100",  L,   0,  35,  65,   57,   35,  88]
      - ["110",  L,   0,  42,  85,   76,   43,  108]
      - ["150",  L,   0,  48,  96,   80,   45,  115]
      - ["190",  L,   0,  60,  115,  102,  54,  133]
      - ["225",  L,   0,  65,  127,  111,  64,  153]
      - ["226",  L,   25, 70,  137,  119,  70,  178]
      - ["276",  L,   25, 75,  157,  127,  80,  200]
      - ["280",  L,   30, 80,  192,  140,  80,  200]
      - ["295",  L,   30, 95,  237,  162,  95,  238]
      - ["2955", L,   30, 105, 237,  180,  108, 264]
      - ["095",  SW,  0,  28,  65,   49,   25,  63]
      - ["099",  SW,  0,  30,  78,   51,   27,  72]
      - ["100",  SW,  0,  35,  78,   57,   35,  88]
      - ["110",  SW,  0,  42,  96,   76,   43,  108]
      - ["150",  SW,  0,  48,  111,  80,   45,  115]
      - ["190",  SW,  0,  60,  129,  102,  54,  133]
      - ["225",  SW,  0,  65,  142,  111,  64,  153]
      - ["226",  SW,  25, 70,  153,  119,  70,  178]
      - ["276",  SW,  25, 75,  173,  127,  80,  200]
      - ["280",  SW,  30, 80,  208,  140,  80,  200]
      - ["295",  SW,  30, 95,  253,  162,  95,  238]
      - ["2955", SW,  30, 105, 253,  180,  108, 264]
      - ["300",  SW,  30, 105, 272,  ~,    115, 283]
      - ["350",  SW,  30, 115, 323,  ~,    128, 309]
      - ["095",  SWQ, 10, 28,  65,   54,   25,  ~]
      - ["100",  SWQ, 10, 38,  78,   65,   30,  ~]
      - ["110",  SWQ, 15, 42,  96,   76,   35,  ~]
      - ["150",  SWQ, 15, 48,  111,  90,   40,  ~]
      - ["190",  SWQ, 20, 55,  129,  102,  45,  ~]
      - ["225",  SWQ, 20, 65,  142,  115,  50,  ~]
      - ["226",  SWQ, 25, 70,  153,  134,  50,  ~]
      - ["276",  SWQ, 25, 80,  173,  130,  60,  ~]
      - ["280",  SWQ, 30, 80,  208,  130,  60,  ~]
      - ["295",  SWQ, 30, 105, 253,  160,  70,  ~]
      - ["2955", SWQ, 30, 105, 253,  160,  75,  ~]
      - ["300",  SWQ, 30, 115, 272,  180,  80,  ~]
      - ["350",  SWQ, 30, 125, 323,  200,  90,  ~]
      - ["095",  RRL, 10, 28,  54,   54,   25,  ~]
      - ["100",  RRL, 10, 38,  65,   65,   30,  ~]
      - ["110",  RRL, 15, 42,  85,   76,   35,  ~]
      - ["150",  RRL, 15, 48,  96,   90,   40,  ~]
      - ["190",  RRL, 15, 55,  115,  102,  45,  ~]
      - ["225",  RRL, 15, 65,  127,  115,  50,  ~]
      - ["095",  RRS, 0,  28,  65,   49,   25,  ~]
      - ["099",  RRS, 0,  30,  78,   51,   27,  ~]
      - ["100",  RRS, 0,  35,  78,   57,   35,  ~]
      - ["110",  RRS, 0,  42,  96,   76,   43,  ~]
      - ["150",  RRS, 0,  48,  111,  80,   45,  ~]
      - ["190",  RRS, 0,  60,  129,  102,  54,  ~]
      - ["225",  RRS, 0,  65,  142,  111,  64,  ~]
      - ["226",  RRS, 25, 70,  153,  119,  70,  ~]
    invariants:
      - {rises: [max_bore, diameter, hub_length, length], per: design}
      - {when: known(boss), require: boss <= diameter and boss >= 1.5 * max_bore}
      - {when: known(length), require: length > 2.2 * hub_length and length < 2.7 * hub_length}
    readings:
      - {row: ["075", L], column: boss, other: 39, note: "That is the hub of sintered iron, which has no pilot bore."}

  spacers:
    title: L spacers
    source: rathi-jaw, SWQ and RRL
    columns: {design: text, spacer: mm, is_stock: flag, inches: inch}
    key: [design, spacer]
    gaps: consult
    rows:  # The inch lengths are stocked apart. Empty: no spacer, or one that is made to length.
      - [L,   ~,     no,  ~]
      - [SW,  ~,     no,  ~]
      - [SWQ, 100,   yes, ~]
      - [SWQ, 140,   yes, ~]
      - [SWQ, 180,   yes, ~]
      - [SWQ, 88.9,  yes, 3.5]
      - [SWQ, 127,   yes, 5]
      - [SWQ, 177.8, yes, 7]
      - [SWQ, ~,     no,  ~]
      - [RRL, 90,    yes, ~]
      - [RRL, 100,   yes, ~]
      - [RRL, 140,   yes, ~]
      - [RRL, 180,   yes, ~]
      - [RRL, ~,     no,  ~]
      - [RRS, ~,     no,  ~]
    invariants:
      - {when: known(inches), require: spacer == inches}

  stock:
    title: L spacers in stock
    source: rathi-jaw, SWQ and RRL
    columns: {size: text, design: text, least_gap: mm, shortest: mm, longest: mm, shortest_inch: inch, longest_inch: inch}
    key: [size, design]
    gaps: consult
    rows:  # Every spacer from the shortest to the longest is stocked.
      - ["095",  SWQ, ~,  100, 180, 3.5, 7]
      - ["100",  SWQ, ~,  100, 180, 3.5, 7]
      - ["110",  SWQ, ~,  100, 180, 3.5, 7]
      - ["150",  SWQ, ~,  100, 180, 3.5, 7]
      - ["190",  SWQ, ~,  100, 180, 3.5, 7]
      - ["225",  SWQ, ~,  100, 180, 3.5, 7]
      - ["226",  SWQ, ~,  140, 180, 5,   7]
      - ["276",  SWQ, ~,  140, 180, 5,   7]
      - ["280",  SWQ, ~,  140, 180, 5,   7]
      - ["295",  SWQ, ~,  140, 180, 5,   7]
      - ["2955", SWQ, ~,  140, 180, 5,   7]
      - ["300",  SWQ, ~,  140, 180, 5,   7]
      - ["350",  SWQ, ~,  140, 180, 5,   7]
      - ["095",  RRL, 75, 90,  140, ~,   ~]
      - ["100",  RRL, 75, 90,  180, ~,   ~]
      - ["110",  RRL, 75, 90,  180, ~,   ~]
      - ["150",  RRL, 75, 90,  180, ~,   ~]
      - ["190",  RRL, 75, 90,  180, ~,   ~]
      - ["225",  RRL, 90, 90,  180, ~,   ~]
    invariants:
      - {rises: [shortest, longest], per: design}
