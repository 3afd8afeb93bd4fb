format: 1
family: ball_detent
title: EAS-compact ball-detent limiter
summary: "mayr torque limiter that lets go instead of slipping, 5 to 1000 Nm; no dimensions at hand"
order: 110
catalog: eas_compact
source: mayr-overload, pp. 5–13
kind: ball_detent
serves: protect
include: [setting_band, class_factors, dimensions, misalignment_shares, alignment, fitting, shaft_gap]

needs:
  - {input: power, when: not given(torque) and not given(slip_torque) and not has_pump_data, message: Give the power or the torque.}

cannot:
  - {when: given(slip_time), message: "It lets go instead of slipping, so it carries no torque through a stall."}

asks:
  - {input: peak_torque_driver, when: driver == 'electric' and not known(peak_driver)}

choices:
  size: {title: Size, from: catalog.sizes}
  range: {title: Torque range, from: catalog.ranges, column: range}
  design:
    title: Design
    from: catalog.designs
    values: {ratchetting: ratchetting clutch, synchronous: synchronous clutch, overload: overload clutch}
  type:
    title: Type
    from: catalog.types
    column: type
    standard: "490"
    values: {"490": with flange, "494": with jaw coupling, "496": with disc coupling}
  hub:
    title: Driving hub
    from: catalog.bores
    column: hub
    values: {keyway: keyed bore, cone: cone bushing}
  spider:
    title: Spider
    from: catalog.types
    column: spider
    values: {92A: {synonyms: ["92"]}, 98A: {synonyms: ["98"]}, 64D: {synonyms: ["64"]}}

offered: [springs, "catalog.types(type, spider)"]

values:
  top_torque: springs.most_torque
  springs: catalog.ranges(size, range, design)
  bore: catalog.bores(size, hub)
  half: catalog.halves(size, type, spider)
  packs: catalog.disc_packs(size)
  code: "if hub == 'cone' then '1' else '2'"
  has_driving_hub: true
  has_driven_hub: type != '490'
  driver_is_keyed: hub == 'keyway'
  driver_has_keyway: driver_is_keyed
  driven_is_keyed: has_driven_hub and half.is_keyed
  driven_has_keyway: driven_is_keyed
  has_backlash: type == '494'
  load_factor: if load == 'light' then 1.5 else if load == 'medium' then 2 else 3  # The maker prints 1.5 to 3.
  catalog_factor: 1
  setting_factor:
    title: Setting over the running torque
    symbol: f_set
    formula: if given(slip_factor) then slip_factor else table_factor
    source: mayr-size-4, p. 13
    ours: true
  setting:
    title: Torque at which it lets go
    symbol: M_set
    unit: Nm
    formula: if is_capped then protecting_torque else wanted_torque
  can_hold_and_protect: running_torque <= 0.95 * protecting_torque
  # What of a motor's start passes through it grows with the share of the inertia behind it.
  driven_share:
    title: Share of the inertia on the driven side
    symbol: m_L
    formula: >
      if knows_masses then inertia_driven / (inertia_driver + inertia_driven)
      else if has_large_mass or given(inertia_driven) then 1 else if has_small_mass or is_geared then 0.3 else 0.5
    ours: true
  starting_torque:
    title: Torque that it passes in a start
    symbol: T_S
    unit: Nm
    formula: running_torque + (start_torque - running_torque) * driven_share
    ours: true
  largest_driver_bore: bore.max_bore
  smallest_driver_bore: bore.min_bore
  least_sprocket: {unit: mm, formula: 2 * shaft_torque / size.radial_force}
  radial_limit: if type == '496' then packs.radial else unknown
  angular_limit: if type == '496' then packs.angular else unknown
  axial_limit: if type == '496' then packs.axial else unknown
  length: {unit: mm, formula: unknown}
  outer_diameter: {unit: mm, formula: unknown}

