format: 1
family: disc
title: Renoldflex disc coupling
summary: "All-steel disc coupling without backlash, also with a spacer, 18 to 36000 Nm; figures from a reprint"
order: 90
catalog: renoldflex
source: renold, pp. 51–55
kind: disc
serves: [connect, position]
include: [shaft_coupling, dimensions, flexible, axis_stiffness, misalignment_shares, alignment, spacer, drawn_hubs]

needs:
  - {input: cylinders, when: driver == 'combustion' and not known(cylinders), message: An engine needs its number of cylinders.}

choices:
  size: {title: Size, from: catalog.sizes}
  design:
    title: Design
    from: catalog.misalignments
    column: design
    standard: A
    values:
      A: one disc pack
      B: two disc packs and a spacer
  spacer: {title: Spacer, symbol: H, from: catalog.spacers, column: spacer}

offered: [stock, design == 'B' or not known(stock_spacer)]

values:
  largest_bore: driver_hub.max_bore
  driver_hub: catalog.sizes(size)
  driven_hub: catalog.sizes(size)
  stock: catalog.spacers(size, spacer)
  limits: catalog.misalignments(size, design)
  stock_spacer: if known(stock.radial) then spacer else unknown
  has_spacer: design == 'B'
  shortest_spacer: 4 * dimensions.pack  # Two packs, and as much again between them.
  longest_spacer: 3000 mm
  comes_out_radially: has_spacer
  has_backlash: false
  # As the job `position` follows in policy_servo.yaml, since a formula sees only a job that was given.
  is_positioning: >
    backlash_free or (if given(job) then job == 'position' else given(motor_type) or given(max_windup) or given(min_frequency)
    or given(driven_machine) and driven_machine in ['ball_screw', 'lead_screw', 'encoder'])
  must_not_play: is_positioning
  torsional_stiffness: if known(stock_spacer) then stock.stiffness else unknown
  own_inertia: if known(stock_spacer) then stock.inertia else unknown
  tears: true
  starts_often: starts_per_hour > 30 [1/h]
  is_uniform: if known(machine_class) then machine_class == 'light' and (not given(load) or load == 'light') else load == 'light'
  machine: catalog.machines(driven_machine)
  starts_gently: driver == 'electric' and start_torque <= 2.01 * running_torque  # A typed torque is rounded.
  surcharge:
    title: Surcharge for the driver
    symbol: Δf_2
    formula: if driver == 'combustion' then catalog.engines(cylinders).surcharge else if starts_gently then 0 else 0.5
    source: renold, p. 52
    ours: true  # The figures are Renold's. That a motor starts hard, and that more than six cylinders count as six, is ours.
  class_load_factor:
    title: Load factor by class
    symbol: f_2
    formula: if load_class == 'light' then 1.5 else if load_class == 'medium' then 2 else 3
    ours: true
  load_factor: class_load_factor + surcharge
  machine_factor: machine.factor + surcharge
  design_torque:
    title: Design torque
    symbol: T_s
    unit: Nm
    formula: running_torque * duty_factor
    source: renold, p. 52
  # For a spacer that is made to length, the geometry that gives the printed offsets.
  radial_limit: >
    if not has_spacer then 0 mm else if known(stock_spacer) then stock.radial
    else max(0 mm, (shaft_gap - dimensions.pack) * limits.angular / 2 / 57.3 deg)
  angular_limit: limits.angular
  axial_limit: limits.axial
  peak_limit: 1.75 * size.nominal_torque
  start_limit: if starts_often then size.nominal_torque else peak_limit
  nominal_demand: design_torque
  nominal_rating: size.nominal_torque
  reversing_demand: {title: Nominal torque for reversing peaks, symbol: T_rev, unit: Nm, formula: 1.5 * shaft_torque, source: "renold, p. 52"}
  hubs_made_of: "'steel'"
  element_made_of: "'metal'"
  largest_driver_bore: {formula: "if is_uniform then driver_hub.max_bore else min(driver_hub.max_bore, dimensions.boss / 1.45)", replaces: true}
  coldest: {unit: degC, formula: unknown}
  warmest: 240 degC
  dimensions: catalog.dimensions(size)
  driver_hub_length: dimensions.hub_length
  driven_hub_length: dimensions.hub_length
  outer_diameter: dimensions.diameter
  gap: if has_spacer then spacer_length else dimensions.pack
  length:
    title: Overall length
    symbol: L
    formula: >
      if not has_spacer then dimensions.length_A
      else if known(stock.length) then stock.length else 2 * dimensions.hub_length + spacer_length
  mass: if known(stock_spacer) then 2 * dimensions.hub_mass + stock.pack_mass + stock.spacer_mass else unknown

