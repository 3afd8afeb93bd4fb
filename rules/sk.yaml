format: 1
family: sk
title: {en: SK super-elastic coupling, de: SK superelastische Kupplung}
summary: {en: "Rubber-disc coupling for flywheels and shafts, 400 to 16000 Nm", de: "Gummischeibenkupplung für Schwungräder und Wellen, 400 bis 16000 Nm"}
order: 30
include: [drive, no_slip, engine_class, torsional_screening, sk_questionnaire, fitting]

refuse:
  - input: method
    when: method == '2' and not (has_peak and has_inertias)
    message:
      en: Method 2 needs a peak (peak_torque_driver or peak_torque_driven), inertia_driver and inertia_driven.
      de: Verfahren 2 braucht eine Spitze (peak_torque_driver oder peak_torque_driven), inertia_driver und inertia_driven.

choices:
  size:
    title: {en: Size, de: Größe}
    from: sk.sizes
    values: {"4002": {synonyms: ["400-2"]}, "6302": {synonyms: ["630-2"]}}
  variant:
    title: {en: Type, de: Bauform}
    from: sk.variants
    values:
      "11": {title: &generator {en: "flywheel, generator to DIN 6281", de: "Schwungrad, Generator nach DIN 6281"}}
      "12": {title: *generator}
      15-A: {title: &short {en: "flywheel, short", de: "Schwungrad, kurz"}}
      15-B: {title: *short}
      16-A: {title: &long {en: "flywheel, long", de: "Schwungrad, lang"}}
      16-B: {title: *long}
      17-A: {title: &removable {en: "flywheel, radially removable", de: "Schwungrad, radial ausbaubar"}}
      17-B: {title: *removable}
      18-A: {title: &protruding {en: "flywheel, protruding housing", de: "Schwungrad, vorstehendes Gehäuse"}}
      18-B: {title: *protruding}
      21-A: {title: &shafts {en: shaft to shaft, de: Welle an Welle}}
      21-B: {title: *shafts}
      "22": {title: {en: "shaft to shaft, two elements", de: "Welle an Welle, zwei Elemente"}}
  sae: {title: {en: SAE flange, de: SAE-Flansch}, symbol: SAE_flange, from: sk.parts, column: sae}
  shore: {title: {en: Hardness (Shore A), de: Härte (Shore A)}, from: sk.elements, column: shore}

offered: [part, element]

values:
  part: sk.parts(size, variant, choice.sae)
  element: sk.elements(size, shore)
  flange: sk.flanges(choice.sae)
  driving_half: sk.shaft_parts(size)
  bolts: sk.bolts(size.single)
  machine: sk.machines(driven_machine)
  has_driving_hub: variant.connection == 'shaft'
  has_driven_hub: true
  has_inertias: given(inertia_driver) and given(inertia_driven)
  has_peak: known(peak_driver) or known(peak_driven)
  load_factor: sk.safety_factors(load, engine_class).factor
  machine_factor: sk.safety_factors(machine.load, engine_class).factor
  S_k: {title: {en: Safety factor, de: Sicherheitsfaktor}, formula: table_factor}
  S_b: {title: {en: Operating-time factor, de: Betriebsdauerfaktor}, formula: sk.hours_factors(hours_per_day).factor}
  S_z: {title: {en: Start-up factor, de: Anlauffaktor}, formula: sk.start_factors(starts_per_hour).factor}
  S_theta:
    title: {en: Temperature factor, de: Temperaturfaktor}
    symbol: S_ϑ
    formula: sk.temperature_factors(ambient).factor
    source: stemin-sk, p. 4
    ours: true  # The printed bands overlap and leave a gap.
  S_f:
    title: {en: Service factor, de: Servicefaktor}
    formula: max(1, (if given(service_factor) then service_factor else S_k * S_b) * S_z * S_theta)
    source: stemin-sk, formula 2
  required_torque:
    title: {en: Required nominal torque, de: Erforderliches Nennmoment}
    symbol: T_req
    unit: Nm
    formula: running_torque * S_f
    source: stemin-sk, formula 3
  J_A:
    title: {en: "Inertia, driving side", de: "Trägheitsmoment, Antriebsseite"}
    formula: inertia_driver + part.J1
  J_L:
    title: {en: "Inertia, driven side", de: "Trägheitsmoment, Lastseite"}
    formula: inertia_driven + part.J2
  S_A: {title: {en: Shock factor, de: Stoßfaktor}, formula: sk.shock_factors(shock).factor}
  T_S1:
    title: {en: Shock from the driver, de: Stoßmoment vom Antrieb}
    unit: Nm
    formula: peak_driver * J_L / (J_A + J_L) * S_A
    source: stemin-sk, formula 5-A
  T_S2:
    title: {en: Shock from the driven machine, de: Stoßmoment von der Last}
    unit: Nm
    formula: peak_driven * J_A / (J_A + J_L) * S_A
    source: stemin-sk, formula 5-B
  S_n: {title: {en: Speed factor, de: Drehzahlfaktor}, formula: sk.speed_factors(speed).factor}
  radial_limit:
    title: {en: Permitted radial misalignment, de: Zulässiger Radialversatz}
    symbol: Δr_perm
    formula: size.radial * S_n
    source: stemin-sk, p. 6
  angular_limit:
    title: {en: Permitted angular misalignment, de: Zulässiger Winkelversatz}
    symbol: Δw_perm
    formula: size.angular * S_n
    source: stemin-sk, p. 6
  diameter:
    title: {en: Largest diameter, de: Größter Durchmesser}
    symbol: D
    formula: if has_driving_hub then driving_half.D6 else flange.d10

