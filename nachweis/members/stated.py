"""The figures of an old calculation, printed beside ours."""

from collections.abc import Mapping

from nachweis.members.schema.nodes import did_you_mean, fold, quoted
from nachweis.sheet.blocks import Cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.phrase import Amount
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value

_HEADS = (
    Text("Größe", "Quantity"),
    Text("Nachgerechnet", "Recomputed"),
    Text("Alte Berechnung", "Old calculation"),
    Text("Herkunft", "Source"),
)


def list_stated(sheet: Sheet, stated: Mapping[str, Quantity]) -> None:
    rows: list[tuple[Cell, ...]] = []
    for name, quantity in stated.items():
        value = _value_named(sheet.record.values, name, quantity)
        rows.append((value.symbol.meaning, value, Amount(quantity.value, value.symbol.unit), quantity.origin))
    if rows:
        sheet.heading(Text("Angaben der alten Berechnung", "Figures of the old calculation"))
        sheet.table(_HEADS, rows)


def _value_named(values: Mapping[str, Value], name: str, quantity: Quantity) -> Value:
    """Letter case is ignored unless it tells two values apart, as z and Z."""
    matches = (
        [values[name]] if name in values else [values[known] for known in values if fold(known) == fold(name)]
    )
    if len(matches) != 1:
        raise RefusalError(
            quantity.origin, f"the member has no value {quoted(name)}{did_you_mean(name, values)}"
        )
    if quantity.dimension != matches[0].dimension:
        raise RefusalError(quantity.origin, f"must be {matches[0].dimension.describe()}")
    return matches[0]
