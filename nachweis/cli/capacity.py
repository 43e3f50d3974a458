"""The command capacity."""

from argparse import Namespace
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from nachweis.cli.support import STATUS, UsageError, print_json, print_lines, progress_bar, warn_of
from nachweis.cli.terminal import aligned
from nachweis.keys.nodes import fold, not_one_of, quoted
from nachweis.project.reading import ProjectFile, read_project
from nachweis.project.running import Run, dossier_of, run_members
from nachweis.review.capacity.capacities import Capacities
from nachweis.review.capacity.limits import Allowance, Capacity, Limit
from nachweis.review.capacity.sentences import cause_of, load_at, rounded_down, sentence_on
from nachweis.sheet.export import JSON_FORMAT
from nachweis.sheet.verdicts import worst


class Found(NamedTuple):
    capacities: Capacities
    allowances: Sequence[Allowance]
    members: Sequence[Capacity]


def find_capacities(
    project: ProjectFile, runs: Mapping[str, Run], options: Namespace, member: str | None = None
) -> Found:
    capacities = Capacities(project, options.code, options.load, runs)
    if options.load is not None and fold(options.load) not in map(fold, names := capacities.load_names()):
        raise UsageError(
            "--load: " + (not_one_of(options.load, "load", names[:100]) if names else "no load has a name")
        )
    if options.load is not None and not capacities.can_raise(options.load):
        raise UsageError(
            f"--load: {quoted(options.load)} is earth, water, a strain or nothing, which no factor raises; "
            "change it in the file, and run check"
        )
    chosen, members = [member] if member else [entry.member.id for entry in project.entries], []
    with progress_bar("Raising the loads") as progress:
        for name in chosen:
            members.append(capacities.of(name))
            progress(len(members), len(chosen) + 1)
        return Found(capacities, capacities.allowances(member), members)


def capacity(options: Namespace) -> int:
    project = read_project(options.file)
    runs = run_members(project, options.code)
    names = [record.id for record in warn_of(dossier_of(project, options.code, runs)).records]
    if options.member is not None and options.member not in names:
        raise UsageError("--member: " + not_one_of(options.member, "member", names[:100]))
    _, allowances, members = find_capacities(project, runs, options, options.member)
    limits = [
        (c.member, scope, limit)
        for c in members
        for scope, limit in (("alone", c.own), ("with supports", c.with_supports))
        if limit
    ]
    if options.json:
        heads = {"loads" if options.load else "floors": [allowance.as_dict() for allowance in allowances]}
        print_json({"format": JSON_FORMAT, **heads, "members": [one.as_dict() for one in members]})
    else:
        rows = [[name, scope, *_capacity_cells(limit)] for name, scope, limit in limits]
        table = aligned([["Member", "", "Factor", "kg/m²", "kN/m²", "Governing", ""], *rows])
        print_lines([*(line for allowance in allowances for line in _head(allowance)), *table])
    return STATUS[worst(limit.verdict for *_, limit in limits)]


def _head(allowance: Allowance) -> Iterator[str]:
    yield sentence_on(allowance).en
    rows = [
        ["  next:", load_at(allowance.given, limit).en, limit.member or "-", cause_of(limit).en]
        for limit in allowance.following
    ]
    yield from aligned(rows) if rows else ()
    yield ""


def _capacity_cells(limit: Limit) -> list[str]:
    data = limit.as_dict()
    figures = [
        "-" if data[key] is None else rounded_down(data[key], places).en
        for key, places in (("factor", 3), ("kg_per_m2", 0), ("kN_per_m2", 2))
    ]
    if limit.is_upper_bound:
        figures = [figure if figure == "-" else f"at most {figure}" for figure in figures]
    remarks = ["" if limit.outcome else cause_of(limit).en]
    if limit.status == "dead_load_fails":
        remarks = ["fails under dead load alone"]
    if limit.outcome and limit.outcome.finding.missing_key:
        remarks.append(f"beyond it '{limit.outcome.finding.missing_key}' is needed")
    listed = {
        "open": [check for _, check, _ in limit.open],
        "broken under any load": [check for _, check, _ in limit.broken],
    }
    for entry in limit.unchecked:
        listed.setdefault(entry.state.replace("_", " "), []).append(entry.check)
    remarks += [f"{label}: {', '.join(dict.fromkeys(checks))}" for label, checks in listed.items() if checks]
    governing = " ".join(filter(None, (data["member"], data["check"], data["at"])))
    return [*figures, governing or "-", "; ".join(filter(None, remarks))]
