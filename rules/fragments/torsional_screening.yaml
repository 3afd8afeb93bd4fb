# A linear two-mass model on the SK catalog's dynamic data. It screens; it does not replace the maker's calculation.
format: 1
fragment: torsional_screening

refuse:
  - input: speed_min
    when: speed_min > speed
    message:
      en: The lowest speed, {speed_min}, lies above the speed, {speed}.
      de: Die niedrigste Drehzahl, {speed_min}, liegt über der Drehzahl, {speed}.

values:
  is_engine: driver == 'combustion'
  natural_frequency:
    title: {en: Natural frequency, de: Eigenfrequenz}
    symbol: f_e
    unit: Hz
    formula: sqrt(element.stiffness * (J_A + J_L) / (J_A * J_L)) / (2 * pi)
    ours: true
  main_order:
    title: {en: Main order, de: Hauptordnung}
    symbol: i
    formula: if stroke == 4 then cylinders / 2 else cylinders
    ours: true
  resonance_speed:
    title: {en: Resonance speed, de: Resonanzdrehzahl}
    symbol: n_R
    unit: rpm
    formula: natural_frequency / main_order
    ours: true
  critical_speed:
    title: {en: Operating speed nearest to resonance, de: Betriebsdrehzahl am nächsten zur Resonanz}
    symbol: n_c
    unit: rpm
    formula: clamp(resonance_speed, speed_min, speed)
    ours: true
  damping_ratio: {title: {en: Loss factor, de: Verlustfaktor}, symbol: d, formula: element.damping / (2 * pi), ours: true}
  speed_ratio: {title: {en: Frequency ratio, de: Frequenzverhältnis}, symbol: r, formula: critical_speed / resonance_speed, ours: true}
  excitation_frequency:
    title: {en: Excitation frequency, de: Erregerfrequenz}
    symbol: f
    unit: Hz
    formula: main_order * critical_speed
    ours: true
  magnification:
    title: {en: Magnification, de: Vergrößerungsfaktor}
    symbol: V
    formula: sqrt((1 + damping_ratio ^ 2) / ((1 - speed_ratio ^ 2) ^ 2 + damping_ratio ^ 2))
    ours: true
  vibratory_torque:
    title: {en: Vibratory torque, de: Wechselmoment}
    symbol: T_W
    unit: Nm
    formula: excitation_torque * J_L / (J_A + J_L) * magnification
    ours: true
  power_loss:
    title: {en: Power loss in the rubber, de: Verlustleistung im Gummi}
    symbol: P_V
    unit: W
    formula: element.damping * vibratory_torque ^ 2 * excitation_frequency / (2 * element.stiffness)
    ours: true

rules:
  resonance:
    title: {en: Resonance, de: Resonanz}
    when: is_engine
    ours: true
    parts:
      - require: resonance_speed * resonance_margin <= speed_min
        otherwise: consult
        message:
          en: The main resonance is not safely below the operating range. Have the maker calculate the drive (Method 3).
          de: Die Hauptresonanz liegt nicht sicher unter dem Betriebsbereich. Den Antrieb vom Hersteller berechnen lassen (Verfahren 3).
      - when: has_inertias
        require: given(speed_min)
        otherwise: warn
        message:
          en: Idling was not screened. Give the lowest speed (speed_min); resonance lies at {resonance_speed}.
          de: Der Leerlauf wurde nicht geprüft. Bitte die niedrigste Drehzahl (speed_min) angeben; die Resonanz liegt bei {resonance_speed}.
  engine_data:
    title: {en: Vibration not screened, de: Schwingungen nicht geprüft}
    when: not is_engine and not given(driver) and (given(stroke) or given(excitation_torque))
    require: false
    otherwise: warn
    ours: true
    message:
      en: An engine's data are given, but an electric motor is assumed. Give the number of cylinders.
      de: Daten eines Verbrennungsmotors sind angegeben, angenommen ist aber ein Elektromotor. Bitte die Zylinderzahl angeben.
  vibratory_torque:
    title: {en: Vibratory torque, de: Wechselmoment}
    when: is_engine
    require: vibratory_torque * S_theta * max(1, sqrt(excitation_frequency / 10 Hz)) <= element.vibratory_torque
    ours: true
  power_loss:
    title: {en: Power loss, de: Verlustleistung}
    when: is_engine
    require: power_loss <= size.power_loss
    ours: true
  resonance_passage:
    title: {en: Passage through resonance, de: Resonanzdurchfahrt}
    when: is_engine and resonance_speed < speed
    require: excitation_torque * J_L / (J_A + J_L) * (2 * pi / element.damping) * S_z * S_theta <= size.max_torque
    ours: true

notes:
  - when: not is_engine and not given(driver) and connection == 'flywheel'
    text:
      en: An electric motor is assumed. For an engine, give its cylinders, so that vibration is screened.
      de: Angenommen ist ein Elektromotor. Für einen Verbrennungsmotor die Zylinderzahl angeben, damit Schwingungen geprüft werden.
  - when: is_engine and has_inertias
    ours: true
    text:
      en: The vibration checks use a two-mass model and the main order only. For a critical drive, ask for the maker's calculation.
      de: Die Schwingungsprüfungen nutzen ein Zweimassenmodell und nur die Hauptordnung. Für kritische Anlagen die Berechnung des Herstellers anfordern.

charts:
  - type: scale
    title: {en: Resonance speed by hardness, de: Resonanzdrehzahl nach Härte}
    when: is_engine
    for_each: shore
    series:
      - {title: {en: "{shore} Shore A, with margin", de: "{shore} Shore A, mit Abstand"}, at: resonance_speed, to: resonance_speed * resonance_margin}
    marks:
      - {title: {en: operating range, de: Betriebsbereich}, at: speed_min, to: speed}
