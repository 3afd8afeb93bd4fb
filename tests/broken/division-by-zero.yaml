format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
values:
  v: 1 / 0
#    ^ evaluation: division by zero
