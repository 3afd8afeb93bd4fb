format: 1

inputs:
  inertia_driver:
    title: Inertia of the driver
    help: "With the flywheel, without the coupling."
    group: &dynamics Peaks and vibration
    symbol: J_driver
    unit: kg*m^2
    usual: [0.0001, 500]
    synonyms: [driver inertia, motor inertia, engine inertia, Trägheit Antrieb, inertie moteur, inerzia motore]
  inertia_driven:
    title: Inertia of the driven machine
    help: Without the coupling.
    group: *dynamics
    practical: false
    symbol: J_driven
    unit: kg*m^2
    usual: [0.0001, 500]
    repair: any
    synonyms: [driven inertia, load inertia, Trägheit Abtrieb, inertie entraînée, inerzia condotta]
  peak_torque_driver:
    title: Peak torque of the driver
    help: "For example, the starting torque."
    group: *dynamics
    demand: true
    symbol: T_Ap
    unit: Nm
    usual: [0.1, 1000000]
    repair: lower
    refuse: &pounds
      - {words: [lb, lbs, lbf, pounds], message: "Is that lb·in or lb·ft?"}
  peak_torque_driven:
    title: Peak torque of the driven machine
    help: "For example, on braking or jamming."
    group: *dynamics
    demand: true
    symbol: T_Lp
    unit: Nm
    usual: [0.1, 1000000]
    repair: lower
    refuse: *pounds
  peak_power_driver:
    title: Peak power of the driver
    help: Instead of the peak torque.
    group: *dynamics
    demand: true
    symbol: P_AS
    unit: kW
    usual: [0.01, 100000]
    ask_when: not given(peak_torque_driver)
    repair: lower
    refuse: &apparent_power
      - {words: [kVA, VA, MVA], message: Apparent power needs a power factor; give kW.}
  peak_power_driven:
    title: Peak power of the driven machine
    help: Instead of the peak torque.
    group: *dynamics
    demand: true
    symbol: P_LS
    unit: kW
    usual: [0.01, 100000]
    ask_when: not given(peak_torque_driven)
    repair: lower
    refuse: *apparent_power
  shock:
    title: Starting shocks
    help: How hard the peaks strike.
    group: *dynamics
    type: text
    values:
      light: {title: light, synonyms: [léger, leggero]}
      medium: {title: medium, synonyms: [normal, moyen, medio]}
      heavy: {title: heavy, synonyms: [lourd, pesante]}
    default: medium
  method:
    title: Selection method
    help: Automatic applies Method 1, and Method 2 too once a peak and both inertias are given.
    group: *dynamics
    type: text
    values:
      auto: automatic
      1: Method 1
      2: Method 2
    default: auto
  speed_min:
    title: Lowest speed
    help: "The lowest steady speed, such as idling."
    group: *dynamics
    practical: false
    symbol: n_min
    unit: rpm
    usual: [10, 100000]
    assume: speed
    repair: raise
    refuse:
      - {words: [Hz, Hertz], message: That is probably the mains frequency; give the shaft's speed in rpm.}
    synonyms: [min speed, minimum speed, idle speed, Leerlaufdrehzahl, ralenti]
  excitation_torque:
    title: Excitation torque
    help: Amplitude of the engine's main order.
    group: *dynamics
    demand: true
    symbol: T_i
    unit: Nm
    usual: [0.1, 1000000]
    repair: lower
    refuse: *pounds
  resonance_margin:
    title: Resonance margin
    help: The lowest speed over the resonance speed must be at least this.
    group: *dynamics
    symbol: k_R
    usual: [1, 3]
    min: 1
    max: 100
    default: 1.41
