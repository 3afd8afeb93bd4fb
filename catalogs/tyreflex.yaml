format: 1
catalog: tyreflex

tables:
  sizes:
    title: Tyreflex ratings
    source: renold, Tyreflex
    columns:
      size: text
      rating: {unit: kW, symbol: P_100max, title: Rating at 100 rpm}
      nominal_torque: {unit: Nm, symbol: T_kN, title: Nominal torque}
      max_speed: {unit: rpm, symbol: n_max, title: Largest speed}
      min_bore: {unit: mm, symbol: d_min, title: Smallest bore}
      max_bore: {unit: mm, symbol: d_max, title: Largest bore}
    csv: tyreflex-sizes.csv
    invariants:
      - rises: [rating, nominal_torque, max_bore]
      - falls: max_speed
      - {constant: nominal_torque / rating, within: 3}
    readings:
      - {row: [TY120], column: rating, kind: doubtful, other: 13.6, note: "The printed nominal torque, 1300 Nm, gives only 13.6 kW."}
      - {row: [TY110], column: min_bore, kind: doubtful, note: "Smaller than in the size before it."}
