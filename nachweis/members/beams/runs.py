"""What each stretch of one field can carry, by the section that is built there."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from nachweis.concrete.bars import Faces
from nachweis.concrete.moment_cover import Run
from nachweis.members.base.section_checker import CheckedSection
from nachweis.members.beams.bending import Sections
from nachweis.members.beams.haunch_sections import HaunchedBars
from nachweis.members.beams.layout import Layout
from nachweis.members.beams.steel import SteelPlan, Stretch, from_support
from nachweis.sheet.curves import Curve
from nachweis.sheet.expression import Expr, exceeds
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.beam_forces import Side
from nachweis.statics.system import Field

DISTANCE = symbol("x_V", "m", "Abstand von der Auflagermitte", "Distance from the axis of the support")
_SOUGHT = Text("Stelle der größten Ausnutzung längs der Voute", "Most heavily used place along the haunch")


_NO_LENGTH = _NO_USE = 1e-6


class HaunchPlace(NamedTuple):
    """Within a haunch, or just beyond its end."""

    bars: HaunchedBars
    distance: float
    used: float
    is_beyond: bool = False

    def declare(self, sheet: Sheet) -> tuple[Value, Expr]:
        """Its distance from the support, and the share of the haunch there."""
        haunch = self.bars.haunch
        x = (
            haunch.length
            if self.is_beyond
            else sheet.solved(DISTANCE, self.distance, _SOUGHT, [haunch.length])
        )
        return x, haunch.share_at(x, is_beyond=self.is_beyond)


class Runs:
    def __init__(self, part: Field, layout: Layout, sections: Sections, plan: SteelPlan) -> None:
        self._part, self._outline, self._sections, self._plan = part, layout.outlines[part], sections, plan
        self._haunches = {side: haunch for side in plan.sides_of(part) if (haunch := layout.haunch_at(side))}
        self._trial: Sheet | None = None
        self._tried: dict[tuple[Faces, str], float] = {}

    def bottom(self) -> list[Run]:
        """The bottom bars run straight through a haunch, so it adds nothing under sagging."""
        part, known = self._part, self._sections.spans.get(self._part)
        top = self._plan.top_in(part)
        return [
            self._run(
                stretch,
                (stretch.bars, top),
                "bottom",
                None if stretch.bars and stretch.bars.without else known,
            )
            for stretch in self._sections.bottom_along(part)
        ]

    def top(self, demand: Curve) -> list[Run]:
        runs = []
        for stretch, side in self._cut_at_haunches(self._sections.top_along(self._part)):
            faces, key, known = self._top_bars(stretch)
            if side and stretch.bars:
                runs.append(
                    self._along_haunch(
                        stretch, side, HaunchedBars(self._haunches[side], self._outline, faces, key), demand
                    )
                )
            else:
                runs.append(self._run(stretch, faces, key, known))
        return runs

    def worst_beside(self, side: Side, demand: Curve) -> HaunchPlace | None:
        """Of a haunch, apart from the support's own section. Bars of unknown reach are taken to pass it."""
        haunch, length, sections = self._haunches[side], self._part.l.value, self._sections
        stretches = sections.top_along(self._part)
        if self._plan.reach(side) is None:
            stretches = [Stretch(0.0, length, self._plan.top(side.support), side)]
        places = []
        for stretch, owner in self._cut_at_haunches(stretches):
            bars = HaunchedBars(haunch, self._outline, *self._top_bars(stretch)[:2])
            own = side.seen_from_support(demand).between(*from_support(side, stretch.start, stretch.end))
            if stretch.bars and owner is side and (x := sections.haunches.worst(bars, own)) > 0:
                places.append(HaunchPlace(bars, x, own.at(x) / sections.haunches.at(bars, x).carried))
            elif stretch.bars and abs(own.breaks[0] - haunch.length.value) < _NO_LENGTH:
                carried = self._run(stretch, *self._top_bars(stretch)).moment
                places.append(
                    HaunchPlace(bars, own.breaks[0], own.at(own.breaks[0]) / carried, is_beyond=True)
                )
        return max(
            (place for place in places if place.used > _NO_USE), key=lambda place: place.used, default=None
        )

    def _cut_at_haunches(self, stretches: Sequence[Stretch]) -> Iterator[tuple[Stretch, Side | None]]:
        """Each with the side in whose haunch it lies."""
        zones = {
            side: from_support(side, 0.0, haunch.length.value) for side, haunch in self._haunches.items()
        }
        for stretch in stretches:
            start = stretch.start
            cuts = sorted(
                {
                    x
                    for zone in zones.values()
                    for x in zone
                    if start + _NO_LENGTH < x < stretch.end - _NO_LENGTH
                }
            )
            for end in (*cuts, stretch.end):
                inside = (side for side, (low, high) in zones.items() if low < (start + end) / 2 < high)
                yield stretch._replace(start=start, end=end), next(inside, None)
                start = end

    def _top_bars(self, stretch: Stretch) -> tuple[Faces, str, CheckedSection | None]:
        """Their faces and key, and the section that has been worked out with them, if any has."""
        sections = self._sections
        if (side := stretch.over) is None or side not in sections.sides:
            return (None, stretch.bars), "top.through", None if side else sections.hogging.get(self._part)
        is_whole = not (stretch.bars and stretch.bars.without)
        # Under vibration the higher stresses are those of the support's own section alone.
        key = (
            "top" if is_whole or sections.checker.materials.service in ("static", "bridge") else "top.through"
        )
        return (
            (sections.faces_over(side.support)[0], stretch.bars),
            key,
            sections.plain_sides[side] if is_whole else None,
        )

    def _along_haunch(self, stretch: Stretch, side: Side, bars: HaunchedBars, demand: Curve) -> Run:
        tried, near_and_far = self._sections.haunches, from_support(side, stretch.start, stretch.end)
        x = tried.worst(bars, side.seen_from_support(demand).between(*near_and_far))
        at_support = self._sections.sides.get(side)

        def derive(sheet: Sheet) -> Expr:
            if (
                at_support
                and not exceeds(x, 0)
                and bars[2:] == (self._sections.faces_over(side.support), "top")
            ):
                return at_support.moment_carried(sheet)
            _, share = HaunchPlace(bars, x, 0.0).declare(sheet)
            return self._sections.checker.moment_carried(sheet, *bars.built(sheet, share), bars.key)

        first, last = (tried.at(bars, distance).carried for distance in near_and_far[:: side.sign])
        return Run(
            stretch.start,
            stretch.end,
            tried.at(bars, x).carried,
            derive,
            from_support(side, x, x)[0],
            (first, last),
        )

    def _run(self, stretch: Stretch, faces: Faces, key: str, known: CheckedSection | None) -> Run:
        if stretch.bars is None:
            return Run(stretch.start, stretch.end)
        if known and known.z:
            return Run(
                stretch.start, stretch.end, known.moment_carried(self._part.sheet).value, known.moment_carried
            )

        def derive(sheet: Sheet) -> Expr:
            return self._sections.checker.moment_carried(sheet, self._outline, faces, key)

        if (faces, key) not in self._tried:
            self._trial = self._trial or self._part.sheet.rehearsal()
            self._tried[faces, key] = derive(self._trial.at(f"trial{len(self._tried)}", None)).value
        return Run(stretch.start, stretch.end, self._tried[faces, key], derive)
