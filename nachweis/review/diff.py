"""What changed between two versions of a project, in engineering terms."""

import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any, Literal, NamedTuple

from nachweis.review.edits import Row, excerpt, rows
from nachweis.sheet.blocks import Block, Note, Picture
from nachweis.sheet.content import amount_text, inputs_of, project_data, results_of
from nachweis.sheet.export import JSON_FORMAT
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.rules import Rule
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Verdict, worst

_PREFACE = "project.preface"
_REPLACED = Text("bisheriges Bild", "the earlier picture"), Text("neues Bild", "a new picture")


class Edit(NamedTuple):
    key: str
    before: str | None
    after: str | None


class Change(NamedTuple):
    id: str
    before: Record | None
    after: Record | None
    edits: list[Edit]

    @property
    def kind(self) -> Literal["added", "dropped", "edited", "reached"]:
        """A position is reached if only what it takes from others, or a rule, has changed."""
        if self.before is None or self.after is None:
            return "dropped" if self.before else "added"
        return "edited" if self.edits else "reached"


class Diff(NamedTuple):
    old: Dossier
    new: Dossier
    project: list[Edit]
    changes: list[Change]

    def all_edits(self) -> list[tuple[str, Row]]:
        """For readers. Each has its position's id, which is empty for the project's own data."""
        found = [("", _as_row(edit)) for edit in self.project if not edit.key.startswith(_PREFACE)]
        found += [("", row) for row in _preface_rows(self.old.preface, self.new.preface)]
        for name, before, after, edits in self.changes:
            if before and after and edits:
                pictures = _replaced_pictures(before.blocks, after.blocks, "pictures")
                types = (_as_row(edit) for edit in edits if edit.key == "type")
                found += [(name, row) for row in (*rows(before.keys, after.keys), *pictures, *types)]
        return [(name, excerpt(row)) for name, row in found]

    @property
    def has_new_preface(self) -> bool:
        return any(edit.key.startswith(_PREFACE) for edit in self.project)

    def as_dict(self) -> dict[str, Any]:
        def state(record: Record | None) -> dict[str, Any] | None:
            if record is None:
                return None
            return {
                "verdict": record.verdict.value,
                "utilisation": record.utilisation,
                "provisional": record.is_provisional,
            }

        return {
            "format": JSON_FORMAT,
            "changed": [change.id for change in self.changes],
            "verdict": {"before": self.old.verdict.value, "after": self.new.verdict.value},
            "project": [edit._asdict() for edit in self.project],
            "members": [
                {
                    "id": c.id,
                    "change": c.kind,
                    "inputs": [e._asdict() for e in c.edits],
                    "before": state(c.before),
                    "after": state(c.after),
                }
                for c in self.changes
            ],
        }


def _as_row(edit: Edit) -> Row:
    def words(text: str) -> Text:
        return (
            Text(".".join(reversed(text.split("-"))), text)
            if edit.key == "project.date"
            else Text.verbatim(text)
        )

    return Row(edit.key, *(None if text is None else words(text) for text in edit[1:]))


def _preface_rows(before: Sequence[Block], after: Sequence[Block]) -> Iterator[Row]:
    versions = before, after
    was, now = ("".join(block.text for block in blocks if isinstance(block, Note)) for blocks in versions)
    yield from rows(was, now, "project.remarks")
    captions = ([picture.caption or "…" for picture in _pictures(blocks)] for blocks in versions)
    for number, (was, now) in enumerate(zip_longest(*captions), 1):
        yield from rows(was, now, f"project.pictures[{number}]")
    yield from _replaced_pictures(before, after, "project.pictures")


def _pictures(blocks: Sequence[Block]) -> list[Picture]:
    return [block for block in blocks if isinstance(block, Picture)]


def _replaced_pictures(before: Sequence[Block], after: Sequence[Block], key: str) -> Iterator[Row]:
    """A file may get other content under the same name."""
    for number, (was, now) in enumerate(zip(_pictures(before), _pictures(after), strict=False), 1):
        if was.content != now.content:
            yield Row(f"{key}[{number}]", *_REPLACED)


def _edits(before: dict[str, str], after: dict[str, str]) -> list[Edit]:
    return [
        Edit(key, before.get(key), after.get(key))
        for key in after | before
        if before.get(key) != after.get(key)
    ]


def changed_values(before: Record | None, after: Record) -> frozenset[str]:
    known = before.values if before else {}
    return frozenset(
        name
        for name, value in after.values.items()
        if name not in known or not math.isclose(value.value, known[name].value, abs_tol=1e-9)
    )


def _results_differ(before: Record, after: Record) -> bool:
    """Values are compared by name, unless reordering the loads has renumbered them."""
    is_in_order = inputs_of(before, sorts_loads=False) == inputs_of(after, sorts_loads=False)
    return results_of(before) != results_of(after) or (is_in_order and bool(changed_values(before, after)))


def _own_rules(dossier: Dossier) -> dict[str, str]:
    """Those that the author confirms or replaces, as far as a verdict rests on them."""
    return {
        f"rules.{record.book.name}.{rule.key}": "; ".join(filter(None, (_figure_of(rule), rule.source)))
        for record in dossier.records
        for rule in record.flagged
        if rule.replaces
    }


def _figure_of(rule: Rule) -> str:
    return "" if rule.value is None else amount_text(rule.value, rule.dimension)


def compare(old: Dossier, new: Dossier) -> Diff:
    before, after = ({record.id: record for record in dossier.records} for dossier in (old, new))
    changes = []
    for name in after | before:
        was, now = before.get(name), after.get(name)
        if was is None or now is None:
            changes.append(Change(name, was, now, []))
        elif inputs_of(was) != inputs_of(now):
            changes.append(
                Change(name, was, now, _edits(*(inputs_of(r, sorts_loads=False) for r in (was, now))))
            )
        elif _results_differ(was, now):
            changes.append(Change(name, was, now, []))
    return Diff(old, new, _edits(*(project_data(d) | _own_rules(d) for d in (old, new))), changes)


def _predecessors(old: Dossier, new: Dossier) -> dict[str, Record]:
    """By the new id. Members that were renamed are paired in their order."""
    found, kept = {record.id: record for record in old.records}, {record.id for record in new.records}
    gone = [record for record in old.records if record.id not in kept]
    for record in (record for record in new.records if record.id not in found):
        if earlier := next((each for each in gone if each.type == record.type), None):
            found[record.id] = earlier
            gone = [each for each in gone if each is not earlier]
    return found


def worsened(old: Dossier, new: Dossier) -> Iterator[tuple[str, str, Verdict]]:
    """Member and check. A new member has no earlier verdict, unless it takes the place of one of its type that is gone.
    A check that is new counts as having passed."""

    def by_check(record: Record) -> dict[str, Verdict]:
        return {
            o.check.name: o.finding.verdict
            for o in sorted(record.outcomes, key=lambda o: list(Verdict).index(o.finding.verdict))
        }

    before = _predecessors(old, new)
    for record in (record for record in new.records if record.id in before):
        earlier = by_check(before[record.id])
        is_worse = worst([record.verdict, before[record.id].verdict]) is not before[record.id].verdict
        if is_worse and not record.outcomes:
            yield record.id, "no check", record.verdict
        for name, verdict in by_check(record).items():
            was = earlier.get(name, Verdict.PASS)
            if worst([verdict, was]) is not was and (
                is_worse or (verdict, was) == (Verdict.FAIL, Verdict.PASS)
            ):
                yield record.id, name, verdict
