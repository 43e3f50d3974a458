"""The cover, and the title block that heads every page."""

from collections.abc import Sequence

from nachweis.report.document import (
    Cell,
    CoverTitle,
    Element,
    Grid,
    Inline,
    Link,
    OfficeHtml,
    Paragraph,
    Row,
    Span,
    styled,
)
from nachweis.report.editing.basis import rule_books
from nachweis.report.editing.wording import Wording
from nachweis.sheet.record import Dossier, Record

FINDINGS_ANCHOR = "findings"
_MOST_LISTED = 120


class Stationery:
    def __init__(self, dossier: Dossier, wording: Wording) -> None:
        self._dossier, self._wording = dossier, wording
        data, supplement = dossier.title_data, dossier.supplement
        self._data = data._replace(revision=supplement.revision) if supplement else data
        self._date = data.date.strftime(wording.words("%d.%m.%Y", "%Y-%m-%d")) if data.date else ""

    @property
    def kind(self) -> str:
        words = self._wording.words
        if self._dossier.supplement:
            return words("Nachtrag zur statischen Berechnung", "Supplement to the structural calculation")
        if self._dossier.is_audit:
            return words("Nachrechnung einer alten Statik", "Audit of an old calculation")
        return words("Statische Berechnung", "Structural calculation")

    def title_block(self, label: str, title: str, page_prefix: str) -> Grid | OfficeHtml:
        if template := self._dossier.office.title_block:
            return self._filled(template, title, page_prefix)
        data, words = self._data, self._wording.words
        page = Span(
            "long-entry" if len(page_prefix) > 11 else "entry", (Span("page-number", (page_prefix,)),)
        )
        upper = [
            _field(words("Bauvorhaben", "Project"), data.title, 58),
            _field(words("Auftrag", "Job number"), data.number, 14),
            _field(words("Index", "Revision"), data.revision, 6),
            _field(words("Datum", "Date"), self._date, 14),
        ]
        lower = [
            _field(label, title, 58),
            _field(words("Aufsteller", "Author"), data.author, 23)._replace(columns=2),
            Cell((*styled("field", words("Seite", "Page")), page)),
        ]
        return Grid("title-block", [Row(upper), Row(lower)], (None, 30, 15, 30))

    def cover(self, title: str, page_prefix: str) -> list[Element]:
        """With a page prefix it shares its page with what follows."""
        dossier, words = self._dossier, self._wording.words
        caveats = " ".join(self._wording.say(book.caveat) for book in rule_books(dossier.records))
        signatures = [
            Cell(
                styled(
                    "field",
                    words(
                        "Aufsteller: Ort, Datum, Unterschrift, Stempel",
                        "Author: place, date, signature, stamp",
                    ),
                )
            ),
            Cell(
                styled("field", words("Raum für den Prüfvermerk", "Room for the checking engineer's stamp"))
            ),
        ]
        facts = [
            Row([Cell((label,), "label"), Cell(entry)])
            for label, entry in self._facts(counts_pages=not page_prefix)
            if any(entry)
        ]
        return [
            CoverTitle(dossier.office.logo, self.kind, self._data.title, has_own_page=not page_prefix),
            Grid("facts" if page_prefix else "cover-facts", facts, (38, None)),
            *([] if page_prefix else [Paragraph((caveats,), "caveat")]),
            self._filled(dossier.office.cover, title, page_prefix)
            if dossier.office.cover
            else Grid("signatures", [Row(signatures)], (None, None)),
        ]

    def _facts(self, *, counts_pages: bool) -> list[tuple[str, Inline]]:
        dossier, data, wording, words = self._dossier, self._data, self._wording, self._wording.words
        count = len(dossier.supplement.changed if dossier.supplement else dossier.records)
        extent: Inline = (
            f"{count} " + (words("Position", "position") if count == 1 else words("Positionen", "positions")),
        )
        if counts_pages:
            extent += styled("on-paper", ", ", Span("page-count"), words(" Seiten", " pages"))
        if all((record.detail or dossier.detail) == "brief" for record in dossier.records):
            extent += (words("; Kurzfassung ohne Herleitungen", "; short version without derivations"),)
        result = (
            Link(
                FINDINGS_ANCHOR,
                wording.verdict(
                    dossier.verdict,
                    any(r.is_provisional for r in dossier.records if r.verdict is dossier.verdict),
                ),
            ),
            *_listed(
                words("Teils anderweitig nachgewiesen", "Partly proved elsewhere"),
                dossier.with_proofs_elsewhere,
            ),
            *_listed(
                words("Nur ausgewählte Nachweise geführt", "Only selected checks were made"),
                dossier.with_checks_left_out,
            ),
        )
        return [
            (words("Bauort", "Site"), (data.site,)),
            (words("Bauherr", "Client"), (data.client,)),
            (words("Aufsteller", "Author"), (data.author,)),
            (words("Auftrag", "Job number"), (data.number,)),
            (words("Datum", "Date"), (self._date,)),
            (words("Index", "Revision"), (data.revision,)),
            (words("Umfang", "Extent"), extent),
            (words("Ergebnis", "Result"), result),
        ]

    def _filled(self, template: str, title: str, page_prefix: str) -> OfficeHtml:
        fields = self._data._asdict() | {"date": self._date, "position": title, "page": page_prefix}
        return OfficeHtml(template, fields, self._dossier.office.logo)


def _cut(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def _field(label: str, text: str, room: int) -> Cell:
    """An entry that is too long for its field is set smaller, and then cut; the cover has it whole."""
    entry = Span("long-entry" if len(text) > room else "entry", (_cut(text, room * 5 // 2),))
    return Cell((*styled("field", label), entry))


def _listed(label: str, records: Sequence[Record]) -> Inline:
    names = _cut(", ".join(record.id for record in records), _MOST_LISTED)
    return styled("remark", f"{label}: {names}") if records else ()
