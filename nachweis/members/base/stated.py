"""The figures of an old calculation, printed beside ours."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from importlib.resources import files
from typing import Annotated, NamedTuple

from pydantic import Field

from nachweis.keys.fields import Line, also, scalar
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, did_you_mean, fold, quoted
from nachweis.keys.numerals import last_digit, read_quantity
from nachweis.members.base.short_names import ShortName, short_names
from nachweis.sheet.blocks import Cell, Role, Topic
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.phrase import Amount
from nachweis.sheet.record import Record, Stated
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.units import AREA, MOMENT, NUMBER
from nachweis.sheet.values import Quantity, Value

_EXAMPLE = "968 kg/cm2"
_LISTED = "; `nachweis explain FILE {}` lists them"
_NOT_COMPARED = Text(
    "Nicht verglichen, da diese Rechnung den Wert nicht hat",
    "Not compared, since this calculation has no such value",
)
STATED_HEADS = (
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
    per_metre = re.search(
        r"(?:m|m2|m²)/m$", text.strip()
    )  # of a moment or an area; kg/m is a unit of its own
    dimension = (AREA if per_metre[0].startswith(("m2", "m²")) else MOMENT) if per_metre else None
    quantity = read_quantity(text, text.origin, dimension, _EXAMPLE, may_be_per_metre=bool(per_metre))
    return _Printed(quantity, last_digit(quantity))


class StatedKeys(Model):
    value: Annotated[_Printed, scalar(_read_printed, {"type": ["string", "number"], "examples": [_EXAMPLE]})]
    page: Line = Field("", description="Where the old calculation has it")

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"value": node}


StatedFigures = dict[str, Annotated[StatedKeys, also({"type": ["string", "number"]})]]


def list_stated(sheet: Sheet, stated: Mapping[str, StatedKeys]) -> None:
    rows: list[tuple[Cell, ...]] = []
    if stated:
        sheet.heading(
            Topic("Zum Vergleich mit der alten Berechnung", "To compare with the old calculation", Role.WHOLE)
        )
    for name, keys in stated.items():
        quantity, digit = keys.value
        try:
            short = _short_name(sheet.record, name, quantity)
            value = short.written(sheet) if short else _value_named(sheet.record, name, quantity)
        except RefusalError as refusal:
            sheet.record.refusals.append(refusal)
            continue
        if value is None:
            sheet.notice(f"stated.{name}", _NOT_COMPARED)
            sheet.record.not_compared.append(name)
            continue
        if short and value.dimension == MOMENT and value.value < 0 < quantity.value:
            # Old calculations give the size of a hogging moment.
            quantity = replace(quantity, value=-quantity.value, written=f"-{quantity.written}")
        sheet.record.stated.append(
            Stated(value, quantity, digit, keys.page, short.per_strip if short else None)
        )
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
        sheet.table(STATED_HEADS, rows)


@cache
def _released_names() -> dict[str, list[str]]:
    text = files(__package__).joinpath("released_names.txt").read_text(encoding="utf-8")
    return {kind: names for kind, *names in map(str.split, text.split("\n\n")[1:])}


def pattern_of(name: str) -> str:
    """A value's own name with * for each number, after a point if it has a place."""
    _, point, own = fold(name).rpartition(".")
    return point + re.sub(r"\d+", "*", own)


def _was_offered(record: Record, name: str) -> bool:
    """Which values a calculation has depends on its branches, and a released file must not be refused for that."""
    place = fold(name).partition(".")[0] if "." in name else ""
    has_place = place in ("", "least") or any(fold(known).startswith(f"{place}.") for known in record.values)
    return has_place and pattern_of(name) in _released_names().get(record.type, ())


def _short_name(record: Record, name: str, quantity: Quantity) -> ShortName | None:
    """A value of that very name and dimension comes first. Its dimension tells A from a, and B from b."""
    if (own := record.values.get(name)) and own.dimension == quantity.dimension:
        return None
    shorts = short_names(record)
    offered = (short for short in shorts if short.name in (name, name.replace("_", "")))
    if short := next((short for short in offered if short.expr.dimension == quantity.dimension), None):
        return short
    known = next((each for each in shorts if each.name == name), None)
    if known and not own and quantity.dimension == NUMBER:
        raise RefusalError(quantity.origin, f"needs its unit, as it is {known.expr.dimension.describe()}")
    return None


def _value_named(record: Record, name: str, quantity: Quantity) -> Value | None:
    """Letter case is ignored unless it tells two values apart, as z and Z."""
    values = record.values
    matches = (
        [values[name]] if name in values else [values[known] for known in values if fold(known) == fold(name)]
    )
    if not matches and _was_offered(record, name):
        return None
    if len(matches) != 1:
        raise RefusalError(
            quantity.origin,
            f"the member has no value {quoted(name)}"
            + (did_you_mean(name, values) or _LISTED.format(record.id)),
        )
    if quantity.dimension != matches[0].dimension:
        raise RefusalError(quantity.origin, f"must be {matches[0].dimension.describe()}")
    return matches[0]
