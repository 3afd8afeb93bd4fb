# The engineer's checks for a limiter that slips. Its setting holds within −5 and +15 %.
format: 1
fragment: friction_limiter
include: [limiter, engineering]

expects:
  setting: {unit: Nm, help: the slip torque as set}
  can_hold_and_protect: {unit: flag, help: whether any setting both holds the running torque and protects the machine}
  heat: {unit: kJ, default: unknown, help: the heat that it can take}

asks:
  - {input: connection, when: not known(connection)}

values:
  slips: true
  has_peak: given(peak_torque_driver) or given(peak_torque_driven) or given(peak_power_driver) or given(peak_power_driven)
  wanted_torque: if given(slip_torque) then slip_torque else slip_factor * running_torque
  target_torque:
    title: Target slip torque
    symbol: M_ws
    unit: Nm
    replaces: true
    formula: if given(protected_torque) and wanted_torque > protected_torque / 1.15 then protecting_torque else wanted_torque
    source: stemin-veko, step 2
  protecting_torque:
    title: Highest setting that protects the machine
    symbol: M_prot
    formula: protected_torque / 1.15
    ours: true
  # A power is what the driver can give, not what the machine takes. A torque that is stated is taken at its word.
  is_overpowered: >
    given(protected_torque) and given(power) and not given(torque) and not has_pump_data and not can_hold_and_protect
  shaft_torque: {title: Largest torque in the shafts, symbol: T_max, unit: Nm, formula: 1.15 * setting, ours: true}
  least_slip: 0.95 * setting
  passed_power: {unit: kW, formula: "least_slip * speed / 9550 [Nm*rpm/kW]"}
  run_up_time:
    title: Run-up time
    symbol: t_A
    unit: s
    formula: inertia_driven * 2 * pi * speed / (least_slip - running_torque)
    ours: true
  start_heat:
    title: Heat of one start
    symbol: Q_A
    unit: kJ
    formula: least_slip * 2 * pi * speed * run_up_time / 2
    ours: true

rules:
  driver_too_large:
    title: Driver larger than the machine
    when: is_overpowered and not least_slip >= running_torque
    require: false
    otherwise: warn
    ours: true
    message: No setting both holds the driver's full power and protects the machine. This one protects it, and passes about {passed_power} before it slips.
  slip_torque_lowered:
    title: Slip torque lowered
    when: given(slip_torque) and given(protected_torque)
    require: slip_torque <= protecting_torque
    otherwise: warn
    sizing: false
    ours: true
    message: With its tolerance, the slip torque asked for would not protect the machine, so it is set lower.
  peak_torque:
    title: Peaks are taken by slipping
    when: has_peak
    require: true
    ours: true
  start_up:
    title: Start-up
    when: given(inertia_driven)
    otherwise: warn
    sizing: false
    ours: true
    parts:
      - when: least_slip > running_torque
        require: start_heat <= heat
        message: It slips for {run_up_time} while the load runs up, and overheats. Use a soft starter or a larger size.
      - when: not least_slip > running_torque
        require: false
        message: No torque is left to bring the load up to speed.

notes:
  - when: has_peak
    ours: true
    text: It slips at each peak above {least_slip}. If the peak that you gave must be carried, give a slip_torque above it.
  - when: given(inertia_driven) and least_slip > running_torque
    ours: true
    text: Started directly, it slips for up to {run_up_time} while the load runs up.
