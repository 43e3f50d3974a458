"""A document as a Typst source, with the pictures that it names."""

from nachweis.report.anchors import line_anchor
from nachweis.report.assets import shipped
from nachweis.report.document import (
    Bullets,
    CoverTitle,
    Document,
    Element,
    Grid,
    Image,
    Link,
    Listing,
    OfficeHtml,
    Paragraph,
    Part,
    Plate,
    Plates,
    Title,
    pieces_in_elements,
)
from nachweis.report.figures.svg import svg
from nachweis.report.pdf.typst.grids import grid_code
from nachweis.report.pdf.typst.inline import InlineWriter, Setting, breakable, string
from nachweis.report.pictures import printable, printed_width

_BODY = Setting(44)
_TITLE_ROOM, _COVER_ROOM, _LISTING_ROOM = 24, 24, 28
_LOGO, _SCREEN_PIXEL = (50.0, 18.0), 25.4 / 96


class Source:
    def __init__(self, document: Document) -> None:
        elements = [element for part in document.parts for element in part.elements]
        self._linked = {piece.anchor for piece in pieces_in_elements(elements) if isinstance(piece, Link)}
        self._anchors = {part.anchor for part in document.parts} | _anchors_in(elements)
        self.pictures: dict[str, bytes] = {}
        parts = (self._part(part, is_last=part is document.parts[-1]) for part in document.parts)
        self.text = "\n".join(
            [shipped("report.typ"), f"#report({string(document.language)},{{", *parts, "})"]
        )

    def _part(self, part: Part, *, is_last: bool) -> str:
        body = [
            self._element(element, part, is_first=not number) for number, element in enumerate(part.elements)
        ]
        end = ['anchor("end-of-report")'] * is_last
        head = self._element(part.title_block, part)
        return "\n".join([f"part({string(part.anchor)},{head},{{", *body, *end, "})"])

    def _element(self, element: Element, part: Part, *, is_first: bool = False) -> str:
        writer = InlineWriter(part.anchor, self._anchors)
        match element:
            case Title(level, words, number, anchor):
                body = breakable(words, _TITLE_ROOM) + f"+anchor({string(anchor)})" * bool(anchor)
                above = "above:7mm," * bool(anchor and not is_first)
                return f"{'chapter' if level == 1 else 'section'}({above}{breakable(number, _TITLE_ROOM)},{body})"
            case Paragraph(content, style):
                return f"{'paragraph' if style in ('', 'note') else style}({writer.write(content, _BODY)})"
            case Bullets(items):
                return f"bullets({','.join(writer.write(item, _BODY) for item in items)})"
            case Grid():
                code = grid_code(element, writer)
                is_shared = element.style == "signatures" and bool(part.page_prefix)
                return code.replace("(", "(height:26mm,", 1) if is_shared else code
            case Plates(row):
                return f"plates({','.join(map(_plate, row))})"
            case Image(content, width, caption):
                return f"picture({self._file(content)},{width}mm,{breakable(caption, _BODY.room)})"
            case Listing():
                return self._listing(element)
            case CoverTitle(logo, kind, project, has_own_page):
                shown = (
                    f"scan({self._file(logo)},{printed_width(logo, _LOGO, _SCREEN_PIXEL)}mm)"
                    if logo
                    else "none"
                )
                titles = f"{string(kind)},{breakable(project, _COVER_ROOM)}"
                return f"cover-title({shown},{titles},{str(has_own_page).lower()})"
            case OfficeHtml():
                raise AssertionError("an office's templates are refused before")

    def _listing(self, listing: Listing) -> str:
        def line(number: int, text: str) -> str:
            is_linked = listing.is_project_file and line_anchor(number) in self._linked
            return f'anchor("{line_anchor(number)}")+' * is_linked + breakable(text or " ", _LISTING_ROOM)

        return "listing(" + ",\n".join(line(*entry) for entry in enumerate(listing.lines, 1)) + ")"

    def _file(self, picture: bytes) -> str:
        kind, content = printable(picture)
        self.pictures[name := f"{len(self.pictures)}.{kind}"] = content
        return string(name)


def _anchors_in(elements: list[Element]) -> set[str]:
    lines = max(
        (len(each.lines) for each in elements if isinstance(each, Listing) and each.is_project_file),
        default=0,
    )
    return {each.anchor for each in elements if isinstance(each, Title)} | set(
        map(line_anchor, range(1, lines + 1))
    )


def _plate(plate: Plate) -> str:
    drawing = svg(plate, family="STIXGeneral, DejaVu Sans")
    return f"plate({string(drawing)},{plate.size[0] * plate.shrink:.2f}mm,{string(plate.caption)})"
