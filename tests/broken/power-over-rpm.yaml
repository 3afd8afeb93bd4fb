format: 1
family: f
title: F
inputs: {power: {title: Power, unit: kW}, speed: {title: Speed, unit: rpm}}
choices: {n: {range: [1, 3]}}
rules:
  r:
    title: R
    require: power / speed <= n * 10 Nm
#   ^ revolutions: turns, not radians
