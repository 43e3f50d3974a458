"""The end frame, which brings the box's shears to the side wall, and the check of the lift-off point (11 g)."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.gates.bar_checks import POSTS, check_frame_bars
from nachweis.gates.box import SIDES
from nachweis.gates.box_stresses import BoxStresses
from nachweis.gates.cross_frame import FrameBars, wall_forces
from nachweis.gates.frame_forces import FORCE, SHEAR, Held, Shape, bar_forces, chord_moment, truss_forces
from nachweis.gates.load_split import LIFT_OFF, Split
from nachweis.gates.principal import within_allowable
from nachweis.gates.steel_bars import MODULUS, EndFrameBar, Limits, Profile
from nachweis.sheet.expression import Constant, Expr, exceeds, maximum, total
from nachweis.sheet.registry import check
from nachweis.sheet.replay import replay
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import find_root
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, Verdict, exempt, missing

_REACTION = symbol("A", "t", "Auflagerdruck am Knoten", "Reaction at the node")
_GIRDER = symbol("Q_girder", "t", "Querkraft des Hauptträgers", "Shear of the girder", "Q_H")
_WALL = symbol("Q_wall", "t", "Querkraft der Wand", "Shear of the wall", "Q_W")
_TAU = symbol("tau", "kg/cm2", "Schubspannung der Endwand", "Shear stress of the end wall")
_STRETCH = symbol("ds", "cm", "Längenänderung", "Elongation", "Δs")
_SLIP = symbol("f_tank", "cm", "Schubverformung der Endwand", "Shear deflection of the end wall", "f_W")
_OF_FRAME = symbol("lift_frame", "cm", "Abhebung des Verbandsfußes", "Lift of the frame's foot", "z_V")
_OF_GIRDER = symbol(
    "lift_girder", "cm", "Abhebung des untersten Hauptträgers", "Lift of the lowest girder", "z_H"
)
_FREE = symbol("e", "m", "Bis zum ersten Verband auf dem Drempel", "To the first frame on the sill")
_MISMATCH = symbol("dx_0", "m", "Abweichung des Abhebepunkts", "Mismatch of the lift-off point", "Δx_0")
_BOTH_AGREE = Text("so, dass beide Abhebungen gleich sind", "such that both lifts agree")
_PULLS = Text(
    "Bei dieser Teilung müsste die Mauer am Tor ziehen", "With this division the wall would have to pull"
)
_DISAGREE = Text(
    "Der Endverband passt nicht zu diesem Abhebepunkt", "The end frame does not fit this lift-off point"
)


class EndFrame(NamedTuple):
    bars: FrameBars
    post: Profile
    tank_wall: Value
    crest: Expr
    shares: Sequence[Expr]
    """Of the side wall's reaction, at the deck and at the top girder."""


class EndWall(NamedTuple):
    tau: Value
    allowable: Value | None
    is_pressed: bool


class LiftOff(NamedTuple):
    taken: Value
    found: Value | None
    length: Value


def divide_reaction(
    sheet: Sheet, levels: Sequence[Expr], reaction: tuple[Expr, Expr], shares: Sequence[Expr]
) -> list[Value]:
    """At floor, deck, top girder and crest. The outer two follow from the reaction's size and level."""
    (floor, deck, top, crest), (A, level) = levels, reaction
    inner = [sheet.step(_REACTION.variant(n), share * A, "end_frames") for n, share in enumerate(shares, 3)]
    moment = A * (crest - level) - inner[0] * (crest - deck) - inner[1] * (crest - top)
    lowest = sheet.step(_REACTION.variant(2), moment / (crest - floor), "end_frames")
    return [lowest, *inner, sheet.step(_REACTION.variant(5), A - lowest - total(inner), "end_frames")]


def check_end_frame(
    sheet: Sheet, stresses: BoxStresses, split: Split, frame: EndFrame, limits: Limits, x_0: Value
) -> None:
    box, water, shears = stresses.box, stresses.section.gate.water, split.fields[0].shears
    sheet.heading(Text("Stabkräfte", "bar forces"))
    shape, half = Shape.declare(sheet, box, frame.bars.width, frame.crest), box.span / 2
    levels = [*(girder.z for girder in box.girders[1:]), box.h_0 + frame.crest]
    A = divide_reaction(sheet, levels, split.side, frame.shares)
    Q = [sheet.step(_GIRDER.variant(n + 1), stresses.girder_shear(n, shears), "box") for n in range(4)]
    down = {
        side: [
            -sheet.step(side.of(_WALL).variant(n), force, "box")
            for n, force in zip("uo", forces, strict=True)
        ]
        for side, forces in wall_forces(stresses, shears).items()
    }
    held = Held(-Q[0], A[2] - Q[3], A[3], down)
    forces = bar_forces(sheet, shape, water, half, held)
    below = half * (water.force_above() - water.force_above((levels[0] + levels[1]) / 2))
    in_tank = sheet.step(SHEAR.variant("c"), Q[0] + Q[1] - A[0] + below, "end_frames")
    tau = sheet.step(_TAU, in_tank / (box.b_web * frame.tank_wall), "end_frames")
    sheet.verify(EndWall(tau, limits.allowable, all(reaction.value >= 0 for reaction in A)))
    moment = chord_moment(sheet, shape, water, half)
    check_frame_bars(sheet, EndFrameBar, (shape, frame.bars, limits), [(forces, held)], moment)
    at = sheet.at(*POSTS)
    V = at.step(FORCE, maximum(A[2], abs(Q[3]) / 2), EQUILIBRIUM)
    at.verify(EndFrameBar(frame.post, V, V, box.b_web / 2, limits))

    sheet.heading(Text("Probe des Abhebepunkts", "check of the lift-off point"))
    E = sheet.root.rule(MODULUS, "steel.modulus")
    slip = sheet.step(_SLIP, tau * box.e_over_g * box.heights[1] / E, "end_frames")
    of_frame = lift_of_frame(sheet, shape, _elongations(sheet, shape, frame.bars, forces), slip)
    of_girder = _lift_of_girder(sheet, stresses, split, x_0)
    sheet.verify(
        LiftOff(x_0, _agreeing_point(sheet, x_0, (of_frame, of_girder), box.length.value), box.length)
    )


