# How drive lists are worded, in English, German, French, Italian and Spanish. docs/list-vocabulary.md explains the keys.
# Case, accents, hyphens and a plural s do not matter, and compounds such as Motorleistung are taken apart.
format: 1

headers:
  words:
    # What is measured
    power: power, pwr, horsepower, horse power, kilowatt, rating, wattage, kWm, Leistung, Leist, puissance, puiss, potenza, potenze, pot, potencia
    speed: >
      speed, spd, revolutions, revs, rotational speed, rotation speed, Drehzahl, Drehz, Umdrehungen, Touren, vitesse,
      vitesse de rotation, régime, tours, velocità, velocità di rotazione, giri, numero di giri, n giri, velocidad,
      velocidad de giro, velocidad de rotación, vel, revoluciones
    torque: torque, trq, Drehmoment, Moment, couple, coppia, momento torcente, par, par motor, torsión
    inertia: >
      inertia, WK2, WR2, moment of inertia, mass moment of inertia, Trägheit, Trägheitsmoment, Massenträgheit,
      Massenträgheitsmoment, inertie, moment d'inertie, inerzia, momento d'inerzia, momento di inerzia, inercia,
      momento de inercia
    shaft: >
      shaft, shaft end, shaft extension, bore, hub bore, journal, Welle, Wellenende, Wellenzapfen, Zapfen, Bohrung, arbre,
      bout d'arbre, alésage, albero, alberi, foro, eje, flecha, agujero
    diameter: diameter, dia, diam, Ø, Durchmesser, Durchm, Dm, diamètre, diametro, diametri
    temperature: temperature, temp, Temperatur, temperatura
    ambient: ambient, amb, surrounding, environment, room, Umgebung, Umg, Raum, ambiante, ambiant, ambiente, ambiental
    hours: >
      hour, hr, hourly, operating time, running time, run time, Stunde, Std, Betriebsdauer, Betriebszeit, Laufzeit,
      heure, horaire, ore, ora, orari, hora
    day: day, daily, täglich, jour, journalier, giorno, giornaliere, día, diarias
    hours day: h/d, hr/d, hrs/d, h/j, hpd, h/Tag, Std/Tag, Stunden/Tag, Stunden pro Tag, Stunden am Tag, Stunden je Tag
    day plain: pro Tag, je Tag, am Tag
    starts: starts, start-ups, starting frequency, start frequency, switching frequency, Anläufe, Anlaufhäufigkeit,
      Schaltungen, Schalthäufigkeit, démarrages, avviamenti, arranques
    load: load, loading, Last, Belastung, charge, carico, carga
    duty: duty, Beanspruchung, severity
    shock: shock, impact, Stoß, Stöße, choc, urti, urto, choque
    factor: factor, coefficient, Faktor, Beiwert, facteur, fattore
    service factor: >
      SF, FS, safety factor, application factor, Betriebsfaktor, Sicherheitsfaktor, Anwendungsfaktor,
      coefficient de sécurité, facteur de sécurité, fattore di sicurezza, factor de seguridad
    frame: frame, Baugröße, BG, carcasse, hauteur d'axe, grandezza, carcassa, carcasa, armazón
    cylinders: cylinder, cyl, Zylinder, Zyl, cylindre, cilindri, cilindro
    poles: pole, Pol, polig, Polzahl, poli, polo, polarité, polarità
    frequency: frequency, freq, Hz, Hertz, Frequenz, fréquence, frequenza, frecuencia
    frequency plain: supply frequency, mains frequency, line frequency, Netzfrequenz, fréquence réseau, frequenza di rete, frecuencia de red
    ratio: ratio, reduction, Übersetzung, Untersetzung, Übersetzungsverhältnis, rapport, réduction, rapporto, riduzione, relación, reducción
    efficiency: efficiency, eff, η, eta, Wirkungsgrad, rendement, rendimento, efficienza, rendimiento, eficiencia
    displacement: displacement, displ, Verdrängung, Verdrängungsvolumen, Schluckvolumen, Fördervolumen, cylindrée, cilindrata, cilindrada, desplazamiento
    pressure: pressure, press, Druck, pression, pressione, presión
    misalignment: misalignment, offset, Versatz, Verlagerung, désalignement, disallineamento, desalineación, desalineamiento
    radial: radial, parallel, radiale, parallèle, paralelo
    angular: angular, angle, Winkel, angulaire, angolare
    axial: axial, axiale, assiale
    slip: slip, slipping, release, trip, Rutsch, patinage, glissement, slittamento, deslizamiento
    length: length, Länge, longueur, lunghezza, longitud
    speed output: Abtriebsdrehzahl
    shaft output: Abtriebswelle
    gearmotor_factor: fB
    torque starting: LRT
    torque output: Abtriebsmoment, Abtriebsdrehmoment
    inertia fourfold: GD2, PD2
    gap: DBSE, BSE, distance between shaft ends, shaft gap, spacer, Wellenabstand, Wellenendenabstand, Ausbaulänge, entretoise, distanziale, espaciador
    playless: backlash free, zero backlash, no backlash, spielfrei, sans jeu, senza gioco, sin juego
    brake: brake, braking, Bremse, Brems
    thrust: thrust, Schub
    reversing: reversing, reversible, reversal, reversierbar, Reversier, Wendebetrieb, Drehrichtungswechsel
    explosive: >
      Ex, ATEX, IECEx, hazardous, haz, hazard, explosion, explosive, area class, area classification, Ex protection,
      explosion protection, explosion proof, Ex-Schutz, Explosionsschutz, Zündschutzart
    flywheel: flywheel, SAE, Schwungrad, volant, volano, volante

    # Whose it is, and which figure
    driver: >
      motor, mot, mtr, e-motor, engine, driver, driving, drive, drive end, prime mover, rotor, Antrieb, treibend,
      moteur, menant, motrice, motore, motriz, conductor, accionamiento
    driven: >
      driven, pump, fan, blower, compressor, conveyor, generator, Abtrieb, Arbeitsmaschine, getrieben, angetrieben, Pumpe,
      Lüfter, mené, menée, entraîné, entraînée, récepteur, pompe, ventilateur, condotto, condotta, pompa, conducido,
      conducida, accionado, accionada, bomba, ventilador
    machine: machine, mach, Maschine, Masch, macchina, máquina
    equipment: equipment, equip, eqpt, asset, device, consumer, Aggregat, Betriebsmittel, Verbraucher, équipement, apparecchiatura, utenza, equipo
    application: application, Anwendung, applicazione, aplicación
    gear: gear, gearbox, gear box, gear unit, gearing, geared, reducer, speed reducer, transmission, belt, Getriebe, réducteur,
      riduttore, trasmissione, reductor, reductora, transmisión
    limiter: limiter, torque limiter, slip clutch, Rutschkupplung, Rutschnabe, Drehmomentbegrenzer, limiteur de couple,
      limitatore di coppia, limitador de par
    coupling: coupling, Kupplung, accouplement, giunto, acoplamiento
    input: input, Eingang, entrée, ingresso, entrata, entrada
    output: output, out, Ausgang, Abgabe, sortie, utile, uscita, resa, salida, útil
    rated: >
      rated, nominal, nom, nameplate, installed, inst, connected, full load, FL, base, continuous, cont, mechanical, mech, Nenn,
      Bemessung, installiert, installierte, Dauer, Volllast, nominale, assignée, installée, installata, targa, instalada
    running: operating, operation, running, run, working, normal, Betrieb, fonctionnement, marche, esercizio, funzionamento, lavoro, trabajo, funcionamiento, operación
    absorbed: absorbed, abs, consumed, demand, required, req, actual, measured, brake horsepower, Aufnahme, Bedarf, absorbée, assorbita, absorbida, consumida
    design: design, Auslegung, calcul, progetto, diseño
    total: total, gesamt, totale
    power absorbed: kWe, BHP
    synchronous: synchronous, sync, synchron, synchrone, sincrona, síncrona
    max: max, maximum, maximal, highest, top, Höchst, maximale, maxi, massima, massimo, máxima, máximo
    min: min, minimum, minimal, lowest, idle, Mindest, minimale, mini, minima, minimo
    peak: peak, breakdown, pull-out, Spitze, Kipp, pointe, crête, picco, pico, punta
    starting: starting, start, start-up, locked rotor, stall, Anlass, Anlauf, Anzug, Anfahr, démarrage, avviamento, spunto, arranque
    service: service, servizio, servicio
    class: class, classification, category, type, kind, character, Klasse, Art, Typ, classe, nature, tipo, clase
    method: method, mode, arrangement, Verfahren, Methode
    size: size, Größe, taille, misura, tamaño
    site: site, plant, outdoor, Standort, Werk, Anlage, impianto, planta

    # The reader knows three terms itself: `plain` words say nothing, `clerical` ones nothing of the drive, and an
    # `unrelated` one makes the whole header so, as in "Bearing temperature".
    plain: >
      of, the, at, in, per, for, and, on, a, side, end, value, data, details, technical, specification, spec, approx, each, per unit, unitaire, unitaria, unitario, IEC, NEMA,
      electric, electrical, conditions, dimension, der, des, am, an, bei, pro, je, für, Seite, seitig, Wert, Daten,
      technische, ca, de, du, d, l, la, le, par, en, côté, valeur, données, di, del, della, dell, al, lato, valore, dati, el, por,
      lado, valor, datos
    id: id, tag, functional location, Technischer Platz, Techn. Platz, mark, parameter, property, Merkmal, ident, identifier, item, pos, position, ref, reference, KKS, AKZ, BMK, TAG-Nr, Kennung, Kennzeichen, repère, sigla, posizione, posición, partida, etiqueta, referencia
    number: number, no, nr, num, code, Nummer, Zahl, numéro, nombre, nb, numero, codice, código, lfd, sl no, sr no
    unit: unit, UoM, U/M, unit of measure, Einheit, Maßeinheit, Dim, unité, unità, unità di misura, unidad, unidades
    quantity: qty, qty w+s, quantity, count, pcs, pieces, no off, no of, number of, nombre de, numero di, número de, Anzahl, Anz, Menge, Stück, Stückzahl, Stk, quantité, qté, quantità, q.tà, cantidad, cant, uds
    standby: standby, stand-by, spare, Reserve, secours, riserva, reserva
    prose: >
      description, descr, desc, name, designation, function, comment, note, remark, text, Beschreibung, Funktion, Bezeichnung, Benennung,
      Bemerkung, Anmerkung, Kommentar, Hinweis, libellé, remarque, observation, commentaire, descrizione, nome,
      denominazione, osservazioni, descripción, denominación, observaciones, comentario, nota
    clerical: >
      location, area, zone, building, floor, line, section, system, department, status, state, customer, client, project,
      model, make, brand, series, group, year, page, sheet, by, Ort, Einbauort, Bereich, Halle, Gebäude, Kunde, Projekt, Stand,
      emplacement, localisation, atelier, état, marque, modèle, ubicazione, reparto, stato, marca, modello, cliente, ubicación, estado, modelo,
      manufacturer, maker, supplier, vendor, revision, rev, Hersteller, Fabrikat, Lieferant, fabricant, constructeur, fournisseur,
      costruttore, fornitore, fabricante, proveedor
    unrelated: >
      voltage, volt, tension, current, amp, ampere, amperage, FLA, FLC, phase, power factor, PF, cos, cos phi, cosφ, supply, cable,
      fuse, breaker, starter, feeder, panel, MCC, control, sensor, switch, heater, bearing, winding, insulation,
      temperature class, temperature rise, temp class, temp rise, efficiency class, protection, IP, enclosure, mounting, cooling,
      weight, mass, noise, colour, paint, material, oil, lubricant, lubrication, flow, head, impeller, price, cost, date,
      serial, order, drawing, dwg, document, prepared, checked, approved, priority,
      vibration, vib, inspection, maintenance, overhaul, last service, Schwingung, Wartung, criticality, direction, shaft height, duty cycle, duty type, diversity, utilisation, utilization, demand factor,
      no load, constant, fluid, liquid, water, width, height, keyway, Ia/In, Is/In, NDE, Jahr, Breite, Höhe, Gleichzeitigkeitsfaktor, annual, per year, Spannung, Strom, Leistungsfaktor, Kabel,
      Sicherung, Schutzart, Bauform, Isolation, Isolierstoffklasse, Wärmeklasse, Temperaturklasse, Lager, Wicklung, Heizung,
      Gewicht, Masse, Farbe, Werkstoff, Förderhöhe, Preis, Kosten, Kostenstelle, Datum, Baujahr, Serien,
      Bestell, Zeichnung, Drehrichtung, Betriebsart, Achshöhe, Schaltung, erstellt, geprüft, Bearbeiter, courant, intensité,
      facteur de puissance, alimentation, roulement, poids, débit, prix, couplage, tensione,
      corrente, fattore di potenza, alimentazione, cavo, cuscinetto, peso, portata, prezzo, matricola,
      voltaje, corriente, intensidad, factor de potencia, alimentación, rodamiento, caudal, precio, fecha,
      BKR, MCCB, contactor, ED, Einschaltdauer, suction, discharge, nozzle, NPSH, NPSHR, NPSHA, tank, capacity, list price,
      part number, part no, P/N, article, SAP, Artikel, stock, critical, lead time, delivery
    # Second senses, which no column needs. A shaft that is `upstream` lies before a gearbox; `mains` may hold a frequency.
    upstream: motor, mot, mtr, e-motor, engine, prime mover, rotor, moteur, motore, input, Eingang, entrée, ingresso, entrata, entrada
    starter: starter, Anlasser
    mounting: mounting, mount, IM, orientation, Bauform, Einbaulage
    surroundings: environmental, Umwelt, Umweltbedingungen, Aufstellung, indoor/outdoor, innen/außen
    zone: zone, area, Bereich, marking, rating, Kennzeichnung, Kategorie
    unrelated mains: V/Ph/Hz, V/Hz, Volts/Ph/Hz, supply, voltage, volt, mains, grid, Spannung, Netz, Einspeisung, Versorgung, tension, alimentation, réseau, tensione,
      alimentazione, rete, voltaje, alimentación

  symbols:
    power: P, P2, Pn, Pm, Pu, Pmot
    power absorbed: P1, Pabs
    speed: n, nN, nn
    speed driver: n1, nmot
    speed output: n2
    speed max: nmax
    speed min: nmin
    torque: T, M, Tn, Mn, Md, Mt, Cn, TAN
    torque output: T2, M2
    torque max: Tmax, Mmax, Cmax
    temperature: T, ϑ
    temperature ambient: Ta, Tu, Tamb
    diameter: D, d
    shaft driver: d1, shaft 1, Welle 1, bore 1
    shaft driven: d2, shaft 2, Welle 2, bore 2
    driver: DE, AS
    inertia: J
    ratio: i
    hours: h
    frequency: f
    displacement: Vg
    pressure: p, Δp, dp
    number: N, N°

  units:
    power: kW
    speed: rpm
    torque: Nm
    temperature: degC
    inertia: kg*m^2
    frequency: Hz
    pressure: bar
    share: "%"
    displacement: cm3, cm3/U, cm3/rev, cm3/r, cm3/tr, cm3/giro, cc, cc/rev, ccm, ml/rev, in3/rev, cu in
    unrelated: >  # Units that no input has.
      V, kV, VAC, VDC, A, mA, kA, kVA, kvar, kWh, MWh, kWh/a, Ω, ohm, µF, dB, dBA, dB(A), kg, g/cm3, kg/m3, kg/h, kg/s, t/h, tph, t/d,
      l/min, lpm, l/s, l/h, m3/h, m3/hr, m3/s, m3/min, m3/d, Nm3/h, cbm/h, gpm, USgpm, cfm, scfm, m/s, m/min, mm/s, fpm, ft/min, ft/s,
      mm2, AWG, cSt, cP, ppm, weeks, months, years, Wochen, EUR, USD, GBP, CHF, PLN, SEK, CZK, INR, CAD, AUD, €, $, £, ¥

  measures: >-
    power speed torque inertia shaft diameter temperature ambient hours starts load duty shock factor frame cylinders poles
    frequency ratio misalignment slip gap playless flywheel

  # The first line that fits a header counts.
  columns:
    - {input: power, terms: power, also: driver rated output size}
    - {input: power, terms: output, also: driver rated, unsure: torque}
    - {input: power, terms: power shaft driver, also: rated output}
    - {input: power, terms: power, also: absorbed running design driven machine shaft load input driver coupling rated total, reserve: true}
    - {input: peak_power_driver, terms: power peak, also: driver max}
    - {input: peak_power_driven, terms: power peak driven, also: max machine}
    - {input: power, terms: power max, also: driver rated output, unsure: peak_power_driver}

    # What a coupling can take is not what its drive does.
    - {terms: speed max coupling, also: rated, unsure: speed}
    - {terms: torque rated coupling, unsure: torque}
    - {input: max_frequency, terms: frequency max, also: driver output running}
    - {input: speed, terms: speed, also: rated running, instead: motor_speed}
    - {input: motor_speed speed, terms: speed driver, also: rated running shaft}
    - {input: speed, terms: speed, also: max shaft coupling running design driver rated}
    - {input: speed, terms: speed output, also: gear shaft rated max}
    - {input: speed, terms: speed driven, also: machine equipment shaft rated running max, unsure: motor_speed}
    - {input: motor_speed speed, terms: speed input, also: gear shaft rated, unsure: speed}
    - {input: motor_speed speed, terms: speed synchronous, also: driver, reserve: true, quiet: true}
    - {input: speed_min, terms: speed min, also: driver running}

    - {input: torque, terms: torque, also: driver rated running output shaft coupling}
    - {input: torque, terms: torque, also: load driven machine absorbed design gear output rated running, reserve: true}
    - {input: peak_torque_driver, terms: torque peak, also: driver max, needs_unit: true}
    - {input: peak_torque_driver, terms: torque starting, also: driver max, needs_unit: true}
    - {input: peak_torque_driver, terms: torque max driver}
    - {input: peak_torque_driven, terms: torque peak driven, also: max machine}
    - {input: peak_torque_driven, terms: torque peak load, also: max}
    - {input: peak_torque_driver, terms: torque max, also: output, unsure: torque}
    - {input: start_ratio, terms: torque starting share, also: driver rated}
    - {input: start_ratio, terms: torque starting ratio, also: driver rated}
    - {input: brake_torque, terms: torque brake, also: rated max total driver}
    - {input: slip_torque, terms: torque slip}

    - {input: shaft_driver, terms: shaft driver, also: diameter size output coupling}
    - {input: shaft_driver, terms: diameter driver}
    - {input: shaft_driver, terms: shaft input, also: diameter size}
    - {input: shaft_driven, terms: shaft driven, also: diameter size machine equipment input coupling}
    - {input: shaft_driven, terms: shaft machine, also: diameter size coupling}
    - {input: shaft_driven, terms: shaft load, also: diameter size}
    - {input: shaft_driven, terms: shaft equipment, also: diameter size}
    - {input: shaft_driven, terms: shaft output, also: diameter size, instead: shaft_driver}
    - {input: shaft_driven, terms: diameter driven, also: machine}
    - {input: shaft_driven, terms: shaft gear, also: diameter size input, unsure: shaft_driver}
    - {input: shaft_driver, terms: shaft, also: diameter size coupling gear output, unsure: shaft_driven}
    - {input: max_diameter, terms: diameter max, also: coupling}
    - {input: motor_frame, terms: frame, also: driver size}
    - {input: sae, terms: flywheel, also: size driver}

    - {input: load, terms: load, also: class duty driven machine}
    - {input: load, terms: duty, also: class service}
    - {input: load, terms: shock load, also: class, unsure: shock}
    - {input: shock, terms: shock, also: starting class}
    - {input: driver, terms: driver class, quiet: true}
    - {input: driven_machine, terms: driven machine, also: class}
    - {input: driven_machine, terms: driven equipment, also: class}
    - {input: driven_machine, terms: machine, also: class}
    - {input: driven_machine, terms: application, also: class}
    - {terms: gearmotor_factor, also: service factor gear running, unsure: service_factor}  # A gearmotor's reserve.
    - {terms: service factor driver, also: rated}
    - {input: service_factor, terms: service factor, also: coupling absorbed design min}
    - {input: hours_per_day, terms: hours day, also: running service duty number quantity}
    - {input: hours_per_day, terms: hours, also: running service duty, unsure: hours_per_day}
    - {input: starts_per_hour, terms: starts hours, also: number quantity max}
    - {input: starts_per_hour, terms: starting hours, also: number quantity max}
    - {input: starts_per_hour, terms: starts, also: number quantity max}
    - {input: ambient, terms: ambient, also: temperature max design site}
    - {input: ambient, terms: temperature site, also: max design}
    - {input: ambient, terms: temperature}
    - {input: ambient, terms: temperature, also: running max design coupling, unsure: ambient}
    - {input: cylinders, terms: cylinders, also: number quantity driver}

    - {input: poles, terms: poles, also: number quantity driver}
    - {input: frequency, terms: frequency, also: rated driver}
    - {input: ratio, terms: ratio, also: gear speed}
    - {input: efficiency, terms: efficiency gear}
    # Any other is likely the motor's, and leaving it out errs on the safe side.
    - {terms: efficiency, also: rated driver driven load total max min running share}
    - {terms: gear, also: class size prose clerical driver, unsure: ratio}
    - {terms: limiter, also: class size absorbed, unsure: job}
    - {input: displacement, terms: displacement, also: driven max rated}
    - {input: pressure, terms: pressure, also: driven max rated running}

    - {input: misalignment_radial, terms: misalignment radial, also: max shaft}
    - {input: misalignment_angular, terms: misalignment angular, also: max shaft}
    - {input: misalignment_axial, terms: misalignment axial, also: max shaft}
    - {input: inertia_driver, terms: inertia driver}
    - {input: inertia_driven, terms: inertia driven, also: machine equipment}
    - {input: inertia_driven, terms: inertia load}
    - {input: inertia_driver, terms: inertia, unsure: inertia_driven}
    - {terms: load share, also: driver rated running factor}
    - {terms: load factor, unsure: service_factor}
    - {terms: length, also: shaft driver driven}
    - {input: max_length, terms: length max, also: coupling}
    - {input: shaft_gap, terms: gap, also: shaft length coupling}
    - {input: backlash_free, terms: playless, also: coupling}

    - {input: starter, terms: starter, also: driver class method}
    - {input: starter, terms: starting method, also: driver}
    - {input: starter, terms: starting class, also: driver}
    - {input: atex, terms: explosive, also: zone class driver}
    - {input: orientation, terms: mounting, also: driver class method shaft}
    - {input: environment, terms: surroundings, also: class}
    - {input: reversing, terms: reversing, also: duty running service driver}
    - {input: axial_load, terms: thrust, also: axial load max}

    - {role: id, terms: id, also: number driver driven equipment machine prose}
    - {role: id, terms: number, also: driver driven equipment machine}
    - {role: quantity, terms: quantity, also: driver coupling unit rated clerical}
    - {role: part_quantity, terms: quantity running}
    - {role: part_quantity, terms: quantity duty}
    - {role: part_quantity, terms: number running}
    - {role: part_quantity, terms: number duty}
    - {role: part_quantity, terms: quantity standby}
    - {role: part_quantity, terms: number standby}
    - {terms: standby duty, also: class}
    - {terms: standby power}
    - {role: unit, terms: unit, also: power speed torque shaft diameter temperature inertia driver driven}
    - {role: name, terms: equipment, also: prose}
    - {role: name, terms: driver, also: prose}
    - {role: name, terms: driven, also: prose machine equipment}
    - {role: name, terms: class}
    - {role: prose, terms: prose, also: service machine load duty application}
    - {role: prose, terms: service}
    - {role: prose, terms: class, also: equipment driven service}

  inputs:
    driver:
      telling: diesel, petrol, gasoline, combustion, gas engine, hydraulic motor, steam turbine, Dieselmotor, Verbrennungsmotor, Benzin, thermique, benzina, endotermico, gasolina
      moot_with: cylinders
      foreign: DOL, direct, soft start, soft starter, star delta, FU, direkt, variateur, variador
    load:
      # A noun with a capital counts in compounds too.
      telling: >
        heavy, severe, shock, crusher, crushing, shredder, chipper, granulator, pulveriser, pulverizer, mill, hammermill,
        reciprocating, piston, plunger, compressor, vacuum pump, dredge, dredger, excavator, screen, shaker, shaking, vibrating,
        sifter, rubber, calender, welder, welding, press, kiln, triplex, dosing pump, metering pump, liquid ring,
        schwer, Stöße, stoßartig, Brecher, Siebmaschine, Mühle, Schredder, Shredder, Zerkleinerer, Häcksler, Walzwerk, Kolben, Kompressor,
        Verdichter, Vakuumpumpe, Bagger, Sieb, Sichter, Rüttler, Schwingförderer, Schwingrinne, Schüttelrinne, Kalander, Stanzmaschine, Presse,
        lourd, lourde, chocs, concasseur, broyeur, déchiqueteur, moulin, laminoir, compresseur, pompe à vide, drague, crible, tamiseur, vibrant,
        pesante, gravoso, pressa, frantoio, frantoi, frantumatore, trituratore, trituratori, mulino, mulini, laminatoio, compressore,
        compressori, pistoni, pompa per vuoto, draga, vaglio, vagli, vibrovaglio,
        pesado, pesada, trituradora, triturador, chancadora, chancador, machacadora, molino, laminador, compresor, bomba de vacío,
        criba, zaranda, prensa
      moot_with: driven_machine service_factor
      # Also phrases in which a telling word means something else.
      foreign: >
        S1, S2, S3, S4, S5, S6, S7, S8, S9, C, I, S, D, duty/standby, continuous, cont, intermittent, duty, standby, spare, Dauerbetrieb, Reserve,
        paper mill, pulp mill, steel mill, flour mill, sugar mill, mill house, compressor room, compressor house, screw compressor,
        press shop, press room, high press, low press, turbo compressor, centrifugal compressor, Schraubenkompressor, Schraubenverdichter, Turboverdichter, Turbokompressor,
        compresseur à vis, compressore a vite, compresor de tornillo
    driven_machine:
      # What lifts has checks of its own, which no load class replaces.
      telling: >
        hoist, hoisting, winch, crane, lift, lifting, elevator, escalator, screw jack, windlass, Fahrtreppe, Hubwerk, Hebezeug, Kran, Winde, Aufzug, Aufzüge, Seilzug,
        Kettenzug, Hubtisch, Hebebühne, Kranfahrwerk, palan, treuil, grue, levage, pont roulant, ascenseur, monte-charge, paranco,
        paranchi, argano, argani, verricello, gru, carroponte, sollevamento, ascensore, montacarichi, polipasto, cabrestante,
        grúa, izaje, ascensor, montacargas
      foreign: lift pump, lift station, bucket elevator, pompa di sollevamento, pompa sollevamento
    job:
      telling: >
        limiter, slip clutch, slipping clutch, safety clutch, safety coupling, overload clutch, overload protection, shear pin,
        Rutschkupplung, Rutschnabe, Drehmomentbegrenzer, Sicherheitskupplung, Überlastkupplung, Überlastschutz, limiteur,
        limitatore, limitador
      moot_with: slip_torque slip_factor slip_time protected_torque
      foreign: no, nein, non, 0
    connection:
      foreign: >
        delta, star, wye, star delta, star/delta, Y, D, Δ, Y/D, D/Y, Y/Δ, Δ/Y, YY, DOL, VFD, Dreieck, Stern, Stern/Dreieck,
        triangle, étoile, étoile/triangle, triangolo, stella, stella/triangolo, triángulo, estrella, estrella/triángulo
    power:
      larger_in_text: true
      telling: uprate, uprated, uprating, upsize, upsized, larger motor, bigger motor, Leistungserhöhung, größerer Motor
    torque: {larger_in_text: true}
    shaft_driver: {before_length: true}
    shaft_driven: {before_length: true}
    ambient: {telling_units: "°C, °С, °F, degC, degF", or_else: environment}  # The second C is Cyrillic.
    peak_torque: {telling_units: "Nm, kNm, N·m, Нм, lb-ft, lbf·ft, ft-lb, lb-in, in-lb", restated: {by: torque, within: [0.9, 1.1]}}
    shaft_gap: {telling: "DBSE, spacer type, spacer coupling, Zwischenhülse, Ausbaustück", foreign: "no spacer, non spacer type, non spacer coupling"}
    hours_per_day: {telling_units: "h/d, h/day, hours a day, hours per day, h/Tag"}
    speed:
      telling_units: rpm, r/min, 1/min, U/min, min-1, tr/min, giri/min, giri, tours, Touren, revs
      restated: {by: speed motor_speed, within: [0.85, 1.05]}  # Remarks round, often up to the synchronous speed.
    frequency:
      telling_units: Hz
      has_variants: true
      in_text: {needed_with: poles, needed_without: motor_speed, terms: mains, beside_units: "V, kV, VAC"}
    ratio:
      telling: >
        gearmotor, gear motor, geared, gearbox, gear box, gear unit, reducer, belt drive, belt driven, V-belt, chain drive, Getriebe,
        Keilriemen, Riementrieb, réducteur, motoréducteur, riduttore, riduttori, motoriduttore, motoriduttori, reductor, motorreductor,
        low speed shaft, low speed side, slow shaft, slow speed shaft, slow side, LSS, langsame Welle, langsame Seite, arbre lent,
        petite vitesse, albero lento, lato lento, eje lento, eje de baja
      telling_units: ":1"
      quotient_of: [motor_speed, speed]
      telling_headers: gear  # A make or a tick tells of a gearbox as well as a figure does.
      foreign: >
        no, direct, direct drive, direct coupled, coupling, without, 1:1, nein, ohne, kein, direkt, non, sans, directe, diretto,
        diretta, senza, directo, directa, sin
    service_factor: {nameplate_up_to: 1.25}
    efficiency: {beside: ratio}
    pressure: {beside: displacement}
    displacement: {beside: pressure}

    # The conditions of service. The words that name them in free text are the `topics` of policy_words.yaml.
    starter:
      lenient: true
      foreign: &no "no, nein"
      ticked:
        inverter: >
          VFD, VSD, VFD driven, VSD driven, VFD fed, inverter, inverter driven, inverter fed, variable speed, frequency converter,
          FU, FU-Betrieb, Umrichter, Umrichterbetrieb, Frequenzumrichter, variateur, variador
        soft: soft start, soft starter, softstarter, Sanftanlauf, Sanftstarter
        star_delta: star delta, Stern-Dreieck
        mains: DOL, Direktanlauf
    motor_type: {lenient: true}
    start_ratio: {lenient: true}
    brake_torque: {lenient: true, foreign: *no}
    axial_load: {lenient: true, foreign: *no}
    reversing: {lenient: true}
    sleeve_bearings: {lenient: true}
    pto: {lenient: true}
    atex:
      foreign: non haz, NH, GP, general purpose, ordinary, normal, standard, sicher, sicherer Bereich, Ex-frei
    standard:  # Those of the motor or the pump, which ask nothing of a coupling.
      foreign: >
        IEC, NEMA, IEEE, CSA, UL, CE, VDE, EN 60034, DIN EN 60034, IE1, IE2, IE3, IE4, API 541, API 547,
        EN 733, ISO 2858, ISO 5199, ANSI B73, ASME B73, standard, std, yes, ja, x
    orientation:
      lenient: true
      foreign: foot, feet, foot mounted, flange, flange mounted, foot/flange, face, C-face, baseplate, Fuß, Flansch, Fuß/Flansch
      ticked: {vertical: "vertical, vertikal, senkrecht"}
    environment:
      lenient: true
      or_else: ambient
      ticked: {outdoor: "outdoor, outdoors, im Freien, Außenaufstellung", washdown: "washdown, wash down", corrosive: "corrosive, korrosiv"}

  situations:
    - value: seems_geared
      asked_with: ratio motor_speed
      or_header: speed output
      clause: the coupling sits behind a gearbox
      settles: ratio
      trusts: [{input: shaft_driver, terms: gear output}]
      drops:
        - {input: shaft_driver, terms: upstream, advice: "Give the gearbox's output shaft as `shaft_driver`."}
        - {input: motor_frame, unless: ratio}  # Beside a ratio, the rules pass over the frame themselves.
      turns: [{input: shaft_driven, terms: output, to: shaft_driver}]
      contradicted:
        words: >
          motor gearbox, motor to gearbox, motor and gearbox, motor reducer, motor to reducer, motor gear unit, high speed, HS, HSS,
          input side, motor side, gearbox input, before gearbox, before the gearbox, Motor Getriebe, Motor und Getriebe, motorseitig,
          Motorseite, eingangsseitig, schnelle Seite, schnelllaufend, vor dem Getriebe, moteur réducteur, grande vitesse, GV,
          côté moteur, motore riduttore, lato veloce, lato motore, motor reductor, alta velocidad, lado motor
        advice: For a coupling on the motor's shaft, leave out the ratio and the output speed.
      wants: shaft_driver

  statements:
    all: all, every, alle, sämtliche, tous, toutes, tutti, tutte, todos, todas
    figures: >
      dimension, dimensions, values, figures, Maße, Abmessungen, Angaben, Werte, cotes, valeurs, quote, dimensioni, misure, valori,
      cotas, dimensiones, medidas, valores
    filler: >
      unless otherwise stated, unless otherwise noted, unless otherwise specified, unless stated otherwise, unless noted otherwise,
      UNO, sofern nicht anders angegeben, wenn nicht anders angegeben, sauf indication contraire, salvo diversa indicazione,
      salvo indicación contraria, are, is, given, stated, shown, expressed, sind, ist, die, angegeben, les, sont, est, exprimées,
      exprimés, données, indiquées, gli, sono, espresse, espressi, indicate, las, los, están, son, expresadas, expresados
    exceptions: >
      except, excepting, exception, apart from, other than, but, only, außer, ausgenommen, Ausnahme, nur, sauf, hormis, seulement,
      tranne, eccetto, salvo, solo, excepto
  value_headers: value, data, Wert, Merkmalswert, Merkmalwert, Angabe, valeur, valore, valor
  dittos: '", 〃, „, “, ”, -"-, ditto, do., dito, dto., desgl., idem, id., ídem, same as above, as above, wie oben'
  totals: >
    total, subtotal, grand total, sum, average, mean, carried forward, brought forward, à reporter, riporto, suma y sigue,
    Summe, Zwischensumme, Gesamt, Gesamtsumme, insgesamt,
    Gesamtleistung, Übertrag, Mittelwert, sous-total, totaux, somme, moyenne, totale, subtotale, totali, somma, suma, totales, promedio, Σ, ∑
  notes: >
    note, NB, remark, legend, comment, Anmerkung, Anmerkungen, Hinweis, Hinweise, Bemerkung, Bemerkungen, Legende, remarque,
    nota, legenda, osservazioni, observaciones, leyenda
  blanks: n/a, n.a., na, n.a, not applicable, none, nil, entfällt, keine, k.A., n.z., s.o., s/o, néant, sans objet, nessuno, no aplica, ninguno, /
  pending: >
    TBD, TBC, TBA, t.b.d., t.b.c., hold, on hold, later, pending, unknown, by vendor, ?, ??, ???, offen, unbekannt, folgt, n.n., à définir,
    à confirmer, inconnu, n.c., da definire, n.d., n/d, por definir, pendiente, desconocido
  withdrawn: >
    deleted, cancelled, canceled, superseded, withdrawn, decommissioned, no longer required, do not order, deletion flag, LöVm, Löschvormerkung, gelöscht, storniert,
    entfallen, stillgelegt, nicht bestellen, supprimé, supprimée, annulé, annulée, eliminato, eliminata, annullato, annullata,
    cancellato, eliminado, eliminada, anulado, anulada, cancelado
  withdrawn_status: >
    void, voided, obsolete, removed, scrapped, retired, inactive, not used, not required, out of scope, old, DEL, gestrichen, ungültig,
    veraltet, demontiert, verschrottet, alt
  fraction_units: hp, inch
