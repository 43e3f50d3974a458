"""What unfolds under a number on screen: its own step, whose operands unfold in turn."""

from nachweis.report.anchors import line_anchor, value_anchor
from nachweis.report.document import Grid, Inline, Link, joined, styled
from nachweis.report.editing.lines import full_rows, lines_grid, words_row
from nachweis.report.editing.wording import STATUSES, Wording
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier
from nachweis.sheet.rules import Rule
from nachweis.sheet.values import Formula, Input, Solved, Taken, Value


class Unfolding:
    def __init__(self, dossier: Dossier, notation: Notation) -> None:
        self._wording, self._dossier = Wording(notation, is_full=True), dossier
        self._lines = dossier.file_text.split("\n")
        records = [(record.id, record) for record in dossier.records]
        records += [
            (f"{record.id} as designed", record.as_designed)
            for record in dossier.records
            if record.as_designed
        ]
        records += [
            (f"chapter {n}", each) for n, each in enumerate([*dossier.chapters, dossier.load_path]) if each
        ]
        self.anchors = {
            value: value_anchor(owner, name)
            for owner, record in records
            for name, value in record.values.items()
        }

    def of(self, value: Value) -> Grid:
        wording, rows = self._wording, full_rows(value, self._wording)
        match origin := value.origin:
            case Input():
                rows.append(words_row(wording.words("Fundstelle", "Found at"), self._in_file(origin)))
            case Rule():
                rows.append(words_row(wording.words("Regel", "Rule"), self._rule(origin)))
            case Formula(basis=rule) if rule.title != rule.clause:
                rows.append(words_row(wording.words("Regel", "Rule"), self._rule(rule)))
            case Taken(member, source):
                rows.append(words_row(f"Pos. {member}", wording.value(source)))
            case Solved(_, operands) if operands:
                rows.append(
                    words_row(wording.words("Aus", "From"), joined("; ", map(wording.value, operands)))
                )
        return lines_grid(rows, wording)

    def _in_file(self, origin: Input) -> Inline:
        if origin.cell or origin.file != self._dossier.file_name or not 0 < origin.line <= len(self._lines):
            return (f"{origin.file}, {origin.cell or origin.line}",)
        where = Link(line_anchor(origin.line), (f"{origin.file}:{origin.line}",))
        return where, " ", *styled("code", self._lines[origin.line - 1].strip())

    def _rule(self, rule: Rule) -> Inline:
        say = self._wording.say
        return f"{say(rule.clause)}: {say(rule.title)} ({say(STATUSES[rule.status])})", *styled(
            "remark", say(rule.note or "")
        )
