format: 1
family: magnetic
title: Magnetic pump coupling
catalog: magnets
source: coldline, procedure

inputs:
  fluid_temperature: {title: Temperature of the fluid, unit: K, usual: [4, 400], required: true, repair: any, step: 1}
  pressure: {title: Pressure in the can, unit: bar, usual: [1, 60], repair: lower}
  efficiency: {title: Share of the power that reaches the pump, usual: [0.5, 1], max: 1, default: 0.9}

choices:
  size: {from: catalog.sizes}
  material: {from: catalog.cans}

values:
  omega: {unit: rad/s, formula: 2 * pi * speed}
  pump_torque: {title: Pump torque, unit: Nm, formula: efficiency * power / omega}
  breakaway: {title: Breakaway torque, unit: Nm, formula: size.torque * catalog.strength(fluid_temperature).share}
  rim_speed: {title: Rim speed, unit: m/s, formula: omega * size.radius}

rules:
  capacity: {title: Torque, require: 1.5 * pump_torque <= breakaway}
  rim_speed: {title: Eddy currents, require: rim_speed <= material.rim_speed}
  pressure: {title: Pressure, require: pressure <= material.pressure}
  cold: {title: Cold, require: fluid_temperature >= material.coldest, sizing: false}
  warm: {title: Heat, require: fluid_temperature <= 373 K, otherwise: warn, sizing: false}

rank: [size.torque]

examples:
  # ω = 314.159/s, so 0.9 × 11 kW gives 31.51 Nm. At 70 K the magnets keep 90 % of 70 Nm.
  - duty: {power: 11 kW, speed: 3000, fluid_temperature: 70, pressure: 30}
    best: {size: M9, material: steel}
    count: 1
    values: {pump_torque: 31.51, breakaway: 63.0, rim_speed: 14.14}
  # −196 °C is 77.15 K: 70 Nm × (80 + 20 × 0.5715) %.
  - duty: {power: 11 kW, speed: 3000, fluid_temperature: -196 °C}
    values: {breakaway: 64.00}
