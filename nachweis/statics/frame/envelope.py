"""The worst states along a bar."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from nachweis.statics import rivals
from nachweis.statics.frame.combining import NOISE, Combiner, Indices
from nachweis.statics.frame.model import Array
from nachweis.statics.frame.solver import Solution

NORMAL, SHEAR, MOMENT = range(3)
_DIVISIONS, _ZOOM, _DIRECTIONS = 40, 41, 36
_BESIDE = 1e-9
_BATCH = 100_000
"""So many effects stay in the processor's cache."""


class _Combined(NamedTuple):
    """Its first three are by place."""

    weights: Array
    """Of N, Q and M, for each combination."""
    forces: Array
    """N, Q and M of each case."""
    sums: Array
    """Those of each combination."""
    noise: Array
    """By combination: a smaller effect is none."""


class State(NamedTuple):
    """The forces at one place under one combination."""

    place: float
    cases: Indices
    forces: tuple[float, float, float]


def divisions(length: float) -> Array:
    return np.linspace(0, length, _DIVISIONS + 1)


def _all_round(depth: float) -> Array:
    """Weights of N, Q and M."""
    angles = np.linspace(0, 2 * np.pi, _DIRECTIONS, endpoint=False)
    return np.stack([np.sin(angles) * depth / 4, np.zeros_like(angles), np.cos(angles)], axis=1)


