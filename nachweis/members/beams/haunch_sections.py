"""The sections along a haunch under hogging, and the search for the one that is used most."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from nachweis.concrete.bars import Faces
from nachweis.concrete.outline import Prism
from nachweis.members.base.section_checker import CheckedSection, SectionChecker
from nachweis.members.beams.haunches import Haunch
from nachweis.sheet.curves import Curve
from nachweis.sheet.expression import ZERO, Constant, Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import find_jump

_STATIONS = 4
_PROBE = 1e-4
_GOLDEN, _REFINEMENTS, _HALVINGS = (5**0.5 - 1) / 2, 14, 24


class HaunchedBars(NamedTuple):
    """One set of bars in one haunch."""

    haunch: Haunch
    plain: Prism
    faces: Faces
    key: str

    def built(self, sheet: Sheet, share: Expr) -> tuple[Prism, Faces]:
        bottom, top = self.faces
        raised = bottom and bottom._replace(raised_by=self.haunch.lift(share))
        return self.haunch.outline(sheet, self.plain, share), (raised, top)

    def share_within(self, distance: float) -> float:
        return 1.0 if self.haunch.is_solid else max(1 - distance / self.haunch.length.value, 0.0)


class Tried(NamedTuple):
    checked: CheckedSection
    carried: float


class HaunchSections:
    """Like sections are tried once for the whole member."""

    def __init__(self, sheet: Sheet, checker: SectionChecker) -> None:
        self._sheet, self._checker = sheet, checker
        self._trial: Sheet | None = None
        self._tried: dict[object, Tried] = {}

    def at(self, bars: HaunchedBars, distance: float) -> Tried:
        share, plain = round(bars.share_within(distance), 12), bars.plain
        sizes = (plain.web, plain.depth, bars.haunch.counted, bars.haunch.web)
        key = (bars.faces, bars.key, bars.haunch.is_taper, share, *(size and size.value for size in sizes))
        if key not in self._tried:
            self._trial = self._trial or self._sheet.rehearsal()
            place = self._trial.at(f"haunch{len(self._tried)}", None)
            checked = self._checker.under_any_moment(
                place, *bars.built(place, Constant(share) if share else ZERO), bars.key
            )
            self._tried[key] = Tried(checked, checked.moment_carried(place).value)
        return self._tried[key]

    def worst(self, bars: HaunchedBars, demand: Curve) -> float:
        """`demand` is the hogging moment over the distance from the support, where these bars lie."""

        def used(x: float) -> float:
            return demand.higher_at(x) / self.at(bars, x).carried

        low, high = demand.breaks[0], demand.breaks[-1]
        if bars.haunch.is_solid or demand.peak()[1] <= 0:
            return demand.peak()[0]
        stations = [low + (high - low) * step / _STATIONS for step in range(_STATIONS + 1)]
        places = sorted({*stations, *(x for x, size in demand.corner_points() if size > 0)})
        places = sorted({*places, *(self._weakening(bars, *pair) for pair in pairwise(places))})
        best = max(range(len(places)), key=lambda index: used(places[index]))
        beside = (places[index] for index in (best - 1, best + 1) if 0 <= index < len(places))
        return max([places[best], *(_climb(used, places[best], other) for other in beside)], key=used)

    def _weakening(self, bars: HaunchedBars, near: float, far: float) -> float:
        """The first place at which a tapered member has become too thin for its allowable stresses."""

        def limits(x: float) -> list[float]:
            return [limit.value for limit in self.at(bars, x).checked.allowable]

        if bars.haunch.is_taper and limits(near) != limits(far):
            return find_jump(lambda x: limits(x) == limits(near), near, far, _HALVINGS)[1]
        return far


def _climb(function: Callable[[float], float], start: float, end: float) -> float:
    """To the peak between the two, if the function rises from `start`."""
    if function(start + _PROBE * (end - start)) <= function(start):
        return start
    for _ in range(_REFINEMENTS):
        near, far = end - _GOLDEN * (end - start), start + _GOLDEN * (end - start)
        start, end = (start, far) if function(near) > function(far) else (near, end)
    return (start + end) / 2
