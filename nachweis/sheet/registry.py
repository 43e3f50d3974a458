"""The registry of checks. A check applies to one kind of subject; members put subjects up for checking."""

import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from nachweis.sheet.rules import Rule
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Finding

if TYPE_CHECKING:
    from nachweis.sheet.sheet import Sheet

Subject = TypeVar("Subject")
CheckFunction = Callable[["Sheet", Subject], Finding | None]
"""Returns None where the rule does not concern this subject."""


STRESSES = (
    "bending",
    "moment_cover",
    "compression",
    "shear",
    "bond",
    "torsion",
    "tension",
    "soil",
    "stability",
    "span",
    "deflection",
    "bearing",
)
"""The families that a condition on the whole member guards."""

NORMAL_STRESSES = STRESSES[:3]


class Check(NamedTuple):
    name: str
    title: Text
    clause: Rule | str
    """A rule, or its key in the rule books. An edition without that key does not have this check."""
    subject: type
    run: CheckFunction[Any]
    guards: tuple[str, ...] = ()
    """The families whose method holds only if this check passes. No selection of them drops it."""

    @property
    def family(self) -> str:
        return self.name.partition(".")[0]

    @property
    def is_detailing(self) -> bool:
        return self.family == "detailing"


class Registry:
    def __init__(self) -> None:
        self._by_subject: dict[type, dict[str, Check]] = {}
        self._modes: set[str] = set()

    def add_name(self, mode: str) -> None:
        self._modes |= {mode, mode.partition(".")[0]}

    def add(self, check: Check) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_]*\.[a-z0-9_]+", check.name):
            raise ValueError(f"a check is named family.name, in lower case, not {check.name!r}")
        checks = self._by_subject.setdefault(check.subject, {})
        if check.name in checks:
            raise ValueError(f"the check {check.name} is already registered")
        checks[check.name] = check

    def for_subject(self, subject: type) -> list[Check]:
        return list(self._by_subject.get(subject, {}).values())

    def names(self) -> set[str]:
        """Of the checks, of the failure modes, and of their families."""
        return self._modes | {name for check in self for name in (check.name, check.family)}

    def __iter__(self) -> Iterator[Check]:
        return (check for checks in self._by_subject.values() for check in checks.values())


REGISTRY = Registry()


def check(
    name: str, subject: type[Subject], clause: Rule | str, de: str, en: str, *, guards: tuple[str, ...] = ()
) -> Callable[[CheckFunction[Subject]], CheckFunction[Subject]]:
    """Register a check. Those of one subject run in the order of their registration."""

    def register(function: CheckFunction[Subject]) -> CheckFunction[Subject]:
        REGISTRY.add(Check(name, Text(de, en), clause, subject, function, guards))
        return function

    return register
