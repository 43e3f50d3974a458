"""The sizes that a flat slab and its columns must have."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import NOT_GIVEN
from nachweis.concrete.moment_cover import NO_REACH, reaches
from nachweis.sheet.expression import maximum, sqrt
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_least, missing

HEAD = symbol(
    "c_K", "m", "Breite des Säulenkopfs unter der Platte", "Width of the column head under the slab"
)


class FlatSize(NamedTuple):
    d: Value
    longest: Value
    is_roof: bool
    head: Value
    has_panel: bool


class FlatColumn(NamedTuple):
    """`side` is the column's least; None if the file names no column."""

    side: Value | None
    height: Value | None
    longest: Value


@check(
    "detailing.flat_thickness",
    FlatSize,
    "flat.thickness",
    "Dicke der Pilzdecke",
    "Thickness of the flat slab",
)
def thickness(sheet: Sheet, slab: FlatSize) -> Finding:
    of_span = slab.longest / sheet.factor(f"flat.thickness.{'roof' if slab.is_roof else 'floor'}")
    least = maximum(of_span, sheet.rule(sym.d_slab.variant("lim"), "flat.thickness.least"))
    return at_least(slab.d, sheet.step(sym.d_min, least, "flat.thickness"))


@check("detailing.column_head", FlatSize, "flat.head", "Säulenkopf", "Column head")
def head(sheet: Sheet, slab: FlatSize) -> Finding | None:
    if slab.has_panel:
        return None
    return at_least(
        slab.head, sheet.step(HEAD.variant("min"), sheet.fraction("flat.head") * slab.longest, "flat.head")
    )


@check(
    "detailing.drop_panel",
    FlatSize,
    "flat.panel",
    "Maße der Verstärkung",
    "Size of the drop panel",
    guards=STRESSES,
)
def drop_panel(sheet: Sheet, slab: FlatSize) -> Finding | None:
    if not slab.has_panel:
        return None
    return missing(
        "waive",
        Text("Die Maße sind am Wortlaut zu bestätigen", "The sizes have to be confirmed against the text"),
    )


@check("detailing.flat_column", FlatColumn, "flat.column", "Säule der Pilzdecke", "Column of the flat slab")
def column(sheet: Sheet, column: FlatColumn) -> Finding:
    if column.side is None or column.height is None:
        return missing("inner_columns", NOT_GIVEN)
    limits = (
        column.longest / sheet.factor("flat.column.span"),
        column.height / sheet.factor("flat.column.storey"),
    )
    least = maximum(*limits, sheet.rule(sym.s.variant("lim"), "flat.column.least"))
    return at_least(column.side, sheet.step(sym.s_min, least, "flat.column"))


class FlatBars(NamedTuple):
    reach: Quantity | None
    key: str
    l: Value
    divisors: tuple[str, str]
    """The keys of the strip's largest support moment and its least span moment."""


@check("moment_cover.flat_reach", FlatBars, "flat.bars", "Länge der Stützeisen", "Reach of the top bars")
def reach(sheet: Sheet, bars: FlatBars) -> Finding:
    """As in a continuous slab, and to the zero of the parabola through the strip's moments."""
    if bars.reach is None:
        return missing(bars.key, NO_REACH)
    support, span = map(sheet.factor, bars.divisors)
    limits = bars.l / sheet.factor("slab.reach"), bars.l / 2 * (1 - sqrt(support / (support + span)))
    return reaches(
        sheet.given(sym.reach, bars.reach), sheet.step(sym.reach_min, maximum(*limits), "flat.bars")
    )
