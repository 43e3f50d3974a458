// The look of report.css, for Typst. The names follow the styles in report/document.py.
#let serif = ("STIXGeneral", "DejaVu Sans")
#let sans = ("DejaVu Sans",)
#let mono = ("DejaVu Sans Mono", "DejaVu Sans")
#let (dark, grey, light) = (luma(51), luma(68), luma(170))
#let red = rgb("#8f1010")

// Lines have a fixed height and no leading, so that a tall fraction only makes its own line grow.
#let face(font, size, height, ..rest) = {
  let top = height / 2 + if font == serif { 0.3 } else { 0.346 }
  text.with(font: font, size: size, top-edge: top * size, bottom-edge: (top - height) * size, ..rest)
}

#let report(language, body) = {
  set page(paper: "a4", margin: (top: 27.5mm, right: 17mm, bottom: 12.5mm, left: 23mm))
  set page(header-ascent: 0pt)
  set text(font: serif, size: 10pt, top-edge: 9.5pt, bottom-edge: -3.5pt)
  set text(lang: language, hyphenate: false, ligatures: false)
  set par(leading: 0pt, spacing: 0pt, linebreaks: "simple")
  set block(spacing: 0pt)
  set grid.cell(breakable: false)
  show heading: it => it.body
  body
}

#let anchor(name) = [#metadata(none)#label(name)]
#let to(name, body) = link(label(name), body)
#let page-in(part, place) = place.page() - locate(label(part)).page() + 1
#let page-of(part, name) = context str(page-in(part, locate(label(name))))
#let part(name, title-block, body) = page(header: align(top, pad(top: 9mm, title-block)), {
  anchor(name)
  body
})

// Within a line
#let letter = text.with(font: serif, style: "italic")
#let head-letter = text.with(font: serif, style: "italic", size: 9.5pt, top-edge: 0.7em, bottom-edge: -0.2em)
#let index = text.with(size: 0.72em, baseline: 0.25em)
#let power = text.with(size: 0.72em, baseline: -0.5em)
#let high-power = text.with(size: 0.72em, baseline: -1.4em)
#let bold = text.with(weight: "bold")
#let code = text.with(font: mono, size: 0.8em)
#let source-code = text.with(font: mono, size: 5.9pt)
#let unit = text.with(size: 0.74em, fill: grey)
#let second = text.with(size: 0.85em, fill: grey)
#let meaning = face(sans, 6.4pt, 1.2, fill: luma(34))
#let source = face(sans, 6.2pt, 1.25, fill: grey)
#let note = face(serif, 8.5pt, 1.15, fill: dark)
#let provisional = text.with(font: serif, style: "italic", size: 8.5pt, weight: "regular")
#let anywhere(word) = word.clusters().map(text).join(box())
#let newline = linebreak()
#let relation(body) = h(0.8mm) + body + h(0.8mm)
#let judgement(body) = box() + h(1fr) + sym.space.nobreak + box(body)
#let remark(body) = block(face(serif, 8.5pt, 1.25, fill: dark, weight: "regular")(body))
#let field(body) = block(face(sans, 5.5pt, 1.3, fill: grey)(body))
#let entry(body) = block(height: 3.7mm, face(sans, 8pt, 1.3)(body))
#let long-entry(body) = block(inset: (bottom: 0.2mm), face(sans, 5.5pt, 1)(body))
#let page-number(part, prefix) = bold(prefix + context numbering(if prefix == "" { "i" } else { "1" }, page-in(part, here())))
#let page-count = context str(locate(<end-of-report>).page())

