"""The states of load at the head of a column, a pier or a footing: each moment with the forces that go with it.

Nothing says how the members above are turned against each other, so their moments add up by size.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nachweis.members.base.actions import MOMENT, THRUST, VERTICAL, Action
from nachweis.members.base.axial_loads import AxialLoads, lies_across
from nachweis.members.base.load_table import TakenLoad
from nachweis.sheet.expression import ZERO, Expr, magnitude, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

MOST_LOAD, LEAST_LOAD = Text("größte Last", "largest load"), Text("kleinste Last", "least load")
LEAST_PLACE = ("least", Text("weiterer Zustand", "further state"), "min")
Pair = tuple[Expr, Expr]
"""Across the depth or length, and across the width."""


class _InPlane(NamedTuple):
    """The states that give the moment and the thrust in one plane."""

    bends: Action
    pushes: Action


class _Part(NamedTuple):
    taken: TakenLoad
    V: Value
    planes: tuple[_InPlane | None, _InPlane | None]


class Arrival(NamedTuple):
    """`whole` is the force of a member that lists no loads."""

    whole: Expr
    loads: AxialLoads | None
    is_least: bool = False
    parts: Sequence[_Part] = ()

    @property
    def words(self) -> Text:
        return LEAST_LOAD if self.is_least else MOST_LOAD

    @property
    def weight(self) -> Expr:
        return self.loads.weight if self.loads else ZERO

    def force(self, sheet: Sheet | None) -> Expr:
        """At the head. With a sheet, what other members give is taken onto it."""
        if self.loads is None:
            return self.whole
        force = self.loads.least_at_head if self.is_least else self.loads.dead + self.loads.live - self.weight
        for taken, V, _ in self.parts:
            usual = total(
                filter(None, map(taken.forces.get, ("dead", "relief" if self.is_least else "live")))
            )
            force += AxialLoads.share_of(taken, _quoted(sheet, taken, VERTICAL, "", V) - usual)
        return force

    def moments(self, sheet: Sheet | None, depth: Expr = ZERO) -> Pair:
        """At that depth below the head."""

        def moment(taken: TakenLoad, mark: str, plane: _InPlane) -> Expr:
            _, H, M = plane.bends
            of_thrust = ZERO if depth is ZERO else _quoted(sheet, taken, THRUST, f"{mark}M", H) * depth
            return _quoted(sheet, taken, MOMENT, mark, M) + of_thrust

        return self._summed(moment)

    def thrusts(self, sheet: Sheet | None) -> Pair:
        return self._summed(lambda taken, mark, plane: _quoted(sheet, taken, THRUST, mark, plane.pushes.H))

    def _summed(self, effect: Callable[[TakenLoad, str, _InPlane], Expr]) -> Pair:
        first, second = (
            total(
                AxialLoads.share_of(part.taken, magnitude(effect(part.taken, mark, plane)))
                for part in self.parts
                if (plane := part.planes[axis])
            )
            for axis, mark in enumerate(("", "q"))
        )
        return first, second


def _quoted(sheet: Sheet | None, taken: TakenLoad, symbol: Symbol, mark: str, value: Value | None) -> Expr:
    if value is None or not value.value:
        return ZERO
    name = symbol.variant(f"L{taken.number}{mark}")
    if sheet is None:
        return value
    return sheet.record.values.get(sheet.place.qualify(name.name)) or sheet.taken(
        name, taken.source.member, value
    )


def arrivals(P: Value, loads: AxialLoads | None, depth: float = 0.0) -> list[Arrival]:
    """The largest force comes first. `depth` weighs a thrust against a moment."""
    if loads is None:
        return [Arrival(P, None)]
    sources = [taken for taken in loads.taken if taken.source.reaction.states or taken.source.reaction.across]
    options = [_options(taken, depth) for taken in sources]
    if len(options) == 1:
        found = [Arrival(P, loads, is_least, [part]) for is_least in (False, True) for part in options[0]]
    else:
        found = [
            Arrival(P, loads, is_least, [_bound(parts, depth, is_least=is_least) for parts in options])
            for is_least in (False, True)
        ]
    return sorted(
        found, key=lambda state: (-round(state.force(None).value, 6), -state.moments(None)[0].value)
    )


def _bending(state: Action, depth: float) -> float:
    return abs((state.M.value if state.M else 0.0) + (state.H.value * depth if state.H else 0.0))


def _worst_of(states: Sequence[Action], depth: float) -> _InPlane | None:
    if not states:
        return None
    pushes = max(states, key=lambda state: abs(state.H.value) if state.H else 0.0)
    return _InPlane(max(states, key=lambda state: _bending(state, depth)), pushes)


def _options(taken: TakenLoad, depth: float) -> list[_Part]:
    """Each state of one plane, with the worst of the other."""
    reaction = taken.source.reaction
    first, second = reaction.states, reaction.across
    if lies_across(taken):
        first, second = second, first
    return [
        *(_Part(taken, state.V, (_InPlane(state, state), _worst_of(second, depth))) for state in first),
        *(_Part(taken, state.V, (_worst_of(first, depth), _InPlane(state, state))) for state in second),
    ]


def _bound(parts: Sequence[_Part], depth: float, *, is_least: bool) -> _Part:
    """For one of several members, whose states would be too many to combine."""
    first, second = (
        _worst_of([state for part in parts for state in part.planes[axis] or ()], depth) for axis in (0, 1)
    )
    V = (min if is_least else max)((part.V for part in parts), key=lambda V: V.value)
    return _Part(parts[0].taken, V, (first, second))