rules:
  connection:
    title: Connection
    parts:
      - when: known(connection)
        require: connection != 'flywheel' and has_driven_hub == (connection == 'shaft')
        message: "Type {type} is not made for this connection: {connection}."
      - when: not known(connection) and (given(shaft_driven) or is_poorly_aligned)
        require: has_driven_hub
        message: Only types 494 and 496 join two shafts.
  torque_range:
    title: Torque range
    essential: true
    source: mayr-by-design, pp. 5–14
    parts:
      - require: setting <= springs.most_torque
      - {require: setting >= springs.least_torque, sizing: false}
  setting_margin:
    title: Margin against letting go
    when: known(running_torque) and not (is_overpowered and not least_slip >= running_torque)
    sizing: false
    source: mayr-size-4, p. 13
    parts:
      - require: setting >= 1.5 * running_torque
        otherwise: warn
        message: The maker sets it to at least 1.5 times the running torque. With less it may let go in normal running.
      - when: load == 'very_heavy' and not given(slip_torque) and not given(slip_factor)
        require: false
        otherwise: consult
        message: For hard shocks the maker wants more than 3 times the running torque. Ask how much.
  range_reserve:
    title: Reserve of the torque range
    when: given(service_factor) and known(running_torque)
    require: service_factor * running_torque <= springs.most_torque
    otherwise: warn
    grade: consult
    sizing: false
    ours: true
    message: Its highest setting is below the running torque times your service factor. Ask whether it suits.
  coupling_half:
    title: Torque of the coupling half
    when: has_driven_hub
    essential: true
    ours: true
    parts:
      - require: setting <= half.nominal_torque
      - when: type == '494' and ambient > 30 degC
        require: setting * curved_jaw.temperature_factors(ambient).factor <= half.nominal_torque
        otherwise: warn
        message: The spider is rated at {30 degC}. With SATI's temperature factor for such spiders, it is too weak.
  speed:
    title: Speed
    require: speed <= springs.max_speed
    essential: true
    source: mayr-by-design, pp. 5–14
  bore_driver:
    title: "Bore, driving side"
    parts:
      - require: shaft_driver <= bore.max_bore
      - {require: shaft_driver >= bore.min_bore, sizing: false}
  bore_driven:
    title: "Bore, driven side"
    when: has_driven_hub
    parts:
      - require: shaft_driven <= half.max_bore
      - {require: shaft_driven >= half.min_bore, sizing: false}
  misalignment_radial: {title: Radial misalignment, when: has_driven_hub, require: misalignment_radial <= radial_limit}
  misalignment_angular: {title: Angular misalignment, when: has_driven_hub, require: misalignment_angular <= angular_limit}
  misalignment_axial: {title: Axial misalignment, when: has_driven_hub, require: misalignment_axial <= axial_limit}
  misalignment_sum:
    title: Misalignments together
    when: type == '496' and is_out_of_line
    parts:
      - require: misalignment_shares <= 100 %
      - when: is_poorly_aligned and (speed > 1500 rpm or ambient > 30 degC)
        require: misalignment_shares <= 50 %
        otherwise: consult
        ours: true
        message: The limits are printed for 1500 rpm and {30 degC}. Ask how much of them holds here.
  ambient:
    title: Ambient temperature
    parts:
      - require: ambient <= 80 degC
      - require: ambient >= -20 degC
  peak_torque:
    title: Peaks are taken by letting go
    when: has_peak
    ours: true
    sizing: false
    parts:
      - require: true
      - when: known(peak_driver) and not is_motor_start
        require: peak_driver <= least_slip
        otherwise: warn
        message: It may let go at every start. Start more gently, or give a `slip_torque` above the driver's peak.
  starting_torque:
    title: Start without letting go
    when: is_motor_start
    require: starting_torque <= setting
    otherwise: warn
    sizing: false
    ours: true
    message: It may let go at every start. Give a `slip_torque` above {starting_torque}, or a softer `starter`, or the inertias.
  belt_pull:
    title: Belt pull on the flange
    when: type == '490' and known(connection) and connection == 'pulley'
    require: false
    otherwise: warn
    source: mayr-overload, pp. 5–13
    ours: true
    message: The flange's bearing takes {size.radial_force}. At this setting a V-belt pulley of less than about {2 * least_sprocket} overloads it, unless it has a bearing of its own.

rank:
  - size.tilting
  - range
  - if (hub == 'cone') == backlash_free then 0 else 1
