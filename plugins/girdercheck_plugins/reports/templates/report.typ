#let report = json(bytes(sys.inputs.report))
#let grey = luma(85)
#let red = rgb("#a11212")
#let margin = (x: 16mm, top: 21mm, bottom: 18mm)

#set document(title: report.title, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.5em, spacing: 0.8em)
#set page(
  paper: report.paper,
  margin: margin,
  header: text(8.5pt)[#report.header #h(1fr) #strong(report.verdict) #v(-4pt) #line(length: 100%, stroke: 0.4pt)],
  footer: context text(8.5pt, grey)[#report.footer #h(1fr) Page #counter(page).display("1 of 1", both: true)],
)
#set heading(numbering: (..n) => if n.pos().len() < 3 { numbering("1.1", ..n) })
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 1): set block(above: 2em)
#show heading.where(level: 2): set text(11.5pt)
#show heading.where(level: 3): it => block(width: 100%, above: 1.3em, below: 0.5em, inset: 3pt, fill: luma(236), sticky: true, text(10pt, strong(it.body)))
#show link: set text(rgb("#17457a"))

#let maths(runs) = for (kind, run) in runs {
  if kind == "var" { emph(run) } else if kind == "sub" { sub(typographic: false, size: 0.72em, run) } else if kind == "sup" { super(typographic: false, size: 0.72em, run) } else { run }
}

#let badge(fill, body) = box(fill: fill, stroke: 0.5pt, inset: (x: 1.5pt), outset: (y: 1.8pt), text(0.88em, strong(body)))

#let cell(item) = {
  let body = item.text
  if item.link != "" { body = link(label(item.link), body) }
  if item.tone == "bad" { badge(red, text(white, body)) } else if item.tone == "warn" { badge(rgb("#ffeeb3"), body) } else if item.tone == "strong" { strong(body) } else if item.tone == "faint" { text(grey, body) } else { body }
}

#let rows(item, content, inset) = table(
  columns: item.align.clusters().map(a => if a == "w" { 1fr } else { auto }),
  align: item.align.clusters().map(a => if a == "r" { right } else { left }),
  inset: inset,
  stroke: (_, y) => (bottom: if y == 0 and item.head.len() > 0 { 0.6pt } else { 0.3pt + luma(205) }),
  ..if item.head.len() > 0 { (table.header(..item.head.map(strong)),) },
  ..content.flatten().map(c => table.cell(breakable: false, cell(c))),
)

#let boxes = (
  good: (stroke: 0.6pt + rgb("#1d6b35"), fill: rgb("#eaf5ed")),
  warn: (stroke: (paint: rgb("#7a5b00"), thickness: 1pt, dash: "dashed"), fill: rgb("#fff8df")),
  bad: (stroke: 1.8pt + red, fill: rgb("#fcecec")),
)

#let both-ends(start, end) = grid(columns: (1fr, auto), column-gutter: 12pt, start, end)

