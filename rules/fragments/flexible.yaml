# The engineer's checks for a coupling that passes every peak on.
format: 1
fragment: flexible
include: [no_slip, engineering]

values:
  shaft_torque:
    title: Largest torque in the shafts
    symbol: T_max
    unit: Nm
    formula: max_given(running_torque, peak_driver, peak_driven)
    ours: true
