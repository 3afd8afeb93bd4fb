# Takes the place of the built-in family: plain bores only, and only what is on the shelf.
format: 1
family: hrc
title: HRC from stock
catalog: hrc
source: sati, pp. 321–325
include: [drive, no_slip]

choices:
  size: {from: catalog.sizes}

values:
  machine: hrc.machines(driven_machine)
  load_factor: hrc.service_factors(driver, load, hours_per_day).factor
  machine_factor: hrc.service_factors(driver, machine.load, hours_per_day).factor
  design_torque: {title: Design torque, formula: running_torque * table_factor}
  price: {title: Price, formula: shop.stock(size).price}

rules:
  rating: {title: Torque, require: design_torque <= size.nominal_torque}
  peak_torque: {title: Peak torque, when: known(peak_driver), require: peak_driver <= size.max_torque}
  bore_driver: {title: Bore, require: "shaft_driver <= hrc.bores(size, 'plain').max_bore"}
  in_stock: {title: In stock, require: shop.stock(size).pieces > 0, sizing: false, ours: true}

rank: [price]

examples:
  # Heavy by default: 3.12 × 60 Nm. Size 130 would do, but is sold out.
  - duty: {torque: 60 Nm, speed: 1450}
    ranked: [{size: "150"}, {size: "180"}, {size: "230"}]
    values: {design_torque: 187.2, price: 85}
  - duty: {torque: 60 Nm, speed: 1450, load: U}
    best: {size: "110"}
    values: {design_torque: 75.0}
