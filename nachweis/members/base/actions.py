"""All that a support does to the member below it."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import pairwise, product
from operator import mul
from typing import NamedTuple

from nachweis.members.base.modes import MOMENT_FROM_ABOVE, THRUST_FROM_ABOVE
from nachweis.sheet.blocks import Bare, Cell
from nachweis.sheet.modes import Mode
from nachweis.sheet.phrase import head
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

ONLY_SUPPORT = ""
"""The name of the support of a column or a footing."""

VERTICAL = symbol("V", "t", "Weitergeleitete lotrechte Kraft", "Vertical force passed on")
THRUST = symbol("H", "t", "Weitergeleitete waagerechte Kraft", "Horizontal force passed on")
MOMENT = symbol("M", "tm", "Weitergeleitetes Moment", "Moment passed on")
RELIEF = symbol("V_e", "kg", "Größte Entlastung durch veränderliche Last", "Largest relief by variable load")
TWIST = symbol("k_D", "", "Mehrlast des Randes aus Drillung", "Extra load on the edge from twisting")

_LEVER = 30.0
"""In cm, about the kern of a footing: it weighs a moment against a force in the search for the worst states."""
_DEPTHS = (0.0, 60.0, 150.0, 400.0)
_FLAT = 1e-3
"""A state that lies beyond two others by less than this share of their size is left to them."""
_NOISE = 1e-3

Components = tuple[float, float, float]
"""V, H and M, or a weight for each."""
Worst = Callable[[Components], tuple[Components, Text]]


class Action(NamedTuple):
    """One state of a support. Its components act together, and at a depth t below it the moment is M + H·t."""

    V: Value
    H: Value | None
    M: Value | None


class RigidJoint(NamedTuple):
    """The rules join a column rigidly to this support."""

    columns: Collection[str]
    """Those whose moment the member above has worked out."""
    key: str
    """Of the member above, which names them; empty where no formula gives the moment."""
    is_turned: bool | None = None


class Collected(NamedTuple):
    """The fields beside a support, which tell how far apart the beams under that floor are."""

    spans: Sequence[Value]
    cantilevers: Sequence[Value] = ()
    thickness: float = math.inf
    solid_width: float = math.inf
    """These two bound the flange that the floor can be to a beam."""

    @property
    def is_end(self) -> bool:
        return len(self.spans) + len(self.cantilevers) == 1


class Reaction(NamedTuple):
    dead: Value
    live: Value
    """The most that variable loads add."""
    strip: Value | None = None
    """The width on which a slab gives this reaction; None for a single force."""
    supply: float = 1.0
    """How many of these one member gives: the metres of an edge, or the number of like columns."""
    relief: Value | None = None
    """The most that variable loads take away; negative."""
    states: Sequence[Action] = ()
    """Where there is more than a vertical force: the extremes, each with what goes with it."""
    across: Sequence[Action] = ()
    """The same in the plane at right angles, as from a torque."""
    footprint: tuple[Value, Value] | None = None
    """The depth and the width of what stands there."""
    unsized: frozenset[Mode] = frozenset()
    """What reached the member from above and was left open there, so that its size here is unknown."""
    joint: RigidJoint | None = None
    collected: Collected | None = None
    twist: Value | None = None
    """The share by which a two-way slab presses harder along its edge, while its corners pull as much."""
    balances_in_pairs: bool = False
    """A like member on the other side takes its moment."""
    held_pull: Value | None = None
    """Dead loads that pull and as many that press, which cancel in `dead`."""
    tie_spacing: Value | None = None
    """Of the rods that hold its thrust."""

    @property
    def least(self) -> float:
        return self.dead.value + (self.relief.value if self.relief else 0.0)

    def further_components(self) -> dict[Mode, Value | None]:
        """What it does besides pressing, each with its largest value if that is known."""
        found: dict[Mode, Value | None] = dict.fromkeys(sorted(self.unsized, key=lambda mode: mode.name))
        for mode, values in (
            (MOMENT_FROM_ABOVE, [state.M for state in (*self.states, *self.across) if state.M]),
            (THRUST_FROM_ABOVE, [state.H for state in (*self.states, *self.across) if state.H]),
        ):
            if values and mode not in found:
                found[mode] = max(values, key=lambda value: abs(value.value))
        return found


class JointMoment(NamedTuple):
    column: str
    is_at_head: bool
    M: Value
    live: Value | None = None
    """The part of the floor's variable reaction that certainly acts together with this moment."""
    of_dead_load: float | None = None
    """The part of M that always acts; None if all of it does."""
    is_turned: bool | None = None
    """Whether it bends the column across its width; None where the file is silent."""