#let step(item) = pad(left: 12pt, stack(
  spacing: 4.5pt,
  text(8pt, grey, both-ends([#item.description #if item.units != "" [\[#item.units\]]], item.clause)),
  grid(
    columns: (auto, auto, 1fr), column-gutter: 4pt, row-gutter: 5.5pt,
    maths(item.symbol), [=], maths(item.formula),
    [], [=], [#maths(item.numbers) = #strong(item.result) #if item.branch.len() > 0 { text(grey)[(#maths(item.branch))] }],
  ),
))

#let anchored(item, body) = if item.anchor == "" { body } else [#body#label(item.anchor)]

#let show-block(item) = if item.kind == "heading" {
  anchored(item, heading(level: item.level, item.text))
} else if item.kind == "paragraph" {
  if item.tone in boxes { block(width: 100%, above: 0.9em, inset: 6pt, breakable: false, ..boxes.at(item.tone), strong(item.text)) } else if item.tone == "faint" { block(text(8.5pt, grey, item.text)) } else if item.tone == "strong" { block(above: 0.9em, strong(item.text)) } else { par(item.text) }
} else if item.kind == "figure" {
  block(breakable: false, below: 1.4em)[#image(bytes(item.svg), format: "svg", width: 100%, alt: item.caption) #text(8.5pt, grey, item.caption)]
} else if item.kind == "table" and item.halves.len() > 1 {
  block(breakable: item.halves.first().len() > 12, text(8pt, grid(columns: (1fr, 1fr), column-gutter: 8pt, ..item.halves.map(half => rows(item, half, (x: 2.8pt, y: 3.6pt))))))
} else if item.kind == "table" {
  text(9pt, rows(item, item.halves.first(), (x: 4pt, y: 3.2pt)))
} else {
  anchored(item, block(width: 100%, breakable: false, above: 4pt, below: 4pt, inset: (top: 4pt), stroke: (top: 0.3pt + luma(205)), stack(
    spacing: 5pt,
    both-ends([#item.title #text(6.5pt, grey, font: "DejaVu Sans Mono", item.name)], strong(cell(item.value))),
    ..if item.note != "" { (text(8pt, grey, item.note),) },
    ..item.steps.map(step),
  )))
}

// A rating's summary, in type of the given size, with room for two seals.
#let sheet(part, size) = {
  set text(size)
  set par(leading: 0.42em, spacing: 0.7em)
  set block(spacing: 0.7em)
  heading(level: 1, part.title)
  for item in part.blocks {
    if item.kind == "heading" {
      block(above: 1.1em, below: 0.4em, sticky: true, text(1.1em, strong(item.text)))
    } else if item.kind == "table" {
      rows(item, item.halves.first(), (x: 0.45em, y: 0.28em))
    } else if item.tone in boxes {
      block(width: 100%, inset: 6pt, breakable: false, ..boxes.at(item.tone), text(13pt, strong(item.text)))
    } else if item.tone == "faint" {
      block(text(0.92em, grey, item.text))
    } else {
      block(if item.tone == "strong" { text(1.08em, strong(item.text)) } else { item.text })
    }
  }
  let sign(who) = block(width: 100%, inset: (top: 3pt), stroke: (top: 0.5pt))[#who: signature and date]
  let seal = rect(width: 44mm, height: 44mm, stroke: (paint: grey, thickness: 0.4pt, dash: "dotted"), text(grey)[Seal])
  block(breakable: false, grid(columns: (1fr, auto, 1fr, auto), column-gutter: 3mm, align: bottom, sign("Rater"), seal, sign("Checker"), seal))
}

// The largest type that keeps it to one page. If none does, it runs on, and the seals come last.
#let fitted(part) = context {
  let (width, height) = if report.paper == "a4" { (210mm, 297mm) } else { (8.5in, 11in) }
  let fits(size) = measure(sheet(part, size), width: width - 2 * margin.x).height < height - margin.top - margin.bottom - 2pt
  let size = (9pt, 8.5pt, 8pt, 7.5pt, 7pt).find(fits)
  sheet(part, if size == none { 9pt } else { size })
}

#for (n, part) in report.parts.enumerate() {
  if n == 0 and report.rating {
    fitted(part)
    continue
  }
  if n == 1 {
    pagebreak(weak: true)
    outline(title: "Contents", depth: 2, indent: 1.2em)
  }
  heading(level: 1, part.title)
  for (i, item) in part.blocks.enumerate() {
    // A rule's clause stays with its heading and with what follows.
    let lead = i > 0 and part.blocks.at(i - 1).at("level", default: 0) == 3 and item.at("tone", default: "") == "faint"
    if lead { block(sticky: true, show-block(item)) } else { show-block(item) }
  }
  if n == 0 {
    let sign(who) = block(width: 100%, above: 30pt, inset: (top: 3pt), stroke: (top: 0.5pt), text(8.5pt)[#who: signature and date])
    v(26pt)
    grid(columns: (1fr, 1fr), column-gutter: 30pt, sign("Designer"), sign("Checker"))
  }
}
