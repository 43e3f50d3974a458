"""The pages of one position, at the level of detail that is asked for."""

from collections.abc import Collection

from nachweis.report.document import Element, Grid, Inline, Link, Quoted, Row, Span
from nachweis.report.editing.conclusion import conclusion, notice_paragraph
from nachweis.report.editing.flow import Flow
from nachweis.report.editing.full import write_full
from nachweis.report.editing.standard import StandardPosition
from nachweis.report.editing.verdict_tables import folded_checks
from nachweis.report.editing.wording import Wording
from nachweis.sheet.blocks import Figure
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Detail, Record


def position_elements(record: Record, notation: Notation, detail: Detail) -> list[Element]:
    flow = Flow(wording := Wording(notation, is_full=detail == "full"))
    flow.chapter(wording.say(record.title), number=record.id)
    flow.add(conclusion(record, wording))
    if detail == "full":
        write_full(flow, record)
    elif detail == "standard":
        StandardPosition(flow, record).write()
    else:
        _write_brief(flow, record)
    flow.add(*(notice_paragraph(notice, wording) for notice in record.notices))
    return flow.finished()


def _write_brief(flow: Flow, record: Record) -> None:
    wording = flow.wording
    sketches = (block for block in record.blocks if isinstance(block, Figure) and not block.is_aside)
    if sketch := next(sketches, None):
        flow.block(sketch, wording)
    flow.heading(
        wording.words("Nachweise, je an der maßgebenden Stelle", "Checks, each at its governing place")
    )
    flow.add(folded_checks(record.outcomes, wording))


def with_change_bars(element: Element, changed: Collection[str]) -> Element:
    """On each row that gives a changed value, and does not merely use it."""

    def shows_change(content: Inline) -> bool:
        return any(
            piece.value.name in changed if isinstance(piece, Quoted) else shows_change(piece.content)
            for piece in content
            if isinstance(piece, Quoted | Link)
            or (isinstance(piece, Span) and piece.style not in ("symbols", "numbers"))
        )

    def marked(row: Row) -> Row:
        return row._replace(is_changed=any(shows_change(cell.content) for cell in row.cells))

    if not isinstance(element, Grid):
        return element
    rows = list(map(marked, element.rows))
    if element.style == "conclusion" and any(row.is_changed for row in rows):
        rows[0] = rows[0]._replace(is_changed=True)  # the verdict and the utilisation follow from the others
    return element._replace(rows=rows)
