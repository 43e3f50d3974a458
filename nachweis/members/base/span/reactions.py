"""The extreme reactions of a slab or beam and the actions that it passes on."""

from collections.abc import Mapping, Sequence
from functools import partial
from operator import mul

from nachweis.keys.nodes import Scalar, not_one_of
from nachweis.members.base.actions import RELIEF, Collected, Components, JointMoment, Reaction, declare_states
from nachweis.members.base.uplift import verify_uplift
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, total
from nachweis.sheet.rules import STATICS
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import BeamForces
from nachweis.statics.loads import simple_reaction
from nachweis.statics.system import BeamSystem, Case, Field, pattern_of

_WITH_MOMENT = sym.passed_live.variant(
    "M", Text("Verkehrslast zum Randmoment", "Live load that goes with the edge moment")
)
_LABEL = Text("Weitergeleitet", "Passed on")
_AS_CALCULATED = Text(
    "Auflagerkräfte des berechneten Systems, die Verkehrslast in ungünstigster Stellung",
    "The reactions of the system as calculated, with the live load in its worst pattern",
)
_WITHOUT_CONTINUITY = Text(
    "Auflagerkräfte ohne Durchlaufwirkung, wie bei über den Innenstützen gestoßenen Feldern",
    "The reactions without continuity, as if the spans were jointed over the inner supports",
)


def _reaction(support: int, case: Case) -> Expr:
    return case.reactions[support]


def extreme_reactions(forces: BeamForces, anchored: Sequence[Scalar]) -> dict[int, Value]:
    """Returns the least reaction of each support that lifts."""
    supports, lifting = forces.system.supports, {}
    names = [sheet.place.tag for sheet in supports]
    for name in anchored:
        if name.upper() not in names:
            raise RefusalError(name.origin, not_one_of(name, "support", names))
    for support, sheet in enumerate(supports):
        forces.extreme(sheet, sym.R_max, partial(_reaction, support), 1)
        if any(case.reactions[support].value < 0 for case in forces.cases):
            R_min = forces.extreme(sheet, sym.R_min, partial(_reaction, support), -1)
            if R_min.value < 0:
                lifting[support] = R_min
    verify_uplift(
        forces.system.sheet, [supports[support] for support in lifting], [name.upper() for name in anchored]
    )
    return lifting


class PassedOn:
    """With a clause, continuity is ignored where there is any. A pull is never ignored."""

    def __init__(self, forces: BeamForces, clause: str | None, lifting: Mapping[int, Value]) -> None:
        self._forces, self._lifting, system = forces, lifting, forces.system
        self._is_jointed = (
            bool(clause)
            and len(system.spans) > 1
            and not (system.has_hinges or system.fixed or system.couples)
        )
        self._basis = clause if clause and self._is_jointed else STATICS
        if not system.is_simple:
            system.sheet.state(
                _LABEL, _WITHOUT_CONTINUITY if self._is_jointed else _AS_CALCULATED, self._basis
            )

    def _force(self, support: int, case: Case) -> Expr:
        return (
            _jointed_reaction(self._forces.system, support, case)
            if self._is_jointed
            else _reaction(support, case)
        )

    def reaction(
        self, support: int, strip: Value | None, thicknesses: Mapping[Field, float], *, is_carried: bool
    ) -> Reaction:
        system = self._forces.system
        sheet, (dead, *live) = (
            system.supports[support],
            (self._force(support, case) for case in self._forces.cases),
        )
        V_g = sheet.step(sym.passed_dead, dead, self._basis)
        V_p = sheet.step(sym.passed_live, total(force for force in live if force.value > 0), self._basis)
        relief = total(force for force in live if force.value < 0)
        if (R_min := self._lifting.get(support)) and exceeds(V_g.value + relief.value, R_min.value):
            relief = R_min - V_g
        fields = list(filter(None, system.beside(support)))
        return Reaction(
            V_g,
            V_p,
            strip,
            relief=sheet.step(RELIEF, relief, self._basis) if relief.value else None,
            states=declare_states(sheet, partial(self._worst, support))
            if is_carried
            and (support in system.fixed or any(support in case.thrusts for case in self._forces.cases))
            else (),
            collected=Collected(
                [part.l for part in fields if part.is_span],
                [part.l for part in fields if not part.is_span],
                min(thicknesses[part] for part in fields),
            ),
        )

    def with_end_span(self, support: int, moments: Sequence[JointMoment]) -> list[JointMoment]:
        """An edge moment needs the live load of its own span, and of no other."""
        system = self._forces.system
        part = next(filter(None, system.beside(support)))
        force = total(self._force(support, case) for case in self._forces.full_load if case.stretch is part)
        live = system.supports[support].step(_WITH_MOMENT, force, self._basis)
        return [moment._replace(live=live) for moment in moments]

    def _worst(self, support: int, weights: Components) -> tuple[Components, Text]:
        """A thrust has the sign of the moment whose way it turns the support."""
        is_fixed, is_left_end = (
            support in self._forces.system.fixed,
            not self._forces.system.beside(support)[0],
        )

        def components(cases: Sequence[Case]) -> Components:
            thrust = sum(case.thrusts.get(support, ZERO).value for case in cases)
            return (
                sum(case.reactions[support].value for case in cases),
                -thrust if is_left_end else thrust,
                sum(case.moment(support).value for case in cases) if is_fixed else 0.0,
            )

        cases = self._forces.worst(lambda case: sum(map(mul, weights, components([case]))), 1)
        return components(cases), pattern_of(cases)


def _jointed_reaction(system: BeamSystem, support: int, case: Case) -> Expr:
    """Only the moments of cantilevers remain."""
    terms = list(case.direct.get(support, []))
    for part in filter(None, system.beside(support)):
        if not part.is_span:
            terms += [piece.resultant for piece in case.on(part)]
            continue
        terms.append(simple_reaction(case.on(part), part.l, left=part.left == support))
        for end in {0, len(system.spans)} & {part.left, part.right}:
            terms.append((-case.moment(end) if end == support else case.moment(end)) / part.l)
    return total(terms)
