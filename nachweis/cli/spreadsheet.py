"""Results as CSV or xlsx. Whatever a user wrote stays text."""

import csv
import io
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from nachweis.cli.support import require_target
from nachweis.report.atomic_file import write_atomically
from nachweis.sheet.record import Dossier

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_table(
    target: Path, dossier: Dossier, heads: Sequence[str], entries: Sequence[Mapping[str, Any]]
) -> None:
    require_target(target, dossier, (".csv", ".xlsx"))
    rows: list[Sequence[object]] = [
        list(heads),
        *([_plain(entry[head]) for head in heads] for entry in entries),
    ]
    write_atomically(target, _csv(rows) if target.suffix.lower() == ".csv" else _xlsx(rows))


def _plain(entry: object) -> object:
    if isinstance(entry, list):
        return ", ".join(entry)
    return str(entry).lower() if isinstance(entry, bool) else entry


def _csv(rows: Sequence[Sequence[object]]) -> bytes:
    """As German Excel opens it: semicolons, decimal commas and a byte order mark."""

    def cell(entry: object) -> object:
        if isinstance(entry, float):
            return f"{entry:.10g}".replace(".", ",")
        return f"'{entry}" if isinstance(entry, str) and entry.lstrip().startswith(_FORMULA_STARTS) else entry

    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(map(cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _xlsx(rows: Sequence[Sequence[object]]) -> bytes:
    from openpyxl import Workbook

    workbook, content = Workbook(), io.BytesIO()
    sheet = workbook.worksheets[0]
    for row in rows:
        sheet.append(list(row))
    for cell in (cell for row in sheet.iter_rows() for cell in row if isinstance(cell.value, str)):
        cell.data_type = "s"
    sheet.freeze_panes = "A2"
    workbook.save(content)
    return content.getvalue()
