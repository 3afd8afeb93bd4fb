# What reports, messages and the web page say. Texts about a product belong in its rule files.

word:
  nouns: lower
  and: and
  or: or
  not: not
  "yes": "yes"
  "no": "no"
  "none": "none"
  list_separator: ", "
  if: if {condition} then {yes}, else {no}
  given: given({name})
  known: known({name})
  estimate: estimate({name})
  max_with: highest for {name} ({values})
  each: each of {count} values
  exists: some configuration has {condition}
  quoted: “{text}”

unit:
  1/h: /h
  rpm: rpm

locator:
  table: table
  tables: tables
  step: step
  formula: formula
  p.: p.
  pp.: pp.
  and: and
  example: example
  procedure: procedure
  factors: factors
  classes: classes
  service factors: service factors
  load classes: load classes
  all types: all types

input:
  wrong_kind: a value of type {value} cannot be used. {allowed}
  out_of_range: "{value} is out of range. {allowed}"
  any_number: "The limit on any number is {smallest} at the least and {largest} at the most."
  not_allowed: "{value} is not allowed. {allowed}"
  misspelt: "{value} is not known. Did you mean {match}? {allowed}"
  too_long: "{value} is longer than the limit of {limit} characters."
  refused: "{value} cannot be used. {advice}"
  unit_case: "{value} could be in {units}; mind upper and lower case."
  other_unit: "{value} has a unit of another kind, {unit}. {allowed}"
  no_unit: in {value}, {unit} is not a known unit. {allowed}
  not_a_number: "{value} is not a number. {allowed}"
  range: "{value} is a range. {advice}"
  ambiguous: "{value} could be {decimal} or {thousand}. Write one of these, or state the locale."
  bare_fraction: "{value} has no unit. If inches are meant, add in; else write it as a decimal in {unit}."
  read_as: "{value} was read as {reading}."
  read_as_range: "{value} was read as {high}, with {low} as {other}."
  range_disagrees: "{value} is a range that starts elsewhere than {other}. Leave out one of the two."
  disagrees: "{value} differs from {other}. Leave out one of the two."
  implied: "It is taken as {reading}, because {other} is {value}."
  mentioned: "{words} is not counted until you give {entry}."
  give_for: "For {words}, give {entry}."
  no_input: there is no such input. {advice}
  either_way: "{value} could be {larger} or {smaller}. Write one of these. {advice}"
  converted: "{value} was read as {figure}, which here is {reading}."
  cannot_convert: "{value} can only be converted with {inputs}."
  unusual: "{value} is unusual; check the figure and its unit."
  allow_flag: Give yes or no.
  allow_values: Give one of {values}.
  allow_text: Give text.
  allow_number: Give {kind} {range}.
  number: a number
  whole_number: a whole number
  above: above {low}
  from: from {low}
  up_to: " up to {high}"
  not_a_mapping: give names with their values.
  misspelt_name: there is no such input. Did you mean {match}?
  unknown_name: there is no such input; 'torquefit inputs' lists them.
  twice: this input is given twice.
  bad_label: give text of at most {limit} characters.
  required: "{title} is required."
  not_offered: "{value} is not offered. Offered are {values}."
  unknown_choice: "{family} has no such choice; it has {choices}."
  did_you_mean: Did you mean {match}?
  family_required: name one of {families}.
  unknown_family: "{value} is not a family; there are {families}."

violated:
  "<=": "{actual} exceeds {limit}"
  "<": "{actual} is not below {limit}"
  ">=": "{actual} is below the minimum of {limit}"
  ">": "{actual} is not above {limit}"
  "==": "{actual} differs from {limit}"
  "!=": "{actual} equals {limit}"
  share: "{actual} of what is allowed"

check:
  ours: our rule
  ours_after: our rule, after {source}
  holds: Met.
  does_not_hold: "{formula} does not hold: {figures}."
  needs: Needs {inputs}.
  unpublished: No limit is published in the sources at hand.
  outside: "The duty lies outside the published data ({what}): ask the maker."
  outside_nearest: "This uses the nearest published figure; the duty lies beyond it ({what}): ask the maker."
  outside_fails: It fails even at the nearest published figure ({what}).
  fails_anyway: It fails whatever the unknown figure is.
  estimated: with the nearest published figure
  ask_limit: "No limit is published: ask whether the part takes this."

