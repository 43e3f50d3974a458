"""The ways in which a member can fail. Each that its type declares has to end in exactly one state."""

from collections.abc import Collection, Sequence
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from nachweis.sheet.blocks import Outcome
from nachweis.sheet.registry import REGISTRY, Check
from nachweis.sheet.rules import principle
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Finding, Verdict, worst

ELSEWHERE_KEY = "proved_elsewhere"
_NO_METHOD = principle("nicht geführt", "not checked")


class Mode(NamedTuple):
    name: str
    title: Text
    also: tuple[str, ...] = ()
    """The checks and families that answer it, beside those of its own name."""
    guards: tuple[str, ...] = ()
    """The families whose checks are worth nothing while it is open."""

    def by(self, *checks: str) -> "Mode":
        return self._replace(also=checks)

    def is_answered_by(self, check: Check) -> bool:
        return _answers(check.name, self.name, self.also)

    def gap(self, finding: Finding) -> Check:
        """Stands where a check would, if there were a method or the data for it."""
        name = self.name if "." in self.name else f"{self.name}.unchecked"
        return Check(name, self.title, _NO_METHOD, Mode, lambda _sheet, _subject: finding, self.guards)


@cache
def _answers(check: str, mode: str, also: tuple[str, ...]) -> bool:
    return not {check, check.partition(".")[0]}.isdisjoint((mode, *also))


def mode(name: str, de: str, en: str, *, guards: tuple[str, ...] = ()) -> Mode:
    REGISTRY.add_name(name)
    return Mode(name, Text(de, en), guards=guards)


class State(StrEnum):
    CHECKED = "checked"
    EXCLUDED = "excluded"
    OPEN = "open"
    PROVED_ELSEWHERE = "proved_elsewhere"
    LEFT_OUT = "left_out"


STATE_WORDS = {
    State.CHECKED: Text("nachgerechnet", "checked"),
    State.EXCLUDED: Text("tritt nicht auf", "cannot arise"),
    State.OPEN: Text("offen", "open"),
    State.PROVED_ELSEWHERE: Text("anderweitig nachgewiesen", "proved elsewhere"),
    State.LEFT_OUT: Text("nicht geführt", "left out"),
}


class ModeState(NamedTuple):
    mode: Mode
    state: State
    verdict: Verdict | None = None
    reason: Text | None = None
    """Why it cannot arise, or where it is proved."""
    missing_keys: Sequence[str] = ()


class UnaccountedModeError(RuntimeError):
    """A fault of the program, never of the input."""


def state_of(
    mode: Mode, outcomes: Sequence[Outcome], left_out: Collection[Check], exclusion: Text | None
) -> ModeState:
    """What is left undone outranks what was done."""
    own = [outcome for outcome in outcomes if _answers(outcome.check.name, mode.name, mode.also)]
    verdict = worst(outcome.finding.verdict for outcome in own) if own else None
    if verdict is Verdict.FAIL:
        return ModeState(mode, State.CHECKED, verdict)
    if verdict is Verdict.OPEN:
        keys = dict.fromkeys(filter(None, (outcome.finding.missing_key for outcome in own)))
        return ModeState(mode, State.OPEN, verdict, missing_keys=list(keys))
    if proofs := dict.fromkeys(filter(None, (outcome.proof for outcome in own))):
        return ModeState(mode, State.PROVED_ELSEWHERE, reason=Text.verbatim("; ".join(proofs)))
    if any(map(mode.is_answered_by, left_out)):
        return ModeState(mode, State.LEFT_OUT)
    if own:
        return ModeState(mode, State.CHECKED, verdict)
    if exclusion is None:
        raise UnaccountedModeError(f"nothing was said about {mode.name}")
    return ModeState(mode, State.EXCLUDED, reason=exclusion)
