"""The detailing of solid slabs and of ribbed floors."""

from typing import Literal, NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import NO_BARS, NOT_GIVEN
from nachweis.concrete.bars import BarGroup, Layer, area_of, bar_area, declare_bars
from nachweis.sheet.expression import Constant, exceeds, maximum, minimum, total
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.rules import GEOMETRY, Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, affirmed, at_least, at_most, missing

Role = Literal["floor", "roof", "ceiling", "precast"]

STRIP = Rule(
    "strip",
    Text("Plattenstreifen", "slab strip"),
    Text("Streifen von 1 m", "Strip of 1 m"),
    value=100,
    dimension=LENGTH,
)
_METRE = symbol("b_m", "cm", "Bezugsbreite", "Reference width")
_MEAN_SPACING = symbol("t_m", "cm", "Mittlerer Abstand der Trageisen", "Mean spacing of the main bars")
_CROSS = symbol("F_q", "cm2", "Quereisen je Meter", "Cross bars per metre")
_CLEAR = symbol("w", "cm", "Lichter Rippenabstand", "Clear spacing of the ribs")
_CROSS_RIBS = symbol("m_Q", "", "Anzahl der Querrippen", "Number of cross ribs")


class SlabThickness(NamedTuple):
    d: Value
    role: Role
    is_driven_on: bool


class MainBars(NamedTuple):
    layer: Layer
    width: Value
    d: Value


class Distribution(NamedTuple):
    bars: list[BarGroup] | None


class FreeEnds(NamedTuple):
    has_top_bars: bool | None


class Ribs(NamedTuple):
    clear: Value
    width: Value
    topping: Value
    longest_span: Value
    has_stirrups: bool | None
    cross_ribs: Quantity | None
    has_strong_fillers: bool


def clear_spacing(sheet: Sheet, spacing: Value, width: Value) -> Value:
    return sheet.step(_CLEAR, spacing - width, GEOMETRY)


@check(
    "detailing.slab_thickness", SlabThickness, "slab.thickness", "Dicke der Platte", "Thickness of the slab"
)
def thickness(sheet: Sheet, slab: SlabThickness) -> Finding | None:
    """A role for which the edition names no thickness is exempt."""
    names = ["driveway", "floor"] if slab.is_driven_on else [slab.role]
    key = next((key for name in names if sheet.has(key := f"slab.thickness.{name}")), None)
    return at_least(slab.d, sheet.limit(sym.d_min, key)) if key else None


@check(
    "detailing.bar_spacing", MainBars, "slab.bar_spacing", "Abstand der Trageisen", "Spacing of the main bars"
)
def bar_spacing(sheet: Sheet, bars: MainBars) -> Finding:
    groups = bars.layer.bars
    if not groups:
        return missing("bottom.bars", NO_BARS)
    spacing = groups[0].spacing if len(groups) == 1 else None
    spacing = spacing or sheet.step(
        _MEAN_SPACING, bars.width / total(group.count for group in groups), GEOMETRY
    )
    if not sheet.has("slab.bar_spacing.depths"):
        return at_most(spacing, sheet.limit(sym.spacing.variant("max"), "slab.bar_spacing"))
    limit = minimum(
        sheet.factor("slab.bar_spacing.depths") * bars.d,
        sheet.rule(sym.spacing.variant("lim"), "slab.bar_spacing"),
    )
    return at_most(spacing, sheet.step(sym.spacing.variant("max"), limit, "slab.bar_spacing"))


def bars_per_metre(sheet: Sheet, groups: list[BarGroup], key: str) -> Finding:
    """Against a rule that asks for a number of bars of one diameter per metre."""
    bars = declare_bars(sheet, _CROSS.meaning, groups, sheet.rule(_METRE, STRIP), "q")
    least = sheet.factor(f"{key}.count") * bar_area(
        sheet.rule(sym.diameter.variant("min"), f"{key}.diameter")
    )
    return at_least(
        sheet.step(_CROSS, area_of(sheet, bars), GEOMETRY), sheet.step(_CROSS.variant("min"), least, key)
    )


@check("detailing.distribution", Distribution, "slab.distribution", "Verteilungseisen", "Distribution bars")
def distribution(sheet: Sheet, steel: Distribution) -> Finding:
    return (
        bars_per_metre(sheet, steel.bars, "slab.distribution")
        if steel.bars
        else missing("distribution", NOT_GIVEN)
    )


@check(
    "detailing.end_bars",
    FreeEnds,
    "slab.end_bars",
    "Obere Eisen am Endauflager",
    "Top bars at the end supports",
)
def end_bars(sheet: Sheet, ends: FreeEnds) -> Finding:
    words = Text("Gegen unbeabsichtigte Einspannung im Mauerwerk", "Against unintended fixity in the masonry")
    return affirmed("top", ends.has_top_bars, words)


@check("detailing.rib_spacing", Ribs, "ribs", "Rippenabstand", "Spacing of the ribs", guards=NORMAL_STRESSES)
def rib_spacing(sheet: Sheet, ribs: Ribs) -> Finding:
    return at_most(ribs.clear, sheet.limit(_CLEAR.variant("max"), "ribs.clear"))


@check("detailing.rib_width", Ribs, "ribs.width", "Rippenbreite", "Width of the ribs")
def rib_width(sheet: Sheet, ribs: Ribs) -> Finding:
    return at_least(ribs.width, sheet.limit(sym.b_0.variant("min"), "ribs.width"))


@check(
    "detailing.topping",
    Ribs,
    "ribs",
    "Dicke der Druckplatte",
    "Thickness of the topping",
    guards=NORMAL_STRESSES,
)
def topping(sheet: Sheet, ribs: Ribs) -> Finding:
    least = maximum(
        ribs.clear / sheet.factor("ribs.topping_ratio"), sheet.rule(sym.d_slab.variant("lim"), "ribs.topping")
    )
    return at_least(ribs.topping, sheet.step(sym.d_min, least, "ribs"))


@check("detailing.rib_stirrups", Ribs, "ribs", "Bügel in den Rippen", "Stirrups in the ribs")
def rib_stirrups(sheet: Sheet, ribs: Ribs) -> Finding | None:
    if ribs.has_strong_fillers or not exceeds(ribs.clear.value, sheet.cite("ribs.stirrups_from").figure):
        return None
    words = Text("Bei diesem Rippenabstand sind Bügel nötig", "At this spacing the ribs need stirrups")
    return affirmed("stirrups", ribs.has_stirrups, words)


@check("detailing.cross_ribs", Ribs, "ribs", "Querrippen", "Cross ribs")
def cross_ribs(sheet: Sheet, ribs: Ribs) -> Finding | None:
    span = ribs.longest_span.value
    if ribs.has_strong_fillers or exceeds(sheet.cite("ribs.one_cross_rib").figure, span):
        return None
    if ribs.cross_ribs is None:
        return missing("cross_ribs", NOT_GIVEN)
    needed = Constant(2 if exceeds(span, sheet.cite("ribs.two_cross_ribs").figure) else 1)
    return at_least(
        sheet.given(_CROSS_RIBS, ribs.cross_ribs, own_line=False),
        sheet.step(_CROSS_RIBS.variant("min"), needed, "ribs"),
    )
