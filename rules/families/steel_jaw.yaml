format: 1
family: steel_jaw
title: ROTEX steel jaw coupling
summary: "KTR curved jaw coupling of steel, also with a brake drum or disc, 10 to 12500 Nm; service factors borrowed"
order: 75
catalog: rotex
source: ktr-rotex, pp. 31–62
kind: steel_jaw
serves: connect
include: [spider_sizing, dimensions, proportional_misalignment, shaft_gap, drawn_hubs]

choices:
  size: {title: Size, from: catalog.sizes}
  spider:
    title: Spider
    from: catalog.spiders
    column: spider
    values:
      "92": {title: 92 Shore A, synonyms: [92 ShA]}
      "98": {title: 98 Shore A, synonyms: [98 ShA]}
      "64": {title: 64 Shore D, synonyms: [64 ShD]}
  brake: {title: Brake drum or disc, from: catalog.brakes, standard: none}

offered:
  - not has_brake_hub or known(setback)

values:
  element: catalog.spiders(size, spider)
  hardness: if spider == '64' then '64 Shore D' else if spider == '98' then '98 Shore A' else '92 Shore A'
  takes_brake: true
  has_brake_hub: brake.kind != 'none'
  is_drum: brake.kind == 'drum'
  wanted_kind: if given(brake_drum) then 'drum' else if given(brake_disc) then 'disc' else 'none'
  wanted_diameter: {unit: mm, formula: "max_given(brake_drum, brake_disc)"}
  listed: catalog.brakes(catalog.diameters(wanted_kind, wanted_diameter).brake)
  own_drum: {unit: mm, formula: "if is_drum then brake.diameter else unknown"}
  own_disc: {unit: mm, formula: "if brake.kind == 'disc' then brake.diameter else unknown"}
  brake_code: if is_drum then ' BTAN ' else if has_brake_hub then ' SBAN ' else ''
  setback: catalog.seats(brake, size).setback
  # A wide drum stands out beyond the hubs, on some sizes at both ends.
  drum_end: length - setback
  drum_start: drum_end - brake.width
  length_with_drum: {title: Length with the drum, symbol: L_B, unit: mm, formula: "max(length, drum_end) - min(0 mm, drum_start)"}
  driver_hub: catalog.hubs(size, 'plain')
  driven_hub: catalog.hubs(size, if has_brake_hub then 'brake' else 'plain')
  driver_hub_length: size.hub_length
  driven_hub_length: size.hub_length
  hubs_made_of: if driven_hub.material == 'steel' then 'steel' else 'nodular_iron'
  hub_strength: if hubs_made_of == 'steel' then 305 MPa else 250 MPa
  runs_vertically: not has_brake_hub
  S_t: {title: Temperature factor, formula: catalog.temperature_factors(ambient).factor}
  half_inertia: 0 [kg*m^2]  # None is printed for the plain coupling, and it is small beside a motor's.
  driven_half_inertia: if has_heavy_half and known(listed) then listed.inertia else half_inertia
  has_heavy_half: wanted_kind != 'none'
  radial_limit: element.radial
  angular_limit: element.angular
  axial_limit: size.closing  # The duty does not say which way the shafts move.
  alignment_speed: 1500 rpm
  coldest: -50 degC
  warmest: 120 degC
  needs_balancing: pi * size.diameter * speed > 30 [m/s]
  outer_diameter: max(size.diameter, brake.diameter)
  gap: size.gap
  length: size.length
  mass: driven_hub.mass + brake.mass

rules:
  brake_fitted:
    title: Brake drum or disc
    sizing: false
    source: ktr-rotex, p. 54
    parts:
      - when: wanted_kind == 'none' and has_brake_hub
        require: false
        message: It carries a drum or disc, and none is asked for. Give `brake_drum` or `brake_disc`.
      - when: wanted_kind != 'none' and known(listed)
        require: brake.kind == wanted_kind and brake.diameter == listed.diameter
        message: It does not carry one of {wanted_diameter}.
      - when: wanted_kind != 'none' and not known(listed)
        require: false
        message: None is listed as large as {wanted_diameter}.
      - when: wanted_kind != 'none' and known(listed)
        require: wanted_diameter == listed.diameter
        otherwise: consult
        message: The next listed one has {listed.diameter}, and is what was checked. Ask for one of {wanted_diameter}.
  brake_speed:
    title: Speed of the drum or disc
    when: wanted_kind != 'none' and known(listed)
    require: speed <= listed.max_speed * (listed.diameter / wanted_diameter)  # A smaller one has the same speed at its rim.
    message: One of {wanted_diameter} may not run so fast. Take a smaller one.
    essential: true
    source: ktr-rotex, p. 54
  brake_space:
    title: Space for the drum
    when: is_drum and given(max_length)
    require: length_with_drum <= max_length
    ours: true
  brake_atex:
    title: Brake in an explosive atmosphere
    when: wanted_kind != 'none' and is_explosive
    require: false
    source: ktr-rotex, p. 54
    message: The maker does not offer a drum or disc for an explosive atmosphere.

asks:
  - {input: starts_per_hour, when: is_lifting}

key_figures:
  - checks: brake_speed

favours:
  # The hardest spider damps least. A reversing drive may need it for its rating.
  - {when: (is_heavy or is_pulsating) and not reversing, require: spider != '64'}

