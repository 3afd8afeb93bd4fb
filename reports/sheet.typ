// Lays out the data sheet. Its texts arrive as JSON and stay strings: nothing here evaluates one, or opens a file.
#let data = json(bytes(sys.inputs.data))
#let (front, labels) = (data.front, data.labels)

#let (ink, muted, hairline, wash) = ("#1c2733", "#566371", "#d5dbe1", "#f1f4f7").map(rgb)
#let (accent, green, amber, violet, red) = ("#17608f", "#1b6e3c", "#8a5a00", "#6b3fa0", "#b3261e").map(rgb)
// Only a clear grade is green.
#let colour(tone) = (
  "": ink, clear: green, pass: accent, feasible: accent, caution: amber, warn: amber, conflict: amber,
  consult: violet, fail: red, rejected: red, "none": red,
).at(tone, default: muted)

#let (page-width, page-height) = if data.paper == "a4" { (175mm, 263mm) } else { (180.9mm, 245.4mm) }  // Within the margins.
#let title = if data.project == "" { data.kind } else { data.project }
#let shortened(words, most) = {
  let letters = words.replace(regex("\s+"), " ").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join() }
}
#let small(body) = text(size: 0.86em, fill: muted, body)
#let logo(height, widest) = if data.logo != none {
  let picture(..size) = image(bytes(data.logo), alt: data.shop, ..size)
  context box(if measure(picture(height: height)).width > widest { picture(width: widest) } else { picture(height: height) })
}

#set document(title: title, author: if data.shop == "" { "Torquefit" } else { data.shop })
#set text(font: "Libertinus Serif", size: 9.5pt, fill: ink, lang: data.language, number-type: "lining", top-edge: 0.66em)
#set par(leading: 0.48em, spacing: 0.7em)
#set block(spacing: 0.8em)
#set page(
  paper: data.paper,
  margin: (left: 20mm, right: 15mm, top: 16mm, bottom: 18mm),
  header: context if counter(page).get().first() > 1 {
    if data.shop == "" {
      small(grid(columns: (1fr, auto), column-gutter: 1em, shortened(title, 60), shortened(front.name, 70)))
    } else {
      let named = shortened(data.shop, 40) + " · " + shortened(title, 40)
      small(grid(columns: (auto, 1fr, auto), column-gutter: 0.8em, align: horizon, logo(5mm, 25mm), named, shortened(front.name, 50)))
    }
  },
  footer: context small[#data.made_with #h(1fr) #counter(page).display("1 / 1", both: true)],
)
#set table(inset: (left: 0pt, right: 0.7em, y: 0.36em), stroke: (_, _) => (bottom: 0.4pt + hairline))
#set table.cell(breakable: false)
#show heading.where(level: 1): it => block(
  above: 1.3em, below: 0.6em, sticky: true, width: 100%, inset: (bottom: 0.3em), stroke: (bottom: 0.9pt + ink),
  text(size: 12.5pt, it.body),
)
#show heading.where(level: 2): it => block(above: 1.1em, below: 0.5em, sticky: true, text(fill: accent, it.body))
#show heading.where(level: 2): set text(size: 0.88em)
#show regex("[✓✗○◆]"): set text(font: "DejaVu Sans Mono")
// A figure stays with its unit.
#show regex("[\d.,]*\d (%|°[CF]|1/min\b|[A-Za-z·/²]{1,6}\b)"): box
// A word that is wider than its column would run off the page.
#show regex("\S{28,}"): it => it.text.clusters().map(box).join()

#let with-subscripts(words) = {
  let end = 0
  for found in words.matches(regex("(^|[^\w.])(Δ?[A-Za-zα-ωϑϕ])_(\w+)")) {
    let (before, letter, index) = found.captures
    [#words.slice(end, found.start)#before#letter#sub(typographic: false, size: 0.72em, index)]
    end = found.end
  }
  [#words.slice(end)]
}

#let run(one) = {
  let body = if one.literal { one.text } else { with-subscripts(one.text) }
  if one.small { small(body) } else { text(fill: colour(one.tone), if one.strong { strong(body) } else { body }) }
}

#let cell(runs) = for (number, one) in runs.filter(one => one.more == ()).enumerate() {
  if number > 0 { if one.new_line { linebreak() } else { [ ] } }
  run(one)
}

