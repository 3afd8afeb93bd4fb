# A distributor's shop. The company, its articles and its prices are invented.
format: 1
shop:
  name: Example Drives
  logo: logo.svg
  sells: [hrc, tyreflex, curved_jaw]
  price_list:
    csv: erp.csv
    columns:
      article: Artikel-Nr.
      family: Baureihe
      size: Größe
      spider: Zahnkranz
      stock: Bestand
      lead_time: Lieferzeit (Tage)
      price: VK-Preis
    families: {HRC: hrc, TY: tyreflex, SG: curved_jaw, SPZ: null}  # SPZ are belts, and are skipped.
