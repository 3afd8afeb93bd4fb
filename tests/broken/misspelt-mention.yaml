format: 1
family: f
title: F
inputs: {shaft_size: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
rules:
  bore:
    title: Bore
    ours: true
    require: shaft_size <= n * 1 mm
    message: Check `shaft_sise`.
#   ^ unknown-name: shaft_size