rules:
  connection:
    title: {en: Connection, de: Anschluss}
    source: stemin-sk, pp. 7–12
    parts:
      - when: known(connection)
        require: variant.connection == connection
        message: {en: "Type {variant} is not made for this connection: {connection}.", de: "Bauform {variant} ist nicht für diesen Anschluss gebaut: {connection}."}
      - when: not known(connection) and known(shaft_driver)
        require: has_driving_hub
        message: {en: "Type {variant} bolts to a flywheel, but a driving shaft is given.", de: "Bauform {variant} wird an ein Schwungrad geschraubt, angegeben ist aber eine Antriebswelle."}
  flange:
    title: {en: Flywheel flange, de: Schwungradflansch}
    when: not has_driving_hub
    require: choice.sae == duty.sae
    source: stemin-sk, pp. 7–11
    message: {en: "The flange is SAE {choice.sae}, the flywheel SAE {duty.sae}.", de: "Der Flansch ist SAE {choice.sae}, das Schwungrad SAE {duty.sae}."}
  design:
    title: {en: Design features, de: Bauliche Anforderungen}
    source: stemin-sk, pp. 7–12
    parts:
      - when: radial_removal
        require: variant.radial_removal
        message: {en: "Only types 17, 18, 21 and 22 let the element out radially.", de: "Nur bei den Bauformen 17, 18, 21 und 22 ist das Element radial ausbaubar."}
      - when: protruding_housing
        require: variant.protruding_housing
        message: {en: Only type 18 clears a protruding housing., de: Nur Bauform 18 passt zu einem vorstehenden Gehäuse.}
      - when: din_6281
        require: variant.din_6281
        message: {en: Only types 11 and 12 follow DIN 6281., de: Nur die Bauformen 11 und 12 entsprechen DIN 6281.}
  nominal_torque:
    title: {en: Nominal torque (Method 1), de: Nennmoment (Verfahren 1)}
    when: method != '2'
    require: required_torque <= element.nominal_torque
    source: stemin-sk, formula 3
  nominal_torque_hot:
    title: {en: Nominal torque (Method 2), de: Nennmoment (Verfahren 2)}
    when: method != '1' and has_peak and has_inertias
    require: running_torque * S_theta <= element.nominal_torque
    source: stemin-sk, formula 6
  peak_driver:
    title: {en: Peak from the driver, de: Spitze vom Antrieb}
    when: method != '1' and known(peak_driver)
    require: T_S1 * S_z * S_theta + running_torque * S_theta <= size.max_torque
    source: stemin-sk, formula 7-A
  peak_driven:
    title: {en: Peak from the driven machine, de: Spitze von der Last}
    when: method != '1' and known(peak_driven)
    require: T_S2 * S_z * S_theta + running_torque * S_theta <= size.max_torque
    source: stemin-sk, formula 7-B
  speed:
    title: {en: Speed, de: Drehzahl}
    require: speed <= size.max_speed
    source: stemin-sk, p. 6
  bore_driver:
    title: {en: "Bore, driving side", de: "Bohrung, Antriebsseite"}
    when: has_driving_hub
    source: stemin-sk, p. 12
    parts:
      - require: shaft_driver <= driving_half.max_bore
      - {require: shaft_driver >= driving_half.pilot_bore, sizing: false}
  bore_driven:
    title: {en: "Bore, driven side", de: "Bohrung, Abtriebsseite"}
    source: stemin-sk, pp. 7–12
    parts:
      - require: shaft_driven <= part.max_bore
      - {require: shaft_driven >= part.pilot_bore, sizing: false}
  misalignment_sum:
    title: {en: Radial and angular misalignment, de: Radial- und Winkelversatz}
    require: sum_given(misalignment_radial / radial_limit, misalignment_angular / angular_limit) <= 100 %
    source: stemin-sk, p. 6
  misalignment_axial:
    title: {en: Axial misalignment, de: Axialversatz}
    require: misalignment_axial <= size.axial
    source: stemin-sk, p. 6
  ambient:
    title: {en: Ambient temperature, de: Umgebungstemperatur}
    source: stemin-sk, p. 3
    parts:
      - require: ambient <= 90 degC
      - require: ambient >= -40 degC
  space:
    title: {en: Space, de: Bauraum}
    source: stemin-sk, pp. 6–12
    parts:
      - {when: given(max_length) or not given(max_diameter), require: part.L1 <= max_length}
      - {when: given(max_diameter) or not given(max_length), require: diameter <= max_diameter}
  reconstructed_row:
    title: {en: Catalog data, de: Katalogdaten}
    when: size == '630' and variant in ['15-A', '15-B']
    require: false
    otherwise: warn
    source: stemin-sk, p. 8
    ours: true
    message:
      en: This row of the catalog is damaged and was reconstructed. Have the maker confirm flange and dimensions.
      de: Diese Katalogzeile ist beschädigt und wurde rekonstruiert. Flansch und Maße vom Hersteller bestätigen lassen.

