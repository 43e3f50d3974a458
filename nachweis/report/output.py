"""Writing a report to its file, in the format that its name asks for."""

from pathlib import Path

from nachweis.report.atomic_file import require_spared, write_atomically
from nachweis.report.progress import Progress
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier

SUFFIXES = (".pdf", ".html")


def write(
    dossier: Dossier, path: Path, notation: Notation, progress: Progress = lambda done, total: None
) -> None:
    require_spared(path, dossier.sources)
    # Imported here, so that checking alone loads no writer.
    match path.suffix.lower():
        case ".pdf":
            from nachweis.report.pdf.engines import render_pdf as render
        case ".html":
            from nachweis.report.html.page import render_html as render
        case _:
            raise ValueError(f"a report's name ends in {' or '.join(SUFFIXES)}, not {path.name!r}")
    write_atomically(path, render(dossier, notation, progress))
