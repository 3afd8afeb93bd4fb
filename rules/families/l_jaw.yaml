format: 1
family: l_jaw
title: L jaw coupling
summary: "Rathi straight jaw coupling, also with a spacer, 0.38 to 4308 Nm; service factors borrowed"
order: 80
catalog: l_jaw
source: rathi-jaw
kind: jaw
serves: connect
include: [hrc_factors, dimensions, unrated_peaks, flexible, combined_misalignment, spacer, drawn_hubs]

choices:
  size:
    title: Size
    from: catalog.sizes
    values: {"035": {synonyms: [L035]}, "050": {synonyms: [L050]}, "070": {synonyms: [L070]}, "075": {synonyms: [L075]},
             "095": {synonyms: [L095]}, "099": {synonyms: [L099]}, "100": {synonyms: [L100]}, "110": {synonyms: [L110]},
             "150": {synonyms: [L150]}, "190": {synonyms: [L190]}, "225": {synonyms: [L225]}, "226": {synonyms: [L226]},
             "276": {synonyms: [L276]}, "280": {synonyms: [L280]}, "295": {synonyms: [L295]}, "2955": {synonyms: [L2955]}}
  design:
    title: Design
    from: catalog.hubs
    column: design
    standard: L
    values:
      L: with a spider
      SW: with a wrap-round element
      SWQ: with a spacer and a wrap-round element
      RRL: with a spacer
      RRS: with a spacer between two wrap-round elements
  element:
    title: Element
    from: catalog.elements
    values:
      NBR: {title: nitrile rubber, synonyms: [nitrile]}
      urethane: {title: urethane, synonyms: [polyurethane, PU]}
  spacer: {title: Spacer, symbol: H, from: catalog.spacers, column: spacer}

offered:
  - hub
  - listed
  - not known(stock_spacer) or known(stock) and is_stocked
  # Ratings are printed for more than is offered, and for SWQ and RRL only with NBR.
  - element == 'NBR' or design in ['L', 'SW', 'RRS'] and size != '035'
  - element != 'urethane' or size.nbr <= catalog.sizes('295').nbr
  - element != 'Hytrel' or size.nbr <= catalog.sizes(if design == 'RRS' then '226' else '225').nbr

values:
  hub: catalog.hubs(size, design)
  driver_hub: hub
  driven_hub: hub
  stock: catalog.stock(size, design)
  listed: catalog.spacers(design, spacer)
  stock_spacer: if listed.is_stock then spacer else unknown
  is_inch_spacer: known(listed.inches)
  is_stocked: >
    if is_inch_spacer then known(stock.shortest_inch) and stock_spacer >= stock.shortest_inch and stock_spacer <= stock.longest_inch
    else stock_spacer >= stock.shortest and stock_spacer <= stock.longest
  spacer_sign: if listed.is_stock then '-' else ''
  spacer_code: if not listed.is_stock then '' else fraction(if is_inch_spacer then stock_spacer / 1 inch else stock_spacer / 1 mm)
  element_code: if element == 'NBR' then 'NBR' else if element == 'urethane' then 'PU' else 'Hytrel'
  has_spacer: design in ['SWQ', 'RRL', 'RRS']
  shortest_spacer: if design == 'RRL' then stock.least_gap else if design == 'SWQ' then stock.shortest_inch else 75 mm
  longest_spacer: 360 mm  # No limit is printed. This is twice the longest in stock.
  comes_out_radially: if design == 'RRL' then unknown else design != 'L'
  has_backlash: true
  rated_torque:
    title: Nominal torque
    symbol: T_kN
    formula: if element == 'NBR' then size.nbr else if element == 'urethane' then size.urethane else size.hytrel
  is_small: size.nbr <= catalog.sizes('226').nbr
  radial_limit: element.radial
  angular_limit: element.angular
  axial_limit: size.axial
  peak_limit: unknown
  hubs_made_of: if size.material == 'cast_iron' then 'grey_iron' else size.material
  element_made_of: "'oil_resistant'"
  coldest: element.coldest
  warmest: element.warmest
  driver_hub_length: hub.hub_length
  driven_hub_length: hub.hub_length
  hub_strength: if size.material == 'cast_iron' then 195 MPa else 100 MPa  # The small hubs' alloys are not named: about half.
  outer_diameter: hub.diameter
  rim_speed: {unit: m/s, formula: pi * outer_diameter * speed}
  is_fast: rim_speed > 30 [m/s]  # Up to this, iron hubs need neither balancing nor the maker's word.
  gap: if has_spacer then spacer_length else hub.length - 2 * hub.hub_length
  length: {title: Overall length, symbol: L, formula: if has_spacer then 2 * hub.hub_length + spacer_length else hub.length}

