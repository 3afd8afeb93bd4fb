format: 1

id_headers: [tag, tag no, drive, drive id, name, item, no, nr, pos, position, Kennung, Antriebs-Nr, Bezeichnung, repère, sigla]
unit_headers: [units, UoM, Einheit, unité, unità]

# The usual ranges of power, speed and torque reach far up, so that 12,000 is never quietly read as 12.
inputs:
  power:
    title: Power
    help: Rated power of the driver. Give this or the torque.
    group: &drive Drive
    symbol: P
    unit: kW
    usual: [0.001, 20000]
    start: true
    ask_when: not given(torque)
    repair: any
    synonyms: [motor power, rated power, engine power, Motorleistung, Nennleistung, Antriebsleistung, puissance, puissance moteur, potenza, potenza motore]
    refuse:
      - words: [kVA, VA, MVA]
        message: Apparent power needs a power factor; give kW.
      - words: [A, amp, amps, V, volt, volts, cc, ccm, cm³, l]
        message: That does not tell the power. Give the kW or hp on the nameplate.
    ignore: &roughly ["~", "≈", about, approx., approx, around, ca., etwa]
    range_hint: Give the largest continuous power.
  speed:
    title: Speed
    help: The highest speed of the coupling in service.
    group: *drive
    practical: false
    symbol: n
    unit: rpm
    usual: [10, 100000]
    max: 1000000
    required: true
    derive: >
      if given(max_frequency) and max_frequency > frequency
      then (if given(ratio) then motor_speed / ratio else motor_speed) * max_frequency / frequency
      else if given(ratio) then motor_speed / ratio else motor_speed
    hint: Give it, or the driver's rated speed (`motor_speed`), or an electric motor's poles.
    start: true
    repair: any
    synonyms: [rpm, rated speed, shaft speed, coupling speed, Nenndrehzahl, vitesse, vitesse de rotation, régime, velocità, giri]
    ignore: ["~", "≈", about, approx., approx, around, ca., etwa, PTO, Zapfwelle, max., max]
    refuse: &mains
      - words: [Hz, Hertz]
        message: That is probably the mains frequency; give the shaft's speed in rpm.
      - pattern: '\d{3} ?/ ?\d{3}'
        message: "That is two speeds, as for 50 and 60 Hz. Give the one at which the drive will run."
    implies:
      - {pattern: 'PTO|Zapfwelle', sets: {pto: yes}}
    lower_end: speed_min
    range_hint: "Give the highest speed, and the lowest as `speed_min`."
  torque:
    title: Torque
    help: "Running torque at the coupling. With a power as well, the larger governs."
    group: *drive
    symbol: T
    unit: Nm
    usual: [0.001, 1000000]
    ask_when: not given(power)
    repair: any
    synonyms: [running torque, nominal torque, rated torque, Moment, Nennmoment, Nenndrehmoment, couple, coppia]
    refuse:
      - words: [lb, lbs, lbf, pounds]
        message: "Is that lb·in or lb·ft?"
      - words: [kg, kgf, kp, oz, N]
        message: "That is a force. Add the lever, as in kg·cm, oz·in or Nm."
    ignore: *roughly
    range_hint: Give the running torque, and the peak as `peak_torque_driver`.
  motor_speed:
    title: Motor speed
    help: The rated speed on the nameplate of the motor or engine.
    group: *drive
    practical: false
    demand: given(motor_speed) and given(speed) and speed > 1.05 * motor_speed  # An inverter: the torque is larger than at speed.
    symbol: n_M
    unit: rpm
    usual: [10, 100000]
    max: 1000000
    assume: if given(poles) and driver == 'electric' then motors.speeds(poles, frequency).full_load else unknown
    ask_when: not given(speed) or given(ratio) or given(speed_min) and driver == 'electric'
    repair: any
    synonyms: [motor rpm, engine speed, engine rpm, base speed, nameplate speed, Motordrehzahl, vitesse moteur, giri motore]
    ignore: *roughly
    refuse: *mains
    range_hint: "Give the speed at which the rated power is reached, and the coupling's range as `speed`."
  poles:
    title: Poles
    help: "Of an induction motor. They give its speed, as an assumption."
    group: *drive
    symbol: 2p
    type: count
    values: [2, 4, 6, 8, 10, 12]
    ask_when: not known(speed) and driver == 'electric'
    ignore: [-poles, -pole, poles, pole, -polig, polig, -pol., pol., Pol, pôles, poli, polos, P]
    refuse:
      - pattern: '^\d{1,2} ?[/-] ?\d'
        message: "For a motor with two speeds, select once for each, with its own power."
    synonyms: [number of poles, motor poles, pole, Pole, pôles, poli, polos]
  frequency:
    title: Mains frequency
    help: "With the poles, it gives the motor's speed."
    group: *drive
    symbol: f_mains
    unit: Hz
    values: [50, 60]
    assume: >
      if given(motor_frame) and known(motors.nema_frames(motor_frame))
      then motors.nema_frames(motor_frame).frequency else 50 Hz
    ask_when: given(poles) and not given(motor_speed)
    ignore: [Hertz, cycles]
    refuse:
      - pattern: '^(?![56]0(?:[.,]0{1,3})? ?(?:Hz|Hertz|cycles)?$)\d'
        message: "Give the one that the motor is rated for, 50 or 60 Hz. For an inverter, give the highest speed as `speed`."
    synonyms: [line frequency, supply frequency, Frequenz, fréquence, frequenza, frecuencia]
  max_frequency:
    title: Highest inverter frequency
    help: "With the motor's speed and the mains frequency, it gives the highest speed."
    group: *drive
    symbol: f_max
    unit: Hz
    usual: [20, 400]
    max: 5000
    ask_when: false
    implies:
      - {pattern: '.', sets: {starter: inverter}}
  ratio:
    title: Gear ratio
    help: "Of a gearbox or belt before the coupling, input speed over output speed: above 1 it slows down."
    group: *drive
    symbol: i_G
    usual: [0.05, 500]
    min: 0.001
    max: 100000
    quotient: true
    ask_when: known(motor_speed)
    ignore: [i=, i =, i, ratio, reduction, x]
    synonyms: [gearbox ratio, reduction, reduction ratio, Untersetzung, Getriebeübersetzung, rapport de réduction, rapporto di riduzione]
  efficiency:
    title: Gearbox efficiency
    help: "Of the gearbox or belt, not of the motor."
    group: *drive
    symbol: η
    unit: "%"
    usual: [20, 100]
    min: 20
    max: 100
    default: 100
    ask_when: given(ratio)
    rewrite:  # No gearbox has an efficiency of 1 % or less, so such a figure is a share.
      - {pattern: '^0?[.,](\d)$', to: '\g<1>0'}
      - {pattern: '^0?[.,](\d\d)(\d{0,9})$', to: '\1.\g<2>0000'}
      - {pattern: '^1(?:[.,]0{1,3})?$', to: '100'}
    synonyms: [gear efficiency, Wirkungsgrad, rendement, rendimento]
  displacement:
    title: Pump displacement
    help: "Of a hydraulic pump, for each revolution. With the pressure it gives the torque."
    group: *drive
    symbol: V_g
    unit: cm^3
    usual: [0.1, 1000]
    ask_when: given(pressure)
    ignore: [/rev, /r, /U, /tr, /giro, per rev, per revolution]
    refuse:
      - words: [gpm, lpm, l/min, gal/min, m³/h]
        message: "That is a flow. Divide it by the pump's speed, and give cm³ or in³ for each revolution."
    synonyms: [Schluckvolumen, Fördervolumen]
  pressure:
    title: Pump pressure
    help: "The highest working pressure of a hydraulic pump, such as the relief valve's setting."
    group: *drive
    symbol: Δp
    unit: bar
    usual: [2, 700]
    max: 1500
    ask_when: given(displacement)
    repair: lower
    ignore: *roughly
    range_hint: Give the highest pressure.
    synonyms: [working pressure, relief pressure, Druck, Betriebsdruck, pression, pressione]
  driver:
    title: Driver
    help: "An electric motor, unless cylinders or strokes are given."
    group: *drive
    type: text
    values:
      electric:
        title: electric motor
        synonyms: [electrical, e-motor, AC motor, DC motor, induction motor, servo, servo motor, stepper, stepper motor, gearmotor,
                   AC servo, DC servo, AC servo motor, closed loop stepper, hybrid stepper, servomotor, Schrittmotor,
                   VFD, VSD, inverter, Umrichter, Frequenzumrichter,
                   Drehstrommotor, elektrisch, Elektro, électrique, moteur électrique, elettrico, motore elettrico]
      combustion:
        title: combustion engine
        synonyms: [diesel, petrol, gas, gasoline, engine, diesel engine, petrol engine, gas engine, gasoline engine, marine diesel, tractor, PTO, tractor PTO, Zapfwelle,
                   Dieselmotor, Benzinmotor, Benzin, essence, thermique, benzina]
    assume: if given(cylinders) or given(stroke) or given(pto) and pto then 'combustion' else 'electric'
    implies:
      - {pattern: 'servo', sets: {motor_type: servo, backlash_free: yes}}
      - {pattern: 'stepper|schritt', sets: {motor_type: stepper, backlash_free: yes}}
      - {pattern: 'VFD|VSD|inverter|umrichter', sets: {starter: inverter}}
      - {pattern: 'PTO|Zapfwelle', sets: {pto: yes}}
      - {pattern: 'petrol|gasoline|benzin|essence', sets: {fuel: petrol}}
      - {pattern: '\bgas\b', sets: {fuel: gas}}
    refuse:
      - pattern: 'stroke|takt|^[24] ?T$'
        message: Give that as `stroke`, which is 2 or 4 and means an engine.
      - pattern: 'VFD|VSD|inverter|umrichter'
        message: "Give `starter`=`inverter`, the nameplate's speed as `motor_speed`, and the highest speed as `speed`."
      - pattern: 'turbine'
        message: A turbine is not covered. Its runaway speed and its generator's short circuit set the size, so ask the maker.
      - pattern: 'hydraul|air motor|pneumat'
        message: The catalogs have factors for electric motors and engines only. Give `electric` if it runs as evenly as a motor.
    synonyms: [prime mover, Antriebsart, machine motrice, macchina motrice]
  motor_type:
    title: Servo or stepper motor
    help: Leave it empty for an induction motor.
    group: *drive
    type: text
    values:
      servo: {title: servo motor, synonyms: [servomotor]}
      stepper: {title: stepper motor, synonyms: [Schrittmotor]}
    ask_when: false
    implies:
      - {pattern: 'servo|stepper|schritt', sets: {backlash_free: yes}}
  starter:
    title: Starter
    help: How the motor is started. It sets the torque of the start.
    group: *drive
    type: text
    values:
      mains:
        title: direct on the mains
        synonyms: [DOL, D.O.L, direct, direct on line, direct online, across the line, FVNR, full voltage, direkt, Direktstart, Direktanlauf, Netz]
      star_delta: {title: star-delta, synonyms: [star/delta, wye-delta, Y-delta, Y/D, YD, S/D, SD, Y/Δ, Y-Δ, Stern-Dreieck, Stern/Dreieck, étoile-triangle, stella-triangolo]}
      soft: {title: soft starter, synonyms: [soft start, softstarter, RVSS, Sanftanlauf, Sanftanlasser, Sanftstarter, démarreur progressif]}
      inverter:
        title: inverter
        synonyms: [VFD, VSD, VVVF, ASD, variable speed, variable speed drive, variable frequency drive, frequency converter, FU, Umrichter, Frequenzumrichter, variateur]
    assume: if driver != 'electric' then unknown else if given(motor_type) then 'inverter' else 'mains'
    ask_when: driver == 'electric'
    synonyms: [starting method, start method, starter type, Anlaufart, Startart, démarrage, avviamento]
  pto:
    title: Tractor power take-off
    help: The driver is an engine, and its shaft is splined.
    group: *drive
    type: flag
    ask_when: false
  cylinders:
    title: Cylinders
    help: Required for an engine.
    group: *drive
    symbol: z_cyl
    type: count
    usual: [1, 16]
    min: 1
    max: 32
    assume: if given(pto) and pto then 3 else unknown  # The fewest that tractors commonly have.
    ask_when: driver == 'combustion'
    rewrite:
      - {pattern: '^(?:V|I|L|R|inline|straight)[ -]?(\d{1,2})$', to: '\1'}
      - {pattern: '^single\b', to: '1'}
      - {pattern: '^(?:V[ -]?)?twin\b', to: '2'}
    ignore: [-cylinder, -cyl, -Zylinder, cylinders, cylinder, cyl., cyl, Zylinder, Zyl., Zyl]
    synonyms: [number of cylinders, Zylinder, cylindres, cilindri]
  stroke:
    title: Strokes per cycle
    help: Two-stroke or four-stroke.
    group: *drive
    type: count
    values: [2, 4]
    default: 4
    ask_when: driver == 'combustion'
    rewrite:
      - {pattern: '^(?:two|zwei)', to: '2'}
      - {pattern: '^(?:four|vier)', to: '4'}
    ignore: [-stroke, stroke, -cycle, cycle, -Takter, Takter, -Takt, Takt, T, temps, tempi]
    synonyms: [strokes, Takt]
  fuel:
    title: Fuel
    help: The vibration is screened with a diesel's excitation.
    group: *drive
    type: text
    values:
      diesel: {title: diesel, synonyms: [HVO, biodiesel]}
      petrol: {title: petrol, synonyms: [gasoline, Benzin, essence, benzina]}
      gas: {title: gas, synonyms: [natural gas, biogas, LPG, propane, Erdgas]}
    default: diesel
    ask_when: driver == 'combustion'
    implies:
      - {pattern: '.', sets: {driver: combustion}}
    synonyms: [Kraftstoff]
  motor_frame:
    title: Motor frame
    help: "IEC (132M) or NEMA (215T). Gives the driving shaft, as an assumption."
    group: *drive
    type: text
    values_from: standards.motor_frames
    ask_when: driver == 'electric' and not given(shaft_driver) and not given(ratio)
    ignore: [IEC, NEMA, frame, BG]
    hint: "Write it as 132M or 215T, or leave it out and give `shaft_driver`."
    implies:
      - {pattern: '(?:\b|(?<=\d[SML])|(?<=IM))V ?\d{1,2}\b', sets: {orientation: vertical}}
      - {pattern: 'NEMA ?(?:8|11|14|17|23|24|34)\b', sets: {backlash_free: yes}}  # The faces of steppers and servos.
      - {pattern: '\bXP\b', sets: {atex: "yes"}}
    rewrite:
      # Only IEC has the mountings B3 to V18, and only NEMA the C face.
      - {pattern: '(?:IEC ?)?\b56 ?(?:[ABM]\d{0,2}\b|[, ]{1,2}(?:IM ?)?[BV]\d{1,2}\b)', to: IEC 56}
      - {pattern: '(?:NEMA ?)?\b56[ -]?C(?:[ -]?face)?\b', to: NEMA 56}
      # Enclosure and mounting leave the shaft as it is.
      - pattern: '\b(?:TEFC|TENV|TEAO|TEBC|ODP|XP|IP ?\d\d|IE ?\d|(?:IM ?)?[BV] ?\d{1,2}[AB]?|[CD][ -](?:face|flange)|foot|flange|frame|size|BG|Baugröße)\b'
        to: " "
      - {pattern: '\b(\d{3})T?[/-]\d{1,3}(?=T)', to: '\1'}
      - {pattern: '[,;/()]', to: " "}
      - {pattern: '^(?:NEMA ?)?(\d{3} ?TS?|42|48H?|56H)[ -]?[CD]$', to: '\1'}
      # The letters of an IEC frame tell the length of its housing; the shaft goes by the number alone. 180C is NEMA's.
      - pattern: '^(?:IEC ?)?(63|71|80|90|100|112|132|160|180|200|225|250|280|315|355)(?!\d|(?<=\d{3})[ -]?[CD])[ -]?([SML]?) ?[SML]?[A-DX]?\d?(?:[ -]?\d{1,2}P?)?$'
        to: '\1\2'
      - {pattern: '^(63|71|80)[SML]$', to: '\1'}
      - {pattern: '^(90|132|280|315)$', to: '\1S'}
      - {pattern: '^(?:(100|200)[SM]?|(90)M)$', to: '\1\2L'}
      - {pattern: '^(?:(112|250)[SL]?|(160|180|355)S?|(132|225|280)L|(225))$', to: '\1\2\3\4M'}
    refuse:
      - pattern: '\d ?(?:J[MP]?V?|[HLV]PH?|T?S?C?[YZ]{1,2}|H[YZ]|HCZ|US?C?)\b'
        message: "Such a frame has a shaft of its own, unlike the T frame of its number. Give the shaft's diameter as `shaft_driver`."
        unless_given: shaft_driver
      - pattern: '^NEMA ?(?:8|11|14|17|23|24|34)$'
        message: "That is the face of a stepper motor, which does not fix the shaft. Give the shaft's diameter as `shaft_driver`."
        unless_given: shaft_driver
      - words: ["56"]
        message: Write IEC 56 (9 mm) or NEMA 56 (5/8 in).
    synonyms: [frame, frame size, IEC frame, NEMA frame, carcasse, grandezza motore]
