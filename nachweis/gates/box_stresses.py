"""Step 7: what the girders and walls take of the box's forces, and the stresses that follow."""

from collections.abc import Mapping
from typing import NamedTuple

from nachweis.gates.box import LEFT, RIGHT, SIDES, Side, girder_sheets
from nachweis.gates.box_section import Section
from nachweis.gates.load_split import Actions
from nachweis.sheet.expression import ZERO, Expr, Operand, as_expr, cosh, sinh, total
from nachweis.sheet.repeats import printing_one, tabulate
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

MIDDLE = Side("m", 0, Text("Mitte", "middle"))
_FLOW = symbol("psi", "", "Anteil am Drehmoment", "Share of the torque")
_STATIC = symbol("S", "cm3", "Statisches Moment", "Static moment")
_PLATE = symbol("F_plate", "cm2", "Wandblech mit hohem Überstand", "Wall plate with a tall overhang", "F_B")
_GIRDER_SHEAR = symbol("Q", "t", "Querkraft des Hauptträgers", "Shear of the girder")
_BAY_SHEAR = symbol("Q", "t", "Querkraft des Wandfelds darüber", "Shear of the wall above it")
_WEB_TAU = symbol("tau", "kg/cm2", "Schubspannung im Steg", "Shear stress of the web")


class BoxStresses:
    """Holds the section's constants. Its formulas serve a field's shears and a frame's loads alike."""

    def __init__(self, sheet: Sheet, section: Section) -> None:
        self.section, self.box, self.bending = section, section.gate.box, section.bending
        box, torsion = self.box, section.gate.torsion
        sheets = girder_sheets(sheet, len(box.girders))
        self._flows = [
            at.step(
                _FLOW,
                (g.z - torsion.axis) * g.d * box.b_web * box.h_0 / (2 * torsion.of_webs),
                "torsion.web_shear",
            )
            for at, g in zip(sheets, box.girders, strict=True)
        ]
        self._static = {
            n: self._static_moments(sheets[n], n) for n, g in enumerate(box.girders) if g.is_solid
        }
        self._plates = {
            side: sheet.step(
                side.of(_PLATE), torsion.wall_areas[side] + wall.above.t * wall.above.height, "box"
            )
            if box.has_tall_overhang(side)
            else torsion.wall_areas[side]
            for side, wall in box.walls.items()
        }

    def _static_moments(self, sheet: Sheet, n: int) -> dict[Side, Value]:
        box, girder, bent = self.box, self.box.girders[n], self.bending.girders[n]
        chord = total(part.area * (part.y + bent.s) for part in girder.chord)
        left = sheet.step(
            LEFT.of(_STATIC), (box.b / 2 + bent.s) * box.lap * bent.flanges[LEFT].area + chord, "box"
        )
        middle = left + girder.d * box.b_web / 2 * (box.b_web / 4 + bent.s)
        return {
            LEFT: left,
            MIDDLE: sheet.step(MIDDLE.of(_STATIC), middle, "box"),
            RIGHT: sheet.step(RIGHT.of(_STATIC), left + girder.d * box.b_web * bent.s, "box"),
        }

    def bending_stress(self, sig: Expr, level: Expr, m_h: Expr, m_v: Expr) -> Expr:
        """`sig` is signed: negative on the left, which is compressed."""
        e_2 = self.section.gate.e_2
        return sig * self.bending.per_inertia(m_h) + m_v * (level - e_2.centroid) / e_2.inertia

    def _from_vertical(self, n: int, actions: Actions) -> Expr:
        """Only the outermost girders take shear from vertical bending."""
        e_2 = self.section.gate.e_2
        return {0: e_2.bottom, len(self.box.girders) - 1: e_2.top}.get(n, ZERO) * actions.vertical

    def _from_twist(self, n: int, actions: Actions) -> Expr:
        return self._flows[n] * actions.torque / self.box.h_0

    def girder_shear(self, n: int, actions: Actions) -> Expr:
        horizontal = self.bending.shares[n] * actions.horizontal
        return horizontal + self._from_vertical(n, actions) + self._from_twist(n, actions)

    def web_shear_stresses(self, sheet: Sheet, n: int, actions: Actions) -> dict[Side, Value]:
        """At both edges and the middle of a solid web, with a parabola between them."""
        box, girder, e_2 = self.box, self.box.girders[n], self.section.gate.e_2
        per_static = (
            self.bending.shares[n] * actions.horizontal / (girder.d * self.bending.girders[n].inertia)
        )
        vertical = (girder.z - e_2.centroid) * box.b_web * actions.vertical / (2 * e_2.inertia)
        uniform = (self._from_twist(n, actions) + self._from_vertical(n, actions)) / (girder.d * box.b_web)
        return {
            side: sheet.step(
                side.of(_WEB_TAU),
                static * per_static + (side.opposed(vertical) if side.sign else ZERO) + uniform,
                "box",
            )
            for side, static in self._static[n].items()
        }

    def torsion_flow(self, side: Side, bay: int, torque: Expr) -> Expr:
        """Equation (29), times the wall's thickness."""
        return side.signed(total(self._flows[: bay + 1]) * torque / (self.box.h_0 * self.box.b_web))

    def _vertical_shear_stress(self, side: Side, shear: Expr) -> Expr:
        return self.section.gate.e_2.walls[side] * shear / self._plates[side]

    def boundary(self, side: Side, bay: int) -> Expr:
        """The level at which the flanges of two girders meet."""
        return self.box.girders[bay].z + self.box.girders[bay].r + self.bending.girders[bay].flanges[side].o

    def wall_sig(self, side: Side, bay: int, above_boundary: Expr) -> Expr:
        flange = self.bending.girders[bay].flanges[side]
        return side.signed(self.bending.wide_flange.stress_at(above_boundary, flange.sig, flange.o))

    def wall_shear_stress(self, side: Side, bay: int, above_boundary: Expr, actions: Actions) -> Expr:
        """From both bendings, without torsion. The first part is the integral of equation (47)."""
        flange, reach = self.bending.girders[bay].flanges[side], self.bending.wide_flange.reach
        static = flange.sig * self.box.lap * reach * sinh(above_boundary / reach) / cosh(flange.o / reach)
        horizontal = side.opposed(static * self.bending.per_inertia(actions.horizontal))
        return horizontal + self._vertical_shear_stress(side, actions.vertical)

    def wall_shear(self, side: Side, bay: int, actions: Actions) -> Expr:
        """Of one bay, upwards positive. The bay above the top girder is the overhang."""
        e_1, wall = self.section.e_1, self.box.walls[side]
        tau = self._vertical_shear_stress(side, actions.vertical)
        if bay == len(wall.plates):
            plate = wall.above.t * wall.above.height if self.box.has_tall_overhang(side) else ZERO
            return e_1.above[bay][side] * actions.horizontal + tau * plate
        flow = tau * wall.plates[bay] + self.torsion_flow(side, bay, actions.torque)
        unit = e_1.above[bay][side] + e_1.below[bay + 1][side] + (ZERO if bay else e_1.below[0][side])
        return unit * actions.horizontal + flow * self.box.heights[bay]


