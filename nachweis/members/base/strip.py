"""One metre of a wall or a base, checked as a slab."""

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import LayerSpec
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.shear import UnreinforcedShear
from nachweis.keys.sections import LayerKeys, layer_spec
from nachweis.members.base.limits import NO_STEEL, Undescribed
from nachweis.members.base.modes import BENDING, BOND, DETAILING, SHEAR
from nachweis.members.base.section_checker import SectionChecker
from nachweis.sheet.expression import Expr
from nachweis.sheet.rules import STATICS, Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH, unit_named
from nachweis.sheet.values import Input, Value

STRIP_MODES = (BENDING, SHEAR, BOND, DETAILING)

_METRE = Text("1 m Streifen", "1 m strip")
_STRIP = Rule("strip", _METRE, _METRE, value=100, dimension=LENGTH, unit=unit_named("m"))


def strip_width(sheet: Sheet) -> Value:
    return sheet.root.rule(sym.b, _STRIP)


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
