"""The figures of an old calculation, printed beside ours."""

from collections.abc import Mapping
from typing import Annotated, NamedTuple

from pydantic import Field

from nachweis.keys.fields import Line, also, scalar
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, did_you_mean, fold, quoted
from nachweis.keys.numerals import last_digit, read_quantity
from nachweis.sheet.blocks import Cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.phrase import Amount
from nachweis.sheet.record import Stated
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value

_EXAMPLE = "968 kg/cm2"
_HEADS = (
    Text("Größe", "Quantity"),
    Text("Nachgerechnet", "Recomputed"),
    Text("Alte Berechnung", "Old calculation"),
    Text("Seite", "Page"),
    Text("Herkunft", "Source"),
)


class _Printed(NamedTuple):
    quantity: Quantity
    last_digit: float


def _read_printed(text: Scalar) -> _Printed:
    return _Printed(read_quantity(text, text.origin, None, _EXAMPLE), last_digit(text))


class StatedKeys(Model):
    value: Annotated[_Printed, scalar(_read_printed, {"type": ["string", "number"], "examples": [_EXAMPLE]})]
    page: Line = Field("", description="Where the old calculation has it")

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"value": node}


StatedFigures = dict[str, Annotated[StatedKeys, also({"type": ["string", "number"]})]]


def list_stated(sheet: Sheet, stated: Mapping[str, StatedKeys]) -> None:
    rows: list[tuple[Cell, ...]] = []
    for name, keys in stated.items():
        quantity, digit = keys.value
        value = _value_named(sheet.record.values, name, quantity)
        sheet.record.stated.append(Stated(value, quantity, digit, keys.page))
        rows.append(
            (
                value.symbol.meaning,
                value,
                Amount(quantity.value, value.symbol.unit),
                keys.page,
                quantity.origin,
            )
        )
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
