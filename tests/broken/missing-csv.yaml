format: 1
catalog: c
tables:
  t:
    columns: {size: text, torque: Nm}
    csv: ../elsewhere.csv
#        ^ file: not a file in the catalog's folder
