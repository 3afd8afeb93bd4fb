format: 1
inputs:
  a: {title: A, max: 3:1}
#                    ^ bad-value: expected a number, found '3:1'