rules:
  rating:
    title: Nominal torque
    require: design_torque <= rated_torque
    essential: true
    source: skf-jaw
    ours: true  # The service factor is borrowed.
  speed:
    title: Speed
    replaces: true
    otherwise: consult
    ours: true
    message: No limit is published. Ask whether it may run at {speed}.
    parts:
      - {when: not is_fast, require: "rim_speed <= 30 [m/s]", sizing: false}
      - {when: is_fast and is_small, require: speed <= catalog.sizes('226').max_speed}
      - {when: is_fast and not is_small, require: speed <= unknown}
      - {when: is_fast and not is_small and speed > 1500 rpm, require: false}
  rim_speed:
    title: Speed at the rim
    require: rim_speed <= 40 [m/s]
    sizing: false
    ours: true
    message: Hubs of cast or sintered iron are not for this speed.
  engine:
    title: Engine drive
    when: driver == 'combustion'
    require: false
    otherwise: warn
    source: lovejoy
    ours: true
    message: Another maker advises against this type behind an engine.
  reversing_jaws:
    title: Straight jaws and reversal
    when: reversing
    require: false
    otherwise: warn
    source: rathi-manual, p. 3
    message: It is not made for a torque that often reverses.
  cyclic_duty:
    title: Hytrel and frequent starts
    when: element == 'Hytrel'
    require: starts_per_hour <= 10 [1/h]
    otherwise: warn
    sizing: false
    source: rathi-jaw
    ours: true
    message: The maker advises against Hytrel for a drive that often starts and stops.

rank:
  - if element == 'NBR' then 0 else 1
  - size.nbr
  - if size == '100' then 1 else 0  # Size 099 has the same rating.
  - if is_made_to_length then 1 else 0
group: [size, element]
designation: "{design} {size}{spacer_sign}{spacer_code}{if is_inch_spacer then ' in' else ''}, {element_code}"
order_text: Rathi {design} {size}
ordering:
  - {when: element == 'NBR', text: " with an NBR element (black)"}
  - {when: element == 'urethane', text: " with a urethane element (orange)"}
  - {when: element == 'Hytrel', text: " with a Hytrel element (white)"}
  - {when: size.material == 'sintered_iron', text: ", hubs of sintered iron"}
  - {when: size.material == 'aluminium', text: ", hubs of aluminium"}
  - {when: size.material == 'cast_iron', text: ", hubs of cast iron"}
  - {when: has_spacer and not is_inch_spacer and known(spacer_length), text: ", spacer for {spacer_length / 1 mm} mm between the shaft ends"}
  - {when: is_inch_spacer, text: ", spacer for {fraction(stock_spacer / 1 inch)} in between the shaft ends"}

notes:
  - when: not given(service_factor)
    source: sati, service factors
    ours: true
    text: No service factors of this maker were found. Those of SATI's HRC jaw coupling are borrowed.

