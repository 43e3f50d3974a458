"""Laying out one part of a report as a PDF of its own."""

import calendar
import datetime
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from io import StringIO
from typing import Any, NamedTuple

from nachweis.report import fonts
from nachweis.report.assets import shipped
from nachweis.report.document import Document
from nachweis.report.html.frame import html_file
from nachweis.report.html.markup import END_OF_TITLE_BLOCK
from nachweis.report.pdf.finishing import TypesettingError

LINK_SCHEME = "nachweis:"
"""Stands for # until the parts are joined, since a link's target may lie in another part."""
_POINTS_PER_PIXEL, _ABOVE_AND_BELOW = 0.75, 34.0

Spot = tuple[int, float, float]
"""A page, and a point on it in the units of a PDF."""


class SetPart(NamedTuple):
    pdf: bytes
    page_count: int
    anchors: dict[str, Spot]
    bookmarks: list[tuple[int, str, Spot]]

    def packed(self) -> bytes:
        return json.dumps(self[1:]).encode() + b"\n" + self.pdf

    @classmethod
    def unpacked(cls, content: bytes) -> "SetPart":
        head, _, pdf = content.partition(b"\n")
        return cls(pdf, *json.loads(head))


_PANGO_HELP = """\
WeasyPrint needs the Pango library, which was not found. Install it with
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora:          sudo dnf install pango
  macOS:           brew install pango
  Windows:         pacman -S mingw-w64-x86_64-pango in MSYS2, and set WEASYPRINT_DLL_DIRECTORIES"""


class PangoMissingError(TypesettingError):
    pass


def _import_weasyprint() -> Any:
    try:
        with redirect_stdout(StringIO()):  # its own advice points elsewhere
            import weasyprint
    except OSError:
        raise PangoMissingError(_PANGO_HELP) from None
    return weasyprint


class Typesetter:
    """Lays out parts one by one, with one set of fonts and styles."""

    def __init__(self, document: Document) -> None:
        self._weasyprint = _import_weasyprint()
        self._document = document
        self._fetcher = _font_fetcher(self._weasyprint)
        self._fonts = self._weasyprint.text.fonts.FontConfiguration()
        css = fonts.linked_fonts() + shipped("report.css", "print.css") + document.stylesheet
        with self._fetching_nothing():
            self._css = self._weasyprint.CSS(string=css, font_config=self._fonts, url_fetcher=self._fetcher)

    def lay_out(self, part: str) -> Any:
        html = html_file(self._document, part).replace('<a href="#', f'<a href="{LINK_SCHEME}')
        return self._render(html, self._room_for_title_block(part))

    def _render(self, html: str, css: str) -> Any:
        source = self._weasyprint.HTML(string=html, url_fetcher=self._fetcher)
        with self._fetching_nothing():
            return source.render(
                font_config=self._fonts, stylesheets=[self._css, self._weasyprint.CSS(string=css)]
            )

    @contextmanager
    def _fetching_nothing(self) -> Iterator[None]:
        try:
            yield
        except self._weasyprint.urls.FatalURLFetchingError as error:  # which is no Exception
            raise TypesettingError(f"an office's template or stylesheet may load nothing: {error}") from None

    def _room_for_title_block(self, part: str) -> str:
        """An office's own may have any height."""
        head = part.partition(END_OF_TITLE_BLOCK)[0]
        if '<div class="title-block">' not in head:
            return ""
        alone = self._render(
            html_file(self._document, head + '<div id="end"></div>'),
            ".title-block { position: static; } @page { margin-top: 0; }",
        )
        height = alone.pages[0].anchors.get("end", (0, 0))[1] * _POINTS_PER_PIXEL
        return f"@page {{ margin-top: {height + _ABOVE_AND_BELOW:.1f}pt; }}"

    def set(self, part: str) -> SetPart:
        document = self.lay_out(part)
        found = SetPart(b"", len(document.pages), {}, [])
        for number, page in enumerate(document.pages):
            for name, (x, y, *_) in page.anchors.items():
                found.anchors.setdefault(name, _spot(number, x, page.height - y))
            found.bookmarks.extend(
                (level, label, _spot(number, x, page.height - y))
                for level, label, (x, y), _ in page.bookmarks
            )
            page.anchors, page.bookmarks = {}, []
        with clock_stopped(self._document.date):
            return found._replace(pdf=document.write_pdf(pdf_variant="pdf/a-1b", pdf_identifier=b"part"))


def _spot(page: int, x: float, y: float) -> Spot:
    return page, round(x * _POINTS_PER_PIXEL, 2), round(y * _POINTS_PER_PIXEL, 2)


def _font_fetcher(weasyprint: Any) -> Any:
    allowed = {face.path.as_uri() for face in fonts.FACES}

    class FontFetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in allowed and not url.startswith(("data:image/png;", "data:image/jpeg;")):
                raise ValueError(f"a report fetches nothing but what it embeds, not {url}")
            return super().fetch(url, headers)

    return FontFetcher(fail_on_errors=True)


@contextmanager
def clock_stopped(date: datetime.date | None) -> Iterator[None]:
    """Embedded fonts carry a time stamp, which this variable fixes."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(max(0, calendar.timegm(date.timetuple())) if date else 0)
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        if before is not None:
            os.environ["SOURCE_DATE_EPOCH"] = before
