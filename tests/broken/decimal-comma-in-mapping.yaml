format: 1
inputs:
  a: {title: A, max: 11,5}
#                    ^ decimal-comma: write 11.5