#let frac(above, below) = box(baseline: (at: horizon, shift: -0.26em), inset: (x: 0.08em, y: 0.03em), text(
  top-edge: 8.3pt, bottom-edge: -2.9pt,
  grid(align: center, inset: (x: 0.12em, y: 0.04em), above, grid.hline(stroke: 0.45pt), below),
))
#let stretched(x, y, body) = box(scale(x: x, y: y, origin: horizon + center, text(
  top-edge: 0.8em, bottom-edge: -0.3em, body,
)))
#let fence(body) = h(0.05em) + stretched(115%, 250%, body) + h(0.05em)
#let radicand = box.with(stroke: (top: 0.45pt), inset: (left: 0.05em, right: 0.1em))
#let radical(height, rise) = h(-0.15em) + stretched(75%, height, text(baseline: rise, "√")) + h(-0.1em)
#let root(body) = box(radical(100%, 0em) + radicand(body))
#let tall-root(body) = box(inset: (top: 0.1em), radical(212%, 0.1em) + radicand(body))

#let verdict(kind, size, body) = {
  let words = text.with(font: sans, size: size, weight: "bold", top-edge: 0.85em, bottom-edge: -0.2em)
  let framed = box.with(inset: (x: 0.8mm), outset: (y: 0.3mm))
  hide(box(width: 0pt, "|")) // keeps the height of a line that holds nothing else
  if kind == "fail" { framed(fill: red, words(fill: white, body)) }
  else if kind == "open" { framed(stroke: 0.6pt, words(body)) }
  else { box(words(body)) }
}
#let gauge(share, kind) = block(width: 16mm, height: 2.8mm, stroke: 0.6pt, align(horizon, block(
  width: share * 100%,
  height: if kind == "fail" { 1.8mm } else { 2.8mm },
  fill: if kind == "fail" { red } else if kind == "open" { luma(212) } else { luma(154) },
)))

// Between lines
#let chapter(number, body, above: 0mm) = block(above: above, below: 2.5mm, sticky: true, heading(
  level: 1, face(sans, 13pt, 1.25, weight: "bold")(if number != "" { number + " " + h(3mm) } + body),
))
#let section(number, body, above: 0mm) = block(
  above: 2.4mm, below: 0.8mm, width: 100%, sticky: true, inset: (bottom: 0.4mm), stroke: (bottom: 0.5pt),
  heading(level: 2, face(sans, 8.5pt, 1.3, weight: "bold")(if number != "" { number + " " } + body)),
)
#let paragraph = block.with(spacing: 1.5mm)
#let aside(body) = block(spacing: 0.8mm, face(serif, 9pt, 1.15, fill: dark)(body))
#let left-out(body) = paragraph(text(9pt, body))
#let caveat(body) = block(spacing: 9mm, inset: (y: 1mm, left: 4mm), stroke: (left: 2pt), bold(body))
#let bullets(..items) = block(spacing: 1mm, list(indent: 1.8mm, body-indent: 2mm, spacing: 0.5mm, tight: false, ..items))
#let caption = face(sans, 6.6pt, 1.2)
#let captioned(body, words) = stack(spacing: 0.3mm, body, caption(fill: dark, words))
#let plate(svg, width, words) = box(inset: (y: 1mm), baseline: bottom, width: width, captioned(
  image(bytes(svg), format: "svg", width: width), words,
))
#let plates(..row) = block(width: 100%, align(center, row.pos().join(h(3mm, weak: true))))
#let scan(file, width) = image(file, width: width, scaling: "pixelated") // PDF/A forbids interpolation
#let picture(file, width, words) = block(spacing: 3mm, width: 100%, breakable: false, align(
  center, captioned(scan(file, width), words),
))
#let listing(..lines) = face(mono, 7pt, 1.15)(grid(
  columns: (8mm, 1fr), column-gutter: 3mm,
  ..lines.pos().enumerate(start: 1).map(((number, line)) => (
    align(right, text(fill: luma(102), str(number))), grid.cell(breakable: true, line),
  )).flatten(),
))
#let cover-title(logo, kind, project, has-own-page) = {
  let (above, gap, below, large, small) = if has-own-page { (14mm, 4mm, 12mm, 24pt, 17pt) } else { (0mm, 2mm, 2mm, 18pt, 13pt) }
  v(above)
  if logo != none { block(below: 3mm, logo) }
  block(width: 100%, below: gap, inset: (bottom: gap), stroke: (bottom: 1.2pt), heading(
    level: 1, face(sans, large, 1.25, weight: "bold")(kind),
  ))
  block(below: below, face(serif, small, 1.25)(project))
}

