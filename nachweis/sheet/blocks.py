"""What a sheet holds besides values, in the order in which the report prints it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from nachweis.sheet.drawing import Chart, Drawing
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.registry import Check
from nachweis.sheet.rules import Rule
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Place, Taken, Value
from nachweis.sheet.verdicts import Comparison, Finding, Verdict


class Role(Enum):
    """What the steps under a heading are to the reader. The shorter reports are edited by it."""

    GIVEN = auto()
    """Materials and dimensions."""
    LOADS = auto()
    WORKING = auto()
    """A solution of which its method and one control are enough."""
    EXTREMES = auto()
    """The results of such a solution, each with its load pattern."""
    FORCES = auto()
    CHECKS = auto()
    WHOLE = auto()
    """Nothing of it may be left out, although no check rests on it."""
    PASSED_ON = auto()


@dataclass(slots=True, unsafe_hash=True)
class Topic(Text):
    """The words of a heading. Under plain text, steps lead to checks."""

    role: Role


class Heading(NamedTuple):
    topic: Text
    place: Place = Place()
    values_before: int = 0
    """How many values the record had, since not every value has a block."""

    @property
    def role(self) -> Role:
        return self.topic.role if isinstance(self.topic, Topic) else Role.CHECKS

    @property
    def title(self) -> Text:
        where = self.place.title.capitalised() if self.place.title else None
        return where + ": " + self.topic if where and where.de != self.topic.de else self.topic


class Statement(NamedTuple):
    """A line in words: an input that is no single number, an assumption or a reason."""

    label: Text
    phrase: Phrase
    source: Input | Rule | None
    values: Sequence[Value] = ()
    """The inputs that the phrase spells out, such as the count and diameter of bars."""
    place: Place = Place()


class Decision(NamedTuple):
    """Why one branch of a rule applies."""

    comparison: Comparison
    consequence: Text
    basis: Rule
    place: Place = Place()


class Control(NamedTuple):
    """Two routes to one number, which agree."""

    label: Text
    left: Value
    right: Value
    is_exact: bool = True


class Bare(NamedTuple):
    """A value in a table whose head gives the unit."""

    value: Value


class PositionLink(NamedTuple):
    member: str
    support: str = ""


Cell = Phrase | Verdict | Bare | PositionLink | Input | Rule | Taken | None


class Table(NamedTuple):
    heads: Sequence[Phrase]
    rows: Sequence[Sequence[Cell]]
    caption: Phrase = ""
    is_aside: bool = False
    """Only the full report prints it."""


class Figure(NamedTuple):
    caption: Text
    describe: Callable[[], Drawing | Chart]
    """Called only for a report, so that checking alone does not pay for figures."""
    place: Place = Place()
    is_aside: bool = False


class Contrast(NamedTuple):
    """A step of an old calculation beside the right one."""

    title: Phrase
    old: Sequence[Value]
    right: Value
    finding: Text


class Note(NamedTuple):
    """The author's own words."""

    text: str


class Picture(NamedTuple):
    caption: str
    content: bytes


class Outcome(NamedTuple):
    check: Check
    place: Place
    clause: Rule
    finding: Finding
    flagged: frozenset[Rule]
    waiver: str | None = None
    """The author's reason for an exception."""
    proof: str | None = None
    """Where the author has proved what was open here."""

    @property
    def is_provisional(self) -> bool:
        return not all(rule.is_firm for rule in self.flagged)


Severity = tuple[int, float]


def severity(outcome: Outcome) -> Severity:
    """Rounded, so that noise does not pick between equal states."""
    verdict, ratio = outcome.finding.verdict, outcome.finding.utilisation
    unrated = math.inf if verdict is Verdict.FAIL else 0.0
    return list(Verdict).index(verdict), unrated if ratio is None else round(ratio, 7)


Block = (
    Heading | Value | Statement | Decision | Control | Table | Figure | Contrast | Note | Picture | Outcome
)


def values_shown_by(block: Block) -> list[Value]:
    match block:
        case Value():
            return [block]
        case Statement():
            return [*block.values, *values_in_cell(block.phrase)]
        case Decision():
            return [block.comparison.left, block.comparison.right]
        case Control():
            return [block.left, block.right]
        case Outcome() if block.finding.comparison:
            return [block.finding.comparison.left, block.finding.comparison.right]
        case Table():
            return [value for row in block.rows for cell in row for value in values_in_cell(cell)]
    return []


def values_in_cell(cell: Cell) -> list[Value]:
    parts = [cell.value] if isinstance(cell, Bare) else cell if isinstance(cell, tuple) else [cell]
    return [part for part in parts if isinstance(part, Value)]
