format: 1
family: f
title: F
choices: {n: {range: [1, 3]}}
inputs: {ambient: {title: Ambient, unit: degC}}
rules:
  r:
    title: R
    require: ambient - 20 degC <= 60 degC
#                              ^ unit: a difference is not a temperature
