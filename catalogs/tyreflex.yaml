format: 1
catalog: tyreflex

tables:
  sizes:
    title: {en: Tyreflex ratings, de: Kennwerte Tyreflex}
    source: renold, Tyreflex
    columns:
      size: text
      rating: {unit: kW, symbol: P_100max, title: {en: Rating at 100 rpm, de: Leistung bei 100 1/min}}
      nominal_torque: {unit: Nm, symbol: T_kN, title: {en: Nominal torque, de: Nennmoment}}
      max_speed: {unit: rpm, symbol: n_max, title: {en: Largest speed, de: Größte Drehzahl}}
      min_bore: {unit: mm, symbol: d_min, title: {en: Smallest bore, de: Kleinste Bohrung}}
      max_bore: {unit: mm, symbol: d_max, title: {en: Largest bore, de: Größte Bohrung}}
    csv: tyreflex-sizes.csv
    invariants:
      - rises: [rating, nominal_torque, max_bore]
      - falls: max_speed
      - {constant: nominal_torque / rating, within: 3}
    readings:
      - {row: [TY120], column: rating, kind: doubtful, other: 13.6, note: {
          en: "The printed nominal torque, 1300 Nm, gives only 13.6 kW.", de: "Das gedruckte Nennmoment, 1300 Nm, ergibt nur 13,6 kW."}}
      - {row: [TY110], column: min_bore, kind: doubtful, note: {
          en: "Smaller than in the size before it.", de: "Kleiner als in der Größe davor."}}
