# An order configurator: every choice that goes on the order is a choice here.
# It stays quick because each rule, each offer and each term of the price reads only a few of them.
format: 1
family: orderflex
title: Orderflex coupling
summary: An invented range with hubs, finished bores, keyways, materials and spacers
catalog: orderflex
include: running_torque

inputs:
  budget: {title: Budget, help: The most that the part may cost., unit: EUR, usual: [20, 5000], repair: raise}

choices:
  size: {title: Size, from: catalog.sizes}
  element: {title: Element, from: catalog.elements}
  material: {title: Material, from: catalog.materials}
  hub_driver: {title: "Hub, driving side", from: catalog.hubs}
  bore_driver: {title: "Bore, driving side", from: catalog.bores}
  keyway_driver: {title: "Keyway, driving side", from: catalog.keyways, column: keyway}
  hub_driven: {title: "Hub, driven side", from: catalog.hubs}
  bore_driven: {title: "Bore, driven side", from: catalog.bores}
  keyway_driven: {title: "Keyway, driven side", from: catalog.keyways, column: keyway}
  spacer: {title: Spacer, from: catalog.spacers}
  balancing: {title: Balancing, from: catalog.balancing}

offered:
  - catalog.hub_materials(material, hub_driver)
  - catalog.keyways(hub_driver, keyway_driver)
  - bore_driver >= size.min_bore and bore_driver <= hub_driver.bore_share * size.max_bore
  - catalog.hub_materials(material, hub_driven)
  - catalog.keyways(hub_driven, keyway_driven)
  - bore_driven >= size.min_bore and bore_driven <= hub_driven.bore_share * size.max_bore
  - spacer <= size.longest_spacer

values:
  required_torque: {title: Required torque, symbol: T_req, unit: Nm, formula: 1.5 * running_torque, source: "orderflex, table 1"}
  length:
    title: Overall length
    symbol: L
    formula: (hub_driver.length_share + hub_driven.length_share) * size.hub_length + spacer
    source: orderflex, table 1
  price_driver: size.price * material.price_share * hub_driver.price_share + catalog.keyways(hub_driver, keyway_driver).price
  price_driven: size.price * material.price_share * hub_driven.price_share + catalog.keyways(hub_driven, keyway_driven).price
  price:
    title: List price
    symbol: price
    formula: price_driver + price_driven + element.price + spacer.price + balancing.price
    source: orderflex

rules:
  torque:
    title: Torque
    require: required_torque <= element.torque_share * size.torque
    essential: true
    source: orderflex, table 1
  speed:
    title: Speed
    parts:
      - require: speed <= material.speed_share * size.max_speed
      - {require: speed <= balancing.speed_share * material.speed_share * size.max_speed, otherwise: consult}
    source: orderflex, table 7
  shaft_driver:
    title: "Shaft, driving side"
    require: shaft_driver == bore_driver
    source: orderflex, table 3
  grip_driver:
    title: "Grip without a key, driving side"
    when: keyway_driver == 'none'
    require: required_torque <= 3 [Nm/mm] * bore_driver
    otherwise: warn
    sizing: false
    source: orderflex, table 2
    message: The hub may slip on the shaft. Order it with a keyway.
  shaft_driven:
    title: "Shaft, driven side"
    require: shaft_driven == bore_driven
    source: orderflex, table 3
  grip_driven:
    title: "Grip without a key, driven side"
    when: keyway_driven == 'none'
    require: required_torque <= 3 [Nm/mm] * bore_driven
    otherwise: warn
    sizing: false
    source: orderflex, table 2
    message: The hub may slip on the shaft. Order it with a keyway.
  shaft_gap:
    title: Distance between the shaft ends
    require: shaft_gap == spacer
    source: orderflex, table 6
  ambient:
    title: Ambient temperature
    require: ambient <= element.warmest
    source: orderflex, table 4
  space:
    title: Available length
    require: length <= max_length
    source: orderflex, table 1
  budget:
    title: Budget
    when: given(budget)
    require: price <= budget
    sizing: false
    ours: true

rank: [price]
group: [size, element, material]
designation: "{size} {element} {material}, {hub_driver} {bore_driver} / {hub_driven} {bore_driven}"
order_text: >-
  Orderflex {size} in {material} with a {element} element; {hub_driver} hub Ø {bore_driver} H7, keyway {keyway_driver};
  {hub_driven} hub Ø {bore_driven} H7, keyway {keyway_driven}; shaft ends {spacer} apart; balancing {balancing}; {price}

examples:
  - title: 11 kW motor and pump
    show: true
    duty: {power: 11 kW, speed: 1460 rpm, shaft_driver: 42 mm, shaft_driven: 32 mm, shaft_gap: 140 mm}
    # 108 Nm. F38 takes 42 mm in its wide hub only: 62 × (0.4 + 0.3) + 2 × 4 + 3 + 42 EUR.
    best: {size: F38, element: soft, material: iron, hub_driver: wide, hub_driven: plain, keyway_driver: JS9}
    values: {required_torque: 108, price: 96.40}
  - duty: {power: 110 kW, speed: 15000 rpm, shaft_driver: 9 mm, shaft_driven: 9 mm, shaft_gap: 100 mm, ambient: 100 degC, max_length: 50 mm}
    pick: {size: F19, element: soft, material: steel, hub_driver: clamping, bore_driver: 8, keyway_driver: none,
           hub_driven: clamping, bore_driven: 8, keyway_driven: none, spacer: 20, balancing: none}
    checks: {torque: fail, speed: fail, shaft_driver: fail, shaft_driven: fail, grip_driver: warn, grip_driven: warn,
             shaft_gap: fail, ambient: fail, space: fail}
