format: 1

id_headers: [tag, tag no, drive, drive id, name, item, no, nr, pos, position, Kennung, Antriebs-Nr, Bezeichnung, repère, sigla]
unit_headers: [units, UoM, Einheit, unité, unità]

# The usual ranges of power, speed and torque reach far up, so that 12,000 is never quietly read as 12.
inputs:
  power:
    title: {en: Power, de: Leistung}
    help: {en: Rated power of the driver. Give this or the torque., de: Nennleistung des Antriebs. Leistung oder Drehmoment angeben.}
    group: &drive {en: Drive, de: Antrieb}
    symbol: P
    unit: kW
    usual: [0.001, 20000]
    start: true
    ask_when: not given(torque)
    repair: any
    synonyms: [motor power, rated power, engine power, Motorleistung, Nennleistung, Antriebsleistung, puissance, puissance moteur, potenza, potenza motore]
    refuse: &apparent_power
      - words: [kVA, VA, MVA]
        message: {en: Apparent power needs a power factor; give kW., de: Scheinleistung braucht einen Leistungsfaktor; bitte kW angeben.}
    range_hint: {en: Give the largest continuous power., de: Bitte die größte Dauerleistung angeben.}
  speed:
    title: {en: Speed, de: Drehzahl}
    help: {en: The highest speed of the shaft in service., de: Die höchste Betriebsdrehzahl der Welle.}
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
        message:
          en: That is probably the mains frequency; give the shaft's speed in rpm.
          de: Das ist vermutlich die Netzfrequenz; bitte die Drehzahl der Welle in 1/min angeben.
    range_hint: {en: "Give the highest speed, and the lowest as speed_min.", de: "Bitte die höchste Drehzahl angeben, die niedrigste als speed_min."}
  torque:
    title: {en: Torque, de: Drehmoment}
    help: {en: "Running torque. With a power as well, the larger governs.", de: "Betriebsmoment. Ist auch eine Leistung angegeben, gilt der größere Wert."}
    group: *drive
    symbol: T
    unit: Nm
    usual: [0.001, 1000000]
    ask_when: not given(power)
    repair: any
    synonyms: [running torque, nominal torque, rated torque, Moment, Nennmoment, Nenndrehmoment, couple, coppia]
    refuse: &pounds
      - words: [lb, lbs, lbf, pounds]
        message: {en: "Is that lb·in or lb·ft?", de: "Ist lb·in oder lb·ft gemeint?"}
    range_hint:
      en: Give the running torque, and the peak as peak_torque_driver.
      de: Bitte das Betriebsmoment angeben, die Spitze als peak_torque_driver.
  driver:
    title: {en: Driver, de: Antriebsmaschine}
    help: {en: "An electric motor, unless cylinders are given.", de: "Ein Elektromotor, sofern keine Zylinderzahl angegeben ist."}
    group: *drive
    type: text
    values:
      electric:
        title: {en: electric motor, de: Elektromotor}
        synonyms: [electrical, e-motor, elektrisch, Elektro, électrique, moteur électrique, elettrico, motore elettrico]
      combustion:
        title: {en: combustion engine, de: Verbrennungsmotor}
        synonyms: [diesel, petrol, gas, gasoline, engine, diesel engine, Dieselmotor, Benzin, essence, thermique, benzina]
    assume: if given(cylinders) then 'combustion' else 'electric'
    synonyms: [prime mover, Antriebsart, machine motrice, macchina motrice]
  cylinders:
    title: {en: Cylinders, de: Zylinderzahl}
    help: {en: Required for an engine., de: Bei Verbrennungsmotoren erforderlich.}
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
    title: {en: Strokes per cycle, de: Taktzahl}
    help: {en: Two-stroke or four-stroke., de: Zweitakt oder Viertakt.}
    group: *drive
    type: count
    values: [2, 4]
    default: 4
    ask_when: driver == 'combustion'
    ignore: [-stroke, stroke, -Takt, Takt, temps, tempi]
    synonyms: [strokes, Takt]
  motor_frame:
    title: {en: Motor frame, de: Motorbaugröße}
    help: {en: "IEC (132M) or NEMA (215T). Gives the driving shaft, as an assumption.", de: IEC (132M) oder NEMA (215T). Ergibt als Annahme die Antriebswelle.}
    group: *drive
    type: text
    values_from: standards.motor_frames
    ask_when: driver == 'electric' and not given(shaft_driver)
    ignore: [IEC, NEMA, frame, BG]
    refuse:
      - words: ["56"]
        message: {en: Write IEC 56 (9 mm) or NEMA 56 (5/8 in)., de: Bitte IEC 56 (9 mm) oder NEMA 56 (5/8 in) schreiben.}
    synonyms: [frame, frame size, IEC frame, NEMA frame, carcasse, grandezza motore]

  load:
    title: {en: Load class, de: Belastung}
    help: {en: How uneven the driven machine's load is., de: Wie ungleichmäßig die Arbeitsmaschine belastet.}
    group: &service {en: Service, de: Betrieb}
    type: text
    values:
      light: {title: {en: light, de: leicht}, synonyms: [uniform, steady, gleichmäßig, léger, légère, leggero]}
      medium: {title: {en: medium, de: mittel}, synonyms: [normal, moderate, moyen, moyenne, normale, medio]}
      heavy: {title: {en: heavy, de: schwer}, synonyms: [lourd, lourde, pesante, gravoso]}
      very_heavy: {title: {en: very heavy, de: sehr schwer}, synonyms: [extra heavy, très lourd, très lourde, molto pesante]}
    default: medium
    resembles: [load, Belastung, duty]
    synonyms: [load type, Last, Belastungsart, Belastungsklasse, charge, carico]
  driven_machine:
    title: {en: Driven machine, de: Arbeitsmaschine}
    help:
      en: Sets the service factor where the catalog names the machine; elsewhere the load class is asked for.
      de: Bestimmt den Betriebsfaktor, wenn der Katalog die Maschine nennt; sonst wird nach der Belastung gefragt.
    group: *service
    type: text
    values:
      agitator: {title: {en: agitator for pure liquids, de: Rührwerk für reine Flüssigkeiten}, synonyms: [Rührwerk]}
      blower: {title: {en: centrifugal blower, de: Radialgebläse}, synonyms: [Gebläse, soufflerie]}
      brewing: {title: {en: brewing machinery, de: Brauereimaschine}}
      centrifugal_pump: {title: {en: centrifugal pump, de: Kreiselpumpe}, synonyms: [pompe centrifuge, pompa centrifuga]}
      clay: {title: {en: clay-working machine, de: Tonverarbeitungsmaschine}}
      concrete_mixer: {title: {en: concrete mixer, de: Betonmischer}}
      conveyor:
        title: {en: "conveyor, evenly fed", de: "Förderer, gleichmäßig beschickt"}
        synonyms: [belt conveyor, conveyor belt, Förderer, Förderband, transporteur, convoyeur, trasportatore]
      cooling_tower: {title: {en: cooling tower, de: Kühlturm}}
      crusher: {title: {en: crusher, de: Brecher}, synonyms: [broyeur, concasseur, frantoio]}
      dredger: {title: {en: dredger, de: Bagger}, synonyms: [dredge, excavator]}
      fan: {title: {en: fan, de: Ventilator}, synonyms: [Lüfter, ventilateur, ventilatore]}
      gear_pump: {title: {en: gear pump, de: Zahnradpumpe}}
      generator: {title: {en: "generator, not for welding", de: "Generator, nicht zum Schweißen"}}
      hammer_mill: {title: {en: hammer mill, de: Hammermühle}}
      heavy_conveyor: {title: {en: "conveyor, heavy or unevenly fed", de: "Förderer, schwer oder ungleichmäßig beschickt"}}
      heavy_hoist: {title: {en: "hoist, heavy duty", de: "Hebezeug, schwerer Betrieb"}}
      hoist: {title: {en: "hoist, medium duty", de: "Hebezeug, mittlerer Betrieb"}, synonyms: [crane hoist, Hebezeug]}
      large_fan: {title: {en: large fan, de: Großventilator}, synonyms: [gros ventilateur]}
      lobe_blower: {title: {en: lobe blower, de: Drehkolbengebläse}}
      machine_tool: {title: {en: machine tool, de: Werkzeugmaschine}}
      metal_mill: {title: {en: metal rolling mill, de: Walzwerk}}
      mill: {title: {en: rotary mill, de: Mühle}, synonyms: [moulin, mulino]}
      mixer: {title: {en: mixer, de: Mischer}, synonyms: [mélangeur, miscelatore]}
      paper: {title: {en: paper machine, de: Papiermaschine}}
      passenger_lift: {title: {en: passenger lift, de: Personenaufzug}}
      piston_compressor: {title: {en: "piston compressor, several cylinders", de: "Kolbenverdichter, mehrere Zylinder"}, synonyms: [Kolbenverdichter, Kolbenkompressor]}
      piston_pump: {title: {en: piston pump, de: Kolbenpumpe}}
      reciprocating_conveyor: {title: {en: "conveyor, shaking or reciprocating", de: Schwingförderer}}
      rotary_pump: {title: {en: rotary pump, de: Rotationspumpe}, synonyms: [pompe rotative]}
      rubber: {title: {en: rubber machinery, de: Gummimaschine}}
      screen: {title: {en: shaking screen, de: Schwingsieb}, synonyms: [shaker, Sieb, crible]}
      sewage: {title: {en: sewage plant, de: Kläranlage}}
      sifter: {title: {en: sifter, de: Sichter}, synonyms: [tamiseur]}
      single_cylinder_compressor: {title: {en: "piston compressor, one cylinder", de: "Kolbenverdichter, ein Zylinder"}}
      slow_piston_compressor: {title: {en: "piston compressor, slow", de: "Kolbenverdichter, langsam laufend"}}
      textile: {title: {en: textile machine, de: Textilmaschine}}
      turbo_compressor: {title: {en: turbo compressor, de: Turboverdichter}, synonyms: [centrifugal compressor]}
      vacuum_pump: {title: {en: vacuum pump, de: Vakuumpumpe}}
      washing_machine: {title: {en: industrial washing machine, de: Industriewaschmaschine}, synonyms: [laundry, Waschmaschine]}
      welder: {title: {en: welding machine, de: Schweißmaschine}}
      woodworking: {title: {en: woodworking machine, de: Holzbearbeitungsmaschine}}
    resembles: [machine, application]
    synonyms: [Abtriebsmaschine, machine entraînée, macchina condotta]
  service_factor:
    title: {en: Service factor, de: Betriebsfaktor}
    help: {en: Replaces the catalog's factor for load and hours., de: Ersetzt den Katalogfaktor für Belastung und Betriebsdauer.}
    group: *service
    symbol: f_given
    usual: [1, 5]
    min: 1
    max: 100
    synonyms: [facteur de service, fattore di servizio]
  hours_per_day:
    title: {en: Hours per day, de: Stunden pro Tag}
    help: {en: Daily operating time., de: Tägliche Betriebsdauer.}
    group: *service
    unit: h
    usual: [0.1, 24]
    max: 24
    default: 24
    ignore: [/day, /d, per day, a day, /Tag, pro Tag, /jour, /j, /giorno]
    resembles: [hours, Stunden]
    synonyms: [hours/day, h/day, Stunden/Tag, Betriebsdauer, heures par jour, ore al giorno]
  starts_per_hour:
    title: {en: Starts per hour, de: Anläufe pro Stunde}
    help: {en: How often the drive starts., de: Wie oft der Antrieb anläuft.}
    group: *service
    unit: 1/h
    usual: [0, 600]
    min: 0
    default: 10
    ignore: [starts, 1/h, /h, /hr, /hour, per hour, /Std, pro Stunde]
    synonyms: [starts, starts/h, starts/hour, Anläufe, Schaltungen pro Stunde, démarrages par heure, avviamenti orari]
  ambient:
    title: {en: Ambient temperature, de: Umgebungstemperatur}
    help: {en: "Right at the coupling, radiant heat included.", de: "Direkt an der Kupplung, samt Strahlungswärme."}
    group: *service
    symbol: ϑ
    unit: degC
    usual: [-60, 150]
    min: -273
    max: 1000
    default: 20
    repair: any
    step: 1
    synonyms: [temperature, temp, ambient temp, Temperatur, température ambiante, temperatura, temperatura ambiente]
    range_hint: {en: "Select once for the highest temperature, and once for the lowest.", de: "Bitte einmal mit der höchsten und einmal mit der niedrigsten Temperatur auswählen."}

  shaft_driver:
    title: {en: Driving shaft, de: Antriebswelle}
    help: {en: Diameter of the driver's shaft., de: Durchmesser der Welle des Antriebs.}
    group: &mounting {en: Mounting, de: Einbau}
    symbol: d_1
    unit: mm
    usual: [3, 260]
    max: 2000
    # Only two-pole motors run above 1800 rpm on the mains.
    assume: >
      if speed > 1800 rpm then standards.motor_frames(motor_frame).two_pole_shaft
      else standards.motor_frames(motor_frame).shaft
    repair: any
    resembles: &shaft [shaft, bore, Welle, Bohrung, arbre, alésage, albero, foro]
    synonyms: [driver shaft, motor shaft, drive shaft, input shaft, Welle Antrieb, Motorwelle, arbre moteur, arbre menant, albero motore]
  shaft_driven:
    title: {en: Driven shaft, de: Abtriebswelle}
    help: {en: Diameter of the driven machine's shaft., de: Durchmesser der Welle der Arbeitsmaschine.}
    group: *mounting
    symbol: d_2
    unit: mm
    usual: [3, 260]
    max: 2000
    repair: any
    resembles: *shaft
    synonyms: [machine shaft, output shaft, Welle Abtrieb, arbre mené, arbre entraîné, albero condotto]
  connection:
    title: {en: Connection, de: Anschluss}
    help: {en: What the coupling joins. Left empty it follows from the shafts and flywheel given., de: Was die Kupplung verbindet. Folgt sonst aus Wellen und Schwungrad.}
    group: *mounting
    type: text
    values:
      shaft: {title: {en: shaft to shaft, de: Welle an Welle}, synonyms: [Welle, arbre, albero]}
      flywheel: {title: {en: flywheel, de: Schwungrad}, synonyms: [volant, volano]}
      flange: {title: {en: flange, de: Flansch}, synonyms: [bride, flangia]}
      pulley: {title: {en: V-belt pulley, de: Keilriemenscheibe}, synonyms: [Riemenscheibe, poulie, puleggia]}
      own_part: {title: {en: own part, de: eigenes Anbauteil}}
    derive: if given(sae) then 'flywheel' else if known(shaft_driver) and given(shaft_driven) then 'shaft' else unknown
    repair: any
    synonyms: [Verbindung, raccordement, collegamento]
  sae:
    title: {en: SAE flywheel, de: SAE-Schwungrad}
    help: {en: "The flywheel's size after SAE J620, not the housing's.", de: "Die Größe des Schwungrads nach SAE J620, nicht die des Gehäuses."}
    group: *mounting
    symbol: SAE
    values: [10, 11.5, 14, 16, 18, 21]
    repair: any
    ignore: [SAE-, SAE, J620, "#", No., '"', "''", inch, in, Zoll]
    refuse:
      - words: ["00", "0", 1/2, "0.5", "1", "2", "3", "4", "5", "6"]
        message:
          en: That is a flywheel housing (SAE J617). Give the flywheel, which is 10, 11.5, 14, 16, 18 or 21.
          de: Das ist ein Schwungradgehäuse (SAE J617). Bitte das Schwungrad angeben, also 10, 11,5, 14, 16, 18 oder 21.
    synonyms: [flywheel, Schwungrad, volant, volano]
  misalignment_radial:
    title: {en: Radial misalignment, de: Radialversatz}
    help: {en: Parallel offset of the shafts., de: Paralleler Versatz der Wellen.}
    group: *mounting
    symbol: Δr
    unit: mm
    usual: [0, 3]
    min: 0
    repair: lower
    step: 0.01
    resembles: &offset [misalign, Versatz]
    synonyms: [radial offset, parallel offset, désalignement radial, disallineamento radiale]
  misalignment_angular:
    title: {en: Angular misalignment, de: Winkelversatz}
    help: {en: Angle between the shafts., de: Winkel zwischen den Wellen.}
    group: *mounting
    symbol: Δw
    unit: deg
    usual: [0, 5]
    min: 0
    max: 90
    repair: lower
    step: 0.01
    resembles: *offset
    synonyms: [angular offset, désalignement angulaire, disallineamento angolare]
  misalignment_axial:
    title: {en: Axial misalignment, de: Axialversatz}
    help: {en: Axial movement of the shafts., de: Axiale Verschiebung der Wellen.}
    group: *mounting
    symbol: Δa
    unit: mm
    usual: [0, 15]
    min: 0
    repair: lower
    step: 0.01
    synonyms: [axial offset, end float, désalignement axial, disallineamento assiale]
  max_length:
    title: {en: Available length, de: Verfügbare Länge}
    help: {en: Space along the shaft., de: Bauraum in Wellenrichtung.}
    group: *mounting
    symbol: L_free
    unit: mm
    usual: [20, 3000]
    repair: raise
    synonyms: [maximum length, Einbaulänge, longueur maximale, lunghezza massima]
  max_diameter:
    title: {en: Available diameter, de: Verfügbarer Durchmesser}
    help: {en: Space around the shaft., de: Bauraum um die Welle.}
    group: *mounting
    symbol: D_free
    unit: mm
    usual: [20, 3000]
    repair: raise
    synonyms: [maximum diameter, Einbaudurchmesser, diamètre maximal, diametro massimo]
  radial_removal:
    title: {en: Radially removable element, de: Element radial ausbaubar}
    help: {en: The element must come out without moving the machines., de: Das Element muss sich ohne Verschieben der Maschinen ausbauen lassen.}
    group: *mounting
    type: flag
    default: no
    repair: any
  protruding_housing:
    title: {en: Protruding flywheel housing, de: Vorstehendes Schwungradgehäuse}
    help: {en: The housing reaches far past the flywheel., de: Das Gehäuse ragt weit über das Schwungrad hinaus.}
    group: *mounting
    type: flag
    default: no
    repair: any
  din_6281:
    title: {en: Generator to DIN 6281, de: Generator nach DIN 6281}
    help: {en: The generator set has the standard's mounting dimensions., de: Das Aggregat hat die Anschlussmaße der Norm.}
    group: *mounting
    type: flag
    default: no
    repair: any

  slip_time:
    title: {en: Slip time, de: Rutschzeit}
    help: {en: The longest stall before the drive is switched off., de: Die längste Blockade bis zum Abschalten.}
    group: &overload {en: Overload protection, de: Überlastschutz}
    symbol: t_slip
    unit: s
    usual: [0.1, 900]
    repair: lower
    synonyms: [slipping time, stall time, temps de patinage, tempo di slittamento]
  protected_torque:
    title: {en: Protected torque, de: Zu schützendes Moment}
    help: {en: What the weakest driven part withstands., de: Was das schwächste angetriebene Teil aushält.}
    group: *overload
    symbol: T_prot
    unit: Nm
    usual: [0.001, 1000000]
    repair: raise
    refuse: *pounds
    synonyms: [Grenzmoment]
  slip_torque:
    title: {en: Slip torque, de: Rutschmoment}
    help: {en: Sets the target of the setting directly., de: Gibt den Zielwert der Einstellung direkt vor.}
    group: *overload
    symbol: M_given
    unit: Nm
    usual: [0.001, 1000000]
    repair: any
    refuse: *pounds
    synonyms: [slipping torque, couple de patinage, coppia di slittamento]
  slip_factor:
    title: {en: Slip factor, de: Rutschfaktor}
    help: {en: Slip torque over running torque., de: Rutschmoment geteilt durch Betriebsmoment.}
    group: *overload
    symbol: f_slip
    usual: [1, 3]
    min: 1
    max: 100
    default: 1.25
  setting_tolerance:
    title: {en: Setting tolerance, de: Einstelltoleranz}
    help: {en: How far the setting may lie from its target., de: Wie weit die Einstellung vom Zielwert abweichen darf.}
    group: *overload
    symbol: tol
    unit: "%"
    usual: [1, 100]
    max: 100
    default: 25
  slip_check:
    title: {en: Slip heat check, de: Prüfung der Rutschwärme}
    help: {en: With strict the heat of slipping rejects instead of warning., de: Bei streng führt die Rutschwärme zur Ablehnung statt zur Warnung.}
    group: *overload
    type: text
    values:
      maker: {title: {en: as the maker, de: wie der Hersteller}}
      strict: {title: {en: strict, de: streng}}
    default: maker
    ask_when: given(slip_time)

  inertia_driver:
    title: {en: Inertia of the driver, de: Trägheitsmoment des Antriebs}
    help: {en: "With the flywheel, without the coupling.", de: "Mit Schwungrad, ohne Kupplung."}
    group: &dynamics {en: Peaks and vibration, de: Spitzen und Schwingungen}
    symbol: J_driver
    unit: kg*m^2
    usual: [0.0001, 500]
    synonyms: [driver inertia, motor inertia, engine inertia, Trägheit Antrieb, inertie moteur, inerzia motore]
  inertia_driven:
    title: {en: Inertia of the driven machine, de: Trägheitsmoment der Arbeitsmaschine}
    help: {en: Without the coupling., de: Ohne Kupplung.}
    group: *dynamics
    symbol: J_driven
    unit: kg*m^2
    usual: [0.0001, 500]
    repair: any
    synonyms: [driven inertia, load inertia, Trägheit Abtrieb, inertie entraînée, inerzia condotta]
  peak_torque_driver:
    title: {en: Peak torque of the driver, de: Spitzenmoment des Antriebs}
    help: {en: "For example, the starting torque.", de: Zum Beispiel das Anlaufmoment.}
    group: *dynamics
    symbol: T_Ap
    unit: Nm
    usual: [0.1, 1000000]
    repair: lower
    refuse: *pounds
  peak_torque_driven:
    title: {en: Peak torque of the driven machine, de: Spitzenmoment der Arbeitsmaschine}
    help: {en: "For example, on braking or jamming.", de: Zum Beispiel beim Bremsen oder Blockieren.}
    group: *dynamics
    symbol: T_Lp
    unit: Nm
    usual: [0.1, 1000000]
    repair: lower
    refuse: *pounds
  peak_power_driver:
    title: {en: Peak power of the driver, de: Spitzenleistung des Antriebs}
    help: {en: Instead of the peak torque., de: Anstelle des Spitzenmoments.}
    group: *dynamics
    symbol: P_AS
    unit: kW
    usual: [0.01, 100000]
    ask_when: not given(peak_torque_driver)
    repair: lower
    refuse: *apparent_power
  peak_power_driven:
    title: {en: Peak power of the driven machine, de: Spitzenleistung der Arbeitsmaschine}
    help: {en: Instead of the peak torque., de: Anstelle des Spitzenmoments.}
    group: *dynamics
    symbol: P_LS
    unit: kW
    usual: [0.01, 100000]
    ask_when: not given(peak_torque_driven)
    repair: lower
    refuse: *apparent_power
  shock:
    title: {en: Starting shocks, de: Anfahrstöße}
    help: {en: How hard the peaks strike., de: Wie hart die Spitzen auftreten.}
    group: *dynamics
    type: text
    values:
      light: {title: {en: light, de: leicht}, synonyms: [léger, leggero]}
      medium: {title: {en: medium, de: mittel}, synonyms: [normal, moyen, medio]}
      heavy: {title: {en: heavy, de: schwer}, synonyms: [lourd, pesante]}
    default: medium
  method:
    title: {en: Selection method, de: Auslegungsverfahren}
    help:
      en: Automatic applies Method 1, and Method 2 too once a peak and both inertias are given.
      de: Automatisch wendet Verfahren 1 an, mit einer Spitze und beiden Trägheitsmomenten auch Verfahren 2.
    group: *dynamics
    type: text
    values:
      auto: {title: {en: automatic, de: automatisch}}
      1: {title: {en: Method 1, de: Verfahren 1}}
      2: {title: {en: Method 2, de: Verfahren 2}}
    default: auto
  speed_min:
    title: {en: Lowest speed, de: Niedrigste Drehzahl}
    help: {en: "The lowest steady speed, such as idling.", de: "Die niedrigste Dauerdrehzahl, etwa der Leerlauf."}
    group: *dynamics
    symbol: n_min
    unit: rpm
    usual: [10, 100000]
    assume: speed
    repair: raise
    refuse: *mains
    synonyms: [min speed, minimum speed, idle speed, Leerlaufdrehzahl, ralenti]
  excitation_torque:
    title: {en: Excitation torque, de: Erregermoment}
    help: {en: Amplitude of the engine's main order., de: Amplitude der Hauptordnung des Motors.}
    group: *dynamics
    symbol: T_i
    unit: Nm
    usual: [0.1, 1000000]
    repair: lower
    refuse: *pounds
  resonance_margin:
    title: {en: Resonance margin, de: Resonanzabstand}
    help: {en: The lowest speed over the resonance speed must be at least this., de: Niedrigste Drehzahl durch Resonanzdrehzahl muss mindestens so groß sein.}
    group: *dynamics
    symbol: k_R
    usual: [1, 3]
    min: 1
    max: 100
    default: 1.41
