"""The command line. Exit status: 0 all pass, 1 a check fails, 2 refused, 3 none fails but some are open."""

import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from importlib.resources import files
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from nachweis.cli import explain as explaining
from nachweis.cli.table import aligned, summary, utilisation_table
from nachweis.project.check_list import list_checks
from nachweis.project.file import json_schema
from nachweis.project.problems import InputError
from nachweis.project.reading import read_project
from nachweis.project.running import run_project
from nachweis.report import output
from nachweis.sheet.export import dossier_data
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier
from nachweis.sheet.verdicts import Verdict
from nachweis.version import __version__

_STATUS = {Verdict.PASS: 0, Verdict.FAIL: 1, Verdict.OPEN: 3}
_REFUSED = 2

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
ProjectPath = Annotated[Path, typer.Argument(metavar="FILE", help="The project file.", show_default=False)]


class Lang(StrEnum):
    DE = "de"
    EN = "en"


class Units(StrEnum):
    PERIOD = "period"
    SI = "si"


def _refuse(message: str) -> NoReturn:
    typer.echo(message, err=True)
    raise typer.Exit(_REFUSED)


@contextmanager
def _refusals() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        _refuse(str(error))
    except OSError as error:
        _refuse(f"{error.filename}: {error.strerror}" if error.filename else str(error))


def _checked(file: Path) -> Dossier:
    with _refusals():
        return run_project(read_project(file))


def _print(lines: Iterable[str]) -> None:
    typer.echo("\n".join(lines))


def _require_other_file(target: Path, file: Path) -> None:
    if target.resolve() == file.resolve():
        _refuse(f"{target}: is the project file; choose another name for the output")


@contextmanager
def _progress_bar() -> Iterator[output.Progress]:
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("Typesetting", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        typer.echo(f"nachweis {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Traceable structural calculations by the German rules of the 1920s and 30s."""


@app.command()
def report(
    file: ProjectPath,
    out: Annotated[
        Path | None, typer.Option("-o", "--output", help="A .pdf or .html file; FILE.pdf if left out.")
    ] = None,
    lang: Annotated[Lang, typer.Option(case_sensitive=False)] = Lang.DE,
    units: Annotated[Units, typer.Option(case_sensitive=False)] = Units.PERIOD,
) -> None:
    """Write the report, also when checks fail."""
    dossier = _checked(file)
    target = out or file.with_suffix(".pdf")
    _require_other_file(target, file)
    if target.suffix.lower() not in output.SUFFIXES:
        _refuse(f"{target}: a report's name ends in {' or '.join(output.SUFFIXES)}")
    if not target.parent.is_dir():
        _refuse(f"{target}: there is no folder {target.parent}")
    with _refusals(), _progress_bar() as progress:
        output.write(dossier, target, Notation(lang.value, units.value), progress)
    _print([f"Wrote {target}", summary(dossier)])
    raise typer.Exit(_STATUS[dossier.verdict])


@app.command()
def check(
    file: ProjectPath,
    as_json: Annotated[bool, typer.Option("--json", help="Print all values and checks as JSON.")] = False,
    junit: Annotated[Path | None, typer.Option(metavar="OUT", help="Also write JUnit XML.")] = None,
) -> None:
    """Print a table of utilisations."""
    dossier = _checked(file)
    if junit:
        from nachweis.cli.junit import junit_xml

        _require_other_file(junit, file)
        with _refusals():
            output.write_atomically(junit, junit_xml(dossier))
    _print([json.dumps(dossier_data(dossier), allow_nan=False)] if as_json else utilisation_table(dossier))
    raise typer.Exit(_STATUS[dossier.verdict])


@app.command()
def explain(
    file: ProjectPath,
    value: Annotated[str, typer.Argument(metavar="MEMBER.VALUE", help="Such as D1.span1.sigma_b.")],
) -> None:
    """Derive one value, down to inputs and clauses."""
    dossier = _checked(file)
    try:
        found = explaining.find_value(dossier, value)
    except LookupError as error:
        _refuse(str(error))
    _print(explaining.derivation(found))


@app.command()
def init(file: Annotated[Path, typer.Argument(metavar="[FILE]")] = Path("project.yaml")) -> None:
    """Write a starter project. An existing file is left alone."""
    target = file / "project.yaml" if file.is_dir() else file
    with _refusals(), target.open("xb") as created:
        created.write(files(__package__).joinpath("starter.yaml").read_bytes())
    _print([f"Wrote {target}. Next: nachweis report {target}"])


@app.command()
def schema() -> None:
    """Print the JSON Schema of the project file, for editors."""
    _print([json.dumps(json_schema(), indent=2)])


@app.command()
def checks() -> None:
    """List the registered checks."""
    with _refusals():
        listed = list_checks()
    rows = [[c.name, ", ".join(c.clauses), c.title.en, c.title.de, ", ".join(c.member_types)] for c in listed]
    _print(aligned([["Check", "Clause", "Title", "German title", "Applies to"], *rows]))
