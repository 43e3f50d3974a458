"""What changed between two versions of a project, in engineering terms."""

from typing import Any, Literal, NamedTuple

from nachweis.sheet.content import inputs_of, project_data, results_of
from nachweis.sheet.export import JSON_FORMAT
from nachweis.sheet.record import Dossier, Record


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

    def all_edits(self) -> list[tuple[str, Edit]]:
        """Each with its position's id, which is empty for the project's own data."""
        of_positions = [(change.id, edit) for change in self.changes for edit in change.edits]
        return [*(("", edit) for edit in self.project), *of_positions]

    def as_dict(self) -> dict[str, Any]:
        def state(record: Record | None) -> dict[str, Any] | None:
            return {"verdict": record.verdict.value, "utilisation": record.utilisation} if record else None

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


def _edits(before: dict[str, str], after: dict[str, str]) -> list[Edit]:
    return [
        Edit(key, before.get(key), after.get(key))
        for key in after | before
        if before.get(key) != after.get(key)
    ]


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
        elif results_of(was) != results_of(now):
            changes.append(Change(name, was, now, []))
    return Diff(old, new, _edits(project_data(old), project_data(new)), changes)
