# What every family needs to know of the drive.
format: 1
fragment: drive
include: drive_train

expects:
  machine: {unit: row, help: its catalog's row for the driven machine}
  load_factor: {unit: number, help: the service factor by load class}
  machine_factor: {unit: number, help: the service factor by machine}

needs:
  - input: load
    when: given(driven_machine) and not known(machine) and not given(service_factor)
    message: "This catalog does not name the machine ({driven_machine}). Give the load class: light, medium or heavy."
  - input: shaft_driver
    when: given(motor_frame) and not given(ratio) and known(speed) and not known(shaft_driver)
    message: No shaft is listed for frame {motor_frame} at this speed. Give the shaft's diameter.

refuse:
  - input: connection
    when: given(duty.sae) and connection != 'flywheel'
    message: An SAE size means a flywheel, not "{connection}". Leave out sae or connection.

values:
  table_factor: >
    if not known(machine) then load_factor
    else if given(load) then max(load_factor, machine_factor) else machine_factor

notes:
  - when: given(motor_frame) and not given(shaft_driver) and known(shaft_driver)
    text: The shaft, {shaft_driver}, is taken from the frame. Makers differ, notably in frames 250 and 280, so confirm it.

charts:
  - type: utilisation
    title: Utilisation of each limit
