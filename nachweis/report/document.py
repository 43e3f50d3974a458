"""A report as it will be printed. Writers set it, and decide nothing about its content."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from nachweis.sheet.drawing import Area, Circle, Line, Point
from nachweis.sheet.text import Language
from nachweis.sheet.values import Value

Style = Literal[
    "letter", "index", "power", "high-power", "strong", "code", "unit", "whole", "break",
    "frac", "above", "below", "root", "tall-root", "fence",
    "symbols", "numbers", "outcome", "result", "second", "relation", "judgement",
    "meaning", "source", "note", "remark", "field", "entry", "long-entry",
    "pass", "open", "fail", "provisional", "page-number", "page-count", "on-paper",
]  # fmt: skip


class Span(NamedTuple):
    style: Style
    content: Inline = ()


class Quoted(NamedTuple):
    """Where a value is printed, by its sign, its number or both."""

    value: Value
    content: Inline


class Link(NamedTuple):
    anchor: str
    content: Inline


class PageOf(NamedTuple):
    """The number of the page, within this part, on which an anchor comes to lie."""

    anchor: str


class Gauge(NamedTuple):
    share: float
    verdict: str


Piece = str | Span | Quoted | Link | PageOf | Gauge
Inline = tuple[Piece, ...]
"""A str is text, whoever wrote it."""
_NESTING = (Span, Quoted, Link)


def styled(style: Style, *content: Piece) -> Inline:
    return (Span(style, content),) if any(content) else ()


def joined(separator: str, parts: Iterable[Inline]) -> Inline:
    return tuple(piece for part in parts if part for piece in (separator, *part))[1:]


def pieces_in(content: Inline) -> Iterator[Piece]:
    pending = list(content[::-1])
    while pending:
        yield (piece := pending.pop())
        if isinstance(piece, _NESTING):
            pending += piece.content[::-1]


def text_of(content: Inline) -> str:
    return "".join(piece for piece in pieces_in(content) if isinstance(piece, str))


class Title(NamedTuple):
    level: Literal[1, 2]
    words: str
    number: str = ""
    anchor: str = ""


class Paragraph(NamedTuple):
    content: Inline
    style: Literal["", "aside", "note", "caveat", "left-out"] = ""


class Bullets(NamedTuple):
    items: Sequence[Inline]


CellStyle = Literal["", "label", "symbol", "math", "words", "source", "figure"]


class Cell(NamedTuple):
    content: Inline = ()
    style: CellStyle = ""
    columns: int = 1


class Row(NamedTuple):
    cells: Sequence[Cell]
    style: Literal["", "check", "sum", "chapter"] = ""
    verdict: str = ""
    """Of the check or the position that it shows, for the screen's filter."""
    is_changed: bool = False


GridStyle = Literal[
    "lines", "list", "data", "verdicts", "summary", "contents", "symbols",
    "facts", "cover-facts", "signatures", "title-block", "conclusion", "contrast",
]  # fmt: skip


_SHORT_LIST = 4


class Grid(NamedTuple):
    style: GridStyle
    rows: Sequence[Row]
    widths: Sequence[float | None] = ()
    """In mm. None shares what is left; without any, the content decides."""
    heads: Sequence[Cell] = ()
    caption: Inline = ()

    @property
    def is_list(self) -> bool:
        """It has ruled rows under a line of heads."""
        return self.style in ("data", "verdicts", "summary", "contents", "symbols", "contrast")

    @property
    def is_short(self) -> bool:
        """A list that is not split between pages."""
        return self.is_list and len(self.rows) <= _SHORT_LIST


class Lettering(NamedTuple):
    at: Point
    text: str
    style: Literal["plain", "letter", "index"]
    is_upright: bool
    value: Value | None


class Plate(NamedTuple):
    """A figure in mm, from its lower left corner."""

    size: Point
    shapes: Sequence[Line | Area | Circle]
    lettering: Sequence[Lettering]
    shrink: float
    caption: str = ""


class Plates(NamedTuple):
    """Side by side."""

    row: Sequence[Plate]


class Image(NamedTuple):
    content: bytes
    width: float
    """In mm."""
    caption: str


class Listing(NamedTuple):
    lines: Sequence[str]
    is_project_file: bool


class CoverTitle(NamedTuple):
    logo: bytes
    kind: str
    project: str
    has_own_page: bool


class OfficeHtml(NamedTuple):
    """An office's template, and the text for its placeholders."""

    template: str
    fields: dict[str, str]
    logo: bytes


Element = Title | Paragraph | Bullets | Grid | Plates | Image | Listing | CoverTitle | OfficeHtml


def pieces_in_elements(elements: Iterable[Element]) -> Iterator[Piece]:
    """A figure's lettering counts where it quotes a value."""
    for element in elements:
        texts: Sequence[Inline] = ()
        match element:
            case Grid():
                texts = [element.caption, *(cell.content for row in element.rows for cell in row.cells)]
            case Paragraph():
                texts = [element.content]
            case Bullets():
                texts = element.items
            case Plates():
                yield from (
                    Quoted(run.value, ()) for plate in element.row for run in plate.lettering if run.value
                )
        yield from (piece for text in texts for piece in pieces_in(text))


def values_in_elements(elements: Iterable[Element]) -> Iterator[Value]:
    return (piece.value for piece in pieces_in_elements(elements) if isinstance(piece, Quoted))


class Standing(NamedTuple):
    """A position's result, for the screen's sidebar."""

    verdict: str
    words: Inline
    utilisation: str


class Part(NamedTuple):
    """It starts a page and numbers its own pages, so that it can be set alone."""

    anchor: str
    number: str
    title: str
    page_prefix: str
    """Empty for the cover, which counts in roman numerals."""
    title_block: Grid | OfficeHtml
    elements: Sequence[Element]
    standing: Standing | None = None


class Document(NamedTuple):
    title: str
    author: str
    date: datetime.date | None
    language: Language
    stylesheet: str
    parts: Sequence[Part]
