# For a coupling whose maker prints each limit of misalignment, and nothing on their coming together.
format: 1
fragment: combined_misalignment

expects:
  radial_limit: mm
  angular_limit: deg
  axial_limit: mm

values:
  is_offset: given(misalignment_radial) and misalignment_radial > 0
  is_tilted: given(misalignment_angular) and misalignment_angular > 0
  is_shifted: given(misalignment_axial) and misalignment_axial > 0
  misalignment_shares:
    title: Shares of the misalignment limits
    symbol: Σ
    unit: "%"
    formula: >
      (if is_offset then misalignment_radial / radial_limit else 0) + (if is_tilted then misalignment_angular / angular_limit else 0)
      + (if is_shifted then misalignment_axial / axial_limit else 0)
    ours: true

rules:
  misalignment_sum:
    title: Misalignments together
    when: is_offset and (is_tilted or is_shifted) or is_tilted and is_shifted
    require: misalignment_shares <= 100 %
    otherwise: warn
    ours: true
    message: Each limit is printed for that misalignment alone. Align more closely, or ask whether they may occur together.
