"""The report as PDF/A, with the same bytes on every run."""

import warnings

from pikepdf import Pdf

from nachweis.report.document import Document
from nachweis.report.editing.parts import edit
from nachweis.report.metrics import lacking_in_fonts
from nachweis.report.pdf.finishing import TypesettingError, finished
from nachweis.report.pdf.manifest import Manifest
from nachweis.report.pdf.metadata import describe
from nachweis.report.progress import Progress, ReportWarning
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier

_MOST_NAMED = 10


def render_pdf(dossier: Dossier, notation: Notation, progress: Progress) -> bytes:
    texts = [dossier.file_text, *(text for _, text in dossier.tables), *dossier.office[1:3]]
    if lacking := [char for char in lacking_in_fonts("".join(texts)) if char.strip()]:
        named = ", ".join(
            f"{char * char.isprintable()} (U+{ord(char):04X})" for char in lacking[:_MOST_NAMED]
        )
        _warn(f"the report's fonts lack {named}; the PDF may not show them")
    pdf = _set(dossier, document := edit(dossier, notation), progress)
    describe(pdf, document)
    return finished(pdf, Manifest.of(dossier))


def _set(dossier: Dossier, document: Document, progress: Progress) -> Pdf:
    """The engines are imported on use: each takes a while to load."""
    in_html = ", ".join(
        f"office.{key}" for key in ("title_block", "cover", "stylesheet") if getattr(dossier.office, key)
    )
    if dossier.engine != "typst":
        from nachweis.report.pdf.weasy.engine import set_with_weasyprint
        from nachweis.report.pdf.weasy.typesetter import PangoMissingError

        try:
            return set_with_weasyprint(document, progress)
        except PangoMissingError as error:
            if in_html or dossier.engine:
                other = f"remove {in_html}" if in_html else "use --engine typst"
                raise TypesettingError(f"{error}\nor {other}, or write an HTML report") from None
            _warn("WeasyPrint cannot load Pango, so Typst sets the PDF")
    elif in_html:
        raise TypesettingError(f"Typst cannot use {in_html}; choose --engine weasyprint, or remove that")
    from nachweis.report.pdf.typst.engine import set_with_typst

    return set_with_typst(document)


def _warn(message: str) -> None:
    warnings.warn(message, ReportWarning, stacklevel=2)