rules:
  rating:
    title: Nominal torque
    essential: true
    source: renold, p. 52
    parts:
      - require: design_torque <= size.nominal_torque
      - when: is_poorly_aligned
        require: 2 * design_torque <= size.nominal_torque
        otherwise: consult
        ours: true
        message: The factor for misalignment lies between 1 and 2, and its chart is not at hand. Ask for it.
  few_cylinders:
    title: Engine drive
    when: driver == 'combustion'
    require: cylinders >= 4
    otherwise: consult
    sizing: false
    source: renold, p. 52
    message: No factor is published for an engine with fewer than four cylinders.
  repeated_peaks:
    title: Repeated peaks
    otherwise: warn
    sizing: false
    source: renold, p. 52
    message: It takes this peak only as a rare, brief overload.
    parts:
      - {when: known(peak_driver) and not is_motor_start, require: peak_driver <= size.nominal_torque}
      - {when: known(peak_driven), require: peak_driven <= size.nominal_torque}
  reversing_peaks:
    title: Reversing peaks
    when: is_positioning and not reversing
    require: reversing_demand <= size.nominal_torque
    otherwise: warn
    sizing: false
    source: renold, p. 52
    ours: true
    message: A drive that must be free of backlash is taken to reverse. The nominal torque must then be 1.5 times the peak.
  keyed_on_an_axis:
    title: Keyed hubs on an axis
    when: is_positioning
    otherwise: warn
    sizing: false
    ours: true
    parts:
      - {require: not drives_encoder, message: "Its stiff discs load an encoder's bearings, and so does pressing its hubs on."}
      - when: known(shaft_driver) and shaft_driver <= 8 mm or known(shaft_driven) and shaft_driven <= 8 mm
        require: false
        message: So thin a shaft has no key, and no torque is published for a set screw. It can work loose when the torque reverses.
  frequent_starts:
    title: Frequent starts
    when: starts_often and known(peak_driver)
    require: peak_driver <= size.nominal_torque
    source: renold, p. 52
    ours: true
    message: Above 30 starts an hour the start counts as a repeated peak, which must lie within the nominal torque.
  peak_torque:
    title: Peak torque
    replaces: true
    when: known(peak_driver) or known(peak_driven)
    require: max_given(peak_driver, peak_driven) <= peak_limit
    source: renold, p. 55
  heavy_bore:
    title: Bores under a heavy load
    when: is_heavy
    source: renold, p. 52
    parts:
      - require: shaft_driver <= dimensions.boss / 1.45
      - require: shaft_driven <= dimensions.boss / 1.45
  uneven_bore:
    title: Bores under an uneven load
    when: not is_heavy and not is_uniform
    otherwise: warn
    sizing: false
    source: renold, p. 52
    ours: true
    message: The largest bore is for a uniform load only. None is printed for a medium load, so that for a heavy one is taken.
    parts:
      - require: shaft_driver <= dimensions.boss / 1.45
      - require: shaft_driven <= dimensions.boss / 1.45
  misalignment_sum:
    title: Misalignments together
    when: has_several_misalignments
    require: misalignment_shares <= 100 %
    ours: true
  single_pack:
    title: One disc pack
    when: not has_spacer
    require: false
    otherwise: warn
    message: One pack takes no parallel offset. Use it only where one shaft is free to follow, as a floating shaft is.
  ambient:
    title: Ambient temperature
    replaces: true
    parts:
      - require: ambient <= warmest
      - when: ambient > 160 degC
        require: false
        otherwise: consult
        message: Above {160 degC} the rating falls, and its chart is not at hand. Ask for the temperature factor.
      - when: ambient < -10 degC
        require: ambient >= -20 degC
        otherwise: consult
        ours: true
        message: No lowest temperature is published. Ask whether it may run at {ambient}.

rank: [size.nominal_torque, if has_spacer then 0 else 1, stock_spacer]
group: size
designation: "Renoldflex {size} {design}{if known(stock_spacer) then ' ' else ''}{spacer}"
order_text: Renold Renoldflex RF {size} {design}
ordering:
  - {when: has_spacer and known(spacer_length), text: " {spacer_length / 1 mm}"}
  - {when: is_made_to_length, text: ", spacer made to length"}

