"""Step 6: dividing the water load between the sill and the box, and summing it along the gate."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.gates.box_section import Section
from nachweis.sheet.expression import ZERO, Expr, cosh, maximum, minimum, total
from nachweis.sheet.repeats import printing_one, tabulate
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

LIFT_OFF = symbol("x_0", "m", "Abhebepunkt, von der Tormitte", "Lift-off point, from mid-gate")
X = symbol("x", "m", "Abstand von der Tormitte", "Distance from mid-gate")
Q_H = symbol("Q_h", "t", "Waagerechte Querkraft", "Horizontal shear")
Q_V = symbol("Q_v", "t", "Lotrechte Querkraft", "Vertical shear")
M_D = symbol("M_D", "tm", "Drehmoment", "Torque")
M_H = symbol("M_h", "tm", "Waagerechtes Biegemoment", "Horizontal bending moment")
M_V = symbol("M_v", "tm", "Lotrechtes Biegemoment", "Vertical bending moment")
P_H = symbol("P_h", "t", "Last der waagerechten Biegung", "Load of horizontal bending", "P′")
_LINE = symbol("p", "t/m", "Wasserüberdruck", "Net water load")
_LEVEL = symbol("h", "m", "Höhe seiner Mittelkraft", "Height of its resultant")
_FRAME = symbol("P", "t", "Last eines Querverbands", "Load of one cross frame")
_BOX = symbol("P_oh", "t", "Anteil des Torkastens", "The box's share")
_SILL = symbol("P_sill", "t", "Anteil des Drempels", "The sill's share", "P_uh")
_P_V = symbol("P_v", "t", "Last der lotrechten Biegung", "Load of vertical bending", "P″")
_TORQUE = symbol("M_d", "tm", "Drehmoment des Querverbands", "Torque of the cross frame")
_SIDE = symbol("A", "t", "Auflagerdruck einer Seitenmauer", "Reaction of one side wall")
_SIDE_LEVEL = symbol("h_s", "m", "Seine Höhe", "Its height")
_LARGEST = Text("Größtwert: ", "Largest value: ")


class Actions(NamedTuple):
    """Horizontal force, vertical force and torque: a frame's loads, or their sums in a field."""

    horizontal: Value
    vertical: Value
    torque: Value


class Frame(NamedTuple):
    x: Value
    loads: Actions
    on_box: Value
    on_sill: Value


class Moments(NamedTuple):
    horizontal: Value
    vertical: Value


class Field(NamedTuple):
    x: Value
    shears: Actions
    outer: Moments
    inner: Moments


class Split(NamedTuple):
    level: Value
    frame_load: Value
    frames: Sequence[Frame]
    """From the first inner frame to mid-gate."""
    weights: Sequence[float]
    """Half the gate has only half of a frame at mid-gate."""
    middle: Frame
    """The frame at mid-gate; with an odd number of fields, what one there would take."""
    fields: Sequence[Field]
    largest: Moments
    largest_torque: Value
    side: tuple[Value, Value]
    """The reaction of one side wall, and its level."""


def weighted_sum(weights: Sequence[float], terms: Sequence[Expr]) -> Expr:
    return total(term if weight == 1 else weight * term for weight, term in zip(weights, terms, strict=True))


