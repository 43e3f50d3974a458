"""The quantities that old calculations state, under the names that they have there."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from nachweis.sheet.expression import Expr
from nachweis.sheet.record import Record
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import LINE_LOAD
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym

_REACTION = symbol("V", "kg", "Auflagerkraft, wie weitergeleitet", "Reaction, as passed on")
_STRIPS = {"slab": "b", "block_floor": "b", "ribbed_floor": "e_R"}
_OF_A_SECTION = ("x", "z", "h", "F_e", "sigma_b", "sigma_e", "sigma", "tau", "f")


class ShortName(NamedTuple):
    """One name may stand for a load per length and for one per area."""

    name: str
    expr: Expr
    home: Value | None = None
    sign: Symbol | None = None
    """These two say where and how a sum is written that the calculation does not have."""
    per_strip: Value | None = None
    """The line load that the calculation uses in place of this load per area."""

    @property
    def meaning(self) -> Text:
        value = self.home or self.expr
        assert isinstance(value, Value)
        return value.place.after((self.sign or value.symbol).meaning)

    def written(self, sheet: Sheet) -> Value:
        if self.home is None or self.sign is None:
            assert isinstance(self.expr, Value)
            return self.expr
        place = Sheet(sheet.record, self.home.place, sheet)
        return sheet.record.values.get(place.place.qualify(self.sign.name)) or place.step(
            self.sign, self.expr, STATICS
        )


def short_names(record: Record) -> list[ShortName]:
    values = record.values
    strip = values.get(_STRIPS.get(record.type, ""))
    governing = list(_of_a_girder(record))
    spans = [short for short in _spans(values) if all(short.name != other.name for other in governing)]
    return [*_loads(values, strip), *governing, *spans, *_supports(values)]


def _first(values: Mapping[str, Value], *names: str) -> Value | None:
    return next((values[name] for name in names if name in values), None)


def _loads(values: Mapping[str, Value], strip: Value | None) -> Iterator[ShortName]:
    """Only where all distributed loads are of one kind is that kind the whole."""
    kinds = {name[0] for name in values if re.fullmatch(r"[gp](_.*)?", name)}
    for sign, names in ((sym.g, "g"), (sym.p, "p"), (sym.q, "qgp" if len(kinds) < 2 else "q")):
        if load := _first(values, *names):
            yield ShortName(sign.name, load)
            if strip and load.dimension == LINE_LOAD:
                yield ShortName(sign.name, load / strip, load, sign.variant("F").shown_in("kg/m2"), load)


def _of_a_girder(record: Record) -> Iterator[ShortName]:
    """It has one section, so its old calculation has one moment."""
    sides = (o.finding.comparison for o in record.outcomes if o.check.name == "bending.stress")
    if stresses := [side.left for side in sides if side]:
        sigma = max(stresses, key=lambda stress: stress.value)
        yield ShortName("sigma", sigma)
        yield ShortName("M", next(value for value in sigma.operands if value.symbol.letter == "M"))


def _spans(values: Mapping[str, Value]) -> Iterator[ShortName]:
    numbers = [match[1] for name in values if (match := re.fullmatch(r"span(\d+)\.l", name))]
    moments = {
        number: M for number in numbers if (M := _first(values, f"span{number}.M", f"span{number}.M_max"))
    }
    if moments:
        largest = max(moments, key=lambda number: moments[number].value)
        yield ShortName("M", moments[largest])
        yield ShortName("l", values[f"span{largest}.l"])
        for name in _OF_A_SECTION:
            if value := values.get(f"span{largest}.{name}"):
                yield ShortName(name, value)
    elif root := _first(values, "A.M_min"):
        yield ShortName("M", root)
    yield from (ShortName(f"M{number}", M) for number, M in moments.items() if len(moments) > 1)
    if stresses := [values[name] for number in numbers if (name := f"span{number}.tau_0") in values]:
        yield ShortName("tau_0", max(stresses, key=lambda tau: tau.value))


def _supports(values: Mapping[str, Value]) -> Iterator[ShortName]:
    for support in (match[1] for name in values if (match := re.fullmatch(r"([A-Z]+)\.V_g", name))):
        dead = values[f"{support}.V_g"]
        yield ShortName(support, dead + values[f"{support}.V_p"], dead, _REACTION)
        if M := _first(values, f"{support}.M", f"{support}.M_min"):
            yield ShortName(f"M{support}", M)
