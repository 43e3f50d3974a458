"""One metre of a wall or a base, checked as a slab."""

from dataclasses import replace

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import CoveredBars, TensionBars, declare_cover
from nachweis.concrete.bars import BarGroup, LayerSpec, declare_layer, thickest
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.placing import CrossingLayers
from nachweis.concrete.shear import UnreinforcedShear
from nachweis.concrete.slab_detailing import Distribution, MainBars
from nachweis.keys.sections import LayerKeys, layer_spec
from nachweis.members.base import headings, section_checker
from nachweis.members.base.limits import NO_STEEL, Undescribed
from nachweis.members.base.modes import BENDING, BOND, DETAILING, SHEAR
from nachweis.members.base.section_checker import SectionChecker
from nachweis.sheet.expression import Expr
from nachweis.sheet.rules import STATICS, Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH, unit_named
from nachweis.sheet.values import Input, Value

SUBJECTS = (
    *section_checker.SUBJECTS,
    Undescribed,
    CoveredBars,
    MainBars,
    TensionBars,
    Distribution,
    CrossingLayers,
)
_LAYERS = {
    "bottom": Text("unten", "bottom"),
    "bottom_across": Text("unten quer", "bottom, crosswise"),
    "top": Text("oben", "top"),
    "back": Text("Erdseite", "earth side"),
    "front": Text("Luftseite", "front"),
    "inner": Text("innen", "inside"),
    "outer": Text("außen", "outside"),
}
_BARS = Text("Trageisen", "Main bars")
STRIP_MODES = (BENDING, SHEAR, BOND, DETAILING)

_METRE = Text("1 m Streifen", "1 m strip")
_STRIP = Rule("strip", _METRE, _METRE, value=100, dimension=LENGTH, unit=unit_named("m"))


def strip_width(sheet: Sheet) -> Value:
    """A footing has a width b of its own."""
    known = sheet.record.values.get(sym.b.name)
    return sheet.root.rule(sym.b if known is None or known.origin is _STRIP else sym.b.variant("St"), _STRIP)


def check_strip(
    sheet: Sheet,
    materials: Materials,
    depth: Value,
    steel: dict[str, LayerKeys | None],
    forces: tuple[Expr, Expr | None, Expr | None],
) -> None:
    """`steel` has by key what a positive moment stretches, then the other face. Forces are M, P and Q per length."""
    b, (moment, push, shear) = strip_width(sheet), forces
    M = sheet.step(sym.M, moment * b, STATICS)
    P = sheet.step(sym.P, push * b, STATICS) if push else None
    key = list(steel)[M.value < 0]
    if steel[key] is None:
        sheet.verify(Undescribed(key, NO_STEEL))
        if shear:
            sheet.verify(UnreinforcedShear(key))
        return
    faces: list[LayerSpec | None] = [layer_spec(keys, is_slab=True) for keys in steel.values()]
    thickness_key = depth.origin.key if isinstance(depth.origin, Input) else "thickness"
    checker = SectionChecker(materials, "slab", shear_key=thickness_key)
    checked = checker.bending_with_force(sheet, Prism(b, depth), (faces[0], faces[1]), M, P)
    if shear:
        checker.shear(sheet, checked, sheet.step(sym.Q, shear * b, STATICS))


def verify_strip_detailing(
    sheet: Sheet,
    materials: Materials,
    depth: Value,
    steel: dict[str, LayerKeys | None],
    distribution: list[BarGroup] | None,
    *,
    is_crossed: bool = False,
    is_in_soil: bool = True,
) -> None:
    """By the rules for slabs. Where the first two layers cross, they need no distribution bars."""
    sheet.heading(headings.DETAILING)
    materials, layers = replace(materials, exposure="outdoor") if is_in_soil else materials, []
    for number, (key, keys) in enumerate(steel.items(), 1):
        if keys:
            place = sheet.at(f"layer_{number}", _LAYERS[key.rpartition(".")[2]], f"L{number}")
            layer = declare_layer(
                place, keys.spec(is_slab=True), _BARS, strip_width(sheet), is_compressed=False
            )
            place.verify(
                CoveredBars("slab", declare_cover(place, None, [layer], None), f"{key}.bars", materials)
            )
            place.verify(MainBars(layer, strip_width(sheet), depth))
            layers.append(layer)
    bars = [group for layer in layers for group in layer.bars]
    sheet.verify(TensionBars(materials, thickest(bars) if bars else None))
    if not is_crossed:
        sheet.verify(Distribution(distribution))
    elif all(list(steel.values())[:2]):
        sheet.verify(CrossingLayers(*layers[:2]))
