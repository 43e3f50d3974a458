"""An xlsx workbook as it is shown."""

import datetime
import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.utils import range_boundaries
from openpyxl.xml.functions import iterparse

from nachweis.project import limits
from nachweis.project.decoding import CONTROL_CHARACTER, normalised
from nachweis.project.folder import UnreadableError
from nachweis.project.tables.grids import DATE, Cell, Grid, column_letters, fault_of_lines
from nachweis.project.tables.number_formats import shown_number, shown_text

_NO_RESULT = "holds a formula without a saved result; open the file in Excel and save it"
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_MERGED = re.compile(rb"<(?:\w+:)?mergeCell [^>]*?ref=.([A-Z]+[0-9]+:[A-Z]+[0-9]+)")
_RUN = re.compile(rb"<(?:\w+:)?r>")
_HIDDEN = re.compile(rb"<(?:\w+:)?(row|col) [^>]*?hidden=.(?:1|true)[^>]*>")


def read_workbook(content: bytes) -> list[Grid]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
                raise UnreadableError(
                    f"unpacks to more than the limit of {limits.UNPACKED_BYTES // 10**6} MB"
                )
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions that do not matter here
            results, formulas = (
                load_workbook(io.BytesIO(content), read_only=True, data_only=only, rich_text=only)
                for only in (True, False)
            )
            return [_grid_of(*pair) for pair in zip(results.worksheets, formulas.worksheets, strict=True)]
    except UnreadableError:
        raise
    except Exception:  # openpyxl passes on whatever its parsers raise
        raise UnreadableError("cannot be read as an xlsx workbook") from None


def _grid_of(results: Any, formulas: Any) -> Grid:
    grid = Grid(results.title)
    # openpyxl tells of merged and hidden cells, and of a cell's own runs of text, only when it holds the whole sheet.
    with results._get_source() as source:
        markup = source.read()
    runs = _inline_runs(markup)
    for sheet in (results, formulas):
        sheet.reset_dimensions()  # some programs write them wrongly, which would drop rows
    for number, (row, with_formulas) in enumerate(
        zip(results.iter_rows(), formulas.iter_rows(), strict=True), 1
    ):
        if row:
            pairs = enumerate(zip(row, with_formulas, strict=True))
            grid.add(
                number, ((column, _cell(*pair, runs)) for column, pair in pairs if pair[1].value is not None)
            )
    numbers = sorted(grid.rows)
    for match in _MERGED.finditer(markup):
        _fill(grid, numbers, match[1].decode())
    grid.hidden = ["the sheet"] if results.sheet_state != "visible" else _hidden_in(markup, grid)
    return grid


def _inline_runs(markup: bytes) -> dict[str, CellRichText]:
    """By cell. Excel keeps such texts among the shared strings; other programs write them into the sheet."""
    found = {}
    for _, element in iterparse(io.BytesIO(markup)) if _RUN.search(markup) else ():
        if element.tag.endswith("}c"):
            if (text := element.find("{*}is")) is not None and text.find("{*}r") is not None:
                found[element.get("r", "")] = CellRichText.from_tree(text)
            element.clear()
    return found


def _fill(grid: Grid, numbers: list[int], reference: str) -> None:
    """Each row that holds anything gets the value that is shown beside it."""
    left, top, right, bottom = (bound or 0 for bound in range_boundaries(reference))
    cell = grid.rows.get(top, {}).get(left - 1)
    for number in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
        for column in range(left - 1, min(right, limits.TABLE_COLUMNS)):
            if cell:
                grid.rows[number][column] = cell._replace(is_merged_across=right > left)
            else:
                grid.rows[number].pop(column, None)
        if not grid.rows[number]:
            grid.rows[number][left - 1] = Cell("-")


def _hidden_in(markup: bytes, grid: Grid) -> list[str]:
    filled, found = {column for row in grid.rows.values() for column in row}, []
    for match in _HIDDEN.finditer(markup):
        given = {name: int(number) for name, number in re.findall(rb" (r|min|max)=.([0-9]+)", match[0])}
        if match[1] == b"row" and given.get(b"r") in grid.rows:
            found.append(f"row {given[b'r']}")
        found += [
            f"column {column_letters(c)}"
            for c in sorted(filled)
            if given.get(b"min", 0) <= c + 1 <= given.get(b"max", 0)
        ]
    return found


def _is_struck(cell: Any, value: object) -> bool:
    runs = value if isinstance(value, CellRichText) else ()
    return bool(cell.font and cell.font.strike) or any(
        isinstance(run, TextBlock) and run.font.strike for run in runs
    )


def _with_superscripts(value: object) -> str:
    """So that the mark of a footnote is no digit."""
    if not isinstance(value, CellRichText):
        return str(value)
    return "".join(
        str(run).translate(
            _RAISED if isinstance(run, TextBlock) and run.font.vertAlign == "superscript" else {}
        )
        for run in value
    )


def _cell(cell: Any, formula: Any, runs: Mapping[str, CellRichText]) -> Cell:
    value = runs.get(cell.coordinate, cell.value) if runs else cell.value
    found = _as_shown(value, cell, formula)
    return found._replace(is_struck=True) if _is_struck(cell, value) else found


def _as_shown(value: object, cell: Any, formula: Any) -> Cell:
    if value is None:
        return Cell(fault=_NO_RESULT if formula.data_type == "f" and cell.data_type != "str" else "")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), DATE)
    if cell.data_type == "e":
        return Cell(str(value), f"holds the error {value}")
    if isinstance(value, int | float) and not isinstance(value, bool):
        return shown_number(value, cell.number_format or "General")
    text = " ".join(normalised(shown_text(_with_superscripts(value), cell.number_format or "")).split())
    return Cell(
        text, "holds a control character" if CONTROL_CHARACTER.search(text) else fault_of_lines(str(value))
    )
