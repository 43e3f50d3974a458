"""The elements of a part as they are added: rows join one grid, and figures share a row where they fit."""

from nachweis.report.document import Element, Grid, Image, Inline, Plates, Row, Title, text_of
from nachweis.report.editing.lines import lines_grid, run_in_row
from nachweis.report.editing.tables import contrast_grid, note_paragraphs, table_grid
from nachweis.report.editing.wording import Wording
from nachweis.report.figures.plates import plate_of
from nachweis.report.metrics import TEXT_WIDTH
from nachweis.report.pictures import printed_width
from nachweis.sheet.blocks import Contrast, Figure, Note, Picture, Table

_SHORT_SOURCE = 21
_GAP, _TALLEST_PICTURE = 3.0, 215.0


class Flow:
    def __init__(self, wording: Wording) -> None:
        self.wording = wording
        self._elements: list[Element] = []
        self._rows: list[Row] = []
        self._entries: list[Inline] = []
        self._pending: Title | None = None
        self._current: Title | None = None
        self._figures, self._source = 0, ""

    def chapter(self, words: str, anchor: str = "", number: str = "") -> None:
        self._pending = self._current = None
        self.add(Title(1, words, number, anchor))

    def heading(self, words: str) -> None:
        """It is printed only if something follows, and not twice in a row."""
        title = Title(2, words)
        self._pending = None if title == self._current else title

    def entries(self, *entries: Inline) -> None:
        if entries:
            self._open()
            self._entries += entries

    def continue_entry(self, content: Inline) -> bool:
        """Returns whether there is one to continue."""
        if is_open := bool(content and self._entries and not self._pending):
            self._entries[-1] += (", ", *content)
        return is_open

    def rows(self, *rows: Row) -> None:
        if rows:
            self._open()
            self._close_entries()
            self._rows += map(self._with_ditto, rows)

    def add(self, *elements: Element) -> None:
        for element in elements:
            if not isinstance(element, Grid) or element.rows:
                self._open()
                self._close_rows()
                self._elements.append(element)

    def block(self, block: Table | Figure | Contrast | Note | Picture, wording: Wording) -> None:
        match block:
            case Table():
                self.add(table_grid(block, wording))
            case Figure():
                self._figure(block, wording)
            case Contrast():
                self.add(contrast_grid(block, wording))
            case Note():
                self.add(*note_paragraphs(block))
            case Picture():
                self.add(
                    Image(
                        block.content,
                        printed_width(block.content, (TEXT_WIDTH, _TALLEST_PICTURE)),
                        self._caption(block.caption),
                    )
                )

    def finished(self) -> list[Element]:
        self._close_rows()
        return self._elements

    def _with_ditto(self, row: Row) -> Row:
        """A source of several lines is not repeated from the row above."""
        *cells, last = row.cells
        before, self._source = self._source, text_of(last.content) if last.style == "source" else ""
        if self.wording.is_full or self._source != before or len(before) <= _SHORT_SOURCE:
            return row
        return row._replace(
            cells=[*cells, last._replace(content=(self.wording.words("ebenso", "likewise"),))]
        )

    def _figure(self, figure: Figure, wording: Wording) -> None:
        plate = plate_of(figure.describe(), wording.at(figure.place).phrase, wording.notation)
        plate = plate._replace(caption=self._caption(wording.say(figure.caption)))
        self._open()
        self._close_rows()
        if isinstance(last := next(reversed(self._elements), None), Plates):
            row = [*last.row, plate]
            if sum(each.size[0] * each.shrink + _GAP for each in row) <= TEXT_WIDTH:
                self._elements[-1] = Plates(row)
                return
        self._elements.append(Plates([plate]))

    def _caption(self, words: str) -> str:
        self._figures += 1
        return f"{self.wording.words('Bild', 'Figure')} {self._figures}" + (f": {words}" if words else "")

    def _open(self) -> None:
        if self._pending:
            self._close_rows()
            self._elements.append(self._pending)
            self._current, self._pending, self._source = self._pending, None, ""

    def _close_entries(self) -> None:
        if self._entries:
            self._rows.append(run_in_row(self._entries))
            self._entries = []

    def _close_rows(self) -> None:
        self._close_entries()
        if self._rows:
            self._elements.append(lines_grid(self._rows, self.wording))
            self._rows = []
