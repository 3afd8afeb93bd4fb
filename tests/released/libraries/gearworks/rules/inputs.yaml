format: 1
inputs:
  job: {title: {en: Order number, de: Auftragsnummer}, type: text, synonyms: [Auftrag]}
  ratio: {title: {en: Gear ratio, de: Übersetzung}, symbol: i, usual: [1, 200], default: 1}
  efficiency: {title: {en: Gearbox efficiency, de: Getriebewirkungsgrad}, unit: "%", usual: [40, 100], max: 100, default: 100}