rank: [size.diameter, element.nominal_torque]
group: size
designation: "ROTEX {size}{brake_code}{if has_brake_hub then fraction(brake.diameter / 1 mm) else ''}, {hardness}"
order_text: KTR ROTEX {size}
ordering:
  - {when: is_drum, text: " BTAN with a brake drum {brake.diameter / 1 mm} × {brake.width / 1 mm} mm on the driven hub"}
  - {when: brake.kind == 'disc', text: " SBAN with a brake disc {brake.diameter / 1 mm} × {brake.width / 1 mm} mm on the driven hub"}
  - {when: has_brake_hub and wanted_diameter != brake.diameter, text: " (on request with a diameter of {wanted_diameter / 1 mm} mm instead)"}
  - {text: ", T-PUR spider of {hardness}"}
  - {when: not has_brake_hub, text: ", hubs of steel"}
  - {when: has_brake_hub and hubs_made_of == 'steel', text: ", hubs 1 and 1Nd of steel"}
  - {when: hubs_made_of != 'steel', text: ", hub 1 of steel and hub 1Nd of nodular iron"}
  - {when: needs_balancing, text: ", dynamically balanced"}

notes:
  - source: sati-sg, pp. 306–309
    ours: true
    text: KTR's selection pages were not found. The factors for load, starts and shocks are borrowed from SATI's SG, which has the same sizes.
  - when: has_brake_hub
    ours: true
    text: The brake itself is not sized here. Have its maker confirm that the drum or disc takes the heat of the stops.
  - when: needs_balancing
    text: Above 30 m/s at the rim the maker requires balancing, so the order asks for it.
  - when: is_shifted and known(size.closing)
    ours: true
    text: The hubs may close by {size.closing} and part by {size.opening}. The smaller figure is taken as the limit.

charts:
  - type: triangle
    title: Misalignment
    series:
      - {title: radial, at: misalignment_radial, to: radial_limit}
      - {title: angular, at: misalignment_angular, to: angular_limit}

drawing:
  values:
    left_hub: size.hub_length
    sketched_boss: 0.85 * size.diameter
    right_boss: unknown
    flange_diameter: size.diameter
    flange_width: 0.18 * left_hub
    web_from: right_start + flange_width
    brake_from: if is_drum then drum_start else length - setback - brake.width / 2
    widest_at: if has_brake_hub then brake_from else left_hub
  shapes:
    - {shape: teeth, from: left_hub, to: right_start, diameter: size.diameter, bore: 0.45 * size.diameter, count: 4, crowned: true}
    - {when: is_drum, from: web_from, to: web_from + 0.1 * brake.width, diameter: brake.diameter, bore: sketched_boss}
    - when: has_brake_hub
      from: brake_from
      to: brake_from + brake.width
      diameter: brake.diameter
      bore: if is_drum then 0.92 * brake.diameter else sketched_boss
  dimensions:
    - {when: has_brake_hub, length: brake.width, from: brake_from, side: below}
    - {when: has_brake_hub, diameter: size.diameter, at: left_hub, side: left}

fitting:
  - title: Ratings and alignment limits
    source: ktr-rotex, pp. 31–40
    items:
      - element.nominal_torque
      - element.max_torque
      - {title: Largest speed, show: "if has_brake_hub then brake.max_speed else size.max_speed"}
      - element.radial
      - element.angular
      - size.closing
      - size.opening
      - {title: Take care, text: "Each limit of misalignment holds alone, at 1500 rpm and {30 degC}. Kinds that occur together share it."}
  - title: Main dimensions
    source: ktr-rotex, pp. 38–62
    items:
      - size.length
      - size.diameter
      - size.hub_length
      - size.gap
      - {title: Mass, show: mass}
      - {title: Keyways, when: not reversing, text: The maker cuts them to JS9.}
  - title: Brake drum or disc
    when: has_brake_hub
    source: ktr-rotex, pp. 54 and 62
    items:
      - brake.diameter
      - brake.width
      - brake.inertia
      - {title: "From the hub's end in to the drum's edge", when: is_drum, show: setback}
      - {title: "From the hub's end in to the disc's middle", when: not is_drum, show: setback}
      - {title: Take care, text: "Fit the hub with the drum or disc on the driven shaft, so that the brake holds the machine even if the coupling fails."}

examples:
  # 1700 Nm × 1.8 is more than the 2560 Nm of the soft spider, and than any spider of size 65 takes.
  - title: 55 kW hoist with a drum brake
    show: true
    duty: &hoist {power: 55 kW, speed: 1480 rpm, driven_machine: hoist, shaft_driver: 70, shaft_driven: 55, brake_torque: 1700, brake_drum: 250}
    best: {size: "75", spider: "98", brake: drum250}
    values: {required_torque: 709.8, mass: 22.27, outer_diameter: 250}
  - source: ktr-example
    duty: {torque: 930 Nm, speed: 1485 rpm, service_factor: 1, ambient: 70, starts_per_hour: 6,
           peak_torque_driver: 2058 Nm, inertia_driver: 2.9, inertia_driven: 6.8}
    pick: {spider: "92"}
    best: {size: "90", brake: none}
    values: {S_t: 1.45, required_torque: 1348.5, M_A: 0.7}
  - {duty: *hoist, pick: {size: "75", spider: "98", brake: drum400}, checks: {brake_fitted: fail}}
  - {duty: {power: 55 kW, speed: 1480 rpm, brake_drum: 400}, verdict: rejected, checks: {brake_speed: fail}}
  - {duty: {power: 37 kW, speed: 1475 rpm, brake_torque: 500, brake_disc: 355}, verdict: consult}  # 27.4 m/s at the rim.
  - {duty: *hoist, pick: {size: "90", brake: drum250}, verdict: not_offered}
  - {duty: {power: 30 kW, speed: 980 rpm, brake_torque: 500, brake_disc: 355}, verdict: consult}
  - {duty: {power: 30 kW, speed: 980 rpm, brake_drum: 315, brake_disc: 400}, error: brake_disc}
