"""The worst combinations of load cases."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from nachweis.statics.frame.model import Array
from nachweis.statics.frame.solver import Solution

NORMAL, SHEAR, MOMENT = range(3)
_DIVISIONS, _ZOOM, _DIRECTIONS = 40, 41, 24
_BESIDE = 1e-9
_NOISE = 1e-10


class State(NamedTuple):
    """The forces at one place under one combination."""

    place: float
    cases: tuple[int, ...]
    forces: tuple[float, float, float]


def divisions(length: float) -> Array:
    return np.linspace(0, length, _DIVISIONS + 1)


class Combiner:
    """Case 0 always acts. Of each group, at most one case acts, and only where it does harm."""

    def __init__(self, groups: Sequence[Sequence[int]]) -> None:
        self._single = [group[0] for group in groups if len(group) == 1]
        self._several = [list(group) for group in groups if len(group) > 1]

    def largest(self, effects: Array) -> Array:
        """The last axis of `effects` is the case."""
        found: Array = effects[..., 0]
        if self._single:
            found = found + np.maximum(effects[..., self._single], 0).sum(axis=-1)
        for group in self._several:
            found = found + np.maximum(effects[..., group].max(axis=-1), 0)
        return found

    def worst_cases(self, effects: Array) -> tuple[int, ...]:
        if len(effects) == 1:
            return (0,)
        noise, harmful = (
            _NOISE * np.abs(effects).max(),
            [group[int(np.argmax(effects[group]))] for group in self._several],
        )
        chosen = np.array([*self._single, *harmful], dtype=int)
        return (0, *sorted(chosen[effects[chosen] > noise].tolist()))


class BarEnvelope:
    def __init__(self, solution: Solution, combiner: Combiner, bar: int) -> None:
        self._solution, self._combiner, self._bar = solution, combiner, bar
        length, (first, last) = solution.frame.axis(bar)[0], solution.frame.bars[bar].tapers
        columns = solution.loaded_by[bar]
        places = divisions(length) if columns or first.length or last.length else np.array([0, length])
        # Moving loads are set on the divisions, so their other places add nothing.
        kinks = solution.kinks(bar, columns) if len(columns) < 4 * _DIVISIONS else set(places)
        beside = [edge + side * _BESIDE * length for edge in kinks for side in (-1, 1)]
        inside = _BESIDE * length
        self.places = np.unique(
            np.clip([*places, *beside, first.length, length - last.length], inside, length - inside)
        )
        self.forces = solution.along(bar, self.places)

    def bounds(self, part: int) -> tuple[Array, Array]:
        return -self._combiner.largest(-self.forces[part]), self._combiner.largest(self.forces[part])

    def _state(self, forces: Array, places: Array, effects: Array) -> tuple[int, State]:
        sizes = self._combiner.largest(effects)
        index = int(np.argmax(sizes >= sizes.max() - _NOISE * np.abs(sizes).max()))
        cases = self._combiner.worst_cases(effects[index])
        normal, shear, moment = forces[:, index, list(cases)].sum(axis=1).tolist()
        return index, State(float(places[index]), cases, (normal, shear, moment))

    def extreme(self, part: int, sign: int) -> State:
        index, state = self._state(self.forces, self.places, sign * self.forces[part])
        if part != MOMENT or not 0 < index < len(self.places) - 1:
            return state
        places = np.append(np.linspace(self.places[index - 1], self.places[index + 1], _ZOOM), state.place)
        forces = self._solution.along(self._bar, places)
        return self._state(forces, places, sign * forces[part])[1]

    def zones(self) -> list[np.typing.NDArray[np.int_]]:
        """The indices of the places that share one section: the prismatic part, and each place in a haunch."""
        ratio, indices = self._solution.frame.depth_ratio(self._bar, self.places), np.arange(len(self.places))
        haunched = indices[ratio > 1 + 1e-6]
        return [zone for zone in (indices[ratio <= 1 + 1e-6], *haunched[:, None]) if len(zone)]

    def corners(self, depth: float) -> list[State]:
        """The corners of all pairs of N and M that can occur, one of which stresses a section most."""
        found = [self.extreme(MOMENT, sign) for sign in (1, -1)]
        for zone in self.zones():
            forces, places = self.forces[:, zone], self.places[zone]
            for angle in np.linspace(0, 2 * np.pi, _DIRECTIONS, endpoint=False):
                effects = np.cos(angle) * forces[MOMENT] + np.sin(angle) * forces[NORMAL] * depth / 2
                found.append(self._state(forces, places, effects)[1])
        return list(dict.fromkeys(found))

    def shears(self) -> list[State]:
        zones = [(self.forces[:, zone], self.places[zone]) for zone in self.zones()]
        return [
            self._state(forces, places, sign * forces[SHEAR])[1]
            for forces, places in zones
            for sign in (1, -1)
        ]
