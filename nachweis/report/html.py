"""The report as one self-contained HTML file."""

from nachweis.report.fonts import embedded_fonts
from nachweis.report.pages import COVER, Pages, shipped
from nachweis.report.progress import Progress
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier


def render_html(dossier: Dossier, notation: Notation, progress: Progress) -> bytes:
    pages = Pages(dossier, notation, on_screen=True)
    sections = [pages.part(COVER)]
    for done, part in enumerate(pages.parts, 1):
        sections.append(pages.part(part))
        progress(done, len(pages.parts))
    body = "\n".join(sections)
    return pages.document(
        body, embedded_fonts(body) + shipped("report.css", "screen.css") + dossier.office.stylesheet
    ).encode()
