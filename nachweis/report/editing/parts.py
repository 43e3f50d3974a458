"""The order of a report: cover, general part, positions and appendix."""

from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest

from nachweis.report.anchors import position_anchor
from nachweis.report.document import (
    Cell,
    Document,
    Element,
    Grid,
    Link,
    PageOf,
    Paragraph,
    Part,
    Row,
    Standing,
    styled,
)
from nachweis.report.editing import appendix
from nachweis.report.editing.basis import write_basis, write_rules
from nachweis.report.editing.conclusion import RULES_ANCHOR
from nachweis.report.editing.cover import FINDINGS_ANCHOR, Stationery
from nachweis.report.editing.findings import findings
from nachweis.report.editing.flow import Flow
from nachweis.report.editing.full import write_blocks
from nachweis.report.editing.position import position_elements, with_change_bars
from nachweis.report.editing.selection import utilisation_of
from nachweis.report.editing.summary import summary
from nachweis.report.editing.wording import Wording
from nachweis.report.metrics import id_column
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.text import Text

_Chapter = tuple[str, Text, Callable[[Flow], None]]
"""Its anchor, its title, and what writes it."""

_GENERAL, _APPENDIX = Text("Allgemeiner Teil", "General part"), Text("Anlagen", "Appendix")
_WIDEST_NUMBER = 24.0
_FEW_POSITIONS = 3
"""They need no table of contents."""


def edit(dossier: Dossier, notation: Notation) -> Document:
    editor = _Editor(dossier, notation)
    data = dossier.title_data
    title = editor.stationery.kind + (f": {data.title}" if data.title else "")
    return Document(
        title, data.author, data.date, notation.language, dossier.office.stylesheet, editor.parts()
    )


