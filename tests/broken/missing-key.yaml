format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
rules:
  r: {require: n > 1}
# ^ missing-key: 'title' is missing
