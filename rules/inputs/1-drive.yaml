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
    refuse: &apparent_power
      - words: [kVA, VA, MVA]
        message: Apparent power needs a power factor; give kW.
    range_hint: Give the largest continuous power.
  speed:
    title: Speed
    help: The highest speed of the shaft in service.
    group: *drive
    symbol: n
    unit: rpm
    usual: [10, 100000]
    max: 1000000
    required: true
    start: true
    repair: any
    synonyms: [rpm, motor speed, rated speed, engine speed, shaft speed, Nenndrehzahl, Motordrehzahl, vitesse, vitesse de rotation, régime, velocità, giri]
    refuse: &mains
      - words: [Hz, Hertz]
        message: That is probably the mains frequency; give the shaft's speed in rpm.
    range_hint: "Give the highest speed, and the lowest as speed_min."
  torque:
    title: Torque
    help: "Running torque. With a power as well, the larger governs."
    group: *drive
    symbol: T
    unit: Nm
    usual: [0.001, 1000000]
    ask_when: not given(power)
    repair: any
    synonyms: [running torque, nominal torque, rated torque, Moment, Nennmoment, Nenndrehmoment, couple, coppia]
    refuse: &pounds
      - words: [lb, lbs, lbf, pounds]
        message: "Is that lb·in or lb·ft?"
    range_hint: Give the running torque, and the peak as peak_torque_driver.
  driver:
    title: Driver
    help: "An electric motor, unless cylinders are given."
    group: *drive
    type: text
    values:
      electric:
        title: electric motor
        synonyms: [electrical, e-motor, elektrisch, Elektro, électrique, moteur électrique, elettrico, motore elettrico]
      combustion:
        title: combustion engine
        synonyms: [diesel, petrol, gas, gasoline, engine, diesel engine, Dieselmotor, Benzin, essence, thermique, benzina]
    assume: if given(cylinders) then 'combustion' else 'electric'
    synonyms: [prime mover, Antriebsart, machine motrice, macchina motrice]
  cylinders:
    title: Cylinders
    help: Required for an engine.
    group: *drive
    symbol: z_cyl
    type: count
    usual: [1, 16]
    min: 1
    max: 32
    ask_when: driver == 'combustion'
    ignore: [cylinders, cylinder, cyl., cyl, Zylinder, Zyl., Zyl]
    synonyms: [number of cylinders, Zylinder, cylindres, cilindri]
  stroke:
    title: Strokes per cycle
    help: Two-stroke or four-stroke.
    group: *drive
    type: count
    values: [2, 4]
    default: 4
    ask_when: driver == 'combustion'
    ignore: [-stroke, stroke, -Takt, Takt, temps, tempi]
    synonyms: [strokes, Takt]
  motor_frame:
    title: Motor frame
    help: "IEC (132M) or NEMA (215T). Gives the driving shaft, as an assumption."
    group: *drive
    type: text
    values_from: standards.motor_frames
    ask_when: driver == 'electric' and not given(shaft_driver)
    ignore: [IEC, NEMA, frame, BG]
    refuse:
      - words: ["56"]
        message: Write IEC 56 (9 mm) or NEMA 56 (5/8 in).
    synonyms: [frame, frame size, IEC frame, NEMA frame, carcasse, grandezza motore]
