format: 1
family: f
title: F
choices: {n: {range: [1, 3]}}
inputs: {slack: {title: Slack, unit: "%"}}
rules:
  r:
    title: R
    require: slack <= 30
#   ^ percent: as in 30 %
