format: 1
fragment: drawn_surroundings
summary: Adds the user's shafts and the available space to a drawing that starts at 0.

expects:
  length: {unit: mm, help: "the overall length, or unknown"}
  has_driving_hub: {unit: flag, default: true, help: whether the part sits on the driving shaft}
  has_driven_hub: {unit: flag, default: true, help: whether the part sits on the driven shaft}
  driver_keyway_width: {unit: mm, default: unknown, help: "the driving hub's keyway, for the CAD file"}
  driver_keyway_depth: {unit: mm, default: unknown, help: how far that keyway reaches beyond the bore}
  driven_keyway_width: {unit: mm, default: unknown, help: "the driven hub's keyway, for the CAD file"}
  driven_keyway_depth: {unit: mm, default: unknown, help: how far that keyway reaches beyond the bore}

drawing:
  values:
    # For the family to set.
    drawn_length: length
    left_hub: 0.45 * drawn_length
    right_hub: left_hub
    space_from: (drawn_length - max_length) / 2

    right_start: drawn_length - right_hub
    between_hubs: (left_hub + right_start) / 2
    is_gap_given: given(shaft_gap) and has_driving_hub and has_driven_hub and known(length)
    left_shaft_end: if is_gap_given then between_hubs - shaft_gap / 2 else left_hub
    right_shaft_end: if is_gap_given then between_hubs + shaft_gap / 2 else right_start
  shapes:
    - {shape: shaft, when: has_driving_hub, side: left, to: left_shaft_end, diameter: shaft_driver,
       keyway_width: driver_keyway_width, keyway_depth: driver_keyway_depth}
    - {shape: shaft, when: has_driven_hub, side: right, to: right_shaft_end, diameter: shaft_driven,
       keyway_width: driven_keyway_width, keyway_depth: driven_keyway_depth}
    - shape: envelope
      title: available
      from: if known(length) then space_from else unknown  # Or a sketched length would seem to fit.
      to: space_from + max_length
      diameter: max_diameter
  dimensions:
    - {when: has_driving_hub, diameter: shaft_driver, at: "min(0 mm, left_shaft_end)", side: left, user: true}
    - {when: has_driven_hub, diameter: shaft_driven, at: "max(drawn_length, right_shaft_end)", side: right, user: true}
    - {when: is_gap_given, length: shaft_gap, from: left_shaft_end, user: true}
    - {length: length, from: 0, side: below}