class Distribution(NamedTuple):
    girders: list[Value]
    walls: dict[Side, list[Value]]
    webs: dict[int, dict[Side, Value]]


def distribute(sheet: Sheet, stresses: BoxStresses, actions: Actions) -> Distribution:
    """The shears of one field, round the section."""
    box, since = stresses.box, len(sheet.record.values)
    sheets = girder_sheets(sheet, len(box.girders))
    printed = next((n for n, girder in enumerate(box.girders) if girder.is_solid), 0)
    found = Distribution([], {side: [] for side in SIDES}, {})
    for n, at in enumerate(printing_one(sheets, printed)):
        found.girders.append(at.step(_GIRDER_SHEAR, stresses.girder_shear(n, actions), "box"))
        for side in SIDES:
            found.walls[side].append(
                at.step(side.of(_BAY_SHEAR), stresses.wall_shear(side, n, actions), "box")
            )
        if box.girders[n].is_solid:
            found.webs[n] = stresses.web_shear_stresses(at, n, actions)
    tabulate(sheet, sheets, Text("Feld und Hauptträger", "Field and girder"), since)
    return found


def across_web(stresses: Mapping[Side, Value], eta: Operand) -> Expr:
    """The parabola through a web's shear stresses, from −1 at its left edge to 1 at its right."""
    left, middle, right, eta = stresses[LEFT], stresses[MIDDLE], stresses[RIGHT], as_expr(eta)
    return middle + (right - left) / 2 * eta + ((right + left) / 2 - middle) * eta**2
