"""A reinforced section on the sheet, turned so that its compressed face comes first."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import Bars, Layer, LayerSpec, declare_layer
from nachweis.concrete.outline import Prism, Round
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_LABELS = {
    "bottom": Text("Bewehrung unten", "Bottom steel"),
    "top": Text("Bewehrung oben", "Top steel"),
    "back": Text("Bewehrung der Erdseite", "Steel on the earth side"),
    "front": Text("Bewehrung der Luftseite", "Steel at the front"),
    "inner": Text("Bewehrung innen", "Inner steel"),
    "outer": Text("Bewehrung außen", "Outer steel"),
}
"""By the layer's key."""


class Section(NamedTuple):
    outline: Prism
    top_is_compressed: bool
    tension: Layer | None
    compression: Layer | None
    h: Value | None
    """The effective depth, wherever there is a layer on the tension side."""
    x_symbol: Symbol = sym.x
    """Of the neutral axis, for a member that means something else by x."""

    @property
    def tension_key(self) -> str:
        return "bottom" if self.top_is_compressed else "top"

    @property
    def steel(self) -> list[tuple[Value, Value]]:
        """Each layer's area and its depth below the compressed face."""
        layers = [(self.tension.area, self.h)] if self.tension and self.h else []
        return [*layers, (self.compression.area, self.compression.axis)] if self.compression else layers


class RoundSection(NamedTuple):
    outline: Round
    bars: Sequence[Bars]
    callout: Text
    ring_radius: Value
    h: Value
    core: Value | None


def declare_section(
    sheet: Sheet,
    outline: Prism,
    bottom: LayerSpec | None,
    top: LayerSpec | None,
    *,
    top_is_compressed: bool,
    x_symbol: Symbol = sym.x,
) -> Section:
    require_room(outline, bottom, top)
    layers = {
        face: declare_layer(
            sheet,
            spec,
            _LABELS.get(spec.axis.origin.key.split(".")[-2:][0], _LABELS[face]),
            outline.web,
            is_compressed=is_compressed,
        )
        for face, spec, is_compressed in (
            ("bottom", bottom, not top_is_compressed),
            ("top", top, top_is_compressed),
        )
        if spec
    }
    tension, compression = layers.get("bottom"), layers.get("top")
    if not top_is_compressed:
        tension, compression = compression, tension
    h = sheet.step(sym.h, outline.depth - tension.axis, GEOMETRY) if tension else None
    section = Section(outline, top_is_compressed, tension, compression, h, x_symbol)
    if sum(area.value for area, _ in section.steel) >= outline.area().value:
        raise RefusalError(section.tension_key, "there is more steel than the section has room for")
    return section


def require_room(outline: Prism, bottom: LayerSpec | None, top: LayerSpec | None) -> None:
    depth = outline.depth.value
    for spec in filter(None, (bottom, top)):
        axis, key = spec.axis.value, spec.axis.origin
        if axis >= depth:
            raise RefusalError(key, f"{axis:g} cm from the face lies outside the depth of {depth:g} cm")
        if any(exceeds(group.diameter.value / 2, axis) for group in spec.groups):
            raise RefusalError(key, f"at {axis:g} cm from the face the bars would stick out of the concrete")
    if bottom and top and bottom.axis.value + top.axis.value >= depth:
        raise RefusalError(top.axis.origin, "the top steel does not lie above the bottom steel")
