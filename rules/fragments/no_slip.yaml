# What all couplings share that do not limit the torque.
format: 1
fragment: no_slip

needs:
  - input: power
    when: not given(torque)
    message: {en: Give the power or the torque., de: Bitte Leistung oder Drehmoment angeben.}

values:
  peak_driver:
    title: {en: "Peak, driving side", de: "Spitzenmoment, Antriebsseite"}
    symbol: T_AS
    unit: Nm
    formula: max_given(peak_torque_driver, 9550 [Nm*rpm/kW] * peak_power_driver / speed)
  peak_driven:
    title: {en: "Peak, driven side", de: "Spitzenmoment, Lastseite"}
    symbol: T_LS
    unit: Nm
    formula: max_given(peak_torque_driven, 9550 [Nm*rpm/kW] * peak_power_driven / speed)

rules:
  protects_machine:
    title: {en: Protection of the machine, de: Schutz der Maschine}
    when: given(protected_torque)
    require: false
    otherwise: warn
    ours: true
    message:
      en: This coupling does not slip, so it cannot keep the torque below {protected_torque} (protected_torque). Add a torque limiter.
      de: Diese Kupplung rutscht nicht und kann das Moment nicht auf {protected_torque} (protected_torque) begrenzen. Einen Drehmomentbegrenzer vorsehen.
