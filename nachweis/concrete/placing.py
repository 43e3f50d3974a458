"""Whether bars can lie where the file puts them. Stresses that rest on steel which cannot be built prove nothing."""

import math
from typing import NamedTuple

from nachweis.concrete.bars import Layer, thickest
from nachweis.sheet.expression import exceeds
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Finding, at_least, missing, required

_LOWEST = symbol(
    "a_min",
    "cm",
    "Kleinster möglicher Randabstand der Eisenachse",
    "Least possible distance of the bars' axis",
)
_APART = symbol(
    "Delta_a", "cm", "Höhenabstand der gekreuzten Eisen", "Distance between the crossing bars", "Δa"
)
_PACKED = Text(
    "Reihen vom Rand her so dicht wie möglich gefüllt", "rows filled from the face as tightly as possible"
)


class PlacedLayer(NamedTuple):
    layer: Layer
    width: float
    margin: float
    """The least that cover and stirrups take at each face."""
    gap: float = 0.0
    """The least between the bars of a row."""


class CrossingLayers(NamedTuple):
    first: Layer
    second: Layer


class ThroughBars(NamedTuple):
    """More bars are said to run through than are left when the bent-up ones have gone."""

    key: str


@check(
    "detailing.bars_fit",
    PlacedLayer,
    GEOMETRY,
    "Platz für die Eisen",
    "Room for the bars",
    guards=NORMAL_STRESSES,
)
def bars_fit(sheet: Sheet, placed: PlacedLayer) -> Finding | None:
    """Speaks only where even the tightest packing is impossible."""
    layer, gap = placed.layer, placed.gap
    if not layer.bars or any(group.spacing for group in layer.bars):
        return None
    room = placed.width - 2 * placed.margin + gap
    count = sum(group.count.value for group in layer.bars)
    filled = sum(group.count.value * (group.diameter.value + gap) for group in layer.bars)
    if not exceeds(filled, room) and layer.rows == 1:
        return None
    in_row = math.floor(room * count / filled + 1e-9)
    if in_row < 1 or (layer.row_count and count > in_row * layer.rows):
        return required(
            False, Text("Die Eisen passen nicht nebeneinander", "The bars do not fit side by side")
        )
    thinnest = min(group.diameter.value for group in layer.bars)
    pitch = thinnest + (layer.row_gap.value if layer.row_gap else 0.0)
    rows = [index // in_row for index in range(math.ceil(count))]
    lowest = placed.margin + thinnest / 2 + pitch * sum(rows) / len(rows)
    if not exceeds(lowest, layer.axis.value):
        return None
    name = _LOWEST.renamed(f"{layer.axis.symbol.name}_min")
    return at_least(layer.axis, sheet.solved(name, lowest, _PACKED, [layer.area]))


@check(
    "detailing.crossing", CrossingLayers, GEOMETRY, "Gekreuzte Eisen", "Crossing bars", guards=NORMAL_STRESSES
)
def crossing(sheet: Sheet, layers: CrossingLayers) -> Finding:
    first, second = layers
    if not (first.bars and second.bars):
        return missing(
            "bars", Text("Die Dicke der Eisen ist nicht angegeben", "The size of the bars is not given")
        )
    return at_least(
        sheet.step(_APART, abs(first.axis - second.axis), GEOMETRY),
        sheet.step(_APART.variant("min"), (thickest(first.bars) + thickest(second.bars)) / 2, GEOMETRY),
    )


@check(
    "detailing.through",
    ThroughBars,
    GEOMETRY,
    "Durchlaufende Eisen",
    "Bars that run through",
    guards=NORMAL_STRESSES,
)
def through(sheet: Sheet, bars: ThroughBars) -> Finding:
    words = Text(
        "Dieselben Eisen können nicht abgebogen sein und durchlaufen; es zählen nur die geraden",
        "The same bars cannot be bent and run through; only the straight ones count",
    )
    return missing(bars.key, words)
