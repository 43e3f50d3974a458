"""The cells of a table as text. Empty ones take no room."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from nachweis.project import limits
from nachweis.project.folder import UnreadableError

DATE = "Excel has turned this cell into a date; format the column as text and type the value again"
TWO_LINES = "has figures on two lines, which would be read as one; give one value, or join bars with +"
_BROKEN_FIGURE = re.compile(r"[0-9][ \t]*[\r\n]\s*[0-9]")


class Cell(NamedTuple):
    text: str = ""
    fault: str = ""
    decimal_sign: str = ""
    shown: str = ""
    """Where its format rounds it."""
    is_merged_across: bool = False
    is_struck: bool = False


Row = dict[int, Cell]


@dataclass(slots=True)
class Grid:
    """Rows count from 1, columns from 0."""

    sheet: str
    rows: dict[int, Row] = field(default_factory=dict)
    hidden: list[str] = field(default_factory=list)
    lengths: dict[int, int] = field(default_factory=dict)
    """The fields of each row of a CSV file."""
    cell_count: int = 0

    def add(self, number: int, cells: Iterable[tuple[int, Cell]]) -> None:
        filled = ((column, cell) for column, cell in cells if cell.text or cell.fault)
        if not (row := dict(islice(filled, limits.TABLE_COLUMNS + 1))):
            return
        self.rows[number] = row
        self.cell_count += len(row)
        for count, limit, what in (
            (len(self.rows), limits.TABLE_ROWS, "rows"),
            (max(row) + 1, limits.TABLE_COLUMNS, "columns"),
            (self.cell_count, limits.TABLE_CELLS, "filled cells"),
        ):
            if count > limit:
                raise UnreadableError(f"has more {what} than the limit of {limit}")

    def listing(self) -> str:
        rows = (self.rows[number] for number in sorted(self.rows))
        return "\n".join(
            "; ".join(row.get(column, Cell()).text for column in range(max(row) + 1)) for row in rows
        )


def fault_of_lines(text: str) -> str:
    return TWO_LINES if _BROKEN_FIGURE.search(text) else ""


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
