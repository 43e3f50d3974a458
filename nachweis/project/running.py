"""Running a project's members."""

from nachweis.members.member import Member
from nachweis.members.schema.nodes import fold
from nachweis.members.stated import list_stated
from nachweis.project.locating import problem_of
from nachweis.project.plugins import FinishedMember
from nachweis.project.problems import InputError
from nachweis.project.reading import ProjectFile
from nachweis.sheet.errors import RefusalError, UndefinedResultError
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text


def run_project(project: ProjectFile) -> Dossier:
    """Members that could be read are run even if others could not, so that all errors are listed at once."""
    records, problems = [], list(project.problems)
    for entry in project.entries:
        try:
            records.append(run_member(entry.member))
        except RefusalError as refusal:
            problems.append(problem_of(refusal, entry.node, project.root, entry.member.id))
    if problems:
        raise InputError(problems)
    return Dossier(project.title_data, records, project.name, project.text, project.fingerprint)


def run_member(member: Member) -> Record:
    title = Text.verbatim(member.title) if member.title else member.kind
    selection = None if member.checks is None else frozenset(member.checks)
    sheet = Sheet(Record(member.id, fold(member.type), title, member.rule_book(), selection))
    try:
        member.calculate(sheet)
        sheet.heading(Text("Weitere Nachweise", "Further checks"))
        sheet.verify(FinishedMember())
    except UndefinedResultError as error:
        raise RefusalError("", f"the calculation has no result for this input ({error})") from None
    list_stated(sheet, member.stated)
    return sheet.record
