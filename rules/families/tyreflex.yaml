format: 1
family: tyreflex
title: Renold Tyreflex tyre coupling
summary: "Tyre coupling with plain bores, 25 to 6270 Nm; figures from a reprint"
order: 50
catalog: tyreflex
source: renold, Tyreflex
include: renold

choices:
  size:
    title: Size
    from: catalog.sizes
    values: {TY40: {synonyms: "40"}, TY50: {synonyms: "50"}, TY60: {synonyms: "60"}, TY70: {synonyms: "70"},
             TY80: {synonyms: "80"}, TY90: {synonyms: "90"}, TY100: {synonyms: "100"}, TY110: {synonyms: "110"},
             TY120: {synonyms: "120"}, TY140: {synonyms: "140"}, TY160: {synonyms: "160"}, TY180: {synonyms: "180"}}

values:
  driver_hub: catalog.sizes(size)
  driven_hub: catalog.sizes(size)
  # The pages at hand give no limits for misalignment or temperature.
  radial_limit: unknown
  angular_limit: unknown
  axial_limit: unknown
  coldest: unknown
  warmest: unknown

rank: size.rating
designation: "Tyreflex {size} BB"
order_text: "Renold Tyreflex {size} with two plain-bore hubs (B)"

fitting:
  - title: Ratings
    source: renold, Tyreflex
    items: [size.nominal_torque, size.max_speed, size.min_bore, size.max_bore]

# The catalog prints no example for Tyreflex; the first is the Spiderflex duty.
examples:
  - title: Chain conveyor behind a gearbox
    show: true
    duty: {power: 7.5 kW, speed: 1440 rpm, load: medium, hours_per_day: 18, starts_per_hour: 15, shaft_driven: 55}
    best: {size: TY80}
    values: {power_at_100: 0.9375}
  - duty: {power: 20 kW, speed: 4600 rpm, shaft_driver: 11, shaft_driven: 31, connection: flange}
    pick: {size: TY40}
    checks: {rating: fail, speed: fail, balancing: warn, bore_driver: fail, bore_driven: fail, connection: fail}
  - {duty: {torque: 1310 Nm, speed: 1000 rpm, service_factor: 1, starts_per_hour: 0}, best: {size: TY120}, checks: {nominal_torque: warn}}
