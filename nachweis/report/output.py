"""Writing a report to its file, whole or not at all."""

import os
from collections.abc import Callable
from pathlib import Path

from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier

Progress = Callable[[int, int], None]
"""Told how many parts are done, and of how many."""

SUFFIXES = (".pdf", ".html")


def write(
    dossier: Dossier, path: Path, notation: Notation, progress: Progress = lambda done, total: None
) -> None:
    # Imported here, so that checking alone loads neither matplotlib nor WeasyPrint.
    match path.suffix.lower():
        case ".pdf":
            from nachweis.report.pdf import render_pdf as render
        case ".html":
            from nachweis.report.html import render_html as render
        case _:
            raise ValueError(f"a report's name ends in {' or '.join(SUFFIXES)}, not {path.name!r}")
    write_atomically(path, render(dossier, notation, progress))


def write_atomically(path: Path, content: bytes) -> None:
    target = path.resolve()
    draft = target.with_name(f".nachweis-{os.urandom(4).hex()}.tmp")
    try:
        draft.write_bytes(content)
        draft.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        draft.unlink(missing_ok=True)
