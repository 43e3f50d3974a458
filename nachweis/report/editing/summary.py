"""The summary: one line for each position."""

from collections.abc import Sequence

from nachweis.report.document import Cell, Element, Gauge, Grid, Paragraph, Row, joined, styled
from nachweis.report.editing.selection import leading, utilisation_of
from nachweis.report.editing.tables import heads
from nachweis.report.editing.wording import ETA, Wording, position_link
from nachweis.report.metrics import id_column
from nachweis.sheet.record import Record
from nachweis.sheet.verdicts import Verdict

_LONGEST_BAR = 1.25


def summary(records: Sequence[Record], wording: Wording) -> list[Element]:
    titles = [
        *heads(
            "Pos.",
            wording.words("Bauteil", "Member"),
            wording.words("Maßgebend", "Governing"),
            wording.words("Ausnutzung", "Utilisation"),
        ),
        Cell(ETA, "figure"),
        *heads(wording.words("Ergebnis", "Verdict")),
    ]
    explanation = wording.words(
        "Ein ganz gefülltes Kästchen bedeutet η = 1,00. Regeln der baulichen Durchbildung zählen zur Ausnutzung nur, "
        "wenn sie verletzt sind. Ein offener Nachweis ist nicht geführt und gilt nicht als erfüllt.",
        "A box that is full means η = 1.00. Detailing rules count towards the utilisation only when they are "
        "broken. An open check has not been made and does not count as passed.",
    )
    rows = [_row(record, wording) for record in records]
    return [
        Grid("summary", rows, (id_column(record.id for record in records), None, None, 20, 10, 26), titles),
        Paragraph((explanation,), "aside"),
    ]


def _row(record: Record, wording: Wording) -> Row:
    ratio, governing = utilisation_of(record), leading(record)
    share = (
        min(ratio, _LONGEST_BAR)
        if ratio is not None
        else _LONGEST_BAR
        if record.verdict is Verdict.FAIL
        else None
    )
    caveats = joined("; ", ((wording.say(words),) for words in record.reservations))
    cells = [
        Cell(styled("strong", *position_link(record.id))),
        Cell(position_link(record.id, wording.say(record.title))),
        Cell((wording.check_title(governing) if governing else "–", *styled("remark", *caveats))),
        Cell(() if share is None else (Gauge(share, record.verdict),)),
        Cell((wording.utilisation(ratio),), "figure"),
        Cell(wording.verdict(record.verdict, record.is_provisional)),
    ]
    return Row(cells, verdict=record.verdict)
