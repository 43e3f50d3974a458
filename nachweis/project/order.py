"""The order in which load travels down: every member after those that it depends on."""

from collections.abc import Collection, Mapping
from graphlib import CycleError, TopologicalSorter

from nachweis.keys.nodes import Scalar
from nachweis.members.base.context import member_of
from nachweis.members.base.member import Member
from nachweis.project.problems import Problem
from nachweis.sheet.errors import RefusalError

_LONGEST_NAMED_CYCLE = 12
Dependencies = dict[str, dict[str, Scalar]]
"""For each member, those above it, each with the reference that says so."""


def dependencies(
    members: Mapping[str, Member], ids: Collection[str], problems: list[Problem]
) -> tuple[Dependencies, set[str]]:
    """Also returns the members with a reference that leads nowhere. `ids` includes unreadable members."""
    above: Dependencies = {name: {} for name in members}
    broken = set()
    for name, member in members.items():
        for references, is_source in ((member.sources(), True), (member.targets(), False)):
            for reference in references:
                try:
                    other = member_of(reference, ids)
                except RefusalError as refusal:
                    problems.append(Problem.of(refusal, reference.origin, name))
                    other = ""
                if other not in members:
                    broken.add(name)
                elif is_source:
                    above[name][other] = reference
                else:
                    above[other][name] = reference
    return above, broken


def in_load_order(above: Dependencies, problems: list[Problem]) -> list[str]:
    """Members on a cycle are left out, and each cycle is reported."""
    graph = {name: set(sources) for name, sources in above.items()}
    while True:
        try:
            return [
                name
                for name in TopologicalSorter({name: sorted(s) for name, s in graph.items()}).static_order()
                if name in graph
            ]
        except CycleError as error:
            cycle: list[str] = error.args[1]
            named = cycle if len(cycle) <= _LONGEST_NAMED_CYCLE else [*cycle[:6], "...", *cycle[-3:]]
            cause = "the load would travel in a cycle: " + " → ".join(named)
            problems.append(Problem.at(above[cycle[1]][cycle[0]].origin, cause, cycle[1]))
            for name in cycle:
                graph.pop(name, None)
