"""The result of a project in sentences."""

from collections.abc import Iterator, Sequence

from nachweis.report.document import Bullets, Element, Inline, Link, Paragraph, joined, styled, text_of
from nachweis.report.editing.conclusion import (
    RULES_ANCHOR,
    governing_check,
    notice_paragraph,
    reservations,
    unmet_checks,
)
from nachweis.report.editing.selection import leading, utilisation_of
from nachweis.report.editing.wording import Wording, position_link
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Verdict

_COUNTED = {
    Verdict.PASS: (
        Text("{} erfüllt alle Nachweise", "{} passes all checks"),
        Text("{} erfüllen alle Nachweise", "{} pass all checks"),
    ),
    Verdict.OPEN: (Text("{} bleibt offen", "{} is open"), Text("{} bleiben offen", "{} are open")),
    Verdict.FAIL: (
        Text("{} genügt den Regeln nicht", "{} fails"),
        Text("{} genügen den Regeln nicht", "{} fail"),
    ),
}


def findings(dossier: Dossier, wording: Wording) -> list[Element]:
    records = dossier.records
    items = [
        *_failing(records, wording),
        *_open(records, wording),
        *_reserved(records, wording),
        *_surveyed(records, wording),
    ]
    opening = joined(
        " ",
        [
            styled("strong", _tally(records, wording)),
            *_most_utilised(records, wording),
            *_provisional(records, wording),
        ],
    )
    return [
        *(Paragraph(wording.phrase(sentence)) for sentence in dossier.findings),
        Paragraph(opening),
        *([Bullets(items)] if items else []),
        *(notice_paragraph(notice, wording) for notice in dossier.notices),
    ]


def _tally(records: Sequence[Record], wording: Wording) -> str:
    counts = {verdict: count for verdict in Verdict if (count := sum(r.verdict is verdict for r in records))}
    if list(counts) == [Verdict.FAIL] and len(records) > 1:
        sentence = wording.words(
            f"Keine der {len(records)} Positionen genügt den Regeln",
            f"None of the {len(records)} positions passes",
        )
    elif len(counts) == 1:
        everything = (
            Text("Die Position", "The position")
            if len(records) == 1
            else Text("Alle {} Positionen", "All {} positions").format(len(records))
        )
        sentence = wording.say(_COUNTED[records[0].verdict][len(records) > 1].format(everything))
    else:
        parts = [
            _COUNTED[verdict][count > 1].format(count if count > 1 else Text("eine", "one"))
            for verdict, count in counts.items()
        ]
        sentence = wording.words(
            f"Die Berechnung hat {len(records)} Positionen: ", f"Of {len(records)} positions, "
        ) + ", ".join(map(wording.say, parts))
    if any(record.left_out or record.proved_elsewhere for record in records):
        sentence += wording.words(", mit den unten genannten Vorbehalten", ", with the reservations below")
    return sentence + "."


def _named(records: Sequence[Record], wording: Wording) -> Inline:
    title = f" ({wording.say(records[0].title)})" if len(records) == 1 else ""
    return "Pos. ", *joined(", ", (position_link(record.id) for record in records)), title


def _why(record: Record, wording: Wording) -> Inline:
    outcome = leading(record)
    assert outcome
    return joined(", ", [governing_check(outcome, wording), wording.eta(utilisation_of(record))])


def _most_utilised(records: Sequence[Record], wording: Wording) -> Iterator[Inline]:
    rated = [
        record for record in records if record.verdict is Verdict.PASS and utilisation_of(record) is not None
    ]
    if record := max(rated, key=lambda record: utilisation_of(record) or 0.0, default=None):
        if len(records) == 1:
            yield wording.words("Maßgebend ist ", "It is governed by: "), *_why(record, wording), "."
            return
        lead = (
            wording.words("Am höchsten ausgenutzt ist ", "The most utilised is ")
            if all(other.verdict is Verdict.PASS for other in records)
            else wording.words(
                "Von den erfüllten ist am höchsten ausgenutzt ", "The most utilised of those that pass is "
            )
        )
        yield lead, *_named([record], wording), ". ", *_why(record, wording), "."


def _provisional(records: Sequence[Record], wording: Wording) -> Iterator[Inline]:
    if resting := [record for record in records if record.is_provisional]:
        which = (
            ()
            if len(resting) == len(records)
            else (wording.words(" von ", " of "), *_named(resting, wording))
        )
        link = Link(RULES_ANCHOR, (wording.words("nicht bestätigten Regeln", "unconfirmed rules"),))
        yield (
            wording.words("Das Ergebnis", "The verdict"),
            *which,
            wording.words(" ist vorläufig, denn es beruht auf ", " is provisional, since it rests on "),
            link,
            ".",
        )


def _failing(records: Sequence[Record], wording: Wording) -> Iterator[Inline]:
    for record in (record for record in records if record.verdict is Verdict.FAIL):
        is_only = sum(outcome.finding.verdict is Verdict.FAIL for outcome in record.outcomes) == 1
        others = (
            ()
            if is_only
            else (
                wording.words(" Nicht erfüllt sind insgesamt: ", " In all, these fail: "),
                *unmet_checks(record, Verdict.FAIL, wording),
                ".",
            )
        )
        yield (
            *_named([record], wording),
            *styled("strong", wording.words(" genügt nicht. ", " fails. ")),
            *_why(record, wording),
            ".",
            *others,
        )


def _grouped(causes: Sequence[tuple[Record, Inline]]) -> list[tuple[list[Record], Inline]]:
    groups: dict[str, tuple[list[Record], Inline]] = {}
    for record, cause in causes:
        if cause:
            groups.setdefault(text_of(cause), ([], cause))[0].append(record)
    return list(groups.values())


def _open(records: Sequence[Record], wording: Wording) -> Iterator[Inline]:
    causes = [(r, unmet_checks(r, Verdict.OPEN, wording, with_places=False)) for r in records]
    unchecked = (wording.words("kein Nachweis wurde geführt", "no check was made"),)
    for alike, cause in _grouped(
        [*causes, *((record, unchecked) for record in records if not record.outcomes)]
    ):
        yield (
            *styled("strong", wording.words("Offen", "Open")),
            wording.words(" bei ", " in "),
            *_named(alike, wording),
            ": ",
            *cause,
            ".",
        )


def _reserved(records: Sequence[Record], wording: Wording) -> Iterator[Inline]:
    causes = [
        (record, (label, ": ", *words))
        for record in records
        for label, words in reservations(record, wording)
    ]
    for alike, cause in _grouped(causes):
        yield *_named(alike, wording), ". ", *cause, "."


def _surveyed(records: Sequence[Record], wording: Wording) -> Iterator[Inline]:
    if surveyed := [record for record in records if record.as_designed]:
        yield (
            wording.words("Für ", "For "),
            *_named(surveyed, wording),
            wording.words(" gilt der vorgefundene Zustand.", ", the condition as found counts."),
        )