status:
  pass: passed
  fail: failed
  consult: ask the maker
  warn: warning
  unchecked: unchecked
  feasible: fits
  rejected: does not fit
  not_offered: not offered
  "none": nothing fits
  incomplete: cannot answer yet
  conflict: not together with the others so marked

origin:
  given: given
  assumed: assumed
  derived: derived

edition:
  cell: "{title} of {row}: {used} is used"
  prints: "{source} prints {other}"
  maybe: it may be {other}
  amended: after {source}, in place of {other}
  added: "{table}: the row {row} is added after {source}"
  would_pass: "With that figure the check would pass: ask before ordering."
  would_fail: "With that figure the check would fail: ask before ordering."

# What a shop's customer reads. Some phrases stand in for those of the same name that speak of libraries.
shop:
  offer: Offer
  on_request: Price on request
  article: article {article}
  in_stock: "{count} in stock"
  out_of_stock: not in stock
  next_day: lead time 1 day
  lead_time: lead time {days} days
  cheapest_stocked: It is the cheapest part in stock with this grade.
  stocked: It is in stock.
  cheapest: It is the cheapest part with this grade; none is known to be in stock.
  behind_stock: It is not known to be in stock.
  behind_price: It costs more.
  behind_request: Its price is on request.
  made_with: Torquefit {version}, data {library}
  changed: Own data
  replaced: "{shop} uses its own data in place of the published ones for: {what}."
  amended: "{shop} uses its own figures in place of the published ones for: {what}."
  extended: "{shop} adds its own data to: {what}."
  does_not_hold: This requirement is not met.
  not_replaced: "{shop} must confirm this selection, since one of its own figures is not in use."
  head_article: Article
  head_price: Price each
  head_total: Total
  head_stock: Stock
  short: The order needs {needed}, and the stock is {stock}.
  sum: Sum
  sum_in_part: Sum, without the parts on request

cad:
  envelope: An envelope for installation, not a drawing for manufacture. What the catalog does not dimension is sketched.
  title: "{part}, envelope for installation"
  hub_left: Left hub
  hub_right: Right hub
  element: Element
  part: Part
  unbored: A hub whose shaft is not given has no bore.
  no_keyway: A keyway is left out, since the sketched hub has no room for it.
  thickened: A hub is drawn thicker than sketched, to hold its bore and keyway.
  sketched_length: The overall length is not known, and is sketched.
  no_part: there is no part that fits, so there is no CAD file
  no_drawing: "{part} has no drawing, so there is no CAD file"

change:
  replaced: "Your library replaces what is built in: {what}."
  amended: "Your library amends built-in figures: {what}."
  extended: "Your library adds to what is built in: {what}."
  family: family
  fragment: fragment
  catalog: catalog
  table: table
  input: input
  source: source
  value: value
  rule: rule
  choice: choice

repair:
  at_most: "{title} at most {value}"
  at_least: "{title} at least {value}"
  instead: "{title} {new} instead of {old}"
  set: "{title} {new}"

why:
  feasible: "{subject} fits."
  consult: "{subject} needs the maker's consent."
  rejected: "{subject} does not fit."
  not_offered: "{subject} is not offered."
  offered: "{choice} on offer: {values}."
  conflict: "No single rule is to blame. These cannot hold together, however the other choices are made:"
  also: "Beyond that, these cannot hold together:"
  first: It ranks first.
  tied: It has rank {rank} and is as good as the first, {first}; the catalog's order decides.
  below: "It has rank {rank}. {first} comes first by {criterion}: {best} against {own}."
  capacity: "As to {title}, it could carry at most {value} (limit: {rule})."
  no_capacity: No {title} suits it with the rest of this duty ({rule}).
  no_such_combination: This combination is not offered.
  closest: "Closest: {pick}."
  free: The first that is free of this warning is {name}.
  none_free: No feasible size is free of this warning.
  repairs: It would fit with
  alternatives: Fits as asked
  ranked_above: Ranked above it
  smallest: Smallest that fits
  no_repair: No practical change of up to three inputs was found that makes it fit.
  graded_caution: "{subject} fits, with caution."
  graded_consult: "{subject} meets the catalog's rules, but the maker must be asked."
  graded_none: "{subject} meets the catalog's rules, but is not made for this duty."
  far_down: beyond {limit}
  picks_to_blame: Of the picks, this turns on {picks}.
  drop: Give up {picks}, and something fits.

