# Our own rings, sized with the built-in factors and screening.
format: 1
family: ring
title: Rubber ring
catalog: rings
source: rings, procedure
include: [drive, no_slip, engine_class, torsional_screening, sk_questionnaire]

choices:
  size: {from: catalog.sizes}
  shore: {from: catalog.elements, column: shore}

offered: [element]

values:
  element: catalog.elements(size, shore)
  machine: sk.machines(driven_machine)
  load_factor: veko.service_factors(load, engine_class).K
  machine_factor: veko.service_factors(machine.load, engine_class).K
  has_inertias: given(inertia_driver) and given(inertia_driven)
  J_A: inertia_driver + size.inertia
  J_L: inertia_driven
  S_z: sk.start_factors(starts_per_hour).factor
  S_theta: sk.temperature_factors(ambient).factor
  required_torque: {title: Required torque, formula: running_torque * table_factor * S_theta}

rules:
  nominal_torque: {title: Torque, require: required_torque <= element.torque}

rank: [element.torque]

examples:
  # 955 Nm × 1.5. Two masses of 2 kg·m²: √(10000 × 4 / 4) / 2π = 15.915 Hz, which order 3 meets at 318.3 rpm.
  - duty: {power: 150 kW, speed: 1500, cylinders: 6, inertia_driver: 1.8, inertia_driven: 2, speed_min: 700}
    best: {size: R2, shore: 50}
    values: {required_torque: 1432.5, natural_frequency: 15.915, resonance_speed: 318.3}
    checks: {resonance: pass}
