format: 1
family: veko
title: VEKO safety slip coupling
summary: "Friction torque limiter, 3.3 to 2200 Nm, set by its springs"
order: 10
kind: friction_limiter
serves: protect
include: [friction_limiter, setting_band, fitting, alignment, shaft_gap, drawn_surroundings]

cannot:
  - {when: "given(environment) and environment in ['oil', 'washdown']", message: It runs dry only.}

choices:
  size:
    title: Size
    from: veko.sizes
    values: {"601": {synonyms: ["600"]}}
  variant:
    title: Type
    from: veko.variants
    standard: RN
    values:
      RN: for your own part
      RN-C: with flange
      RN-EL: {title: with elastic coupling, synonyms: [RN-C-EL]}
      RN-P-SPZ: with SPZ pulley
      RN-P-SPA: with SPA pulley
  springs:
    title: Springs
    symbol: z
    range: [1, size.springs_fitted]

offered: part

values:
  top_torque: size.max_torque
  part: veko.parts(size, variant)
  body: veko.bodies(size)
  flange: veko.flanges(size)
  half: veko.elastic_halves(size)
  element: veko.elements(half.element)
  pulley: veko.pulleys(size, variant)
  has_driving_hub: true
  has_driven_hub: variant == 'RN-EL'
  is_misaligned: is_poorly_aligned
  largest_driver_bore: body.bore
  warmest: if variant == 'RN-EL' then 80 degC else unknown
  outer_diameter: diameter
  mass: part.mass
  driver_hub_length: body.L2
  driven_hub_length: half.L3
  can_hold_and_protect: >
    exists(springs <= size.springs_fitted and 0.95 * setting >= running_torque and 1.15 * setting <= protected_torque
    and required_torque <= size.max_torque)
  removed: size.springs_fitted - springs
  setting:
    title: Slip torque as set
    symbol: M_set
    unit: Nm
    formula: springs * size.spring_torque
    source: stemin-veko, table 2
  drive_power:
    title: Power while slipping
    symbol: P_N
    unit: kW
    formula: >
      if known(running_torque) then running_power
      else slip_torque * speed / 9550 [Nm*rpm/kW]
  slip_cell: veko.slip_times(size, drive_power)
  heat:
    title: Heat that the size can take
    symbol: Q
    unit: kJ
    formula: slip_cell.time * slip_cell.power
    source: stemin-veko, table 4
    ours: true
  table_slip_time:
    title: Slip time at the largest speed
    symbol: R_z
    unit: s
    formula: heat / drive_power
    source: stemin-veko, table 4
  permitted_slip_time:
    title: Permitted slip time
    symbol: t_perm
    unit: s
    # At a crawl the maker's scaling gives days. No lining is made for that, so we stop at an hour.
    formula: min(table_slip_time * size.max_speed / speed, 3600 s)
    source: stemin-veko, step 6
  heat_slip_time:
    title: Slip time by heat balance
    symbol: t_heat
    unit: s
    formula: min(heat / (1.15 * setting * speed / 9550 [Nm*rpm/kW]), 3600 s)
    ours: true
  length:
    title: Overall length
    symbol: L
    unit: mm
    formula: if variant == 'RN-EL' then half.L1 else body.L2
  diameter:
    title: Largest diameter
    symbol: D
    unit: mm
    formula: >
      if variant == 'RN' then body.N4
      else if variant == 'RN-C' then max(body.N4, flange.d9)
      else if variant == 'RN-EL' then max(body.N4, half.d6)
      else max(body.N4, pulley.d9, pulley.Da)

