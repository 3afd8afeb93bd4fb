format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
values:
  a: b + 1
# ^ cycle: a → b → a
  b: a + 1
