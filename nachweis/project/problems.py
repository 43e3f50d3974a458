"""Why a project file is refused."""

from collections.abc import Iterable
from dataclasses import dataclass

from nachweis.sheet.errors import RefusalError
from nachweis.sheet.values import Input


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    line: int
    """0 where the problem concerns the whole file."""
    key: str
    cause: str
    member: str = ""
    cell: str = ""

    @classmethod
    def at(cls, origin: Input, cause: str, member: str = "") -> "Problem":
        return cls(origin.file, origin.line, origin.key, cause, member, origin.cell)

    @classmethod
    def of(cls, refusal: RefusalError, fallback: Input, member: str = "") -> "Problem":
        return cls.at(refusal.key if isinstance(refusal.key, Input) else fallback, refusal.cause, member)

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        if self.cell:
            place = f"{self.file}: {self.cell}"
        return ": ".join(filter(None, (place, self.member, self.key, self.cause)))


class InputError(Exception):
    """The project file is refused. `problems` holds all that is wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line))
        super().__init__("\n".join(map(str, self.problems)))


def refuse(file: str, line: int, cause: str, key: str = "") -> InputError:
    return InputError([Problem(file, line, key, cause)])