drawing:
  title: "Side view of {part}, in half section"
  metric: Schematic. Dimensions in mm.
  us: Schematic. Dimensions in inches.
  shortened: "* Drawn shortened."

grade:
  clear: clear
  caution: caution
  consult: ask the maker
  "none": not suitable
  cannot: Not made for this
  unread: "{value} is asked for, but no rule of this family checks it."
  nothing: No rule could be checked with what is given.
  reading: How the entry was read
  not_covered: Not covered
  not_replaced: "This library sets {name}, but the built-in figure is still in use. Its author must add 'replaces: true'."

recommend:
  clear: Recommended
  caution: Recommended with caution
  consult: Ask the maker
  "none": No recommendation
  job: Job
  why: Why
  order: Order
  open: Still open
  question: To ask
  also: Alternatives
  passed_over: Passed over
  best_here: Best of this family
  given: given
  derived: follows from the duty
  assumed: assumed
  family: as the family asked for
  ask: Ask the maker about this. {points}
  departure: The maker's procedure gives {first}; we recommend {best}, since the former has this drawback. {points}
  sized: "The next smaller size, {size}, is ruled out by: {rules}."
  smallest: It is the smallest size.
  figures: Figures
  unsuited: It is less suited to this drive.
  stepped: It needs a far larger size than the load does.
  warned: "It has a warning: {points}."
  for_maker: "The maker must be asked: {points}."
  less_preferred: Its kind is less preferred for this job.
  no_jobs: Its family names no job that it serves.
  larger: "{title}: {own} against {best}."
  unknown_tie: "{title}: not published."
  listed_later: It is as good, and listed later.
  other_job: "It is made for another job: {theirs}."
  no_variant: "Only its types for another job fit, and none for this one: {job}."
  waiting: "{family} may do the job, but needs more."
  nothing_for: No part does the job ({job}).
  nearest: "Nearest miss: {miss}"
  cut: "--all shows everything in full."
  show: Show this family
  repairs: Fits with
  ranked: Ranked
  preferred_caution: "{other} would fit, but has a warning: {points}."
  preferred_consult: "For {other}, the maker would have to be asked: {points}."
  preferred_large: "{other} would fit, but is needlessly large."

report:
  select_title: Data sheet
  why_title: Check of a chosen part
  recommended: Recommended
  to_consult: Only with the maker's consent
  nothing: Nothing fits this duty.
  order_text: Ordering text
  governing: Governing check
  warnings: Warnings
  assumed: Assumed
  unchecked: Unchecked
  open_points: Open points
  give: give {inputs}
  unpublished: no published limit
  notes: Notes
  unused: Unused inputs
  duty: Duty
  remark: Remark
  overview: Overview
  family: Family
  result: Result
  uncounted: more than {count}
  fit_count: "{count} feasible"
  consult_count: "{count} with the maker's consent"
  calculation: Calculation
  step: Step
  checks: Checks
  check: Check
  working: Working
  source: Source
  charts: Charts
  ranked: Ranked results
  rank: Rank
  configuration: Configuration
  also_as: Also as
  differences: Checks that differ from the first result
  further: "{count} further groups follow in the same order; the JSON output holds them all."
  grid: Why the others are out
  nearest: Nearest misses
  fitting: For the fitter
  questionnaire: Questionnaire for the maker
  questionnaire_help: Filled in with what is known. Complete the empty lines and send it to the maker.
  figures: Doubts about the catalog figures used
  sources: Sources
  ours_help: Rules marked "our rule" are not the maker's.
  reproduce: To reproduce this result
  made_with: Torquefit {version}, library {library}
  disclaimer: This is a selection from published catalog data. Have the maker confirm it before ordering.
  input: Input
  value: Value
  origin: Origin
  limit: limit
  your_duty: this duty
  closest_checked: "Closest configuration: {name}"
  index_title: Reports by drive
  drive: Drive
  cut: "This list is cut: it holds {shown} of {count}, from the top. Pick a value for some choices to narrow it."

