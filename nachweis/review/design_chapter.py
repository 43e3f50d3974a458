"""The designs as a chapter, so that the positions stay those of the members as they are built."""

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import callout
from nachweis.review.chapters import chapter
from nachweis.review.design import Design, design
from nachweis.sheet.blocks import Bare, Cell, Figure, Heading, PositionLink
from nachweis.sheet.phrase import Amount, head
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.text import Text

_SCOPE = Text(
    "Die gewählten Eisen sind ein Vorschlag und nur auf Spannungen nachgewiesen. "
    "Die Positionen gelten für die vorhandenen.",
    "The chosen bars are a proposal, checked for stresses alone. The positions hold for the bars that are there.",
)
_HEADS = (
    Text("Pos.", "Position"),
    Text("Stelle", "Place"),
    head(sym.h.variant("erf")),
    head(sym.F_e.variant("erf")),
    head(sym.F_e_comp.variant("erf")),
    Text("Gewählt unten", "Chosen, bottom"),
    Text("Gewählt oben", "Chosen, top"),
    "η",
    Text("Ergebnis", "Verdict"),
)


def with_design(dossier: Dossier) -> tuple[list[Design], Dossier]:
    sizes = [(len(record.blocks), len(record.values), len(record.outcomes)) for record in dossier.records]
    designs = design(dossier)
    sheet = chapter(dossier, "design", Text("Bemessung", "Design"))
    sheet.state(Text("Geltung", "Scope"), _SCOPE)
    records = {record.id: record for record in dossier.records}
    sheet.table(_HEADS, [_row(one, records[one.member]) for one in designs])
    for name, reason in dict.fromkeys((one.member, one.reason) for one in designs):
        if reason:
            sheet.state(
                Text("Pos. {}", "Position {}").format(name),
                Text("Grund des Ergebnisses: ", "Reason for the verdict: ") + reason,
            )
    for record, (blocks, values, outcomes) in zip(dossier.records, sizes, strict=True):
        for block in record.blocks[blocks:]:
            if isinstance(block, Heading):
                sheet.heading(Text.verbatim(f"Pos. {record.id}, ") + block.title)
            else:
                sheet.record.blocks.append(
                    block._replace(is_aside=True) if isinstance(block, Figure) else block
                )
        sheet.record.values |= {
            f"{record.id}.{name}": record.values.pop(name) for name in list(record.values)[values:]
        }
        del record.blocks[blocks:], record.outcomes[outcomes:]
    return designs, dossier._replace(chapters=[*dossier.chapters, sheet.record])


def _row(one: Design, record: Record) -> list[Cell]:
    place = next((o.place.title for o in record.outcomes if o.place.path == one.place), None)
    return [
        PositionLink(one.member),
        place or "–",
        *(Bare(value) if value else "–" for value in (one.depth, *(one.steel or (None, None)))),
        *(callout(face.groups) if face else "–" for face in one.faces),
        "–" if one.utilisation is None else Amount.in_unit(round(one.utilisation, 2), ""),
        one.verdict,
    ]
