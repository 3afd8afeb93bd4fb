# The German of en.yaml, key for key.

word:
  nouns: capital
  and: und
  or: oder
  not: nicht
  "yes": ja
  "no": nein
  "none": keine
  list_separator: "; "
  if: wenn {condition} dann {yes}, sonst {no}
  given: angegeben({name})
  known: bekannt({name})
  estimate: Schätzung({name})

unit:
  1/h: /h
  rpm: "1/min"

locator:
  table: Tabelle
  tables: Tabellen
  step: Schritt
  formula: Formel
  p.: S.
  pp.: S.
  and: und
  example: Beispiel
  procedure: Verfahren
  factors: Faktoren
  classes: Klassen

input:
  wrong_kind: ein Wert vom Typ {value} ist nicht verwendbar. {allowed}
  out_of_range: "{value} liegt außerhalb des Bereichs. {allowed}"
  not_allowed: "{value} ist nicht zulässig. {allowed}"
  misspelt: "{value} ist unbekannt. Ist {match} gemeint? {allowed}"
  too_long: "{value} ist länger als die Grenze von {limit} Zeichen."
  refused: "{value} ist nicht verwendbar. {advice}"
  unit_case: "{value} kann {units} bedeuten; bitte Groß- und Kleinschreibung beachten."
  other_unit: "{value} hat eine Einheit anderer Art, {unit}. {allowed}"
  no_unit: in {value} ist {unit} keine bekannte Einheit. {allowed}
  not_a_number: "{value} ist keine Zahl. {allowed}"
  range: "{value} ist ein Bereich. {advice}"
  ambiguous: "{value} kann {decimal} oder {thousand} bedeuten. Bitte eines davon schreiben oder ein Gebietsschema nennen."
  bare_fraction: "{value} hat keine Einheit. Sind Zoll gemeint, bitte in anfügen, sonst als Dezimalzahl in {unit} schreiben."
  read_as: "{value} wurde als {reading} gelesen."
  unusual: "{value} ist ungewöhnlich; bitte Zahl und Einheit prüfen."
  allow_flag: Bitte ja oder nein angeben.
  allow_values: Zulässig sind {values}.
  allow_text: Bitte Text angeben.
  allow_number: Bitte {kind} {range} angeben.
  number: eine Zahl
  whole_number: eine ganze Zahl
  above: über {low}
  from: ab {low}
  up_to: " bis {high}"
  not_a_mapping: bitte Namen mit ihren Werten angeben.
  misspelt_name: diese Eingabe gibt es nicht. Ist {match} gemeint?
  unknown_name: diese Eingabe gibt es nicht; 'torquefit inputs' listet alle auf.
  twice: diese Eingabe ist doppelt angegeben.
  bad_label: bitte Text mit höchstens {limit} Zeichen angeben.
  required: "{title} fehlt."
  not_offered: "{value} wird nicht angeboten. Angeboten werden {values}."
  unknown_choice: "{family} hat diese Auswahl nicht, sondern {choices}."
  did_you_mean: Ist {match} gemeint?
  family_required: "bitte eine dieser Baureihen nennen: {families}."
  unknown_family: "{value} ist keine Baureihe; es gibt {families}."

violated:
  "<=": "{actual} überschreitet {limit}"
  "<": "{actual} liegt nicht unter {limit}"
  ">=": "{actual} unterschreitet {limit}"
  ">": "{actual} liegt nicht über {limit}"
  "==": "{actual} weicht ab von {limit}"
  "!=": "{actual} ist gleich {limit}"

check:
  ours: eigene Regel
  ours_after: eigene Regel nach {source}
  holds: Erfüllt.
  does_not_hold: "{formula} ist nicht erfüllt: {figures}."
  needs: "Es fehlt: {inputs}."
  unpublished: In den vorliegenden Quellen ist kein Grenzwert veröffentlicht.
  outside: "Der Einsatzfall liegt außerhalb der veröffentlichten Daten ({what}): beim Hersteller anfragen."
  outside_nearest: "Gerechnet mit dem nächsten veröffentlichten Wert; der Einsatzfall liegt außerhalb ({what}): beim Hersteller anfragen."
  outside_fails: Schon mit dem nächsten veröffentlichten Wert nicht erfüllt ({what}).
  estimated: mit dem nächsten veröffentlichten Wert

