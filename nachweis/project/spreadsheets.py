"""The cells of a CSV or xlsx file as text, the way German Excel saves them."""

import csv
import datetime
import io
import re
from typing import Any, NamedTuple

from nachweis.project import limits
from nachweis.project.decoding import CONTROL_CHARACTER, decode
from nachweis.project.folder import UnreadableError

_MONTH = "(jan|feb|mär|mrz|mar|apr|mai|may|jun|jul|aug|sep|okt|oct|nov|dez|dec)"
_DATE = re.compile(
    rf"\d\d?[.-] ?{_MONTH}|{_MONTH}[ -]\d\d|\d\d?[./]\d\d?[./]\d\d(\d\d)?|\d{{4}}-\d\d-\d\d", re.I
)
DATE = "Excel has turned this cell into a date; format the column as text and type the value again"
_NO_RESULT = "holds a formula without a saved result; open the file in Excel and save it"
_MOST_COLUMNS = 300


class Cell(NamedTuple):
    text: str = ""
    fault: str = ""
    has_three_decimals: bool = False
    """Known from the file's form, where 1,250 would otherwise be ambiguous."""


class Grid(NamedTuple):
    sheet: str
    rows: list[list[Cell]]


def read_grids(name: str, content: bytes) -> list[Grid]:
    if name.lower().endswith(".xlsx"):
        return _read_xlsx(content)
    if name.lower().endswith((".csv", ".txt", ".tsv")):
        return [Grid("", _read_csv(decode(content, name)))]
    raise UnreadableError("is not a table; save it as .csv or .xlsx")


def _read_csv(text: str) -> list[list[Cell]]:
    header = re.search(r'^.*?(?<![^;,\t\n])[" ]*id[" ]*([;,\t]|$).*', text, re.I | re.M)
    delimiter = max(";\t,", key=(header[0] if header else text).count)
    try:
        rows = list(csv.reader(io.StringIO(text), delimiter=delimiter, strict=True))
    except csv.Error as error:
        raise UnreadableError(f"cannot be read as CSV: {error}") from None
    # Where the comma separates no cells it is the decimal comma, so 1,250 is not ambiguous.
    return [[_csv_cell(cell.strip(), has_decimal_comma=delimiter == ";") for cell in row] for row in rows]


def _csv_cell(text: str, *, has_decimal_comma: bool) -> Cell:
    is_decimal = has_decimal_comma and bool(re.fullmatch(r"-?\d+,\d{3}", text))
    return Cell(text, DATE if _DATE.fullmatch(text) else "", is_decimal)


def _read_xlsx(content: bytes) -> list[Grid]:
    import warnings
    import zipfile

    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
                raise UnreadableError(
                    f"unpacks to more than the limit of {limits.UNPACKED_BYTES // 10**6} MB"
                )
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions that do not matter here
            results, formulas = (
                load_workbook(io.BytesIO(content), read_only=True, data_only=only) for only in (True, False)
            )
            return [
                Grid(a.title, _rows_of(a, b))
                for a, b in zip(results.worksheets, formulas.worksheets, strict=True)
            ]
    except UnreadableError:
        raise
    except Exception:  # openpyxl passes on whatever its parsers raise
        raise UnreadableError("cannot be read as an xlsx workbook") from None


def _rows_of(results: Any, formulas: Any) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for sheet in (results, formulas):
        sheet.reset_dimensions()  # some programs write them wrongly, which would drop rows
    for pair in zip(results.iter_rows(), formulas.iter_rows(), strict=True):
        row = list(map(_xlsx_cell, *pair))
        if any(cell.text or cell.fault for cell in row[_MOST_COLUMNS:]) or len(rows) > limits.TABLE_ROWS:
            raise UnreadableError(f"has more than {_MOST_COLUMNS} columns or {limits.TABLE_ROWS} rows")
        rows.append(row[:_MOST_COLUMNS])
    return rows


def _xlsx_cell(cell: Any, formula: Any) -> Cell:
    value = cell.value
    if value is None:
        return Cell(fault=_NO_RESULT if formula.data_type == "f" and cell.data_type != "str" else "")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), DATE)
    if cell.data_type == "e":
        return Cell(str(value), f"holds the error {value}")
    if isinstance(value, int | float) and not isinstance(value, bool):
        is_percent = "%" in cell.number_format
        digits = f"{value * 100 if is_percent else value:.12g}"
        return Cell(digits + " %" * is_percent, "", bool(re.fullmatch(r"-?\d+\.\d{3}", digits)))
    text = " ".join(str(value).split())
    return Cell(text, "holds a control character" if CONTROL_CHARACTER.search(text) else "")
