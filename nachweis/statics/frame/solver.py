"""The stiffness method. Each bar has three unknowns: N at its end and the two end moments."""

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from nachweis.statics.frame.model import ROTATION, Array, BarLoad, Case, Frame, stack_of

_ABSCISSAE, _WEIGHTS = np.polynomial.legendre.leggauss(10)
_BATCH = 16
_MOVABLE = 1e-11
"""The least eigenvalue of the geometry alone, so that no soft bar looks like a mechanism."""


class MechanismError(Exception):
    def __init__(self, node: int, freedom: int) -> None:
        self.node, self.freedom = node, freedom


def quadrature(frame: Frame, bar: int, kinks: Iterable[float] = ()) -> tuple[Array, Array]:
    """Places and weights along a bar, exact between the kinks of a prismatic one."""
    length, (first, last) = frame.axis(bar)[0], frame.bars[bar].tapers
    edges = np.array(sorted({0.0, length, first.length, length - last.length, *kinks}))
    halves = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + halves * (1 + _ABSCISSAE)).ravel(), (halves * _WEIGHTS).ravel()


def _compliances(frame: Frame, bar: int, places: Array) -> tuple[Array, Array, Array]:
    """1/EF and 1/EJ, and the depth over the bar's own. A haunch counts as a rectangle."""
    ratio, own = frame.depth_ratio(bar, places), frame.bars[bar]
    return 1 / (own.axial_stiffness * ratio), 1 / (own.bending_stiffness * ratio**3), ratio


