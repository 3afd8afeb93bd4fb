format: 1

inputs:
  slip_time:
    title: Slip time
    help: The longest stall before the drive is switched off.
    group: &overload Overload protection
    demand: true
    symbol: t_slip
    unit: s
    usual: [0.1, 900]
    repair: lower
    synonyms: [slipping time, stall time, temps de patinage, tempo di slittamento]
  protected_torque:
    title: Protected torque
    help: "What the weakest driven part withstands, as a torque or as a power at the coupling's speed."
    group: *overload
    demand: true
    symbol: T_prot
    unit: Nm
    usual: [0.001, 1000000]
    repair: raise
    convert: {input: power, formula: "9550 [Nm*rpm/kW] * power / speed"}
    refuse: &pounds
      - {words: [lb, lbs, lbf, pounds], message: "Is that lb·in or lb·ft?"}
    synonyms: [Grenzmoment]
  slip_torque:
    title: Slip torque
    help: Sets the target of the setting directly.
    group: *overload
    demand: true
    symbol: M_given
    unit: Nm
    usual: [0.001, 1000000]
    repair: any
    refuse: *pounds
    synonyms: [slipping torque, couple de patinage, coppia di slittamento]
  slip_factor:
    title: Slip factor
    help: Slip torque over running torque.
    group: *overload
    demand: true
    symbol: f_slip
    usual: [1, 3]
    min: 1
    max: 100
    default: 1.25
  setting_tolerance:
    title: Setting tolerance
    help: How far the setting may lie from its target.
    group: *overload
    symbol: tol
    unit: "%"
    usual: [1, 100]
    max: 100
    default: 25
  slip_check:
    title: Slip heat check
    help: With strict the heat of slipping rejects instead of warning.
    group: *overload
    type: text
    values:
      maker: as the maker
      strict: strict
    default: maker
    ask_when: given(slip_time)
