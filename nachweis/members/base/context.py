"""What a member knows of the rest of the project, and what passes between it and its neighbours."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, Protocol

from nachweis.keys.nodes import Scalar, did_you_mean, fold, not_one_of, quoted
from nachweis.members.base.actions import Delivery, JointMoment, Reaction, Totals
from nachweis.sheet.errors import RefusalError, UndefinedResultError
from nachweis.sheet.modes import Mode, State
from nachweis.sheet.values import Value

_RELATIVE_NOISE, _NOISE = 1e-6, 0.1


class Neighbour(Protocol):
    """Another member of the project."""

    @property
    def id(self) -> str: ...

    @property
    def type(self) -> str: ...

    def sources(self) -> list[Scalar]: ...

    def joints(self) -> list[tuple[Scalar, Scalar | None]]: ...


class Source(NamedTuple):
    member: str
    support: str
    reaction: Reaction

    @property
    def name(self) -> str:
        return f"{self.member}.{self.support}" if self.support else self.member


class Uptake(NamedTuple):
    source: Source
    extent: float
    """How much of the source one use takes: 1 of a beam or column, or the metres of a slab."""
    uses: float
    """The number of places at which it is applied, times its factor."""
    factor: float = 1.0


class Transfer(NamedTuple):
    """A moment or a horizontal force that reached a member, and what became of it."""

    source: Source
    component: Mode
    size: Value | None
    state: State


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


def support_of(reference: Scalar, member: str) -> str:
    return " ".join(reference.split()).removeprefix(member).removeprefix(".")


@dataclass
class Structure:
    """Who stands on whom. A reference that leads nowhere is reported where the order of the loads is found."""

    members: Mapping[str, Neighbour] = field(default_factory=dict)

    @cached_property
    def takers(self) -> Mapping[str, list[str]]:
        found = defaultdict(list)
        for name, member in self.members.items():
            for reference in member.sources():
                with suppress(RefusalError):
                    found[member_of(reference, self.members)].append(name)
        return found

    @cached_property
    def rigid_heads(self) -> Mapping[str, str]:
        """By column, the floor to which its head is rigidly joined."""
        found = {}
        for name, member in self.members.items():
            for below, _ in member.joints():
                with suppress(RefusalError):
                    found[member_of(below, self.members)] = name
        return found


@dataclass(slots=True)
class Context:
    structure: Structure = field(default_factory=Structure)
    above: Mapping[str, Delivery] = field(default_factory=dict)
    """Of the members that this one depends on."""
    uptakes: list[Uptake] = field(default_factory=list)
    transfers: list[Transfer] = field(default_factory=list)
    joint_moments: list[tuple[str, Value]] = field(default_factory=list)
    """Those that it has taken, each with the floor that it comes from."""
    delivery: Delivery | None = None
    only_delivers: bool = False
    """Nothing but the delivery will be read, so the member may skip its checks."""

    @classmethod
    def below(cls, structure: Structure, above: Mapping[str, "Context"]) -> "Context":
        """For a member that depends on those which have been run with these contexts."""
        return cls(structure, {name: context.delivery for name, context in above.items() if context.delivery})

    @property
    def members(self) -> Mapping[str, Neighbour]:
        return self.structure.members

    def is_carried(self, member: str) -> bool:
        return member in self.structure.takers

    def types_below(self, member: str) -> set[str]:
        """Of the members that take its load."""
        return {fold(self.members[name].type) for name in self.structure.takers.get(member, ())}

    def source(self, reference: Scalar) -> Source:
        member = member_of(reference, self.members)
        delivery = self.above.get(member)
        if delivery is None or delivery.grounded:
            raise RefusalError(reference.origin, f"a {self.members[member].type} passes no load on")
        support = support_of(reference, member)
        by_fold = {name.lower(): name for name in delivery.reactions}
        if support.lower() in by_fold:
            return Source(member, by_fold[support.lower()], delivery.reactions[by_fold[support.lower()]])
        choices = [f"{member}.{name}" if name else member for name in delivery.reactions]
        raise RefusalError(reference.origin, not_one_of(reference, "support", choices))

    def moments_for(self, column: str) -> list[tuple[str, JointMoment]]:
        """Each with the id of the floor that it comes from."""
        return [
            (floor, moment)
            for floor, delivery in self.above.items()
            for moment in delivery.moments
            if moment.column == column
        ]

    def deliver(
        self,
        reactions: Mapping[str, Reaction],
        own: Totals,
        moments: Sequence[JointMoment] = (),
        *,
        grounded: int = 0,
    ) -> None:
        """What the member has not worked out goes on down, so that it cannot end in a pass further below."""
        unsized = frozenset(
            transfer.component for transfer in self.transfers if transfer.state is not State.CHECKED
        )
        reactions = {name: reaction._replace(unsized=unsized) for name, reaction in reactions.items()}
        self.delivery = Delivery(reactions, own, moments, grounded)

    def control_equilibrium(self) -> None:
        """The supports hand on all dead load, and at least all live load."""
        if self.delivery is None:
            return
        applied, passed, turnover = self.delivery.own, Totals(), 0.0
        for source, extent, uses, _ in self.uptakes:
            applied = applied.plus(
                Totals(source.reaction.dead.value, source.reaction.live.value), extent * uses
            )
        for reaction in self.delivery.reactions.values():
            passed = passed.plus(Totals(reaction.dead.value, reaction.live.value), reaction.supply)
            turnover += reaction.supply * (abs(reaction.dead.value) + abs(reaction.live.value))
        noise = _NOISE + _RELATIVE_NOISE * turnover
        if abs(applied.dead - passed.dead) > noise or applied.live - passed.live > noise:
            raise UndefinedResultError(f"the supports hand on {passed} of {applied}")
