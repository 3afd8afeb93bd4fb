format: 1
family: pin_bush
title: Pin and bush coupling
catalog: shop
source: shop-list
include: renold

choices:
  size: {from: catalog.pins}

values:
  driver_hub: catalog.pins(size)
  driven_hub: catalog.pins(size)
  radial_limit: 0.3 mm
  angular_limit: 0.25 deg
  axial_limit: unknown
  coldest: -30 degC
  warmest: 80 degC

rank: size.rating

examples:
  # 22 kW × 1.25 × 1.2 = 33 kW, which is 3.3 kW at 100 rpm.
  - duty: {power: 22 kW, speed: 1000, load: M, hours_per_day: 8}
    best: {size: PB2}
    values: {duty_factor: 1.25, design_power: 33.0, power_at_100: 3.30}
