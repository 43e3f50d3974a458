"""Buckling of a chain of short bars out of its plane, by bending and twisting."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from nachweis.statics.frame.model import Array, Point

_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


def critical_factor(
    points: Sequence[Point], stiffnesses: tuple[float, float], compressions: Sequence[float]
) -> float:
    """With the stiffness against bending and twisting. Both ends are held against shifting and twisting."""
    size, (bending, twisting) = 3 * len(points), stiffnesses
    elastic, geometric = np.zeros((2, size, size))
    directions = [np.subtract(end, start) / math.dist(start, end) for start, end in pairwise(points)]
    for index, ((cosine, sine), force) in enumerate(zip(directions, compressions, strict=True)):
        length, own = math.dist(points[index], points[index + 1]), slice(3 * index, 3 * index + 6)
        # A node's freedoms are its shift and the slope of that shift along x and y.
        bends = np.kron(np.eye(2), [[1, 0, 0], [0, length * cosine, length * sine]])
        twists = np.array([0, sine, -cosine, 0, -sine, cosine])
        elastic[own, own] += bending / length**3 * bends.T @ _BENDING @ bends + twisting / length * np.outer(
            twists, twists
        )
        geometric[own, own] += force / length * bends.T @ _GEOMETRIC @ bends
    free: Array = np.eye(size)[:, 2:-2]
    free[:3, 0], free[-3:, -1] = (0, *directions[0]), (0, *directions[-1])
    root = free @ np.linalg.inv(np.linalg.cholesky(free.T @ elastic @ free)).T
    return 1 / float(np.linalg.eigvalsh(root.T @ geometric @ root)[-1])
