"""Rules as data: what a step cites, and how far that citation can be trusted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from nachweis.sheet.expression import UNFLAGGED, Constant
from nachweis.sheet.text import Text
from nachweis.sheet.units import NUMBER, Dimension, Unit

Status = Literal["sourced", "secondary", "inferred", "recalled", "confirmed"]
"""`secondary` is from a later source. `confirmed` is never shipped: the project's author has cited the text."""


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    """A clause, with the figure that it sets if it sets one."""

    key: str
    clause: Text
    title: Text
    status: Status = "sourced"
    value: float | None = None
    dimension: Dimension = NUMBER
    note: Text | None = None
    source: str = ""
    """Where it was read, or how well it is remembered."""
    is_waivable: bool = False
    """The text allows exceptions."""
    unit: Unit | None = None
    sign: str = ""
    """Tells its figure from the others under the same title."""
    replaces: "Rule | None" = None
    """The shipped rule, where the author has confirmed or replaced it."""
    flagged: "frozenset[Rule]" = field(init=False, repr=False)
    """Itself, if the report has to list it."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "flagged", UNFLAGGED if self.status == "sourced" else frozenset([self]))

    @property
    def as_written(self) -> str:
        return self.key

    @property
    def is_firm(self) -> bool:
        return self.status in ("sourced", "confirmed")

    @property
    def figure(self) -> float:
        if self.value is None:
            raise LookupError(f"rule {self.key} sets no figure")
        return self.value


@dataclass(frozen=True, slots=True, eq=False)
class RuleBook:
    name: str
    title: Text
    caveat: Text
    rules: Mapping[str, Rule]
    unchecked: Sequence[tuple[str, str]] = ()
    """The clauses that have no check, each with the reason."""

    def __getitem__(self, key: str) -> Rule:
        return self.rules[key]

    def __contains__(self, key: str) -> bool:
        return key in self.rules


class Factor(Constant):
    """A rule's plain number, printed inside a formula as in the clause: the 27 of l/27."""

    __slots__ = ("rule",)

    def __init__(self, rule: Rule, value: float | None = None) -> None:
        super().__init__(rule.figure if value is None else value)
        self.dimension = rule.dimension
        self.flagged = rule.flagged
        self.rule = rule


def principle(de: str, en: str) -> Rule:
    """A basis that needs no clause, such as geometry."""
    return Rule(en, clause=Text(de, en), title=Text(de, en))


GEOMETRY = principle("Geometrie", "geometry")
EQUILIBRIUM = principle("Gleichgewicht", "equilibrium")
STATICS = principle("Statik", "statics")


def beyond_the_text(de: str, en: str) -> Rule:
    """Classical mechanics, where neither the rules nor the books give a method."""
    return principle(f"{de}, über den Wortlaut hinaus", f"{en}, beyond the text")
