# What the flexible shaft couplings share. The family defines `driver_hub` and `driven_hub`, rows with min_bore and
# max_bore, and the limits `radial_limit`, `angular_limit`, `axial_limit`, `peak_limit`,
# `coldest` and `warmest`.
format: 1
fragment: shaft_coupling
include: [drive, no_slip, two_shafts, fitting]

values:
  has_driving_hub: true
  has_driven_hub: true
  drive_power:
    title: {en: Running power, de: Betriebsleistung}
    symbol: P_N
    unit: kW
    formula: max_given(power, torque * speed / 9550 [Nm*rpm/kW])
  load_class: if load == 'very_heavy' then 'heavy' else load
  duty_factor:
    title: {en: Service factor, de: Betriebsfaktor}
    symbol: f_D
    # No factor is printed for a very heavy load, so the heavy one can reject but not approve.
    formula: >
      if given(service_factor) then service_factor
      else if load == 'very_heavy' then estimate(table_factor) else table_factor

rules:
  speed:
    title: {en: Speed, de: Drehzahl}
    require: speed <= size.max_speed
  bore_driver:
    title: {en: "Bore, driving side", de: "Bohrung, Antriebsseite"}
    parts:
      - require: shaft_driver <= driver_hub.max_bore
      - {require: shaft_driver >= driver_hub.min_bore, sizing: false}
  bore_driven:
    title: {en: "Bore, driven side", de: "Bohrung, Abtriebsseite"}
    parts:
      - require: shaft_driven <= driven_hub.max_bore
      - {require: shaft_driven >= driven_hub.min_bore, sizing: false}
  misalignment_radial:
    title: {en: Radial misalignment, de: Radialversatz}
    require: misalignment_radial <= radial_limit
  misalignment_angular:
    title: {en: Angular misalignment, de: Winkelversatz}
    require: misalignment_angular <= angular_limit
  misalignment_axial:
    title: {en: Axial misalignment, de: Axialversatz}
    require: misalignment_axial <= axial_limit
  ambient:
    title: {en: Ambient temperature, de: Umgebungstemperatur}
    parts:
      - require: ambient <= warmest
      - require: ambient >= coldest
  peak_torque:
    title: {en: Peak torque, de: Spitzenmoment}
    ours: true
    parts:
      - {when: known(peak_driver), require: peak_driver <= peak_limit}
      - {when: known(peak_driven), require: peak_driven <= peak_limit}
