"""What a member knows of the rest of the project, and what it hands down to those below it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from nachweis.keys.nodes import Scalar, did_you_mean, not_one_of, quoted
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.values import Value

ONLY_SUPPORT = ""
"""The name of the support of a column or a footing."""


class Neighbour(Protocol):
    """Another member of the project."""

    @property
    def id(self) -> str: ...

    @property
    def type(self) -> str: ...


class Reaction(NamedTuple):
    dead: Value
    live: Value
    strip: Value | None = None
    """The width on which a slab gives this reaction; None for a single force."""
    supply: float = 1.0
    """How many of these one member gives: the metres of an edge, or the number of like columns."""


class Totals(NamedTuple):
    dead: float = 0.0
    live: float = 0.0

    def plus(self, other: "Totals", factor: float = 1.0) -> "Totals":
        return Totals(self.dead + factor * other.dead, self.live + factor * other.live)


class Delivery(NamedTuple):
    reactions: Mapping[str, Reaction]
    own: Totals
    """The member's own loads, without those that it takes from others."""
    moments: Sequence[tuple[str, Value]] = ()
    """Each with the id of the column that receives it."""
    grounded: int = 0
    """For a footing, how many like footings it stands for."""


class Source(NamedTuple):
    member: str
    support: str
    reaction: Reaction


class Uptake(NamedTuple):
    source: Source
    extent: float
    """How much of the source one use takes: 1 of a beam or column, or the metres of a slab."""
    uses: float
    """The number of places at which it is applied, times its factor."""


def member_of(reference: Scalar, ids: Collection[str]) -> str:
    """The id in `D1.A` or `S1`. Ids may hold dots themselves."""
    text = " ".join(reference.split())
    for candidate in (text, text.rpartition(".")[0]):
        if candidate in ids:
            return candidate
    name = text.rpartition(".")[0] or text
    raise RefusalError(
        reference.origin, f"there is no member {quoted(name)}{did_you_mean(name, list(ids)[:500])}"
    )


@dataclass(slots=True)
class Context:
    members: Mapping[str, Neighbour] = field(default_factory=dict)
    above: Mapping[str, Delivery] = field(default_factory=dict)
    """Of the members that this one depends on."""
    uptakes: list[Uptake] = field(default_factory=list)
    delivery: Delivery | None = None

    @classmethod
    def below(cls, members: Mapping[str, Neighbour], above: Mapping[str, "Context"]) -> "Context":
        """For a member that depends on those which have been run with these contexts."""
        return cls(members, {name: context.delivery for name, context in above.items() if context.delivery})

    def source(self, reference: Scalar) -> Source:
        member = member_of(reference, self.members)
        delivery = self.above.get(member)
        if delivery is None or delivery.grounded:
            raise RefusalError(reference.origin, f"a {self.members[member].type} passes no load on")
        support = " ".join(reference.split()).removeprefix(member).removeprefix(".")
        by_fold = {name.lower(): name for name in delivery.reactions}
        if support.lower() in by_fold:
            return Source(member, by_fold[support.lower()], delivery.reactions[by_fold[support.lower()]])
        choices = [f"{member}.{name}" if name else member for name in delivery.reactions]
        raise RefusalError(reference.origin, not_one_of(reference, "support", choices))

    def moments_for(self, column: str) -> list[tuple[str, Value]]:
        """Each with the id of the beam that it comes from."""
        return [
            (beam, M)
            for beam, delivery in self.above.items()
            for target, M in delivery.moments
            if target == column
        ]
