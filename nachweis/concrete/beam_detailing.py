"""The detailing of beams, their bearings, and the rules for members under railway track."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import NO_BARS, NOT_GIVEN
from nachweis.concrete.bars import BarGroup, Layer, thickest
from nachweis.concrete.slab_detailing import bars_per_metre
from nachweis.sheet.expression import Expr, maximum, minimum, total
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, Verdict, affirmed, at_least, at_most, compare, missing, required

_GAP = symbol("e_l", "cm", "Lichter Eisenabstand", "Clear gap between the bars")
_ROW_GAP = symbol("e_v", "cm", "Lichter Abstand der Reihen", "Clear gap between the rows")
_ROWS = symbol("m_R", "", "Eisenreihen", "Rows of bars")
_LINK = symbol("dia_side", "mm", "Bügeldurchmesser", "Stirrup diameter", "Ø_B")
BEARING = symbol("l_a", "m", "Auflagerlänge", "Length of the bearing")
_BALLAST = symbol("h_B", "cm", "Höhe der Bettung", "Depth of the ballast")
_BEND_SPACING = symbol("e_S", "cm", "Größter Abstand der Aufbiegungen", "Largest spacing of the bends")


class WebBars(NamedTuple):
    layer: Layer
    key: str
    b_0: Value
    cover: Value | None
    link: Quantity | None
    is_slab: bool = False


class RailwayBars(WebBars):
    pass


class ShearBars(NamedTuple):
    """True or False where the file says so, and None where it is silent."""

    has_stirrups: bool | None
    has_bends_everywhere: bool | None
    has_supports: bool = True


class FlangeBars(NamedTuple):
    slab_bars: str | None
    cross_bars: list[BarGroup] | None


class SlabBearing(NamedTuple):
    length: Quantity | None
    reference: Expr
    """The slab's thickness, or the beam's clear span."""


class BeamBearing(SlabBearing):
    pass


class RibBearing(NamedTuple):
    length: Quantity | None


class ColumnSupport(NamedTuple):
    width: Quantity | None
    storey_height: Value


class RailwayDeck(NamedTuple):
    ballast: Quantity | None
    has_openings: bool | None


class RailwayBends(NamedTuple):
    positions: Sequence[Value]
    z: Value


def _gap(sheet: Sheet, web: WebBars, key: str, mark: str) -> Finding | None:
    """With the bars shared evenly among the rows, and all taken as thick as the thickest."""
    layer = web.layer
    if not layer.bars:
        return missing(f"{web.key}.bars", NO_BARS)
    diameter, count = thickest(layer.bars), sum(group.count.value for group in layer.bars)
    in_row = math.ceil(count / layer.rows - 1e-9)
    if web.is_slab:
        gaps = [web.b_0 / (count / layer.rows) - diameter]
    elif web.cover is None:
        return missing("cover", NOT_GIVEN)
    else:
        link = sheet.given(_LINK.variant(mark), web.link) if web.link else None
        side = web.cover + link if link else web.cover
        filled = (
            total(group.count * group.diameter for group in layer.bars)
            if layer.rows == 1
            else in_row * diameter
        )
        gaps = [(web.b_0 - 2 * side - filled) / (in_row - 1)] if in_row > 1 else []
    if layer.rows > 1:
        if layer.row_gap is None:
            return missing(f"{web.key}.row_gap", NOT_GIVEN)
        gaps.append(sheet.given(_ROW_GAP.variant(mark), layer.row_gap))
    if not gaps:
        return None
    least = maximum(diameter, sheet.rule(_GAP.variant("lim").renamed(f"{_GAP.name}_{mark}lim"), key))
    finding = at_least(
        sheet.step(_GAP.variant(mark), minimum(*gaps), GEOMETRY),
        sheet.step(_GAP.variant("min").renamed(f"{_GAP.name}_{mark}min"), least, key),
    )
    if finding.verdict is Verdict.FAIL and layer.row_count is None:
        return missing(
            f"{web.key}.rows",
            Text("Die Eisen passen nicht in eine Reihe", "The bars do not fit into one row"),
        )
    return finding


def _rows(sheet: Sheet, web: WebBars, key: str, mark: str) -> Finding | None:
    if web.layer.row_count is None:
        return None
    return at_most(
        sheet.given(_ROWS.variant(mark), web.layer.row_count, own_line=False),
        sheet.limit(_ROWS.variant(f"{mark}max"), key),
    )


@check("detailing.bar_gap", WebBars, "beam.bar_gap", "Lichter Eisenabstand", "Gap between the bars")
def bar_gap(sheet: Sheet, web: WebBars) -> Finding | None:
    return _gap(sheet, web, "beam.bar_gap", "e")


@check("detailing.rows", WebBars, "beam.rows", "Eisenreihen", "Rows of bars")
def rows(sheet: Sheet, web: WebBars) -> Finding | None:
    return _rows(sheet, web, "beam.rows", "e")


@check("detailing.stirrups", ShearBars, "beam.stirrups", "Bügel", "Stirrups")
def stirrups(sheet: Sheet, bars: ShearBars) -> Finding:
    words = Text("Jeder Balken muss Bügel haben", "Every beam has to have stirrups")
    return affirmed("stirrups", bars.has_stirrups, words)


@check("detailing.bent_bars", ShearBars, "beam.bent_bars", "Abgebogene Eisen", "Bent-up bars")
def bent_bars(sheet: Sheet, bars: ShearBars) -> Finding | None:
    if not bars.has_supports:
        return None
    words = Text(
        "An jedem Auflager müssen einige Eisen abgebogen sein",
        "Some bars have to be bent up at every support",
    )
    return affirmed("bent_up", bars.has_bends_everywhere, words)


@check(
    "detailing.cross_bars",
    FlangeBars,
    "beam.cross_bars",
    "Quereisen in der Druckplatte",
    "Bars across the flange",
)
def cross_bars(sheet: Sheet, flange: FlangeBars) -> Finding | None:
    if flange.slab_bars == "across":
        return None
    if flange.cross_bars:
        return bars_per_metre(sheet, flange.cross_bars, "beam.cross_bars")
    words = Text(
        "Nötig, wenn die Deckeneisen dem Balken gleichlaufen",
        "Needed where the slab's bars run along the beam",
    )
    return missing("section.flange.cross_bars" if flange.slab_bars else "section.flange.slab_bars", words)


@check("detailing.bearing", BeamBearing, "beam.bearing", "Auflagerlänge", "Bearing length")
@check("detailing.bearing", SlabBearing, "slab.bearing", "Auflagerlänge", "Bearing length")
def bearing(sheet: Sheet, end: SlabBearing) -> Finding:
    if end.length is None:
        return missing("bearing", NOT_GIVEN)
    key = "beam.bearing" if isinstance(end, BeamBearing) else "slab.bearing"
    least = sheet.factor(key) * end.reference if isinstance(end, BeamBearing) else end.reference
    special = Text(
        "Ein kürzeres Auflager ist besonders nachzuweisen", "A shorter bearing needs a proof of its own"
    )
    length = sheet.given(BEARING.variant("vorh"), end.length, own_line=False)
    return at_least(length, sheet.step(BEARING.variant("min"), least, key), special)


@check("detailing.rib_bearing", RibBearing, "ribs.bearing", "Auflager der Rippen", "Bearing of the ribs")
def rib_bearing(sheet: Sheet, end: RibBearing) -> Finding:
    if end.length is None:
        return missing("bearing", NOT_GIVEN)
    return at_least(
        sheet.given(BEARING.variant("R"), end.length, own_line=False),
        sheet.limit(BEARING.variant("Rmin"), "ribs.bearing"),
    )


@check(
    "detailing.wide_support",
    ColumnSupport,
    "beam.wide_support",
    "Breite der Innenstütze",
    "Width of the inner column",
    guards=NORMAL_STRESSES,
)
def wide_support(sheet: Sheet, support: ColumnSupport) -> Finding:
    if support.width is None:
        return missing("bearing", NOT_GIVEN)
    limit = sheet.step(
        BEARING.variant("max"), support.storey_height / sheet.factor("beam.wide_support"), "beam.wide_support"
    )
    words = Text(
        "Sonst ist jedes Feld als voll eingespannt zu berechnen",
        "Otherwise each span is to be taken as fully fixed",
    )
    return compare(sheet.given(BEARING.variant("S"), support.width, own_line=False), "<", limit, words)


@check("detailing.railway_rows", RailwayBars, "railway", "Eisenreihen unter Gleisen", "Rows under track")
def railway_rows(sheet: Sheet, web: RailwayBars) -> Finding | None:
    return _rows(sheet, web, "railway.rows", "G")


@check("detailing.railway_gap", RailwayBars, "railway", "Eisenabstand unter Gleisen", "Gap under track")
def railway_gap(sheet: Sheet, web: RailwayBars) -> Finding | None:
    return _gap(sheet, web, "railway.gap", "G")


@check(
    "detailing.railway_diameter", RailwayBars, "railway", "Eisendicke unter Gleisen", "Bar size under track"
)
def railway_diameter(sheet: Sheet, web: RailwayBars) -> Finding:
    if not web.layer.bars:
        return missing(f"{web.key}.bars", NO_BARS)
    return at_most(thickest(web.layer.bars), sheet.limit(sym.diameter.variant("Gmax"), "railway.diameter"))


@check(
    "detailing.railway_truss",
    RailwayBends,
    "railway",
    "Doppeltes Strebensystem",
    "Double truss of bent-up bars",
)
def railway_truss(sheet: Sheet, bends: RailwayBends) -> Finding:
    """At 45° a single truss has its bends two lever arms apart, and a double one has them one apart."""
    if len(bends.positions) < 2:
        return required(False, Text("Es braucht mindestens zwei Aufbiegungen", "It takes at least two bends"))
    ordered = sorted(bends.positions, key=lambda at: at.value)
    return at_most(
        sheet.step(_BEND_SPACING, maximum(*(far - near for near, far in pairwise(ordered))), GEOMETRY),
        bends.z,
    )


@check(
    "detailing.railway_openings", RailwayDeck, "railway", "Aussparungen unter Gleisen", "Openings under track"
)
def railway_openings(sheet: Sheet, deck: RailwayDeck) -> Finding:
    words = Text("Aussparungen sind nicht zulässig", "Openings are not allowed")
    return missing("openings", words) if deck.has_openings is None else required(not deck.has_openings, words)


@check("detailing.ballast", RailwayDeck, "railway.ballast", "Bettung", "Ballast")
def ballast(sheet: Sheet, deck: RailwayDeck) -> Finding:
    if deck.ballast is None:
        return missing("ballast", NOT_GIVEN)
    return at_least(
        sheet.given(_BALLAST, deck.ballast, own_line=False),
        sheet.limit(_BALLAST.variant("min"), "railway.ballast"),
    )
