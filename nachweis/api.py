"""Load a project, check it, write its report."""

from os import PathLike
from pathlib import Path
from typing import Any, Literal, get_args

from nachweis.project.plugins import Calculation, register_check
from nachweis.project.problems import InputError
from nachweis.project.reading import ProjectFile, read_project
from nachweis.project.running import run_project
from nachweis.report.output import write
from nachweis.sheet.export import dossier_data
from nachweis.sheet.notation import Notation, UnitSystem
from nachweis.sheet.record import Detail, Dossier, Engine
from nachweis.sheet.text import Language

__all__ = [
    "Calculation",
    "InputError",
    "Project",
    "Result",
    "check",
    "load",
    "register_check",
    "write_report",
]


class Project:
    """A project file that has been read. Get one from `load`."""

    def __init__(self, file: ProjectFile) -> None:
        self._file = file


class Result:
    """A checked project. Get one from `check`."""

    def __init__(self, dossier: Dossier) -> None:
        self._dossier = dossier

    @property
    def verdict(self) -> Literal["pass", "fail", "open"]:
        return self._dossier.verdict.value

    def as_dict(self) -> dict[str, Any]:
        """What `nachweis check --json` prints."""
        return dossier_data(self._dossier)


def load(path: str | PathLike[str]) -> Project:
    """Raises InputError with all that is wrong with the file."""
    file = read_project(Path(path))
    if file.problems:
        run_project(file)  # raises, with the refusals of the readable members added
    return Project(file)


def check(project: Project, *, code: str | None = None) -> Result:
    """Raises InputError if a member lies beyond the range of its method. `code` overrules the file's edition."""
    return Result(run_project(project._file, None if code is None else str(code)))


def write_report(
    result: Result,
    path: str | PathLike[str],
    *,
    lang: Language = "de",
    units: UnitSystem = "period",
    detail: Detail | None = None,
    engine: Engine | None = None,
) -> None:
    """Write PDF or HTML, by the path's suffix. An earlier file stays intact if this fails.

    `detail` and `engine` replace the project's own.
    """
    given = [
        ("lang", lang, Language),
        ("units", units, UnitSystem),
        ("detail", detail or "standard", Detail),
        ("engine", engine or "typst", Engine),
    ]
    for name, value, choices in given:
        if value not in get_args(choices):
            raise ValueError(f"{name} must be one of {get_args(choices)}, not {value!r}")
    write(result._dossier.set_as(detail, engine), Path(path), Notation(lang, units))
