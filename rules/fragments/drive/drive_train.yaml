format: 1
fragment: drive_train
summary: The way from what is known of the drive to the torque at the coupling.

needs:
  - input: pressure
    when: given(displacement) and not given(power) and not given(torque)
    message: A pump's torque needs its pressure as well as its displacement.
  - input: displacement
    when: given(pressure) and not given(power) and not given(torque)
    message: A pump's torque needs its displacement as well as its pressure. Or give the power.

# A step with a title is read only where it says something, so that a plain duty keeps its one-line calculation.
values:
  typical_speed:
    title: "Motor speed, assumed from the poles"
    symbol: n_M
    unit: rpm
    formula: motors.speeds(poles, frequency).full_load
  nameplate_speed: if given(motor_speed) then motor_speed else typical_speed
  geared_speed:
    title: Rated speed behind the gearbox
    symbol: n_G
    unit: rpm
    formula: nameplate_speed / ratio
    ours: true
  rated_coupling_speed: if given(ratio) then geared_speed else nameplate_speed
  has_two_speeds: given(speed) and known(motor_speed)
  # Above its rated speed a motor keeps its power, so its torque is largest at the rated speed.
  full_torque_speed:
    title: Speed at which the torque is taken
    symbol: n_T
    unit: rpm
    formula: min(speed, rated_coupling_speed)
    ours: true
  torque_speed: if has_two_speeds then full_torque_speed else if known(motor_speed) then rated_coupling_speed else speed
  is_slowed: has_two_speeds and speed < 85 % * rated_coupling_speed
  # Twelve poles give about 480 rpm. Drive lists ask this too: see headers.yaml.
  seems_geared: if given(ratio) then ratio != 1 else is_slowed or not known(motor_speed) and speed < 450 rpm
  # With no sign of a gearbox, an efficiency is most likely the motor's, which its rated power already allows for.
  has_gearbox: given(ratio) or given(efficiency) and is_slowed
  torque_from_power:
    unit: Nm
    formula: >
      if has_gearbox then 9550 [Nm*rpm/kW] * power * efficiency / torque_speed
      else 9550 [Nm*rpm/kW] * power / torque_speed
  has_pump_data: given(displacement) or given(pressure)
  pump_efficiency:
    title: "Mechanical efficiency of the pump, assumed"
    symbol: η_hm
    formula: 0.85
    ours: true
  pump_torque:
    title: Torque of the hydraulic pump
    symbol: T_hyd
    unit: Nm
    formula: displacement * pressure / (2 * pi * pump_efficiency)
    ours: true
  has_pump_torque: given(displacement) and given(pressure)
  running_torque:
    title: Running torque
    symbol: T_N
    leads: true
    unit: Nm
    formula: >
      if has_pump_torque then max_given(torque_from_power, torque, pump_torque)
      else max_given(torque_from_power, torque)
  # For catalogs that rate by power at the coupling's speed.
  running_power:
    unit: kW
    formula: >
      if known(motor_speed) or given(ratio) or has_pump_torque then running_torque * speed / 9550 [Nm*rpm/kW]
      else max_given(power, torque * speed / 9550 [Nm*rpm/kW])

  # Full-load speeds lie up to 12 % below the synchronous one.
  synchronous_speed: motors.speeds(poles, frequency).synchronous
  stated_motor_speed: if given(ratio) then speed * ratio else speed
  motor_shaft_speed: if known(motor_speed) then motor_speed else speed
  frame_shaft: >
    if motor_shaft_speed > 1800 rpm then standards.motor_frames(motor_frame).two_pole_shaft
    else standards.motor_frames(motor_frame).shaft
  is_motor_face: given(motor_frame) and motor_frame == '42' and given(motor_type)
  likely_poles: if given(poles) then poles else motors.poles(motor_shaft_speed).poles
  usual_frame: motors.iec_frames(likely_poles, power).frame
  usual_frame_shaft: >
    if likely_poles == 2 then standards.motor_frames(usual_frame).two_pole_shaft
    else standards.motor_frames(usual_frame).shaft

