"""CSV, the way German Excel and others save it."""

import csv
import io
import re

from nachweis.project.folder import UnreadableError
from nachweis.project.tables.grids import DATE, Cell, Grid, fault_of_lines
from nachweis.project.tables.headers import is_id

_MONTH = "(jan|feb|mär|mrz|mar|apr|mai|may|jun|jul|aug|sep|okt|oct|nov|dez|dec)"
_DATE = re.compile(
    rf"\d\d?[.-] ?{_MONTH}|{_MONTH}[ -]\d\d|\d\d?[./]\d\d?[./]\d{{4}}|\d\d?/\d\d?/\d\d|\d{{4}}-\d\d-\d\d",
    re.I,
)
_DECIMAL = re.compile(r"-?\d+([.,])(?:\d{1,2}|\d{4,})(?: ?[^\W\d].*)?")
_DELIMITERS = ";\t,|"
_LOOKED_AT = 200_000


def read_csv(text: str) -> Grid:
    grid, declared = Grid(""), re.match(r"sep=(.)\n", text)
    delimiter = declared[1] if declared else _delimiter(text[:_LOOKED_AT])
    rows = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=delimiter != "\t")
    try:
        for number, row in enumerate(rows, 1):
            if any(
                line.count(delimiter) > 2 for cell in row if "\n" in cell for line in cell.split("\n")[1:]
            ):
                raise UnreadableError(
                    f'has a " in row {number} that swallows the rows below it; remove it, or double it'
                )
            if not (declared and number == 1):
                grid.add(number, ((column, _cell(cell)) for column, cell in enumerate(row) if cell))
                if number in grid.rows:
                    grid.lengths[number] = len(row)
    except csv.Error as error:
        raise UnreadableError(f"cannot be read as CSV: line {rows.line_num}: {error}") from None
    if sign := _decimal_sign(grid, delimiter):
        for cells in grid.rows.values():
            cells.update({column: cell._replace(decimal_sign=sign) for column, cell in cells.items()})
    return grid


def _delimiter(text: str) -> str:
    """The one that parts the header."""
    lines = (
        line
        for line in text.split("\n")
        if any(is_id(cell.strip('" ')) for cell in re.split(f"[{_DELIMITERS}]", line))
    )
    return max(_DELIMITERS, key=next(lines, text).count)


def _cell(text: str) -> Cell:
    text = text.strip()
    if literal := re.fullmatch(r'="(.*)"', text):  # how exports keep an id from becoming a date
        return Cell(literal[1])
    return Cell(text, DATE if _DATE.fullmatch(text) else fault_of_lines(text))


def _decimal_sign(grid: Grid, delimiter: str) -> str:
    """Semicolons stand where the comma is taken, unless the figures show otherwise. Ids show nothing."""
    ids = {column for row in grid.rows.values() for column, cell in row.items() if is_id(cell.text)}
    cells = (cell for row in grid.rows.values() for column, cell in row.items() if column not in ids)
    signs = {match[1] for cell in cells if (match := _DECIMAL.fullmatch(cell.text))}
    if delimiter == ";":
        return "." if signs == {"."} else ","
    return signs.pop() if len(signs) == 1 else ""
