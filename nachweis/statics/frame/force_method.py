"""The force method, from the same equilibrium conditions and flexibilities as the stiffness solution."""

from typing import NamedTuple

import numpy as np

from nachweis.statics.frame.model import Array
from nachweis.statics.frame.solver import Solution


class Unknown(NamedTuple):
    """Part 0 to 2 of a bar's unknowns, or a freedom of a supported node."""

    is_reaction: bool
    owner: int
    part: int


def count_redundants(solution: Solution) -> int:
    return int(solution.is_unknown.sum()) + len(solution.frame.supports) - int(solution.is_engaged.sum())


def _unknowns(solution: Solution) -> list[Unknown]:
    """Those that a primary system keeps come first: it releases ties, clamping and thrust before it cuts a bar."""
    frame = solution.frame
    found = [Unknown(False, bar, part) for bar, part in np.argwhere(solution.is_unknown).tolist()]
    found += [Unknown(True, node, freedom) for node, freedom in frame.supports]

    def rank(unknown: Unknown) -> int:
        if unknown.is_reaction:
            return (3, 1, 4)[unknown.part]
        return 5 if frame.bars[unknown.owner].is_tie else 2 if unknown.part else 0

    return sorted(found, key=rank)


class ForceMethod:
    """States are columns over all unknowns: those of the bars in their order, then the nodes' reactions."""

    def __init__(self, solution: Solution) -> None:
        self._solution, self._bars = solution, 3 * len(solution.frame.bars)
        reactions = -np.eye(len(solution.loads))
        matrix, scaled = (
            np.hstack([part, reactions])[solution.is_engaged]
            for part in (solution.equilibrium, solution.scaled_equilibrium())
        )
        kept: list[int] = []
        self.redundants: list[Unknown] = []
        for unknown in _unknowns(solution):
            if np.linalg.matrix_rank(scaled[:, [*kept, self.index(unknown)]], tol=1e-7) > len(kept):
                kept.append(self.index(unknown))
            else:
                self.redundants.append(unknown)
        released = [self.index(unknown) for unknown in self.redundants]
        self.unit_states, self.load_states = (
            np.zeros((matrix.shape[1], len(released))),
            np.zeros((matrix.shape[1], len(solution.cases))),
        )
        self.unit_states[released, range(len(released))] = 1
        self.unit_states[kept] = np.linalg.solve(matrix[:, kept], -matrix[:, released])
        self.load_states[kept] = np.linalg.solve(matrix[:, kept], solution.loads[solution.is_engaged])
        self.flexibilities = self.unit_states.T @ self._elastic(self.unit_states)
        self.load_terms = self.gaps(self.load_states)
        self.sizes = np.linalg.solve(self.flexibilities, -self.load_terms)
        self.superposed = self.load_states + self.unit_states @ self.sizes

    def index(self, unknown: Unknown) -> int:
        return self._bars * unknown.is_reaction + 3 * unknown.owner + unknown.part

    def _elastic(self, states: Array) -> Array:
        solution, moved = self._solution, np.zeros_like(states)
        of_bars = states[: self._bars].reshape(self._bars // 3, 3, states.shape[1])
        moved[: self._bars] = (solution.flexibility @ of_bars).reshape(self._bars, states.shape[1])
        for (node, freedom), spring in solution.frame.supports.items():
            row = self.index(Unknown(True, node, freedom))
            moved[row] = states[row] / spring
        return moved

    def gaps(self, states: Array) -> Array:
        """How far each release opens under these forces, by case."""
        opened: Array = self.unit_states.T @ (self._elastic(states) + self._imposed())
        return opened

    def movements(self, state: Array, *, is_dead_load: bool) -> Array:
        """What each unknown would do work on."""
        elastic: Array = self._elastic(state[:, None])[:, 0]
        return elastic + self._imposed()[:, 0] if is_dead_load else elastic

    def _imposed(self) -> Array:
        return np.vstack([self._solution.initial.reshape(self._bars, -1), -self._solution.settlements])

    def by_stiffness(self) -> Array:
        return np.vstack([self._solution.forces.reshape(self._bars, -1), self._solution.reactions])
