"""One table for steps that repeat from place to place."""

from collections.abc import Sequence

from nachweis.sheet.blocks import Bare, Cell
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_MOST_COLUMNS = 6
_HEADS = (Text("Größe", "Quantity"), "", Text("Einheit", "Unit"))


def printing_one(sheets: Sequence[Sheet], printed: int) -> list[Sheet]:
    """One place shows its steps in full; `tabulate` shows the results of all."""
    return [sheet if index == printed else sheet.quiet() for index, sheet in enumerate(sheets)]


def tabulate(sheet: Sheet, places: Sequence[Sheet], caption: Phrase, since: int = 0) -> None:
    """A column for each place and a row for each symbol. `since` skips that many values of the record."""
    columns: dict[str, dict[str, Value]] = {place.place.path: {} for place in places}
    for value in list(sheet.record.values.values())[since:]:
        if value.place.path in columns:
            columns[value.place.path][value.symbol.name] = value
    fullest_first = sorted(columns.values(), key=len, reverse=True)
    symbols = {name: value.symbol for column in fullest_first for name, value in column.items()}
    for start in range(0, len(places), _MOST_COLUMNS):
        shown = [place.place for place in places[start : start + _MOST_COLUMNS]]
        rows: list[list[Cell]] = []
        for name, symbol in symbols.items():
            found = [columns[place.path].get(name) for place in shown]
            if any(found):
                rows.append(
                    [symbol.meaning, symbol, symbol.unit, *(value and Bare(value) for value in found)]
                )
        sheet.table([*_HEADS, *(place.tag for place in shown)], rows, caption)