drawing:
  values:
    left_hub: hub.hub_length
    left_boss: hub.boss
    # The smallest sizes have no printed length, and a spacer that is made to length has none until the gap is given.
    drawn_length: if known(length) then length else 2 * left_hub + (if has_spacer then 1.2 * outer_diameter else 0.65 * left_hub)
    has_ring: design in ['SW', 'SWQ', 'RRS']
    flange_diameter: if has_ring then max(0.88 * outer_diameter, left_barrel) else outer_diameter
    # The jaws stand on the hubs, or between the two halves of a spacer.
    has_halves: design in ['SWQ', 'RRL']
    jaw_width: if has_spacer then min(0.22 * outer_diameter, 0.3 * (right_start - left_hub)) else right_start - left_hub
    jaw_from: if has_halves then between_hubs - jaw_width / 2 else left_hub
    jaw_to: jaw_from + jaw_width
    widest_at: if has_ring then jaw_from + 0.3 * jaw_width else left_hub
    tube_from: if has_halves then left_hub else jaw_to
    tube_to: if has_halves then jaw_from else right_start - jaw_width
    collar: min(0.07 * outer_diameter, 0.3 * (tube_to - tube_from))
    tube_bore: 0.48 * outer_diameter
  shapes:
    - {when: design != 'RRS', shape: teeth, from: jaw_from, to: jaw_to, diameter: flange_diameter, bore: 0.4 * outer_diameter, count: 3}
    - {when: has_halves, from: tube_from, to: tube_to, diameter: 0.66 * outer_diameter, bore: tube_bore, fill: counterpart, mirror: between_hubs}
    - {when: has_halves, from: tube_from, to: tube_from + collar, diameter: flange_diameter, bore: tube_bore, fill: counterpart, mirror: between_hubs}
    - {when: has_halves, from: tube_to - collar, to: tube_to, diameter: flange_diameter, bore: tube_bore, fill: counterpart, mirror: between_hubs}
    - {when: design == 'RRS', shape: teeth, from: jaw_from, to: jaw_to, diameter: flange_diameter, bore: 0.4 * outer_diameter, count: 3, mirror: between_hubs}
    - {when: design == 'RRS', from: tube_from, to: tube_to, diameter: 0.66 * outer_diameter, bore: tube_bore}
    - {when: design == 'RRS', from: tube_from, to: tube_from + collar, diameter: flange_diameter, bore: tube_bore}
    - {when: design == 'RRS', from: tube_to - collar, to: tube_to, diameter: flange_diameter, bore: tube_bore}
    # The ring that holds a wrap-round element.
    - {when: has_ring, from: jaw_from + 0.3 * jaw_width, to: jaw_to - 0.3 * jaw_width, diameter: outer_diameter, bore: flange_diameter, fill: dark}
    - {when: design == 'RRS', from: tube_to + 0.3 * jaw_width, to: tube_to + 0.7 * jaw_width, diameter: outer_diameter, bore: flange_diameter, fill: dark}

fitting:
  - title: Ratings and alignment limits
    source: rathi-manual, p. 3
    items:
      - rated_torque
      - element.hardness
      - element.radial
      - element.angular
      - size.axial
      - {title: Take care, text: "It is not made for a torque that often reverses. For vertical shafts, ask the maker."}
  - title: Main dimensions
    source: rathi-jaw
    items:
      - length
      - hub.diameter
      - hub.boss
      - hub.hub_length
      - {title: Gap between the shafts, show: gap}
      - {title: Element, when: "design in ['SW', 'SWQ', 'RRS']", text: "It wraps round the jaws, and is changed without moving the machines."}
      - {title: Take care, when: design == 'L' and known(length), text: "The length is printed for design SW, which has the same hubs."}
      - {title: Larger bores, text: The maker offers steel hubs with larger bores on request.}

# Rathi prints no example. These two are other makers', for couplings of the same sizes.
examples:
  # SKF takes the factor 1.0, and the borrowed table 1.12, which is just too much for size 150.
  - source: skf-jaw
    duty: {power: 4 kW, speed: 300 rpm, driven_machine: fan, hours_per_day: 12, shaft_driver: 20, shaft_driven: 18}
    best: {size: "190", design: L, element: NBR}
    values: {duty_factor: 1.12, design_torque: 142.6}
  - source: skf-jaw
    duty: {power: 4 kW, speed: 300 rpm, service_factor: 1, shaft_driver: 20, shaft_driven: 18}
    best: {size: "150", design: L, element: NBR}
    values: {design_torque: 127}
  - source: lovejoy
    duty: {torque: 825 in-lb, speed: 25 rpm, service_factor: 1, shaft_driver: 7/8 in}
    best: {size: "150", design: L, element: NBR}
    values: {design_torque: 93.2}
  - title: Pump with a spacer
    show: true
    duty: {power: 11 kW, speed: 2940 rpm, driven_machine: centrifugal_pump, shaft_driver: 42, shaft_driven: 32, shaft_gap: 140}
    best: {size: "110", design: SWQ, element: NBR, spacer: 140}
    values: {design_torque: 44.7, length: 210}
  - duty: {power: 90 kW, speed: 9500 rpm, driver: diesel, starts_per_hour: 61, radial_removal: yes}
    pick: {size: "100", design: L, element: Hytrel}
    checks: {rating: fail, speed: consult, engine: warn, cyclic_duty: warn, frequent_starts: warn, radial_removal: fail}
  - {duty: {power: 4 kW, speed: 1450 rpm, shaft_gap: 120}, verdict: consult, checks: {spacer: consult}}
