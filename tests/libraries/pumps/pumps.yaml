# Another kind of product, with inputs of its own: the engine needs nothing about couplings.
format: 1
family: pump
title: {en: Dosing pump, de: Dosierpumpe}
catalog: pumps
source: pump-list
inputs:
  flow: {title: {en: Flow, de: Förderstrom}, unit: l/min, usual: [0.1, 100], required: true, repair: lower}
  pressure: {title: {en: Pressure, de: Druck}, unit: bar, usual: [0.1, 50], repair: lower}
  fluid: {title: {en: Fluid, de: Medium}, type: text, values: {water: ~, acid: ~}, default: water}
choices:
  frame: {from: catalog.frames}
  seal: {from: catalog.seals}
  heads: {range: [1, frame.most_heads]}
values:
  delivery: {title: {en: Delivery, de: Förderleistung}, unit: l/min, formula: heads * frame.flow}
rules:
  flow: {title: {en: Flow, de: Förderstrom}, require: flow <= delivery}
  pressure: {title: {en: Pressure, de: Druck}, require: "pressure <= min(frame.pressure, seal.pressure)"}
  fluid: {title: {en: Fluid, de: Medium}, when: fluid == 'acid', require: seal.resists_acid}
rank: [delivery, heads]
examples:
  - {duty: {flow: 5, fluid: acid}, best: {frame: small, seal: ptfe, heads: 3}}
