"""Members from a table, one to a row. Whatever is skipped is said."""

import re
from collections.abc import Iterator, Sequence
from typing import Annotated, Any

from pydantic import Field

from nachweis.keys.fields import Line, OneOrMore, Reference, also
from nachweis.keys.german import plain
from nachweis.keys.model import Model
from nachweis.keys.nodes import MapNode, Scalar, fold, not_one_of, quoted
from nachweis.project import limits
from nachweis.project.decoding import decode
from nachweis.project.folder import Folder, UnreadableError
from nachweis.project.problems import InputError, Problem
from nachweis.project.tables.csv_files import read_csv
from nachweis.project.tables.grids import DATE, Cell, Grid, Row, column_letters
from nachweis.project.tables.headers import Column, Header, find_header, looks_like_members
from nachweis.project.tables.rows import Entry, member_of_row
from nachweis.sheet.record import Notice
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input

_BARE_NUMBER = re.compile(r"(?:[0-9]+ ?[x×] ?|[0-9.,]+ ?/ ?)?[-+−]?[0-9][0-9.,'’ ]*([eE][-+]?[0-9]+)?")
_WORDS = ("title", "note", "name", "page")
_EMPTY = ("-", "–", "—", "./.", "--")
_SUM = re.compile(r"(zwischen|gesamt|end)?summen?\b.*|(gesamt|insgesamt|total|subtotal|sum)\b.*|[Σ∑].*", re.I)
_READ_ME = re.compile(r"readme|liesmich|hinweise?|anleitung|legende|erlaeuterung(en)?")
_SKIPPED = {
    "sheet": Text("Blatt ohne Positionen, nicht gelesen", "skipped, as a sheet without members"),
    "column": Text("Spalte „{}“ nicht gelesen", "the column '{}' is skipped"),
    "row": Text("„{}“ ist keine Position; nicht gelesen", "skipped, since '{}' is no member"),
}
_HIDDEN = Text("Ausgeblendetes ist mitgelesen: {}", "hidden, and read all the same: {}")
_FOR_ALL = Text(
    "Nur {}.1 ist gefüllt und gilt für alle Felder", "only {}.1 is filled, and holds for all spans"
)
_MERGED = "is merged across columns, so it is not clear which of them it gives; unmerge it"


class TableKeys(Model):
    file: Reference
    sheet: Line = Field("", description="Of a workbook; all sheets that have members if left out")
    defaults: dict[str, Any] = Field(
        default_factory=dict, description="Keys for the rows that leave them empty"
    )
    ignore: OneOrMore[Line] = Field(default_factory=list, description="Columns to skip, by their header")

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"file": node}


Table = Annotated[TableKeys, also({"type": "string"})]


def _read_grids(name: str, content: bytes) -> list[Grid]:
    if name.lower().endswith((".xlsx", ".xlsm")):
        from nachweis.project.tables.workbooks import read_workbook  # openpyxl is slow to import

        return read_workbook(content)
    if name.lower().endswith((".csv", ".txt", ".tsv")):
        return [read_csv(decode(content, name))]
    raise UnreadableError("is not a table; save it as .csv or .xlsx")