// Cells. A grid aligns no baselines, so small type is lowered by what its line lacks.
#let cell = grid.cell
#let lowered(by, body) = pad(top: by, body)
#let beside-fraction = lowered.with(5.4pt)
#let sum-above = grid.hline(stroke: 0.25pt + light)
#let sum-below = grid.hline(stroke: 0.25pt + black)
#let change-bar = (stroke: (left: 0.8mm + black), inset: (left: 1.4mm))

#let lines-label(body) = pad(top: 3pt, right: 0.8mm, face(sans, 6.4pt, 1.15, fill: luma(34))(body))
#let lines-check(body) = pad(left: 1.2mm, lines-label(bold(fill: black, body)))
#let lines-symbol(body) = align(right, pad(right: 1mm, left: -10mm, text(10pt, body)))
#let lines-source(body) = align(right, pad(top: 3.2pt, left: 0.8mm, face(sans, 6.2pt, 1.15, fill: grey)(body)))
#let lines-words = face(serif, 9.5pt, 1.22)
#let lines(checks: (), ..rest) = face(serif, 9.5pt, 1.27)(grid(
  inset: (_, y) => if y in checks { (top: 0.75mm, bottom: 0.75mm) } else { (y: 0.25mm) },
  fill: (_, y) => if y in checks { luma(238) },
  stroke: (_, y) => if y in checks { (y: 0.5mm + white) },
  ..rest,
))

#let head = face(sans, 6.8pt, 1.25, weight: "bold")
#let figure-head(body) = align(right, head(weight: "regular", body))
#let number = align.with(right)
#let list-source(body) = lowered(2.3pt, source(body))
#let list-math = face(serif, 9.5pt, 1.22)
#let tabular(words: none, heads: (), size: 9pt, inset: 0.35mm, is-short: false, ..rest) = {
  let rows = grid(
    inset: (y: inset + 0.125pt, right: 2mm), stroke: (bottom: 0.25pt + light),
    ..if heads != () { (grid.header(..heads, grid.hline(stroke: 0.5pt + black)),) },
    ..rest,
  )
  block(spacing: 1mm, breakable: not is-short, {
    if words != none { block(sticky: true, inset: (top: 1mm, bottom: 0.3mm), caption(words)) }
    face(serif, size, 1.22)(rows)
  })
}
#let head-cell = cell.with(align: bottom, inset: (y: 0.5mm, right: 2mm))
#let (data, verdicts, contrast) = (tabular,) * 3
#let symbols = tabular.with(inset: 0.05mm)
#let contents = tabular.with(size: 9.5pt, inset: 0.6mm)
#let summary = contents.with(align: horizon)

#let facts-label(body) = lowered(2.4pt, face(sans, 7.5pt, 1.2, fill: grey)(body))
#let cover-facts-label(body) = lowered(1.4pt, facts-label(body))
#let facts = grid.with(inset: (y: 0.4mm))
#let cover-facts(..rest) = face(serif, 11.5pt, 1.3)(grid(inset: (y: 1.4mm), ..rest))
#let framed(body, ..rest) = block(stroke: 0.8pt, width: 100%, ..rest, body)
#let inner-lines(x, y) = (left: if x > 0 { 0.3pt }, top: if y > 0 { 0.3pt })
#let title-block(..rest) = framed(grid(inset: (x: 1.6mm, y: 0.7mm), stroke: inner-lines, ..rest))
#let signatures(height: 48mm, ..rest) = framed(above: 2mm, grid(
  rows: height, inset: (x: 1.6mm, y: 1.2mm), stroke: inner-lines, ..rest,
))
#let conclusion-label(body) = lowered(2.6pt, face(sans, 6.8pt, 1.2, weight: "bold")(body))
#let conclusion(..rest) = framed(inset: (x: 2mm, y: 1mm), face(serif, 9.5pt, 1.3)(grid(inset: (y: 0.2mm), ..rest)))