#let rows(items) = if items != () {
  table(
    columns: (25%, 75%),
    ..items.map(row => (strong(run(row.label)), table.cell(breakable: true, cell(row.content)))).flatten(),
  )
}

#let picture(figure, ..size) = image(bytes(figure.svg), format: "svg", alt: figure.title, ..size)

// Page one

#let verdict = block(
  width: 100%, inset: (x: 1.1em, y: 0.9em), fill: colour(front.tone).lighten(94%),
  stroke: (left: 4pt + colour(front.tone)),
  {
    set block(spacing: 0.65em)
    block(text(size: 1.2em, fill: colour(front.tone), strong(front.verdict)))
    if front.name != "" { block(text(size: if front.name.len() > 48 { 1.4em } else { 1.9em }, strong(front.name))) }
    if front.about != "" { block(text(fill: muted, front.about)) }
    set table(stroke: (_, _) => (top: 0.4pt + colour(front.tone).lighten(65%)))
    rows(front.findings)
  },
)

#let duty(across) = if front.duty != () {
  heading(level: 2, outlined: false, labels.duty)
  let lines = front.duty.map(((title, value)) => (text(fill: muted, title), value))
  let each = calc.max(1, calc.ceil(lines.len() / across))
  grid(
    columns: (1fr,) * across, column-gutter: 1.4em,
    ..lines.chunks(each).map(some => table(columns: (56%, 44%), inset: (left: 0pt, right: 0.4em, y: 0.3em), ..some.flatten())),
  )
}

#let gauge(one) = (
  one.title,
  one.figures,
  box(width: 100%, height: 0.62em, fill: hairline.lighten(30%), {
    place(rect(width: calc.min(one.share, 1) * 100%, height: 100%, fill: colour(one.status)))
  }),
  align(right, text(fill: colour(one.status), one.percent + " " + one.mark)),
)

#let headed-table(it) = {
  set text(size: if it.header.len() > 9 { 0.72em } else if it.widths == () { 0.85em } else { 1em }, hyphenate: it.widths == ())
  table(
    columns: if it.widths == () { (auto, auto) + (1fr,) * (it.header.len() - 2) } else { it.widths.map(one => one * 1fr) },
    table.header(..it.header.map(one => table.cell(align: bottom, stroke: (bottom: 0.6pt + muted), small(strong(context text(hyphenate: text.lang == "de" or it.widths == (), one)))))),
    ..it.rows.map(row => row.map(cell)).flatten(),
  )
}

#let summary(size, drawing-height, gauges) = {
  set text(size: size)
  if data.shop != "" {
    let name = text(size: 1.3em, fill: muted, strong(data.shop))
    block(below: 1em, grid(columns: (1fr, auto), column-gutter: 1em, align: horizon, name, logo(11mm, 55mm)))
  }
  block(width: 100%, inset: (bottom: 0.6em), stroke: (bottom: 1.2pt + ink), {
    if data.project != "" { block(below: 0.7em, text(fill: muted, tracking: 0.06em, upper(data.kind))) }
    text(size: if title.len() > 70 { 1.3em } else { 1.9em }, strong(title))
  })
  verdict
  if front.order_text != "" {
    heading(level: 2, outlined: false, labels.order_text)
    block(width: 100%, inset: 0.7em, stroke: 0.5pt + muted, {
      front.order_text
      if front.offer != "" { block(above: 0.8em, text(size: 1.1em)[#strong(labels.offer + ":") #front.offer]) }
    })
  }
  if front.table != none { block(above: 1.1em, headed-table(front.table)) }
  block(above: 1.1em, if front.drawing == none { duty(2) } else {
    let across = if front.duty.len() > 18 { 2 } else { 1 }
    let left = page-width * if across == 1 { 42% } else { 56% }
    let width = page-width - left - 5mm
    let height = calc.max(drawing-height, measure(duty(across), width: left).height)
    let natural = measure(picture(front.drawing, width: width))
    grid(
      columns: (left, width), column-gutter: 5mm,
      duty(across),
      align(center + horizon, picture(front.drawing, width: width * calc.min(1, height / natural.height))),
    )
  })
  if front.gauges != () {
    heading(level: 2, outlined: false, labels.gauges)
    let shown = front.gauges.slice(0, calc.min(gauges, front.gauges.len()))
    table(columns: (33%, 1fr, 22%, 10%), align: horizon, ..shown.map(gauge).flatten())
  }
  block(above: 1.1em, rows(front.rows))
  if data.has_codes { block(text(fill: amber, "! " + labels.unprintable)) }
}

#let lines-to-sign(names) = block(breakable: false, above: 0pt, inset: (top: 11mm), {
  let line(label) = block(width: 100%, inset: (top: 0.35em), stroke: (top: 0.5pt + ink), small(label))
  grid(columns: (2fr, 2fr, 1fr), column-gutter: 1.6em, ..names.map(line))
})
#let signatures = block(breakable: false, above: 0pt, {
  lines-to-sign((labels.selected_by, labels.checked_by, labels.date))
  small(labels.disclaimer)
})

