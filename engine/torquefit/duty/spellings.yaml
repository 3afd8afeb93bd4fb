# How people write units, by kind of quantity. Keys are units of formula/units.txt.
# Case, spaces, dots, hyphens and multiplication signs do not matter, unless case tells two units apart.
power:
  kW: [kilowatt, kilowatts]
  W: [watt, watts]
  mW: []
  MW: [megawatt]
  hp: [bhp, horsepower]
  PS: [ch, CV, pk, cheval, chevaux]
speed:
  rpm: [U/min, Upm, Umin, tr/mn, tr/min, t/min, r/min, rev/min, revs/min, 1/min, /min, min-1, min^-1, giri/min, omw/min]
  Hz: [1/s, /s, s-1, rps, rev/s, r/s]
  rad_per_s: [rad/s]
length:
  mm: [millimeter, millimeters, millimetre, millimetres]
  um: [µm]
  cm: []
  m: []
  inch: [in, inches, '"', "''", Zoll, pouce, pouces, pollici]
  mil: [mils, thou]
  ft: [feet, foot]
torque:
  Nm: [newtonmeter, newtonmetre, newton metres, newton meters]
  mNm: [Nmm]
  Ncm: []
  daNm: [mdaN]
  kNm: []
  MNm: []
  kgf*m: [kpm, kgm, mkg]
  lbf*ft: [ft-lb, ft-lbs, ft-lbf, lb-ft, lbs-ft, foot-pounds, pound-feet]
  lbf*inch: [in-lb, in-lbs, in-lbf, lb-in, lbs-in, lbf-in, inch-pounds, inch-lbs, pound-inches]
temperature:
  degC: [°C, C, Celsius, Grad C, °, Grad, deg]
  degF: [°F, F, Fahrenheit]
  K: [Kelvin]
inertia:
  kg*m^2: []
  kg*cm^2: []
  kg*mm^2: []
  lb*ft^2: []
  lb*inch^2: [lb-in^2]
angle:
  deg: [°, degree, degrees, Grad, gradi, degrés]
  arcmin: ["'"]
  angle_rad: [rad]
  angle_mrad: [mrad]
time:
  s: [sec, secs, second, seconds, Sek, Sekunde, Sekunden]
  ms: []
  min: [mins, minute, minutes, Minuten]
  h: [hr, hrs, hour, hours, Std, Stunde, Stunden, heures, ore]
mass:
  kg: []
  g: []
  t: []
  lb: [lbs]
force:
  N: []
  kN: []
  kgf: [kp]
  lbf: [lb, lbs]
pressure:
  Pa: []
  kPa: []
  MPa: []
  bar: []
  psi: []
share:
  percent: ["%", Prozent]
