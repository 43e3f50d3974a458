"""What a search for the largest load finds."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from nachweis.review.capacity.scopes import Scope
from nachweis.sheet.blocks import Outcome
from nachweis.sheet.modes import State
from nachweis.sheet.phrase import Amount
from nachweis.sheet.units import unit_named
from nachweis.sheet.verdicts import Verdict

PRECISION = 1e-6

Key = tuple[str, str, str]
"""Member, check and place."""
Status = Literal["limited", "dead_load_fails", "no_live_load", "unlimited", "unknown"]


class Unchecked(NamedTuple):
    member: str
    check: str
    state: str
    """As a failure mode has it: open, left_out, or proved_elsewhere, which holds for the load as given."""


class Limit(NamedTuple):
    status: Status
    factor: float | None
    area_load: float | None = None
    member: str | None = None
    outcome: Outcome | None = None
    open: tuple[Key, ...] = ()
    broken: tuple[Key, ...] = ()
    """Detailing rules that are broken under any load."""
    unchecked: tuple[Unchecked, ...] = ()
    """Stress checks that were not made at this load. Any of them may lower the figure."""
    is_needed: bool = False
    """A member fails without the load, so it may not be taken away."""

    @property
    def is_upper_bound(self) -> bool:
        return self.status == "limited" and bool(self.unchecked)

    def as_dict(self) -> dict[str, Any]:
        load = self.area_load
        return {
            "factor": self.factor,
            "check": self.outcome.check.name if self.outcome else None,
            "status": self.status,
            "at_most": self.is_upper_bound,
            "needed": self.is_needed,
            "unchecked": [entry._asdict() for entry in self.unchecked],
            "member": self.member,
            "at": self.outcome.place.path or None if self.outcome else None,
            "kg_per_m2": None if load is None else unit_named("kg/m2").express(load),
            "kN_per_m2": None if load is None else unit_named("kN/m2").express(load),
            **{
                name: [{"member": member, "check": check, "at": at or None} for member, check, at in keys]
                for name, keys in (("open", self.open), ("broken", self.broken))
            },
        }

    @property
    def verdict(self) -> Verdict:
        if self.broken or (
            self.factor is not None and self.factor < 1 - 2 * PRECISION and not self._ends_open
        ):
            return Verdict.FAIL
        is_open = (
            self.open
            or self.status == "unknown"
            or any(entry.state == State.OPEN for entry in self.unchecked)
        )
        return Verdict.OPEN if is_open or (self._ends_open and (self.factor or 0) < 1) else Verdict.PASS

    @property
    def _ends_open(self) -> bool:
        return self.outcome is not None and self.outcome.finding.verdict is Verdict.OPEN


class Capacity(NamedTuple):
    member: str
    own: Limit
    with_supports: Limit | None
    """Of a floor: its own live load alone grows, and all members below it are checked too."""

    def as_dict(self) -> dict[str, Any]:
        below = self.with_supports.as_dict() if self.with_supports else None
        return {"id": self.member, **self.own.as_dict(), "with_supports": below}


class Allowance(NamedTuple):
    """Of one floor build-up, or of the loads of one name. All other loads stay as they are given."""

    scope: Scope
    members: Sequence[str]
    """Those that it lies on."""
    given: Amount | None
    """None where the loads of one name differ."""
    limit: Limit
    following: Sequence[Limit]
    """Those of the next weakest members."""
    is_partial: bool = False
    """The load covers only a part of some member."""

    def as_dict(self) -> dict[str, Any]:
        given = self.given and {
            "value": self.given.unit.express(self.given.value),
            "unit": self.given.unit.name,
        }
        return {
            "name": self.scope.name,
            "kind": self.scope.kind,
            "on": list(self.members),
            "given": given,
            **self.limit.as_dict(),
            "next": [limit.as_dict() for limit in self.following],
        }
