"""Step 8: the bar forces and deflection of a cross frame of the book's layout, and the ratios c."""

from functools import partial
from typing import NamedTuple

from nachweis.gates.box import LEFT, RIGHT, SIDES, Side
from nachweis.gates.box_stresses import BoxStresses
from nachweis.gates.frame_forces import FORCE, Held, Shape, bar_forces
from nachweis.gates.load_split import Actions, Frame, Split, weighted_sum
from nachweis.gates.steel_bars import MODULUS, Profile
from nachweis.sheet.expression import ZERO, Expr, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_HANDED = symbol("P", "t", "Last auf den Hauptträger", "Load on the girder")
_ON_WALLS = (
    symbol("P", "t", "Last auf das unterste Wandfeld", "Load on the lowest wall"),
    symbol("P_o", "t", "Last auf die Wand über der Decke", "Load on the wall above the deck"),
)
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
    lower_struts: Profile
    upper_struts: Profile
    chords: Profile

    @property
    def sizes(self) -> list[Value]:
        return [self.width, self.lower_struts.area, self.upper_struts.area, self.chords.area]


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
    floor, modulus = box.girders[1].z, sheet.rule(MODULUS, "steel.modulus")
    shape = Shape.declare(sheet, box, bars.width, box.walls[RIGHT].above.height)
    held, lower, upper = held_by_box(sheet, stresses, split.frames[number - 1]), shape.lower, shape.upper
    forces = bar_forces(sheet, shape, stresses.section.gate.water, box.span, held)
    forces["2_4"] = _mean_chord_force(sheet, stresses, split, held, bars.width)
    members = {
        "3_5": (lower, bars.lower_struts),
        "2_5": (lower, bars.lower_struts),
        "2_4": (floor / 2, bars.chords),
    }
    members |= dict.fromkeys(("8_10", "7_10"), (upper, bars.upper_struts))
    ds = {
        name: sheet.step(_STRETCH.variant(name), forces[name] * length / (modulus * profile.area), "frames")
        for name, (length, profile) in members.items()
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


def held_by_box(sheet: Sheet, stresses: BoxStresses, frame: Frame) -> Held:
    p_1, p_4 = (
        sheet.step(_HANDED.variant(n + 1), stresses.girder_shear(n, frame.loads), "frames") for n in (0, 3)
    )
    down = {
        side: [
            sheet.step(side.of(name), force, "frames") for name, force in zip(_ON_WALLS, forces, strict=True)
        ]
        for side, forces in wall_forces(stresses, frame.loads).items()
    }
    return Held(frame.on_sill + p_1, p_4, ZERO, down, stresses.section.gate.friction * frame.on_sill)


def wall_forces(stresses: BoxStresses, actions: Actions) -> dict[Side, list[Expr]]:
    """Below the floor, and above the deck."""
    shear = partial(stresses.wall_shear, actions=actions)
    return {side: [shear(side, 0), shear(side, 2) + shear(side, 3)] for side in SIDES}


def _mean_chord_force(sheet: Sheet, stresses: BoxStresses, split: Split, held: Held, width: Value) -> Value:
    """Of both chords below the floor, as the book takes it for the deflection."""
    box, floor = stresses.box, stresses.box.girders[1].z
    water_below = split.frame_load * (
        floor - split.level
    ) + box.span * stresses.section.gate.water.moment_above(floor)
    mean = (held.foot * floor - water_below) / width + (held.down[RIGHT][0] - held.down[LEFT][0]) / 2
    return sheet.step(FORCE.variant("2_4"), mean, "frames")


def _floor_deflection(sheet: Sheet, stresses: BoxStresses, split: Split, number: int, modulus: Value) -> Expr:
    box, share, inertia = stresses.box, stresses.bending.shares[1], stresses.bending.girders[1].inertia
    levers = [min(j, number) * weight for j, weight in enumerate(split.weights, 1)]
    moments = weighted_sum(levers, [field.inner.horizontal for field in split.fields[: len(levers)]])
    shears = total(field.shears.horizontal for field in split.fields[:number])
    web = modulus * box.b_web * box.girders[1].d
    bending = sheet.step(_BENDING, share * box.span**2 * moments / (modulus * inertia), "frames")
    return bending + sheet.step(_SHEARING, share * box.span * box.e_over_g * shears / web, "frames")
