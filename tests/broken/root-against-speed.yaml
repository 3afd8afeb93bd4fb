format: 1
family: f
title: F
choices: {n: {range: [1, 3]}}
inputs: {speed: {title: Speed, unit: rpm}, J: {title: Inertia, unit: kg*m^2}}
rules:
  r:
    title: R
    require: sqrt(n * 1000 [Nm/rad] / J) >= 1.4 * speed
#   ^ revolutions: divide the root by 2 * pi
