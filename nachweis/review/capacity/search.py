"""The factor at which the first check of one member stops passing."""

from collections.abc import Callable, Iterator
from functools import cache

from nachweis.review.capacity.limits import PRECISION, Key, Limit, Unchecked
from nachweis.review.capacity.trials import Trial
from nachweis.sheet.blocks import Outcome
from nachweis.sheet.verdicts import Verdict

MOST = 1024.0
_HALVINGS, _WIDE_RESERVE = 3, 0.7
_PATIENCE = 4
"""Every so many steps the search doubles or halves, for limits that are jumps."""


class Search:
    def __init__(
        self,
        attempt: Callable[[float], Trial],
        *,
        is_loaded: bool,
        can_recover: bool,
        has_hidden_jumps: bool,
        may_be_needed: bool,
    ) -> None:
        """A member that `can_recover` may fail within a range of loads and pass above it. A load that `may_be_needed`
        can hold the member, as ballast does; then the search starts from its given size."""
        self.attempt, self._is_loaded, self._can_recover = (
            cache(attempt),
            is_loaded,
            can_recover or has_hidden_jumps,
        )
        self._has_hidden_jumps = has_hidden_jumps
        self.start = self.attempt(0)
        if (
            may_be_needed
            and _unmet(self.start) - _unmet(self.attempt(1))
            and not _overstresses(self.attempt(1))
        ):
            self.start = self.attempt(1)
        self._held = self.start
        """The last trial below the limit, once that has been found."""
        self._unmet_anyway = {
            key: o for key, o in self.start.outcomes.items() if o.finding.verdict is not Verdict.PASS
        }
        failing = {key: o for key, o in self._unmet_anyway.items() if o.finding.verdict is Verdict.FAIL}
        self._overstressed = {key: o for key, o in failing.items() if not o.check.is_detailing}
        self.without_load = Limit(
            "no_live_load",
            None,
            open=tuple(key for key in self._unmet_anyway if key not in failing),
            broken=tuple(key for key in failing if key not in self._overstressed),
            is_needed=self.start.factor > 0,
        )

    @property
    def fails_unloaded(self) -> bool:
        return _overstresses(self.start)

    def estimate(self) -> float:
        return (
            0.0
            if self.fails_unloaded
            else min(_crossings(self.start, self.attempt(self.start.factor + 1)), default=MOST)
        )

    def holds_up_to(self, factor: float) -> bool:
        if self.fails_unloaded:
            return False
        if not self._can_recover and factor <= self._held.factor:
            return True
        return self._holds(trial := self.attempt(factor)) and not self._unmet_on_the_way(self.start, trial)

    def unchecked_at(self, factor: float) -> tuple[Unchecked, ...]:
        is_known = factor <= self._held.factor and self._held.unchecked == self.start.unchecked
        return self.start.unchecked if is_known else self.attempt(factor).unchecked

    def limit(self) -> Limit:
        limit = self.without_load
        if self.fails_unloaded:
            return _governed(limit._replace(status="dead_load_fails", factor=0.0), self._overstressed)
        if not self._is_loaded:
            return limit._replace(unchecked=self.start.unchecked)
        low, high = self._close_in(self.start, None, self.attempt(self.start.factor + 1))
        if high is None:
            return limit._replace(status="unknown" if low.unchecked else "unlimited", unchecked=low.unchecked)
        if earlier := self._unmet_on_the_way(self.start, low):
            low, high = self._close_in(earlier[0], None, earlier[1])
        assert high
        self._held = low
        return _governed(
            limit._replace(status="limited", factor=low.factor, unchecked=low.unchecked),
            self._newly_unmet(high),
        )

    def _unmet_on_the_way(
        self, low: Trial, high: Trial, halvings: int = _HALVINGS
    ) -> tuple[Trial, Trial] | None:
        """A trial that holds and a later one that does not, between two that hold. While the calculation keeps its
        course, stresses are convex in the load and peak at an end; and no jump spans a wide reserve."""
        if not (self._can_recover and halvings and high.factor > low.factor):
            return None
        if low.course == high.course and not self._has_hidden_jumps:
            return None
        if max(map(_utilisation, (low, high))) < _WIDE_RESERVE:
            return None
        if not self._holds(middle := self.attempt((low.factor + high.factor) / 2)):
            return self._unmet_on_the_way(low, middle, halvings - 1) or (low, middle)
        return self._unmet_on_the_way(low, middle, halvings - 1) or self._unmet_on_the_way(
            middle, high, halvings - 1
        )

    def _newly_unmet(self, trial: Trial) -> dict[Key, Outcome]:
        """A check that turns open, as when shear begins to need steel that is not given, is a limit too."""
        before = self._unmet_anyway
        return {
            key: outcome
            for key, outcome in trial.outcomes.items()
            if outcome.finding.verdict is not Verdict.PASS
            and (key not in before or before[key].finding.verdict is not outcome.finding.verdict)
        }

    def _holds(self, trial: Trial) -> bool:
        return trial.record is not None and not self._newly_unmet(trial)

    def _close_in(self, low: Trial, high: Trial | None, trial: Trial) -> tuple[Trial, Trial | None]:
        """By secants on the utilisations, most of which are straight lines."""
        before, step = low, 0
        while True:
            low, high = (trial, high) if self._holds(trial) else (low, trial)
            top, least = high.factor if high else MOST, PRECISION * max((high or low).factor, 0.01)
            if top - low.factor <= least:
                return low, high
            if high and (just_below := self._just_below(low, high, least)):
                return just_below, high
            step += 1
            pairs = [(before, trial), *([(low, high)] if high else [])] if step % _PATIENCE else []
            guesses = (
                [x for x in _crossings(*pair) if low.factor - least < x < top + least] for pair in pairs
            )
            guess = min(next(filter(None, guesses), [(low.factor + top) / 2 if high else 4 * low.factor]))
            before, trial = (
                trial,
                self.attempt(
                    min(max(guess + least / 4, low.factor + least / 2), top - least / 2 if high else top)
                ),
            )

    def _just_below(self, low: Trial, high: Trial, least: float) -> Trial | None:
        """Where all that fails does so by a hair, a hair less load holds, and needs no run of its own."""
        unmet = self._newly_unmet(high)
        crossings = list(_crossings(low, high._replace(outcomes=unmet)))
        is_by_a_hair = all(1 < _ratio(outcome) < 1 + 2 * PRECISION for outcome in unmet.values())
        if not (
            unmet
            and is_by_a_hair
            and len(crossings) == len(unmet)
            and min(crossings) > high.factor - least / 2
        ):
            return None
        return high._replace(factor=high.factor - least)