group: [size, range]
designation: "EAS-compact {size} / {type}.{range}{code}{design.code}{if type == '494' then ', ' else ''}{spider}"
order_text: "mayr EAS-compact size {size} type {type}.{range}{code}{design.code}, set to {setting}"
ordering:
  - {when: design == 'ratchetting', text: ", ratchetting design"}
  - {when: design == 'synchronous', text: ", synchronous design"}
  - {when: design == 'overload', text: ", overload design"}
  - {when: spider == '92A', text: ", spider of 92 Shore A"}
  - {when: spider == '98A', text: ", spider of 98 Shore A"}
  - {when: spider == '64D', text: ", spider of 64 Shore D"}
  - {when: type == '496', text: ", two disc packs"}
  - {when: hub == 'cone', text: ", cone bushing on the driving side"}
  - {when: has_driven_hub and not driven_is_keyed, text: ", clamping hub on the driven side"}

key_figures:
  - checks: torque_range
  - checks: starting_torque

notes:
  - ours: true
    text: Once it has let go it does not hold the load. Fit a switch that senses its stroke and stops the drive.
  - when: given(service_factor)
    ours: true
    text: A service factor does not change the setting. Give `slip_factor` or `slip_torque` for that.
  - when: type == '490' and known(connection) and connection == 'pulley'
    text: The pulley is not included. It bolts to the flange, whose bearing takes a belt pull of up to {size.radial_force}.
  - when: type == '490' and not (known(connection) and connection == 'pulley')
    source: mayr-overload, pp. 5–13
    ours: true
    text: The loads on the flange are not checked. Its bearing takes a pull of {size.radial_force}, so at this setting a sprocket needs a pitch diameter of at least {least_sprocket}, or a bearing of its own.
  - ours: true
    text: No tolerance of the setting is printed. VEKO's −5/+15 % is borrowed.

charts:
  - type: scale
    title: Setting within its range
    series:
      - {title: range, at: springs.least_torque, to: springs.most_torque}
      - {title: setting, at: 0.95 * setting, to: 1.15 * setting}
    marks:
      - {title: running, at: running_torque}
      - {title: protected, at: protected_torque}

fitting:
  - title: Setting
    source: mayr-by-design, pp. 5–14
    items:
      - setting
      - springs.least_torque
      - springs.most_torque
      - springs.stroke
      - {title: Take care, text: "Unless a setting is ordered, it comes set to about 70 % of the highest. Check it before the first start."}
  - title: Loads on the flange
    when: type == '490'
    source: mayr-overload, pp. 5–13
    items: [size.axial_force, size.radial_force, size.radial_force_two, size.tilting]
  - title: Coupling half
    when: has_driven_hub
    source: mayr-overload, pp. 5–13
    items:
      - half.nominal_torque
      - half.max_torque
      - {show: packs.radial, when: type == '496'}
      - {show: packs.angular, when: type == '496'}
      - {show: packs.axial, when: type == '496'}
      - {title: Take care, when: type == '496', text: "These limits are for two disc packs. One pack takes no offset."}

examples:
  - title: Servo axis that must let go in a crash
    show: true
    duty: {torque: 30 Nm, speed: 3000 rpm, load: medium, shaft_driver: 24, shaft_driven: 25, backlash_free: yes, protected_torque: 90 Nm}
    best: {size: "0", range: 7, design: ratchetting, type: "496", hub: cone}
    values: {setting: 60}
  # The only printed example uses 40 % of the axial limit and 30 % of the offset, which leaves 30 % for the angle.
  # It is for type 493, whose ratings were not found, so the same shares are taken of type 496.
  - source: mayr-ratchetting, p. 14
    duty: {slip_torque: 300 Nm, speed: 1000 rpm, misalignment_axial: 0.52, misalignment_radial: 0.09, misalignment_angular: 0.42}
    pick: {size: "3", type: "496"}
    verdict: feasible
    values: {misalignment_shares: 100}
  - duty: {torque: 300 Nm, slip_torque: 400 Nm, speed: 1600 rpm, shaft_driver: 51, shaft_driven: 61, ambient: 81, peak_torque_driver: 1100,
           connection: pulley, backlash_free: yes}
    pick: {size: "3", range: 6, design: ratchetting, type: "494", hub: keyway, spider: 92A}
    checks: {torque_range: fail, coupling_half: fail, speed: fail, bore_driver: fail, bore_driven: fail, ambient: fail,
             setting_margin: warn, peak_torque: warn, connection: fail, backlash_free: fail}
