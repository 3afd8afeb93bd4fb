# A maker's whole range, down to the finished bores. All figures are invented.
format: 1
catalog: orderflex

sources:
  orderflex: {short: Orderflex price list, publisher: An invented maker, title: Orderflex couplings}

tables:
  sizes:
    title: Sizes
    source: orderflex, table 1
    columns:
      size: text
      torque: {unit: Nm, title: Rated torque}
      max_speed: {unit: rpm, title: Largest speed}
      min_bore: mm
      max_bore: mm
      hub_length: mm
      longest_spacer: mm
      price: EUR
    rows:
      - [F19, 17, 14000, 6, 24, 25, 100, 21]
      - [F24, 60, 10600, 8, 32, 30, 140, 29]
      - [F28, 160, 8500, 10, 38, 35, 140, 41]
      - [F38, 325, 7100, 12, 48, 45, 180, 62]
      - [F42, 450, 6000, 14, 55, 50, 180, 88]
      - [F55, 685, 4750, 20, 70, 65, 250, 140]

  hubs:
    title: Hubs
    source: orderflex, table 2
    # A hub's largest bore, length and price are shares of those of its size.
    columns: {hub: text, bore_share: number, length_share: number, price_share: number}
    rows:
      - [plain, 0.8, 1, 0.3]
      - [wide, 1, 1, 0.4]
      - [long, 0.8, 1.5, 0.45]
      - [clamping, 0.7, 1, 0.7]

  bores:
    title: Finished bores
    source: orderflex, table 3
    columns: {bore: mm}
    rows: [[6], [8], [9], [10], [11], [12], [14], [15], [16], [18], [19], [20], [22], [24], [25], [28], [30], [32],
           [35], [38], [40], [42], [45], [48], [50], [55], [60], [65], [70]]

  keyways:
    title: Keyways, by hub
    source: orderflex, table 3
    columns: {hub: text, keyway: text, price: EUR}
    key: [hub, keyway]
    rows:
      - [plain, JS9, 4]
      - [plain, P9, 6]
      - [wide, JS9, 4]
      - [wide, P9, 6]
      - [long, JS9, 5]
      - [long, P9, 7]
      - [clamping, none, 0]
      - [clamping, JS9, 4]

  elements:
    title: Elements
    source: orderflex, table 4
    columns: {element: text, torque_share: number, warmest: degC, price: EUR}
    rows:
      - [soft, 0.6, 90, 3]
      - [hard, 1, 90, 4]
      - [hytrel, 1.25, 120, 11]

  materials:
    title: Materials
    source: orderflex, table 5
    columns: {material: text, speed_share: number, price_share: number}
    rows:
      - [iron, 0.7, 1]
      - [steel, 1, 1.4]
      - [stainless, 1, 3.2]

  hub_materials:
    title: Hubs, by material
    source: orderflex, table 5
    columns: {material: text, hub: text}
    key: [material, hub]
    rows: [[iron, plain], [iron, wide], [steel, plain], [steel, wide], [steel, long], [steel, clamping],
           [stainless, plain], [stainless, clamping]]

  spacers:
    title: Distances between the shaft ends
    source: orderflex, table 6
    columns: {spacer: mm, price: EUR}
    rows: [[20, 0], [100, 35], [140, 42], [180, 50], [250, 66]]

  balancing:
    title: Balancing
    source: orderflex, table 7
    columns: {balancing: text, speed_share: number, price: EUR}
    rows:
      - [none, 0.6, 0]
      - [G6.3, 1, 28]
