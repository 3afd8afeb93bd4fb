# Formulas with what they give. `a` is 2 mm, `t` is 50 °C, and `gone` is an input that was not given.
values:
  1 + 2 * 3: 7
  (1 + 2) * 3: 9
  10 - 4 - 3: 3
  24 / 4 / 2: 3
  2 ^ 3 ^ 2: 512
  -2 ^ 2: -4
  2 ^ -1: 0.5
  (a + 1 cm) / 1 mm: 12
  a / 1 m: 0.002
  (1 - 25 %) * 8: 6
  60 rpm / 1 Hz: 1
  sqrt(a * 8 mm) / 1 mm: 4
  2 kW * 3 s / 1 kJ: 6
  (t - 20 degC) / 10 K: 3
  clamp(7, 1, 5) + floor(2.7) + ceil(2.1) + abs(-1): 11
  max_given(gone, a) / 1 mm: 2
  if a > 1 mm then 1 else 1 / (a / 1 mm - 2): 1
  t == 122 degF: true
  t > -40 degC: true
  1.1 * 100 <= 110: true
  1.1 * 100 > 110: false
  110.000001 <= 110: false
  a in [1 mm, 0.2 cm]: true
  not a > 3 mm and even(4): true
  given(gone) or known(gone): false
  gone > 0 or a > 0: true
  gone > 0 and a < 0: false
  100 [rad/s] / 1 rpm: 954.92966
  954 rpm <= 100 [rad/s] and 956 rpm > 100 [rad/s]: true
  2 * pi * 60 rpm / 1 [rad/s]: 6.2831853
  1 kW / 100 [rad/s] / 1 Nm: 10
  a * 50 kN / 1000 [Nm/rad] / 1 deg: 5.7295780
  100 Nm / 1000 [Nm/rad] <= 5.7 deg: false
  100 Nm / 1000 [Nm/rad]: 0.1
  10 [Nm/deg] >= 572 [Nm/rad] and 10 [Nm/deg] < 574 [Nm/rad]: true
  sqrt(10 [Nm/deg] / 1 [kg*m^2]) * 1 s: 23.936537
  1 in == 25.4 mm: true
  t + 20 K == 70 degC and t - 20 K == 30 degC: true
  t + 9 delta_degF == 55 degC: true
  t == 323.15 K and t - 300 K == 23.15 K: true
  (212 degF - t) / 1 K: 50
  3 * 12.5 EUR <= 40 €: true
  t.curve(15).y: 150
  t.curve(20).y: 200
  t.steps(15).y: 200
  t.steps(1).y: 100
  t.bands(2).y: 5
  t.bands(3).y: 6.5
statuses:
  gone * 0 <= 1 mm: unchecked
  gone > 0 and a > 0: unchecked
  gone > 0 or a < 0: unchecked
  not gone > 0: unchecked
  (if gone > 0 then 1 else 1) == 1: unchecked
  max(gone, a) > 0: unchecked
  a <= unknown: unchecked
  sum_given(gone, a) <= 3 mm: unchecked
  sum_given(gone, a) <= 1 mm: fail
  sum_given(gone, a) >= 3 mm: unchecked
  sum_given(-gone, a) <= 1 mm: unchecked
  1 m * 1 mm / sum_given(gone, a) <= 1 mm: unchecked
  a <= min(1 mm, unknown): fail
  a <= min(3 mm, unknown): unchecked
  2 * a <= 1.5 * min(a, gone) + 0.5 mm: fail
  max(gone, a) <= 1 mm: fail
  max_given(unknown, a) <= 1 mm: fail
  max_given(max(gone, a), 1 mm) <= 1.5 mm: fail
  not a > min(1 mm, gone): fail
  clamp(gone, 3 mm, 4 mm) <= a: fail
  sqrt(max(gone, a) * 8 mm) <= 3 mm: fail
  a <= (if gone > 0 then 1 mm else 1.5 mm): fail
  a <= (if gone > 0 then 1 mm else 3 mm): unchecked
  if gone > 0 then a > 3 mm else a > 4 mm: fail
  t.curve(if gone > 0 then 10 else 15).y >= 160: fail
  t.curve(max(gone / 1 mm, 15)).y <= 140: fail
  t.curve(max(gone / 1 mm, 15)).y <= 160: unchecked
  (if gone > 0 then 1 / (a / 1 mm - 2) else 1) > 2: unchecked
  estimate(a) <= 3 mm: consult
  2 * estimate(a) <= 3 mm: fail
  t.curve(21).y > 0: consult
  t.curve(21).y < 0: consult
  t.steps(21).y <= 200: consult
  t.steps(21).y <= 199: fail
  t.bands(9).y > 0: consult
  t.curve(21).y * gone > 0: unchecked
printed:
  (a + a) * 2: (a + a) × 2
  a - (a - a): a − (a − a)
  a / (2 * 3): a / (2 × 3)
  ((a)) * 2 / 3: a × 2 / 3
  (a / 1 mm) ^ 2: (a / 1 mm)²
  (2 ^ 3) ^ 2: (2³)²
  -(a + a): −(a + a)
  2 * -a: 2 × (−a)
  (-2) ^ 2: (−2)²
  sqrt(a * a): √(a × a)
  (a > 0 or a < 0) and a > 0: (a > 0 mm or a < 0 mm) and a > 0 mm