status:
  pass: erfüllt
  fail: nicht erfüllt
  consult: Hersteller fragen
  warn: Warnung
  unchecked: ungeprüft
  feasible: passt
  rejected: passt nicht
  not_offered: nicht angeboten
  "none": nichts passt
  incomplete: noch keine Aussage
  conflict: nicht zusammen mit den ebenso markierten

origin:
  given: angegeben
  assumed: angenommen
  derived: abgeleitet

edition:
  cell: "{title} bei {row}: verwendet wird {used}"
  prints: "{source} nennt {other}"
  maybe: möglich ist {other}
  would_pass: "Mit diesem Wert wäre die Prüfung erfüllt: vor der Bestellung nachfragen."
  would_fail: "Mit diesem Wert wäre die Prüfung nicht erfüllt: vor der Bestellung nachfragen."

repair:
  at_most: "{title} höchstens {value}"
  at_least: "{title} mindestens {value}"
  instead: "{title} {new} statt {old}"
  set: "{title} {new}"

why:
  feasible: "{subject} passt."
  consult: "{subject} braucht die Zustimmung des Herstellers."
  rejected: "{subject} passt nicht."
  not_offered: "{subject} wird nicht angeboten."
  offered: "Angeboten bei {choice}: {values}."
  conflict: "Keine einzelne Regel ist schuld. Diese sind bei keiner Wahl der übrigen Merkmale zugleich erfüllt:"
  also: "Darüber hinaus sind diese nicht zugleich erfüllbar:"
  first: Es steht an erster Stelle.
  tied: Es hat Rang {rank} und ist so gut wie das erste, {first}; die Reihenfolge im Katalog entscheidet.
  below: "Es hat Rang {rank}. {first} liegt vorn nach {criterion}: {best} gegenüber {own}."
  capacity: "{title}: möglich sind höchstens {value} (Grenze: {rule})."
  no_capacity: "{title}: kein Wert passt zum übrigen Einsatzfall ({rule})."
  no_such_combination: Diese Kombination wird nicht angeboten.
  closest: "Am nächsten: {pick}."
  free: Das erste ohne diese Warnung ist {name}.
  none_free: Keine passende Größe ist frei von dieser Warnung.
  repairs: Es würde passen mit
  no_repair: Es wurde keine Änderung von bis zu drei Eingaben gefunden, mit der es passt.
  alternatives: Passt wie angefragt
  ranked_above: Davor eingestuft

