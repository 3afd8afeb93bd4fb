format: 1

inputs:
  load:
    title: Load class
    help: How uneven the driven machine's load is.
    group: &service Service
    type: text
    values:
      light: {title: light, synonyms: [uniform, steady, gleichmäßig, léger, légère, leggero]}
      medium: {title: medium, synonyms: [normal, moderate, moyen, moyenne, normale, medio]}
      heavy: {title: heavy, synonyms: [lourd, lourde, pesante, gravoso]}
      very_heavy: {title: very heavy, synonyms: [extra heavy, très lourd, très lourde, molto pesante]}
    default: medium
    assume: if given(driven_machine) and machine_class == 'heavy' then 'heavy' else unknown
    demand: given(load) and load in ['heavy', 'very_heavy']
    resembles: [load, Belastung, duty]
    synonyms: [load type, Last, Belastungsart, Belastungsklasse, charge, carico]
  driven_machine:
    title: Driven machine
    help: Sets the service factor. Where a catalog does not name the machine, its class is assumed.
    group: *service
    type: text
    values:
      agitator: {title: agitator for pure liquids, synonyms: [Rührwerk, agitateur, agitatore, agitador]}
      ball_screw: {title: ball screw, synonyms: [ballscrew, roller screw, Kugelgewindetrieb, Kugelumlaufspindel, vis à billes, vite a ricircolo di sfere, husillo de bolas]}
      blower: {title: centrifugal blower, synonyms: [Gebläse, soufflerie]}
      brewing: brewing machinery
      bucket_elevator: {title: bucket elevator, synonyms: [grain elevator, grain leg, Becherwerk, élévateur à godets, elevatore a tazze]}
      centrifugal_pump:
        title: centrifugal pump
        synonyms: [ANSI pump, process pump, end suction pump, split case pump, multistage pump, boiler feed pump, fire pump,
                   booster pump, circulating pump, cooling water pump, turbine pump, pompe centrifuge, pompa centrifuga,
                   bomba centrífuga]
      centrifuge: {title: centrifuge, synonyms: [decanter, Zentrifuge, centrifugeuse, centrifuga]}
      clay: {title: clay-working machine, synonyms: [pug mill]}
      compressor: {title: "compressor, kind unknown", synonyms: [air compressor, Kompressor, Verdichter, compresseur, compressore, compresor]}
      concrete_mixer: {title: concrete mixer, synonyms: [cement mixer]}
      conveyor:
        title: "conveyor, evenly fed"
        synonyms: [belt conveyor, conveyor belt, screw conveyor, chain conveyor, Förderschnecke, Förderer, Förderband, transporteur, convoyeur, trasportatore,
                   nastro trasportatore, cinta transportadora, banda transportadora, transportador, convoyeur à bande]
      cooling_tower: {title: cooling tower, synonyms: [cooling tower fan]}
      crane_travel: {title: crane travel drive, synonyms: [crane travel, long travel, cross travel, bridge travel, trolley travel, Kranfahrwerk, Katzfahrwerk]}
      crusher: {title: crusher, synonyms: [rock crusher, stone crusher, jaw crusher, Steinbrecher, Backenbrecher, broyeur, concasseur, frantoio, trituradora, chancadora]}
      dredger: {title: dredger, synonyms: [dredge, excavator]}
      dynamometer: {title: dynamometer, synonyms: [dyno, Leistungsbremse, dynamomètre]}
      encoder: {title: encoder, synonyms: [rotary encoder, shaft encoder, resolver, Drehgeber, codeur]}
      extruder: {title: extruder, synonyms: [extrudeuse, estrusore, extrusora]}
      fan: {title: fan, synonyms: [centrifugal fan, axial fan, exhaust fan, Radialventilator, Axialventilator, Lüfter, ventilateur, ventilatore, ventilador,
                                   ventilateur centrifuge, ventilatore centrifugo, ventilador centrífugo]}
      gear_pump: gear pump
      generator: {title: "generator, not for welding", synonyms: [alternator, genset, Lichtmaschine, alternateur, alternatore]}
      hammer_mill: hammer mill
      heavy_conveyor: {title: "conveyor, heavy or unevenly fed", synonyms: [drag chain conveyor, roller conveyor, apron feeder]}
      heavy_hoist: "hoist, heavy duty"
      hoist: {title: "hoist, medium duty", synonyms: [screw jack, crane hoist, Hebezeug, palan, paranco, polipasto]}
      hydraulic_pump:
        title: hydraulic pump
        synonyms: [log splitter pump, log splitter, Holzspalter, pompe hydraulique, pompa idraulica, bomba hidráulica]
      large_fan: {title: large fan, synonyms: [mine fan, ID fan, induced draft fan, induced draught fan, Saugzug, gros ventilateur]}
      lead_screw: {title: lead screw, synonyms: [leadscrew, acme screw, trapezoidal screw, Trapezgewindetrieb, Trapezspindel, Gewindespindel]}
      lobe_blower: {title: lobe blower, synonyms: [Roots blower]}
      machine_tool: {title: machine tool, synonyms: [indexing table, lathe, milling machine, Drehmaschine, Fräsmaschine]}
      metal_mill: {title: metal rolling mill, synonyms: [rolling mill]}
      mill: {title: rotary mill, synonyms: [rotary kiln, kiln, ball mill, Kugelmühle, moulin, mulino, molino, molino de bolas]}
      mixer: {title: mixer, synonyms: [surface aerator, aerator, mélangeur, miscelatore, mezclador, mezcladora]}
      paper: paper machine
      passenger_lift: {title: passenger lift, synonyms: [escalator, man lift, Fahrtreppe, passenger elevator]}
      piston_compressor: {title: "piston compressor, several cylinders", synonyms: [reciprocating compressor, Kolbenverdichter, Kolbenkompressor]}
      piston_pump: {title: piston pump, synonyms: [triplex pump, triplex plunger pump, dosing pump, metering pump, reciprocating pump, plunger pump]}
      press: {title: press, synonyms: [punch press, Presse, pressa, prensa]}
      propeller: {title: propeller, synonyms: [boat propeller, boat, prop, Schiffsschraube, hélice, elica]}
      pump:
        title: "pump, not a piston pump"
        synonyms: [slurry pump, lobe pump, progressive cavity pump, progressing cavity pump, water pump, Pumpe, pompe, pompa,
                   bomba]
      reciprocating_conveyor: "conveyor, shaking or reciprocating"
      rotary_pump: {title: rotary pump, synonyms: [pompe rotative]}
      rubber: rubber machinery
      screen: {title: shaking screen, synonyms: [vibrating screen, shaker, Sieb, crible]}
      screw_compressor: {title: screw compressor, synonyms: [Schraubenkompressor]}
      sewage: {title: sewage plant, synonyms: [clarifier, clarifier scraper]}
      shredder: {title: shredder, synonyms: [wood chipper, chipper, Schredder, Zerkleinerer, déchiqueteur, trituratore]}
      sifter: {title: sifter, synonyms: [tamiseur]}
      single_cylinder_compressor: "piston compressor, one cylinder"
      slow_piston_compressor: "piston compressor, slow"
      textile: textile machine
      turbo_compressor: {title: turbo compressor, synonyms: [centrifugal compressor]}
      vacuum_pump: {title: vacuum pump, synonyms: [liquid ring pump, liquid ring vacuum pump]}
      washing_machine: {title: industrial washing machine, synonyms: [laundry, Waschmaschine]}
      welder: welding machine
      winch: {title: winch, synonyms: [Winde, Seilwinde, treuil, argano, cabrestante]}
      woodworking: woodworking machine
    rewrite:
      - {pattern: '^(?:vertical|horizontal) ', to: ""}
    implies:
      - {pattern: '^vertical ', sets: {orientation: vertical}}
      - {pattern: 'encoder|resolver|drehgeber|codeur', sets: {torque: 0.05}}  # Enough for its bearings and seals.
    resembles: [machine, application]
    hint: "If no machine fits, leave it out and give the load class (`load`)."
    synonyms: [Abtriebsmaschine, machine entraînée, macchina condotta]
  machine_class:
    title: Class of the machine
    help: For a catalog that does not name the driven machine.
    group: *service
    type: text
    values: {light: light, medium: medium, heavy: heavy}
    assume: machines.classes(driven_machine).load
    ask_when: false
  load_brake:
    title: Brake on the load's side
    help: A brake holds the load of a hoist even if the coupling lets go.
    group: *service
    type: flag
    default: no
    ask_when: given(driven_machine) and machines.classes(driven_machine).lifts
  service_factor:
    title: Service factor
    help: Replaces the catalog's factor for load and hours.
    group: *service
    symbol: f_given
    usual: [1, 5]
    min: 1
    max: 100
    synonyms: [facteur de service, fattore di servizio]
  hours_per_day:
    title: Hours per day
    help: Daily operating time.
    group: *service
    unit: h
    usual: [0.1, 24]
    max: 24
    default: 24
    ignore: [/day, /d, per day, a day, /Tag, pro Tag, /jour, /j, /giorno]
    resembles: [hours, Stunden]
    synonyms: [hours/day, h/day, Stunden/Tag, Betriebsdauer, heures par jour, ore al giorno]
  starts_per_hour:
    title: Starts per hour
    help: How often the drive starts.
    group: *service
    unit: 1/h
    usual: [0, 600]
    min: 0
    default: 10
    ignore: [starts, 1/h, /h, /hr, /hour, per hour, /Std, pro Stunde]
    synonyms: [starts, starts/h, starts/hour, Anläufe, Schaltungen pro Stunde, démarrages par heure, avviamenti orari]
  ambient:
    title: Ambient temperature
    help: "Right at the coupling, radiant heat included."
    group: *service
    demand: ambient < -10 degC or ambient > 40 degC
    symbol: ϑ
    unit: degC
    usual: [-60, 150]
    min: -273
    max: 1000
    default: 20
    repair: any
    step: 1
    synonyms: [temperature, temp, ambient temp, Temperatur, température ambiante, temperatura, temperatura ambiente]
    range_hint: "Select once for the highest temperature, and once for the lowest."
  reversing:
    title: Reversing
    help: "The torque changes its direction in service, as when the drive runs both ways or brakes with its motor."
    group: *service
    demand: reversing
    type: flag
    default: no
    assume: if known(machines.traits(driven_machine)) and machines.traits(driven_machine).reverses == 'always' then true else unknown
    synonyms: [reversal, reverses, bidirectional, Reversierbetrieb, reversierend]
  atex:
    title: Explosive atmosphere
    help: "The zone or marking, such as Zone 1 IIB T3 or Class I Div 2; or no."
    group: *service
    demand: given(atex) and atex != 'no'
    type: text
    rewrite:
      - pattern: '^(?:no|n|none|false|nein|keine?|ohne|non|n/?a|[-–]|safe(?: area| zone)?|no[nt]?[ -]?(?:hazardous|ex|atex|classified)(?: area)?|unclassified|(?:nicht|kein)[ -]?ex(?:-?(?:bereich|zone))?)\.?$'
        to: "no"
      - {pattern: '^(?:zone ?)?(2?[012])(?:\.0)?$', to: 'Zone \1'}
      - {pattern: '^(?:y|x|true|ja|oui|s[iì]|yes)$', to: "yes"}
    synonyms: [ATEX zone, Ex zone, hazardous area, area classification, Ex-Bereich, Explosionsschutz]
  standard:
    title: Required standard
    help: "A standard that the part must conform to, such as API 610."
    group: *service
    demand: given(standard) and standard != 'no'
    type: text
    rewrite:
      - {pattern: '^(?:no|none|false|nein|keine?|ohne|n/?a|[-–])$', to: "no"}
      - {pattern: '\bAPI[ -]?(?=\d)', to: 'API '}
    synonyms: [coupling standard]
  environment:
    title: Environment
    help: What the part is exposed to. If several apply, select once for each.
    group: *service
    demand: environment != 'dry'
    type: text
    values:
      dry: {title: dry, synonyms: [indoor, indoors, normal, clean, trocken, innen]}
      outdoor: {title: outdoors, synonyms: [outside, weather, im Freien, außen, draußen]}
      washdown: {title: washdown, synonyms: [wash-down, wash down, wet, hosed down, nass, Nassbereich]}
      corrosive: {title: corrosive, synonyms: [caustic, acid, chemical, salt, salt water, seawater, marine, offshore, korrosiv, aggressiv]}
      oil: {title: oil, synonyms: [oily, oil mist, grease, Öl, ölig, Ölnebel]}
    default: dry
    synonyms: [Umgebungsbedingungen]
