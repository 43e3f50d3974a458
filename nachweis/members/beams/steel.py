"""Which of a slab's or beam's bars lie where."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import Layer, LayerSpec, area_of, declare_bars
from nachweis.concrete.shear import stirrup_stress
from nachweis.concrete.shear_steel import Bend, StirrupZone
from nachweis.keys.sections import require_counted
from nachweis.members.beams.keys import BentUp, End, RunningLayer, SpanningKeys, Stirrups, TopLayer
from nachweis.members.beams.layout import Layout, nth
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics.beam_forces import Side
from nachweis.statics.system import Field

_STRIP = 100.0


def end_of(side: Side) -> End:
    return "left" if side.sign > 0 else "right"


def _size(spec: LayerSpec) -> float:
    if spec.area:
        return spec.area.value
    counts = [
        group.count.value if group.count else _STRIP / (group.spacing.value if group.spacing else 1)
        for group in spec.groups
    ]
    return sum(
        count * math.pi * group.diameter.value**2 / 4
        for count, group in zip(counts, spec.groups, strict=True)
    )


class SteelPlan:
    def __init__(
        self, keys: SpanningKeys, layout: Layout, hogging_supports: Sequence[int], *, is_slab: bool
    ) -> None:
        self._keys, self._layout, self.is_slab = keys, layout, is_slab
        self.tops = _tops_by_support(keys.top, len(layout.system.supports), sorted(hogging_supports))
        self._zones: dict[Field, dict[int, tuple[Value | None, Value]]] = {}
        for layer in (*keys.bottom, *self.tops.values()):
            spec = layer.through_spec(is_slab=is_slab)
            if spec and exceeds(_size(spec), _size(layer.spec(is_slab=is_slab))):
                raise RefusalError(layer.origin_of("through"), "more steel runs through than the layer has")
            if layer.through is True and any(not bend.extra for bend in keys.bent_up):
                raise RefusalError(
                    layer.origin_of("through"), "with bent-up bars not all run through; name those that do"
                )

    def _bottom_keys(self, part: Field) -> RunningLayer | None:
        return nth(self._keys.bottom, self._layout.span_index[part]) if self._keys.bottom else None

    def bottom(self, part: Field) -> LayerSpec | None:
        return keys.spec(is_slab=self.is_slab) if (keys := self._bottom_keys(part)) else None

    def top(self, support: int) -> LayerSpec | None:
        return keys.spec(is_slab=self.is_slab) if (keys := self.tops.get(support)) else None

    def bottom_over(self, support: int) -> LayerSpec | None:
        return self._running(
            self._bottom_keys(part) for part in filter(None, self._layout.system.beside(support))
        )

    def top_in(self, part: Field) -> LayerSpec | None:
        return self._running(
            self.tops.get(support) for support in (part.left, part.right) if support is not None
        )

    def _running(self, layers: Iterable[RunningLayer | None]) -> LayerSpec | None:
        """Bars that two neighbours declare to run through are the same bars, so the lesser amount counts."""
        specs = (layer.through_spec(is_slab=self.is_slab) for layer in layers if layer)
        return min(filter(None, specs), key=_size, default=None)

    def reach(self, side: Side) -> Quantity | float | None:
        """How far the top bars over a support run into this field; None if the file does not say."""
        if (layer := self.tops.get(side.support)) is None:
            return 0.0
        if layer.through is True or not (side.part.is_span or len(layer.reach or ()) == 2):
            return side.part.l.value
        return nth(layer.reach, int(side.sign > 0)) if layer.reach else None

    def stirrup_zones(self, side: Side, b_0: Value, sigma_e_zul: Value) -> list[StirrupZone]:
        """From this support to the other end of the field."""
        part, span = side.part, self._layout.span_index[side.part] + 1
        entries = [entry for entry in self._keys.stirrups if entry.span in (None, span)]
        if part not in self._zones:
            self._zones[part] = {
                id(entry): self._declare_stirrups(part, entry, b_0, sigma_e_zul) for entry in entries
            }
        near = [
            entry
            for entry in entries
            if entry.within and entry.lies_in(span, end_of(side) if part.is_span else entry.side or "left")
        ]
        general = sorted(
            (entry for entry in entries if not entry.within), key=lambda entry: entry.span is None
        )
        if len(general) > 1 and general[0].span == general[1].span:
            raise RefusalError(
                general[1].bars.origin,
                "two kinds of stirrups for the same place; give each its span or within",
            )
        zones: list[StirrupZone] = []
        for entry in [
            *sorted(near, key=lambda entry: entry.within.value if entry.within else 0),
            *general[:1],
        ]:
            within, tau_B = self._zones[part][id(entry)]
            end = min(within.value, part.l.value) if within else part.l.value
            if zones and within and not exceeds(within.value, zones[-1].end) and end < part.l.value:
                raise RefusalError(entry.bars.origin, "two kinds of stirrups for the same zone")
            if not zones or end > zones[-1].end:
                zones.append(StirrupZone(end, tau_B, entry.bars.spacing.value if entry.bars.spacing else end))
        return zones

    def _declare_stirrups(
        self, part: Field, entry: Stirrups, b_0: Value, sigma_e_zul: Value
    ) -> tuple[Value | None, Value]:
        mark = str(self._keys.stirrups.index(entry) + 1) if len(self._keys.stirrups) > 1 else ""
        tau_B = stirrup_stress(part.sheet, entry.bars, b_0, sigma_e_zul, mark)
        return part.sheet.given(sym.within.variant(mark or 1), entry.within) if entry.within else None, tau_B

    def bends(self, side: Side, b_0: Value, bottom: Layer | None) -> list[Bend]:
        if not side.part.is_span:
            return []
        span = self._layout.span_index[side.part] + 1
        entries = [entry for entry in self._keys.bent_up if entry.lies_in(span, end_of(side))]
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
        area = sheet.step(sym.F_bent.variant(number), area_of(bars), GEOMETRY)
        bends = []
        for index, at in enumerate(entry.at, 1):
            if at.value >= side.part.l.value:
                raise RefusalError(at.origin, f"lies beyond the span of {side.part.l.value / 100:g} m")
            bends.append(
                Bend(area, bars, sheet.given(sym.x_bent.variant(f"{number}_{index}"), at), entry.extra)
            )
        return bends


def _tops_by_support(
    layers: Sequence[TopLayer | None], count: int, hogging: Sequence[int]
) -> dict[int, TopLayer]:
    if len(layers) in (0, 1, count):
        by_support = {support: nth(layers, support) for support in range(count)} if layers else {}
    elif len(layers) == len(hogging):
        by_support = dict(zip(hogging, layers, strict=True))
    else:
        choices = f"one for each support ({count}), or one for each that has a moment ({len(hogging)})"
        raise RefusalError("top", f"has {len(layers)} entries; give one for all, {choices}")
    return {support: layer for support, layer in by_support.items() if layer}


def _require_in_bottom(bends: Sequence[Bend], bottom: Layer | None, entry: BentUp) -> None:
    is_left = bottom is not None and exceeds(bottom.area.value, sum(bend.area.value for bend in bends))
    if is_left and bottom and bottom.bars:
        counts: Counter[float] = Counter()
        for sign, groups in ((1, bottom.bars), *((-1, bend.bars) for bend in bends)):
            for group in groups:
                counts[group.diameter.value] += round(1000 * sign * group.count.value)
        is_left = min(counts.values()) >= 0
    if not is_left:
        cause = "these bars must be among the bottom bars, and some of those must stay straight; or write extra: true"
        raise RefusalError(entry.origin_of("bars"), cause)