rules:
  whose_speed:
    title: Speed and gear ratio
    when: given(ratio) and given(speed)
    otherwise: warn
    ours: true
    sizing: false
    parts:
      - when: not known(motor_speed)
        require: ratio == 1
        message: "{speed} is taken as the coupling's speed, behind the gearbox. If that is the motor's, give it as `motor_speed` instead: the coupling then turns at {speed / ratio}. If not, leave out `ratio`."
      - when: given(motor_speed)
        require: not is_slowed
        message: "The motor's speed and the ratio give {rated_coupling_speed}, but `speed` is {speed}, which governs the torque and the limits of speed. Leave out `speed` if the coupling turns faster."
  inverter_speed:
    title: Speed and inverter frequency
    when: given(max_frequency) and given(speed) and max_frequency > frequency
    require: known(motor_speed) and speed >= 98 % * rated_coupling_speed * max_frequency / frequency
    otherwise: warn
    ours: true
    sizing: false
    message: "At {max_frequency} the drive may run faster than {speed}. Give the nameplate's speed as `motor_speed`, and leave out `speed`."
  whose_torque:
    title: Torque and gear ratio
    when: given(ratio) and given(torque) and not given(power)
    require: not (ratio > 1)
    otherwise: warn
    ours: true
    sizing: false
    message: "{torque} is taken as the torque at the coupling, behind the gearbox. If that is the motor's, the coupling carries {torque * ratio}. Give the coupling's torque and speed, and leave out `ratio` and `motor_speed`."
  speed_range:
    title: Range of speeds
    when: given(power) and not given(torque) and not known(motor_speed) and given(speed_min) and driver == 'electric'
    require: not (speed_min < 85 % * speed)
    otherwise: warn
    ours: true
    sizing: false
    message: "The torque is taken at {speed}. A motor that reaches its power at a lower speed has more: give the nameplate's speed as `motor_speed`."
  poles_and_speed:
    title: Poles and speed
    when: given(poles) and driver == 'electric'
    otherwise: warn
    ours: true
    sizing: false
    parts:
      - when: given(motor_speed)
        require: >
          motor_speed >= 85 % * synchronous_speed and motor_speed <= synchronous_speed or not given(frequency)
          and motor_speed >= 85 % * motors.speeds(poles, 60 Hz).synchronous
          and motor_speed <= motors.speeds(poles, 60 Hz).synchronous
        message: "With {poles} poles at {frequency} a motor runs at about {motors.speeds(poles, frequency).full_load}, not {motor_speed}. `motor_speed` governs; check it, and leave out `poles`."
      - when: given(speed) and not given(motor_speed)
        require: stated_motor_speed >= 85 % * synchronous_speed and stated_motor_speed <= synchronous_speed
        message: "With {poles} poles at {frequency} the coupling would turn at about {rated_coupling_speed}, not {speed}. The lower governs the torque, and `speed` the limits of speed. Check `poles`, `frequency` and `ratio`; for an inverter, give `motor_speed`."
  power_and_torque:
    title: Power and torque
    when: given(power) and given(torque)
    otherwise: warn
    ours: true
    sizing: false
    parts:
      - when: torque >= torque_from_power
        require: torque <= (if driver == 'combustion' then 1.5 else 1.25) * torque_from_power  # An engine's torque rises as it slows.
        message: "The torque governs, since the power gives only {torque_from_power}. If it is a peak, leave out `torque` and give it as `peak_torque_driver`; if it is right, leave out `power`."
      - when: torque < torque_from_power
        require: torque_from_power <= 1.25 * torque
        message: "The power governs, since it gives more than the {torque} stated. If the coupling never carries more than that, leave out `power`; else leave out `torque`."
  frame_and_shaft:
    title: Motor frame and shaft
    when: given(motor_frame) and given(shaft_driver) and not given(ratio) and not is_motor_face and known(frame_shaft)
    require: shaft_driver >= frame_shaft - 0.2 mm and shaft_driver <= frame_shaft + 0.2 mm  # Inches get rounded.
    otherwise: warn
    ours: true
    sizing: false
    message: "Frame {motor_frame} usually has a shaft of {frame_shaft}. The given {shaft_driver} governs: measure it, and leave out `motor_frame`."
  frame_and_drive:
    title: Motor frame and drive
    when: given(motor_frame) and not given(shaft_driver) and not given(ratio) and not is_motor_face
    otherwise: warn
    ours: true
    sizing: false
    parts:
      - require: not seems_geared
        message: "The shaft is taken from the motor's frame, but at {speed} the coupling may sit behind a gearbox. Give the shaft that it sits on as `shaft_driver`."
      - when: known(usual_frame_shaft) and known(frame_shaft) and not is_slowed
        require: not (usual_frame_shaft > 2 * frame_shaft)
        message: "Frame {motor_frame} is far too small for {power}, which usually has frame {usual_frame}. The power governs the torque and the frame the shaft: check both."
  whose_displacement:
    title: Displacement and gear ratio
    when: given(ratio) and has_pump_torque and not given(power)
    require: not (ratio > 1)
    otherwise: warn
    ours: true
    sizing: false
    message: "The coupling is taken to drive a pump, with {pump_torque}. If a hydraulic motor drives the gearbox, the coupling carries up to {pump_torque * ratio}. Give the coupling's torque and speed, and leave out `ratio` and `motor_speed`."
  pump_pressure:
    title: Pump pressure
    when: given(displacement)
    require: given(pressure)
    otherwise: warn
    ours: true
    sizing: false
    message: The pump's torque is not counted. Give its pressure as well as its displacement.
  torque_in_full:
    title: Running torque
    # Only where a library has replaced running_torque, as a copy of the first release's fragment drive does.
    when: >
      has_two_speeds and given(power) and running_torque < torque_from_power
      or has_pump_torque and (not known(running_torque) or running_torque < pump_torque)
    require: false
    otherwise: warn
    ours: true
    message: "This library works out the running torque in its own way, which leaves out the motor's speed or the pump. Give {max_given(torque_from_power, pump_torque)} as `torque`."

