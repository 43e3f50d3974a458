"""The second moment of the plain concrete section, for redundant forces (§ 17.1)."""

from nachweis.concrete import symbols as sym
from nachweis.concrete.outline import Outline, Round
from nachweis.sheet.expression import ZERO, minimum
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value


def gross_second_moment(sheet: Sheet, outline: Outline) -> Value:
    if isinstance(outline, Round):
        return sheet.step(sym.J_c, outline.central_second_moment(), "stiffness")
    if (flange := outline.flange) is None:
        return sheet.step(sym.J_c, outline.web * outline.depth**3 / 12, "stiffness")
    slab, haunch = sheet.factor("stiffness.flange") * flange.depth, flange.haunch or ZERO
    width = slab / 2 + haunch + outline.web if flange.is_one_sided else slab + outline.web + 2 * haunch
    if flange.is_one_sided and sheet.has("stiffness.one_sided"):
        width = sheet.factor("stiffness.one_sided") * flange.depth + haunch + outline.web
    stiff = outline._replace(
        flange=flange._replace(width=sheet.step(sym.b_J, minimum(width, flange.width), "stiffness"))
    )
    s_c = sheet.step(sym.s_c, stiff.first_moment(from_top=True) / stiff.area(), "stiffness")
    return sheet.step(sym.J_c, stiff.second_moment(s_c, from_top=True), "stiffness")
