# The data that Stemin needs for Method 3. Lines without an answer are printed blank.
format: 1
fragment: sk_questionnaire

questionnaire:
  - title: {en: Driver, de: Antriebsmaschine}
    source: stemin-sk, p. 13
    items:
      - {title: {en: Make and type, de: Hersteller und Typ}}
      - driver
      - power
      - speed
      - {show: speed_min, when: given(speed_min)}
      - running_torque
      - {title: {en: Starting torque, de: Anlaufmoment}}
      - {show: peak_driver, title: {en: Largest torque, de: Größtes Drehmoment}}
      - inertia_driver
      - {show: starts_per_hour, when: given(starts_per_hour)}
      - {title: {en: Load in both directions, de: Belastung in beiden Drehrichtungen}}
      - shaft_driver
      - {title: {en: Shaft length and keyway, de: Wellenlänge und Nut}}
  - title: {en: Combustion engine, de: Verbrennungsmotor}
    when: is_engine
    items:
      - {title: {en: Fuel, de: Kraftstoff}}
      - {show: stroke, when: given(stroke)}
      - duty.sae
      - cylinders
      - {title: {en: Displacement per cylinder, de: Hubvolumen je Zylinder}}
      - {title: {en: Bore and stroke, de: Bohrung und Hub}}
      - {title: {en: V angle, de: V-Winkel}}
      - {title: {en: Mean indicated and effective pressure, de: Mittlerer indizierter und effektiver Druck}}
      - {title: {en: Peak pressure, de: Spitzendruck}}
  - title: {en: Driven machine, de: Arbeitsmaschine}
    items:
      - driven_machine
      - {title: {en: Make and type, de: Hersteller und Typ}}
      - {title: {en: Rated power, de: Nennleistung}}
      - inertia_driven
      - speed
      - shaft_driven
      - {title: {en: Shaft length and keyway, de: Wellenlänge und Nut}}
      - {title: {en: "Compressor: cylinders and their layout", de: "Verdichter: Zylinderzahl und Anordnung"}}
      - {title: {en: "Compressor: pressure, displacement, bore, stroke", de: "Verdichter: Druck, Hubvolumen, Bohrung, Hub"}}
  - title: {en: Coupling, de: Kupplung}
    items:
      - misalignment_axial
      - misalignment_radial
      - misalignment_angular
      - {show: ambient, when: given(ambient)}
      - {show: load, when: given(load)}
      - max_length
      - max_diameter
      - {show: radial_removal, when: given(radial_removal)}
      - {title: {en: Brake drum or spacer, de: Bremstrommel oder Zwischenhülse}}
      - {title: {en: Free of backlash, de: Spielfrei}}
      - {title: {en: "Rigid, elastic or damping", de: "Drehsteif, elastisch oder dämpfend"}}
      - {title: {en: Type approval, de: Typgenehmigung}}
      - {title: {en: Balancing, de: Auswuchten}}
      - {title: {en: Material, de: Werkstoff}}