class BarEnvelope:
    def __init__(
        self,
        solution: Solution,
        combiner: Combiner,
        bar: int,
        marks: Sequence[float],
        points: Sequence[float],
    ) -> None:
        """`marks` are the places at which the shear steel changes, and `points` those of the loads that stand."""
        self._marks = sorted(marks)
        self._solution, self._bar = solution, bar
        self._cases, self._combiner = combiner.sifted(solution.forces[bar], solution.loaded_by[bar])
        length, (first, last) = solution.frame.axis(bar)[0], solution.frame.bars[bar].tapers
        columns = solution.loaded_by[bar]
        places = divisions(length)
        halfway = (places[1:] + places[:-1]) / 2
        # Moving loads are set on these places, so their other places add nothing.
        kinks = solution.kinks(bar, columns) if len(columns) < 4 * _DIVISIONS else {*places, *points}
        beside = [
            edge + side * _BESIDE * length
            for edge in (*kinks, *marks, first.length, length - last.length)
            for side in (-1, 1)
        ]
        inside = _BESIDE * length
        self.places = np.unique(np.clip([*places, *halfway, *beside], inside, length - inside))
        # The forces by place and case are not kept: those of a large frame take gigabytes.
        forces = self._along(self.places)
        self._bounds = -self._combiner.largest(-forces), self._combiner.largest(forces)
        self._extremes = {
            (part, sign): self._extreme(forces, part, sign)
            for part in (NORMAL, SHEAR, MOMENT)
            for sign in (1, -1)
        }

    def _along(self, places: Array) -> Array:
        return self._solution.along(self._bar, places, self._cases)

    def bounds(self, part: int) -> tuple[Array, Array]:
        return self._bounds[0][part], self._bounds[1][part]

    def extreme(self, part: int, sign: int) -> State:
        return self._extremes[part, sign]

    def _state(
        self, forces: Array, places: Array, effects: Array, sizes: Array | None = None
    ) -> tuple[int, State]:
        sizes = self._combiner.largest(effects) if sizes is None else sizes
        index = int(np.argmax(sizes >= sizes.max() - NOISE * np.abs(sizes).max()))
        acts = self._combiner.acting(effects[index])
        normal, shear, moment = forces[:, index, acts].sum(axis=1).tolist()
        return index, State(float(places[index]), self._cases[acts], (normal, shear, moment))

    def _extreme(self, forces: Array, part: int, sign: int) -> State:
        index, state = self._state(
            forces, self.places, sign * forces[part], sign * self.bounds(part)[sign > 0]
        )
        if part != MOMENT or not 0 < index < len(self.places) - 1:
            return state
        places = np.append(np.linspace(self.places[index - 1], self.places[index + 1], _ZOOM), state.place)
        closer = self._along(places)
        return self._state(closer, places, sign * closer[part])[1]

    def compression(self, places: Array) -> Array:
        """The most that any combination gives."""
        return self._combiner.largest(-self._along(places)[NORMAL])

    def at_end(self, end: int, weights: tuple[float, float, float]) -> State:
        """The state that makes a weighted sum of N, Q and M largest there."""
        forces = self._along(places := self.places[[-end]])
        return self._state(forces, places, np.tensordot(weights, forces, 1))[1]

    def _zones(self, marks: Sequence[float] = ()) -> list[Indices]:
        """The indices of the places that share one section: the prismatic parts, and each place in a haunch."""
        is_haunched = self._solution.frame.depth_gradient(self._bar, self.places) != 0
        indices, parts = np.arange(len(self.places)), np.searchsorted(marks, self.places)
        prismatic = (indices[~is_haunched & (parts == part)] for part in range(len(marks) + 1))
        return [zone for zone in (*prismatic, *indices[is_haunched, None]) if len(zone)]

    def corners(self, depth: float, factors: Sequence[float]) -> list[list[State]]:
        """For each factor on compression, the pairs of N and M of which one stresses a section most."""
        depths = depth * self._solution.frame.depth_ratio(self._bar, self.places)
        weights = _all_round(depth)
        combined = self._combined(np.broadcast_to(weights, (len(self.places), *weights.shape)))

        def of(factor: float) -> list[State]:
            found = self._rivals(
                combined, self._zones(), lambda N, _, M, at: rivals.for_bending(N, M, depths[at], factor)
            )
            states = [self.extreme(MOMENT, 1), self.extreme(MOMENT, -1), *found]
            return list({(state.place, state.cases.tobytes()): state for state in states}.values())

        return list(map(of, factors))

    def at_place(self, place: float, depth: float) -> list[State]:
        """The corners of what N and M can be there."""
        forces, found = self._along(np.array([place]))[:, 0], {}
        for effects in _all_round(depth) @ forces:
            acts = self._combiner.acting(effects)
            normal, shear, moment = forces[:, acts].sum(axis=1).tolist()
            found[acts.tobytes()] = State(place, self._cases[acts], (normal, shear, moment))
        return list(found.values())

    def shears(self, depth: float, axis: float) -> list[State]:
        """The states of which one shears a section most. The leanings favour one face or the other."""
        frame = self._solution.frame
        effective = depth * frame.depth_ratio(self._bar, self.places) - axis
        chord = depth * frame.depth_gradient(self._bar, self.places) / effective
        leanings = [0.0, *(sign / (share * depth) for share in (1, 8) for sign in (1, -1))]
        weights = np.tile(
            [(0, sign, leaning) for sign in (1, -1) for leaning in leanings], (len(chord), 1, 1)
        )
        weights[..., MOMENT] -= weights[..., SHEAR] * chord[:, None]
        found = self._rivals(
            self._combined(weights),
            self._zones(self._marks),
            lambda _, Q, M, at: rivals.for_shear(Q - M * chord[at], M),
        )
        return sorted(found, key=lambda state: -abs(state.forces[SHEAR]))

    def _combined(self, weights: Array) -> _Combined:
        """The combinations that make each weighted sum of N, Q and M largest. `weights` are by place and sum."""
        forces = self._along(self.places).transpose(1, 0, 2)
        noise = NOISE * (np.abs(weights).max(axis=0) @ np.abs(forces).max(axis=(0, 2)))[:, None]
        step = max(_BATCH // (weights.shape[1] * forces.shape[2]), 1)
        batches = (slice(start, start + step) for start in range(0, len(forces), step))
        sums = [self._combiner.summed(weights[batch], forces[batch], noise) for batch in batches]
        return _Combined(weights, forces, np.concatenate(sums), noise[:, 0])

    def _rivals(
        self,
        combined: _Combined,
        zones: Iterable[Indices],
        choose: Callable[[Array, Array, Array, int], list[int]],
    ) -> list[State]:
        (weights, forces, sums, noise), found = combined, []
        for zone in zones:
            N, Q, M = (sums[zone, :, part].T.ravel() for part in (NORMAL, SHEAR, MOMENT))
            for index in choose(N, Q, M, int(zone[0])):
                row, place = index // len(zone), zone[index % len(zone)]
                cases = self._cases[self._combiner.acting(weights[place, row] @ forces[place], noise[row])]
                found.append(
                    State(
                        float(self.places[place]), cases, (float(N[index]), float(Q[index]), float(M[index]))
                    )
                )
        return found
