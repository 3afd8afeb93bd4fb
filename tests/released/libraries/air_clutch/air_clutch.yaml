format: 1
family: air_clutch
title: {en: Pneumatic slip clutch, de: Pneumatische Rutschkupplung}
catalog: air
source: airgrip, p. 4
include: [limiter, two_shafts]

inputs:
  pressure:
    title: {en: Air supply, de: Druckluft}
    unit: bar
    usual: [1, 10]
    default: 6
    repair: raise
    step: 0.5

choices:
  size: {from: catalog.sizes}
  plates: {range: [1, size.most_plates]}

values:
  holding_torque:
    title: {en: Torque at full pressure, de: Moment bei vollem Druck}
    unit: Nm
    formula: plates * size.per_plate * pressure * catalog.wear(starts_per_hour).share
  set_pressure:
    title: {en: Pressure to set, de: Einzustellender Druck}
    unit: bar
    formula: target_torque / (plates * size.per_plate)
  omega: {unit: rad/s, formula: 2 * pi * speed}
  slip_heat: {title: {en: Heat of a stall, de: Wärme einer Blockade}, unit: kJ, formula: target_torque * omega * slip_time}

rules:
  capacity: {title: {en: Torque, de: Drehmoment}, require: required_torque <= holding_torque}
  control: {title: {en: Control range, de: Regelbereich}, require: set_pressure >= 0.5 bar, sizing: false}
  speed: {title: {en: Speed, de: Drehzahl}, require: speed <= size.max_speed}
  bore_driver: {title: {en: Bore, de: Bohrung}, require: shaft_driver <= size.max_bore}
  heat: {title: {en: Heat, de: Wärme}, require: slip_heat <= size.heat, otherwise: warn}

rank: [size.per_plate, plates]

examples:
  # 1.25 × 100 Nm = 125 Nm, times K = 1.5; three plates hold 3 × 15 × 6 = 270 Nm, two only 180.
  - duty: {torque: 100 Nm, speed: 600, slip_time: 10 s}
    best: {size: P2, plates: 3}
    values: {required_torque: 187.5, holding_torque: 270, set_pressure: 2.778, slip_heat: 78.54}
  # 58 psi is 3.999 bar, and 30 starts count as 60: 4 × 15 × 3.999 × 0.9 = 215.9 Nm.
  - duty: {torque: 100 Nm, speed: 600, pressure: 58 psi, starts_per_hour: 30}
    best: {size: P2, plates: 4}
    values: {holding_torque: 215.9}
