format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, type: text, values: {thin: ~, thick: ~}}}
choices: {n: {range: [1, 3]}}
values:
  v: shaft == 'thik'
#             ^ unknown-name: did you mean 'thick'
