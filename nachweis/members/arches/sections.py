"""The sections of an arch under the worst positions of its loads, with steel or without."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.outline import Prism
from nachweis.keys.sections import layer_spec
from nachweis.members.arches.keys import ArchKeys
from nachweis.members.arches.symbols import EDGE_RULE, PRESSED, PULLED, WORST, X
from nachweis.members.base import headings
from nachweis.members.base.limits import AUTHORS, NOT_GIVEN
from nachweis.members.base.section_checker import SectionChecker
from nachweis.members.base.worst_state import NORMAL_FORCE, WorstStates
from nachweis.sheet.expression import maximum
from nachweis.sheet.registry import check
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_most, missing, required
from nachweis.statics.arch_loads import ArchLoads, mixed_forces
from nachweis.statics.three_hinged import Forces

DIVISIONS = 40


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


class _ArchStates(WorstStates[_State]):
    def __init__(self, keys: ArchKeys, outline: Prism) -> None:
        checker = SectionChecker(keys.materials, "frame", keys.stirrups, x_symbol=sym.x.variant("b"))
        super().__init__(checker, (layer_spec(keys.bottom), layer_spec(keys.top)))
        self._outline = outline

    def is_sagging(self, state: _State) -> bool:
        return state.forces.M >= 0

    def declare(self, sheet: Sheet, state: _State) -> tuple[Prism, Value, Value]:
        x = sheet.solved(X, round(state.x, 2), Text("ungünstigster Schnitt", "worst section"), ())
        M = sheet.solved(sym.M, state.forces.M, WORST, [x])
        return (
            self._outline,
            M,
            sheet.step(sym.P, -sheet.solved(NORMAL_FORCE, state.forces.N, WORST, [x]), STATICS),
        )

    def declare_shear(self, sheet: Sheet, state: _State) -> Value:
        return sheet.solved(sym.Q, state.forces.Q, WORST, ())


def verify_sections(sheet: Sheet, keys: ArchKeys, loads: ArchLoads, outline: Prism) -> None:
    places, kern, states = _places(keys), outline.depth.value / 6, _ArchStates(keys, outline)

    def extremes(*weightings: Sequence[float]) -> list[_State]:
        """At each place, the forces that make each weighted sum of N, Q and M largest."""
        return [
            _State(x, loads.worst(x, partial(mixed_forces, x, weights)).at(x))
            for x in places
            for weights in weightings
        ]

    if keys.bottom or keys.top:
        levers = (-kern, 0, kern, 2.5 * kern)
        states.verify_bending(
            sheet, extremes(*((lever, 0, sign) for lever in levers for sign in (1, -1)), (-1, 0, 0))
        )
        states.verify_shear(sheet, extremes((0, 1, 0), (0, -1, 0)))
        return
    about_kern_points = extremes(*((lever, 0, sign) for lever in (-kern, kern) for sign in (1, -1)))
    for sign, name, title, limit in (
        (1, PRESSED, Text("Druck", "compression"), keys.allowable),
        (-1, PULLED, Text("Zug", "tension"), keys.allowable_tension),
    ):
        at = sheet.at(title.en, title, name.indices[0])
        at.heading(headings.FORCES)
        worst = max(about_kern_points, key=lambda state: abs(state.forces.M) / kern - sign * state.forces.N)
        _, M, P = states.declare(at, worst)
        bending, direct = 6 * abs(M) / (outline.web * outline.depth**2), P / outline.area()
        stress = at.step(name, maximum(bending + direct if sign > 0 else bending - direct, 0), EDGE_RULE)
        at.verify(EdgeStress(stress, limit, is_tension=sign < 0))


def _places(keys: ArchKeys) -> list[float]:
    """The divisions, both sides of each point load, and the author's sections; all just inside the springings."""
    span = keys.span.value
    places = [span * n / DIVISIONS for n in range(DIVISIONS + 1)]
    places += [load.at.value + side * 1e-7 * span for load in keys.loads if load.at for side in (-1, 1)]
    places += [section.at.value for section in keys.sections]
    return [min(max(x, 1e-6 * span), span * (1 - 1e-6)) for x in places]
