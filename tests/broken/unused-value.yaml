format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
values:
  spare: 2 * n
# ^ unused: 'spare' is never used
