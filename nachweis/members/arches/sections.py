"""The sections of an arch under the worst positions of its loads, with steel or without."""

from collections.abc import Sequence
from functools import partial
from operator import mul
from typing import NamedTuple

import numpy as np

from nachweis.concrete import symbols as sym
from nachweis.concrete.outline import Prism
from nachweis.concrete.plain import plain_rule
from nachweis.keys.sections import layer_spec
from nachweis.members.arches.keys import ArchKeys
from nachweis.members.arches.stability import Slenderness
from nachweis.members.arches.symbols import EDGE_RULE, PRESSED, PULLED, WORST, X
from nachweis.members.base import headings
from nachweis.members.base.joints import verify_sliding
from nachweis.members.base.limits import AUTHORS, NOT_GIVEN
from nachweis.members.base.modes import COMPRESSION, NO_COMPRESSION
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.section_checker import SectionChecker
from nachweis.members.base.worst_state import JUST_CRACKED, NORMAL_FORCE, WorstStates
from nachweis.sheet.expression import exceeds, maximum
from nachweis.sheet.registry import check
from nachweis.sheet.rules import STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_most, missing, required
from nachweis.statics import rivals
from nachweis.statics.arch_loads import ArchLoads
from nachweis.statics.three_hinged import Forces

DIVISIONS = 40
_GROWTH = symbol(
    "growth", "", "Zuwachs der Momente aus der Verformung", "Growth of the moments by deflection", "eta"
)
_SECOND_ORDER = beyond_the_text("Theorie II. Ordnung", "second order")
_WORST_SECTION = Text("ungünstigster Schnitt", "worst section")
_WEAKER = Text(
    "Die zulässige Spannung liegt über 1/{} der gemessenen Festigkeit ({})",
    "The allowable stress is more than 1/{} of the measured strength ({})",
)


_ABOVE_CAP = Text(
    "Die zulässige Spannung liegt über dem Höchstwert für unbewehrten Beton ({})",
    "The allowable stress is above the cap for plain concrete ({})",
)


class EdgeStress(NamedTuple):
    stress: Value
    allowable: Quantity | None
    is_tension: bool


@check("compression.arch", EdgeStress, AUTHORS, "Randspannung des Bogens", "Edge stress of the arch")
def edge_stress(sheet: Sheet, edge: EdgeStress) -> Finding:
    if edge.allowable:
        return at_most(edge.stress, sheet.given(edge.stress.symbol.variant("zul"), edge.allowable))
    if edge.is_tension:
        return required(
            edge.stress.value < 1e-6,
            Text("Die Stützlinie muss im Kern bleiben", "The thrust line has to stay within the kern"),
        )
    return missing("allowable", NOT_GIVEN)


class _State(NamedTuple):
    x: float
    forces: Forces
    omega: Value | None = None
    is_in_part: bool = False


class _ArchStates(WorstStates[_State]):
    def __init__(self, keys: ArchKeys, outline: Prism) -> None:
        checker = SectionChecker(keys.materials, "frame", keys.stirrups, x_symbol=sym.x.variant("b"))
        super().__init__(checker, (layer_spec(keys.bottom), layer_spec(keys.top)), is_strut=True)
        self._outline = outline
        self.corners: Sequence[_State] = ()

    def is_sagging(self, state: _State) -> bool:
        return state.forces.M >= 0

    def omega(self, state: _State) -> Value | None:
        return state.omega

    def place_of(self, state: _State) -> float:
        return state.x

    def sides_at(self, state: _State) -> list[tuple[_State, _State]]:
        found = list(dict.fromkeys(each.forces for each in self.corners if each.x == state.x))
        N, _, M = np.array(found).T
        sides = rivals.sides_near_cracking(
            N, M, self._outline.depth.value, state.omega.value if state.omega else 1.0
        )
        return [
            (state._replace(forces=found[first]), state._replace(forces=found[last])) for first, last in sides
        ]

    def between(self, first: _State, last: _State, share: float) -> _State:
        forces = (start + share * (end - start) for start, end in zip(first.forces, last.forces, strict=True))
        return first._replace(forces=Forces(*forces), is_in_part=True)

    def declare(self, sheet: Sheet, state: _State) -> tuple[Prism, Value, Value]:
        x = self._declare_place(sheet, state)
        words = WORST + "; " + JUST_CRACKED if state.is_in_part else WORST
        M = sheet.solved(sym.M, state.forces.M, words, [x])
        return (
            self._outline,
            M,
            sheet.step(sym.P, -sheet.solved(NORMAL_FORCE, state.forces.N, words, [x]), STATICS),
        )

    def declare_shear(self, sheet: Sheet, state: _State) -> tuple[Prism, Value]:
        return self._outline, sheet.solved(sym.Q, state.forces.Q, WORST, [self._declare_place(sheet, state)])

    @staticmethod
    def _declare_place(sheet: Sheet, state: _State) -> Value:
        return sheet.solved(X, round(state.x, 2), _WORST_SECTION, ())


