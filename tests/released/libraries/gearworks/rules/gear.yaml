format: 1
family: gear
title: {en: ZK gear coupling, de: ZK Zahnkupplung}
catalog: gear
source: gearworks, procedure
include: [running_torque, fitting]

choices:
  size: {title: {en: Size, de: Größe}, from: catalog.sizes}

values:
  has_driving_hub: true
  has_driven_hub: true
  design_torque:
    title: {en: Design torque, de: Auslegungsmoment}
    formula: running_torque * gear.factors(load, starts_per_hour).factor
  hub_length: {title: {en: Hub length, de: Nabenlänge}, formula: size.hub_length}
  outer_diameter: {title: {en: Outer diameter, de: Außendurchmesser}, formula: size.outer_diameter}
  mass: {title: {en: Mass, de: Masse}, formula: size.mass}
  key_pressure:
    title: {en: Pressure on the key, de: Flächenpressung der Passfeder}
    unit: MPa
    formula: 2 * running_torque / (shaft_driver * (driver_key.height - driver_key.shaft_depth) * hub_length)

rules:
  capacity: {title: {en: Torque, de: Drehmoment}, require: design_torque <= size.rated_torque}
  speed: {title: {en: Speed, de: Drehzahl}, require: output_speed <= size.max_speed}
  bores:
    title: {en: Bores, de: Bohrungen}
    parts:
      - require: shaft_driver <= size.max_bore
      - require: shaft_driven <= size.max_bore
  key_driver: {title: {en: Key, de: Passfeder}, require: key_pressure <= 250 MPa}
  space: {title: {en: Space, de: Bauraum}, require: outer_diameter <= max_diameter}
  torsional_analysis:
    title: {en: Torsional vibration, de: Drehschwingungen}
    when: driver == 'combustion'
    require: false
    otherwise: consult
    message: {en: We calculate every engine drive., de: Wir berechnen jeden Antrieb mit Verbrennungsmotor.}

rank: [mass]
designation: {en: "ZK {size}", de: "ZK {size}"}
order_text: {en: "ZK {size} for order {job}", de: "ZK {size} für Auftrag {job}"}

examples:
  # 9550 × 15 × 0.95 / 72.5 = 1877.07 Nm; the key bears 2 × 1877.07 / (70 × 4.5 × 62 mm³) = 192.2 MPa.
  - title: {en: Conveyor, de: Förderer}
    show: true
    duty: {job: A-2024/117, power: 15 kW, speed: 1450, ratio: 20, efficiency: 95, shaft_driver: 70}
    best: {size: G20}
    values: {output_speed: 72.5, running_torque: 1877.07, design_torque: 2815.6, key_pressure: 192.2, mass: 13.5}
  # On a 50 mm shaft: 2 × 1877.07 / (50 × 3.5 × 62 mm³) = 346.0 MPa.
  - duty: {power: 15 kW, speed: 1450, ratio: 20, efficiency: 95 %, shaft_driver: 50}
    pick: {size: G20}
    verdict: rejected
    values: {key_pressure: 346.0}
    checks: {capacity: pass, key_driver: fail}
