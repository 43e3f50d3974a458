"""Members from a table, one to a row. They become the same nodes as members in YAML."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple

from pydantic import Field

from nachweis.keys.fields import Line, Reference, also
from nachweis.keys.model import Model
from nachweis.keys.nodes import ListNode, MapNode, Node, Scalar, fold, not_one_of, quoted
from nachweis.project import limits
from nachweis.project.folder import Folder, UnreadableError
from nachweis.project.problems import InputError, Problem
from nachweis.project.spreadsheets import DATE, Cell, Grid, read_grids
from nachweis.sheet.values import Input

_HEADER = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|\sin\s(.*))?")
_BARE_NUMBER = re.compile(r"[-+−]?[0-9][0-9., ]*([eE][-+]?[0-9]+)?")
_WORDS = ("title", "note", "name", "page")
_LOAD_KINDS = ("dead", "live")


class TableKeys(Model):
    file: Reference
    sheet: Line = Field("", description="Of a workbook; all sheets that hold anything if left out")
    defaults: dict[str, Any] = Field(
        default_factory=dict, description="Keys for the rows that leave them empty"
    )

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"file": node}


Table = Annotated[TableKeys, also({"type": "string"})]


class _Column(NamedTuple):
    path: tuple[str, ...]
    unit: str


class TableReader:
    """Gathers the members of all tables, and the tables' text for the report's appendix."""

    def __init__(self, folder: Folder, problems: list[Problem]) -> None:
        self._folder, self._problems = folder, problems
        self.members: list[MapNode] = []
        self.listings: list[tuple[str, str]] = []

    def read(self, keys: TableKeys) -> None:
        try:
            grids = read_grids(keys.file, self._folder.read(keys.file))
            filled = [grid for grid in grids if any(cell.text for row in grid.rows for cell in row)]
            chosen = [grid for grid in filled if not keys.sheet or fold(grid.sheet) == fold(keys.sheet)]
            if not chosen:
                raise UnreadableError(
                    "has an " + not_one_of(keys.sheet, "sheet", [g.sheet for g in filled])
                    if filled
                    else "is empty"
                )
            for grid in chosen:
                self._read_grid(keys, grid)
            if len(self.members) > limits.MEMBERS:
                raise UnreadableError(f"brings the members beyond the limit of {limits.MEMBERS}")
        except UnreadableError as error:
            self.members.clear()
            self._problems.append(Problem.at(keys.file.origin, f"{quoted(keys.file)} {error}"))
        except InputError as error:
            self._problems += error.problems

    def _read_grid(self, keys: TableKeys, grid: Grid) -> None:
        sheet = f"sheet {grid.sheet}, " if grid.sheet else ""

        def origin(row: int, column: int | None = None, key: str = "") -> Input:
            cell = f"{sheet}row {row}" + ("" if column is None else f", column {_letters(column)}")
            return Input(str(keys.file), row, key, cell)

        start = next(
            (n for n, row in enumerate(grid.rows, 1) if any(fold(cell.text) == "id" for cell in row)), None
        )
        if start is None:
            raise UnreadableError(
                f"has no header row with a column id{' on sheet ' + grid.sheet if sheet else ''}"
            )
        columns = [_column(cell.text) for cell in grid.rows[start - 1]]
        for number, row in enumerate(grid.rows[start:], start + 1):
            entries = []
            for index, cell in enumerate(row):
                column = columns[index] if index < len(columns) else None
                at = origin(number, index, ".".join(column.path) if column else "")
                if fault := _fault(cell, column):
                    self._problems.append(Problem.at(at, fault))
                elif cell.text and column:
                    is_bare = column.unit and _BARE_NUMBER.fullmatch(cell.text)
                    unit = f"{'0' * cell.has_three_decimals} {column.unit}" if is_bare else ""
                    entries.append((column.path, Scalar(cell.text + unit, at)))
            if entries:
                self.members.append(self._member(entries, origin(number), keys.defaults))
        text = "\n".join("; ".join(cell.text for cell in row).rstrip("; ") for row in grid.rows)
        self.listings.append((", ".join(filter(None, (keys.file, grid.sheet))), text))

    def _member(
        self, entries: list[tuple[tuple[str, ...], Scalar]], row: Input, defaults: dict[str, Any]
    ) -> MapNode:
        member = MapNode(row)
        for path, scalar in entries:
            if fold(path[0]) in _LOAD_KINDS and len(path) > 1:
                _put(member, ("loads", path[0], "kind"), Scalar(path[0], scalar.origin))
                path = ("loads", *path)
            if not _put(member, path, scalar):
                self._problems.append(
                    Problem.at(scalar.origin, "another column of this row gives the same key")
                )
        _numbered_to_lists(member)
        for key, node in defaults.items():
            if (own := member.find(key)) is None:
                member[Scalar(key, node.origin)] = node
            elif isinstance(own, ListNode) and fold(key) == "loads" and isinstance(node, ListNode):
                own += node
            elif isinstance(own, MapNode) and isinstance(node, MapNode):
                own.update({name: value for name, value in node.items() if own.find(name) is None})
        return member


def _column(header: str) -> _Column | None:
    match = _HEADER.fullmatch(" ".join(header.split()))
    if match is None or not match[1]:
        return None
    unit = (match[2] or match[3] or match[4] or "").strip()
    path = tuple(part.strip() for part in match[1].split("."))
    if fold(path[0]) == "stated":  # a value's name has dots of its own
        path = (path[0], ".".join(path[1:]))
    return _Column(path, "" if unit in ("-", "–") else unit)


def _fault(cell: Cell, column: _Column | None) -> str:
    if column is None:
        return "has a value, but its column has no header" if cell.text or cell.fault else ""
    return "" if cell.fault == DATE and fold(column.path[-1]) in _WORDS else cell.fault


def _put(node: MapNode, path: tuple[str, ...], scalar: Scalar) -> bool:
    """False where the place is taken."""
    found: Node | None = node.find(path[0])
    if len(path) == 1:
        if found is None:
            node[Scalar(path[0], scalar.origin)] = scalar
        return found is None
    if found is None:
        found = node[Scalar(path[0], scalar.origin)] = MapNode(scalar.origin)
    return isinstance(found, MapNode) and _put(found, path[1:], scalar)


def _numbered_to_lists(node: MapNode) -> None:
    """The columns spans.1 and spans.2 make a list, and so do all loads."""
    for key, child in node.items():
        if isinstance(child, MapNode):
            _numbered_to_lists(child)
            if fold(key) == "loads" or all(name.isdecimal() for name in child):
                node[key] = items = ListNode(child.origin)
                items += _in_order(child)


def _in_order(node: MapNode) -> Iterator[Node]:
    return (node[name] for name in sorted(node, key=lambda name: int(name[:9]) if name.isdecimal() else 0))


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
