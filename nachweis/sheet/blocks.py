"""What a sheet holds besides values, in the order in which the report prints it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nachweis.sheet.drawing import Chart, Drawing
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.registry import Check
from nachweis.sheet.rules import Rule
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Place, Taken, Value
from nachweis.sheet.verdicts import Comparison, Finding


class Heading(NamedTuple):
    title: Text


class Statement(NamedTuple):
    """A line in words: an input that is no single number, an assumption or a reason."""

    label: Text
    phrase: Phrase
    source: Input | Rule | None
    values: Sequence[Value] = ()
    """The inputs that the phrase spells out, such as the count and diameter of bars."""


class Decision(NamedTuple):
    """Why one branch of a rule applies."""

    comparison: Comparison
    consequence: Text
    basis: Rule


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


Cell = Phrase | Bare | PositionLink | Input | Rule | Taken | None


class Table(NamedTuple):
    heads: Sequence[Phrase]
    rows: Sequence[Sequence[Cell]]
    caption: Phrase = ""


class Figure(NamedTuple):
    caption: Text
    describe: Callable[[], Drawing | Chart]
    """Called only for a report, so that checking alone does not pay for figures."""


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


Block = Heading | Value | Statement | Decision | Control | Table | Figure | Note | Picture | Outcome
