"""Checking a section that takes many combinations of N, M and Q, for those that stress it most."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from nachweis.concrete.bars import Faces
from nachweis.concrete.outline import Prism
from nachweis.members.base import headings
from nachweis.members.base.section_checker import CheckedSection, SectionChecker
from nachweis.sheet.blocks import Outcome
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Verdict

NORMAL_FORCE = symbol("N", "t", "Längskraft, Zug positiv", "Axial force, tension positive")
EXTREMES = {1: ("max", Text(", Größtwert", ", largest")), -1: ("min", Text(", Kleinstwert", ", least"))}
_FACES = {
    True: ("sagging", Text("Zug unten", "bottom stretched"), "u"),
    False: ("hogging", Text("Zug oben", "top stretched"), "o"),
}
_PRESSED = ("pressed", Text("größter Druck", "largest compression"), "N")
_SHEARED = ("shear", Text("größte Querkraft", "largest shear"), "Q")

State = TypeVar("State")


class WorstStates(ABC, Generic[State]):
    """Each state is tried with the very checks that the report will print."""

    def __init__(self, checker: SectionChecker, faces: Faces) -> None:
        self._checker, self._faces = checker, faces

    @abstractmethod
    def is_sagging(self, state: State) -> bool: ...

    @abstractmethod
    def declare(self, sheet: Sheet, state: State) -> tuple[Prism, Value, Value]:
        """The outline at the state's place, M, and P."""

    @abstractmethod
    def declare_shear(self, sheet: Sheet, state: State) -> Value: ...

    def verify_bending(self, sheet: Sheet, states: Sequence[State]) -> None:
        """For each stretched face, and for the largest compression if that comes with other forces."""
        trials = [(state, _outcomes(sheet, self._bend, state)) for state in states]
        printed = []
        for is_sagging, place in _FACES.items():
            of_face = [trial for trial in trials if self.is_sagging(trial[0]) == is_sagging]
            if (state := _worst(of_face, "bending")) is not None:
                self._bend(sheet.at(*place), state)
                printed.append(state)
        # Those that are printed anyway come first, so that they win a tie.
        trials.sort(key=lambda trial: not any(trial[0] is state for state in printed))
        if (pressed := _worst(trials, "compression")) is not None and not any(pressed is s for s in printed):
            at = sheet.at(*_PRESSED)
            at.heading(headings.FORCES)
            outline, _, P = self.declare(at, pressed)
            self._checker.concentric(at, outline, self._faces, P)

    def verify_shear(self, sheet: Sheet, states: Sequence[State]) -> None:
        trials = [(state, _outcomes(sheet, self._shear, state)) for state in states]
        if (state := _worst(trials, "shear", "bond")) is not None:
            self._shear(sheet.at(*_SHEARED), state)

    def _bend(self, sheet: Sheet, state: State) -> CheckedSection:
        sheet.heading(headings.FORCES)
        outline, M, P = self.declare(sheet, state)
        return self._checker.bending_with_force(sheet, outline, self._faces, M, P)

    def _shear(self, sheet: Sheet, state: State) -> None:
        checked = self._bend(sheet, state)
        sheet.heading(headings.SHEAR)
        self._checker.shear(sheet, checked, self.declare_shear(sheet, state))


def _outcomes(
    sheet: Sheet, verify: Callable[[Sheet, State], object], state: State
) -> list[tuple[bool, Outcome]]:
    """Each with whether the file asks for its check."""
    trial = sheet.rehearsal()
    verify(trial.at("trial", sheet.record.title), state)
    return [(sheet.record.selects(outcome.check), outcome) for outcome in trial.record.outcomes]


def _worst(trials: Sequence[tuple[State, list[tuple[bool, Outcome]]]], *families: str) -> State | None:
    """By the checks of these families; one that is left out cannot hide one that is asked for."""
    rated = [
        ((is_asked, list(Verdict).index(outcome.finding.verdict), outcome.finding.utilisation or 0.0), state)
        for state, outcomes in trials
        for is_asked, outcome in outcomes
        if outcome.check.family in families
    ]
    return max(rated, key=lambda pair: pair[0])[1] if rated else None
