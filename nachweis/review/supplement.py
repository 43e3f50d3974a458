"""The Nachtrag: the list of changes, and replacement pages for the positions that changed."""

import re
from typing import get_args

from nachweis.review.chapters import chapter
from nachweis.review.diff import Change, Diff, changed_values
from nachweis.review.input_words import input_in_words
from nachweis.sheet.blocks import Cell, PositionLink
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier, Record, Supplement
from nachweis.sheet.text import Language, Text
from nachweis.sheet.verdicts import VERDICT_WORDS

_KINDS = {
    "added": Text("neu", "added"),
    "dropped": Text("entfällt", "dropped"),
    "edited": Text("geändert", "edited"),
    "reached": Text("mittelbar betroffen", "reached"),
}
_POSITION, _BEFORE, _AFTER = Text("Pos.", "Position"), Text("Bisher", "Before"), Text("Jetzt", "Now")


def _state(record: Record | None) -> Cell:
    if record is None:
        return "–"
    ratio = record.utilisation
    return (
        VERDICT_WORDS[record.verdict],
        Text(", vorläufig", ", provisional") if record.is_provisional else "",
        *(Text(", ", ", ") + words for words in record.reservations),
        ""
        if ratio is None
        else Text(*(f", η = {Notation(language).utilisation(ratio)}" for language in get_args(Language))),
    )


def _next_index(old: str, new: str) -> str:
    """The file's own index if it was raised."""
    if new and new != old:
        return new
    if numbered := re.fullmatch(r"(.*?)([0-9]+)", old):
        return f"{numbered[1]}{int(numbered[2]) + 1:0{len(numbered[2])}}"
    if len(old) == 1 and "A" <= old.upper() < "Z":
        return chr(ord(old) + 1)
    return f"{old} 1" if old else "A"


def _with_new_receivers(diff: Diff) -> Diff:
    """A position's pages say who takes its loads, so they change with that too."""

    def receivers(record: Record) -> dict[str, list[str]]:
        return {value.name: names for value, names in record.taken_by.items() if value.dimension.force}

    before, known = {record.id: record for record in diff.old.records}, {change.id for change in diff.changes}
    more = [
        Change(record.id, before[record.id], record, [])
        for record in diff.new.records
        if record.id not in known and receivers(record) != receivers(before[record.id])
    ]
    return diff._replace(changes=[*diff.changes, *more])


def supplement(diff: Diff) -> Dossier:
    diff, new = _with_new_receivers(diff), diff.new
    sheet = chapter(new, "changes", Text("Liste der Änderungen", "List of changes"))
    sheet.state(
        Text("Bisherige Eingabe", "Earlier input"),
        f"{diff.old.file_name}, SHA-256 {diff.old.fingerprint[:16]}",
    )
    sheet.state(Text("Jetzige Eingabe", "Present input"), f"{new.file_name}, SHA-256 {new.fingerprint[:16]}")
    words = Text(
        "Ergebnis, Grundlagen, Übersicht und Lastabtrag dieses Nachtrags ersetzen die bisherigen. Die Seiten "
        "aller hier nicht genannten Positionen gelten weiter. Ein Randstrich zeigt in den Positionen "
        "geänderte Rechenwerte.",
        "The findings, basis, summary and load path of this supplement replace the earlier ones. The "
        "pages of all positions not named here remain valid. Within the positions, a bar marks changed values.",
    )
    sheet.state(Text("Austauschseiten", "Replacement pages"), words)
    if diff.changes:
        sheet.state(
            Text("Zulässige Lasten", "Allowable loads"),
            Text(
                "Was bisher als zulässige Verkehrslast ermittelt war, gilt nicht weiter.",
                "Any allowable live load that was found earlier no longer holds.",
            ),
        )
    if diff.has_new_preface:
        sheet.state(
            Text("Vorbemerkungen", "Preliminary remarks"),
            Text("Die bisherigen sind ersetzt.", "The earlier ones are replaced.")
            if new.preface
            else Text("Die bisherigen entfallen.", "The earlier ones are void."),
        )
    rows: list[list[Cell]] = [
        [PositionLink(c.id), _KINDS[c.kind], _state(c.before), _state(c.after)] for c in diff.changes
    ]
    if rows:
        sheet.table([_POSITION, Text("Änderung", "Change"), _BEFORE, _AFTER], rows)
    else:
        sheet.state(Text("Positionen", "Positions"), Text("Keine ist geändert.", "None has changed."))
    versions = {change.id: list(filter(None, (change.after, change.before))) for change in diff.changes}
    if edits := diff.all_edits():
        sheet.heading(Text("Geänderte Eingaben", "Changed inputs"))
        sheet.table(
            [_POSITION, Text("Eingabe", "Input"), _BEFORE, _AFTER],
            [
                [name, input_in_words(key, versions.get(name, ())), was or "–", now or "–"]
                for name, (key, was, now) in edits
            ],
        )
    dropped = []
    for record in (change.before for change in diff.changes if change.before and not change.after):
        note = chapter(new, record.id, record.title)
        note.state(
            _KINDS["dropped"].capitalised(),
            Text(
                "Die bisherigen Seiten dieser Position sind ungültig.",
                "The earlier pages of this position are void.",
            ),
        )
        dropped.append(note.record)
    index = _next_index(diff.old.title_data.revision, new.title_data.revision)
    changed = {
        change.id: changed_values(change.before, change.after) for change in diff.changes if change.after
    }
    return new._replace(
        chapters=[sheet.record], supplement=Supplement(index, changed, dropped, diff.has_new_preface)
    )
