"""The rows under one header, and what each of them gives."""

import re
from collections.abc import Iterator, Sequence

from nachweis.keys.nodes import Scalar, fold
from nachweis.project import limits
from nachweis.project.problems import Problem
from nachweis.project.tables.grids import DATE, TWO_LINES, Cell, Grid, Row, column_letters
from nachweis.project.tables.headers import Column, Header, path_of
from nachweis.project.tables.keys import TableKeys
from nachweis.project.tables.rows import Entry
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input

_BARE_NUMBER = re.compile(r"(?:[0-9]+ ?[x×] ?|[0-9.,]+ ?/ ?)?[-+−]?[0-9][0-9.,'’ ]*([eE][-+]?[0-9]+)?")
_WORDS = ("title", "note", "name", "page")
_EMPTY = ("-", "–", "—", "./.", "--")
_SUM = re.compile(
    r"(zwischen|gesamt|end)?summen?\b.*|(gesamt|insgesamt|übertrag|total|subtotal|sum)\b.*|[Σ∑].*", re.I
)
_STOREY = re.compile(r"([0-9]\. ?)?[EOUKD]G")
_DASH = Text("„-“ in der Spalte „{}“ ist aus defaults gefüllt", "the - under '{}' is filled from defaults")
_SHORT = Text("Die Zeile endet vor der Spalte „{}“", "the row ends before the column '{}'")
_NO_LOAD = {
    "dead": Text(
        "Die ständige Last ist leer; gerechnet ist ohne sie",
        "its dead load is empty, so none is added; - says that this is meant",
    ),
    "live": Text(
        "Die Nutzlast ist leer; gerechnet ist ohne sie",
        "its live load is empty, so it has none; - says that this is meant",
    ),
}
_FOR_ALL = Text(
    "Nur {}.1 ist gefüllt und gilt für alle Felder", "only {}.1 is filled, and holds for all spans"
)
_MERGED = "is merged across columns, so it is not clear which of them it gives; unmerge it"


class Block:
    def __init__(self, keys: TableKeys, grid: Grid, header: Header) -> None:
        self.keys, self.grid, self.header = keys, grid, header
        self._name = f"sheet {grid.sheet}" if grid.sheet else ""
        self._with_second = {
            column.path[0] for column in header.columns.values() if column.path[1:2] == ("2",)
        }

    def place(self, within: str) -> str:
        return ", ".join(filter(None, (self.keys.file, self._name, within)))

    def origin(self, row: int, column: int | None = None) -> Input:
        parts = (self._name, f"row {row}", None if column is None else f"column {column_letters(column)}")
        return Input(str(self.keys.file), row, "", ", ".join(filter(None, parts)))

    def label_of(self, row: Row) -> str:
        """Of a row that is a sum, a heading or a footnote."""
        id_column, first = self.header.id_column, row[min(row)]
        own = row.get(id_column, Cell()).text
        figures = [cell.text for cell in row.values()]
        if len(row) > 3 and figures == [
            str(number) for number in range(1, len(row) + 1)
        ]:  # the columns' numbers
            return " ".join(figures)
        if _SUM.fullmatch(own or first.text) or (len(set(figures)) == 1 and _STOREY.fullmatch(first.text)):
            return own or first.text
        if (
            len({cell.text for cell in row.values()}) > 1
            or len(self.header.columns) < 3
            or first.text in _EMPTY
        ):
            return ""
        is_words = bool(re.search(r"[^\W\d]{4}", first.text)) and not re.fullmatch(
            r"\S*\d\S*|\w+ \d+|[A-Z]{1,3}\d+ .*", first.text
        )
        is_in_a_key = (
            not own
            and (column := self.header.columns.get(min(row)))
            and column.path
            and fold(column.path[-1]) not in _WORDS
            and min(row) > id_column
        )
        return first.text if first.is_merged_across or (is_words and not is_in_a_key) else ""

    def entries(self, number: int, problems: list[Problem]) -> Iterator[Entry]:
        for index, cell in self.grid.rows[number].items():
            column = self.header.columns.get(index)
            if cell.text in _EMPTY or (column and not column.path):
                continue
            at = self.origin(number, index)._replace(decimal_sign=cell.decimal_sign)
            if column:
                is_struck = cell.is_struck and fold(column.path[-1]) not in _WORDS
                at = at._replace(key=".".join(column.path), header=column.title, is_struck=is_struck)
            if fault := _fault(cell, column):
                is_told = fault == _MERGED and self.grid.rows[number].get(index - 1) == cell
                problems += [] if is_told else [Problem.at(at, fault)]
            elif column:
                yield column.path, Scalar(_text(cell, column), at)

    def doubts(self, number: int, entries: Sequence[Entry]) -> Iterator[Text]:
        """About what the row leaves empty."""
        columns, row = self.header.columns, self.grid.rows[number]
        length = self.grid.lengths.get(number, limits.TABLE_COLUMNS)
        if lacking := next(
            (column for index, column in columns.items() if index >= length and column.path), None
        ):
            yield _SHORT.format(lacking.title)
        elif not any("from" in path for path, _ in entries):
            yield from (words for kind, words in _NO_LOAD.items() if self._leaves_empty(row, kind))
        filled = {fold(path_of(key)[0]) for key in self.keys.defaults}
        for column in (columns[index] for index in row.keys() & columns.keys() if row[index].text in _EMPTY):
            if column.path and fold(column.path[0]) in filled:
                yield _DASH.format(column.title)
        yield from map(_FOR_ALL.format, self._lone_firsts(entries))

    def _leaves_empty(self, row: Row, kind: str) -> bool:
        own = [index for index, column in self.header.columns.items() if kind in map(fold, column.path[:2])]
        has_default = any(path_of(key)[0] in (kind, "loads") for key in self.keys.defaults)
        return bool(own) and not has_default and row.keys().isdisjoint(own)

    def _lone_firsts(self, entries: Sequence[Entry]) -> list[str]:
        filled = {path[:2] for path, _ in entries}
        has_two_spans = ("spans", "2") in filled
        return [
            key
            for key in sorted(self._with_second & {"bottom", "top", "depth", "section"})
            if has_two_spans and (key, "1") in filled and (key, "2") not in filled
        ]


def _fault(cell: Cell, column: Column | None) -> str:
    if column is None:
        return "has a value, but its column has no header"
    if fold(column.path[-1]) in _WORDS:
        return "" if cell.fault in (DATE, TWO_LINES) else cell.fault
    return cell.fault or _MERGED * cell.is_merged_across


def _text(cell: Cell, column: Column) -> str:
    """A name, and an old calculation's figure, are what the cell shows. A unit of its own outranks the column's."""
    is_as_shown = fold(column.path[0]) in ("id", "stated") or fold(column.path[-1]) == "from"
    text = cell.shown or cell.text if is_as_shown else cell.text
    return f"{text} {column.unit}" if column.unit and _BARE_NUMBER.fullmatch(text) else text
