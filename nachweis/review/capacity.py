"""The largest factor on the live load, found by running the checks themselves."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any, Literal, NamedTuple

from nachweis.members.base.context import Context, Structure
from nachweis.members.base.member import Member
from nachweis.project.order import dependencies, in_load_order
from nachweis.project.reading import ProjectFile
from nachweis.project.running import run_member
from nachweis.sheet.blocks import Outcome, severity
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.modes import State
from nachweis.sheet.record import Record
from nachweis.sheet.units import unit_named
from nachweis.sheet.verdicts import Verdict

_MOST = 1024.0
_SCAN = 8
"""A check can fail within a range of loads and pass above it, so the way up is sampled."""
_PRECISION = 1e-6

Key = tuple[str, str, str]
"""Member, check and place."""
Status = Literal["limited", "dead_load_fails", "no_live_load", "unlimited", "unknown"]


class Unchecked(NamedTuple):
    member: str
    check: str
    state: str
    """As a failure mode has it: open, left_out, or proved_elsewhere, which holds for the load as given."""


class Limit(NamedTuple):
    status: Status
    factor: float | None
    area_load: float | None = None
    member: str | None = None
    outcome: Outcome | None = None
    open: tuple[Key, ...] = ()
    broken: tuple[Key, ...] = ()
    """Detailing rules that are broken under any load."""
    unchecked: tuple[Unchecked, ...] = ()
    """Stress checks that were not made at this load. Any of them may lower the figure."""

    @property
    def is_upper_bound(self) -> bool:
        return self.status == "limited" and bool(self.unchecked)

    def as_dict(self) -> dict[str, Any]:
        load = self.area_load
        return {
            "factor": self.factor,
            "check": self.outcome.check.name if self.outcome else None,
            "status": self.status,
            "at_most": self.is_upper_bound,
            "unchecked": [entry._asdict() for entry in self.unchecked],
            "member": self.member,
            "at": self.outcome.place.path or None if self.outcome else None,
            "kg_per_m2": None if load is None else unit_named("kg/m2").express(load),
            "kN_per_m2": None if load is None else unit_named("kN/m2").express(load),
            **{
                name: [{"member": member, "check": check, "at": at or None} for member, check, at in keys]
                for name, keys in (("open", self.open), ("broken", self.broken))
            },
        }

    @property
    def verdict(self) -> Verdict:
        if self.broken or (
            self.factor is not None and self.factor < 1 - 2 * _PRECISION and not self._ends_open
        ):
            return Verdict.FAIL
        is_open = (
            self.open
            or self.status == "unknown"
            or any(entry.state == State.OPEN for entry in self.unchecked)
        )
        return Verdict.OPEN if is_open or (self._ends_open and (self.factor or 0) < 1) else Verdict.PASS

    @property
    def _ends_open(self) -> bool:
        return self.outcome is not None and self.outcome.finding.verdict is Verdict.OPEN


class Capacity(NamedTuple):
    member: str
    own: Limit
    with_supports: Limit | None
    """Of a floor: its own live load alone grows, and all members below it are checked too."""

    def as_dict(self) -> dict[str, Any]:
        below = self.with_supports.as_dict() if self.with_supports else None
        return {"id": self.member, **self.own.as_dict(), "with_supports": below}


class _Trial(NamedTuple):
    factor: float
    outcomes: dict[Key, Outcome] | None
    """None where the load takes a member beyond its method."""
    unchecked: tuple[Unchecked, ...] = ()


class Capacities:
    """For a project that runs without refusal."""

    def __init__(self, project: ProjectFile, code: str | None = None) -> None:
        self._project, self._code = project, code
        self._members = {entry.member.id: entry.member for entry in project.entries}
        self._above, _ = dependencies(self._members, project.ids, [])
        self._rank = {name: rank for rank, name in enumerate(in_load_order(self._above, []))}
        self._structure = Structure(self._members)
        self._below: dict[str, list[str]] = {name: [] for name in self._members}
        for name, sources in self._above.items():
            for source in sources:
                self._below[source].append(name)
        self._as_given: dict[str, tuple[Record, Context]] = {}

    def of(self, name: str) -> Capacity:
        own = self._limit(_reached([name], self._above), {name})
        carries_floor = self._members[name].live_area_load() is not None and self._below[name]
        return Capacity(
            name, own, self._limit({name}, _reached([name], self._below)) if carries_floor else None
        )

    def _limit(self, scaled: set[str], watched: set[str]) -> Limit:
        loaded = [self._members[name] for name in scaled if self._members[name].has_live_load()]

        def attempt(factor: float) -> _Trial:
            return self._attempt(scaled, watched, factor)

        start = attempt(0)
        if start.outcomes is None:
            return Limit("dead_load_fails", 0.0)
        unmet = {key: o for key, o in start.outcomes.items() if o.finding.verdict is not Verdict.PASS}
        failing = {key: o for key, o in unmet.items() if o.finding.verdict is Verdict.FAIL}
        broken = tuple(key for key, o in failing.items() if o.check.is_detailing)
        limit = Limit(
            "no_live_load", None, open=tuple(key for key in unmet if key not in failing), broken=broken
        )
        if overstressed := {key: o for key, o in failing.items() if key not in broken}:
            key = max(overstressed, key=lambda key: _ratio(overstressed[key]))
            return limit._replace(
                status="dead_load_fails", factor=0.0, member=key[0], outcome=overstressed[key]
            )
        if not loaded:
            return limit._replace(unchecked=start.unchecked)
        search = _Search(attempt, unmet)
        low, high = search.first_failure(start)
        limit = limit._replace(unchecked=low.unchecked)
        if high is None:
            return limit._replace(status="unknown" if low.unchecked else "unlimited")
        area_loads = {member.live_area_load() for member in loaded}
        area_load = area_loads.pop() if len(area_loads) == 1 else None
        limit = limit._replace(
            status="limited", factor=low.factor, area_load=area_load and area_load * low.factor
        )
        if not (new := search.newly_unmet(high)):
            return limit
        key = max(new, key=lambda key: _ratio(new[key]))
        return limit._replace(member=key[0], outcome=new[key])

    def _attempt(self, scaled: set[str], watched: set[str], factor: float) -> _Trial:
        changed, ran = _reached(scaled, self._below), {}
        for name in sorted(_reached(watched, self._above), key=self._rank.__getitem__):
            if name not in changed and name in self._as_given:
                ran[name] = self._as_given[name]
                continue
            member = self._members[name].without_comparisons()
            try:
                ran[name] = self._run(member.with_live_load(factor) if name in scaled else member, ran)
            except RefusalError:
                return _Trial(factor, None)
            if name not in changed:
                self._as_given[name] = ran[name]
        records = [ran[name][0] for name in sorted(watched)]
        outcomes = {
            (record.id, o.check.name, o.place.path): o
            for record in records
            for o in sorted(record.outcomes, key=severity)
        }
        return _Trial(
            factor,
            outcomes,
            tuple(dict.fromkeys(entry for record in records for entry in _unchecked(record))),
        )

    def _run(self, member: Member, ran: Mapping[str, tuple[Record, Context]]) -> tuple[Record, Context]:
        context = Context.below(self._structure, {name: ran[name][1] for name in self._above[member.id]})
        book = member.rule_book(self._project.editions, self._code)
        return run_member(member, book, context), context


def _unchecked(record: Record) -> Iterator[Unchecked]:
    """A detailing rule limits no load, unless a stress check rests on it."""
    for outcome in record.outcomes:
        if outcome.check.is_detailing and not outcome.check.guards:
            continue
        if outcome.check.family == "span":  # by experience, which says nothing about other loads
            yield Unchecked(record.id, "bending", State.LEFT_OUT.value)
        if outcome.proof or outcome.finding.verdict is Verdict.OPEN:
            yield Unchecked(
                record.id, outcome.check.name, (State.PROVED_ELSEWHERE if outcome.proof else State.OPEN).value
            )
    for check in record.left_out.values():
        if not check.is_detailing:
            yield Unchecked(record.id, check.name, State.LEFT_OUT.value)


def _reached(start: Iterable[str], neighbours: Mapping[str, Collection[str]]) -> set[str]:
    found, pending = set(start), list(start)
    while pending:
        new = set(neighbours[pending.pop()]) - found
        found |= new
        pending += new
    return found


def _ratio(outcome: Outcome) -> float:
    return outcome.finding.utilisation or 0.0


class _Search(NamedTuple):
    attempt: Callable[[float], _Trial]
    unmet_anyway: Mapping[Key, Outcome]

    def newly_unmet(self, trial: _Trial) -> dict[Key, Outcome]:
        """A check that turns open, as when shear begins to need steel that is not given, is a limit too."""
        return {
            key: outcome
            for key, outcome in (trial.outcomes or {}).items()
            if outcome.finding.verdict is not Verdict.PASS
            and (
                key not in self.unmet_anyway
                or self.unmet_anyway[key].finding.verdict is not outcome.finding.verdict
            )
        }

    def holds(self, trial: _Trial) -> bool:
        return trial.outcomes is not None and not self.newly_unmet(trial)

    def first_failure(self, start: _Trial) -> tuple[_Trial, _Trial | None]:
        low, high = start, self.attempt(1)
        while self.holds(high):
            if high.factor >= _MOST:
                return high, None
            low, high = high, self.attempt(2 * high.factor)
        low, high = self._close_in(low, high)
        below = start
        for step in range(1, _SCAN if low.factor else 0):
            if not self.holds(trial := self.attempt(low.factor * step / _SCAN)):
                return self._close_in(below, trial)
            below = trial
        return low, high

    def _close_in(self, low: _Trial, high: _Trial) -> tuple[_Trial, _Trial]:
        """Interpolates utilisations. Every third step halves, for limits that are jumps."""
        step = 0
        while (width := high.factor - low.factor) > (least := _PRECISION * max(high.factor, 0.01)):
            step += 1
            share = self._crossing(low, high) if step % 3 else 0.5
            trial = self.attempt(low.factor + min(max(share * width, least / 2), width - least / 2))
            low, high = (trial, high) if self.holds(trial) else (low, trial)
        return low, high

    def _crossing(self, low: _Trial, high: _Trial) -> float:
        before = {key: _ratio(outcome) for key, outcome in (low.outcomes or {}).items()}
        rising = [
            (before.get(key, 0), _ratio(o)) for key, o in self.newly_unmet(high).items() if _ratio(o) > 1
        ]
        return min(((1 - start) / (end - start) for start, end in rising), default=0.5)
