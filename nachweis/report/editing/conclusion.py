"""A position's result, which heads its pages, and the failure modes that close them."""

from collections.abc import Iterator

from nachweis.report.document import Cell, Element, Grid, Inline, Link, Paragraph, Row, joined, styled
from nachweis.report.editing.selection import by_kind, leading, utilisation_of
from nachweis.report.editing.wording import Wording
from nachweis.sheet.blocks import Outcome
from nachweis.sheet.modes import ELSEWHERE_KEY, STATE_WORDS, State
from nachweis.sheet.record import Notice, Record
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input
from nachweis.sheet.verdicts import Verdict

RULES_ANCHOR = "rules"
_MOST_NAMED_PLACES = 6


def governing_check(outcome: Outcome, wording: Wording) -> Inline:
    sides = outcome.finding.comparison
    condition = wording.at(None).comparison(sides) if sides else wording.remark(outcome.finding)
    return joined(": ", [(wording.check_title(outcome),), condition])


def unmet_checks(record: Record, verdict: Verdict, wording: Wording, *, with_places: bool = True) -> Inline:
    """Each kind once with its places, and then what would close them."""
    outcomes, entries = [o for o in record.outcomes if o.finding.verdict is verdict], list[Inline]()
    for kind in by_kind(outcomes):
        places = list({outcome.place.path: outcome.place for outcome in kind}.values())
        where = (
            wording.places(places)
            if len(places) <= _MOST_NAMED_PLACES
            else wording.words(f"an {len(places)} Stellen", f"at {len(places)} places")
        )
        entries.append((wording.say(kind[0].check.title) + (f" ({where})" if where and with_places else ""),))
    keys = [key for key in dict.fromkeys(o.finding.missing_key for o in outcomes) if key]
    inputs = joined(", ", (styled("code", key) for key in keys if key != ELSEWHERE_KEY))
    lead = wording.words(
        "Es fehlt die Eingabe " if len(inputs) == 1 else "Es fehlen die Eingaben ", "Missing input: "
    )
    elsewhere = (
        wording.words("Ein anderer Nachweis ist zu nennen unter ", "Name another proof under "),
        *styled("code", ELSEWHERE_KEY),
    )
    return joined(
        ". ",
        [
            joined("; ", entries),
            (lead, *inputs) if inputs else (),
            elsewhere if ELSEWHERE_KEY in keys else (),
        ],
    )


def reservations(record: Record, wording: Wording) -> Iterator[tuple[str, Inline]]:
    """What the author has taken out of the program's hands."""
    listed = {
        Text("Anderweitig nachgewiesen", "Proved elsewhere"): [
            f"{wording.say(o.check.title)} ({o.proof})" for o in record.outcomes if o.proof
        ],
        Text("Mit begründeter Ausnahme", "With a waived rule"): [
            f"{wording.say(o.check.title)} ({o.waiver})" for o in record.outcomes if o.waiver
        ],
        Text("Auf Wunsch des Aufstellers nicht geführt", "Left out at the author's request"): [
            wording.say(check.title) for check in record.left_out.values()
        ],
    }
    for label, entries in listed.items():
        if entries:
            yield wording.say(label), ("; ".join(dict.fromkeys(entries)),)


def conclusion(record: Record, wording: Wording) -> Grid:
    ratio = (
        (wording.words("Ausnutzung ", "utilisation "), *eta)
        if (eta := wording.eta(utilisation_of(record)))
        else ()
    )
    head = joined(", ", [wording.verdict(record.verdict, record.is_provisional), ratio])
    if record.is_provisional:
        words = wording.words("beruht auf nicht bestätigten Regeln", "rests on unconfirmed rules")
        head += ("; ", Link(RULES_ANCHOR, (words,)))
    lines: list[tuple[str, Inline]] = [(wording.words("Ergebnis", "Verdict"), head)]
    if not record.outcomes:
        lines.append(
            (
                wording.words("Offen", "Open"),
                (wording.words("Kein Nachweis wurde geführt.", "No check was made."),),
            )
        )
    if governing := leading(record):
        lines.append((wording.words("Maßgebend", "Governing"), governing_check(governing, wording)))
    for verdict, label in (
        (Verdict.FAIL, Text("Nicht erfüllt", "Fails")),
        (Verdict.OPEN, Text("Offen", "Open")),
    ):
        if entries := unmet_checks(record, verdict, wording):
            lines.append((wording.say(label), entries))
    lines += reservations(record, wording)
    if designed := record.as_designed:
        words = wording.words(
            "Das Ergebnis gilt für den vorgefundenen Zustand. Wie geplant: ",
            "The verdict is that of the member as found. As designed: ",
        )
        measured = (
            v
            for v in record.values.values()
            if isinstance(v.origin, Input) and v.origin.key.startswith("found.")
        )
        found = joined(
            "; ", dict.fromkeys((wording.say(v.symbol.meaning), " ", wording.amount(v)) for v in measured)
        )
        lines.append(
            (
                wording.words("Aufmaß", "Survey"),
                (
                    *joined(". ", [found, (words,)]),
                    *joined(", ", [wording.verdict(designed.verdict), wording.eta(designed.utilisation)]),
                ),
            )
        )

    rows = [
        Row([Cell((label + ": ",), "label"), Cell(content)], verdict=record.verdict)
        for label, content in lines
    ]
    return Grid("conclusion", rows, (27, None))


def _modes_by_state(record: Record) -> dict[tuple[State, Text | None], list[Text]]:
    rows: dict[tuple[State, Text | None], list[Text]] = {}
    for state in sorted(record.states, key=lambda state: list(State).index(state.state)):
        rows.setdefault((state.state, state.reason), []).append(state.mode.title)
    return rows


def all_modes(record: Record, wording: Wording) -> Grid:
    rows = [
        Row(
            [
                Cell(("; ".join(map(wording.say, titles)), *styled("remark", wording.say(reason or "")))),
                Cell((wording.say(STATE_WORDS[state]),)),
            ]
        )
        for (state, reason), titles in _modes_by_state(record).items()
    ]
    return Grid("verdicts", rows, (None, 42))


def excluded_modes(record: Record, wording: Wording) -> list[Element]:
    entries = [
        f"{', '.join(map(wording.say, titles))} ({wording.say(reason or '')})"
        for (state, reason), titles in _modes_by_state(record).items()
        if state is State.EXCLUDED
    ]
    lead = styled("meaning", wording.words("Tritt nicht auf:", "Cannot arise:"))
    return [Paragraph((*lead, " ", *styled("note", "; ".join(entries) + ".")), "aside")] if entries else []


def notice_paragraph(notice: Notice, wording: Wording) -> Paragraph:
    lead = styled("strong", wording.words("Zur Eingabe:", "On the input:"))
    return Paragraph(
        (*lead, " ", *styled("code", notice.key), f". {wording.say(notice.reason)}."), "left-out"
    )
