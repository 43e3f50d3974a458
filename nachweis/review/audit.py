"""Comparing the figures of an old calculation with ours, and telling its slips from what follows from them."""

from enum import StrEnum
from typing import Any, NamedTuple

from nachweis.review.old_figures import WithFigures
from nachweis.sheet.blocks import Outcome
from nachweis.sheet.export import JSON_FORMAT
from nachweis.sheet.expression import exceeds
from nachweis.sheet.record import Dossier, Record, Stated
from nachweis.sheet.units import base_unit_name
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Verdict

SLIDE_RULE = 0.01


class Status(StrEnum):
    AGREES = "agrees"
    SLIP = "slip"
    FOLLOWS = "follows"


class Discrepancy(NamedTuple):
    """One stated figure, judged."""

    record: Record
    stated: Stated
    status: Status
    follows_from: list[Value]
    is_unsafe: bool | None = None
    """None where no check rests on the figure by a formula."""
    changes_verdict: bool = False

    @property
    def failing_checks(self) -> list[str]:
        """Those that compare the right value itself."""
        failing = (o for o in self.record.outcomes if o.finding.verdict is Verdict.FAIL)
        return [
            o.check.name
            for o in failing
            if (sides := o.finding.comparison) and self.stated.value in (sides.demand, sides.limit)
        ]

    def as_dict(self) -> dict[str, Any]:
        value = self.stated.value
        return {
            "member": self.record.id,
            "value": value.name,
            "stated": self.stated.figure.value,
            "recomputed": value.value,
            "unit": base_unit_name(value.dimension),
            "status": self.status.value,
            "page": self.stated.page or None,
            "follows_from": [ground.name for ground in self.follows_from],
            "unsafe": self.is_unsafe,
            "changes_verdict": self.changes_verdict,
            "failing_checks": self.failing_checks,
        }


class Audit(NamedTuple):
    tolerance: float
    findings: list[Discrepancy]
    unmentioned: list[tuple[Record, Outcome]]
    """Broken rules of which the old calculation states neither side."""
    as_found: list[tuple[Record, Outcome]]
    """What fails in the surveyed members."""
    not_compared: list[tuple[str, str]]
    verdict: Verdict

    @property
    def has_slips(self) -> bool:
        return any(finding.status is not Status.AGREES for finding in self.findings)

    def as_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "tolerance": self.tolerance,
            "findings": [finding.as_dict() for finding in self.findings],
            "broken_rules": _failure_data(self.unmentioned),
            "fails_as_found": _failure_data(self.as_found),
            "not_compared": [{"member": member, "value": name} for member, name in self.not_compared],
            "verdict": self.verdict.value,
        }


def _failure_data(failures: list[tuple[Record, Outcome]]) -> list[dict[str, str | None]]:
    return [
        {"member": record.id, "check": o.check.name, "at": o.place.path or None, "clause": o.clause.clause.en}
        for record, o in failures
    ]


def as_designed(record: Record) -> Record:
    """The old calculation knew nothing of a later survey."""
    return record.as_designed or record


def audit(dossier: Dossier, tolerance: float = SLIDE_RULE) -> Audit:
    records = [as_designed(record) for record in dossier.records]
    old = with_old_figures(records)
    differing = {
        s.value
        for record in records
        for s in map(as_used, record.stated)
        if not _agrees(s, s.value.value, tolerance) or _hides_failure(record, s)
    }
    findings = [
        _judge(record, as_used(s), old, differing, tolerance)._replace(stated=s)
        for record in records
        for s in record.stated
    ]
    surveyed = (record for record in dossier.records if record.as_designed)
    return Audit(
        tolerance,
        findings,
        unmentioned=[(record, o) for record in records for o in _unmentioned(record)],
        as_found=[
            (record, o) for record in surveyed for o in record.outcomes if o.finding.verdict is Verdict.FAIL
        ],
        not_compared=[(record.id, name) for record in records for name in record.not_compared],
        verdict=dossier.verdict,
    )


def as_used(stated: Stated) -> Stated:
    """A load per area enters the calculation as the load on a strip, so its slip has to enter there."""
    if stated.per_strip is None or not stated.value.value:
        return stated
    width = stated.per_strip.value / stated.value.value
    figure = Quantity(stated.figure.value * width, stated.per_strip.dimension, stated.figure.origin)
    return Stated(stated.per_strip, figure, stated.last_digit * width, stated.page)


def with_old_figures(records: list[Record]) -> WithFigures:
    used = (as_used(stated) for record in records for stated in record.stated)
    return WithFigures({stated.value: stated.figure.value for stated in used})


def _agrees(stated: Stated, number: float, tolerance: float) -> bool:
    return not exceeds(abs(stated.figure.value - number), stated.last_digit / 2 + tolerance * abs(number))


def _judge(
    record: Record, stated: Stated, old: WithFigures, differing: set[Value], tolerance: float
) -> Discrepancy:
    value = stated.value
    if value not in differing:
        return Discrepancy(record, stated, Status.AGREES, [])
    if not _agrees(stated, old.step(value), tolerance):
        return Discrepancy(record, stated, Status.SLIP, [], *_consequences(record, stated))
    if earlier := sorted(old.operands_replaced(value) & differing, key=lambda ground: ground.name):
        return Discrepancy(record, stated, Status.FOLLOWS, earlier, *_consequences(record, stated))
    if _hides_failure(record, stated):
        return Discrepancy(record, stated, Status.SLIP, [], *_consequences(record, stated))
    return Discrepancy(record, stated, Status.AGREES, [])  # the step only magnifies its operands' rounding


def _hides_failure(record: Record, stated: Stated) -> bool:
    """However near it is to the right value, a figure that lets a failing check pass is no mere rounding."""
    with_it = WithFigures({stated.value: stated.figure.value})
    failing = (o.finding.comparison for o in record.outcomes if o.finding.verdict is Verdict.FAIL)
    return any(
        exceeds(sides.demand.value, sides.limit.value)
        and not exceeds(with_it(sides.demand), with_it(sides.limit))
        for sides in failing
        if sides
    )


def _consequences(record: Record, stated: Stated) -> tuple[bool | None, bool]:
    """Whether this figure alone makes the most utilised check that it reaches look better, and flips any."""
    with_it, changes_verdict = WithFigures({stated.value: stated.figure.value}), False
    ratios = []
    for comparison in filter(None, (outcome.finding.comparison for outcome in record.outcomes)):
        demand, limit = with_it(comparison.demand), with_it(comparison.limit)
        if (demand, limit) != (comparison.demand.value, comparison.limit.value) and min(
            limit, comparison.limit.value
        ) > 0:
            ratios.append((comparison.demand.value / comparison.limit.value, demand / limit))
            changes_verdict |= exceeds(demand, limit) == comparison.holds
    if not ratios:
        return None, False
    true, claimed = max(ratios)
    return claimed < true, changes_verdict


def _unmentioned(record: Record) -> list[Outcome]:
    mentioned = {stated.value for stated in record.stated}
    return [
        outcome
        for outcome in record.outcomes
        if outcome.finding.verdict is Verdict.FAIL
        and not ((sides := outcome.finding.comparison) and {sides.demand, sides.limit} & mentioned)
    ]
