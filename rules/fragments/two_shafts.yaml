# A product that only joins two shafts, and whose overall dimensions are not in the catalog at hand.
format: 1
fragment: two_shafts

rules:
  connection:
    title: Connection
    when: known(connection)
    require: connection == 'shaft'
    message: This coupling joins two shafts only.
    ours: true
  space:
    title: Space
    ours: true
    parts:
      - {when: given(max_length), require: unknown <= max_length}
      - {when: given(max_diameter), require: unknown <= max_diameter}