def split_load(sheet: Sheet, section: Section, k: Value, x_0: Value) -> Split:
    box, water = section.gate.box, section.gate.water
    sheet.heading(Text("Aufteilung des Wasserdrucks", "Splitting the water load"))
    p = sheet.step(_LINE, water.force_above(), "water.load")
    h = sheet.step(_LEVEL, water.moment_above() / p, "water.load")
    load = sheet.step(_FRAME, p * box.span, "water.load")
    inner, is_odd = divmod(box.fields, 2)
    at_frames = [
        sheet.at(f"frame_{j}", Text("Querverband {}", "frame {}").format(j), str(j)) for j in range(inner + 1)
    ]
    at_frames = printing_one(at_frames, min(2, inner))
    at_middle = [sheet.at("middle", Text("Tormitte", "mid-gate"), "m").quiet()] if is_odd else []
    places = [box.length / 2 - j * box.span for j in range(1, inner + 1)]
    frames = [
        _frame(at, section, at.step(X, x, GEOMETRY), (load, h), (k, x_0))
        for at, x in zip(at_frames[1:] + at_middle, [*places, ZERO], strict=False)
    ]
    middle, frames = frames[-1], frames[:inner]
    weights = [1.0] * (inner - 1) + [1.0 if is_odd else 0.5]
    at_fields = [
        sheet.at(f"field_{j}", Text("Feld {}", "field {}").format(j), str(j))
        for j in range(1, inner + is_odd + 1)
    ]
    fields = _sum_along(printing_one(at_fields, 0), at_frames, section, frames, weights)
    tabulate(
        sheet,
        at_frames[1:] + at_middle,
        Text("Querverbände, vom Torende gezählt", "Cross frames, from the gate's end"),
    )
    tabulate(sheet, at_fields, Text("Felder, vom Torende gezählt", "Fields, from the gate's end"))
    m_h, m_v, torque = (
        sheet.step(name.variant("max", _LARGEST + name.meaning), maximum(*map(abs, values)), "box")
        for name, values in (
            (M_H, [field.inner.horizontal for field in fields[:inner]]),
            (M_V, [field.inner.vertical for field in fields[:inner]]),
            (M_D, [field.shears.torque for field in fields[:inner]]),
        )
    )
    on_sill = weighted_sum(weights, [frame.on_sill for frame in frames])
    side = sheet.step(_SIDE, p * box.length / 2 - on_sill, "split.side")
    level = sheet.step(_SIDE_LEVEL, p * h * box.length / (2 * side), "split.side")
    return Split(h, load, frames, weights, middle, fields, Moments(m_h, m_v), torque, (side, level))


def _frame(
    sheet: Sheet, section: Section, x: Value, water: tuple[Value, Value], decay: tuple[Value, Value]
) -> Frame:
    (load, h), (k, x_0) = water, decay
    phi, tan_alpha, cot_beta = section.gate.friction, section.e_1.tan_alpha, section.gate.e_2.cot_beta
    skew, friction_lever = 1 - tan_alpha * cot_beta, phi * section.centre.distance
    horizontal = sheet.step(P_H, load * minimum(cosh(x / k) / cosh(x_0 / k), 1) / skew, "split.horizontal")
    on_box = sheet.step(_BOX, (horizontal * skew + phi * load * cot_beta) / (1 + phi * cot_beta), "split.box")
    on_sill = sheet.step(_SILL, load - on_box, "split.box")
    vertical = sheet.step(_P_V, phi * on_sill - horizontal * tan_alpha, "split.vertical")
    torque = load * (h - friction_lever) - on_box * (section.centre.height - friction_lever)
    return Frame(
        x, Actions(horizontal, vertical, sheet.step(_TORQUE, torque, "split.torque")), on_box, on_sill
    )


def _sum_along(
    at_fields: Sequence[Sheet],
    at_frames: Sequence[Sheet],
    section: Section,
    frames: Sequence[Frame],
    weights: Sequence[float],
) -> list[Field]:
    """Shears from mid-gate outwards, then moments from the end inwards."""
    box, shears = section.gate.box, []
    inside: Sequence[Expr] = [ZERO] * 3
    for j, sheet in reversed(list(enumerate(at_fields))):
        added = (
            [weighted_sum([weights[j]], [load]) for load in frames[j].loads]
            if j < len(frames)
            else [ZERO] * 3
        )
        sums = zip((Q_H, Q_V, M_D), inside, added, strict=True)
        inside = actions = Actions(*(sheet.step(name, before + more, "box") for name, before, more in sums))
        shears.append(actions)
    outer, fields = Moments(*(at_frames[0].step(name, ZERO, "box") for name in (M_H, M_V))), []
    for j, (sheet, actions) in enumerate(zip(at_fields, reversed(shears), strict=True), 1):
        inner = outer
        if j < len(at_frames):
            growth = zip((M_H, M_V), outer, actions, strict=False)
            inner = Moments(*(at_frames[j].step(name, m + q * box.span, "box") for name, m, q in growth))
        x = sheet.step(X, box.length / 2 - (j - 0.5) * box.span, GEOMETRY)
        fields.append(Field(x, actions, outer, inner))
        outer = inner
    return fields


def straightness(section: Section, split: Split) -> tuple[Expr, Expr]:
    """Both sides of equation (73) at mid-gate: the lowest girder's curvature from bending and from twist."""
    box, torsion, loads = section.gate.box, section.gate.torsion, split.middle.loads
    from_moment = split.fields[-1].inner.horizontal / section.bending.girders[0].inertia
    from_shear = box.e_over_g * loads.horizontal / (box.span * box.b_web * box.girders[0].d)
    return (
        section.bending.shares[0] * (from_moment + from_shear),
        box.e_over_g * loads.torque * torsion.axis / (box.span * torsion.constant),
    )
