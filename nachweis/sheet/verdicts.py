"""What a check finds, and how findings add up."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal, NamedTuple

from nachweis.sheet.expression import common_dimension, exceeds
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value


class Verdict(StrEnum):
    PASS = "pass"
    OPEN = "open"
    FAIL = "fail"


_FROM_BEST = list(Verdict)
VERDICT_WORDS = {
    Verdict.PASS: Text("erfüllt", "pass"),
    Verdict.OPEN: Text("offen", "open"),
    Verdict.FAIL: Text("nicht erfüllt", "fail"),
}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """Fail, then open, then pass. Where nothing was verified, nothing has passed."""
    return max(verdicts, key=_FROM_BEST.index, default=Verdict.OPEN)


Relation = Literal["≤", "<", "≥", ">"]
_OPPOSITES: dict[Relation, Relation] = {"≤": ">", "<": "≥", "≥": "<", ">": "≤"}


@dataclass(frozen=True, slots=True)
class Comparison:
    left: Value
    relation: Relation
    right: Value

    def __post_init__(self) -> None:
        common_dimension([self.left, self.right])

    @property
    def demand(self) -> Value:
        """The side that must be the smaller one."""
        return self.left if self.relation in "≤<" else self.right

    @property
    def limit(self) -> Value:
        return self.right if self.relation in "≤<" else self.left

    @property
    def holds(self) -> bool:
        if self.relation in "<>":
            return exceeds(self.limit.value, self.demand.value)
        return not exceeds(self.demand.value, self.limit.value)

    @property
    def true_relation(self) -> Relation:
        return self.relation if self.holds else _OPPOSITES[self.relation]


class Finding(NamedTuple):
    verdict: Verdict
    comparison: Comparison | None = None
    remark: Text | None = None
    missing_key: str | None = None
    utilisation: float | None = None


def compare(left: Value, relation: Relation, right: Value, remark: Text | None = None) -> Finding:
    comparison = Comparison(left, relation, right)
    demand, limit = comparison.demand.value, comparison.limit.value
    if limit <= 0:
        return Finding(Verdict.FAIL, comparison, remark)
    if not comparison.holds:
        return Finding(Verdict.FAIL, comparison, remark, utilisation=demand / limit)
    return Finding(Verdict.PASS, comparison, remark, utilisation=min(max(demand / limit, 0.0), 1.0))


def at_most(value: Value, limit: Value, remark: Text | None = None) -> Finding:
    return compare(value, "≤", limit, remark)


def at_least(value: Value, least: Value, remark: Text | None = None) -> Finding:
    return compare(value, "≥", least, remark)


def exempt(value: Value, limit: Value, remark: Text) -> Finding:
    """A condition that spares a proof. It says nothing about reserves, so it has no utilisation."""
    finding = at_most(value, limit)
    return Finding(finding.verdict, finding.comparison, remark)


def required(is_met: bool, remark: Text) -> Finding:
    """A rule that is met or broken without a figure."""
    return Finding(Verdict.PASS if is_met else Verdict.FAIL, remark=remark)


def missing(key: str, remark: Text) -> Finding:
    """Open until the project file gives `key`."""
    return Finding(Verdict.OPEN, remark=remark, missing_key=key)


def absent(key: str, is_denied: bool, remark: Text) -> Finding:
    """Something needed is not there: broken if the file says that there is none, open if it is silent."""
    return required(False, remark) if is_denied else missing(key, remark)


def affirmed(key: str, is_met: bool | None, remark: Text) -> Finding:
    """A rule that the project file affirms or denies under `key`. Silence leaves it open."""
    return missing(key, remark) if is_met is None else required(is_met, remark)
