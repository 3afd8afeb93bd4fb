# The rules for the generated catalogs: the shape of a slip coupling's.
format: 1
family: made
title: Generated family
inputs:
  power: {title: Power, unit: kW}
  speed: {title: Speed, unit: rpm}
  shaft_driver: {title: Shaft, unit: mm}
  load: {title: Load, type: text, values: {light: ~, medium: ~, heavy: ~}}
choices:
  size: {from: made.sizes}
  variant: {from: made.parts, column: variant}
  springs: {range: [1, 14]}
offered: part
values:
  part: made.parts(size, variant)
  running: {unit: Nm, formula: "9550 [Nm*rpm/kW] * power / speed"}
  target: 1.25 * running
  setting: springs * size.per_spring
rules:
  capacity: {title: Capacity, require: made.factors(load).K * target <= size.torque}
  speed: {title: Speed, require: speed <= size.max_speed}
  bore: {title: Bore, require: shaft_driver <= size.bore}
  near: {title: Near the target, require: abs(setting - target) <= 0.25 * target}
  holds: {title: Holds, require: 0.95 * setting >= running}
rank: [size.torque, abs(setting - target), part.mass]