def _elongations(
    sheet: Sheet, shape: Shape, bars: FrameBars, forces: Mapping[str, Value]
) -> dict[str, Value]:
    """The lower chords keep their force up to the deck, as in the book."""
    heights, E = shape.box.heights, sheet.root.rule(MODULUS, "steel.modulus")
    members: dict[str, tuple[Expr, Profile]] = {
        **dict.fromkeys(("1_3", "3_5", "2_5"), (shape.lower, bars.lower_struts)),
        **dict.fromkeys(("3_6", "2_4"), (shape.floor / 2 + heights[1], bars.chords)),
        **dict.fromkeys(("8_10", "7_10"), (shape.upper, bars.upper_struts)),
        "10_11": (shape.top, bars.upper_struts),
        "7_11": (heights[2] + shape.crest, bars.chords),
    }
    return {
        name: sheet.step(_STRETCH.variant(name), forces[name] * length / (E * profile.area), "end_frames")
        for name, (length, profile) in members.items()
    }


def lift_of_frame(sheet: Sheet, shape: Shape, elongations: Mapping[str, Expr], slip: Expr) -> Value:
    """Off the line through floor and crest, by the work of a unit load on the foot. Bar 1_2 is like 3_5."""
    at_crest = shape.floor / (shape.box.h_0 + shape.crest - shape.floor)
    unit = truss_forces(shape, (Constant(1), Constant(1), at_crest), -at_crest)
    work = total((2 * force if bar == "3_5" else force) * elongations[bar] for bar, force in unit.items())
    return sheet.step(_OF_FRAME, work + at_crest * slip, "added.end_frame_lift")


def _lift_of_girder(sheet: Sheet, stresses: BoxStresses, split: Split, x_0: Value) -> Value:
    """Its chords turn it over the fields that are off the sill, and its web shears there."""
    box, girder, E = stresses.box, stresses.bending.girders[0], sheet.root.rule(MODULUS, "steel.modulus")
    count = 1 + sum(exceeds(frame.x.value, x_0.value) for frame in split.frames)
    free = sheet.step(_FREE, count * box.span, GEOMETRY)
    lengths = [box.span] * len(split.frames) + [box.span / 2]
    area = total(
        (field.outer.horizontal + field.inner.horizontal) / 2 * length
        for field, length in zip(split.fields, lengths, strict=False)
    )
    turn = (
        total(girder.flanges[side].sig for side in SIDES) * stresses.bending.per_inertia(area) / (E * box.b)
    )
    shears = total(stresses.girder_shear(0, field.shears) for field in split.fields[:count])
    sheared = shears * box.span * box.e_over_g / (E * box.b_web * box.girders[0].d)
    return sheet.step(_OF_GIRDER, turn * free + sheared, "end_frames")


def _agreeing_point(sheet: Sheet, x_0: Value, lifts: tuple[Value, Value], length: float) -> Value | None:
    gap = replay([x_0], [lifts[0] - lifts[1]])
    if not gap(0.0)[0] < 0 < gap(length / 2)[0]:
        return None
    return sheet.solved(LIFT_OFF, find_root(lambda x: gap(x)[0], 0, length / 2), _BOTH_AGREE, lifts)


@check("bars.end_wall", EndWall, "plating.allowable", "Endwand des Schwimmkastens", "End wall of the tank")
def end_wall(sheet: Sheet, wall: EndWall) -> Finding:
    if not wall.is_pressed:
        return missing("end_frames.shares", _PULLS)
    return within_allowable(sheet.step(_TAU.variant("max"), abs(wall.tau), "end_frames"), wall.allowable)


@check(
    "scope.lift_off",
    LiftOff,
    "end_frames",
    "Abhebepunkt",
    "Lift-off point",
    guards=("principal_stress", "bars", "bending", "stiffener", "stability"),
)
def lift_off(sheet: Sheet, point: LiftOff) -> Finding:
    if point.found is None:
        return missing("assumed.lift_off", _DISAGREE)
    finding = exempt(
        sheet.step(_MISMATCH, abs(point.found - point.taken), "end_frames"),
        sheet.step(
            _MISMATCH.variant("zul"),
            sheet.factor("added.lift_off_range") * point.length,
            "added.lift_off_range",
        ),
        Text("Beide Abhebungen passen zusammen", "The two lifts fit together"),
    )
    return (
        finding
        if finding.verdict is Verdict.PASS
        else missing("assumed.lift_off", _DISAGREE)._replace(comparison=finding.comparison)
    )
