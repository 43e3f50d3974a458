"""The bar forces of a frame of the book's layout, which the cross frames and the end frames share.

Node 1 is the middle of the lowest girder; 2 (right) and 3 (left) lie on the walls, half-way up to the floor; 4, 5 and
6 are right, middle and left on the floor, 7 and 8 right and left on the deck, 9 and 10 right and middle on the top
girder, and 11 is the top of the right wall.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.gates.box import LEFT, RIGHT, Box, Side
from nachweis.gates.water import Water
from nachweis.sheet.expression import ZERO, Expr, maximum, sqrt
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value

FORCE = symbol("S", "t", "Stabkraft", "Bar force")
SHEAR = symbol("Q", "t", "Querkraft des Verbands", "Shear of the frame")
_STRUT = symbol("s", "cm", "Länge der Streben", "Length of the struts")
_TOP_LOAD = symbol("P_top", "t", "Last am obersten Knoten", "Load at the top node", "P_5")
_MOMENT = symbol("M", "tm", "Biegung des Gurts durch das Wasser", "Bending of the chord by the water")


class Shape(NamedTuple):
    box: Box
    width: Value
    crest: Expr
    """Node 11 above the top girder."""
    lower: Value
    upper: Value
    top: Value
    """The lengths of the struts."""

    @classmethod
    def declare(cls, sheet: Sheet, box: Box, width: Value, crest: Expr) -> "Shape":
        lower = sheet.step(_STRUT.variant("u"), sqrt(width**2 + box.girders[1].z ** 2) / 2, GEOMETRY)
        upper, top = (
            sheet.step(_STRUT.variant(mark), sqrt(width**2 / 4 + height**2), GEOMETRY)
            for mark, height in (("o", box.heights[2]), ("k", crest))
        )
        return cls(box, width, crest, lower, upper, top)

    @property
    def floor(self) -> Value:
        return self.box.girders[1].z


class Held(NamedTuple):
    """What acts on a frame besides the water. Horizontal forces count against the water."""

    foot: Expr
    top_girder: Expr
    crest: Expr
    down: Mapping[Side, Sequence[Expr]]
    """From the walls: below the floor, and above the deck."""
    friction: Expr = ZERO
    """Upwards, at the foot of the right wall."""


def truss_forces(shape: Shape, shears: tuple[Expr, Expr, Expr], at_crest: Expr) -> dict[str, Expr]:
    """From the shears in the lower and upper half of the lowest bay and in the top one, and the load on node 11."""
    (q_a, q_b, q_d), width, steepness = shears, shape.width, shape.crest / shape.box.heights[2]
    return {
        "1_3": -shape.lower * q_a / width,
        "3_5": shape.lower * q_a / width,
        "2_5": shape.lower * (q_a - 2 * q_b) / width,
        "3_6": -q_a * shape.floor / width,
        "2_4": q_b * shape.floor / width,
        "8_10": shape.upper * (at_crest * steepness - q_d) / width,
        "7_10": shape.upper * (at_crest * steepness + q_d) / width,
        "10_11": 2 * shape.top * at_crest / width,
        "7_11": -2 * shape.crest * at_crest / width,
    }


def bar_forces(sheet: Sheet, shape: Shape, water: Water, breadth: Expr, held: Held) -> dict[str, Value]:
    """By the numbers of their nodes; 1_2 has the force of 3_5. The chords have their forces at the tank."""
    box, floor = shape.box, shape.floor
    q_a, q_b = (
        sheet.step(
            SHEAR.variant(name),
            held.foot - breadth * (water.force_above() - water.force_above(level)),
            "frames",
        )
        for name, level in (("a", floor / 4), ("b", 3 * floor / 4))
    )
    above = breadth * water.force_above(box.h_0 - box.heights[2] / 2)
    q_d = sheet.step(SHEAR.variant("d"), held.top_girder + held.crest - above, "frames")
    at_crest = sheet.step(
        _TOP_LOAD, breadth * water.moment_above(box.h_0) / shape.crest - held.crest, "frames"
    )
    forces = truss_forces(shape, (q_a, q_b, q_d), at_crest)
    forces["3_6"] += held.down[LEFT][0]
    forces["2_4"] += held.down[RIGHT][0] - held.friction
    forces["7_11"] -= held.down[RIGHT][1]
    names = {"2_4": "2_4_floor"}
    return {
        bar: sheet.step(FORCE.variant(bar).renamed(f"S_{names.get(bar, bar)}"), force, "frames")
        for bar, force in forces.items()
    }


def chord_forces(forces: Mapping[str, Value], held: Held) -> list[Expr]:
    """The walls feed the chords along their length, so each is taken with all of that and with none."""
    (left, upper_left), (right, upper_right) = held.down[LEFT], held.down[RIGHT]
    at_tank = [forces["3_6"], forces["2_4"], forces["7_11"], -upper_left]
    return [
        *at_tank,
        forces["3_6"] - left,
        forces["2_4"] - right,
        forces["7_11"] + upper_right,
        -held.friction,
    ]


def chord_length(shape: Shape) -> Expr:
    return maximum(shape.floor / 2, shape.box.heights[2], shape.crest)


def chord_moment(sheet: Sheet, shape: Shape, water: Water, breadth: Expr) -> Value:
    """The right chord spans from node to node, under the net pressure at the foot of each span."""
    girders = shape.box.girders
    spans = (
        (girders[0].z, shape.floor / 2),
        (girders[2].z, shape.box.heights[2]),
        (girders[3].z, shape.crest),
    )
    moments = (
        (water.high_pressure(z) - water.low_pressure(z)) * breadth * length**2 / 8 for z, length in spans
    )
    return sheet.step(_MOMENT, maximum(*moments), "frame_flange")
