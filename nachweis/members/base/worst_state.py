"""Checking a section that takes many combinations of N, M and Q, for those that stress it most."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Generic, TypeVar

from nachweis.concrete.bars import Faces
from nachweis.concrete.eccentric import UNCRACKED
from nachweis.concrete.outline import Prism
from nachweis.members.base import headings
from nachweis.members.base.governing import Trial, governing, numbered, try_states, with_rivals
from nachweis.members.base.section_checker import CheckedSection, SectionChecker
from nachweis.sheet.blocks import Decision
from nachweis.sheet.record import Record
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import find_jump
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

NORMAL_FORCE = symbol("N", "t", "Längskraft, Zug positiv", "Axial force, tension positive")
EXTREMES = {1: ("max", Text(", Größtwert", ", largest")), -1: ("min", Text(", Kleinstwert", ", least"))}
_FACES = {
    True: ("sagging", Text("Zug unten", "bottom stretched"), "u"),
    False: ("hogging", Text("Zug oben", "top stretched"), "o"),
}
_PRESSED = ("pressed", Text("größter Druck", "largest compression"), "N")
_SHEARED = ("shear", Text("größte Querkraft", "largest shear"), "Q")

JUST_CRACKED = Text(
    "Lasten nur so weit, dass der Querschnitt gerade als gerissen gilt",
    "loads in part, so that the section just counts as cracked",
)
_HALVINGS = 14
_BELOW_THE_JUMP = 0.85
"""Even without steel, cracking raises the concrete's stress by only an eighth."""

State = TypeVar("State")


class WorstStates(ABC, Generic[State]):
    def __init__(self, checker: SectionChecker, faces: Faces, *, is_strut: bool) -> None:
        self._checker, self._faces, self._is_strut = checker, faces, is_strut

    @abstractmethod
    def is_sagging(self, state: State) -> bool: ...

    @abstractmethod
    def declare(self, sheet: Sheet, state: State) -> tuple[Prism, Value, Value]:
        """The outline at the state's place, M, and P."""

    def omega(self, state: State) -> Value | None:
        return None

    @abstractmethod
    def declare_shear(self, sheet: Sheet, state: State) -> tuple[Prism, Value]:
        """The outline at the state's place, and Q."""

    @abstractmethod
    def place_of(self, state: State) -> float: ...

    @abstractmethod
    def sides_at(self, state: State) -> Sequence[tuple[State, State]]:
        """Neighbours among the states of its section, between which that might start to crack."""

    @abstractmethod
    def between(self, first: State, last: State, share: float) -> State:
        """With the loads in which the two differ acting in part."""

    def checker_for(self, state: State) -> SectionChecker:
        return self._checker

    def verify_bending(self, sheet: Sheet, states: Sequence[State]) -> None:
        """For each stretched face, and for the largest compression if that comes with other forces."""
        trials, printed, tasks = (
            try_states(sheet, states, self._bend),
            list[State](),
            list(sheet.record.tasks),
        )
        trials += try_states(sheet, list(self._just_cracked(sheet, trials)), self._bend)
        for is_sagging, place in _FACES.items():
            of_face = [trial for trial in trials if self.is_sagging(trial.state) == is_sagging]
            for number, state in enumerate(governing(of_face, ["bending"]), 1):
                self._bend(numbered(sheet, place, number), state)
                printed.append(state)
                if number == 1:
                    tasks.append(
                        with_rivals(
                            sheet.record.tasks[-1], sheet, [trial.state for trial in of_face], self._bend
                        )
                    )
        sheet.record.tasks = tasks
        # Those that are printed anyway come first, so that they win a tie.
        trials.sort(key=lambda trial: not any(trial.state is state for state in printed))
        for pressed in governing(trials, ["compression"]):
            if not any(pressed is state for state in printed):
                at = sheet.at(*_PRESSED)
                at.heading(headings.FORCES)
                outline, _, P = self.declare(at, pressed)
                self._checker.concentric(at, outline, self._faces, P, self.omega(pressed))

    def verify_shear(self, sheet: Sheet, states: Sequence[State]) -> None:
        for number, state in enumerate(
            governing(try_states(sheet, states, self._shear), ["shear", "bond"]), 1
        ):
            self._shear(numbered(sheet, _SHEARED, number), state)

    def _just_cracked(self, sheet: Sheet, trials: Sequence[Trial[State]]) -> Iterator[State]:
        """The stress jumps where a section starts to count as cracked, so a load in between can govern."""

        def is_whole(state: State) -> bool:
            return _is_uncracked(try_states(sheet, [state], self._bend)[0].record)

        def first_cracked(whole: State, cracked: State) -> State:
            on_the_way = partial(self.between, whole, cracked)
            return on_the_way(find_jump(lambda share: is_whole(on_the_way(share)), 0.0, 1.0, _HALVINGS)[1])

        near = (trial.state for trial in trials if _might_fail_once_cracked(trial.record))
        for state in {(self.place_of(state), self.omega(state)): state for state in near}.values():
            for side in self.sides_at(state):
                if (starts_whole := is_whole(side[0])) != is_whole(side[1]):
                    yield first_cracked(*(side if starts_whole else side[::-1]))

    def _bend(self, sheet: Sheet, state: State) -> CheckedSection:
        sheet.heading(headings.FORCES)
        outline, M, P = self.declare(sheet, state)
        return self._checker.bending_with_force(sheet, outline, self._faces, M, P, self.omega(state))

    def _shear(self, sheet: Sheet, state: State) -> None:
        """A face without steel fails or is open in bending, if anything stretches it."""
        sheet.heading(headings.SHEAR)
        (outline, Q), (bottom, top) = self.declare_shear(sheet, state), self._faces
        key = "bottom" if bottom and (self.is_sagging(state) or not top) else "top"
        self.checker_for(state).shear_along(sheet, outline, self._faces, Q, key, is_strut=self._is_strut)


def _is_uncracked(record: Record) -> bool:
    return any(isinstance(block, Decision) and block.consequence is UNCRACKED for block in record.blocks)


def _might_fail_once_cracked(record: Record) -> bool:
    used = (
        outcome.finding.utilisation or 0.0 for outcome in record.outcomes if outcome.check.family == "bending"
    )
    return max(used, default=0.0) > _BELOW_THE_JUMP and _is_uncracked(record)