rules:
  connection:
    title: Connection
    source: stemin-veko, pp. 6–7
    parts:
      - when: known(connection)
        require: variant.connection == connection
        message: "Type {variant} is not made for this connection: {connection}."
      - when: not known(connection) and (given(shaft_driven) or is_misaligned)
        require: variant == 'RN-EL'
        message: Only type RN-EL joins two shafts.
  torque_capacity:
    title: Torque capacity
    require: required_torque <= size.max_torque
    essential: true
    source: stemin-veko, table 2
  speed:
    title: Speed
    require: speed <= size.max_speed
    essential: true
    source: stemin-veko, table 2
  bore_driver:
    title: "Bore, driving side"
    require: shaft_driver <= body.bore
    source: stemin-veko, p. 6
  bore_driven:
    title: "Bore, driven side"
    when: variant == 'RN-EL'
    require: shaft_driven <= half.bore
    source: stemin-veko, p. 7
  setting_near_target:
    title: Setting near its target
    essential: true
    ours: true
    sizing: false
    parts:
      - require: setting >= (1 - setting_tolerance) * target_torque
      - require: setting <= (1 + setting_tolerance) * target_torque
  slip_time:
    title: Slip time
    require: slip_time <= permitted_slip_time
    source: stemin-veko, table 4
  slip_heat:
    title: Slip heat
    ours: true
    sizing: false
    message: The maker's rule allows {permitted_slip_time}, but at this setting the coupling has taken all its heat after {heat_slip_time}.
    parts:
      - {when: slip_check == 'maker', require: slip_time <= heat_slip_time, otherwise: warn}
      - {when: slip_check == 'strict', require: slip_time <= heat_slip_time, sizing: true}
  few_springs:
    title: Number of springs
    require: springs >= 3
    otherwise: warn
    ours: true
    sizing: false
    message: Fewer than three springs press the lining unevenly.
  misalignment_radial:
    title: Radial misalignment
    when: variant == 'RN-EL'
    require: misalignment_radial <= element.radial
    source: stemin-veko, table 1
  misalignment_angular:
    title: Angular misalignment
    when: variant == 'RN-EL'
    require: misalignment_angular <= element.angular
    source: stemin-veko, table 1
  misalignment_axial:
    title: Axial misalignment
    when: variant == 'RN-EL'
    require: misalignment_axial <= element.axial
    source: stemin-veko, table 1
  misalignment_sum:
    title: Misalignments together
    when: variant == 'RN-EL' and is_misaligned
    require: >
      sum_given(misalignment_radial / element.radial, misalignment_angular / element.angular,
      misalignment_axial / element.axial) <= 100 %
    otherwise: warn
    ours: true
    sizing: false
    message: Do not use all three limits at once.
  ambient:
    title: Ambient temperature
    ours: true
    parts:
      - {when: variant == 'RN-EL', require: ambient <= warmest, source: "veko-de, table 1"}
      - when: variant != 'RN-EL'
        require: ambient <= 80 degC
        otherwise: consult
        message: No rating is published above {80 degC}.
      - when: variant != 'RN-EL'
        require: ambient <= 120 degC
        message: The lining withstands {120 degC} in continuous service.
      - {when: ambient < -20 degC, require: ambient >= unknown}
      - when: given(slip_time)
        require: ambient <= 40 degC
        otherwise: warn
        message: The slip times hold for {20 degC} and are shorter here.
  space:
    title: Space
    source: stemin-veko, pp. 6–7
    parts:
      - {when: given(max_length) or not given(max_diameter), require: length <= max_length}
      - {when: given(max_diameter) or not given(max_length), require: diameter <= max_diameter}

rank: [size.max_torque, abs(setting - target_torque), part.mass]
group: [size, springs]

designation: VEKO {size} {variant}, {springs} {if springs == 1 then 'spring' else 'springs'}
order_text: Stemin VEKO-{size} type {variant}, slip torque {setting} (−5/+15 %), {springs} of {size.springs_fitted} springs fitted

key_figures:
  - text: "Target slip torque {target_torque} × {K} = {required_torque}, against a rating of {size.max_torque}"
  - when: known(heat_slip_time)
    text: In a jam it overheats after {heat_slip_time}, so the drive must be switched off before that

notes:
  - when: removed > 0
    text: Take out {removed} of the {size.springs_fitted} springs, leaving the rest evenly spread, for a slip torque of {setting}.
  - when: not even(removed)
    suggest: {vary: springs, where: even(removed)}
    source: veko-fr
    text: If springs are to come out in pairs, the nearest feasible count is {springs} ({setting}).
  - when: not given(slip_time) and known(heat_slip_time) and permitted_slip_time < 3600 s
    ours: true
    text: The maker's rule permits {permitted_slip_time} of slipping; a heat balance at this setting gives {heat_slip_time}.
  - when: not given(slip_time) and known(heat_slip_time) and permitted_slip_time >= 3600 s
    ours: true
    text: At this speed the maker's rule sets no useful limit to slipping. By a heat balance, switch off within {heat_slip_time}.
  - when: variant == 'RN'
    source: stemin-veko, p. 6
    text: Your own part needs a solid flange for the springs to press against. The torques assume that it is of grey iron.

