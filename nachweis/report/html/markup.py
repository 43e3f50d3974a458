"""The elements of a document as HTML. All text is escaped here."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import escape

from nachweis.report.anchors import line_anchor
from nachweis.report.columns import widths_if_crowded
from nachweis.report.document import (
    Bullets,
    Cell,
    CoverTitle,
    Element,
    Gauge,
    Grid,
    Image,
    Inline,
    Link,
    Listing,
    OfficeHtml,
    PageOf,
    Paragraph,
    Part,
    Piece,
    Plates,
    Quoted,
    Row,
    Span,
    Style,
    Title,
)
from nachweis.report.figures.svg import svg
from nachweis.report.pictures import picture_url
from nachweis.sheet.record import PLACEHOLDER
from nachweis.sheet.values import Value

END_OF_TITLE_BLOCK = "<!-- end of the title block -->"
PAGE_COUNT = '<span class="page-count"></span>'
_ROOT = '<span class="root"><span class="radical{}">√</span><span class="radicand">{{}}</span></span>'
_TAGS: dict[Style, str] = {
    "letter": "<i>{}</i>",
    "index": "<sub>{}</sub>",
    "power": "<sup>{}</sup>",
    "high-power": '<sup class="high">{}</sup>',
    "strong": "<strong>{}</strong>",
    "code": "<code>{}</code>",
    "unit": "<small>{}</small>",
    "break": "<br>",
    "root": _ROOT.format(""),
    "tall-root": _ROOT.format(" tall"),
    "long-entry": '<span class="entry long">{}</span>',
    "pass": '<span class="verdict pass">{}</span>',
    "open": '<span class="verdict open">{}</span>',
    "fail": '<span class="verdict fail">{}</span>',
}
_escaped = lru_cache(16384)(escape)


def _classes(*names: str) -> str:
    return f' class="{" ".join(filter(None, names))}"' if any(names) else ""


class Markup:
    def __init__(self, anchors: Mapping[Value, str] | None = None) -> None:
        """With `anchors`, each value links to its derivation; on paper that would only bloat the file."""
        self._anchors = anchors or {}
        self.linked: dict[Value, None] = {}

    def part(self, part: Part) -> str:
        verdict = f' data-verdict="{part.standing.verdict}"' if part.standing else ""
        head = self.element(part.title_block)
        if isinstance(part.title_block, OfficeHtml):
            head = f'<div class="title-block">{head}</div>'
        body = "\n".join(map(self.element, part.elements))
        return f'<section class="part" id="{part.anchor}"{verdict}>{head}{END_OF_TITLE_BLOCK}{body}</section>'

    def element(self, element: Element) -> str:
        match element:
            case Title(level, words, number, anchor):
                lead = f'<span class="number">{escape(number)}</span> ' if number else ""
                name = f' id="{escape(anchor)}"' if anchor else ""
                return f"<h{level}{name}>{lead}{escape(words)}</h{level}>"
            case Paragraph(content, style):
                return f"<p{_classes(style)}>{self.inline(content)}</p>"
            case Bullets(items):
                return "<ul>" + "".join(f"<li>{self.inline(item)}</li>" for item in items) + "</ul>"
            case Grid():
                return self._grid(element)
            case Plates(row):
                figures = (
                    f"<figure>{svg(plate, self._link)}<figcaption>{escape(plate.caption)}</figcaption></figure>"
                    for plate in row
                )
                return f'<div class="figures">{"".join(figures)}</div>'
            case Image(content, width, caption):
                image = f'<img src="{picture_url(content)}" alt="{escape(caption)}" style="width: {width}mm">'
                return f'<figure class="picture">{image}<figcaption>{escape(caption)}</figcaption></figure>'
            case Listing():
                return _listing(element)
            case CoverTitle(logo, kind, project, has_own_page):
                classes = _classes("cover-title", "" if has_own_page else "shared")
                return f"<div{classes}>{_logo(logo)}<h1>{escape(kind)}</h1><p>{escape(project)}</p></div>"
            case OfficeHtml(template, fields, logo):
                own = {"logo": _logo(logo), "page": self.inline((Span("page-number", (fields["page"],)),))}
                return PLACEHOLDER.sub(
                    lambda match: own.get(match[1], escape(fields.get(match[1], ""))), template
                )

    def inline(self, content: Inline, *, is_formula: bool = False) -> str:
        written = []
        for piece in content:
            if type(piece) is Span:
                inner = self.inline(
                    piece.content, is_formula=is_formula or piece.style in ("symbols", "numbers")
                )
                tag = _TAGS.get(piece.style)
                written.append(tag.format(inner) if tag else f'<span class="{piece.style}">{inner}</span>')
            elif type(piece) is Quoted:
                inner = self._link(piece.value, self.inline(piece.content))
                written.append(inner if is_formula else f'<span class="value">{inner}</span>')
            else:
                written.append(_escaped(piece) if isinstance(piece, str) else self._piece(piece))
        return "".join(written)

    def _piece(self, piece: Piece) -> str:
        match piece:
            case Link(anchor, content):
                return f'<a href="#{escape(anchor)}">{self.inline(content)}</a>'
            case PageOf(anchor):
                return f'<span class="page-of" data-target="#{escape(anchor)}"></span>'
            case Gauge(share, verdict):
                return f'<div class="bar {verdict}"><div style="width: {share:.1%}"></div></div>'
        raise AssertionError(piece)

    def _link(self, value: Value, markup: str) -> str:
        if (anchor := self._anchors.get(value)) is None:
            return markup
        self.linked[value] = None
        return f'<a class="unfolds" href="#{anchor}">{markup}</a>'

    def _grid(self, grid: Grid) -> str:
        is_on_paper = not self._anchors
        crowded = (
            [round(width, 1) for width in widths_if_crowded(grid)] if is_on_paper and not grid.widths else []
        )
        classes = _classes(
            "list" * grid.is_list,
            "facts" * (grid.style == "cover-facts"),
            grid.style,
            "auto" * (not grid.widths),
            "crowded" * bool(crowded),
            "short" * grid.is_short,
        )
        caption = f"<caption>{self.inline(grid.caption)}</caption>" if any(grid.caption) else ""
        columns = "".join(
            "<col>" if width is None else f'<col style="width: {width}mm">'
            for width in grid.widths or crowded
        )
        head = f"<thead><tr>{self._cells(grid.heads, 'th')}</tr></thead>" if grid.heads else ""
        columns = f"<colgroup>{columns}</colgroup>" if columns else ""
        return f"<table{classes}>{caption}{columns}{head}{''.join(map(self._row, grid.rows))}</table>"

    def _row(self, row: Row) -> str:
        verdict = f' data-verdict="{row.verdict}"' if row.verdict else ""
        return f"<tr{_classes(row.style, 'changed' * row.is_changed)}{verdict}>{self._cells(row.cells, 'td')}</tr>\n"

    def _cells(self, cells: Sequence[Cell], tag: str) -> str:
        def written(cell: Cell) -> str:
            own, classes = ("th", "") if cell.style == "label" else (tag, _classes(cell.style))
            span = f' colspan="{cell.columns}"' if cell.columns > 1 else ""
            return f"<{own}{classes}{span}>{self.inline(cell.content)}</{own}>"

        return "".join(map(written, cells))


def _logo(content: bytes) -> str:
    return f'<img class="logo" alt="" src="{picture_url(content)}">' if content else ""


def _listing(listing: Listing) -> str:
    def written(number: int, line: str) -> str:
        name = f' id="{line_anchor(number)}"' if listing.is_project_file else ""
        return f"<div{name}><span>{number}</span>{escape(line)}</div>\n"

    return f'<div class="listing">{"".join(written(*entry) for entry in enumerate(listing.lines, 1))}</div>'
