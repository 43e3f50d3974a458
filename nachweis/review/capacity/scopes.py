"""Which loads are raised."""

from typing import Literal, NamedTuple

from nachweis.keys.loads import LoadEntry, LoadKeys
from nachweis.keys.nodes import fold
from nachweis.members.base.member import Member


class Scope(NamedTuple):
    kind: Literal["live", "member", "floor", "area", "load"]
    """All live load; that of one member; that of a build-up; a member's own live area loads; or those of one name."""
    name: str = ""

    def loads_of(self, member: Member) -> list[LoadEntry]:
        return [load for load in member.listed_loads() if self._includes(member, load)]

    def touches(self, member: Member) -> bool:
        if self.kind == "live" or (self.kind == "member" and member.id == self.name):
            return member.has_live_load()
        return bool(self.loads_of(member))

    def raised_on(self, member: Member) -> tuple[int, ...]:
        """The same for all scopes that do the same to it, and empty if this one leaves it alone."""
        if not self.touches(member):
            return ()
        live = [load for load in member.listed_loads() if load.is_live]
        return tuple(map(id, live if self.kind in ("live", "member") else self.loads_of(member))) or (0,)

    def applied(self, member: Member, factor: float) -> Member:
        if self.kind in ("live", "member"):
            return member.with_live_load(factor)
        return member.with_loads_scaled(self.loads_of(member), factor)

    def _includes(self, member: Member, load: LoadEntry) -> bool:
        if self.kind == "load":
            return fold(load.name) == fold(self.name) and "from" not in load.origins
        if self.kind == "floor":
            return load.is_live and load.build_up == self.name
        is_own_area = isinstance(load, LoadKeys) and load.is_area and not load.build_up
        return self.kind == "area" and member.id == self.name and load.is_live and is_own_area


ALL_LIVE = Scope("live")
