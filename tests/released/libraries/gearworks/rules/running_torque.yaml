# Our couplings sit behind the gearbox; power and speed are the motor's.
format: 1
fragment: running_torque
needs:
  - {input: power, when: true, message: {en: Give the motor's power., de: Bitte die Motorleistung angeben.}}
values:
  output_speed: {title: {en: Output speed, de: Abtriebsdrehzahl}, unit: rpm, formula: speed / ratio}
  running_torque:
    title: {en: Output torque, de: Abtriebsmoment}
    unit: Nm
    formula: 9550 [Nm*rpm/kW] * power * efficiency / output_speed