charts:
  - type: scale
    title: Spring setting with its −5/+15 % band
    series:
      - {title: slip torque as set, at: 0.95 * setting, to: 1.15 * setting}
    marks:
      - {title: running, at: running_torque}
      - {title: target, at: target_torque}
      - {title: protected, at: protected_torque}
  - type: curve
    title: Slip time
    over: speed
    series:
      - {title: maker's rule, at: permitted_slip_time}
      - {title: heat balance (ours), at: heat_slip_time}
    marks:
      - {title: asked, at: slip_time}
  - type: triangle
    title: Misalignment
    when: variant == 'RN-EL'
    series:
      - {title: radial, at: misalignment_radial, to: element.radial}
      - {title: angular, at: misalignment_angular, to: element.angular}

# The inside is sketched from the maker's description, and so is the place of a pulley on the housing.
drawing:
  values:
    left_hub: body.L2
    right_hub: if has_driven_hub then half.L3 else 0 mm
    width: body.b1
    barrel: 1.35 * body.bore
    rim: body.N4 - barrel
    bearing_seat: barrel + 0.3 * rim
    plate: barrel + 0.8 * rim
    left_bore: if known(shaft_driver) then min(shaft_driver, 1.2 * body.bore) else 0.8 * body.bore
    right_bore: if known(shaft_driven) then min(shaft_driven, 0.8 * half.N5) else 0.8 * half.bore
    has_pulley: known(pulley)
    groove_pitch: if pulley.grooves > 1 then pulley.e else 12 mm
    groove_from: body.L2 - pulley.b2 / 2 - (pulley.grooves / 2 - 0.1) * groove_pitch
  shapes:
    # The hub with its friction face, and the housing that turns on it.
    - {from: 0, to: body.L2, diameter: barrel, bore: left_bore}
    - {from: 0, to: 0.16 * width, diameter: plate, bore: left_bore}
    - {from: 0.04 * width, to: width, diameter: body.N4, bore: barrel + 0.85 * rim, fill: counterpart}
    - {from: 0.3 * width, to: width, diameter: body.N4, bore: bearing_seat, fill: counterpart}
    - {when: has_pulley, from: body.L2 - pulley.b2, to: body.L2, diameter: pulley.Da, bore: barrel + 0.85 * rim, fill: counterpart}
    - {when: has_pulley, from: width, to: body.L2, diameter: pulley.d9, bore: 1.08 * barrel, fill: counterpart}
    - {from: 0.16 * width, to: 0.26 * width, diameter: plate, bore: bearing_seat, fill: dark}
    - {shape: coil, from: 0.26 * width, to: 0.78 * width, diameter: barrel + 0.7 * rim, bore: barrel + 0.42 * rim}
    - {shape: ball, from: 0.36 * width, to: 0.64 * width, count: 2, pitch: 0.32 * width, diameter: bearing_seat, bore: barrel}
    - {when: "variant in ['RN-C', 'RN-EL']", from: width, to: body.L2, diameter: flange.d9, bore: 1.08 * barrel}
    - {when: has_pulley, shape: groove, from: groove_from, to: groove_from + 0.8 * groove_pitch, count: pulley.grooves, pitch: groove_pitch, diameter: pulley.Da, bore: "max(pulley.Da - 1.8 * groove_pitch, body.N4)"}
    # The elastic half.
    - {when: has_driven_hub, from: right_start, to: length, diameter: half.N5, bore: right_bore, fill: counterpart}
    - {when: has_driven_hub, from: body.L2, to: body.L2 + half.b3, diameter: half.d6, bore: half.N5, fill: elastic}
    - {when: has_driven_hub, shape: bolt, from: body.L2 + 0.7 * half.b3, to: width, diameter: flange.d12, thickness: 0.06 * half.d6}
  dimensions:
    - {when: not has_pulley, length: body.b1, from: 0}
    - {when: variant == 'RN-C' or has_driven_hub, length: flange.V, from: width}
    - {when: has_driven_hub, length: half.S1, from: body.L2}
    - {when: has_driven_hub, length: half.L3, to: length}
    - {when: has_driven_hub, length: body.L2, from: 0, side: below}
    - {length: pulley.b2, to: body.L2}
    - {diameter: body.N4, at: 0.04 * width}
    - {when: variant == 'RN', diameter: body.d11, at: width, title: bolt circle}
    - {when: variant == 'RN-C', diameter: flange.d12, at: body.L2, title: bolt circle}
    - {when: variant == 'RN-C', diameter: flange.d9, at: body.L2}
    - {when: has_driven_hub, diameter: half.N5, at: length}
    - {when: has_driven_hub, diameter: half.d6, at: body.L2 + half.b3}
    - {diameter: pulley.Dw, at: body.L2, title: pitch circle}
    - {diameter: pulley.Da, at: body.L2}

fitting:
  - title: Setting
    source: stemin-veko, table 2
    items:
      - {title: Springs to take out, show: removed}
      - {title: Springs that stay, show: springs}
      - setting
      - title: Take care
        text: Remove the springs before the circlip. The flange bolts do not set the torque. Let the hub drive. The full spring count is derived, not printed, so count them.
  - title: Running
    source: stemin-veko
    items:
      - title: Lining
        text: It runs dry only; keep oil and grease away. It stands 120 °C, and 300 °C for a short time.
      - title: Drift
        text: The slip torque changes while running in, after a long standstill and after long slipping. Check it then.
      - {title: Belts, when: known(pulley), text: High-capacity V-belts; the catalog names DIN 2217.}
  - title: Reboring
    source: veko-fr
    items:
      - {title: Take care, text: "Cover or remove the friction parts, so that no cutting fluid reaches them."}
  - title: Main dimensions
    source: stemin-veko, pp. 6–7
    items:
      - length
      - diameter
      - body.bore
      - {show: body.d8, when: variant == 'RN'}
      - {show: body.d11, when: variant == 'RN'}
      - {show: body.Z1, when: variant == 'RN'}
      - {show: flange.d12, when: variant == 'RN-C'}
      - {show: flange.Z2, when: variant == 'RN-C'}
      - {show: half.bore, when: variant == 'RN-EL'}
      - {show: half.S1, when: variant == 'RN-EL'}
      - {show: half.element, when: variant == 'RN-EL'}
      - pulley.grooves
      - pulley.Dw
      - pulley.b2
      - part.mass
      - part.inertia
  - title: Bolts
    source: stemin-veko, p. 6
    items:
      - title: Flange to housing
        text: "{flange.bolts} × {flange.bolt}, DIN 912, 8.8"
      - flange.tightening
  - title: Alignment limits
    when: variant == 'RN-EL'
    source: stemin-veko, table 1
    items: [element.radial, element.angular, element.axial]

examples:
  - title: 10 kW motor with a medium load
    source: stemin-veko, p. 5
    show: true
    duty: {power: 10 kW, speed: 1450 rpm, driver: electric, load: medium}
    best: {size: "150", variant: RN, springs: 7}
    values: {running_torque: 65.86, target_torque: 82.33, required_torque: 123.49}
  - duty: {power: 10 kW, speed: 1450 rpm, load: medium}
    pick: {size: "150", variant: RN}
    ranked: [{springs: 7}, {springs: 8}, {springs: 9}]
    count: 3
  - source: stemin-veko, p. 5
    duty: {power: 10 kW, speed: 4400 rpm}
    pick: {size: "150"}
    values: {permitted_slip_time: 43.0}
  - source: stemin-veko, p. 5  # printed as 125 s
    duty: {power: 10 kW, speed: 1500 rpm}
    pick: {size: "150"}
    values: {permitted_slip_time: 126.1}
  - source: veko-it  # The sheet takes 5 springs; 6 lie nearer to the target.
    duty: {power: 2 kW, speed: 1450 rpm, service_factor: 2}
    pick: {variant: RN}
    ranked: [{size: "40", springs: 6}, {size: "40", springs: 5}]
    values: {target_torque: 16.47, required_torque: 32.93}
  - source: veko-fr  # The sheet's constant is 1.9 % high, and gives 50.7 Nm.
    duty: {power: 8.5 ch, speed: 1200 rpm, service_factor: 2}
    best: {size: "150", springs: 6}
    values: {running_torque: 49.75}
  - title: Conveyor that may stall for a minute
    show: true
    duty: {power: 10 kW, speed: 1450 rpm, load: medium, shaft_driver: 42, shaft_driven: 45, slip_time: 60 s, protected_torque: 120 Nm}
    best: {size: "150", variant: RN-EL, springs: 7}
    values: {permitted_slip_time: 130, heat_slip_time: 32}
    checks: {slip_time: pass, slip_heat: warn}
  - duty: {power: 10 kW, speed: 5200 rpm, service_factor: 4, shaft_driver: 42, shaft_driven: 40, slip_time: 60 s, ambient: 90,
           misalignment_radial: 2.1, misalignment_angular: 3.5, misalignment_axial: 5, max_length: 100}
    pick: {size: "75", variant: RN-EL, springs: 2}
    verdict: rejected
    checks: {torque_capacity: fail, speed: fail, bore_driver: fail, bore_driven: fail, setting_near_target: fail,
             holds_running_torque: fail, slip_time: fail, few_springs: warn, misalignment_radial: fail,
             misalignment_angular: fail, misalignment_axial: fail, misalignment_sum: warn, ambient: fail, space: fail}
  - {duty: {power: 10 kW, speed: 1450 rpm, protected_torque: 90 Nm}, pick: {size: "150", springs: 8}, checks: {protects_machine: fail}}
  - {duty: {power: 10 kW, speed: 1450 rpm, connection: pulley}, pick: {size: "150", variant: RN}, checks: {connection: fail}}
  - {duty: {power: 10 kW, speed: 1450 rpm, load: very_heavy}, pick: {size: "150"}, verdict: rejected}
  - {duty: {power: 10 kW, speed: 1450 rpm, load: very_heavy}, pick: {size: "240"}, verdict: consult}
  - {duty: {power: 10 kW, speed: 1450 rpm, driven_machine: dredger}, values: {K: 2.0}}
  - {duty: {power: 10 kW, speed: 1450 rpm, driven_machine: hammer_mill, load: heavy}, values: {K: 2.5}}  # As for a mill.
  # The French sheet's table of motors at 1450 rpm.
  - {source: veko-fr, duty: {power: 0.08, speed: 1450, shaft_driver: 9, service_factor: 1}, best: {size: "3"}}
  - {source: veko-fr, duty: {power: 0.18, speed: 1450, shaft_driver: 11, service_factor: 1}, best: {size: "3"}}
  - {source: veko-fr, duty: {power: 0.37, speed: 1450, shaft_driver: 14, service_factor: 1}, best: {size: "3"}}
  - {source: veko-fr, duty: {power: 0.55, speed: 1450, shaft_driver: 19, service_factor: 1}, best: {size: "6"}}
  - {source: veko-fr, duty: {power: 0.75, speed: 1450, shaft_driver: 19, service_factor: 1}, best: {size: "6"}}
  - {source: veko-fr, duty: {power: 1.1, speed: 1450, shaft_driver: 24, service_factor: 1}, best: {size: "13"}}
  - {source: veko-fr, duty: {power: 1.5, speed: 1450, shaft_driver: 24, service_factor: 1}, best: {size: "13"}}
  - {source: veko-fr, duty: {power: 2.2, speed: 1450, shaft_driver: 28, service_factor: 1}, best: {size: "20"}}
  - {source: veko-fr, duty: {power: 3, speed: 1450, shaft_driver: 28, service_factor: 1}, best: {size: "40"}}
  - {source: veko-fr, duty: {power: 4, speed: 1450, shaft_driver: 28, service_factor: 1}, best: {size: "40"}}
  - {source: veko-fr, duty: {power: 5.5, speed: 1450, shaft_driver: 38, service_factor: 1}, best: {size: "75"}}
  - {source: veko-fr, duty: {power: 7.5, speed: 1450, shaft_driver: 38, service_factor: 1}, best: {size: "75"}}
  - {source: veko-fr, duty: {power: 11, speed: 1450, shaft_driver: 42, service_factor: 1}, best: {size: "150"}}
  - {source: veko-fr, duty: {power: 15, speed: 1450, shaft_driver: 42, service_factor: 1}, best: {size: "150"}}
  - {source: veko-fr, duty: {power: 18.5, speed: 1450, shaft_driver: 48, service_factor: 1}, best: {size: "240"}}
  - {source: veko-fr, duty: {power: 22, speed: 1450, shaft_driver: 48, service_factor: 1}, best: {size: "240"}}
  - {source: veko-fr, duty: {power: 30, speed: 1450, shaft_driver: 55, service_factor: 1}, best: {size: "360"}}
