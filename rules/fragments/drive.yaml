# What every family needs to know of the drive. The family defines `machine`, its catalog's row for the driven machine,
# and its service factor by load class and by machine: `load_factor` and `machine_factor`.
format: 1
fragment: drive

needs:
  - input: load
    when: given(driven_machine) and not known(machine) and not given(service_factor)
    message:
      en: "This catalog does not name the machine ({driven_machine}). Give the load class: light, medium or heavy."
      de: "Dieser Katalog nennt die Maschine ({driven_machine}) nicht. Bitte die Belastung angeben: leicht, mittel oder schwer."
  - input: shaft_driver
    when: given(motor_frame) and known(speed) and not known(shaft_driver)
    message:
      en: No shaft is listed for frame {motor_frame} at this speed. Give the shaft's diameter.
      de: Für Baugröße {motor_frame} ist bei dieser Drehzahl keine Welle verzeichnet. Bitte den Durchmesser angeben.

refuse:
  - input: connection
    when: given(duty.sae) and connection != 'flywheel'
    message:
      en: An SAE size means a flywheel, not "{connection}". Leave out sae or connection.
      de: Eine SAE-Größe bedeutet ein Schwungrad, nicht „{connection}“. Bitte sae oder connection weglassen.

values:
  running_torque:
    title: {en: Running torque, de: Betriebsmoment}
    symbol: T_N
    unit: Nm
    formula: max_given(9550 [Nm*rpm/kW] * power / speed, torque)
  table_factor: >
    if not known(machine) then load_factor
    else if given(load) then max(load_factor, machine_factor) else machine_factor

capacity: {input: power, without: torque}

notes:
  - when: given(motor_frame) and not given(shaft_driver)
    text:
      en: The shaft, {shaft_driver}, is taken from the frame. Makers differ, notably in frames 250 and 280, so confirm it.
      de: Die Welle, {shaft_driver}, folgt aus der Baugröße. Hersteller weichen ab, vor allem bei 250 und 280; daher bitte bestätigen.

charts:
  - type: utilisation
    title: {en: Utilisation of each limit, de: Ausnutzung der Grenzwerte}
