format: 1
catalog: indur

# The publication, veko-it, is declared in veko.yaml.
tables:
  sizes:
    title: {en: Minitork and Meditork, de: Minitork und Meditork}
    source: veko-it, INDUR
    columns:
      size: text
      max_torque: {unit: Nm, symbol: T_kmax, title: {en: Largest torque, de: Größtes Drehmoment}}
      bore: {unit: mm, symbol: d, title: {en: Standard bore, de: Standardbohrung}}
      fit: {unit: text, title: {en: Bore tolerance, de: Bohrungstoleranz}}
      large_bore: {unit: mm, symbol: d_half, title: {en: Largest bore of the half, de: Größte Bohrung der Kupplungshälfte}}
      small_bore: {unit: mm, symbol: d_hub, title: {en: Largest bore of the hub, de: Größte Bohrung der Nabe}}
      mass: {unit: kg, symbol: m, title: {en: Mass, de: Masse}}
    rows:
      - [Minitork, 0.7, 6, H7, 10, 8,  0.015]
      - [Meditork, 2.5, 8, H9, 15, 10, 0.250]

  variants:
    title: {en: Bore options, de: Bohrungsvarianten}
    source: veko-it, INDUR
    columns: {variant: text}
    rows:
      - [standard]
      - [special]

  other_products:
    title: {en: Products printed without sizes, de: Produkte ohne Größenangaben}
    source: veko-it, Huco
    columns: {product: text, least_torque: Ncm, most_torque: Ncm}
    rows:
      - [Huco Vari-Tork, 0.1, 132]
