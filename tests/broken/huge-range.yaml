format: 1
family: f
title: F
choices:
  n: {range: [1, 1000000000]}
#            ^ limit: limit of 10000
