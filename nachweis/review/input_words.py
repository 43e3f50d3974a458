"""A key of the project file in the words of the report."""

import re
from collections.abc import Iterator, Sequence

from nachweis.sheet.blocks import Statement
from nachweis.sheet.record import Record
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Place

_LOAD = re.compile(r"loads\[(\d+)\]")
_ENTRY = Text(", Eintrag {}", ", entry {}")
_WITHOUT_A_VALUE = {
    "title": Text("Bezeichnung", "Title"),
    "note": Text("Anmerkung", "Note"),
    "type": Text("Art des Bauteils", "Type of member"),
    "detail": Text("Ausführlichkeit", "Level of detail"),
    "profile": Text("Profil", "Profile"),
    "engine": Text("Satzprogramm", "Typesetting engine"),
    "confirmed": Text("Bestätigte Eingabe", "Confirmed input"),
    "code": Text("Bestimmungen", "Edition"),
    "checks": Text("Auswahl der Nachweise", "Selection of checks"),
    "waive": Text("Ausnahme", "Waiver"),
    "proved_elsewhere": Text("Anderweitig nachgewiesen", "Proved elsewhere"),
    "stated": Text("Angabe der alten Berechnung", "Figure of the old calculation"),
    "found": Text("Vorgefundener Zustand", "Condition as found"),
    "pictures": Text("Bild", "Picture"),
    "rules": Text("Bestätigte Regel", "Confirmed rule"),
    "concrete": Text("Beton", "Concrete"),
    "concrete.cement": Text("Zement", "Cement"),
    "steel": Text("Eisen", "Steel"),
    "service": Text("Nutzung", "Use"),
    "exposure": Text("Lage zur Witterung", "Exposure"),
    "top": Text("Bewehrung oben", "Top steel"),
    "bottom": Text("Bewehrung unten", "Bottom steel"),
    "stirrups": Text("Bügel", "Stirrups"),
    "bent_up": Text("Aufgebogene Eisen", "Bent-up bars"),
    "haunch": Text("Voute", "Haunch"),
    "section": Text("Querschnitt", "Section"),
    "bend_radius": Text("Biegeradius", "Radius of the bends"),
    "hooks": Text("Haken", "Hooks"),
    "monolithic": Text("Fest mit den Auflagern verbunden", "Monolithic with its supports"),
    "coefficients": Text("Momente nach Beiwerten", "Moments by coefficients"),
    "self_weight": Text("Eigengewicht", "Self weight"),
    "project.title": Text("Bauvorhaben", "Project"),
    "project.number": Text("Auftrag", "Job number"),
    "project.site": Text("Bauort", "Site"),
    "project.client": Text("Bauherr", "Client"),
    "project.author": Text("Aufsteller", "Author"),
    "project.revision": Text("Index", "Revision"),
    "project.date": Text("Datum", "Date"),
    "project.remarks": Text("Vorbemerkungen", "Preliminary remarks"),
    "project.pictures": Text("Bild der Vorbemerkungen", "Picture of the preliminary remarks"),
}


def input_in_words(key: str, versions: Sequence[Record]) -> Text:
    """The key itself, where the report has no word for it."""
    if match := _LOAD.match(key):
        return _load_in_words(int(match[1]), key[match.end() :], versions)
    for record in versions:
        uses = [(label, place) for origin, label, place in _inputs(record) if _is_at(origin, key)]
        if uses and key not in _WITHOUT_A_VALUE:
            label, place = uses[0]
            label = _WITHOUT_A_VALUE.get(re.sub(r"\[\d+\]$", "", key), label)
            if place.title and all(place == other for _, other in uses):
                return label + ", " + place.title
            entry = re.search(r"\[(\d+)\]", key)
            return label + _ENTRY.format(entry[1]) if entry else label
    if words := _WITHOUT_A_VALUE.get(key):
        return words
    parent = re.sub(r"(\.[^.\[]+|\[\d+\])$", "", key)
    if parent == key:
        return Text.verbatim(key)
    rest = key[len(parent) :]
    own = _ENTRY.format(rest[1:-1]) if rest.startswith("[") else f" ({rest[1:]})"
    return input_in_words(parent, versions) + own


def _load_in_words(number: int, rest: str, versions: Sequence[Record]) -> Text:
    """An entry that has come or gone is spelt out beside it, with its name."""
    loads = getattr(versions[0].keys, "loads", ()) if versions and rest else ()
    name = loads[number - 1].name if number <= len(loads) else ""
    return Text("Last {}", "Load {}").format(number) + (f" ({name})" if name else "")


def _is_at(origin: Input, key: str) -> bool:
    """A named section has its own path in the file."""
    own = re.sub(r"^sections\.[^.]+", "section", origin.key)
    return re.match(rf"{re.escape(key)}($|[.\[])", own) is not None


def _inputs(record: Record) -> Iterator[tuple[Input, Text, Place]]:
    statements = [block for block in record.blocks if isinstance(block, Statement)]
    spelt = {value.origin for statement in statements for value in statement.values}
    for statement in statements:
        if isinstance(statement.source, Input):
            yield statement.source, statement.label, statement.place
    for value in record.values.values():
        if isinstance(value.origin, Input) and value.origin not in spelt:
            yield value.origin, value.symbol.meaning, value.place