replace:
  title: Replacement of an installed part
  installed: Installed part
  help: The marking on the part that is to be replaced, if there is one.
  adequate: Big enough
  overloaded: Overloaded
  unknown: Not shown to be big enough
  no_marking: give the marking as text
  name: "{type}, size {size}"
  read_as: "The marking is read as {name}."
  not_known: "The marking {marking} is not known. Give the type and the size as they stand on the part."
  unclear: "The marking could mean more than one part: {names}. Add what tells them apart."
  no_figures: No figures of this type are at hand.
  no_size: "The marking gives no size. These are on record: {sizes}."
  no_such_size: "That size is not on record. These are: {sizes}."
  no_such_version: That version of it is not on record.
  look_alike: "Its maker's table is not at hand. All figures are those of a look-alike, {name}."
  assumed: "The marking leaves open what sets the rating, so the weakest is assumed: {pick}."
  open: "These are not stated, and are taken as they suit best: {what}."
  unread: "Not understood in the marking: {words}. It may name another version."
  calls_for: "The marking says {word}, so give {input}."
  needs: "To learn whether it is big enough, give the duty: {inputs}."
  needs_to_select: "To select a replacement, give the duty: {inputs}."
  not_judged: Whether it is big enough cannot be said.
  is_adequate: It is big enough for this duty.
  is_overloaded: "It is overloaded, or does not suit this duty, by: {rules}."
  is_in_doubt: "It breaks no limit that is known, but these leave a doubt: {rules}."
  if_it_fails: "If it fails all the same, look for what was not given: {loads}."
  above: "{what} above {value}"
  by_rating: No duty is given, so it is chosen by the old part's rating alone. That may have been too small.
  by_duty: It is selected for the duty alone. Measure the space.
  same: It is the same part.
  same_size: It is the same size. Compare the version with the old part before ordering.
  other_version: It is the same size in another version, with the same dimensions.
  unless_it_has: If the old one already is this version, it was big enough, and fails for another cause.
  against: "{what} {new} against {old}"
  larger: "It may need more space: {figures}."
  fits: "It is no larger than the old part in {what}."
  measure: "Measure the old part's {what}, since no figure is at hand."
  less_rating: "It is weaker than the old part: {figures}."
  less_reach: "Check the shafts: {figures}."
  spare: Spare part
  fit: What to fit
  old_and_new: Old and new
  old: Old
  new: New
  figures_of: "figures of {name}"
  verdict: Verdict
  match_same: same part
  match_same_dimensions: same dimensions
  match_same_flange: same flange
  match_other: other part

sheet:
  main_checks: Main checks
  selected_by: Selected by
  checked_by: Checked by
  date: Date
  unprintable: This sheet's fonts lack some characters. Each stands as its Unicode number, in square brackets; the HTML report shows them as they were typed.
  not_given: "Not given, and so not considered: {what}."
  not_checked: "Not checked for lack of these: {what}."
  no_limit: "Not checked, since no limit is published: {what}."
  read_as: As read
  derived: Derived
  in_conflict: Cannot hold together with the others so marked.
  smaller: Why not the next smaller size
  part: Part
  grade: Grade
  utilisation: Utilisation
  this_one: The part on this sheet.
  families: Why each family is out
  enquiry: Enquiry to the maker
  enquiry_opening: Please confirm that this part suits the drive below, or name one that does. The published data leave these points open.
  drive: The drive
  asked_by: Enquiry from
  answered_by: Confirmed by the maker
  in_full: In more detail
  other_families: Other families
  shown: "Shown here: {name}"
  changed: Own library

handbook:
  symbol: Symbol
  offered: Offered
  title: Handbook
  inputs: Inputs
  default: Default
  required: required
  meaning: Meaning
  choices: Choices
  values: Derived values
  rules: Rules
  demands: Conditions on the duty
  when: Applies when
  require: Must hold
  otherwise: Otherwise
  ranking: Ranking, smallest first
  tables: Tables
  readings: Disputed, repaired and doubtful cells
  disputed: disputed
  repaired: repaired
  doubtful: doubtful
  amended: amended
  added: added
  policy: "Between points: {between}. Below: {below}. Above: {above}."
  linear: linear
  next_higher: the next higher
  next_lower: the next lower
  bands: as banded
  largest: where bands overlap, the larger
  smallest: where bands overlap, the smaller
  consult: ask the maker
  nearest: the nearest can reject, else ask the maker
  same: as at the edge