def verify_sections(
    sheet: Sheet, keys: ArchKeys, loads: ArchLoads, outline: Prism, slender: Slenderness
) -> None:
    places, depth, states = _places(keys), outline.depth.value, _ArchStates(keys, outline)
    kern = depth / 6

    def extremes(*weightings: Sequence[float]) -> list[_State]:
        """At each place, the forces that make each weighted sum of N, Q and M largest; closer round the peaks."""
        found = [_State(x, forces) for x in places for forces in loads.worst_forces(x, weightings)]
        N, _, M = columns(found)
        peaks = {found[index].x for index in rivals.for_bending(N, M, depth)}
        closer = {x + share * keys.span.value / DIVISIONS for x in peaks for share in (-0.4, -0.2, 0.2, 0.4)}
        inside = sorted(x for x in closer if 0 < x < keys.span.value)
        return found + [_State(x, forces) for x in inside for forces in loads.worst_forces(x, weightings)]

    def columns(found: Sequence[_State]) -> rivals.Array:
        return np.array([state.forces for state in found]).T

    if keys.bottom or keys.top:
        factors = dict.fromkeys((1.0, slender.omega.value if slender.omega else 1.0))
        # Steel widens the kern, by up to a quarter.
        levers = [0.0, *(share * factor * kern for share in (-1.25, -1, 1, 2.5) for factor in factors)]
        states.corners = corners = extremes(
            *((lever, 0, sign) for lever in levers for sign in (1, -1)), (-1, 0, 0)
        )
        N, _, M = columns(corners)
        bent = [corners[index] for index in rivals.for_bending(N, M, depth)]
        if (omega := slender.omega) and omega.value > 1:
            raised = rivals.for_bending(N, M, depth, omega.value)
            bent += [corners[index]._replace(omega=omega) for index in raised if N[index] < 0]
        states.verify_bending(sheet, bent)
        if all(state.forces.N >= 0 for state in corners):
            sheet.exclude(NO_COMPRESSION, COMPRESSION)
        sheared = extremes((0, 1, 0), (0, -1, 0)) + corners
        _, Q, M = columns(sheared)
        states.verify_shear(sheet, [sheared[index] for index in rivals.for_shear(Q, M)])
        return
    growth = None
    if slender.factor and slender.factor.value > 1:
        growth = sheet.step(_GROWTH, slender.factor / (slender.factor - 1), _SECOND_ORDER)
    kern /= growth.value if growth else 1
    about_kern_points = extremes(*((lever, 0, sign) for lever in (-kern, kern) for sign in (1, -1)))
    for sign, name, title, limit in (
        (1, PRESSED, Text("Druck", "compression"), keys.allowable),
        (-1, PULLED, Text("Zug", "tension"), keys.allowable_tension),
    ):
        at = sheet.at(title.en, title, name.indices[0])
        at.heading(headings.FORCES)
        worst = max(about_kern_points, key=lambda state: abs(state.forces.M) / kern - sign * state.forces.N)
        _, moment, P = states.declare(at, worst)
        grown = growth * abs(moment) if growth else abs(moment)
        bending, direct = 6 * grown / (outline.web * outline.depth**2), P / outline.area()
        stress = at.step(name, maximum(bending + direct if sign > 0 else bending - direct, 0), EDGE_RULE)
        at.verify(EdgeStress(stress, limit, is_tension=sign < 0))
    _verify_joints(sheet.at("joints", Text("Fugen", "joints"), "F"), keys, loads, places)
    measured = sheet.record.values.get(sym.W_found.name)
    share = plain_rule(sheet, "pier.earth_moist")
    if measured and keys.allowable and exceeds(keys.allowable.value, measured.value / share.figure):
        sheet.verify(OutOfScope(_WEAKER.format(f"{share.figure:g}", share.clause)))
    elif keys.allowable and exceeds(keys.allowable.value, (cap := plain_rule(sheet, "pier.cap")).figure):
        sheet.verify(OutOfScope(_ABOVE_CAP.format(cap.clause)))


def forces_at(
    loads: ArchLoads, places: Sequence[float], sheet: Sheet, weights: tuple[float, float, float]
) -> tuple[Value, Value]:
    """P and Q where a weighted sum of N, Q and M is largest."""
    states = (_State(x, loads.worst_forces(x, [weights])[0]) for x in places)
    worst = max(states, key=lambda state: sum(map(mul, weights, state.forces)))
    x = sheet.solved(X, round(worst.x, 2), _WORST_SECTION, ())
    return sheet.solved(sym.P, -worst.forces.N, WORST, [x]), sheet.solved(sym.Q, worst.forces.Q, WORST, [x])


def _verify_joints(sheet: Sheet, keys: ArchKeys, loads: ArchLoads, places: Sequence[float]) -> None:
    sheet.heading(headings.FORCES)
    verify_sliding(sheet, keys.joint_friction, partial(forces_at, loads, places))


def _places(keys: ArchKeys) -> list[float]:
    """The divisions, both sides of point loads and kinks, the ends of loads, and the author's sections."""
    span = keys.span.value
    places = [span * n / DIVISIONS for n in range(DIVISIONS + 1)]
    kinks = [*(load.at for load in keys.loads), *(x for x, _ in keys.points or ()), keys.hinge]
    places += [kink.value + side * 1e-7 * span for kink in kinks if kink for side in (-1, 1)]
    places += [edge.value for load in keys.loads for edge in (load.start, load.end) if edge]
    places += [section.at.value for section in keys.sections]
    return [min(max(x, 1e-6 * span), span * (1 - 1e-6)) for x in places]
