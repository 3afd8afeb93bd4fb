# The way from what is known of the drive to the torque at the coupling.
format: 1
fragment: drive_train

values:
  running_torque:
    title: Running torque
    symbol: T_N
    unit: Nm
    formula: max_given(9550 [Nm*rpm/kW] * power / speed, torque)

capacity: {input: power, without: torque}