class Solution:
    """Arrays have a column for each case."""

    def __init__(self, frame: Frame, cases: Sequence[Case]) -> None:
        self.frame, self.cases = frame, cases
        self.loaded_by: list[list[int]] = [[] for _ in frame.bars]
        for column, case in enumerate(cases):
            for bar in case.on_bars.keys() | case.strains.keys():
                self.loaded_by[bar].append(column)
        self._stacks = [self._stacked(bar, columns) for bar, columns in enumerate(self.loaded_by)]
        self._rows = np.array([[3 * node + n for node in bar[:2] for n in range(3)] for bar in frame.bars])
        self._blocks = np.array([self._block(bar) for bar in range(len(frame.bars))])
        self.flexibility = np.array([self._flexibility(bar) for bar in range(len(frame.bars))])
        self.is_unknown = np.array([(True, not bar.hinges[0], not bar.hinges[1]) for bar in frame.bars])
        self.loads, self.initial, self.settlements = self._load_terms()
        self.forces, self.displacements = self._solve()
        self.reactions = self._on_nodes(self.forces) - self.loads

    def _block(self, bar: int) -> Array:
        """Times the bar's unknowns, it gives the forces that hold its two nodes."""
        length, cosine, sine = self.frame.axis(bar)
        at_end = np.array(
            [[cosine, -sine / length, sine / length], [sine, cosine / length, -cosine / length]]
        )
        return np.vstack([-at_end, (0, -1, 0), at_end, (0, 0, 1)])

    @property
    def equilibrium(self) -> Array:
        """All blocks as one matrix, which only a small frame can afford."""
        matrix = np.zeros((len(self.loads), 3 * len(self._blocks)))
        for index, (rows, block) in enumerate(zip(self._rows, self._blocks, strict=True)):
            matrix[rows, 3 * index : 3 * index + 3] = block
        return matrix

    def _on_nodes(self, forces: Array) -> Array:
        found = np.zeros_like(self.loads)
        for rows, block, own in zip(self._rows, self._blocks, forces, strict=True):
            found[rows] += block @ own
        return found

    def _assembled(self, of_bars: Array) -> Array:
        matrix = np.zeros((len(self.loads),) * 2)
        np.add.at(matrix, (self._rows[:, :, None], self._rows[:, None, :]), of_bars)
        return matrix

    def _flexibility(self, bar: int) -> Array:
        places, weights = quadrature(self.frame, bar)
        axial, bending, _ = _compliances(self.frame, bar, places)
        rise = places / self.frame.axis(bar)[0]
        shapes, matrix = np.array([1 - rise, rise]), np.zeros((3, 3))
        matrix[0, 0], matrix[1:, 1:] = weights @ axial, (shapes * weights * bending) @ shapes.T
        return matrix

    def _load_terms(self) -> tuple[Array, Array, Array]:
        frame, count = self.frame, len(self.cases)
        loads, settlements = np.zeros((2, 3 * len(frame.nodes), count))
        initial = np.zeros((len(frame.bars), 3, count))
        for column, case in enumerate(self.cases):
            for target, sizes in ((loads, case.on_nodes), (settlements, case.settlements)):
                for (node, freedom), size in sizes.items():
                    target[3 * node + freedom, column] += size
        for index, (bar, columns) in enumerate(zip(frame.bars, self.loaded_by, strict=True)):
            length, cosine, sine = frame.axis(index)
            for indices, stack in self._stacks[index]:
                (whole, at_start), own = stack.totals(length), np.take(columns, indices)
                for node, across, along in ((bar.start, at_start, whole), (bar.end, whole - at_start, 0)):
                    loads[3 * node, own] += stack.across * across * sine + stack.along * along * cosine
                    loads[3 * node + 1, own] += stack.along * along * sine - stack.across * across * cosine
            for start in range(0, len(columns), _BATCH):
                batch = columns[start : start + _BATCH]
                initial[index][:, batch] = self._initial(index, batch)
        return loads, initial, settlements

    def _stacked(self, bar: int, columns: Sequence[int]) -> list[tuple[list[int], BarLoad]]:
        """The loads of these cases, each stack with the indices of its cases. No stack has a case twice."""
        stacks: dict[tuple[int, bool], dict[int, BarLoad]] = {}
        for index, column in enumerate(columns):
            for number, load in enumerate(self.cases[column].on_bars.get(bar, ())):
                stacks.setdefault((number, load.is_force), {})[index] = load
        return [(list(loads), stack_of(list(loads.values()))) for loads in stacks.values()]

    def _initial(self, bar: int, columns: Sequence[int]) -> Array:
        """Elongation and end rotations of the simple beam, by case."""
        length, (places, weights) = (
            self.frame.axis(bar)[0],
            quadrature(self.frame, bar, self.kinks(bar, columns)),
        )
        forces = np.zeros((3, len(places), len(columns)))
        for indices, stack in self._stacked(bar, columns):
            forces[:, :, indices] += stack.on_simple_beam(length, places[:, None])
        axial, bending, ratio = _compliances(self.frame, bar, places[:, None])
        free = np.array([self.cases[column].strains.get(bar, (0, 0)) for column in columns]).T
        curvature, rise = forces[2] * bending + free[1] / ratio, places / length
        return np.array(
            [
                weights @ (forces[0] * axial + free[0]),
                weights * (1 - rise) @ curvature,
                weights * rise @ curvature,
            ]
        )

    def kinks(self, bar: int, columns: Iterable[int]) -> set[float]:
        return {
            edge
            for column in columns
            for load in self.cases[column].on_bars.get(bar, ())
            for edge in load[:2]
        }

    def simple_beam(self, bar: int, column: int, places: Array) -> Array:
        length, forces = self.frame.axis(bar)[0], np.zeros((3, len(places)))
        for load in self.cases[column].on_bars.get(bar, ()):
            forces += load.on_simple_beam(length, places)
        return forces

    def _solve(self) -> tuple[Array, Array]:
        frame, both = self.frame, self.is_unknown[:, :, None] & self.is_unknown[:, None, :]
        stiffness = np.linalg.inv(np.where(both, self.flexibility, np.eye(3))) * both
        springs = np.zeros(len(self.loads))
        for (node, freedom), spring in frame.supports.items():
            springs[3 * node + freedom] = spring
        self.is_engaged = springs > 0
        self.is_engaged[self._rows[np.any((self._blocks != 0) & self.is_unknown[:, None, :], axis=2)]] = True
        self.is_engaged |= (np.arange(len(springs)) % 3 != ROTATION) | np.any(self.loads != 0, axis=1)
        self._require_stable(self.is_engaged & (springs == 0))
        free, is_held = self.is_engaged & np.isfinite(springs), np.isinf(springs)
        turned, springs = self._blocks.transpose(0, 2, 1), np.where(free, springs, 0)
        matrix = self._assembled(self._blocks @ stiffness @ turned)
        matrix[np.diag_indices_from(matrix)] += springs
        moved = np.where(is_held[:, None], self.settlements, 0)
        sides = self.loads + self._on_nodes(stiffness @ self.initial)
        if self.settlements.any():
            sides += springs[:, None] * self.settlements - matrix[:, is_held] @ moved[is_held]
        moved[free] = np.linalg.solve(matrix[np.ix_(free, free)], sides[free])
        return stiffness @ (turned @ moved[self._rows] - self.initial), moved

    def _scales(self) -> tuple[Array, Array]:
        """Of a node's freedoms and of a bar's unknowns: moments become forces on the mean length."""
        count = len(self.frame.bars)
        length = math.fsum(self.frame.axis(bar)[0] for bar in range(count)) / count
        return np.array([1, 1, 1 / length]), np.array([1, length, length])

    def scaled_equilibrium(self) -> Array:
        """With all entries of one size."""
        rows, columns = self._scales()
        scaled: Array = (
            self.equilibrium
            * np.tile(rows, len(self.frame.nodes))[:, None]
            * np.tile(columns, len(self.frame.bars))
        )
        return scaled

    def _require_stable(self, free: NDArray[np.bool_]) -> None:
        of_rows, of_columns = self._scales()
        geometry = self._blocks * np.tile(of_rows, 2)[:, None] * of_columns * self.is_unknown[:, None, :]
        square = self._assembled(geometry @ geometry.transpose(0, 2, 1))[np.ix_(free, free)]
        with suppress(np.linalg.LinAlgError):  # which says that an eigenvalue is below the limit
            np.linalg.cholesky(square - _MOVABLE * np.eye(len(square)))
            return
        rows, movement = np.flatnonzero(free), np.abs(np.linalg.eigh(square)[1][:, 0])
        shifts = np.where(rows % 3 == ROTATION, 1e-3, 1) * movement  # a shift says more than a rotation
        raise MechanismError(*divmod(int(rows[np.argmax(np.round(shifts, 9))]), 3))

    def along(self, bar: int, places: Array, columns: NDArray[np.int_] | None = None) -> Array:
        """N, Q and M by place and case. `columns` are in order, and have all cases that load the bar."""
        columns = np.arange(len(self.cases)) if columns is None else columns
        length, (normal, start, end) = self.frame.axis(bar)[0], self.forces[bar][:, columns]
        found = np.empty((3, len(places), len(columns)))
        found[0], found[1] = normal, (end - start) / length
        found[2] = start + np.outer(places / length, end - start)
        own = np.searchsorted(columns, self.loaded_by[bar])
        for indices, stack in self._stacks[bar]:
            found[:, :, own[indices]] += stack.on_simple_beam(length, places[:, None])
        return found

    def sag(self, bar: int, places: Array) -> Array:
        """Towards the bottom, off the chord, by place and case: the work of a unit load on the simple beam."""
        length = self.frame.axis(bar)[0]
        points, weights = quadrature(self.frame, bar, [*places, *self.kinks(bar, self.loaded_by[bar])])
        _, bending, ratio = _compliances(self.frame, bar, points)
        free = np.array([case.strains.get(bar, (0, 0))[1] for case in self.cases])
        curvature = self.along(bar, points)[2] * bending[:, None] + free / ratio[:, None]
        unit = np.minimum.outer(places, points) * (length - np.maximum.outer(places, points)) / length
        sag: Array = (unit * weights) @ curvature
        return sag

    def deformations(self) -> Array:
        """Elongation and end rotations by bar and case."""
        found: Array = self.flexibility @ self.forces + self.initial
        return found
