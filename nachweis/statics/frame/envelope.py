"""The worst combinations of load cases."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from nachweis.statics import rivals
from nachweis.statics.frame.model import Array
from nachweis.statics.frame.solver import Solution

NORMAL, SHEAR, MOMENT = range(3)
_DIVISIONS, _ZOOM, _DIRECTIONS = 40, 41, 36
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

    def acting(self, effects: Array) -> Array:
        """1 for each case that acts when the effect is largest, and 0 for the others. The last axis is the case."""
        acts = np.zeros_like(effects)
        acts[..., 0] = 1
        noise = _NOISE * np.abs(effects).max()
        acts[..., self._single] = effects[..., self._single] > noise
        for group in self._several:
            worst = effects[..., group].argmax(axis=-1)[..., None]
            acts[..., group] = (np.arange(len(group)) == worst) & (effects[..., group] > noise)
        return acts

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
    def __init__(self, solution: Solution, combiner: Combiner, bar: int, marks: Sequence[float] = ()) -> None:
        """`marks` are the places at which the shear steel changes."""
        self._marks = sorted(marks)
        self._solution, self._combiner, self._bar = solution, combiner, bar
        length, (first, last) = solution.frame.axis(bar)[0], solution.frame.bars[bar].tapers
        columns = solution.loaded_by[bar]
        places = divisions(length)
        halfway = (places[1:] + places[:-1]) / 2
        # Moving loads are set on the divisions, so their other places add nothing.
        kinks = solution.kinks(bar, columns) if len(columns) < 4 * _DIVISIONS else set(places)
        beside = [
            edge + side * _BESIDE * length
            for edge in (*kinks, *marks, first.length, length - last.length)
            for side in (-1, 1)
        ]
        inside = _BESIDE * length
        self.places = np.unique(np.clip([*places, *halfway, *beside], inside, length - inside))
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

    def compression(self, places: Array) -> Array:
        """The most that any combination gives."""
        return self._combiner.largest(-self._solution.along(self._bar, places)[NORMAL])

    def at_end(self, end: int, weights: tuple[float, float, float]) -> State:
        """The state that makes a weighted sum of N, Q and M largest there."""
        forces, places = self.forces[:, [-end]], self.places[[-end]]
        return self._state(forces, places, np.tensordot(weights, forces, 1))[1]

    def _zones(self, marks: Sequence[float] = ()) -> list[np.typing.NDArray[np.int_]]:
        """The indices of the places that share one section: the prismatic parts, and each place in a haunch."""
        is_haunched = self._solution.frame.depth_gradient(self._bar, self.places) != 0
        indices, parts = np.arange(len(self.places)), np.searchsorted(marks, self.places)
        prismatic = (indices[~is_haunched & (parts == part)] for part in range(len(marks) + 1))
        return [zone for zone in (*prismatic, *indices[is_haunched, None]) if len(zone)]

    def corners(self, depth: float, factor: float = 1.0) -> list[State]:
        """The pairs of N and M of which one stresses a section most, with that factor on compression."""
        ratios = self._solution.frame.depth_ratio(self._bar, self.places)
        angles = np.linspace(0, 2 * np.pi, _DIRECTIONS, endpoint=False)
        effects = (
            np.cos(angle) * self.forces[MOMENT] + np.sin(angle) * self.forces[NORMAL] * depth / 4
            for angle in angles
        )
        found = self._rivals(
            effects,
            self._zones(),
            lambda N, _, M, at: rivals.for_bending(N * np.where(N < 0, factor, 1), M, depth * ratios[at]),
        )
        return list(dict.fromkeys([*(self.extreme(MOMENT, sign) for sign in (1, -1)), *found]))

    def shears(self, depth: float, axis: float) -> list[State]:
        """The states of which one shears a section most. The leanings favour one face or the other."""
        frame, (_, shear, moment) = self._solution.frame, self.forces
        effective = depth * frame.depth_ratio(self._bar, self.places) - axis
        chord = depth * frame.depth_gradient(self._bar, self.places) / effective
        shear = shear - moment * chord[:, None]
        leanings = [0.0, *(sign * moment / (share * depth) for share in (1, 8) for sign in (1, -1))]
        effects = (sign * shear + leaning for sign in (1, -1) for leaning in leanings)
        found = self._rivals(
            effects, self._zones(self._marks), lambda _, Q, M, at: rivals.for_shear(Q - M * chord[at], M)
        )
        return sorted(found, key=lambda state: -abs(state.forces[SHEAR]))

    def _rivals(
        self,
        effects: Iterable[Array],
        zones: Iterable[np.typing.NDArray[np.int_]],
        choose: Callable[[Array, Array, Array, int], list[int]],
    ) -> list[State]:
        """Among the combinations that make each effect largest at each place."""
        acts = np.array([self._combiner.acting(effect).astype(bool) for effect in effects])
        forces = np.array([(self.forces * acting).sum(axis=-1) for acting in acts])
        found = []
        for zone in zones:
            N, Q, M = (forces[:, part, zone].ravel() for part in (NORMAL, SHEAR, MOMENT))
            for index in choose(N, Q, M, int(zone[0])):
                row, place = index // len(zone), zone[index % len(zone)]
                cases = tuple(np.flatnonzero(acts[row, place]).tolist())
                found.append(
                    State(
                        float(self.places[place]), cases, (float(N[index]), float(Q[index]), float(M[index]))
                    )
                )
        return found
