"""Picking, among many pairs of N and M, those that stress a section most."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from nachweis.sheet.sheet import Sheet
from nachweis.sheet.verdicts import Verdict

State = TypeVar("State")


def worst_states(
    sheet: Sheet,
    states: Iterable[State],
    verify: Callable[[Sheet, State], object],
    group: Callable[[State], Hashable],
) -> dict[Hashable, State]:
    """The worst of each group, by the very checks that the report will print."""
    worst: dict[Hashable, tuple[tuple[int, float], State]] = {}
    for state in states:
        trial = sheet.rehearsal()
        verify(trial.at("trial", sheet.record.title), state)
        severity = list(Verdict).index(trial.record.verdict), trial.record.utilisation or 0.0
        if group(state) not in worst or severity > worst[group(state)][0]:
            worst[group(state)] = severity, state
    return {key: state for key, (_, state) in worst.items()}
