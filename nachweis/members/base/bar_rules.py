"""The detailing of a bar of a frame, or of an arch, by the rules of the member that it is like."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import BentBars, CoveredBars, TensionBars, declare_cover
from nachweis.concrete.bars import BarGroup, Faces, Layer, declare_layer, thickest
from nachweis.concrete.beam_detailing import FlangeBars, ShearBars, WebBars
from nachweis.concrete.column_detailing import ColumnDetails, StrutDetails
from nachweis.concrete.depth import BeamSpan, SlabSpan
from nachweis.concrete.materials import Materials, has_proven_columns
from nachweis.concrete.outline import Prism
from nachweis.concrete.placing import PlacedLayer
from nachweis.concrete.slab_detailing import Distribution, MainBars
from nachweis.members.base.modes import DETAILING
from nachweis.sheet.expression import minimum, total
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value

Role = Literal["post", "strut", "beam", "slab"]
"""A strut has the steel of a column, without a column's limits of size and slenderness."""

SUBJECTS = (CoveredBars, TensionBars, WebBars, StrutDetails)
FRAME_SUBJECTS = (
    *SUBJECTS,
    ColumnDetails,
    BeamSpan,
    SlabSpan,
    ShearBars,
    BentBars,
    FlangeBars,
    MainBars,
    Distribution,
)
_FACES = (("bottom", Text("unten", "bottom"), "u"), ("top", Text("oben", "top"), "o"))
_UNDER_TRACK = Text(
    "Die Regeln für Bauteile unter Gleisen sind hier nicht geprüft",
    "The rules for members under track are not checked here",
)


class BarSteel(NamedTuple):
    outline: Prism
    faces: Faces
    stirrups: BarGroup | None
    cover: Quantity | None


def verify_layers(sheet: Sheet, materials: Materials, steel: BarSteel, role: Role) -> list[Layer]:
    link, layers, outline = steel.stirrups.diameter if steel.stirrups else None, [], steel.outline
    for spec, (key, title, tag) in zip(steel.faces, _FACES, strict=True):
        if spec is None:
            continue
        place = sheet.at(key, title, tag)
        layers.append(
            layer := declare_layer(place, spec, Text("Eisen", "Bars"), outline.web, is_compressed=False)
        )
        is_known = link or steel.cover or role == "slab"
        cover = declare_cover(place, steel.cover, [layer] if is_known else [], link)
        kind: Literal["slab", "beam", "column"] = (
            "slab" if role == "slab" else "beam" if role == "beam" else "column"
        )
        place.verify(CoveredBars(kind, cover, "cover" if is_known else "stirrups", materials))
        if role == "slab":
            place.verify(MainBars(layer, outline.web, outline.depth))
        elif not (outline.flange and key == "top"):
            least = steel.cover.value if steel.cover else sheet.cite(f"cover.{kind}.indoor").figure
            place.verify(PlacedLayer(layer, outline.web.value, least + (link.value if link else 0.0)))
            if role != "post":
                place.verify(WebBars(layer, key, outline.web, cover, link))
    bars = [group for layer in layers for group in layer.bars]
    sheet.verify(TensionBars(materials, thickest(bars) if bars else None))
    if materials.service == "railway":
        sheet.leave_open(DETAILING, _UNDER_TRACK)
    return layers


def verify_as_column(
    sheet: Sheet, materials: Materials, steel: BarSteel, layers: Sequence[Layer], length: Value, role: Role
) -> None:
    s = sheet.step(sym.s, minimum(steel.outline.web, steel.outline.depth), GEOMETRY)
    details = (ColumnDetails if role == "post" else StrutDetails)(
        F_b=sheet.step(sym.F_b, steel.outline.area(), GEOMETRY),
        F_e=sheet.step(sym.F_e_total, total(layer.area for layer in layers), GEOMETRY),
        s=s,
        slenderness=sheet.step(sym.slenderness, length / s, GEOMETRY),
        bars=[group for layer in layers for group in layer.bars]
        if all(layer.bars for layer in layers)
        else [],
        ties=steel.stirrups,
        core=None,
        is_proven=has_proven_columns(sheet, materials),
        needed_area=None,
        ties_key="stirrups",
    )
    sheet.verify(details)
