"""A column in the states beside its whole load: less force, a pull, the other sense, or a second axis."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.biaxial import verify_biaxial
from nachweis.concrete.column import verify_eccentric
from nachweis.concrete.eccentric import CRACKED
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Round
from nachweis.concrete.shaft import Shaft
from nachweis.members.base import headings
from nachweis.members.base.arriving import LEAST_PLACE
from nachweis.members.base.governing import Trial, governing, numbered, try_states
from nachweis.members.columns.column_moments import Bending
from nachweis.sheet.blocks import Decision
from nachweis.sheet.expression import sqrt
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import find_jump
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.symbols import M_across

_BIAXIAL = ("biaxial", Text("zwei Achsen", "two axes"), "2")
_TOGETHER = Text(
    "Nur die Lasten, die mit dem Moment zugleich wirken müssen",
    "Only the loads that have to act together with the moment",
)
_JUST_CRACKED = Text(
    "Die größte Last, bei der der Querschnitt noch als gerissen gilt",
    "The largest load under which the section still counts as cracked",
)
_HALVINGS = 14


class State(NamedTuple):
    bending: Bending
    force: float | None = None
    """Where it lies between the least and the whole load."""

    @property
    def figures(self) -> tuple[float, float, float]:
        M, across = self.bending.moments(None)
        return self.bending.force(None).value if self.force is None else self.force, M.value, across.value


class FurtherStates(NamedTuple):
    shaft: Shaft
    materials: Materials
    P: Value
    M: Value | None
    turned_for: Callable[[Sheet, Value, Value], Shaft]
    """With unsymmetric steel the other face may be the compressed one."""
    offer: Callable[[Sheet, Value, Value], None]

    def verify_all(self, sheet: Sheet, bendings: Sequence[Bending]) -> list[Trial[State]]:
        states = {self._key(state): state for state in map(State, reversed(bendings))}
        states.pop(self._key_of(self.P.value, self.M.value if self.M else 0.0, 0.0), None)
        bent = [state for (P, M, across), state in states.items() if P < 0 or M or across]
        trials = try_states(sheet, [*bent, *self._just_cracked(sheet, bent)], self.verify)
        for place, has_two_axes in ((LEAST_PLACE, False), (_BIAXIAL, True)):
            alike = [trial for trial in trials if bool(trial.state.figures[2]) == has_two_axes]
            of_loads = governing([trial for trial in alike if trial.state.force is None], ["compression"])
            in_between = [state for state in governing(alike, ["compression"]) if state.force is not None]
            for number, state in enumerate([*of_loads, *in_between], 1):
                self.verify(numbered(sheet, place, number), state)
        return trials

    def verify(self, sheet: Sheet, state: State) -> None:
        sheet.heading(headings.LOADS)
        if state.force is None:
            P = sheet.step(sym.P, state.bending.force(sheet), STATICS, case=_TOGETHER)
        else:
            P = sheet.solved(sym.P, state.force, _JUST_CRACKED, [self.P])
        (moment, across), shaft = state.bending.moments(sheet), self.shaft
        if across.value and isinstance(shaft.section.body.outline, Round):
            verify_eccentric(
                sheet, shaft, self.materials, P, sheet.step(sym.M, sqrt(moment**2 + across**2), STATICS)
            )
            return
        is_reversed = shaft.section.is_symmetric and (moment.value < 0) == shaft.section.body.from_top
        M = sheet.step(sym.M, -moment if is_reversed else moment, STATICS)
        shaft = shaft if shaft.section.is_symmetric else self.turned_for(sheet, P, M)
        if across.value:
            verify_biaxial(sheet, shaft, self.materials, P, M, sheet.step(M_across, across, STATICS))
        else:
            verify_eccentric(sheet, shaft, self.materials, P, M)
            self.offer(sheet, P, M)

    def _key(self, state: State) -> tuple[float, float, float]:
        return self._key_of(*state.figures)

    def _key_of(self, P: float, M: float, across: float) -> tuple[float, float, float]:
        return round(P, 6), round(abs(M) if self.shaft.section.is_symmetric else M, 6), round(across, 6)

    def _just_cracked(self, sheet: Sheet, states: Sequence[State]) -> Iterator[State]:
        """The stress jumps where a section starts to count as cracked, so a load in between can govern."""

        def cracks(state: State) -> int:
            trial = sheet.rehearsal().at("trial", _JUST_CRACKED)
            self.verify(trial, state)
            return sum(isinstance(block, Decision) and CRACKED in block for block in trial.record.blocks)

        def last_with_more_cracks(state: State, count: int) -> State:
            def has_more(force: float) -> bool:
                return cracks(state._replace(force=force)) > count

            return state._replace(force=find_jump(has_more, state.figures[0], self.P.value, _HALVINGS)[0])

        for sign in (1,) if self.shaft.section.is_symmetric else (1, -1):
            pressed = [
                state if state.figures[0] > 0 else state._replace(force=self.P.value / 2**_HALVINGS)
                for state in states
                if max(state.figures[0], 0) < self.P.value
            ]
            state = max(
                pressed,
                key=lambda each: (round(sign * self._key(each)[1] + each.figures[2], 3), -each.figures[0]),
                default=None,
            )
            if state is None:
                continue
            if state.force and not cracks(state):
                # Between a pull and a push, the least pull is the largest load that cracks it.
                yield state._replace(force=-state.force)
            for count in range(cracks(state._replace(force=self.P.value)), cracks(state)):
                yield last_with_more_cracks(state, count)
