"""Reinforcement as a drawing gives it, and its area on the sheet."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.sheet.expression import PI, Expr, sqrt, total
from nachweis.sheet.notation import Notation
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Quantity, Value

_SIDE = Text("Seite des Quadrateisens", "Side of the square bar")
BENT_AWAY = Text("Davon abgebogen", "Of these, bent away")


@lru_cache(maxsize=1024)
def _numeral(number: float) -> Text:
    return Text(Notation("de").number(number, 6), Notation("en").number(number, 6))


@dataclass(frozen=True, slots=True)
class BarGroup:
    """Bars of one diameter: `4 Ø20`, `Ø10 / 10 cm`, or for stirrups with their legs `4 Ø8 / 15 cm`."""

    diameter: Quantity
    count: Quantity | None = None
    spacing: Quantity | None = None
    is_square: bool = False
    """Then `diameter` is the side."""

    @property
    def origin(self) -> Input:
        return self.diameter.origin

    def nominal_area(self, width: float) -> float:
        count = width / self.spacing.value if self.spacing else self.count.value if self.count else 0.0
        return count * self.diameter.value**2 * (1 if self.is_square else math.pi / 4)

    @property
    def callout(self) -> Text:
        words = _numeral(self.count.value) + " " if self.count else Text.verbatim("")
        words += Text.verbatim("□" if self.is_square else "Ø") + _numeral(
            sym.diameter.unit.express(self.diameter.value)
        )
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
    without: Sequence[BarGroup] = ()
    """Those of its bars that are bent away before they reach this place."""
    raised_by: Expr | None = None
    """The depth of a haunch, above which they run straight on."""

    def nominal_area(self, width: float) -> float:
        """For comparing layers; what is printed comes from `declare_layer`."""
        whole = self.area.value if self.area else sum(group.nominal_area(width) for group in self.groups)
        return whole - sum(group.nominal_area(width) for group in self.without)


Faces = tuple[LayerSpec | None, LayerSpec | None]
"""The bottom and the top steel."""


@dataclass(frozen=True, slots=True)
class Bars:
    """A group on the sheet. `count` is a formula where the bars are given by their spacing."""

    count: Expr
    diameter: Value
    spacing: Value | None = None
    is_square: bool = False


class Layer(NamedTuple):
    area: Value
    axis: Value
    bars: Sequence[Bars] = ()
    callout: Text | None = None
    row_count: Quantity | None = None
    row_gap: Quantity | None = None
    without: Sequence[Bars] = ()

    @property
    def rows(self) -> int:
        return int(self.row_count.value) if self.row_count else 1


def thickest(bars: Sequence[Bars]) -> Value:
    return max((group.diameter for group in bars), key=lambda diameter: diameter.value)


def bar_area(diameter: Value, *, is_square: bool = False) -> Expr:
    return diameter**2 if is_square else PI * diameter**2 / 4


def size_symbol(group: BarGroup, of_round: Symbol) -> Symbol:
    return replace(of_round, letter="□", meaning=_SIDE) if group.is_square else of_round


def as_found(sheet: Sheet, area: Expr) -> Expr:
    """What a survey has left of a nominal area of steel. Every area that carries load passes through here."""
    loss = sheet.record.steel_loss
    return area if loss is None else (1 - loss) * area


def girth_as_found(sheet: Sheet, girth: Expr) -> Expr:
    loss = sheet.record.steel_loss
    return girth if loss is None else sqrt(1 - loss) * girth


def as_drawn(sheet: Sheet, area: Expr) -> Expr:
    loss = sheet.record.steel_loss
    return area if loss is None else area / (1 - loss)


def area_of(sheet: Sheet, bars: Sequence[Bars]) -> Expr:
    return as_found(
        sheet, total(group.count * bar_area(group.diameter, is_square=group.is_square) for group in bars)
    )


def perimeter_of(bars: Sequence[Bars]) -> Expr:
    return total(group.count * (4 if group.is_square else PI) * group.diameter for group in bars)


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
        diameter = given(size_symbol(group, sym.diameter), group.diameter, number)
        if group.spacing:
            spacing = given(sym.spacing, group.spacing, number)
            bars.append(Bars(width / spacing, diameter, spacing, group.is_square))
        elif group.count:
            bars.append(Bars(given(sym.count, group.count, number), diameter, is_square=group.is_square))
    sheet.state(label, callout(groups), groups[0].origin, declared)
    return bars


def _declare_axis(sheet: Sheet, spec: LayerSpec, symbol: Symbol) -> Value:
    if spec.raised_by is None:
        return sheet.given(symbol, spec.axis)
    return sheet.step(symbol, sheet.given(sym.a.variant("u"), spec.axis) + spec.raised_by, GEOMETRY)


def declare_layer(sheet: Sheet, spec: LayerSpec, label: Text, width: Value, *, is_compressed: bool) -> Layer:
    area_symbol, axis_symbol = (sym.F_e_comp, sym.h_comp) if is_compressed else (sym.F_e, sym.a)
    mark = "d" if is_compressed else ""
    whole: Expr
    if spec.area:
        bars, words = [], None
        whole = given = sheet.given(
            area_symbol.variant("ges") if spec.without else area_symbol, spec.area, own_line=False
        )
        sheet.state(label, given, spec.area.origin, [given])
        if not spec.without:
            return Layer(given, _declare_axis(sheet, spec, axis_symbol))
    else:
        bars, words = declare_bars(sheet, label, spec.groups, width, mark), callout(spec.groups)
        whole = area_of(sheet, bars)
    without = []
    if spec.without:
        without = declare_bars(sheet, BENT_AWAY, spec.without, width, f"{mark}ab")
        whole, words = whole - area_of(sheet, without), words and words + " − (" + callout(spec.without) + ")"
    area = sheet.step(area_symbol, whole, GEOMETRY)
    return Layer(
        area, _declare_axis(sheet, spec, axis_symbol), bars, words, spec.row_count, spec.row_gap, without
    )
