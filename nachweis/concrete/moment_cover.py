"""Moment cover (Materialverteilung): at every place the section that is built there carries the moment there."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.sheet.curves import Curve
from nachweis.sheet.expression import ZERO, Expr
from nachweis.sheet.registry import check
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, Verdict, at_least, at_most, missing

_PLACE = Text(
    "Stelle der größten Ausnutzung, vom linken Feldende", "Most heavily used place, from the span's left end"
)
_ORDINATE = Text(
    "Betrag der Momentengrenzlinie an dieser Stelle", "Size of the moment envelope at that place"
)
_NO_BARS = Text("Hier liegen keine Zugeisen", "No tension bars lie here")
NO_REACH = Text("Die Länge der Eisen ist nicht angegeben", "The reach of the bars is not given")
_NOISE = 1e-7


class Run(NamedTuple):
    """A stretch of a field with one section, and the moment that this section can carry."""

    start: float
    end: float
    moment: float = 0.0
    derive: Callable[[Sheet], Expr] = lambda _sheet: ZERO
    worst: float | None = None
    """Along a haunch: the place that is used most, for which `moment` holds."""
    ends: tuple[float, float] | None = None
    """Along a haunch: what it carries at its start and at its end."""

    def governing(self, demand: Curve) -> tuple[float, float]:
        own = demand.between(self.start, self.end)
        if self.worst is None:
            return own.peak()
        return self.worst, own.higher_at(self.worst)


class Cover(NamedTuple):
    demand: Curve
    """Positive where it stretches this face."""
    runs: Sequence[Run]
    """From end to end of the field."""
    basis: Sequence[Value]
    """The extreme moments that pin the envelope down."""
    missing_key: str | None = None


class BottomCover(Cover):
    pass


class TopCover(Cover):
    pass


class SlabReach(NamedTuple):
    reach: Value | None
    l: Value
    key: str = "top.reach"
    least: Expr | None = None
    """Where the moment reaches further than the rule presumes."""


def _verify(sheet: Sheet, cover: Cover, face: str) -> Finding | None:
    noise = _NOISE * max(abs(moment.value) for moment in cover.basis)
    if cover.demand.peak()[1] <= noise:
        return None
    if cover.missing_key:
        return missing(
            cover.missing_key,
            Text("Die Lage der Eisen ist nicht angegeben", "The extent of the bars is not given"),
        )
    peaks = [(*run.governing(cover.demand), run) for run in cover.runs]
    x, moment, run = max(
        (peak for peak in peaks if peak[1] > noise),
        key=lambda peak: (peak[1] / peak[2].moment if peak[2].moment > 0 else float("inf"), peak[1]),
    )

    def on_face(symbol: Symbol) -> Symbol:
        return symbol.variant(face)

    at = sheet.solved(on_face(sym.x_cover), x, _PLACE, cover.basis)
    M = sheet.solved(on_face(sym.M_cover), moment, _ORDINATE, [at, *cover.basis])
    carried = run.derive(sheet.at(f"cover_{face}", Text("dortiger Querschnitt", "section there"), f"D{face}"))
    return at_most(
        M, sheet.step(on_face(sym.M_zul), carried, "bending"), None if run.moment > 0 else _NO_BARS
    )


@check("moment_cover.bottom", BottomCover, "bending", "Momentendeckung unten", "Moment cover, bottom")
def bottom_cover(sheet: Sheet, cover: BottomCover) -> Finding | None:
    return _verify(sheet, cover, "u")


@check("moment_cover.top", TopCover, "bending", "Momentendeckung oben", "Moment cover, top")
def top_cover(sheet: Sheet, cover: TopCover) -> Finding | None:
    return _verify(sheet, cover, "o")


def reaches(reach: Value, least: Value) -> Finding:
    """A length that is enough says nothing about reserves."""
    finding = at_least(reach, least)
    return finding if finding.verdict is Verdict.FAIL else finding._replace(utilisation=None)


@check("moment_cover.reach", SlabReach, "slab.reach", "Länge der Stützeisen", "Reach of the top bars")
def reach(sheet: Sheet, bars: SlabReach) -> Finding:
    if bars.reach is None:
        return missing(bars.key, NO_REACH)
    if bars.least:
        return reaches(bars.reach, sheet.step(sym.reach_min, bars.least, STATICS))
    return reaches(bars.reach, sheet.step(sym.reach_min, bars.l / sheet.factor("slab.reach"), "slab.reach"))