notes:
  - when: has_two_speeds and given(motor_speed) and given(power) and speed > 1.05 * rated_coupling_speed
    text: "The drive runs above its rated speed: the torque is taken at {rated_coupling_speed}, and the limits of speed at {speed}."
  - when: is_slowed and given(motor_speed) and given(power) and not given(ratio)
    text: "The coupling turns more slowly than the motor, so the full power is taken at {speed}, as behind a gearbox."
  - when: >
      given(power) and not given(torque) and not given(speed_min) and not known(motor_speed)
      and speed > 3600 rpm and driver == 'electric'
    text: "No induction motor reaches {speed} on the mains. With an inverter, give the nameplate's speed as `motor_speed`, since the torque is larger there."
  - when: given(efficiency) and not has_gearbox
    text: "The efficiency is not counted, since no gearbox is given (`ratio`). A motor's rated power is what its shaft gives."
  - when: given(poles) and driver != 'electric'
    text: Poles say nothing of an engine's speed, and are not counted.
  - when: has_pump_torque and (given(power) or given(torque))
    text: "The pump takes {pump_torque}. The largest of the torques governs, which is {running_torque}."
  - when: given(ratio) and given(motor_frame) and not given(shaft_driver)
    text: Behind a gearbox the frame does not give the shaft. Give the gearbox's output shaft as `shaft_driver`.
  - when: >
      given(power) and not given(shaft_driver) and not given(motor_frame) and not given(ratio) and not given(duty.sae)
      and driver == 'electric' and not given(motor_type) and frequency == 50 Hz and not is_slowed and known(usual_frame_shaft)
      and not (given(job) and job == 'flywheel')
    offer: {input: motor_frame, value: usual_frame}
    text: "An IEC motor of this power with {likely_poles} poles usually has frame {usual_frame} and a shaft of {usual_frame_shaft}. If yours does, give `motor_frame`={usual_frame}."

capacity: {input: power, without: [torque, displacement, pressure]}
