"""Which of many states governs each check. Every state is tried with the very checks that the report prints."""

from collections.abc import Callable, Collection, Sequence
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from nachweis.concrete.design import DesignTask, Rival
from nachweis.sheet.blocks import Severity, severity
from nachweis.sheet.record import Record
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Verdict

State = TypeVar("State")


class Trial(NamedTuple, Generic[State]):
    state: State
    record: Record


def try_states(
    sheet: Sheet, states: Sequence[State], verify: Callable[[Sheet, State], object]
) -> list[Trial[State]]:
    """With all checks and no exceptions, so that what a file leaves out changes nothing that it keeps."""
    trials = []
    for state in states:
        trial = sheet.rehearsal()
        verify(trial.at("trial", sheet.record.title), state)
        trials.append(Trial(state, trial.record))
    return trials


def governing(trials: Sequence[Trial[State]], families: Collection[str]) -> list[State]:
    """For each check of these families its worst state, the worst of all first. The earlier state wins a tie."""
    worst: dict[tuple[str, bool], tuple[Severity, int]] = {}
    for index, trial in enumerate(trials):
        for outcome in trial.record.outcomes:
            if outcome.check.family in families:
                # An open state must not hide the figure of a checked one, nor a failure what is open.
                key = outcome.check.name, outcome.finding.verdict is Verdict.OPEN
                if key not in worst or severity(outcome) > worst[key][0]:
                    worst[key] = severity(outcome), index
    ranked = sorted(worst.values(), key=lambda entry: entry[0], reverse=True)
    return [trials[index].state for index in dict.fromkeys(index for _, index in ranked)]


def with_rivals(
    task: object, sheet: Sheet, states: Sequence[State], verify: Callable[[Sheet, State], object]
) -> DesignTask:
    """Other steel makes another state govern, so a design has to know them all. They are tried again when it asks."""

    def write(state: State, sheet: Sheet) -> DesignTask:
        verify(sheet, state)
        written = sheet.record.tasks.pop()
        assert isinstance(written, DesignTask)
        return written

    def rivals() -> list[Rival]:
        return [
            Rival(tried, partial(write, trial.state))
            for trial in try_states(sheet, states, verify)
            for tried in trial.record.tasks
            if isinstance(tried, DesignTask)
        ]

    assert isinstance(task, DesignTask)
    return task._replace(rivals=rivals)


def numbered(sheet: Sheet, place: tuple[str, Text, str], number: int) -> Sheet:
    name, title, tag = place
    return (
        sheet.at(*place)
        if number == 1
        else sheet.at(f"{name}_{number}", title + f" ({number})", f"{tag}{number}")
    )
