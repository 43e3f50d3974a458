"""Reinforcement as a drawing gives it, and its area on the sheet."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.sheet.expression import PI, Expr, total
from nachweis.sheet.notation import Notation
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Quantity, Value


def _numeral(number: float) -> Text:
    return Text(Notation("de").number(number, 6), Notation("en").number(number, 6))


@dataclass(frozen=True, slots=True)
class BarGroup:
    """Bars of one diameter: `4 Ø20`, `Ø10 / 10 cm`, or for stirrups with their legs `4 Ø8 / 15 cm`."""

    diameter: Quantity
    count: Quantity | None = None
    spacing: Quantity | None = None

    @property
    def origin(self) -> Input:
        return self.diameter.origin

    @property
    def callout(self) -> Text:
        words = _numeral(self.count.value) + " " if self.count else Text.verbatim("")
        words += Text.verbatim("Ø") + _numeral(sym.diameter.unit.express(self.diameter.value))
        return words + " / " + _numeral(self.spacing.value) + " cm" if self.spacing else words


def callout(groups: Sequence[BarGroup]) -> Text:
    words = groups[0].callout
    for group in groups[1:]:
        words += Text.verbatim(" + ") + group.callout
    return words


class LayerSpec(NamedTuple):
    """The steel at one face: its bars or only its area, and the distance from that face to its centroid."""

    axis: Quantity
    groups: Sequence[BarGroup] = ()
    area: Quantity | None = None
    row_count: Quantity | None = None
    row_gap: Quantity | None = None


Faces = tuple[LayerSpec | None, LayerSpec | None]
"""The bottom and the top steel."""


@dataclass(frozen=True, slots=True)
class Bars:
    """A group on the sheet. `count` is a formula where the bars are given by their spacing."""

    count: Expr
    diameter: Value
    spacing: Value | None = None


class Layer(NamedTuple):
    area: Value
    axis: Value
    bars: Sequence[Bars] = ()
    callout: Text | None = None
    row_count: Quantity | None = None
    row_gap: Quantity | None = None

    @property
    def rows(self) -> int:
        return int(self.row_count.value) if self.row_count else 1


def thickest(bars: Sequence[Bars]) -> Value:
    return max((group.diameter for group in bars), key=lambda diameter: diameter.value)


def bar_area(diameter: Value) -> Expr:
    return PI * diameter**2 / 4


def area_of(bars: Sequence[Bars]) -> Expr:
    return total(group.count * bar_area(group.diameter) for group in bars)


def perimeter_of(bars: Sequence[Bars]) -> Expr:
    return total(group.count * PI * group.diameter for group in bars)


def declare_bars(
    sheet: Sheet, label: Text, groups: Sequence[BarGroup], width: Value, mark: str = ""
) -> list[Bars]:
    """`mark` keeps the symbols of several sets of bars at one place apart."""
    declared: list[Value] = []

    def given(symbol: Symbol, quantity: Quantity, number: int) -> Value:
        suffix = mark + (str(number) if len(groups) > 1 else "")
        declared.append(sheet.given(symbol.variant(suffix) if suffix else symbol, quantity, own_line=False))
        return declared[-1]

    bars = []
    for number, group in enumerate(groups, 1):
        diameter = given(sym.diameter, group.diameter, number)
        if group.spacing:
            spacing = given(sym.spacing, group.spacing, number)
            bars.append(Bars(width / spacing, diameter, spacing))
        elif group.count:
            bars.append(Bars(given(sym.count, group.count, number), diameter))
    sheet.state(label, callout(groups), groups[0].origin, declared)
    return bars


def declare_layer(sheet: Sheet, spec: LayerSpec, label: Text, width: Value, *, is_compressed: bool) -> Layer:
    area_symbol, axis_symbol = (sym.F_e_comp, sym.h_comp) if is_compressed else (sym.F_e, sym.a)
    if spec.area:
        area = sheet.given(area_symbol, spec.area, own_line=False)
        sheet.state(label, area, spec.area.origin, [area])
        return Layer(area, sheet.given(axis_symbol, spec.axis))
    bars = declare_bars(sheet, label, spec.groups, width, "d" if is_compressed else "")
    area = sheet.step(area_symbol, area_of(bars), GEOMETRY)
    return Layer(
        area, sheet.given(axis_symbol, spec.axis), bars, callout(spec.groups), spec.row_count, spec.row_gap
    )