class TableReader:
    """Gathers the members of all tables, and the tables' text for the report's appendix."""

    def __init__(self, folder: Folder, problems: list[Problem], notices: list[Notice]) -> None:
        self._folder, self._problems, self._notices = folder, problems, notices
        self.members: list[MapNode] = []
        self.listings: list[tuple[str, str]] = []

    def read(self, keys: TableKeys) -> None:
        before = len(self.members)
        try:
            for grid, header in self._sheets(keys):
                self._read_grid(_Sheet(keys, grid, header))
        except UnreadableError as error:
            del self.members[before:]
            self._problems.append(Problem.at(keys.file.origin, f"{quoted(keys.file)} {error}"))
        except InputError as error:
            self._problems += error.problems

    def _sheets(self, keys: TableKeys) -> list[tuple[Grid, Header]]:
        filled = [grid for grid in _read_grids(keys.file, self._folder.read(keys.file)) if grid.rows]
        chosen = [grid for grid in filled if not keys.sheet or fold(grid.sheet) == fold(keys.sheet)]
        if not chosen:
            raise UnreadableError(
                "has an " + not_one_of(keys.sheet, "sheet", [g.sheet for g in filled])
                if filled
                else "is empty"
            )
        found = []
        for grid in chosen:
            is_read_me = (
                len(chosen) > 1 and _READ_ME.fullmatch(plain(grid.sheet)) and not looks_like_members(grid)
            )
            if not is_read_me and (header := find_header(grid, keys.ignore)):
                found.append((grid, header))
            elif len(chosen) == 1 or looks_like_members(grid):
                raise UnreadableError(
                    f"has no header row with a column id or Pos.{' on sheet ' + grid.sheet if grid.sheet else ''}"
                )
            else:
                self._notices.append(Notice(f"{keys.file}, sheet {grid.sheet}", _SKIPPED["sheet"]))
        if not found:
            raise UnreadableError("has no header row with a column id or Pos. on any sheet")
        return found

    def _read_grid(self, sheet: "_Sheet") -> None:
        grid, header = sheet.grid, sheet.header
        for index, column in header.columns.items():
            if not column.path:
                self._notices.append(
                    Notice(
                        sheet.place(f"column {column_letters(index)}"),
                        _SKIPPED["column"].format(column.title),
                    )
                )
        if grid.hidden:
            self._notices.append(Notice(sheet.place(""), _HIDDEN.format(", ".join(grid.hidden[:20]))))
        for number in sorted(number for number in grid.rows if number > header.rows[-1]):
            if label := sheet.label_of(grid.rows[number]):
                self._notices.append(Notice(sheet.place(f"row {number}"), _SKIPPED["row"].format(label[:40])))
            elif entries := list(sheet.entries(number, self._problems)):
                self.members.append(
                    member_of_row(entries, sheet.origin(number), sheet.keys.defaults, self._problems)
                )
                self._notices += [
                    Notice(sheet.place(f"row {number}"), _FOR_ALL.format(key))
                    for key in sheet.lone_firsts(entries)
                ]
                if len(self.members) > limits.MEMBERS:
                    raise UnreadableError(f"brings the members beyond the limit of {limits.MEMBERS}")
        self.listings.append((", ".join(filter(None, (sheet.keys.file, grid.sheet))), grid.listing()))


class _Sheet:
    def __init__(self, keys: TableKeys, grid: Grid, header: Header) -> None:
        self.keys, self.grid, self.header = keys, grid, header
        self._name = f"sheet {grid.sheet}" if grid.sheet else ""
        self._with_second = {
            column.path[0] for column in header.columns.values() if column.path[1:2] == ("2",)
        }

    def place(self, within: str) -> str:
        return ", ".join(filter(None, (self.keys.file, self._name, within)))

    def origin(self, row: int, column: int | None = None, key: str = "", decimal_sign: str = "") -> Input:
        parts = (self._name, f"row {row}", None if column is None else f"column {column_letters(column)}")
        return Input(str(self.keys.file), row, key, ", ".join(filter(None, parts)), decimal_sign)

    def label_of(self, row: Row) -> str:
        """Of a row that is a sum, a heading, a footnote or the header once more."""
        id_column, first = self.header.id_column, row[min(row)]
        own = row.get(id_column, Cell()).text
        if (
            own
            == self.grid.rows[next(n for n in self.header.rows if id_column in self.grid.rows[n])][
                id_column
            ].text
        ):
            return own
        if _SUM.fullmatch(own or first.text):
            return own or first.text
        if (
            len({cell.text for cell in row.values()}) > 1
            or len(self.header.columns) < 3
            or first.text in _EMPTY
        ):
            return ""
        is_words = bool(re.search(r"[^\W\d]{4}", first.text)) and not re.fullmatch(
            r"\S*\d\S*|\w+ \d+", first.text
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
            at = self.origin(number, index, ".".join(column.path) if column else "", cell.decimal_sign)
            if fault := _fault(cell, column):
                problems.append(Problem.at(at, fault))
            elif column:
                yield column.path, Scalar(_text(cell, column), at)

    def lone_firsts(self, entries: Sequence[Entry]) -> list[str]:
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
        return "" if cell.fault == DATE else cell.fault
    return cell.fault or _MERGED * cell.is_merged_across


def _text(cell: Cell, column: Column) -> str:
    """A name, and an old calculation's figure, are what the cell shows. A unit of its own outranks the column's."""
    is_as_shown = fold(column.path[0]) in ("id", "stated") or fold(column.path[-1]) == "from"
    text = cell.shown or cell.text if is_as_shown else cell.text
    return f"{text} {column.unit}" if column.unit and _BARE_NUMBER.fullmatch(text) else text
