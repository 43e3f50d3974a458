"""Step 8: the bar forces and deflection of a cross frame of the book's layout, and the ratios c."""

from typing import NamedTuple

from nachweis.gates.box import LEFT, RIGHT
from nachweis.gates.box_stresses import BoxStresses
from nachweis.gates.load_split import Split, weighted_sum
from nachweis.sheet.expression import Expr, sqrt, total
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_MODULUS = symbol("E", "kg/cm2", "Elastizitätsmodul", "Modulus of elasticity")
_HANDED = symbol("P", "t", "Last auf den Hauptträger", "Load on the girder")
_ON_WALL = symbol("P", "t", "Last auf das unterste Wandfeld", "Load on the lowest wall")
_STRUT = symbol("s", "cm", "Länge der Streben", "Length of the struts")
_SHEAR = symbol("Q", "t", "Querkraft des Verbands", "Shear of the frame")
_TOP_LOAD = symbol("P_top", "t", "Last am obersten Knoten", "Load at the top node", "P_5")
_FORCE = symbol("S", "t", "Stabkraft", "Bar force")
_STRETCH = symbol("ds", "cm", "Längenänderung", "Elongation", "Δs")
_FOOT = symbol("f_foot", "cm", "Verschiebung des Fußes", "Displacement of the foot", "f_u")
_HEAD = symbol("f_head", "cm", "Verschiebung des Kopfes", "Displacement of the head", "f_o")
_SAG = symbol(
    "f_q", "cm", "Durchbiegung des Verbands am Hauptträger", "Deflection of the frame at the girder"
)
_BENDING = symbol("f_M", "cm", "Durchbiegung des Bodens aus Momenten", "Deflection of the floor from moments")
_SHEARING = symbol(
    "f_Q", "cm", "Durchbiegung des Bodens aus Querkräften", "Deflection of the floor from shear"
)
_LOWEST = symbol("f_1", "cm", "Durchbiegung des untersten Hauptträgers", "Deflection of the lowest girder")
_RATIO = symbol("c", "", "Verhältnis der Durchbiegungen", "Ratio of the deflections")


class FrameBars(NamedTuple):
    width: Value
    lower_struts: Value
    upper_struts: Value
    chords: Value


class FrameState(NamedTuple):
    width: Value
    forces: dict[str, Value]
    """By the book's node numbers, as 3_5."""
    sags: list[Value]
    ratios: list[Value]
    """Of the floor and the deck."""


def deflect_frame(sheet: Sheet, stresses: BoxStresses, split: Split, bars: FrameBars) -> FrameState:
    """The frame nearest to a third of the gate stands for all."""
    box, number = stresses.box, max(round(stresses.box.fields / 3), 1)
    sheet = sheet.at("cross_frame", Text("Querverband {}", "frame {}").format(number))
    sheet.heading(Text("Stabkräfte und Durchbiegung", "Bar forces and deflection"))
    floor, modulus = box.girders[1].z, sheet.rule(_MODULUS, "steel.modulus")
    lower = sheet.step(_STRUT.variant("u"), sqrt(bars.width**2 + floor**2) / 2, GEOMETRY)
    upper = sheet.step(_STRUT.variant("o"), sqrt(bars.width**2 / 4 + box.heights[2] ** 2), GEOMETRY)
    forces = _bar_forces(sheet, stresses, split, number, bars.width, (lower, upper))
    members = {
        "3_5": (lower, bars.lower_struts),
        "2_5": (lower, bars.lower_struts),
        "2_4": (floor / 2, bars.chords),
    }
    members |= dict.fromkeys(("8_10", "7_10"), (upper, bars.upper_struts))
    ds = {
        name: sheet.step(_STRETCH.variant(name), forces[name] * length / (modulus * area), "frames")
        for name, (length, area) in members.items()
    }
    foot = (lower * (3 * ds["3_5"] - ds["2_5"]) + 2 * floor * ds["2_4"]) / bars.width
    foot = sheet.step(_FOOT, foot, "added.frame_deflection")
    head = sheet.step(_HEAD, upper * (ds["8_10"] - ds["7_10"]) / bars.width, "added.frame_deflection")
    sags = [
        sheet.step(
            _SAG.variant(n + 1), foot - (foot + head) * box.girders[n].z / box.h_0, "added.frame_deflection"
        )
        for n in (1, 2)
    ]
    lowest = sheet.step(
        _LOWEST, _floor_deflection(sheet, stresses, split, number, modulus) - sags[0], "frames"
    )
    ratios = [sheet.step(_RATIO.variant(n), 1 + sag / lowest, "frames") for n, sag in enumerate(sags, 2)]
    return FrameState(bars.width, forces, sags, ratios)


def _bar_forces(
    sheet: Sheet, stresses: BoxStresses, split: Split, number: int, width: Value, struts: tuple[Value, Value]
) -> dict[str, Value]:
    box, water, frame = stresses.box, stresses.section.gate.water, split.frames[number - 1]
    (lower, upper), floor, span = struts, box.girders[1].z, box.span
    p_1, p_4 = (
        sheet.step(_HANDED.variant(n + 1), stresses.girder_shear(n, frame.loads), "frames") for n in (0, 3)
    )
    p_l, p_r = (
        sheet.step(s.of(_ON_WALL), stresses.wall_shear(s, 0, frame.loads), "frames") for s in (LEFT, RIGHT)
    )
    at_foot = frame.on_sill + p_1
    q_a, q_b = (
        sheet.step(
            _SHEAR.variant(name), at_foot - split.frame_load + span * water.force_above(level), "frames"
        )
        for name, level in (("a", floor / 4), ("b", 3 * floor / 4))
    )
    q_d = sheet.step(
        _SHEAR.variant("d"), p_4 - span * water.force_above(box.h_0 - box.heights[2] / 2), "frames"
    )
    p_5 = sheet.step(_TOP_LOAD, span * water.moment_above(box.h_0) / box.walls[RIGHT].above.height, "frames")
    water_below = split.frame_load * (floor - split.level) + span * water.moment_above(floor)
    forces: dict[str, Value] = {}

    def force(name: str, expr: Expr) -> None:
        forces[name] = sheet.step(_FORCE.variant(name), expr, "frames")

    force("3_5", lower * q_a / width)
    force("2_5", forces["3_5"] - 2 * lower * q_b / width)
    force("2_4", (at_foot * floor - water_below) / width + (p_r - p_l) / 2)
    force("8_10", 2 * upper * (p_5 - q_d) / width)
    force("7_10", 2 * upper * (p_5 + q_d) / width)
    return forces


def _floor_deflection(sheet: Sheet, stresses: BoxStresses, split: Split, number: int, modulus: Value) -> Expr:
    box, share, inertia = stresses.box, stresses.bending.shares[1], stresses.bending.girders[1].inertia
    levers = [min(j, number) * weight for j, weight in enumerate(split.weights, 1)]
    moments = weighted_sum(levers, [field.inner.horizontal for field in split.fields[: len(levers)]])
    shears = total(field.shears.horizontal for field in split.fields[:number])
    web = modulus * box.b_web * box.girders[1].d
    bending = sheet.step(_BENDING, share * box.span**2 * moments / (modulus * inertia), "frames")
    return bending + sheet.step(_SHEARING, share * box.span * box.e_over_g * shears / web, "frames")
