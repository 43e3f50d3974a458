"""The basis of a calculation, gathered from all positions: rules, materials, loads and assumptions."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from nachweis.report.document import Bullets, Cell, Grid, Inline, Row, joined, styled
from nachweis.report.editing.flow import Flow
from nachweis.report.editing.tables import heads
from nachweis.report.editing.wording import NBSP, STATUSES, Wording
from nachweis.sheet.record import AssumedLoad, Dossier, Record
from nachweis.sheet.rules import Rule, RuleBook
from nachweis.sheet.text import Text
from nachweis.version import __version__

Item = TypeVar("Item")

_MOST_NAMED = 24
_CONVENTIONS = (
    Text(
        "Ein positives Biegemoment erzeugt unten Zug; Momente sind auf der Zugseite angetragen. Säulenlasten und "
        "Betonspannungen sind als Druck positiv, Spannungen im Eisen und in Blechen als Zug.",
        "A positive moment stretches the bottom; moments are drawn on the tension side. Column loads and concrete "
        "stresses are positive in compression, stresses in bars and plates in tension.",
    ),
    Text(
        "Es gelten die Formelzeichen der Zeit: Im Eisenbeton ist h die Nutzhöhe und d die Dicke. kg und t sind "
        "Kräfte: 1 kg = 9,80665 N.",
        "The symbols are those of the period: in concrete, h is the effective depth and d the thickness. kg and t "
        "are forces: 1 kg = 9.80665 N.",
    ),
)
_OF_STEPS = (
    Text(
        "Gerechnet und entschieden wird mit ungerundeten Werten. Die eingesetzten Zahlen haben so viele Stellen, "
        "dass sie das gedruckte Ergebnis wiedergeben; Winkel stehen dort im Bogenmaß.",
        "Calculations and verdicts use unrounded values. The substituted numbers carry enough digits to give the "
        "printed result; angles among them are in radians.",
    ),
)
_EDITED = Text(
    "Jede Art von Nachweis ist an ihrer maßgebenden Stelle hergeleitet; die übrigen Stellen stehen in Tabellen. "
    "Jeden weiteren Schritt zeigen die ausführliche und die HTML-Fassung dieser Berechnung.",
    "Each kind of check is derived at its governing place; the other places are in tables. "
    "The full version and the HTML version of this calculation show every further step.",
)


def rule_books(records: Sequence[Record]) -> list[RuleBook]:
    return list(dict.fromkeys(record.book for record in records))


def _used_by(pairs: Iterable[tuple[Item, Record]]) -> dict[Item, list[str]]:
    users: dict[Item, dict[str, None]] = {}
    for item, record in pairs:
        users.setdefault(item, {})[record.id] = None
    return {item: list(names) for item, names in users.items()}


def _positions(names: Sequence[str], wording: Wording) -> Cell:
    more = len(names) - _MOST_NAMED
    return Cell(
        (
            ", ".join(names[:_MOST_NAMED])
            + (wording.words(f" und {more} weitere", f" and {more} more") if more > 0 else ""),
        )
    )


def write_basis(flow: Flow, dossier: Dossier) -> None:
    wording, records = flow.wording, dossier.records
    items: list[Inline] = [
        (wording.say(book.title), ". ", *styled("strong", wording.say(book.caveat)))
        for book in rule_books(records)
    ]
    if dossier.code_override:
        words = wording.words(
            "Abweichend von der Eingabedatei ist mit dieser Fassung gerechnet",
            "Instead of the input file's edition, this one was used",
        )
        items.append((f"{words}: {dossier.code_override}.",))
    items.append(
        (
            wording.words(
                "Geführt sind nur die Nachweise, die jede Position aufzählt. ",
                "Only the checks that each position lists have been made. ",
            ),
            "" if dossier.detail != "standard" else wording.say(_EDITED),
        )
    )
    flow.heading(wording.words("Vorschriften und Verfahren", "Rules and methods"))
    flow.add(Bullets(items))
    _write_loads(flow, records)
    flow.heading(wording.words("Baustoffe", "Materials"))
    materials = _used_by((material, record) for record in records for material in record.materials)
    everywhere = Cell((wording.words("alle Positionen", "all positions"),))
    rows = [
        Row(
            [
                Cell((wording.say(material),)),
                everywhere if len(names) == len(records) else _positions(names, wording),
            ]
        )
        for material, names in materials.items()
    ]
    flow.add(Grid("data", rows, (None, None)))
    flow.heading(wording.words("Annahmen, Vorzeichen und Einheiten", "Assumptions, signs and units"))
    assumptions = dict.fromkeys(text for record in records for text in record.assumptions)
    flow.add(
        Bullets(
            [
                (wording.say(text),)
                for text in (*assumptions, *_CONVENTIONS, *(() if dossier.detail == "brief" else _OF_STEPS))
            ]
        )
    )
    flow.heading(wording.words("Programm und Eingabe", "Program and input"))
    facts = {
        wording.words("Programm", "Program"): (f"nachweis {__version__}",),
        wording.words("Eingabedatei", "Input file"): styled("code", dossier.file_name),
        wording.words("Prüfsumme", "Fingerprint") + " (SHA-256)": styled("code", dossier.fingerprint),
    }
    flow.add(
        Grid(
            "facts",
            [Row([Cell((label,), "label"), Cell(words)]) for label, words in facts.items()],
            (38, None),
        )
    )


def _write_loads(flow: Flow, records: Sequence[Record]) -> None:
    wording = flow.wording

    def words(load: AssumedLoad) -> tuple[str, ...]:
        return (
            load.build_up,
            wording.say(load.name) or "–",
            wording.say(load.kind),
            *map(wording.amount, load.values),
        )

    loads = {words(load): load for record in records for load in record.loads if load.values}
    users = _used_by((words(load), record) for record in records for load in record.loads if load.values)
    rows = []
    for (build_up, name, kind, *_), load in loads.items():
        sizes = joined(
            "; ", ((*wording.amount_of(value), *wording.second_amount(value)) for value in load.values)
        )
        title = f"{build_up}: {name}" if build_up else name
        rows.append(
            Row([Cell((title,)), Cell((kind,)), Cell(sizes), _positions(users[words(load)], wording)])
        )
    titles = heads(
        *map(
            wording.say,
            (
                Text("Last", "Load"),
                Text("Art", "Kind"),
                Text("Größe", "Size"),
                Text("Positionen", "Positions"),
            ),
        )
    )
    caption = wording.words(
        "Vom Aufsteller angesetzt; ohne die berechneten Eigengewichte und die Lasten aus anderen Bauteilen",
        "As the author assumes them; without computed self weights and loads from other members",
    )
    flow.heading(wording.words("Lastannahmen", "Load assumptions"))
    flow.add(Grid("data", rows, (None, 22, 52, 40), titles, (caption,)))


def write_rules(flow: Flow, records: Sequence[Record]) -> None:
    """The unconfirmed rules that verdicts rest on, and those that the author has confirmed."""
    wording = flow.wording
    users = _used_by((rule, record) for record in records for rule in record.flagged)
    rules = sorted(users, key=lambda rule: (rule.clause.en, rule.key))
    entries: dict[tuple[Text, Text, str], list[Rule]] = {}
    for rule in (rule for rule in rules if not rule.is_firm):
        entries.setdefault((rule.clause, rule.title, rule.status), []).append(rule)
    rows = [
        Row(
            [
                Cell((wording.say(clause),)),
                Cell(_named(alike, wording)),
                Cell(
                    joined("; ", (_signed(rule, wording) for rule in alike if rule.value is not None))
                    or ("–",)
                ),
                Cell((wording.say(STATUSES[status]),)),
                _positions(list(dict.fromkeys(name for rule in alike for name in users[rule])), wording),
            ]
        )
        for (clause, _, status), alike in entries.items()
    ]
    caption = wording.words(
        "Erschlossene Regeln sind aus anderen Stellen abgeleitet, solche aus zweiter Hand späteren Quellen "
        "entnommen, unbelegte aus dem Gedächtnis angegeben. "
        "Ein Nachweis, der auf ihnen beruht, ist vorläufig.",
        "Inferred rules are derived from other passages, secondary ones are taken from later sources, "
        "recalled ones are given from memory. "
        "A check that rests on one of them is provisional.",
    )
    clause = Text("Stelle", "Clause")
    titles = (
        clause,
        Text("Regel", "Rule"),
        Text("Wert", "Value"),
        Text("Stand", "Status"),
        Text("Positionen", "Positions"),
    )
    flow.heading(wording.words("Nicht bestätigte Regeln", "Unconfirmed rules"))
    flow.add(Grid("verdicts", rows, (22, None, 34, 19, 22), heads(*map(wording.say, titles)), (caption,)))
    rows = [
        Row(
            [
                Cell((wording.say(rule.clause),)),
                Cell(
                    (
                        *_named([rule], wording),
                        *styled("remark", wording.words("Beleg: ", "Citation: "), rule.source),
                    )
                ),
                Cell(
                    (
                        _figure(rule.replaces, wording),
                        *styled("remark", wording.say(STATUSES[rule.replaces.status])),
                    )
                ),
                Cell(styled("strong", _figure(rule, wording))),
            ]
        )
        for rule in rules
        if rule.is_firm and rule.replaces
    ]
    names = (
        clause,
        Text("Regel und Beleg", "Rule and citation"),
        Text("Im Programm", "In the program"),
        Text("Angesetzt", "Used"),
    )
    flow.heading(
        wording.words(
            "Vom Aufsteller bestätigte oder ersetzte Regeln", "Rules that the author confirms or replaces"
        )
    )
    flow.add(Grid("verdicts", rows, (22, None, 24, 24), heads(*map(wording.say, names))))


def _named(rules: Sequence[Rule], wording: Wording) -> Inline:
    keys = joined("; ", (styled("code", rule.key) for rule in rules)) if wording.is_full else ()
    return *joined(" ", [(wording.say(rules[0].title),), keys]), *styled(
        "remark", wording.say(rules[0].note or "")
    )


def _figure(rule: Rule, wording: Wording) -> str:
    if rule.value is None or rule.unit is None:
        return "–"
    return wording.notation.amount(rule.value, wording.notation.unit(rule.unit))


def _signed(rule: Rule, wording: Wording) -> Inline:
    sign = (*styled("letter", rule.sign), f"{NBSP}= ") if rule.sign else ()
    return *sign, *styled("whole", _figure(rule, wording))
