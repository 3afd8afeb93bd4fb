# A product that only joins two shafts, and whose overall dimensions are not in the catalog at hand.
format: 1
fragment: two_shafts

rules:
  connection:
    title: {en: Connection, de: Anschluss}
    when: known(connection)
    require: connection == 'shaft'
    message: {en: This coupling joins two shafts only., de: Diese Kupplung verbindet nur zwei Wellen.}
    ours: true
  space:
    title: {en: Space, de: Bauraum}
    ours: true
    parts:
      - {when: given(max_length), require: unknown <= max_length}
      - {when: given(max_diameter), require: unknown <= max_diameter}
