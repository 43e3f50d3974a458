"""The report as PDF/A, with the same bytes on every run."""

import calendar
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from io import StringIO
from typing import Any

import pydyf

from nachweis.report import fonts
from nachweis.report.output import Progress
from nachweis.report.pages import COVER, Pages, Part, stylesheet
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier

_PANGO_HELP = """\
a PDF needs the Pango library, which was not found. Install it with
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora:          sudo dnf install pango
  macOS:           brew install pango
  Windows:         pacman -S mingw-w64-x86_64-pango in MSYS2, and set WEASYPRINT_DLL_DIRECTORIES
or write an HTML report with -o report.html"""


class PangoMissingError(OSError):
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

    def __init__(self, pages: Pages) -> None:
        self._weasyprint = _import_weasyprint()
        self._pages = pages
        self._fetcher = _font_fetcher(self._weasyprint)
        self._fonts = self._weasyprint.text.fonts.FontConfiguration()
        css = fonts.linked_fonts() + stylesheet("report.css", "print.css")
        self._css = self._weasyprint.CSS(string=css, font_config=self._fonts, url_fetcher=self._fetcher)

    def lay_out(self, part: Part, page_count: int | None = None) -> Any:
        html = self._pages.document(self._pages.part(part, page_count))
        source = self._weasyprint.HTML(string=html, url_fetcher=self._fetcher)
        return source.render(font_config=self._fonts, stylesheets=[self._css])


def _font_fetcher(weasyprint: Any) -> Any:
    allowed = {face.path.as_uri() for face in fonts.FACES}

    class FontFetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in allowed and not url.startswith(("data:image/png;", "data:image/jpeg;")):
                raise ValueError(f"a report fetches nothing but what it embeds, not {url}")
            return super().fetch(url, headers)

    return FontFetcher(fail_on_errors=True)


def render_pdf(dossier: Dossier, notation: Notation, progress: Progress) -> bytes:
    pages = Pages(dossier, notation, on_screen=False)
    with _clock_stopped(dossier):
        typesetter = Typesetter(pages)
        laid_out = []
        for done, part in enumerate(pages.parts, 1):
            laid_out.append((part, typesetter.lay_out(part).pages))
            progress(done, len(pages.parts))
        sheets = [page for _, part_pages in laid_out for page in part_pages]
        cover = typesetter.lay_out(COVER, page_count=1 + len(sheets))
        counts = [(part.page_prefix, len(part_pages)) for part, part_pages in laid_out]
        content: bytes = cover.copy([*cover.pages, *sheets]).write_pdf(
            pdf_variant="pdf/a-1b",
            pdf_identifier=dossier.fingerprint[:32].encode(),
            finisher=lambda _document, pdf: _label_pages(pdf, len(cover.pages), counts),
        )
    return content


def _label_pages(pdf: Any, first: int, counts: Sequence[tuple[str, int]]) -> None:
    """So that a viewer shows B1-2 where the title block does."""
    ranges: list[object] = [0, pydyf.Dictionary({"S": "/r"})]
    for prefix, count in counts:
        ranges += [first, pydyf.Dictionary({"S": "/D", "P": pydyf.String(prefix)})]
        first += count
    pdf.catalog["PageLabels"] = pydyf.Dictionary({"Nums": pydyf.Array(ranges)})


@contextmanager
def _clock_stopped(dossier: Dossier) -> Iterator[None]:
    """Embedded fonts carry a time stamp, which this variable fixes."""
    date, before = dossier.title_data.date, os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(max(0, calendar.timegm(date.timetuple())) if date else 0)
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        if before is not None:
            os.environ["SOURCE_DATE_EPOCH"] = before
