format: 1
catalog: air
sources:
  airgrip: {short: Airgrip, publisher: Airgrip, title: Pneumatic slip clutches}
tables:
  sizes:
    source: airgrip, p. 2
    columns: {size: text, per_plate: Nm/bar, most_plates: number, max_speed: rpm, max_bore: mm, heat: kJ}
    rows:
      - [P1, 4,  3, 4000, 28, 60]
      - [P2, 15, 4, 3000, 48, 250]
      - [P3, 60, 4, 1800, 80, 900]
  wear:
    source: airgrip, p. 3
    columns: {starts: 1/h, share: "%"}
    between: next_higher
    below: same
    above: nearest
    rows: [[10, 100], [60, 90], [240, 75]]
