"""The tables, notes and contrasts that a record holds."""

from collections.abc import Sequence
from itertools import groupby

from nachweis.report.document import Cell, Grid, Inline, Paragraph, Quoted, Row, joined, styled
from nachweis.report.editing.formulas import BREAK, derivation
from nachweis.report.editing.lines import EM
from nachweis.report.editing.wording import Wording
from nachweis.report.metrics import TEXT_WIDTH, width_of
from nachweis.sheet import blocks
from nachweis.sheet.blocks import Contrast, Note, Table
from nachweis.sheet.values import Formula, Taken, Value
from nachweis.sheet.verdicts import Verdict, worst

_HALF = (TEXT_WIDTH / 2 - 4) / EM


def heads(*words: str | Inline) -> list[Cell]:
    return [Cell((each,) if isinstance(each, str) else each) for each in words]


def table_grid(table: Table, wording: Wording) -> Grid:
    rows = [
        Row(
            [Cell(wording.cell(cell)) for cell in row],
            verdict=worst(found) if (found := [c for c in row if isinstance(c, Verdict)]) else "",
        )
        for row in table.rows
    ]
    return Grid("data", rows, (), heads(*map(wording.phrase, table.heads)), wording.phrase(table.caption))


def load_grid(table: Table, wording: Wording, totals: Sequence[Inline]) -> Grid:
    """Without empty columns, with one row for all that another position brings, and with its sums."""
    grid = table_grid(table, wording)
    filled = [n for n in range(len(grid.heads)) if any(row.cells[n].content != ("–",) for row in grid.rows)]
    rows: list[Row] = []
    for (_, source), run in groupby(
        zip(table.rows, grid.rows, strict=True), key=lambda pair: _origin(pair[0])
    ):
        own = [[row.cells[n] for n in filled] for _, row in run]
        rows += map(Row, [list(map(_merged, zip(*own, strict=True)))] if source else own)
    if totals:
        sums = Cell(joined("; ", totals), columns=len(filled) - 1)
        is_partial = len({row.cells[-2].content for row in grid.rows}) > 1
        label = (
            wording.words("Auf ganzer Länge", "On the whole length")
            if is_partial
            else wording.words("Summen", "Sums")
        )
        rows.append(Row([Cell((label,)), sums], "sum"))
    return grid._replace(rows=rows, heads=[grid.heads[n] for n in filled])


def _origin(row: Sequence[blocks.Cell]) -> tuple[object, str]:
    return (row[0], row[-2]), row[-1].member if isinstance(row[-1], Taken) else ""


def _merged(cells: Sequence[Cell]) -> Cell:
    return Cell(joined("; ", dict.fromkeys(cell.content for cell in cells)))


def note_paragraphs(note: Note) -> list[Paragraph]:
    return [Paragraph((paragraph,), "note") for paragraph in note.text.expandtabs(4).split("\n\n")]


def contrast_grid(contrast: Contrast, wording: Wording) -> Grid:
    def line(value: Value) -> Inline:
        expr = value.origin.expr if isinstance(value.origin, Formula) else None
        sign = wording.sign(value)
        steps = derivation(value, expr, wording, _HALF, has_second_unit=False, used=width_of(sign))
        return Quoted(value, sign), *steps

    wording = wording._replace(home=None, is_full=False)
    *again, stated = contrast.old
    old = (*line(stated), " ", *styled("note", wording.say(contrast.finding)))
    for value in again:
        old += (BREAK, *styled("meaning", wording.say(value.symbol.meaning) + ":"), BREAK, *line(value))
    right = (*line(contrast.right), " ", *styled("source", *wording.source(contrast.right.origin)))
    rows = [Row([Cell(old, "math"), Cell(right, "math")])]
    sides = heads(
        wording.words("Alte Berechnung", "Old calculation"), wording.words("Nachgerechnet", "Recomputed")
    )
    return Grid("contrast", rows, (None, None), sides, wording.phrase(contrast.title))
