format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
values:
  n: 1
  v: n + 1
#    ^ ambiguous-name: choice.n or value.n
