"""The limits of each member, and of each floor with all that carries it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import TypeVar

from nachweis.keys.loads import LoadEntry, LoadKeys
from nachweis.project.reading import ProjectFile
from nachweis.project.running import Run
from nachweis.review.capacity.limits import Allowance, Capacity, Limit
from nachweis.review.capacity.scopes import ALL_LIVE, Scope
from nachweis.review.capacity.search import MOST, Search
from nachweis.review.capacity.trials import Trial, Trials, reached
from nachweis.sheet.phrase import Amount
from nachweis.sheet.units import FORCE, LINE_LOAD, MOMENT, STRESS
from nachweis.sheet.values import Quantity

Item = TypeVar("Item")

_FOLLOWING = 3
_UNITS = {STRESS: "kN/m2", LINE_LOAD: "kN/m", FORCE: "kN", MOMENT: "kNm"}


class Capacities:
    """For a project that runs without refusal. With `load`, only the loads of that name are raised."""

    def __init__(
        self,
        project: ProjectFile,
        code: str | None = None,
        load: str | None = None,
        as_given: Mapping[str, Run] | None = None,
    ) -> None:
        self._trials, self._named = (
            Trials(project, code, as_given or {}),
            Scope("load", load) if load is not None else None,
        )
        self._members = self._trials.members
        self._searches: dict[tuple[str, int], Search] = {}

    def load_names(self) -> list[str]:
        loads = (load for member in self._members.values() for load in member.listed_loads())
        return list(dict.fromkeys(load.name for load in loads if load.name and "from" not in load.origins))

    def can_raise(self, name: str) -> bool:
        scope = Scope("load", name)
        return all(load.can_grow for member in self._members.values() for load in scope.loads_of(member))

    def of(self, name: str) -> Capacity:
        if self._named:
            return Capacity(name, self._search(name, self._named).limit(), None)
        above = (self._members[source] for source in reached([name], self._trials.above))
        area_loads = {member.live_area_load() for member in above if member.has_live_load()}
        own = _per_area(
            self._search(name, ALL_LIVE).limit(), area_loads.pop() if len(area_loads) == 1 else None
        )
        area_load = self._members[name].live_area_load()
        if area_load is None or not self._trials.below[name]:
            return Capacity(name, own, None)
        return Capacity(name, own, _per_area(self._lowest(Scope("member", name), 1)[0], area_load))

    def allowances(self, on: str | None = None) -> list[Allowance]:
        """`on` keeps those that lie on this member."""
        scopes = [self._named] if self._named else self._floors()
        return [
            self._allowance(scope)
            for scope in scopes
            if on is None or self._named or scope.touches(self._members[on])
        ]

    def trial(self, name: str, scope: Scope, factor: float) -> Trial:
        return self._trials.of(name, scope, factor)

    def _floors(self) -> list[Scope]:
        named = (
            load.build_up
            for member in self._members.values()
            for load in member.listed_loads()
            if load.is_live
        )
        own = (
            Scope("area", name)
            for name, member in self._members.items()
            if Scope("area", name).touches(member)
        )
        return [*(Scope("floor", name) for name in dict.fromkeys(named) if name), *own]

    def _allowance(self, scope: Scope) -> Allowance:
        loaded = {name: loads for name, member in self._members.items() if (loads := scope.loads_of(member))}
        sizes = {_size_of(loads, adds_up=scope.kind != "load") for loads in loaded.values()}
        given = sizes.pop() if len(sizes) == 1 else None
        area_load = given.value if given and given.unit.dimension == STRESS else None
        first, *following = (_per_area(limit, area_load) for limit in self._lowest(scope, 1 + _FOLLOWING))
        is_partial = any(
            load.origins.keys() & {"start", "end"} for loads in loaded.values() for load in loads
        )
        limited = [limit for limit in following if limit.factor is not None]
        return Allowance(scope, list(loaded), given, first, limited, is_partial)

    def _search(self, name: str, scope: Scope) -> Search:
        trials = self._trials
        if (key := (name, trials.loadings(scope).get(name, 0))) not in self._searches:
            record = trials.of(name, scope, 1).record
            self._searches[key] = Search(
                partial(trials.of, name, scope),
                may_be_needed=scope.kind == "load",
                is_loaded=bool(key[1]),
                can_recover=record is not None and self._members[name].can_recover(record),
                has_hidden_jumps=self._members[name].has_hidden_jumps(),
            )
        return self._searches[key]

    def _lowest(self, scope: Scope, count: int) -> list[Limit]:
        """Of that many members. The first also has what is open, broken or unchecked in any of the others."""
        searches = {name: self._search(name, scope) for name in self._trials.loadings(scope)}
        found: list[Limit] = []
        for search in sorted(searches.values(), key=Search.estimate):
            if len(found) < count or not search.holds_up_to(min(_order(found[-1])[0], MOST)):
                found = sorted([*found, search.limit()], key=_order)[:count]
        first = found[0]
        at = min(_order(first)[0], MOST)
        unchecked = (
            []
            if first.status == "dead_load_fails"
            else [search.unchecked_at(at) for search in searches.values()]
        )
        first = first._replace(
            open=_chained(search.without_load.open for search in searches.values()),
            broken=_chained(search.without_load.broken for search in searches.values()),
            unchecked=_chained(unchecked),
            is_needed=any(search.without_load.is_needed for search in searches.values()),
        )
        return [
            first._replace(status="unknown") if first.status == "unlimited" and first.unchecked else first,
            *found[1:],
        ]


def _chained(groups: Iterable[Iterable[Item]]) -> tuple[Item, ...]:
    return tuple(item for group in groups for item in group)


def _order(limit: Limit) -> tuple[float, float]:
    """Of several that fail without the load, the worst comes first."""
    used = limit.outcome.finding.utilisation if limit.outcome else None
    return math.inf if limit.factor is None else limit.factor, -(used or 0.0)


def _per_area(limit: Limit, given: float | None) -> Limit:
    return (
        limit._replace(area_load=given * limit.factor)
        if given and limit.status == "limited" and limit.factor is not None
        else limit
    )


def _size_of(loads: Sequence[LoadEntry], *, adds_up: bool) -> Amount | None:
    """A build-up that lies on a member twice, as on both sides of a beam, counts once."""
    sizes = [_size(load) for load in {load.origin: load for load in loads}.values()]
    if not all(sizes) or len({size.unit for size in sizes if size}) > 1:
        return None
    first, numbers = next(filter(None, sizes)), [size.value for size in sizes if size]
    lie_apart = any(
        origin.key.startswith(load.origin.key)
        for load in loads
        for key, origin in load.origins.items()
        if key in ("width", "start", "end")
    )
    if adds_up and not lie_apart:
        return Amount(sum(numbers), first.unit)
    return first if len(set(numbers)) == 1 else None


def _size(load: LoadEntry) -> Amount | None:
    if isinstance(load, LoadKeys) and load.is_layer:
        area_load = load.model_copy(update={"start": None, "end": None}).even_area
        return None if area_load is None else Amount.in_unit(area_load, _UNITS[STRESS])
    given = [getattr(load, key) for key in load.sizes if getattr(load, key)]
    size = (
        given[0][0]
        if len(given) == 1 and isinstance(given[0], list) and len(given[0]) == 1
        else given[0]
        if len(given) == 1
        else None
    )
    return (
        Amount.in_unit(size.value, _UNITS[size.dimension])
        if isinstance(size, Quantity) and size.dimension in _UNITS
        else None
    )
