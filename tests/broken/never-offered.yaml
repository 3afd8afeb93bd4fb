format: 1
family: f
title: F
offered: n < 3
choices:
  n: {range: [1, 3]}
#     ^ never-offered: n 3 can never be offered
