"""The elastic critical load of a plane frame, and the buckling lengths that follow from it.

Each bar bends as a polynomial of high degree, so that it needs no division into elements.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial

from nachweis.statics.frame.layout import runs
from nachweis.statics.frame.model import ROTATION, Array, Frame
from nachweis.statics.frame.solver import quadrature

_INNER_SHAPES = 7
_ENDS = ((1, 0, -3, 2), (0, 1, -2, 1), (0, 0, 3, -2), (0, 0, -1, 1))
_SHAPES = [
    *map(Polynomial, _ENDS),
    *(
        Legendre.basis(degree, domain=(0, 1)).convert(kind=Polynomial, domain=(0, 1), window=(0, 1)).integ(2)
        for degree in range(2, 2 + _INNER_SHAPES)
    ),
]
"""Of the share of the length: shift and turn of the start, those of the end, and shapes that leave the ends alone."""
_DERIVATIVES = [[shape.deriv(order) for shape in _SHAPES] for order in range(3)]
_HAUNCH_POWERS = (3, 4, 5)
_INNER = _INNER_SHAPES + 2 * len(_HAUNCH_POWERS) + 2
"""A hinged end turns freely, as one more inner shape."""
_MOST_STEPS, _SETTLED, _DEPENDENT = 150, 1e-7, 1e-9
_MOST_ROUNDS, _DRIVING_SHARE = 12, 0.1
_ALIKE, _GENTLE_KINK = 1.5, 0.35
LEAST_COMPRESSION = 1e-3


class Mode(NamedTuple):
    factor: float
    """On the axial forces, at which the frame buckles."""
    freedoms: Array
    """By bar: those of its nodes, then its inner ones."""
    work: Array
    """What the axial force of each bar adds to the buckling."""


class BucklingLength(NamedTuple):
    mode: Mode
    length: float


def _sampled(frame: Frame, bar: int, shares: Array, order: int) -> Array:
    """The shapes or a derivative. A haunch adds shapes of its own, since the curvature has a kink at its end."""
    found = [shape(shares) for shape in _DERIVATIVES[order]]
    for end, taper in enumerate(frame.bars[bar].tapers):
        if reach := taper.length / frame.axis(bar)[0]:
            slope = (1 if end else -1) / reach
            depth = np.maximum(1 + slope * (shares - end), 0)
            for power in _HAUNCH_POWERS:
                own = math.perm(power, order) * slope**order * depth ** (power - order)
                found.append(own - found[2 * end] - power * slope * found[2 * end + 1])
    return np.array(found)


def _of_unit_stiffness(stiffness: Array) -> Array:
    """Independent combinations of the shapes. Those of a long haunch can repeat the others."""
    scale = 1 / np.sqrt(stiffness.diagonal())
    values, vectors = np.linalg.eigh(stiffness * np.outer(scale, scale))
    kept = values > _DEPENDENT
    combinations: Array = scale[:, None] * vectors[:, kept] / np.sqrt(values[kept])
    return combinations


class Buckling:
    def __init__(self, frame: Frame) -> None:
        self.frame, count = frame, len(frame.bars)
        self.places, self._weights = zip(*(quadrature(frame, bar) for bar in range(count)), strict=True)
        """Where each bar's axial force is asked for."""
        self._rows = np.array([[3 * node + n for node in bar[:2] for n in range(3)] for bar in frame.bars])
        stiffness, self._bases = np.zeros((3 * len(frame.nodes),) * 2), []
        for index, rows in enumerate(self._rows):
            of_bar, basis = self._condensed(index)
            stiffness[np.ix_(rows, rows)] += of_bar
            self._bases.append(basis)
        for (node, freedom), spring in frame.supports.items():
            stiffness[3 * node + freedom, 3 * node + freedom] += spring
        self._is_free = np.isfinite(stiffness.diagonal()) & (stiffness.diagonal() > 0)
        self._inverse_root = np.linalg.inv(
            np.linalg.cholesky(stiffness[np.ix_(self._is_free, self._is_free)])
        )

    def _condensed(self, index: int) -> tuple[Array, Array]:
        """The bar's stiffness at its nodes, and its shapes by freedom. The inner ones get a stiffness of 1."""
        bar, (length, cosine, sine) = self.frame.bars[index], self.frame.axis(index)
        places, weights = self.places[index], self._weights[index]
        ratio, curvatures = (
            self.frame.depth_ratio(index, places),
            _sampled(self.frame, index, places / length, 2),
        )
        bending = (curvatures * weights * bar.bending_stiffness * ratio**3) @ curvatures.T / length**4
        basis = np.zeros((len(bending), 6 + _INNER))
        for end, is_hinged in enumerate(bar.hinges):
            basis[2 * end, 3 * end : 3 * end + 2] = -sine, cosine
            basis[2 * end + 1, 3 * end + ROTATION] = 0 if is_hinged else length
        inner = [2 * end + 1 for end in (0, 1) if bar.hinges[end]] + list(range(4, len(bending)))
        unit = _of_unit_stiffness(bending[np.ix_(inner, inner)])
        basis[inner, :6] = -unit @ unit.T @ bending[inner] @ basis[:, :6]
        basis[inner, 6 : 6 + unit.shape[1]] = unit
        stretch = np.array([-cosine, -sine, 0, cosine, sine, 0])
        axial = np.outer(stretch, stretch) * bar.axial_stiffness / (weights @ (1 / ratio))
        return axial + (0 if all(bar.hinges) else basis[:, :6].T @ bending @ basis[:, :6]), basis

    def deflection(self, mode: Mode, bar: int, shares: Array) -> Array:
        """The shifts to the right and upwards at these shares of the bar's length."""
        (_, cosine, sine), own = self.frame.axis(bar), mode.freedoms[bar]
        across = _sampled(self.frame, bar, shares, 0).T @ self._bases[bar] @ own
        along = np.interp(shares, (0, 1), [own[n] * cosine + own[n + 1] * sine for n in (0, 3)])
        return np.stack([along * cosine - across * sine, along * sine + across * cosine], axis=1)

    def _geometric(self, bar: int, compression: Array) -> Array:
        length = self.frame.axis(bar)[0]
        slopes = self._bases[bar].T @ _sampled(self.frame, bar, self.places[bar] / length, 1) / length
        matrix: Array = (slopes * self._weights[bar] * compression) @ slopes.T
        return matrix

    def _freedoms(self, vector: Array) -> Array:
        shifts, size = np.zeros(len(self._is_free)), len(self._inverse_root)
        shifts[self._is_free] = self._inverse_root.T @ vector[:size]
        return np.hstack([shifts[self._rows], vector[size:].reshape(-1, _INNER)])

    def _softening(self, geometric: Array, vector: Array) -> Array:
        forces, on_nodes = (
            np.einsum("bik,bk->bi", geometric, self._freedoms(vector)),
            np.zeros(len(self._is_free)),
        )
        np.add.at(on_nodes, self._rows, forces[:, :6])
        return np.concatenate([self._inverse_root @ on_nodes[self._is_free], forces[:, 6:].ravel()])

    def _lowest_mode(self, geometric: Array) -> Mode | None:
        """By Lanczos's method, from a fixed start that has no symmetry."""
        size = len(self._inverse_root) + _INNER * len(self.frame.bars)
        room, projected = np.empty((_MOST_STEPS, size)), np.zeros((_MOST_STEPS, _MOST_STEPS))
        vector = np.sin(np.arange(1, size + 1) ** 2.0)
        for step in range(min(size, _MOST_STEPS)):
            room[step], basis = vector / np.linalg.norm(vector), room[: step + 1]
            vector = self._softening(geometric, basis[-1])
            projected[step, : step + 1] = basis @ vector
            for _ in range(2):
                vector = vector - basis.T @ (basis @ vector)
            values, vectors = np.linalg.eigh(projected[: step + 1, : step + 1])
            if np.linalg.norm(vector) * abs(vectors[-1, -1]) <= _SETTLED * max(
                values[-1], _SETTLED * -values[0]
            ):
                break
        if values[-1] <= 0:
            return None
        freedoms = self._freedoms(basis.T @ vectors[:, -1])
        return Mode(1 / float(values[-1]), freedoms, np.einsum("bi,bik,bk->b", freedoms, geometric, freedoms))

    def mode(self, compressions: Sequence[Array]) -> Mode | None:
        return self._lowest_mode(np.array([self._geometric(*pair) for pair in enumerate(compressions)]))

    def lengths(self, compressions: Sequence[Array]) -> dict[int, BucklingLength]:
        """For each compressed bar, from the lowest mode that it helps to drive.

        A bar with little force would get a huge length from a mode that others drive. So those are relieved of
        their force, round by round.
        """
        geometric = np.array([self._geometric(*pair) for pair in enumerate(compressions)])
        pending = {
            bar: most
            for bar, own in enumerate(compressions)
            if (most := float(own.max())) > LEAST_COMPRESSION and not self.frame.bars[bar].is_tie
        }
        found: dict[int, BucklingLength] = {}
        for remaining in reversed(range(_MOST_ROUNDS)):
            if not pending or (mode := self._lowest_mode(geometric)) is None:
                break
            lengths = {
                bar: math.pi * math.sqrt(self.frame.bars[bar].bending_stiffness / (mode.factor * force))
                for bar, force in pending.items()
            }
            for bar in self._drivers(mode, lengths) if remaining else lengths:
                found[bar] = BucklingLength(mode, lengths[bar])
                del pending[bar]
                geometric[bar] = 0
        return found

    def _drivers(self, mode: Mode, lengths: dict[int, float]) -> set[int]:
        """Judged by whole runs, so that more nodes change nothing. A run goes on round the gentle kinks of an arch."""
        lines = runs(self.frame, _GENTLE_KINK)
        work = {bar: mode.work[[other for other in lines[bar] if other in lengths]].sum() for bar in lengths}
        most = max(work.values())
        drivers = {bar for bar in lengths if work[bar] >= min(_DRIVING_SHARE * most, most)}
        at_node = self.frame.bars_by_node()
        neighbours = {
            other
            for bar in drivers
            for node in self.frame.bars[bar][:2]
            for other in at_node[node]
            if other in lengths and lengths[other] <= _ALIKE * lengths[bar]
        }
        return drivers | neighbours