page:
  duty: Your drive
  examples: Or start from an example
  all_inputs: Further inputs
  drop: Leave these out
  reset: Start again
  cleared: Your entries were cleared.
  replaced: The example has replaced your entries.
  undo: Undo
  aside: "Set aside, and not used for this job:"
  still_assumed: It is still assumed from your other inputs.
  use_again: Use again
  foreign: "This does not go with the job, but counts in the answer:"
  set_aside: Set aside
  also_given: Also given
  default: "{value} (assumed)"
  needed: Still needed
  offline: The service did not answer. Change an input to try again.
  narrow: Narrow it down
  narrow_help: "Greyed values do not fit: choose one to see why. A question mark means: ask the maker."
  apply: Apply
  pick: Choose
  pick_anyway: Choose anyway
  clear_picks: Clear choices
  close: Close
  compare: Compare
  comparison: Comparison
  compare_help: Tick two or three results to compare them.
  download_step: CAD (STEP)
  download_md: Markdown
  copy_link: Copy link
  all_checks: All checks
  show_more: Show more
  language: Language
  units: Units
  metric: metric
  us: US
  project: Project title
  one_drive: One drive
  drive_list: Drive list
  job: What should the part do?
  start_title: The answer appears here
  families: Or open a product line
  search: Type to search
  labels: For the report
  entered: Entered as {value}.
  ambiguous: "{value} can be read in two ways. Which do you mean?"
  unknown_name: there is no such input. Empty this field.
  next: Worth answering next
  skip: I don't know
  none_here: No recommendation from this family
  drawing: Schematic side view of {name}, with its dimensions
  limits_used: Share of each limit used
  set_the_size: set the size
  to_enquire: To enquire about
  order_lacks: The order still lacks
  copy: Copy
  copied: Copied
  not_copied: Could not copy
  open_family: "{family}: all sizes and checks"
  all_families: All families
  overall: Across all families
  side_by_side: The best of each family
  side_by_side_help: The reserve is what is left of the tightest rating, after the service factors. A dash means that the figure is not published.
  shown_above: Shown above.
  part: Part
  grade: Grade
  reserve: Reserve
  give_up: Give up {picks}
  refused: The service refused this request.
  download_pdf: Data sheet (PDF)
  download_html: Report (HTML)
  no_report: The report could not be made. Try again.
  start: Type what is on the nameplate, in any unit. The answer follows as you type.
  fix: Correct this to see an answer

