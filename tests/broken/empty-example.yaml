format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
examples:
  - duty: {shaft: 1}
#   ^ empty-example: expects nothing
