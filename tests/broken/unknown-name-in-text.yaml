format: 1
family: f
title: F
inputs: {shaft: {title: Shaft, unit: mm}}
choices: {n: {range: [1, 3]}}
designation: Part {n} of {m}
#                         ^ unknown-name: unknown name 'm'