list:
  row: row {number}
  column: column {letters}
  on_sheet: sheet {sheet}, {place}
  open_quote: a quotation mark is not closed
  extra_cells: more than the header has ({cells}); look for a decimal comma or a separator inside a text
  error_cell: the cell shows the error {value}.
  not_calculated: the formula {value} was never calculated; recalculate the workbook in a spreadsheet program, and save it.
  date_cell: the cell holds the date or time {value}; the spreadsheet may have made it of a number.
  two_figures: the cell holds two figures, {value}; give each its own row.
  odd_fraction: "{value} may be {fraction} {unit}, or the two figures {top} {unit} and {bottom} {unit}; write a decimal, or give each its own row."
  odd_mixed_fraction: "{value} may be {fraction} {unit}, but fractions are usual in another unit; write a decimal, or add the unit."
  disagree: "the columns disagree: {columns}. Correct one, or say which counts with {option}."
  map_hint: No column is read as {name}; name one with {option}.
  absent: It is not read, since the library has no input {name}.
  unclear: It is not read, but may hold {names}; {option} reads it.
  may_matter: It is not understood, and may change the result.
  hidden_column: It is hidden in the list.
  hidden_read: It is hidden in the list, and is read as {name}; {option} confirms it.
  unsettled: "Unsettled columns: {columns}."
  taken_as: "{column} (read as {name})"
  first_of: "{column} ({names}, read as the first)"
  perhaps: "{column} ({names}?)"
  hidden_as: "{column} (hidden, read as {name})"
  question: "Unsettled columns: {count}. A drive that fills one is graded caution at best, until you say what they hold."
  ways: "To settle them, run again with:"
  way_read: reads a column as this input, or as id or quantity; 'torquefit inputs' lists the inputs
  way_pass: passes a column through, since it has no bearing on the selection
  way_ignore: passes through all that are not understood; make sure that none is a ratio, speed or shaft
  way_keep: keeps the answers, so that the next list of this kind needs none
  ask_all: "Pass through all {count} that are not read, since none bears on the selection? [y/N]"
  how_to_answer: Type an input's name, such as ratio or power [W], or - to pass the column through. Enter leaves it unsettled.
  ask: "{column} holds:"
  ask_guess: "{column} holds (y confirms {name}):"
  either: It may mean {names}, and is read as {name}; {option} confirms it.
  guessed: It is read as {name}, which it may not be; {option} confirms it.
  two_units: The column {column} names both {other} and {unit}; it is read in {unit}.
  no_unit: The column {column} names no unit and is read as {name}, but may hold a multiple or a percentage.
  scaled: The cell under {column} holds {stored} but shows {shown}, which is what is read.
  nameplate: "{value} is read as {name}, but may be the nameplate's figure of that name; {option} confirms it, and {other} leaves it out."
  pending: "{value} under {column} is taken as not given."
  empty_formula: A formula under {column} is empty or was never calculated, and is taken as not given.
  odd_word: "{value} under {column} is no known value of {name}, and is not used."
  prose: "{text} under {column} may bear on {name}, which this drive does not give."
  remark: "{text} ({place}) is not applied, and may bear on {name}."
  sighted: "In {place}: {advice}"
  give_column: "A column headed {name} gives it."
  guessed_setting: "{label} ({place}) is read as {name}, which it may not be."
  carried_over: "{name} is taken from an earlier section, and may not be meant for this one."
  stands_in: "The column {column} stands in for {name}, whose rated figure may differ a little."
  unapplied: "{text} is not applied, and may bear on {name}."
  dropped: "The column {column} is not used, since {clause}."
  holds_it: "If the column holds it, say so with {option}."
  read_where: "{name}, where {clause}"
  read_spare: "{name}, where no other column gives it"
  read_unless: "{name}, unless {clause}"
  which_variant: "the list gives figures for {values}. Add {fills} to the command, or pass a set through with {options}."
  which_figure: "the list gives figures for {values}. Add {fills} to the command."
  variant: "The figures for {value} are used."
  stated_unit: "{name}: in {unit}, from {place}."
  unit_stated: "{unit}, as {place} says"
  ditto: "{column}: as for the drive above."
  in_long_form: "{count}, with a row for each value"
  not_joint: "{value} under {column} is not {count} figures; write them with a slash and spaces between them."
  may_be_total: This may be a total, and not a drive.
  odd_row: Above this drive, {place} may be a header that is not understood; the earlier header is used.
  hidden: This drive is hidden in the list.
  struck: This drive, or a figure of it, is struck out in the list.
  shared: "{name}: {value}, from {place}."
  agree: "{name}: {columns} agree, and the larger is used."
  odd_quantity: "{value} under {column} is no count, so the quantity to order is not sure."
  open_quantity: "The quantity is not sure from {columns}, and is taken as {count}."
  several_in_tag: "{tag} may stand for several drives, but is counted as one."
  none_wanted: The quantity is 0.
  habit: "{value} under {column} is read as {reading}."
  left_over: "{text} under {column} is not read, and may change the result."
  comment: "The comment {text} on the cell under {column} is not applied."
  a_comment: a comment
  unread_remark: "{text} ({place}) is not applied, and may change the result."
  withdrawn: "{text} under {column} says that this drive is no longer wanted."
  withdrawn_title: "{text} says that this drive is no longer wanted."
  repeated: This tag comes more than once in the list, so it is not ordered.
  group_value: "The first drive of {group} has a value under {columns}, which is not applied here; fill it in if it holds for this drive too."
  hidden_header: "A part of the header is hidden ({place}), and is read all the same."
  turned: "The column {column} is read as {name}, since {clause}."
  contradicts: "By the figures, {clause}, but {text} under {column} says otherwise."
  garbled: The file is read as Windows-1252, but seems to be in another code page, so this row's texts may be garbled; save it as UTF-8.
  kept_apostrophe: "{column} has an apostrophe in front, so that no spreadsheet runs it as a formula."
  kept_formula: "{column} holds a formula that was never calculated, shown as text."
  kept_shorter: "{column} is cut to the length that a cell can hold."
  kept_space: "{column} has a space added, so that it is not taken for markup."
  passing: "Not inputs, passed through: {columns}"
  warning: "Warning: {text}"
  read_sheets: "Sheets read: {sheets}; --sheet reads one alone."
  hidden_sheets: "Hidden sheets with drives, which are not read: {sheets}."
  unread_sheets: "Sheets in which no drives were found: {sheets}."
  left_out: "Rows left out: {count} ({kinds}); --preview lists them."
  kind_title: title
  kind_section: section title
  kind_total: total
  kind_note: note
  kind_other_table: of another table
  sheet_reading: How the list was read
  sheet_orders: Parts to order
  sheet_installed: Installed parts
  spares: Spare parts to stock
  none_overloaded: None was found to be overloaded.
  head_reason: Reason
  section_ready: Ready to order
  section_none_ready: Nothing is ready to order
  section_to_check: "Not ready: check the remark first"
  section_incomplete: "Not ready: a bore or another detail must be stated"
  section_for_maker: "Not ready: the maker must confirm the part"
  section_left_out: Left out of this order
  to_state: "To be stated: {inputs}."
  no_part: No part fits.
  not_read: The row cannot be read, or lacks an input; the results say why.
  see_results: The results have further remarks.
  installed_adequate: The installed part is big enough, so it need not be replaced.
  in_rows: "{count}, one in each row"
  in_columns: "{count}, one in each column"
  table: "Header in {places}; drives: {count}"
  first_drives: The first drives
  more: and {count} more
  unit_from: as given in {place}
  unit_assumed: "{unit}, unless a cell names one"
  as_unit: the unit of {names}
  as_quantity: the quantity to order
  as_passing: passed through
  as_unsettled: unsettled
  head_file: File
  head_sheet: Sheet
  head_drives: Drives
  head_header_rows: Header rows
  head_left_out: Rows left out
  head_for_all: For every drive
  head_filled: For empty cells
  head_doubts: Not sure
  head_row: Row
  head_column: Column
  head_header: Header
  head_read_as: Read as
  head_unit: Unit
  head_place: Where
  head_kind: Taken for
  head_text: Text
  head_family: Family
  head_designation: Designation
  head_quantity: Quantity
  head_order_text: Order text
  head_to_check: Remarks
  as_read: "{name}={value}"

