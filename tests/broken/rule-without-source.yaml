format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
rules:
  r: {title: R, require: shaft > 1 mm}
# ^ no-source: ours: true
