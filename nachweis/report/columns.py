"""The widths of a grid's columns, shared out as a browser does."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from nachweis.report.document import Cell, Grid, Inline, Link, Quoted, Span
from nachweis.report.figures.plates import POINT
from nachweis.report.metrics import TEXT_WIDTH, width_of

_PADDING, _SIZE, _LONGEST_WORD = 2.2, 9 * POINT, 30.0
_HEAD = 1.05
"""The heads' sans, against the serif of the cells."""


def column_widths(grid: Grid) -> list[float]:
    """In mm."""
    if grid.widths:
        left = TEXT_WIDTH - sum(filter(None, grid.widths))
        return [width or left / list(grid.widths).count(None) for width in grid.widths]
    return _shared_out(*_extents(grid))


def widths_if_crowded(grid: Grid) -> list[float]:
    """Of a grid without widths whose cells have to wrap. Left to itself, HTML would then break short words."""
    least, most = _extents(grid)
    return _shared_out(least, most) if sum(most) > TEXT_WIDTH else []


def _extents(grid: Grid) -> tuple[list[float], list[float]]:
    count = max(
        sum(cell.columns for cell in cells) for cells in [grid.heads, *(row.cells for row in grid.rows)]
    )
    least, most = [0.0] * count, [0.0] * count
    for cells, is_head in [(grid.heads, True), *((row.cells, False) for row in grid.rows)]:
        for column, cell in placed(cells):
            if cell.columns == 1:
                words, line = _extent(cell, is_head=is_head)
                least[column], most[column] = max(least[column], words), max(most[column], line)
    return least, most


def _shared_out(least: Sequence[float], most: Sequence[float]) -> list[float]:
    if sum(most) <= TEXT_WIDTH or sum(least) >= TEXT_WIDTH:
        shares = most if sum(most) <= TEXT_WIDTH else least
        return [share * TEXT_WIDTH / sum(shares) for share in shares]
    spare = (TEXT_WIDTH - sum(least)) / (sum(most) - sum(least))
    return [low + (high - low) * spare for low, high in zip(least, most, strict=True)]


def placed(cells: Sequence[Cell]) -> Iterator[tuple[int, Cell]]:
    """Each with its first column."""
    return zip(accumulate((cell.columns for cell in cells), initial=0), cells, strict=False)


def _extent(cell: Cell, *, is_head: bool) -> tuple[float, float]:
    """Of its longest word, and of its longest line."""
    lines = [[0.0]]
    _measure(cell.content, lines)
    scale = _SIZE * (_HEAD if is_head else 1)
    line = max(map(sum, lines)) * scale
    word = (
        line if cell.style == "figure" and not is_head else min(max(map(max, lines)) * scale, _LONGEST_WORD)
    )
    return word + _PADDING, line + _PADDING


def _measure(content: Inline, lines: list[list[float]]) -> None:
    for piece in content:
        if isinstance(piece, str):
            first, *others = (width_of((word,)) for word in re.split("(?= )", piece))
            lines[-1][-1] += first
            lines[-1] += others
        elif isinstance(piece, Span) and piece.style in ("break", "remark"):
            lines.append([0.0])
            _measure(piece.content, lines)
        elif isinstance(piece, Link) or (
            isinstance(piece, Span)
            and piece.style in ("symbols", "numbers", "strong", "note", "meaning", "source")
        ):
            _measure(piece.content, lines)
        elif isinstance(piece, Span | Quoted):
            lines[-1][-1] += width_of((piece,))
