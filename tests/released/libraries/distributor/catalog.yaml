format: 1
catalog: shop
sources:
  shop-list: {short: Stock list, publisher: Northern Transmissions, title: Couplings from stock}
tables:
  stock:
    source: shop-list
    columns: {size: text, pieces: number, price: number}
    rows:
      - ["70",  12, 18.5]
      - ["90",  0,  24]
      - ["110", 7,  39]
      - ["130", 0,  58]
      - ["150", 3,  85]
      - ["180", 2,  130]
      - ["230", 1,  260]
      - ["280", 0,  410]
  pins:
    source: shop-list
    columns: {size: text, rating: kW, nominal_torque: Nm, max_speed: rpm, min_bore: mm, max_bore: mm}
    rows:
      - [PB1, 2.0,  191,  6000, 10, 42]
      - [PB2, 7.0,  668,  4500, 16, 60]
      - [PB3, 21.0, 2005, 3400, 25, 85]
      - [PB4, 60.0, 5730, 2400, 40, 120]