class Totals(NamedTuple):
    dead: float = 0.0
    live: float = 0.0

    def plus(self, other: "Totals", factor: float = 1.0) -> "Totals":
        return Totals(self.dead + factor * other.dead, self.live + factor * other.live)


class Delivery(NamedTuple):
    reactions: Mapping[str, Reaction]
    own: Totals
    """The member's own loads, without those that it takes from others."""
    moments: Sequence[JointMoment] = ()
    grounded: int = 0
    """For a footing, how many like footings it stands for."""


def _extreme_states(worst: Worst) -> Iterator[tuple[Components, Text]]:
    """In fixed directions, and all corners of V against H, and against the moment at some depths."""
    for v, h, m in product((1, 0, -1), repeat=3):
        yield worst((v, h, m / _LEVER))
    for per_H, per_M in ((_LEVER, 0.0), *((depth, 1.0) for depth in _DEPTHS)):
        yield from _corners(worst, per_H / _LEVER, per_M / _LEVER)


def _corners(worst: Worst, per_H: float, per_M: float) -> Iterator[tuple[Components, Text]]:
    """By adding to each chord the state farthest beyond it."""

    def farthest(way: complex) -> tuple[complex, tuple[Components, Text]]:
        (V, H, M), _ = state = worst((way.real, way.imag * per_H, way.imag * per_M))
        return complex(V, per_H * H + per_M * M), state

    ring, states = zip(*map(farthest, (1, 1j, -1, -1j)), strict=True)
    yield from states
    chords = list(pairwise((*ring, ring[0])))
    while chords:
        first, last = chords.pop()
        if abs(last - first) > _NOISE:
            outwards = (last - first) / abs(last - first) * -1j
            point, state = farthest(outwards)
            if ((point - first) / outwards).real > _NOISE + _FLAT * min(abs(first), abs(last)):
                chords += [(first, point), (point, last)]
                yield state


def declare_states(sheet: Sheet, worst: Worst) -> list[Action]:
    """`worst` gives the state that makes a weighted sum of V, H and M largest, and names its loads."""
    found: dict[Components, Text] = {}
    for (V, H, M), loads in _extreme_states(worst):
        found.setdefault((round(V, 6), round(H, 6), round(M, 6)), loads)
    has_thrust, has_moment = (any(abs(forces[n]) > _NOISE for forces in found) for n in (1, 2))
    if not (has_thrust or has_moment):
        return []
    states = []
    for number, ((V, H, M), loads) in enumerate(found.items(), 1):
        at = state_place(sheet, number)
        states.append(
            Action(
                at.solved(VERTICAL, V, loads, (), own_line=False),
                at.solved(THRUST, H, loads, (), own_line=False) if has_thrust else None,
                at.solved(MOMENT, M, loads, (), own_line=False) if has_moment else None,
            )
        )
    rows: list[list[Cell]] = [
        [loads, *(Bare(value) for value in state if value)]
        for loads, state in zip(found.values(), states, strict=True)
    ]
    heads = [
        Text("Zugleich wirkend", "Acting together"),
        *(head(value.symbol) for value in states[0] if value),
    ]
    sheet.table(heads, rows, sheet.place.title or Text("Am Fuß", "At the foot"))
    return states


def declare_listed_states(sheet: Sheet, states: Sequence[tuple[Components, Text]]) -> list[Action]:
    """The extremes among a few."""
    if not any(H or M for (_, H, M), _ in states):
        return []
    return declare_states(
        sheet, lambda weights: max(states, key=lambda state: sum(map(mul, weights, state[0])))
    )


def across_place(sheet: Sheet) -> Sheet:
    return sheet.at("across", Text("quer", "crosswise"), "q")


def state_place(sheet: Sheet, number: int) -> Sheet:
    return sheet.at(f"state_{number}", Text("Zustand {}", "state {}").format(number), f"z{number}")