rank: ["sk.elements(size, 50).nominal_torque", shore, part.mass]
group: [size, shore]

designation:
  en: SK {size} type {variant}, {if has_driving_hub then '' else 'SAE '}{choice.sae}{if has_driving_hub then '' else ', '}{shore} Shore A
  de: SK {size} Bauform {variant}, {if has_driving_hub then '' else 'SAE '}{choice.sae}{if has_driving_hub then '' else ', '}{shore} Shore A
order_text:
  en: Stemin SK {size} type {variant} {if has_driving_hub then 'for two shafts' else 'for flywheel SAE '}{choice.sae}, natural rubber {shore} Shore A
  de: Stemin SK {size} Bauform {variant} {if has_driving_hub then 'für zwei Wellen' else 'für Schwungrad SAE '}{choice.sae}, Naturkautschuk {shore} Shore A

charts:
  - type: triangle
    title: {en: Misalignment, de: Wellenversatz}
    series:
      - {title: {en: radial, de: radial}, at: misalignment_radial, to: radial_limit}
      - {title: {en: angular, de: winklig}, at: misalignment_angular, to: angular_limit}

fitting:
  - title: {en: Main dimensions, de: Hauptabmessungen}
    source: stemin-sk, pp. 6–12
    items:
      - part.L1
      - diameter
      - flange.d11
      - part.L3
      - part.N5
      - part.pilot_bore
      - part.max_bore
      - {show: driving_half.L2, when: has_driving_hub}
      - {title: {en: Bore tolerance, de: Bohrungstoleranz}, show: "'H7'"}
      - part.mass
  - title: {en: Element, de: Element}
    source: stemin-sk, p. 6
    items: [element.nominal_torque, size.max_torque, element.stiffness, element.damping]
  - title: {en: Bolts and tightening torques, de: Schrauben und Anziehmomente}
    source: stemin-sk, p. 14
    items:
      - title: {en: Element to hub (10.9), de: Element an Nabe (10.9)}
        when: variant != '22'
        text: {en: &z1 "{bolts.Z1_count} × {bolts.Z1_bolt}, {bolts.Z1_torque}", de: *z1}
      - title: {en: Elements to hub (10.9), de: Elemente an Nabe (10.9)}
        when: variant == '22'
        text: {en: &z3 "{bolts.Z3_count} × {bolts.Z3_bolt}, {bolts.Z3_torque}", de: *z3}
      - title: {en: Outer ring (8.8), de: Außenring (8.8)}
        when: has_driving_hub
        text: {en: &z4 "{bolts.Z4_count} × {bolts.Z4_bolt}, {bolts.Z4_torque}", de: *z4}
      - title: {en: "Flywheel, metric (8.8)", de: "Schwungrad, metrisch (8.8)"}
        text: {en: &z2 "{flange.holes} × {flange.bolt}, {flange.tightening}", de: *z2}
      - title: {en: "Flywheel, inch (8.8)", de: "Schwungrad, Zoll (8.8)"}
        text: {en: &inch '{flange.holes} × {flange.inch_bolt}", {flange.inch_tightening}', de: *inch}
  - title: {en: Alignment limits, de: Ausrichtgrenzen}
    source: stemin-sk, p. 15
    items:
      - radial_limit
      - angular_limit
      - size.axial
      - title: {en: Take care, de: Achtung}
        text:
          en: The radial and angular shares together may reach 100 %. Closer alignment and a ventilated housing lengthen the rubber's life.
          de: Radialer und winkliger Anteil dürfen zusammen 100 % erreichen. Genaueres Ausrichten und ein belüftetes Gehäuse verlängern die Lebensdauer des Gummis.