upload:
  title: Drop a drive list here
  help: You see how it is read, and then get a workbook with a recommendation for each drive.
  choose: Choose a file
  limit: CSV, XLSX, XLS or ODS, up to {size} MiB and {count} drives. Nothing is kept on the server.
  reading: Reading the list
  ready: "Drives found: {count}. Check below how the columns are read."
  select: Select for all drives
  progress: "{done} of {total} drives"
  stop: Stop
  done: The workbook is ready.
  download: Download the workbook
  in_error: Input missing or unreadable
  code_page: The file is read as Windows-1252. If its texts look garbled, save it as UTF-8.
  columns: Columns
  all_sheets: Every visible sheet
  question: "What do these columns hold: {columns}? They are highlighted below. Until they are settled, a drive that fills one cannot be green."
  ignore_unknown: "No bearing: leave out those that are not read ({count})"
  ask_again: Ask about the columns again
  confirm: Confirm this reading
  confirm_unread: "It has no bearing: leave it out"
  as_passing: Not an input
  as_id: Name of the drive
  as_quantity: Quantity to order
  as_value: Value, with one in each row
  other_unit: Change
  unit_as_found: As found
  locale: Locale
  comma: Decimal comma (1.234,5)
  point: Decimal point (1,234.5)
  again: Try again
  undo: Undo my corrections
  too_large: The file is larger than the limit of {limit} MiB. Split it, or use the command line.
  unpacks_too_far: The workbook unpacks to more than the limit of {limit} MiB. Split it, or use the command line.
  too_many: The list has more drives than the limit of {limit}. Split it, or use the command line.
  not_a_file: This cannot be opened as a file.
  unreadable: "The list cannot be read: {cause}."
  no_header: The columns of this list are not recognised. Type the header of one, and say what it holds.
  bad_map: "The correction does not fit this list: {cause}"
  busy: The service is working on other lists. Try again in a moment.
  offline: The service did not answer.
  fault: The service could not work on this list; its log names the fault.
  # In place of the phrases of these names under list, which speak of the command line.
  as_read: "{name}: {value}"
  disagree: "the columns disagree: {columns}. Correct one, or have it not read as an input."
  map_hint: No column is read as {name}. Choose one.
  unclear: It is not read. Does it hold {names}?
  hidden_read: It is hidden in the list, and is read as {name}.
  either: It may mean {names}, and is read as {name}.
  guessed: It is read as {name}, which it may not be.
  nameplate: "{value} is read as {name}, but may be the nameplate's figure of that name."
  holds_it: If the column holds it, confirm how it is read.
  which_variant: the list gives figures for {values}. Have only one set of these columns read.
  which_figure: the list gives figures for {values}. Add a column that says which applies.
