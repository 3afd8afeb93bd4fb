format: 1
fragment: shaft_keys
summary: The key of each shaft. A diameter that is round in inches is an inch shaft, however it was typed.

expects:
  has_driving_hub: {unit: flag, help: whether the part sits on the driving shaft}
  has_driven_hub: {unit: flag, help: whether the part sits on the driven shaft}
  has_keyways: {unit: flag, default: true}
  driver_has_keyway: {unit: flag, default: has_keyways}
  driven_has_keyway: {unit: flag, default: has_keyways}

values:
  # Up to 8 mm a set screw is ordinary.
  driver_is_set: driver_has_keyway and known(shaft_driver) and shaft_driver <= 8 mm
  driver_takes_key: driver_has_keyway and not driver_is_set
  driver_inches: shaft_driver / 1 inch
  driver_is_inch: floor(32 * driver_inches) == ceil(32 * driver_inches) or floor(1000 * driver_inches) == ceil(1000 * driver_inches)
  driver_inch_key: if driver_is_inch and driver_takes_key then shafts.inch_keys(shaft_driver) else unknown
  driver_key: {formula: if driver_is_inch or not driver_takes_key then unknown else standards.keys(shaft_driver), replaces: true}
  driven_is_set: driven_has_keyway and known(shaft_driven) and shaft_driven <= 8 mm
  driven_takes_key: driven_has_keyway and not driven_is_set
  driven_inches: shaft_driven / 1 inch
  driven_is_inch: floor(32 * driven_inches) == ceil(32 * driven_inches) or floor(1000 * driven_inches) == ceil(1000 * driven_inches)
  driven_inch_key: if driven_is_inch and driven_takes_key then shafts.inch_keys(shaft_driven) else unknown
  driven_key: {formula: if driven_is_inch or not driven_takes_key then unknown else standards.keys(shaft_driven), replaces: true}
  driver_key_is_unlisted: driver_takes_key and known(shaft_driver) and not known(driver_key) and not known(driver_inch_key)
  driven_key_is_unlisted: driven_takes_key and known(shaft_driven) and not known(driven_key) and not known(driven_inch_key)
  # ANSI B17.1 sinks half the key into the hub, measured at its flank, and adds 0.005 in.
  driver_keyway_width: {unit: mm, formula: if driver_is_inch then driver_inch_key.width else driver_key.width}
  driver_keyway_depth:
    unit: mm
    formula: >
      if not driver_is_inch then driver_key.hub_depth
      else (driver_inch_key.height - shaft_driver + sqrt(shaft_driver^2 - driver_inch_key.width^2)) / 2 + 0.005 inch
  driven_keyway_width: {unit: mm, formula: if driven_is_inch then driven_inch_key.width else driven_key.width}
  driven_keyway_depth:
    unit: mm
    formula: >
      if not driven_is_inch then driven_key.hub_depth
      else (driven_inch_key.height - shaft_driven + sqrt(shaft_driven^2 - driven_inch_key.width^2)) / 2 + 0.005 inch
  has_keyed_hub: has_driving_hub and driver_has_keyway or has_driven_hub and driven_has_keyway

fitting:
  - title: Keyways for inch shafts
    source: ansi-b17
    items:
      - title: Driving side
        when: has_driving_hub
        text: "Ø {fraction(driver_inches)} in: key {fraction(driver_inch_key.width / 1 inch)} × {fraction(driver_inch_key.height / 1 inch)} in"
      - title: Driven side
        when: has_driven_hub
        text: "Ø {fraction(driven_inches)} in: key {fraction(driven_inch_key.width / 1 inch)} × {fraction(driven_inch_key.height / 1 inch)} in"