// The first setting with which all fits on the page. Failing that it flows on, with the cautions still first.
#context {
  let room = page-height - measure(signatures, width: page-width).height
  let settings = (
    (10.5pt, 80mm, 6), (10pt, 72mm, 6), (9.5pt, 62mm, 6), (9pt, 58mm, 5), (9pt, 52mm, 3),
    (8.5pt, 50mm, 3), (8pt, 45mm, 3), (7.5pt, 42mm, 2), (7pt, 38mm, 2),
  )
  let fitting = settings.find(one => measure(summary(..one), width: page-width).height <= room)
  summary(..if fitting == none { (8.5pt, 55mm, 6) } else { fitting })
  v(1fr)
  signatures
}
#pagebreak(weak: true)

// The further pages

#let card(one) = block(breakable: one.lines.len() > 24, below: 0.9em, {
  block(below: 0.2em, [#strong(one.title) #small(one.source)])
  let line((title, symbol, words)) = if words.len() > 22 {
    (table.cell(colspan: 2)[#text(fill: muted, title + ":") #words],)
  } else {
    (text(fill: muted)[#title #with-subscripts(symbol)], words)
  }
  table(columns: (62%, 38%), inset: (left: 0pt, right: 0.4em, y: 0.3em), ..one.lines.map(line).flatten())
})

// Each card goes into the column that is shorter so far.
#let cards(items) = layout(room => {
  let (sides, heights) = (((), ()), (0pt, 0pt))
  for one in items.map(card) {
    let side = if heights.at(1) < heights.at(0) { 1 } else { 0 }
    sides.at(side).push(one)
    heights.at(side) += measure(one, width: room.width / 2 - 8pt).height + 8pt
  }
  grid(columns: (1fr, 1fr), column-gutter: 16pt, ..sides.map(side => side.join()))
})

#let piece(it) = if it.kind == "heading" {
  heading(level: 2, it.text)
} else if it.kind == "paragraph" {
  block(sticky: true, cell(it.content))
} else if it.kind == "rows" {
  rows(it.rows)
} else if it.kind == "signatures" {
  lines-to-sign(it.labels)
} else if it.kind == "command" {
  block(width: 100%, inset: 0.5em, fill: wash, text(font: "DejaVu Sans Mono", size: 6.8pt, it.text))
} else if it.kind == "figures" {
  let one(figure) = block(breakable: false, [#block(below: 0.5em, strong(figure.title))#picture(figure, width: 100%)])
  grid(columns: (1fr, 1fr), gutter: 12pt, ..it.figures.map(one))
} else if it.kind == "table" {
  headed-table(it)
} else {
  cards(it.cards)
}

#let set-at(size, sections) = {
  set text(size: size)
  for section in sections { heading(level: 1, section.title) + section.blocks.map(piece).join() }
}

// Slightly smaller type, where that saves a page that would hold only a few lines.
#let run-of-pages(sections) = context {
  let pages(size) = 1.04 * measure(set-at(size, sections), width: page-width).height / page-height
  let size = 9.4pt
  if sections.len() in range(1, 6) {
    let needed = pages(size)
    let whole = calc.floor(needed)
    if needed < 1.22 * whole { size = (8.9pt, 8.4pt, size).find(one => one == size or pages(one) <= whole) }
  }
  set-at(size, sections)
}

#let waiting = ()
#for section in data.sections {
  if section.own_page {
    for some in (waiting, (section,)) { run-of-pages(some) + pagebreak(weak: true) }
    waiting = ()
  } else {
    waiting.push(section)
  }
}
#run-of-pages(waiting)