notes:
  - when: not is_poorly_aligned
    ours: true
    text: The misalignment factor is 1, which holds for well aligned shafts. It rises to 2 for those that are not.
  - when: driver == 'electric' and not starts_gently and not given(service_factor) and not given(motor_type)
    ours: true
    text: The factor includes 0.5 for a starting torque above twice the running torque. With a soft start, give the `starter`.
  - when: driver == 'combustion' and cylinders > 6 and not given(service_factor)
    ours: true
    text: No surcharge is printed for more than six cylinders. That for six is taken.

drawing:
  values:
    left_hub: dimensions.hub_length
    left_boss: dimensions.boss
    # A spacer that is made to length has no length until the gap is given.
    drawn_length: if known(length) then length else 2 * left_hub + 1.2 * outer_diameter
    flange_width: 0.075 * outer_diameter
    pack: min(dimensions.pack, right_start - left_hub)
    tube_from: left_hub + pack
    tube_to: max(tube_from, right_start - pack)
    collar: min(flange_width, (tube_to - tube_from) / 2)
    tube_bore: 0.8 * left_boss
    bolt_circle: (outer_diameter + left_boss) / 2
    bolt_size: 0.05 * outer_diameter
  shapes:
    - {when: has_spacer, from: tube_from, to: tube_to, diameter: 0.95 * left_boss, bore: tube_bore}
    - {when: has_spacer, from: tube_from, to: tube_from + collar, diameter: outer_diameter, bore: tube_bore}
    - {when: has_spacer, from: tube_to - collar, to: tube_to, diameter: outer_diameter, bore: tube_bore}
    - {from: left_hub + 0.2 * pack, to: left_hub + 0.3 * pack, count: 3, pitch: 0.25 * pack, diameter: 0.96 * outer_diameter, bore: 0.85 * left_boss, fill: dark, mirror: between_hubs}
    - shape: bolt
      from: left_hub - flange_width
      to: if has_spacer then tube_from + collar else right_start + flange_width
      diameter: bolt_circle
      thickness: bolt_size
      mirror: between_hubs

fitting:
  - title: Ratings and alignment limits
    source: renold, pp. 51–55
    items:
      - size.nominal_torque
      - size.max_speed
      - {title: Radial misalignment, show: radial_limit}
      - limits.angular
      - limits.axial
      - stock.stiffness
      - stock.inertia
      - {title: Take care, text: "The three limits cannot be used together. It needs no lubrication."}
      - {title: Balancing, text: "It comes balanced to G 6.3. For a high speed or a long spacer, ask whether that is enough."}
  - title: Main dimensions
    source: renold, pp. 51–55
    items:
      - length
      - dimensions.diameter
      - dimensions.boss
      - dimensions.hub_length
      - {title: Gap between the shafts, show: gap}
      - dimensions.pack
      - {title: Mass, show: mass}
      - {title: Take care, when: known(mass), text: "The printed mass of the disc packs is read as that of both. If it is for one, add {stock.pack_mass}."}

# The catalog prints no example; these are calculated from its procedure.
examples:
  - title: Hot process pump with a spacer
    show: true
    duty: {power: 30 kW, speed: 2950 rpm, driven_machine: centrifugal_pump, ambient: 150, shaft_driver: 55, shaft_driven: 42, shaft_gap: 140}
    best: {size: "116", design: B, spacer: 140}
    values: {duty_factor: 2.25, design_torque: 218.5, length: 250, mass: 6.9}
  # 218.5 Nm is within size 88's 320 Nm, but twice that is not.
  - duty: {power: 30 kW, speed: 2950 rpm, driven_machine: centrifugal_pump, misalignment_angular: 0.2}
    pick: {size: "88", design: B}
    verdict: consult
  - duty: {torque: 100 Nm, speed: 1500 rpm, cylinders: 3, load: heavy, shaft_driver: 33, peak_torque_driven: 300, ambient: 241,
           misalignment_angular: 0.5, misalignment_axial: 0.3, misalignment_radial: 0.1}
    pick: {size: "70", design: A}
    checks: {rating: fail, few_cylinders: consult, heavy_bore: fail, peak_torque: fail, repeated_peaks: warn, ambient: fail,
             misalignment_sum: fail, misalignment_radial: fail, single_pack: warn}
