"""Running members under a raised load. Each is run once for each factor, whoever asks."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from nachweis.members.base.actions import Delivery
from nachweis.members.base.context import Context, Structure, member_of, support_of
from nachweis.project.order import dependencies, in_load_order
from nachweis.project.reading import ProjectFile
from nachweis.project.running import Run, run_member
from nachweis.review.capacity.limits import Key, Unchecked
from nachweis.review.capacity.scopes import Scope
from nachweis.review.capacity.straight import between, is_straight
from nachweis.sheet.blocks import Decision, Outcome, severity
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.modes import State
from nachweis.sheet.record import Record
from nachweis.sheet.verdicts import Verdict

_STRETCHES = ((0, 1, 3), (1 / 8, 1, 3), (1, 3, 16), (3, 6, 16), (3, 16, 1024))
"""Factors under which a member is run to see whether what it hands down can be read off a straight line."""
_ANCHORS = {factor for stretch in _STRETCHES for factor in stretch}


class _Task(NamedTuple):
    name: str
    factor: float
    only_delivers: bool = False


class _NotYetRunError(Exception):
    """Instead of a call, since chains of members are longer than Python's stack."""

    def __init__(self, task: _Task) -> None:
        self.task = task


class Trial(NamedTuple):
    factor: float
    record: Record | None
    """None where the load takes a member beyond its method."""
    outcomes: Mapping[Key, Outcome]

    @property
    def course(self) -> set[object]:
        """The checks that were made, and the branches that were taken."""
        blocks = self.record.blocks if self.record else ()
        return {*self.outcomes, *((b.place.path, b.consequence) for b in blocks if isinstance(b, Decision))}

    @property
    def unchecked(self) -> tuple[Unchecked, ...]:
        return tuple(dict.fromkeys(_unchecked(self.record))) if self.record else ()


class Trials:
    """For a project that runs without refusal. `as_given` has the runs that need not be made again."""

    def __init__(self, project: ProjectFile, code: str | None, as_given: Mapping[str, Run]) -> None:
        self._project, self._code = project, code
        self.members = {entry.member.id: entry.member.without_comparisons() for entry in project.entries}
        self.above, _ = dependencies(self.members, project.ids, [])
        self._rank = {name: rank for rank, name in enumerate(in_load_order(self.above, []))}
        self._structure = Structure(self.members)
        self.below: dict[str, list[str]] = {name: [] for name in self.members}
        for name, sources in self.above.items():
            for source in sources:
                self.below[source].append(name)
        self._runs: dict[tuple[_Task, int], Run | None] = {
            (_Task(name, 1), 0): run for name, run in as_given.items()
        }
        self._taken = {
            (source := member_of(reference, self.members), support_of(reference, source).lower())
            for member in self.members.values()
            for reference in member.sources()
        }
        self._loadings: dict[Scope, dict[str, int]] = {}
        self._numbers: dict[object, int] = {}
        self._straight: dict[tuple[str, int, Sequence[float]], bool] = {}

    def loadings(self, scope: Scope) -> Mapping[str, int]:
        """The members that it reaches, in load order. Scopes that load one alike give it the same number."""
        if scope not in self._loadings:
            found = self._loadings[scope] = {}
            raised = {
                name: loads for name, member in self.members.items() if (loads := scope.raised_on(member))
            }
            for name in sorted(reached(raised, self.below), key=self._rank.__getitem__):
                loading = name, raised.get(name), *map(found.get, self.above[name])
                found[name] = self._numbers.setdefault(loading, len(self._numbers) + 1)
        return self._loadings[scope]

    def of(self, name: str, scope: Scope, factor: float) -> Trial:
        pending = [_Task(name, factor)]
        while pending:
            try:
                if (key := self._key(scope, pending[-1])) not in self._runs:
                    self._runs[key] = self._run(scope, *key[0])
                pending.pop()
            except _NotYetRunError as lack:
                pending.append(lack.task)
        if (run := self._runs[key]) is None:
            return Trial(factor, None, {})
        outcomes = sorted(run.record.outcomes, key=severity)
        return Trial(factor, run.record, {(name, o.check.name, o.place.path): o for o in outcomes})

    def _key(self, scope: Scope, task: _Task) -> tuple[_Task, int]:
        loading = self.loadings(scope).get(task.name, 0) if task.factor != 1 else 0
        return task if loading else _Task(task.name, 1), loading

    def _run(self, scope: Scope, name: str, factor: float, only_delivers: bool) -> Run | None:
        above = {source: self._delivery(scope, source, factor) for source in self.above[name]}
        if not all(above.values()):
            return None
        member = self.members[name]
        context = Context(
            self._structure,
            {source: delivery for source, delivery in above.items() if delivery},
            only_delivers=only_delivers,
        )
        book = member.rule_book(self._project.editions, self._code)
        try:
            raised = scope.applied(member, factor) if factor != 1 and scope.touches(member) else member
            return Run(run_member(raised, book, context), context)
        except RefusalError:
            return None

    def _delivery(self, scope: Scope, name: str, factor: float) -> Delivery | None:
        """None where the load takes that member beyond its method."""
        loading = self.loadings(scope).get(name)
        for stretch in _STRETCHES if loading and factor not in _ANCHORS else ():
            if stretch[0] < factor < stretch[-1]:
                ends = list(filter(None, (self._as_run(scope, name, anchor) for anchor in stretch)))
                if (known := (name, loading or 0, stretch)) not in self._straight:
                    self._straight[known] = len(ends) == len(stretch) and is_straight(stretch, ends)
                if self._straight[known]:
                    found: Delivery = between(
                        ends[0], ends[-1], (factor - stretch[0]) / (stretch[-1] - stretch[0])
                    )
                    return found
        return self._as_run(scope, name, factor)

    def _as_run(self, scope: Scope, name: str, factor: float) -> Delivery | None:
        # Its own search needs the whole run without the load anyway.
        if (key := self._key(scope, _Task(name, factor, only_delivers=factor != 0))) not in self._runs:
            raise _NotYetRunError(key[0])
        if (run := self._runs[key]) is None or (delivery := run.context.delivery) is None:
            return None
        taken = {
            support: each
            for support, each in delivery.reactions.items()
            if (name, support.lower()) in self._taken
        }
        return delivery._replace(reactions=taken)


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


def reached(start: Iterable[str], neighbours: Mapping[str, Collection[str]]) -> set[str]:
    pending = list(start)
    found = set(pending)
    while pending:
        new = set(neighbours[pending.pop()]) - found
        found |= new
        pending += new
    return found
