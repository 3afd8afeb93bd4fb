format: 1
inputs:
  hours:
    title: Hours
    max: 24
    default: 42
#   ^ default: not a value that it allows