report:
  select_title: Auswahlbericht
  why_title: Prüfung einer gewählten Ausführung
  recommended: Empfehlung
  to_consult: Nur mit Zustimmung des Herstellers
  nothing: Für diesen Einsatzfall passt nichts.
  order_text: Bestelltext
  governing: Maßgebende Prüfung
  warnings: Warnungen
  assumed: Angenommen
  unchecked: Ungeprüft
  open_points: Offene Punkte
  give: "{inputs} angeben"
  unpublished: kein veröffentlichter Grenzwert
  notes: Hinweise
  unused: Nicht verwendete Eingaben
  duty: Einsatzfall
  remark: Bemerkung
  overview: Übersicht
  family: Baureihe
  result: Ergebnis
  other_families: Weitere Baureihen
  fit_count: "{count} passend"
  consult_count: "{count} mit Zustimmung des Herstellers"
  more: "{count} weitere: --all listet alle auf."
  see_family: "--family NAME zeigt eine Baureihe vollständig."
  calculation: Berechnung
  step: Schritt
  checks: Prüfungen
  check: Prüfung
  working: Rechnung
  source: Quelle
  charts: Diagramme
  ranked: Rangliste
  rank: Rang
  configuration: Ausführung
  also_as: Auch als
  differences: Prüfungen, die vom ersten Ergebnis abweichen
  further: "{count} weitere Gruppen folgen in derselben Ordnung; die JSON-Ausgabe enthält alle."
  grid: Warum die übrigen ausscheiden
  nearest: Knapp verfehlt
  fitting: Für die Montage
  questionnaire: Fragebogen für den Hersteller
  questionnaire_help: Mit den bekannten Angaben ausgefüllt. Leere Zeilen ergänzen und an den Hersteller senden.
  figures: Zweifel an den verwendeten Katalogwerten
  sources: Quellen
  ours_help: Mit „eigene Regel“ markierte Regeln stammen nicht vom Hersteller.
  reproduce: Zum Nachvollziehen
  made_with: Torquefit {version}, Bibliothek {library}
  disclaimer: Dies ist eine Auswahl nach veröffentlichten Katalogdaten. Vor der Bestellung vom Hersteller bestätigen lassen.
  input: Eingabe
  value: Wert
  origin: Herkunft
  limit: Grenze
  your_duty: dieser Fall
  closest_checked: "Nächstliegende Ausführung: {name}"
  index_title: Berichte nach Antrieb
  drive: Antrieb

handbook:
  symbol: Zeichen
  offered: Angeboten
  title: Handbuch
  inputs: Eingaben
  default: Vorgabe
  required: erforderlich
  meaning: Bedeutung
  choices: Auswahlmerkmale
  values: Abgeleitete Werte
  rules: Regeln
  demands: Bedingungen an den Einsatzfall
  when: Gilt, wenn
  require: Muss gelten
  otherwise: Sonst
  ranking: Rangfolge, kleinster Wert zuerst
  tables: Tabellen
  readings: Strittige, berichtigte und zweifelhafte Zellen
  disputed: strittig
  repaired: berichtigt
  doubtful: zweifelhaft
  policy: "Zwischen den Punkten: {between}. Darunter: {below}. Darüber: {above}."
  linear: linear
  next_higher: der nächsthöhere
  next_lower: der nächstniedrigere
  bands: nach Bereich
  largest: bei Überlappung der größere
  smallest: bei Überlappung der kleinere
  consult: Hersteller fragen
  nearest: der nächste kann ablehnen, sonst Hersteller fragen
  same: wie am Rand

page:
  tagline: Das passende Teil, mit Begründung
  family: Baureihe
  duty: Ihr Einsatzfall
  examples: Oder mit einem Beispiel beginnen
  questions: Kann das Ergebnis ändern
  all_inputs: Weitere Eingaben
  drop: Diese weglassen
  reset: Neu beginnen
  choose: nicht angegeben
  default: "{value} (Annahme)"
  needed: Es fehlt noch
  start: Geben Sie ein, was Sie wissen, in beliebiger Einheit. Ergebnisse erscheinen beim Tippen.
  fix: Bitte die markierte Eingabe berichtigen.
  offline: Der Dienst hat nicht geantwortet. Zum Wiederholen eine Eingabe ändern.
  narrow: Eingrenzen
  narrow_help: "Graue Werte passen nicht: Auswählen zeigt den Grund. Ein Fragezeichen bedeutet: Hersteller fragen."
  apply: Übernehmen
  pick: Wählen
  pick_anyway: Trotzdem wählen
  clear_picks: Auswahl aufheben
  close: Schließen
  compare: Vergleichen
  comparison: Vergleich
  compare_help: Zwei oder drei Ergebnisse zum Vergleich ankreuzen.
  download: Bericht (HTML)
  download_md: Markdown
  copy_link: Link kopieren
  copied: Link kopiert
  all_checks: Alle Prüfungen
  show_more: Mehr anzeigen
  language: Sprache
  units: Einheiten
  metric: metrisch
  us: US
  project: Projekttitel
