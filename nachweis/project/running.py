"""Running a project's members, in the order in which load travels down."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.keys.nodes import fold, not_one_of
from nachweis.members.base.context import Context, Structure
from nachweis.members.base.idle_keys import notice_idle_keys
from nachweis.members.base.member import Member
from nachweis.members.base.stated import list_stated
from nachweis.members.base.survey import compare_with_design
from nachweis.project.balance import load_path
from nachweis.project.exceptions import notice_idle_exceptions, proofs_of, waivers_of
from nachweis.project.locating import problem_of
from nachweis.project.order import dependencies, in_load_order
from nachweis.project.plugins import FinishedMember
from nachweis.project.problems import InputError, refuse
from nachweis.project.reading import ProjectFile
from nachweis.sheet.blocks import Note, Picture
from nachweis.sheet.errors import RefusalError, UndefinedResultError
from nachweis.sheet.modes import UnaccountedModeError, state_of
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.rules import RuleBook
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Taken


class Run(NamedTuple):
    record: Record
    context: Context


def run_project(project: ProjectFile, code: str | None = None) -> Dossier:
    return dossier_of(project, code, run_members(project, code))


def run_members(project: ProjectFile, code: str | None) -> dict[str, Run]:
    """Members that could be read are run even if others could not, so that all errors are listed at once."""
    entries = {entry.member.id: entry for entry in project.entries}
    members = {name: entry.member for name, entry in entries.items()}
    problems = list(project.problems)
    if code is not None and code not in project.editions.names:
        raise refuse(project.name, 0, not_one_of(code, "edition", project.editions.names), "--code")
    above, broken = dependencies(members, project.ids, problems)
    structure = Structure(members)
    records: dict[str, Record] = {}
    contexts: dict[str, Context] = {}
    for name in in_load_order(above, problems):
        if name in broken or not above[name].keys() <= records.keys():
            continue  # the cause has been reported where it lies
        context = Context.below(structure, {source: contexts[source] for source in above[name]})
        try:
            records[name] = run_member(
                members[name],
                members[name].rule_book(project.editions, code),
                context,
                entries[name].pictures,
            )
            contexts[name] = context
            refusals = (records[name].as_designed or records[name]).refusals
            problems += [problem_of(refusal, entries[name].node, project.root, name) for refusal in refusals]
        except RefusalError as refusal:
            problems.append(problem_of(refusal, entries[name].node, project.root, name))
    if problems:
        raise InputError(problems)
    return {name: Run(record, contexts[name]) for name, record in records.items()}


def dossier_of(project: ProjectFile, code: str | None, runs: Mapping[str, Run]) -> Dossier:
    records = {name: run.record for name, run in runs.items()}
    in_file_order = [records[entry.member.id] for entry in project.entries]
    _note_receivers(records)
    path = load_path(records, {name: run.context for name, run in runs.items()})
    return Dossier(
        project.title_data,
        in_file_order,
        project.name,
        project.text,
        project.fingerprint,
        project.preface,
        path,
        code,
        project.tables,
        office=project.office,
        notices=[*project.notices, *project.editions.notices(in_file_order)],
        sources=project.sources,
        detail=project.detail,
        engine=project.engine,
    )


def _note_receivers(records: Mapping[str, Record]) -> None:
    for record in records.values():
        for origin in (value.origin for value in record.values.values()):
            if isinstance(origin, Taken) and origin.member in records:
                receivers = records[origin.member].taken_by.setdefault(origin.value, [])
                receivers += [] if record.id in receivers else [record.id]


def run_member(member: Member, book: RuleBook, context: Context, pictures: Sequence[Picture] = ()) -> Record:
    title = Text.verbatim(member.title) if member.title else member.kind
    selection = None if member.checks is None else frozenset(member.checks)
    record = Record(member.id, fold(member.type), title, book, selection, modes=member.modes, keys=member)
    record.waivers, record.proofs = waivers_of(member, book), proofs_of(member)
    record.detail = member.detail
    record.blocks += [*([Note(member.note)] if member.note else []), *pictures]
    sheet = Sheet(record)
    try:
        if member.found:
            member.survey(sheet, member.found)
        member.calculate(sheet, context)
        context.control_equilibrium()
        if context.only_delivers:
            return record
        sheet.heading(Text("Weitere Nachweise", "Further checks"))
        for doubt in member.doubts:
            sheet.verify(doubt)
        sheet.verify(FinishedMember())
    except UndefinedResultError as error:
        raise RefusalError("", f"the calculation has no result for this input ({error})") from None
    if member.found is None:
        list_stated(sheet, member.stated)
    else:
        designed = member.model_copy(update={"found": None})
        compare_with_design(
            sheet, run_member(designed, book, Context(context.structure, context.above), pictures)
        )
    _account_for_modes(record)
    notice_idle_keys(sheet, member)
    notice_idle_exceptions(sheet)
    return record


def _account_for_modes(record: Record) -> None:
    """Every declared mode has a state, and every check of the program's own answers or guards a mode."""
    record.states = [
        state_of(mode, record.outcomes, record.left_out.values(), record.exclusions.get(mode.name))
        for mode in record.modes
    ]
    for check in {outcome.check.name: outcome.check for outcome in record.outcomes}.values():
        is_declared = any(mode.is_answered_by(check) for mode in record.modes)
        if not (is_declared or check.guards or check.subject is FinishedMember):
            raise UnaccountedModeError(f"{check.name} answers no mode of a {record.type}")
