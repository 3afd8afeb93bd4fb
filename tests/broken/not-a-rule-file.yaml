power: 10
#^ missing-key: not a rule or catalog file