def _overstresses(trial: Trial) -> bool:
    failing = (outcome for outcome in trial.outcomes.values() if outcome.finding.verdict is Verdict.FAIL)
    return trial.record is None or any(not outcome.check.is_detailing for outcome in failing)


def _unmet(trial: Trial) -> set[Key | None]:
    if trial.record is None:
        return {None}
    return {key for key, outcome in trial.outcomes.items() if outcome.finding.verdict is not Verdict.PASS}


def _utilisation(trial: Trial) -> float:
    return max(
        (_ratio(outcome) for outcome in trial.outcomes.values() if not outcome.check.is_detailing),
        default=1.0,
    )


def _ratio(outcome: Outcome) -> float:
    return outcome.finding.utilisation or 0.0


def _crossings(first: Trial, second: Trial) -> Iterator[float]:
    """Where each utilisation that rises between the two would reach 1."""
    for key, outcome in second.outcomes.items():
        if key in first.outcomes and None not in (
            ends := (first.outcomes[key].finding.utilisation, outcome.finding.utilisation)
        ):
            slope = ((ends[1] or 0.0) - (ends[0] or 0.0)) / (second.factor - first.factor)
            if slope > PRECISION**2:
                yield second.factor + (1 - _ratio(outcome)) / slope


def _governed(limit: Limit, unmet: dict[Key, Outcome]) -> Limit:
    if not unmet:
        return limit
    key = min(unmet, key=lambda key: (-round(_ratio(unmet[key]), 9), key))
    return limit._replace(member=key[0], outcome=unmet[key])
