format: 1
family: indur
title: {en: Minitork and Meditork torque limiters, de: Drehmomentbegrenzer Minitork und Meditork}
summary: {en: "Small friction limiters, stepless up to 0.7 and 2.5 Nm", de: "Kleine Reibungsbegrenzer, stufenlos bis 0,7 und 2,5 Nm"}
order: 20
include: [limiter, two_shafts]

choices:
  size: {title: {en: Size, de: Größe}, from: indur.sizes}
  variant:
    title: {en: Bores, de: Bohrungen}
    from: indur.variants
    values:
      standard: {title: {en: as stocked, de: ab Lager}}
      special: {title: {en: bored to order, de: auf Bestellung gebohrt}}

values:
  setting:
    title: {en: Slip torque to set, de: Einzustellendes Rutschmoment}
    symbol: M_set
    formula: target_torque
  huco: indur.other_products('Huco Vari-Tork')

rules:
  torque_capacity:
    title: {en: Torque capacity, de: Übertragbares Moment}
    require: required_torque <= size.max_torque
    source: veko-it, INDUR
    ours: true  # The sheet has no procedure, so VEKO's is applied.
  bore_driver:
    title: {en: "Bore, driving side", de: "Bohrung, Antriebsseite"}
    source: veko-it, INDUR
    parts:
      - {when: variant == 'standard', require: shaft_driver == size.bore}
      - {when: variant == 'special', require: shaft_driver <= size.large_bore}
  bore_driven:
    title: {en: "Bore, driven side", de: "Bohrung, Abtriebsseite"}
    source: veko-it, INDUR
    parts:
      - {when: variant == 'standard', require: shaft_driven == size.bore}
      - {when: variant == 'special', require: shaft_driven <= size.large_bore}
      - when: variant == 'special' and known(shaft_driver)
        require: min(shaft_driver, shaft_driven) <= size.small_bore
        message: {en: Only one side takes the larger bore., de: Nur eine Seite erlaubt die größere Bohrung.}
  special_order:
    title: {en: Availability, de: Lieferbarkeit}
    when: variant == 'special'
    require: false
    otherwise: warn
    source: veko-it, INDUR
    message: {en: "Special bores are made in quantity only, at extra cost.", de: Sonderbohrungen gibt es nur in größerer Stückzahl und gegen Aufpreis.}
  holds_running_torque:
    title: {en: No slip in normal running, de: Kein Rutschen im Normalbetrieb}
    ours: true
    sizing: false
    # No tolerance is published, so this rule and the next can fail but not pass.
    parts:
      - require: setting >= running_torque
      - require: setting * (1 - unknown) >= running_torque
  protects_machine:
    title: {en: Protection of the machine, de: Schutz der Maschine}
    ours: true
    parts:
      - require: setting <= protected_torque
      - {when: given(protected_torque), require: setting * (1 + unknown) <= protected_torque}
  speed: {title: {en: Speed, de: Drehzahl}, require: speed <= unknown, source: "veko-it, INDUR"}
  slip_time: {title: {en: Slip time, de: Rutschzeit}, require: slip_time <= unknown, source: "veko-it, INDUR"}
  misalignment:
    title: {en: Misalignment, de: Wellenversatz}
    require: misalignment_radial <= unknown and misalignment_angular <= unknown and misalignment_axial <= unknown
    source: veko-it, INDUR
  ambient: {title: {en: Ambient temperature, de: Umgebungstemperatur}, require: ambient <= unknown, source: "veko-it, INDUR"}

rank: [size.max_torque]
designation: {en: "{size}, {variant}", de: "{size}, {if variant == 'standard' then 'Standard' else 'Sonderbohrung'}"}
order_text:
  en: INDUR {size} with {variant} bores, set to {setting}
  de: INDUR {size} mit {if variant == 'standard' then 'Standardbohrungen' else 'Sonderbohrungen'}, eingestellt auf {setting}

notes:
  - when: target_torque >= huco.least_torque and target_torque <= huco.most_torque
    source: veko-it, Huco
    text:
      en: Huco Vari-Tork covers {huco.least_torque} to {huco.most_torque} and may suit too. No sizes are published, so ask the supplier.
      de: Huco Vari-Tork deckt {huco.least_torque} bis {huco.most_torque} ab und kommt auch in Frage. Größen sind nicht veröffentlicht; bitte beim Lieferanten anfragen.

fitting:
  - title: {en: Setting and mounting, de: Einstellung und Montage}
    source: veko-it, INDUR
    items:
      - setting
      - {show: size.bore, when: variant == 'standard'}
      - {show: size.fit, when: variant == 'standard'}
      - {show: size.large_bore, when: variant == 'special'}
      - {show: size.small_bore, when: variant == 'special'}
      - size.mass
      - title: {en: Mounting, de: Montage}
        text:
          en: Set the torque with the ring nut. Pin the shafts; keyways are not cut. Fit a guard as the safety rules demand.
          de: Das Moment mit der Stellmutter einstellen. Die Wellen verstiften; Nuten sind nicht vorhanden. Schutzabdeckung nach den Sicherheitsvorschriften anbringen.

examples:
  - title: {en: Small gear motor, de: Kleiner Getriebemotor}
    show: true
    duty: {torque: 0.3 Nm, speed: 100 rpm, load: medium, shaft_driver: 6, shaft_driven: 6}
    best: {size: Minitork, variant: standard}
    values: {required_torque: 0.5625}
    checks: {speed: unchecked}
  - duty: {torque: 0.3 Nm, speed: 100 rpm, shaft_driver: 8, shaft_driven: 10}
    best: {size: Minitork, variant: special}
    checks: {special_order: warn}
  - duty: {torque: 1 Nm, slip_torque: 0.8 Nm, protected_torque: 0.5 Nm, speed: 100 rpm, shaft_driver: 12, shaft_driven: 9, connection: pulley}
    pick: {size: Minitork, variant: special}
    checks: {torque_capacity: fail, bore_driver: fail, bore_driven: fail, holds_running_torque: fail, protects_machine: fail, connection: fail}
