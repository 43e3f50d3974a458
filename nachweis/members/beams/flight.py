"""A flight of stairs, calculated in plan."""

from typing import NamedTuple

from pydantic import Field

from nachweis.keys.fields import Distance, Length, Truth, UnitWeight
from nachweis.keys.model import Model
from nachweis.members.base.span.loads import SpanLoads
from nachweis.members.base.span.placed_loads import shown_extent
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, atan, cos, exceeds
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, affirmed
from nachweis.statics import symbols as sym
from nachweis.statics.system import Field as Part

_RISE = symbol("rise", "cm", "Steigung", "Rise of a step", "s")
_GOING = symbol("going", "cm", "Auftritt", "Going of a step", "a_St")
_UNIT_WEIGHT = symbol("gamma_St", "kg/m3", "Raumgewicht der Stufen", "Unit weight of the steps")
_START, _END = (
    symbol("flight_start", "m", "Anfang des Laufs", "Start of the flight", "a_L"),
    symbol("flight_end", "m", "Ende des Laufs", "End of the flight", "e_L"),
)
_OF_SLOPE = sym.g.variant(
    "N", Text("Mehrgewicht der geneigten Platte", "Extra weight of the sloping slab")
).shown_in("kg/m2")
_OF_STEPS = sym.g.variant("St", Text("Stufen", "Steps")).shown_in("kg/m2")
_IN_PLAN = Text(
    "Treppenläufe sind im Grundriss gerechnet, mit lotrechten Auflagerkräften; alle Lasten gelten je m² Grundfläche.",
    "Flights of stairs are calculated in plan, with vertical reactions; all loads are per m² of plan.",
)
_CROSSED = Text(
    "Am Knick zum Podest müssen sich die Zugeisen kreuzen und dürfen nicht um die Ecke laufen",
    "At the kink to the landing the tension bars have to cross, and must not run round the corner",
)


class StepKeys(Model):
    rise: Length
    going: Length
    unit_weight: UnitWeight | None = Field(None, description="That of the slab if left out")
    start: Distance | None = Field(None, description="Of the flight, where the slab includes a landing")
    end: Distance | None = Field(None, description="Of the flight, where the slab includes a landing")
    crossed_bars: Truth | None = Field(None, description="At the kinks between flight and landing")


class Kink(NamedTuple):
    has_crossed_bars: bool | None


@check(
    "detailing.kink", Kink, "kink", "Zugeisen am Knick", "Tension bars at the kink", guards=NORMAL_STRESSES
)
def kink(sheet: Sheet, corner: Kink) -> Finding:
    return affirmed("steps.crossed_bars", corner.has_crossed_bars, _CROSSED)


def declare_flight(sheet: Sheet, keys: StepKeys) -> None:
    sheet.assume(_IN_PLAN)
    sheet.step(sym.slope, atan(sheet.given(_RISE, keys.rise) / sheet.given(_GOING, keys.going)), GEOMETRY)
    for sign, place in ((_START, keys.start), (_END, keys.end)):
        if place:
            sheet.given(sign, place)


class Flight(NamedTuple):
    keys: StepKeys
    slope: Value
    rise: Value
    start: Value | None
    end: Value | None

    @classmethod
    def on(cls, sheet: Sheet, keys: StepKeys) -> "Flight":
        values = sheet.record.values
        return cls(
            keys, values[sym.slope.name], values[_RISE.name], values.get(_START.name), values.get(_END.name)
        )

    def has_kinks(self, length: float) -> bool:
        start, end = (self.start or ZERO).value, self.end.value if self.end else length
        if exceeds(end, length) or not exceeds(end, start):
            cause = (
                f"the flight must lie within the slab's {length / 100:g} m, and end to the right of its start"
            )
            raise RefusalError(self.keys.origin_of("end" if self.end else "start"), cause)
        return start > 0 or exceeds(length, end)

    def add_weight(self, table: SpanLoads, gamma: Value, depth: Value) -> None:
        sheet, own = table.sheet, self.keys.unit_weight
        extent = (self.start, self.end) if self.has_kinks(table.system.length.value) else (None, None)
        for sign, weight in (
            (_OF_SLOPE, gamma * depth * (1 / cos(self.slope) - 1)),
            (_OF_STEPS, (sheet.given(_UNIT_WEIGHT, own) if own else gamma) * self.rise / 2),
        ):
            load = sheet.step(sign, weight, STATICS)
            table.list_weight(load, shown_extent(*extent))
            table.lay_weight(sign.indices[-1], (load, load), extent)

    def true_length(self, part: Part) -> Value:
        first: Expr = max(part.offset, self.start or ZERO, key=lambda x: x.value)
        last = min(filter(None, (part.offset + part.l, self.end)), key=lambda x: x.value)
        if not exceeds(last.value, first.value):
            return part.l
        is_whole = not exceeds(part.l.value, last.value - first.value)
        length = part.l / cos(self.slope) if is_whole else part.l + (last - first) * (1 / cos(self.slope) - 1)
        return part.sheet.step(sym.l_sloping, length, GEOMETRY)
