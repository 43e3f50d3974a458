"""Members from a table, one to a row. Whatever is skipped is said."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from nachweis.keys.german import plain
from nachweis.keys.nodes import MapNode, fold, not_one_of, quoted
from nachweis.project import limits
from nachweis.project.decoding import decode
from nachweis.project.folder import Folder, UnreadableError
from nachweis.project.problems import InputError, Problem
from nachweis.project.tables.blocks import Block
from nachweis.project.tables.csv_files import read_csv
from nachweis.project.tables.grids import Grid, column_letters
from nachweis.project.tables.headers import (
    Header,
    count_figures,
    find_headers,
    is_other_list,
    looks_like_a_header,
    looks_like_members,
)
from nachweis.project.tables.keys import TableKeys
from nachweis.project.tables.rows import member_of_row
from nachweis.sheet.record import Notice
from nachweis.sheet.text import Text

_READ_ME = re.compile(r"readme|liesmich|hinweise?|anleitung|legende|erlaeuterung(en)?")
_SKIPPED = {
    "sheet": Text("Blatt ohne Positionen, nicht gelesen", "skipped, as a sheet without members"),
    "column": Text("Spalte „{}“ nicht gelesen", "the column '{}' is skipped"),
    "row": Text("„{}“ ist keine Position; nicht gelesen", "skipped, since '{}' is no member"),
    "above": Text("Zahlen über der Kopfzeile; nicht gelesen", "skipped, since it stands above the header"),
}
_NO_ID = "looks like a header, but has no column id or Pos., so the rows below it would be lost"
_HIDDEN = Text("Ausgeblendetes ist mitgelesen: {}", "hidden, and read all the same: {}")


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
            for grid, headers in self._sheets(keys):
                self._read_grid(keys, grid, headers)
        except UnreadableError as error:
            del self.members[before:]
            self._problems.append(Problem.at(keys.file.origin, f"{quoted(keys.file)} {error}"))
        except InputError as error:
            self._problems += error.problems

    def _sheets(self, keys: TableKeys) -> list[tuple[Grid, list[Header]]]:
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
            headers = [] if is_read_me else find_headers(grid, keys.ignore)
            if headers and not (len(chosen) > 1 and is_other_list(grid, headers[0])):
                found.append((grid, headers))
            elif len(chosen) == 1 or looks_like_members(grid):
                raise UnreadableError(
                    f"has no header row with a column id or Pos.{' on sheet ' + grid.sheet if grid.sheet else ''}"
                )
            else:
                self._notices.append(Notice(f"{keys.file}, sheet {grid.sheet}", _SKIPPED["sheet"]))
        if not found:
            raise UnreadableError("has no header row with a column id or Pos. on any sheet")
        return found

    def _read_grid(self, keys: TableKeys, grid: Grid, headers: Sequence[Header]) -> None:
        blocks, numbers = [Block(keys, grid, header) for header in headers], sorted(grid.rows)
        self._notices += dict.fromkeys(notice for block in blocks for notice in self._look_over(block))
        if grid.hidden:
            self._notices.append(Notice(blocks[0].place(""), _HIDDEN.format(", ".join(grid.hidden[:20]))))
        self._look_above(blocks[0], numbers[: bisect_left(numbers, headers[0].rows[0])])
        ends = [*(bisect_left(numbers, header.rows[0]) for header in headers[1:]), None]
        for block, end in zip(blocks, ends, strict=True):
            for number in numbers[bisect_right(numbers, block.header.rows[-1]) : end]:
                self._read_row(block, number)
        self.listings.append((", ".join(filter(None, (keys.file, grid.sheet))), grid.listing()))

    def _look_above(self, block: Block, numbers: Sequence[int]) -> None:
        """What stands above the first header is the sheet's title, unless it is a list whose id we do not know."""
        rows = block.grid.rows
        for above, number in zip([0, *numbers], numbers, strict=False):
            if count_figures(rows[number]) < 2:
                continue
            if above and looks_like_a_header(rows[above]) and not count_figures(rows[above]):
                self._problems.append(Problem.at(block.origin(above), _NO_ID))
                return
            self._notices.append(Notice(block.place(f"row {number}"), _SKIPPED["above"]))

    def _look_over(self, sheet: Block) -> Iterator[Notice]:
        for index, column in sheet.header.columns.items():
            place = sheet.place(f"column {column_letters(index)}")
            if not column.path:
                yield Notice(place, _SKIPPED["column"].format(column.title))
            elif column.fault:
                self._problems.append(Problem.at(sheet.origin(sheet.header.rows[0], index), column.fault))
            elif column.doubt:
                yield Notice(place, column.doubt)

    def _read_row(self, sheet: Block, number: int) -> None:
        place = sheet.place(f"row {number}")
        if label := sheet.label_of(sheet.grid.rows[number]):
            self._notices.append(Notice(place, _SKIPPED["row"].format(label[:40])))
        elif entries := list(sheet.entries(number, self._problems)):
            self.members.append(
                member_of_row(entries, sheet.origin(number), sheet.keys.defaults, self._problems)
            )
            self._notices += [Notice(place, doubt) for doubt in sheet.doubts(number, entries)]
            if len(self.members) > limits.MEMBERS:
                raise UnreadableError(f"brings the members beyond the limit of {limits.MEMBERS}")
