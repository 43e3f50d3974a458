"""Step 1: the torsion constant of the box (chapter 3)."""

from typing import NamedTuple

from nachweis.gates.box import LEFT, RIGHT, SIDES, Box, Side
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import PI, Expr, sqrt, total
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value

WEB = symbol("d", "cm", "Stegdicke", "Web thickness")
_DIAGONAL = symbol("s_D", "cm", "Länge einer Diagonale", "Length of a diagonal")
_WALL_AREA = symbol(
    "F_wall", "cm2", "Wandblech zwischen den Hauptträgern", "Wall plate between the girders", "F_W"
)
_AXIS = symbol("h_torsion", "cm", "Höhe der Drehachse", "Height of the torsion axis", "h″")
_WEBS = symbol("J_dh", "m4", "Anteil der Hauptträger", "Part of the girders")
_WALLS = symbol("J_dv", "m4", "Anteil der Wände", "Part of the walls")
_CONSTANT = symbol("J_d", "m4", "Drillungswiderstand", "Torsion constant")
_D1 = symbol("d_h", "cm", "Stegdicke des gleichwertigen Rechteckkastens", "Web of the equivalent plain box")
_D2 = symbol("d_v", "cm", "Wanddicke des gleichwertigen Rechteckkastens", "Wall of the equivalent plain box")
_F = symbol("f_box", "cm2", "Hilfswert", "Auxiliary value", "f")
_G = symbol("g_box", "cm2", "Hilfswert", "Auxiliary value", "g")
_WARPING = symbol(
    "warping",
    "",
    "Vernachlässigter Zuwachs durch Wölbspannungen",
    "Neglected gain from warping stresses",
    "ω",
)
_WORST_MISMATCH = 8


class Torsion(NamedTuple):
    wall_areas: dict[Side, Value]
    axis: Value
    of_webs: Value
    constant: Value


def diagonal_length(sheet: Sheet, span: Value, depth: Value) -> Value:
    return sheet.step(_DIAGONAL, sqrt(span**2 + depth**2 / 4), GEOMETRY)


def truss_web(sheet: Sheet, diagonal: Value, span: Value, depth: Value, e_over_g: Value) -> Value:
    """Equation (70) for a K-truss whose diagonals are alike in all fields."""
    length = diagonal_length(sheet, span, depth)
    return sheet.step(WEB, span * depth * e_over_g * diagonal / (2 * length**3), "truss_web")


def torsion_constant(sheet: Sheet, box: Box) -> Torsion:
    areas = {
        side: sheet.step(
            side.of(_WALL_AREA),
            total(t * height for t, height in zip(box.walls[side].plates, box.heights, strict=True)),
            "torsion",
        )
        for side in SIDES
    }
    girders = box.girders
    axis = sheet.step(_AXIS, total(g.z * g.d for g in girders) / total(g.d for g in girders), "torsion.axis")
    webs = sheet.step(_WEBS, box.b_web * total(g.d * (g.z - axis) ** 2 for g in girders), "torsion.webs")
    walls = sheet.step(
        _WALLS, box.b**2 * areas[LEFT] * areas[RIGHT] / (areas[LEFT] + areas[RIGHT]), "torsion.walls"
    )
    if (mismatch := max(webs.value / walls.value, walls.value / webs.value)) > _WORST_MISMATCH:
        raise RefusalError(
            "girders",
            f"the webs and the walls differ in torsional stiffness by 1:{mismatch:.1f}; beyond "
            f"1:{_WORST_MISMATCH} the warping stresses, which the method neglects, matter",
        )
    constant = sheet.step(_CONSTANT, 4 * walls * webs / (walls + webs), "torsion")
    d_1 = sheet.step(_D1, 2 * webs / (box.b_web * box.h_0**2), GEOMETRY)
    d_2 = sheet.step(_D2, 2 * walls / (box.h_0 * box.b**2), GEOMETRY)
    warping_gain(sheet, (box.b, d_1), (box.h_0, d_2), box.length, box.e_over_g)
    return Torsion(areas, axis, webs, constant)


def warping_gain(
    sheet: Sheet, webs: tuple[Expr, Expr], walls: tuple[Expr, Expr], span: Expr, e_over_g: Expr
) -> Value:
    """The true torsion constant of a plain box over the one without warping. Pairs are width and thickness."""
    (a, d_1), (b, d_2) = webs, walls
    f = sheet.step(_F, a * d_1 + b * d_2, "torsion.warping")
    g = sheet.step(_G, a * d_2 + b * d_1, "torsion.warping")
    above = 1 + PI**2 * e_over_g * f * g / (48 * span**2 * d_1 * d_2)
    below = 1 + PI**2 * e_over_g * a * b * f / (12 * span**2 * g)
    return sheet.step(_WARPING, above / below, "torsion.warping")
