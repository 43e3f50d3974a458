"""Grids as Typst code."""

from itertools import takewhile

from nachweis.report.columns import column_widths, placed
from nachweis.report.document import Cell, CellStyle, Grid, Inline, Row, Span, pieces_in, text_of
from nachweis.report.figures.plates import POINT
from nachweis.report.pdf.typst.inline import InlineWriter, Setting

_LONG_CELL = 1500
_IN_LISTS: dict[CellStyle, str] = {
    "label": "head",
    "figure": "number",
    "source": "list-source",
    "math": "list-math",
}
_IN_LINES: dict[CellStyle, str] = {name: f"lines-{name}" for name in ("label", "symbol", "source", "words")}
_PADDING = 2.0


def grid_code(grid: Grid, writer: InlineWriter) -> str:
    widths = column_widths(grid)
    arguments = [f"columns:({''.join(f'{width:.2f}fr,' for width in widths)})"]
    if any(grid.caption):
        arguments.append(f"words:{writer.lines(grid.caption, Setting(50))}")
    if grid.heads:
        heads = (_head(cell, sum(widths[at : at + cell.columns]), writer) for at, cell in placed(grid.heads))
        arguments.append(f"heads:({','.join(heads)},)")
    if grid.is_short and not any(map(_is_long, grid.rows)):
        arguments.append("is-short:true")
    if grid.style == "lines":
        arguments.append(
            f"checks:({''.join(f'{y},' for y, row in enumerate(grid.rows) if row.style == 'check')})"
        )
    for row in grid.rows:
        cells = _row(row, grid, widths, writer)
        if row.style == "sum":
            cells = ["sum-above", *cells] if grid.style == "lines" else [*cells, "sum-below"]
        arguments.append("\n" + ",".join(cells))
    return f"{grid.style}({','.join(arguments)})"


def _head(cell: Cell, width: float, writer: InlineWriter) -> str:
    body = writer.lines(cell.content, Setting(max(width / 9 / POINT, 10), {"letter": "head-letter"}))
    return f"head-cell(colspan:{cell.columns},{'figure-head' if cell.style == 'figure' else 'head'}({body}))"


def _row(row: Row, grid: Grid, widths: list[float], writer: InlineWriter) -> list[str]:
    tall = [cell for cell in row.cells if grid.style == "lines" and _starts_tall(cell.content)]
    options = "breakable:true," * _is_long(row)
    verdict_size = 8.5 if grid.style in ("conclusion", "cover-facts") else 7
    cells = []
    for column, cell in placed(row.cells):
        size = (
            11.5
            if grid.style in ("cover-facts", "title-block")
            else 8.5
            if cell.style in ("label", "source")
            else 10
        )
        room = (sum(widths[column : column + cell.columns]) - _PADDING) / size / POINT
        if cell.style in ("symbol", "figure"):
            room = max(room, 12)
        setting = Setting(room, {"code": "source-code"} if cell.style == "source" else {}, verdict_size)
        body = writer.lines(cell.content, setting)
        functions = (
            _function(cell, row, grid),
            "beside-fraction" * bool(tall and cell not in tall),
        )
        for function in filter(None, functions):
            body = f"{function}({body})"
        own = (
            options
            + "..change-bar," * (row.is_changed and not column)
            + f"colspan:{cell.columns}," * (cell.columns > 1)
        )
        cells.append(f"cell({own}{body})" if own else body)
    return cells + ['""'] * (len(widths) - sum(cell.columns for cell in row.cells))


def _function(cell: Cell, row: Row, grid: Grid) -> str:
    if grid.is_list:
        return _IN_LISTS.get(cell.style, "")
    if grid.style == "lines":
        return (
            "lines-check" if (row.style, cell.style) == ("check", "label") else _IN_LINES.get(cell.style, "")
        )
    return f"{grid.style}-label" if cell.style == "label" else ""


def _starts_tall(content: Inline) -> bool:
    styles = (piece.style for piece in pieces_in(content) if isinstance(piece, Span))
    return "frac" in takewhile(lambda style: style != "break", styles)


def _is_long(row: Row) -> bool:
    """It might be higher than a page."""
    return any(len(cell.content) and len(text_of(cell.content)) > _LONG_CELL for cell in row.cells)