# The catalog prints no example; these are calculated from its formulas.
examples:
  - title: {en: Six-cylinder diesel on an SAE 14 flywheel, de: Sechszylinder-Diesel mit Schwungrad SAE 14}
    show: true
    duty: &diesel {power: 150 kW, speed: 1500 rpm, driver: diesel, cylinders: 6, load: medium, hours_per_day: 12,
                   starts_per_hour: 4, ambient: 45, sae: 14, shaft_driven: 80}
    best: {size: "1600", shore: 60}
    count: 40
    values: {required_torque: 1606.2, S_theta: 1.125}
  - {duty: *diesel, pick: {size: "1600", sae: 14, shore: 50}, verdict: rejected, checks: {nominal_torque: fail}}
  - title: {en: Generator set with torsional screening, de: Stromaggregat mit Drehschwingungsprüfung}
    show: true
    duty: {power: 120 kW, speed: 1500 rpm, driver: diesel, cylinders: 6, load: medium, hours_per_day: 12, sae: 14, shaft_driven: 80,
           inertia_driver: 1.8, inertia_driven: 2.4, speed_min: 700, excitation_torque: 600 Nm, misalignment_radial: 0.2,
           misalignment_angular: 0.1}
    pick: {size: "1600", variant: "11", sae: 14, shore: 50}
    verdict: feasible
    values: {natural_frequency: 13.092, resonance_speed: 261.8}
  - duty: {power: 300 kW, speed: 3000 rpm, cylinders: 2, sae: 16, shaft_driven: 100, inertia_driver: 1, inertia_driven: 1, speed_min: 300,
           excitation_torque: 3000 Nm, peak_torque_driver: 9000 Nm, peak_torque_driven: 9000 Nm, misalignment_radial: 0.4,
           misalignment_axial: 12, ambient: 95, max_length: 100, din_6281: yes}
    pick: {size: "630", variant: 15-B, sae: 10, shore: 50}
    checks: {flange: fail, design: fail, nominal_torque_hot: fail, peak_driver: fail, peak_driven: fail, bore_driven: fail,
             misalignment_sum: fail, misalignment_axial: fail, ambient: fail, space: fail, reconstructed_row: warn,
             resonance: consult, vibratory_torque: fail, power_loss: fail, resonance_passage: fail}
  - duty: {power: 10 kW, speed: 4300 rpm, shaft_driver: 19, connection: flange}
    pick: {size: "400", variant: 21-A}
    checks: {speed: fail, bore_driver: fail, connection: fail}
  - {duty: {power: 50 kW, speed: 1500 rpm, stroke: 2, protected_torque: 900 Nm}, checks: {engine_data: warn, protects_machine: warn}}
  - {duty: {power: 150 kW, speed: 1500 rpm, method: 2}, error: method}
