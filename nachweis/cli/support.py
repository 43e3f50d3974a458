"""What the commands share."""

import json
import sys
import warnings
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from nachweis.project.reading import read_project
from nachweis.project.running import run_project
from nachweis.report import output
from nachweis.report.atomic_file import require_spared
from nachweis.report.progress import Progress as Tell
from nachweis.report.progress import ReportWarning
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier
from nachweis.sheet.verdicts import Verdict

STATUS = {Verdict.PASS: 0, Verdict.FAIL: 1, Verdict.OPEN: 3}


class UsageError(Exception):
    """The command cannot be carried out as it was given."""


def checked(file: Path, code: str | None = None) -> Dossier:
    return run_project(read_project(file), code)


def print_lines(lines: Iterable[str]) -> None:
    print("\n".join(lines))


def print_json(data: object) -> None:
    print(json.dumps(data, allow_nan=False))


def require_target(target: Path, dossier: Dossier, suffixes: tuple[str, ...] = ()) -> None:
    require_spared(target, dossier.sources)
    if suffixes and target.suffix.lower() not in suffixes:
        raise UsageError(f"{target}: the name has to end in {' or '.join(suffixes)}")
    if not target.parent.is_dir():
        raise UsageError(f"{target}: there is no folder {target.parent}")


def warn_of(dossier: Dossier) -> Dossier:
    """For the commands whose output has no place for what was skipped or cut short."""
    for notice in dossier.notices:
        print(f"warning: {notice.key}: {notice.reason.en}", file=sys.stderr)
    return dossier


def write_report(dossier: Dossier, target: Path, options: Namespace) -> None:
    require_target(target, dossier, output.SUFFIXES)
    with warnings.catch_warnings(record=True) as caught, progress_bar("Typesetting") as progress:
        warnings.simplefilter("always", ReportWarning)
        output.write(
            dossier.set_as(options.detail, options.engine),
            target,
            Notation(options.lang, options.units),
            progress,
        )
    for warning in caught:
        if warning.category is ReportWarning:
            print(f"warning: {warning.message}", file=sys.stderr)


@contextmanager
def progress_bar(title: str) -> Iterator[Tell]:
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, transient=True, auto_refresh=False) as bar:
        task = bar.add_task(title, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total, refresh=True)
