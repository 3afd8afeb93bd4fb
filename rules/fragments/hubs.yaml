# A plain bore or a taper bush on each side. The family's catalog has a table `bores` by size and hub.
format: 1
fragment: hubs

choices:
  hub_driver:
    title: {en: Driving hub, de: Antriebsnabe}
    from: catalog.bores
    column: hub
    values: &hubs
      plain: {title: {en: plain bore, de: Fertigbohrung}, synonyms: [B]}
      taper: {title: {en: taper bush, de: Spannbuchse}, synonyms: [F, H]}
  hub_driven:
    title: {en: Driven hub, de: Abtriebsnabe}
    from: catalog.bores
    column: hub
    values: *hubs

offered: [driver_hub, driven_hub]

values:
  driver_hub: catalog.bores(size, hub_driver)
  driven_hub: catalog.bores(size, hub_driven)
  hub_code_driver: if hub_driver == 'plain' then 'B' else 'F'
  hub_code_driven: if hub_driven == 'plain' then 'B' else 'F'
  taper_bushes: (if hub_driver == 'taper' then 1 else 0) + (if hub_driven == 'taper' then 1 else 0)

notes:
  - when: taper_bushes > 0
    text:
      en: The taper bush is size {size.bush}. Order hub H instead of F to fit it from the other side.
      de: Die Spannbuchse hat Größe {size.bush}. Für die Montage von der anderen Seite Nabe H statt F bestellen.
