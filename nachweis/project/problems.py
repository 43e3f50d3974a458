"""Why a project file is refused."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from nachweis.sheet.errors import RefusalError
from nachweis.sheet.values import Input

_MOST_NAMED = 4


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
        self.problems = sorted(_each_once(problems), key=lambda problem: (problem.file, problem.line))
        super().__init__("\n".join(map(str, self.problems)))


def _each_once(problems: Iterable[Problem]) -> Iterator[Problem]:
    """What an anchor, a build-up or a table's defaults bring to several members is still one fault."""
    alike: dict[tuple[object, ...], list[Problem]] = {}
    for problem in problems:
        own_key = problem.key if problem.line == 0 else problem.key.rpartition(".")[2]
        alike.setdefault((problem.file, problem.line, problem.cell, own_key, problem.cause), []).append(
            problem
        )
    for group in alike.values():
        names = list(dict.fromkeys(problem.member for problem in group if problem.member))
        if (
            len(names) < 2
            and len({problem.key for problem in group}) > 1
            and not any(p.key.startswith("floors") for p in group)
        ):
            yield from dict.fromkeys(group)  # entries of one list on one line
        else:
            more = f" and {len(names) - _MOST_NAMED} more" * (len(names) > _MOST_NAMED)
            yield replace(group[0], member=", ".join(names[:_MOST_NAMED]) + more)


def refuse(file: str, line: int, cause: str, key: str = "") -> InputError:
    return InputError([Problem(file, line, key, cause)])
