"""What the commands share."""

import json
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from nachweis.project.reading import read_project
from nachweis.project.running import run_project
from nachweis.report import output
from nachweis.report.progress import Progress as Tell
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


def require_target(target: Path, file: Path, suffixes: tuple[str, ...] = ()) -> None:
    if target.resolve() == file.resolve():
        raise UsageError(f"{target}: is the project file; choose another name for the output")
    if suffixes and target.suffix.lower() not in suffixes:
        raise UsageError(f"{target}: the name has to end in {' or '.join(suffixes)}")
    if not target.parent.is_dir():
        raise UsageError(f"{target}: there is no folder {target.parent}")


def write_report(dossier: Dossier, target: Path, options: Namespace) -> None:
    require_target(target, options.file, output.SUFFIXES)
    with _progress_bar() as progress:
        output.write(
            dossier.in_detail(options.detail), target, Notation(options.lang, options.units), progress
        )


@contextmanager
def _progress_bar() -> Iterator[Tell]:
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(
        console=console, transient=True, auto_refresh=False, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task("Typesetting", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total, refresh=True)