class _Editor:
    def __init__(self, dossier: Dossier, notation: Notation) -> None:
        self._dossier = dossier
        self._wording = Wording(notation, is_full=dossier.detail == "full")
        self.stationery = Stationery(dossier, self._wording)

    def parts(self) -> list[Part]:
        dossier, supplement = self._dossier, self._dossier.supplement
        positions = [
            self._position(r) for r in dossier.records if not supplement or r.id in supplement.changed
        ]
        positions += map(self._void, supplement.dropped if supplement else ())
        closing = [] if supplement or dossier.detail == "brief" else [self._appendix(positions)]
        if dossier.is_audit and len(positions) == 1 and closing:
            positions, closing = (
                [positions[0]._replace(elements=[*positions[0].elements, *closing[0].elements])],
                [],
            )
        general = self._general([*positions, *closing])
        return [*([] if dossier.is_audit else [self._cover()]), general, *positions, *closing]

    def _part(self, anchor: str, number: str, title: Text, prefix: str, elements: Sequence[Element]) -> Part:
        wording = self._wording
        label = "Position" if anchor == position_anchor(number) else wording.words("Abschnitt", "Chapter")
        title_block = self.stationery.title_block(label, f"{number} {wording.say(title)}".strip(), prefix)
        return Part(anchor, number, wording.say(title), prefix, title_block, elements)

    def _cover(self) -> Part:
        title = Text("Deckblatt", "Cover")
        return self._part("cover", "", title, "", self.stationery.cover(self._wording.say(title), ""))

    def _position(self, record: Record) -> Part:
        wording, supplement = self._wording, self._dossier.supplement
        elements = position_elements(record, wording.notation, record.detail or self._dossier.detail)
        if supplement:
            elements = [with_change_bars(element, supplement.changed[record.id]) for element in elements]
        part = self._part(position_anchor(record.id), record.id, record.title, f"{record.id}-", elements)
        words = wording.verdict(record.verdict, record.is_provisional)
        return part._replace(
            standing=Standing(record.verdict, words, wording.utilisation(utilisation_of(record)))
        )

    def _void(self, note: Record) -> Part:
        flow = Flow(self._wording)
        flow.chapter(self._wording.say(note.title), number=note.id)
        write_blocks(flow, note.blocks)
        return self._part(position_anchor(note.id), note.id, note.title, f"{note.id}-", flow.finished())

    def _general(self, following: Sequence[Part]) -> Part:
        dossier, wording = self._dossier, self._wording
        flow, chapters, prefix = Flow(wording), list(self._chapters()), "N I." if dossier.supplement else "I."
        if dossier.is_audit:
            flow.add(*self.stationery.cover(f"I {wording.say(_GENERAL)}", prefix))
        if len(dossier.records) > _FEW_POSITIONS and not dossier.supplement:
            flow.chapter(wording.words("Inhalt", "Contents"), "contents")
            flow.add(*self._contents(chapters, prefix, following))
        for anchor, title, write in chapters:
            flow.chapter(wording.say(title), anchor)
            write(flow)
        return self._part("general", "I", _GENERAL, prefix, flow.finished())

    def _chapters(self) -> Iterator[_Chapter]:
        dossier, wording, records = self._dossier, self._wording, self._dossier.records

        def of(record: Record, anchor: str) -> _Chapter:
            return anchor, record.title, lambda flow: write_blocks(flow, record.blocks)

        if dossier.preface and (not dossier.supplement or dossier.supplement.has_new_preface):
            yield (
                "preface",
                Text("Vorbemerkungen", "Preliminary remarks"),
                lambda flow: write_blocks(flow, dossier.preface),
            )
        yield (
            FINDINGS_ANCHOR,
            Text("Ergebnis", "Findings"),
            lambda flow: flow.add(*findings(dossier, wording)),
        )
        yield from (of(record, record.id) for record in dossier.chapters)
        yield "basis", Text("Grundlagen", "Basis"), lambda flow: write_basis(flow, dossier)
        if any(record.flagged for record in records):
            yield (
                RULES_ANCHOR,
                Text("Stand der Regeln", "Status of the rules"),
                lambda flow: write_rules(flow, records),
            )
        if len(records) > 1 or dossier.supplement:
            yield (
                "summary",
                Text("Übersicht der Nachweise", "Summary of the checks"),
                lambda flow: flow.add(*summary(records, wording)),
            )
        if dossier.load_path:
            yield of(dossier.load_path, "load-path")

    def _contents(
        self, chapters: Sequence[_Chapter], prefix: str, following: Sequence[Part]
    ) -> list[Element]:
        def entry(anchor: str, number: str, title: str, *page: str | PageOf) -> list[Cell]:
            return [
                Cell(styled("strong", number)),
                Cell((Link(anchor, (title,)),)),
                Cell(styled("on-paper", Link(anchor, page)), "figure"),
            ]

        wording = self._wording
        entries = [
            entry(anchor, "", wording.say(title), prefix, PageOf(anchor)) for anchor, title, _ in chapters
        ]
        entries += [entry(part.anchor, part.number, part.title, f"{part.page_prefix}1") for part in following]
        width = min(id_column(part.number for part in following), _WIDEST_NUMBER)
        half = (len(entries) + 1) // 2
        rows = [
            Row([*left, Cell(), *right])
            for left, right in zip_longest(entries[:half], entries[half:], fillvalue=[Cell()] * 3)
        ]
        words = wording.words(
            "Jede Position zählt ihre Seiten selbst, damit eine Änderung keine andere Seitenzahl verschiebt.",
            "Each position numbers its own pages, so that one change never renumbers the rest.",
        )
        return [
            Grid("contents", rows, (width, None, width + 3, 6, width, None, width + 3)),
            Paragraph((words,), "aside"),
        ]

    def _appendix(self, positions: Sequence[Part]) -> Part:
        flow = Flow(wording := self._wording)
        flow.chapter(wording.words("Formelzeichen", "Symbols"), "symbols")
        flow.add(*appendix.symbols((element for part in positions for element in part.elements), wording))
        flow.chapter(wording.words("Eingabe", "Input"), "input")
        flow.add(*appendix.listings(self._dossier))
        return self._part("appendix", "II", _APPENDIX, "II.", flow.finished())
