format: 1
catalog: rings
sources:
  rings: {short: Ring list, publisher: Baltic Gensets, title: Rubber rings for generator sets}
tables:
  sizes:
    source: rings, table 1
    columns: {size: text, max_torque: Nm, power_loss: W, inertia: kg*m^2}
    rows:
      - [R1, 2400,  150, 0.1]
      - [R2, 7500,  300, 0.2]
      - [R3, 18000, 500, 0.6]
  elements:
    source: rings, table 2
    columns: {size: text, shore: number, torque: Nm, vibratory_torque: Nm, stiffness: Nm/rad, damping: number}
    key: [size, shore]
    rows:
      - [R1, 50, 800,  250,  4000,  0.8]
      - [R1, 70, 1000, 300,  9000,  1.1]
      - [R2, 50, 2500, 750,  10000, 0.8]
      - [R2, 70, 3000, 900,  24000, 1.1]
      - [R3, 50, 6000, 1800, 30000, 0.8]
