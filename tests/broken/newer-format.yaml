format: 2
#       ^ bad-value: format 2 is not known
catalog: c
