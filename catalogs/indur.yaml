format: 1
catalog: indur

# The publication, veko-it, is declared in veko.yaml.
tables:
  sizes:
    title: Minitork and Meditork
    source: veko-it, INDUR
    columns:
      size: text
      max_torque: {unit: Nm, symbol: T_kmax, title: Largest torque}
      bore: {unit: mm, symbol: d, title: Standard bore}
      fit: {unit: text, title: Bore tolerance}
      large_bore: {unit: mm, symbol: d_half, title: Largest bore of the half}
      small_bore: {unit: mm, symbol: d_hub, title: Largest bore of the hub}
      mass: {unit: kg, symbol: m, title: Mass}
    rows:
      - [Minitork, 0.7, 6, H7, 10, 8,  0.015]
      - [Meditork, 2.5, 8, H9, 15, 10, 0.250]

  variants:
    title: Bore options
    source: veko-it, INDUR
    columns: {variant: text}
    rows:
      - [standard]
      - [special]

  other_products:
    title: Products printed without sizes
    source: veko-it, Huco
    columns: {product: text, least_torque: Ncm, most_torque: Ncm}
    rows:
      - [Huco Vari-Tork, 0.1, 132]
