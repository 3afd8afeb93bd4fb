format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
rules:
  r:
    title: R
    require: n > 1
    source: nowhere, p. 1
#           ^ unknown-name: unknown publication
