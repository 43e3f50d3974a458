"""Running a project's members, in the order in which load travels down."""

from collections.abc import Sequence

from nachweis.keys.nodes import did_you_mean, fold, not_one_of, quoted
from nachweis.members.base.context import Context
from nachweis.members.base.member import Member
from nachweis.members.base.stated import list_stated
from nachweis.members.base.survey import compare_with_design
from nachweis.project.balance import load_path
from nachweis.project.locating import problem_of
from nachweis.project.order import dependencies, in_load_order
from nachweis.project.plugins import FinishedMember
from nachweis.project.problems import InputError, refuse
from nachweis.project.reading import ProjectFile
from nachweis.sheet.blocks import Note, Picture
from nachweis.sheet.errors import RefusalError, UndefinedResultError
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.registry import REGISTRY
from nachweis.sheet.rules import RuleBook
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text


def run_project(project: ProjectFile, code: str | None = None) -> Dossier:
    """Members that could be read are run even if others could not, so that all errors are listed at once."""
    entries = {entry.member.id: entry for entry in project.entries}
    members = {name: entry.member for name, entry in entries.items()}
    problems = list(project.problems)
    if code is not None and code not in project.editions.names:
        raise refuse(project.name, 0, not_one_of(code, "edition", project.editions.names), "--code")
    above, broken = dependencies(members, project.ids, problems)
    records: dict[str, Record] = {}
    contexts: dict[str, Context] = {}
    for name in in_load_order(above, problems):
        if name in broken or not above[name].keys() <= records.keys():
            continue  # the cause has been reported where it lies
        context = Context.below(members, {source: contexts[source] for source in above[name]})
        try:
            records[name] = run_member(
                members[name],
                members[name].rule_book(project.editions, code),
                context,
                entries[name].pictures,
            )
            contexts[name] = context
        except RefusalError as refusal:
            problems.append(problem_of(refusal, entries[name].node, project.root, name))
    if problems:
        raise InputError(problems)
    in_file_order = [records[name] for name in entries]
    path = load_path(records, contexts)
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
    )


def run_member(
    member: Member,
    book: RuleBook,
    context: Context,
    pictures: Sequence[Picture] = (),
    *,
    compares_with_design: bool = True,
) -> Record:
    title = Text.verbatim(member.title) if member.title else member.kind
    selection = None if member.checks is None else frozenset(member.checks)
    sheet = Sheet(
        Record(member.id, fold(member.type), title, book, selection, _waivers(member, book), keys=member)
    )
    sheet.record.blocks += [*([Note(member.note)] if member.note else []), *pictures]
    try:
        if member.found:
            member.survey(sheet, member.found)
        member.calculate(sheet, context)
        sheet.heading(Text("Weitere Nachweise", "Further checks"))
        sheet.verify(FinishedMember())
    except UndefinedResultError as error:
        raise RefusalError("", f"the calculation has no result for this input ({error})") from None
    if member.found is None:
        list_stated(sheet, member.stated)
    elif compares_with_design:
        designed = member.model_copy(update={"found": None})
        compare_with_design(
            sheet, run_member(designed, book, Context(context.members, context.above), pictures)
        )
    return sheet.record


def _waivers(member: Member, book: RuleBook) -> dict[str, str]:
    """A waiver for a check that this edition lacks is harmless, since a project may run under several."""
    for name, reason in member.waive.items():
        if fold(name) not in REGISTRY.names() or "." not in name:
            raise RefusalError(
                reason.origin, f"unknown check {quoted(name)}{did_you_mean(name, REGISTRY.names())}"
            )
        clauses = [check.clause for check in REGISTRY if check.name == fold(name)]
        rules = [
            book[key] if isinstance(key, str) else key
            for key in clauses
            if not isinstance(key, str) or key in book
        ]
        if rules and not any(rule.is_waivable for rule in rules):
            raise RefusalError(reason.origin, f"{rules[0].clause.en} allows no exception")
    return {fold(name): str(reason) for name, reason in member.waive.items()}
