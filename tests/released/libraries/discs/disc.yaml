format: 1
family: disc
title: Lamina disc coupling
catalog: disc
source: lamina, procedure
include: [shaft_coupling, hubs]

inputs:
  shaft_gap: {title: Distance between the shaft ends, unit: mm, usual: [50, 400], synonyms: [DBSE], repair: any}
  shaft_material: {title: Shaft steel, type: text, values_from: disc.materials, default: C45}
  poles: {title: Motor poles, type: count, values: [2, 4, 6, 8]}

choices:
  size: {from: catalog.sizes}
  spacer: {from: catalog.spacers}

offered: [spacer >= size.least_gap]

values:
  machine: hrc.machines(driven_machine)
  load_factor: catalog.factors(load_class).factor + catalog.hours(hours_per_day).surcharge
  machine_factor: catalog.factors(machine.load).factor + catalog.hours(hours_per_day).surcharge
  omega: {unit: rad/s, formula: 2 * pi * speed}
  design_torque: {title: Design torque, unit: Nm, formula: duty_factor * drive_power / omega}
  shear: {title: Shear in the shaft, unit: MPa, formula: 16 * design_torque / (pi * shaft_driver ^ 3)}
  angular_limit: {title: Permitted angle, formula: "catalog.angles(size, speed).angle"}
  radial_limit: {unit: mm, formula: spacer * angular_limit / 57.3 deg}
  axial_limit: size.axial
  peak_limit: size.peak
  coldest: -40 degC
  warmest: 250 degC

rules:
  rating: {title: Torque, require: design_torque <= size.torque}
  shaft_gap: {title: Spacer, require: abs(shaft_gap - spacer) <= 5 mm, sizing: false}
  shaft_strength: {title: Shaft, require: shear <= catalog.materials(shaft_material).shear, otherwise: warn, sizing: false}
  balancing: {title: Balancing, when: given(poles), require: poles > 2, otherwise: warn, sizing: false}

rank: [size.torque, spacer, taper_bushes]
group: size
designation: "Lamina {size}-{spacer} {hub_code_driver}{hub_code_driven}"

examples:
  # 30 kW / (2π × 25/s) = 190.986 Nm, times 1.5 + 0.3; the angle lies halfway between 1.0° and 0.7°.
  - duty: {power: 30 kW, speed: 1500, hours_per_day: 16, shaft_driver: 48, shaft_gap: 140, poles: 4}
    best: {size: D50, spacer: 140, hub_driver: plain, hub_driven: plain}
    values: {duty_factor: 1.80, design_torque: 343.77, shear: 15.83, angular_limit: 0.85}
  # The curves end at 4000 rpm.
  - duty: {power: 30 kW, speed: 5000, misalignment_angular: 0.1, poles: 2}
    pick: {size: D50}
    verdict: consult
    checks: {misalignment_angular: consult, balancing: warn}
