"""The extreme reactions of a slab or beam, uplift, and the reactions that it passes on."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from nachweis.keys.nodes import Scalar, not_one_of
from nachweis.members.base.context import Reaction
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, total
from nachweis.sheet.registry import check
from nachweis.sheet.rules import EQUILIBRIUM, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, missing, required
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import BeamForces
from nachweis.statics.loads import simple_reaction
from nachweis.statics.system import BeamSystem, Case

_LABEL = Text("Weitergeleitet", "Passed on")
_AS_CALCULATED = Text(
    "Auflagerkräfte des berechneten Systems, die Verkehrslast in ungünstigster Stellung",
    "The reactions of the system as calculated, with the live load in its worst pattern",
)
_WITHOUT_CONTINUITY = Text(
    "Auflagerkräfte ohne Durchlaufwirkung, wie bei über den Innenstützen gestoßenen Feldern",
    "The reactions without continuity, as if the spans were jointed over the inner supports",
)


class LiftingSupport(NamedTuple):
    is_anchored: bool


@check("stability.uplift", LiftingSupport, EQUILIBRIUM, "Abheben", "Uplift")
def uplift(sheet: Sheet, support: LiftingSupport) -> Finding:
    if support.is_anchored:
        return required(
            True,
            Text(
                "Nach Angabe des Aufstellers für diese Zugkraft verankert",
                "Held down for this pull, as the author states",
            ),
        )
    return missing(
        "anchored",
        Text("Das Auflager hebt ab und muss verankert sein", "The support lifts and has to be held down"),
    )


def _reaction(support: int, case: Case) -> Expr:
    return case.reactions[support]


def extreme_reactions(forces: BeamForces, anchored: Sequence[Scalar]) -> None:
    names = [sheet.place.tag for sheet in forces.system.supports]
    for name in anchored:
        if name.upper() not in names:
            raise RefusalError(name.origin, not_one_of(name, "support", names))
    for support, sheet in enumerate(forces.system.supports):
        forces.extreme(sheet, sym.R_max, partial(_reaction, support), 1)
        if any(case.reactions[support].value < 0 for case in forces.cases):
            R_min = forces.extreme(sheet, sym.R_min, partial(_reaction, support), -1)
            if R_min.value < 0:
                sheet.verify(LiftingSupport(names[support] in map(str.upper, anchored)))


def passed_reactions(forces: BeamForces, clause: str | None, strip: Value | None) -> dict[str, Reaction]:
    """With a clause, continuity is ignored where there is any. Live load that would relieve a support is left off."""
    system = forces.system
    ignores_continuity = clause and len(system.spans) > 1 and not system.has_hinges and not system.fixed
    basis = clause if clause and ignores_continuity else STATICS
    if not system.is_simple:
        system.sheet.state(_LABEL, _WITHOUT_CONTINUITY if ignores_continuity else _AS_CALCULATED, basis)
    passed = {}
    for support, sheet in enumerate(system.supports):
        reaction = (
            partial(_jointed_reaction, system, support) if ignores_continuity else partial(_reaction, support)
        )
        dead, *live = map(reaction, forces.cases)
        passed[sheet.place.tag] = Reaction(
            sheet.step(sym.passed_dead, dead, basis),
            sheet.step(sym.passed_live, total(force for force in live if force.value > 0), basis),
            strip,
        )
    return passed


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
