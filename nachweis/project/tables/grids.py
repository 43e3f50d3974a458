"""The cells of a table as text. Empty ones take no room."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from nachweis.project import limits
from nachweis.project.folder import UnreadableError

DATE = "Excel has turned this cell into a date; format the column as text and type the value again"


class Cell(NamedTuple):
    text: str = ""
    fault: str = ""
    decimal_sign: str = ""
    shown: str = ""
    """Where its format rounds it."""
    is_merged_across: bool = False


Row = dict[int, Cell]


@dataclass(slots=True)
class Grid:
    """Rows count from 1, columns from 0."""

    sheet: str
    rows: dict[int, Row] = field(default_factory=dict)
    hidden: list[str] = field(default_factory=list)
    struck: list[str] = field(default_factory=list)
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


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
