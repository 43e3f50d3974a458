"""The detailing of a frame's bars, by the rules for columns, beams or slabs."""

from collections.abc import Mapping

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import BentBars
from nachweis.concrete.beam_detailing import FlangeBars, ShearBars
from nachweis.concrete.depth import BeamSpan, SlabSpan
from nachweis.concrete.materials import Materials
from nachweis.concrete.slab_detailing import Distribution
from nachweis.members.base import headings
from nachweis.members.base.bar_rules import BarSteel, Role, verify_as_column, verify_layers
from nachweis.members.frames.system import System
from nachweis.sheet.expression import maximum
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.frame.layout import free_standing

_ROLES = {
    "post": Text("wie eine Säule", "as a column"),
    "strut": Text("als Druckstab", "as a strut"),
    "beam": Text("wie ein Balken", "as a beam"),
    "slab": Text("wie eine Platte", "as a slab"),
}


class Detailing:
    def __init__(self, system: System, materials: Materials) -> None:
        self._system, self._materials = system, materials
        self._spans, self._free = system.spans, free_standing(system.frame)

    def verify(self, index: int, extremes: Mapping[str, Value]) -> None:
        bar, role = self._system.bars[index], self._role(index, extremes)
        assert bar.outline, "it is no tie"
        keys, span, sheet = bar.keys, bar.span, bar.sheet.at("detail", None)
        bar.sheet.heading(headings.DETAILING)
        sheet.state(Text("Regeln", "Rules"), _ROLES[role])
        steel = BarSteel(bar.outline, keys.faces, keys.stirrups, keys.cover)
        layers = verify_layers(sheet, self._materials, steel, role)
        if bends := self._system.bends(index):
            thickest = max((bend.bars.diameter for bend in bends.values()), key=lambda size: size.value)
            sheet.verify(
                BentBars(self._materials.bend_radius, sheet.given(sym.diameter.variant("s"), thickest))
            )
        if role in ("post", "strut"):
            verify_as_column(sheet, self._materials, steel, layers, span, role)
            return
        h = sheet.step(sym.h, bar.outline.depth - maximum(*(layer.axis for layer in layers)), GEOMETRY)
        is_bent = any(extremes[name].value for name in ("M_max", "M_min"))
        if role == "slab":
            sheet.verify(Distribution(keys.distribution))
            sheet.verify(
                SlabSpan(h, span, is_restrained=extremes["M_min"].value < 0 < extremes["M_max"].value)
            )
            return
        if is_bent and index not in self._free:
            sheet.verify(BeamSpan(h, span))
        held = self._held_ends(index) if is_bent else []
        has_bends = all(end in bends for end in held) if "bent_up" in keys.origins else None
        sheet.verify(ShearBars(True if keys.stirrups else None, has_bends, has_supports=bool(held)))
        if keys.section and (flange := keys.section.flange):
            sheet.verify(FlangeBars(flange.slab_bars, flange.cross_bars))

    def _role(self, index: int, extremes: Mapping[str, Value]) -> Role:
        """A bar that is not upright is a strut if its largest force would keep it uncracked."""
        bar, pressed = self._system.bars[index], -extremes["N_min"].value
        assert bar.outline, "it is no tie"
        if bar.keys.use or pressed <= 0:
            return bar.keys.use or "beam"
        if self._system.frame.is_steep(index):
            return "post"
        moment = max(extremes["M_max"].value, -extremes["M_min"].value)
        return "strut" if moment <= pressed * bar.outline.depth.value / 6 else "beam"

    def _held_ends(self, index: int) -> list[int]:
        """Those at which its span rests on something. Cantilevers need no bends, and nor does a ridge."""
        system, frame = self._system, self._system.frame
        supported = {node for node, _ in frame.supports}

        def holds(node: int) -> bool:
            others = [
                bar for bar in system.bars_at(node) if bar not in self._spans[index] and bar not in self._free
            ]
            return node in supported or any(map(frame.is_steep, others))

        return (
            []
            if index in self._free
            else [end for end, node in enumerate(frame.bars[index][:2]) if holds(node)]
        )
