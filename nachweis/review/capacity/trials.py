"""Running members under a raised load. Each is run once for each factor, whoever asks."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from nachweis.members.base.context import Context, Structure
from nachweis.project.order import dependencies, in_load_order
from nachweis.project.reading import ProjectFile
from nachweis.project.running import run_member
from nachweis.review.capacity.limits import Key, Unchecked
from nachweis.review.capacity.scopes import ALL_LIVE, Scope
from nachweis.sheet.blocks import Outcome, severity
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.modes import State
from nachweis.sheet.record import Record
from nachweis.sheet.verdicts import Verdict


class Run(NamedTuple):
    record: Record
    context: Context


class Trial(NamedTuple):
    factor: float
    record: Record | None
    """None where the load takes a member beyond its method."""
    outcomes: Mapping[Key, Outcome]

    @property
    def unchecked(self) -> tuple[Unchecked, ...]:
        return tuple(dict.fromkeys(_unchecked(self.record))) if self.record else ()


class Trials:
    """For a project that runs without refusal."""

    def __init__(self, project: ProjectFile, code: str | None) -> None:
        self._project, self._code = project, code
        self.members = {entry.member.id: entry.member.without_comparisons() for entry in project.entries}
        self.above, _ = dependencies(self.members, project.ids, [])
        self._rank = {name: rank for rank, name in enumerate(in_load_order(self.above, []))}
        self._structure = Structure(self.members)
        self.below: dict[str, list[str]] = {name: [] for name in self.members}
        for name, sources in self.above.items():
            for source in sources:
                self.below[source].append(name)
        self._runs: dict[tuple[Scope, float, str], Run | None] = {}
        self._affected: dict[Scope, set[str]] = {}

    def affected_by(self, scope: Scope) -> set[str]:
        if scope not in self._affected:
            loaded = (name for name, member in self.members.items() if scope.touches(member))
            self._affected[scope] = reached(loaded, self.below)
        return self._affected[scope]

    def in_load_order(self, names: Iterable[str]) -> list[str]:
        return sorted(names, key=self._rank.__getitem__)

    def of(self, name: str, scope: Scope, factor: float) -> Trial:
        missing, pending = {name}, [name]
        while pending:
            if self._key(member := pending.pop(), scope, factor) in self._runs:
                missing.discard(member)
            else:
                pending += self.above[member].keys() - missing
                missing.update(self.above[member])
        for member in self.in_load_order(missing):
            self._runs[self._key(member, scope, factor)] = self._run(member, scope, factor)
        if (run := self._runs[self._key(name, scope, factor)]) is None:
            return Trial(factor, None, {})
        outcomes = sorted(run.record.outcomes, key=severity)
        return Trial(factor, run.record, {(name, o.check.name, o.place.path): o for o in outcomes})

    def _key(self, name: str, scope: Scope, factor: float) -> tuple[Scope, float, str]:
        return (
            (scope, factor, name) if factor != 1 and name in self.affected_by(scope) else (ALL_LIVE, 1, name)
        )

    def _run(self, name: str, scope: Scope, factor: float) -> Run | None:
        above = {source: self._runs[self._key(source, scope, factor)] for source in self.above[name]}
        if not all(above.values()):
            return None
        member = self.members[name]
        context = Context.below(
            self._structure, {source: run.context for source, run in above.items() if run}
        )
        book = member.rule_book(self._project.editions, self._code)
        try:
            raised = scope.applied(member, factor) if factor != 1 and scope.touches(member) else member
            return Run(run_member(raised, book, context), context)
        except RefusalError:
            return None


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
