"""A slab or beam as it is built: the bars and stirrups at every place along it."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import BarGroup, Layer, LayerSpec, area_of, declare_bars
from nachweis.concrete.shear import stirrup_stress
from nachweis.concrete.shear_steel import Bend, StirrupZone
from nachweis.keys.sections import require_counted
from nachweis.members.base.span.keys import End, nth
from nachweis.members.beams.keys import BentUp, RunningLayer, SpanningKeys, Stirrups, TopLayer
from nachweis.members.beams.layout import Layout
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics.beam_forces import Side
from nachweis.statics.system import Field

_STRIP = 100.0
_ENDS: dict[End | None, Text] = {
    None: Text("", ""),
    "left": Text(", links", ", left"),
    "right": Text(", rechts", ", right"),
}
_NO_STEEL = _NO_LENGTH = 1e-6


def end_of(side: Side) -> End:
    return "left" if side.sign > 0 else "right"


def size_of(spec: LayerSpec | None) -> float:
    return spec.nominal_area(_STRIP) if spec else 0.0


class Stretch(NamedTuple):
    """The bars that lie at one face from `start` to `end` of a field."""

    start: float
    end: float
    bars: LayerSpec | None
    over: Side | None = None
    """The support to whose top bars they belong."""


def from_support(side: Side, start: float, end: float) -> tuple[float, float]:
    """From distances off a support to places in its field, and back."""
    length = side.part.l.value
    return (start, end) if side.sign > 0 else (length - end, length - start)


class SteelPlan:
    def __init__(
        self,
        keys: SpanningKeys,
        layout: Layout,
        sides: Sequence[Side],
        hogging_supports: Sequence[int],
        *,
        is_slab: bool,
    ) -> None:
        self._keys, self._layout, self.is_slab = keys, layout, is_slab
        named = _tops_by_support(keys.top, len(layout.system.supports), sorted(hogging_supports))
        self.tops = {support: layer for support, layer in named.items() if layer}
        self.bare = named.keys() - self.tops.keys()
        """The supports of which the file says that they have no top bars."""
        self.has_no_shear_steel = "stirrups" in keys.origins and not keys.stirrups
        self._sides = {part: [side for side in sides if side.part is part] for part in layout.system.fields}
        self._at_support = {
            support: [side for side in sides if side.support == support]
            for support in range(len(layout.system.supports))
        }
        self._hogging = set(hogging_supports)
        self._zones: dict[Field, dict[int, Value]] = {}
        for layer in (*keys.bottom, *self.tops.values()):
            spec = layer.through_spec(is_slab=is_slab)
            if spec and exceeds(size_of(spec), size_of(layer.spec(is_slab=is_slab))):
                raise RefusalError(layer.origin_of("through"), "more steel runs through than the layer has")
            if layer.through is True and any(not bend.extra for bend in keys.bent_up):
                raise RefusalError(
                    layer.origin_of("through"), "with bent-up bars not all run through; name those that do"
                )

    def sides_of(self, part: Field) -> list[Side]:
        return self._sides[part]

    def sides_at(self, support: int) -> list[Side]:
        return self._at_support[support]

    def _bent_entries(self, side: Side) -> list[BentUp]:
        span = self._layout.span_index[side.part] + 1
        return [
            entry for entry in self._keys.bent_up if side.part.is_span and entry.lies_in(span, end_of(side))
        ]

    def _leaving(self, side: Side) -> list[tuple[float, Sequence[BarGroup]]]:
        """The main bars that change faces at this side, each with its distance from the support."""
        return [
            (at.value, entry.bars) for entry in self._bent_entries(side) if not entry.extra for at in entry.at
        ]

    def loses_bars(self, part: Field) -> bool:
        return any(map(self._leaving, self.sides_of(part)))

    def _straight(self, spec: LayerSpec, side: Side) -> LayerSpec:
        return spec._replace(without=tuple(group for _, groups in self._leaving(side) for group in groups))

    def _bottom_keys(self, part: Field) -> RunningLayer | None:
        return nth(self._keys.bottom, self._layout.span_index[part]) if self._keys.bottom else None

    def bottom(self, part: Field) -> LayerSpec | None:
        return keys.spec(is_slab=self.is_slab) if (keys := self._bottom_keys(part)) else None

    def top(self, support: int) -> LayerSpec | None:
        return keys.spec(is_slab=self.is_slab) if (keys := self.tops.get(support)) else None

    def bottom_over(self, support: int) -> LayerSpec | None:
        """Straight bars do not run through a step in the soffit."""
        sides = self.sides_at(support)
        if len({self._layout.outlines[side.part].depth.value for side in sides}) > 1:
            return None
        return _least(self._bottom_through(side)[0] for side in sides)

    def _bottom_through(self, side: Side) -> tuple[LayerSpec | None, bool]:
        return self._through(self._bottom_keys(side.part), side)

    def _top_through(self, side: Side) -> tuple[LayerSpec | None, bool]:
        """Where a support has no moment, its top bars are hangers, of which the bent-up bars are no part."""
        layer = self.tops.get(side.support)
        if layer and side.support not in self._hogging:
            return layer.through_spec(is_slab=self.is_slab), False
        return self._through(layer, side)

    def _through(self, layer: RunningLayer | None, side: Side) -> tuple[LayerSpec | None, bool]:
        """No more than stay straight; also whether the file claims more."""
        if layer is None or (claimed := layer.through_spec(is_slab=self.is_slab)) is None:
            return None, False
        straight = self._straight(layer.spec(is_slab=self.is_slab), side)
        if exceeds(size_of(claimed), size_of(straight)):
            return _if_any(straight), True
        return claimed, False

    def overclaimed(self) -> Iterator[tuple[Side, str]]:
        for support, sides in self._at_support.items():
            for side in sides:
                if support in self._hogging and self._bottom_through(side)[1]:
                    yield side, "bottom.through"
                elif self._top_through(side)[1]:
                    yield side, "top.through"

    def top_in(self, part: Field) -> LayerSpec | None:
        return _least(self.tops_through(part))

    def tops_through(self, part: Field) -> list[LayerSpec]:
        return list(filter(None, (self._top_through(side)[0] for side in self.sides_of(part))))

    def bottom_along(self, part: Field, z: float) -> list[Stretch]:
        """Each bent-up bar is gone between its support and where it turns up."""
        spec = self.bottom(part) if part.is_span or not self._layout.system.spans else None
        gone = [
            (*from_support(side, 0.0, at + z / 2), groups)
            for side in self.sides_of(part)
            for at, groups in self._leaving(side)
        ]
        stretches = []
        for start, end in _cut(part, (x for low, high, _ in gone for x in (low, high))):
            middle = (start + end) / 2
            without = tuple(group for low, high, groups in gone if low < middle < high for group in groups)
            stretches.append(Stretch(start, end, spec and _if_any(spec._replace(without=without))))
        return stretches

    def top_along(self, part: Field, lever_arms: Mapping[Side, float]) -> list[Stretch]:
        """The bars of a support, less each from where it turns down; beyond them those that run through."""
        runs = [Stretch(0.0, part.l.value, self.top_in(part))]
        for side in self.sides_of(part):
            spec, reach = self.top(side.support), self.reach(side)
            if spec is None or reach is None:
                continue
            length = reach.value if isinstance(reach, Quantity) else reach
            leaving = sorted(self._leaving(side), key=lambda bend: bend[0])
            ends = [*(min(at - lever_arms.get(side, 0.0) / 2, length) for at, _ in leaving), length]
            for count, end in enumerate(ends):
                without = tuple(group for _, groups in leaving[:count] for group in groups)
                runs.append(
                    Stretch(*from_support(side, 0.0, end), _if_any(spec._replace(without=without)), side)
                )
        stretches = []
        halfway = [part.l.value / 2] if part.is_span else []
        for start, end in _cut(part, [*halfway, *(x for run in runs for x in run[:2])]):
            middle = (start + end) / 2
            present = [run for run in runs if run.start < middle < run.end]
            # Runs do not add up, since each counts all the bars that lie there. A support's own win a tie.
            strongest = max(present, key=lambda run: (size_of(run.bars), -_distance(run.over, middle)))
            stretches.append(strongest._replace(start=start, end=end))
        return stretches

    def reach(self, side: Side) -> Quantity | float | None:
        """How far the top bars over a support run into this field; None if the file does not say."""
        if (layer := self.tops.get(side.support)) is None:
            return 0.0
        is_meant_for_span = len(layer.reach or ()) == 1 and bool(self._layout.system.spans)
        if layer.through is True or (not side.part.is_span and (is_meant_for_span or not layer.reach)):
            return side.part.l.value
        return nth(layer.reach, int(side.sign > 0)) if layer.reach else None

    def _stirrup_entries(self, part: Field) -> list[Stirrups]:
        """What is meant for one span or one of its ends does not lie in a cantilever beside it."""
        if part.is_span:
            return [
                entry
                for entry in self._keys.stirrups
                if entry.span in (None, self._layout.span_index[part] + 1)
            ]
        is_alone = not self._layout.system.spans
        return [
            entry for entry in self._keys.stirrups if entry.span is None and (is_alone or entry.side is None)
        ]

    def _stirrups_along(self, side: Side) -> list[tuple[float, Stirrups | None]]:
        """From this support to the other end of the field, each with the distance at which it ends."""
        length, entries = side.part.l.value, self._stirrup_entries(side.part)
        general = sorted(
            (entry for entry in entries if not entry.within), key=lambda entry: entry.span is None
        )
        if len(general) > 1 and general[0].span == general[1].span:
            raise RefusalError(
                general[1].bars.origin,
                "two kinds of stirrups for the same place; give each its span or within",
            )
        zones = {other: _zones_at(other, entries) for other in self.sides_of(side.part)}
        near = zones.pop(side)
        far = next(iter(zones.values()), [])
        found: list[tuple[float, Stirrups | None]] = []
        for start, end in _cut(
            side.part, [*(within for within, _ in near), *(length - within for within, _ in far)]
        ):
            middle = (start + end) / 2
            present = [
                *(entry for within, entry in near if middle < within),
                *(entry for within, entry in far if length - middle < within),
                *general,
            ]
            found.append((end, present[0] if present else None))
        return found

    def has_stirrups_throughout(self) -> bool:
        return all(entry for sides in self._sides.values() for _, entry in self._stirrups_along(sides[0]))

    def stirrup_zones(self, side: Side, b_0: Value, sigma_e_zul: Value) -> list[StirrupZone]:
        part = side.part
        if part not in self._zones:
            self._zones[part] = {
                id(entry): self._declare_stirrups(part, entry, b_0, sigma_e_zul)
                for entry in self._stirrup_entries(part)
            }
        return [
            StirrupZone(end, self._zones[part][id(entry)], entry.bars.spacing.value)
            if entry and entry.bars.spacing
            else StirrupZone(end)
            for end, entry in self._stirrups_along(side)
        ]

    def _declare_stirrups(self, part: Field, entry: Stirrups, b_0: Value, sigma_e_zul: Value) -> Value:
        mark = str(self._keys.stirrups.index(entry) + 1) if len(self._keys.stirrups) > 1 else ""
        tau_B = stirrup_stress(part.sheet, entry.bars, b_0, sigma_e_zul, mark)
        if entry.within:
            part.sheet.given(
                sym.within.variant(mark or 1, sym.within.meaning + _ENDS[entry.side]), entry.within
            )
        return tau_B

    def bends(self, side: Side, b_0: Value, bottom: Layer | None) -> list[Bend]:
        entries = self._bent_entries(side)
        bends = [
            bend
            for number, entry in enumerate(entries, 1)
            for bend in self._declare_bends(side, number, entry, b_0)
        ]
        if taken := [bend for bend in bends if not bend.is_extra]:
            _require_in_bottom(taken, bottom, entries[-1])
        return bends

    def _declare_bends(self, side: Side, number: int, entry: BentUp, b_0: Value) -> list[Bend]:
        sheet = side.sheet
        if not self.is_slab:
            require_counted(entry.bars)
        label = (
            Text("Zugelegte Schrägeisen", "Extra shear bars")
            if entry.extra
            else Text("Aufgebogene Eisen", "Bent-up bars")
        )
        bars = declare_bars(sheet, label, entry.bars, b_0, f"S{number}")
        area = sheet.step(sym.F_bent.variant(number), area_of(sheet, bars), GEOMETRY)
        bends = []
        for index, at in enumerate(entry.at, 1):
            if at.value >= side.part.l.value:
                raise RefusalError(at.origin, f"lies beyond the span of {side.part.l.value / 100:g} m")
            bends.append(
                Bend(area, bars, sheet.given(sym.x_bent.variant(f"{number}_{index}"), at), entry.extra)
            )
        return bends


def _if_any(spec: LayerSpec) -> LayerSpec | None:
    return spec if size_of(spec) > _NO_STEEL else None


def _least(specs: Iterable[LayerSpec | None]) -> LayerSpec | None:
    """Bars that two neighbours declare to run through are the same bars, so the lesser amount counts."""
    return min(filter(None, specs), key=lambda spec: (size_of(spec), -spec.axis.value), default=None)


def _cut(part: Field, places: Iterable[float]) -> Iterator[tuple[float, float]]:
    length, marks = part.l.value, [0.0]
    for x in sorted(places):
        if x - marks[-1] > _NO_LENGTH and length - x > _NO_LENGTH:
            marks.append(x)
    return pairwise([*marks, length])


def _distance(side: Side | None, x: float) -> float:
    return math.inf if side is None else from_support(side, x, x)[0]


def _zones_at(side: Side, entries: Sequence[Stirrups]) -> list[tuple[float, Stirrups]]:
    """The shortest first, since it lies within the others."""
    zones = [
        (entry.within.value, entry)
        for entry in entries
        if entry.within and entry.side in (None, end_of(side))
    ]
    zones.sort(key=lambda zone: zone[0])
    for (shorter, _), (longer, entry) in pairwise(zones):
        if not exceeds(longer, shorter) and longer < side.part.l.value:
            raise RefusalError(entry.bars.origin, "two kinds of stirrups for the same zone")
    return zones


def _tops_by_support(
    layers: Sequence[TopLayer | None], count: int, hogging: Sequence[int]
) -> dict[int, TopLayer | None]:
    if len(layers) in (0, 1, count):
        by_support = {support: nth(layers, support) for support in range(count)} if layers else {}
    elif len(layers) == len(hogging):
        by_support = dict(zip(hogging, layers, strict=True))
    else:
        choices = f"one for each support ({count}), or one for each that has a moment ({len(hogging)})"
        raise RefusalError("top", f"has {len(layers)} entries; give one for all, {choices}")
    return by_support


def _require_in_bottom(bends: Sequence[Bend], bottom: Layer | None, entry: BentUp) -> None:
    is_left = bottom is not None and exceeds(bottom.area.value, sum(bend.area.value for bend in bends))
    if is_left and bottom and bottom.bars:
        counts: Counter[tuple[float, bool]] = Counter()
        for sign, groups in ((1, bottom.bars), *((-1, bend.bars) for bend in bends)):
            for group in groups:
                counts[group.diameter.value, group.is_square] += round(1000 * sign * group.count.value)
        is_left = min(counts.values()) >= 0
    if not is_left:
        cause = "these bars must be among the bottom bars, and some of those must stay straight; or write extra: true"
        raise RefusalError(entry.origin_of("bars"), cause)
