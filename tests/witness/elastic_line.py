"""A beam cut into elements of 5 cm, each with its own stiffness. All places must lie on that grid."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from witness.quantities import listed, number

STEP = 5.0


class Lines(NamedTuple):
    """M and Q just inside both ends of each element; the sag, times E·J, and the reaction of each node."""

    M: np.ndarray
    Q: np.ndarray
    sag: np.ndarray
    R: np.ndarray


class Beam:
    def __init__(self, keys, stiffness=lambda x: 1.0):
        arms = keys.get("cantilevers", {})
        lengths = [
            number(arms.get("left", 0)),
            *map(number, listed(keys.get("spans"))),
            number(arms.get("right", 0)),
        ]
        borders = np.cumsum([0.0, *lengths])
        self.supports, self.length = list(borders[1:-1]), borders[-1]
        self.fields = [(start, end) for start, end in pairwise(borders) if end > start]
        self.count = round(self.length / STEP)
        self.ends = STEP * (np.arange(self.count)[:, None] + np.array([0, 1]))
        fixed = keys.get("fixed_ends")
        self._fixity = {None: (0, 0), "left": (1, 0), "right": (0, 1), "both": (1, 1)}.get(fixed) or [
            number(fixed)
        ] * 2
        L = STEP
        pattern = np.array(
            [
                [12, 6 * L, -12, 6 * L],
                [6 * L, 4 * L**2, -6 * L, 2 * L**2],
                [-12, -6 * L, 12, -6 * L],
                [6 * L, 2 * L**2, -6 * L, 4 * L**2],
            ]
        )
        self._elements = np.array([stiffness(x) * pattern / L**3 for x in self.ends.mean(axis=1)])
        self._K = np.zeros((2 * self.count + 2,) * 2)
        for index, element in enumerate(self._elements):
            self._K[2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += element

    def node(self, x):
        return round(x / STEP)

    def solve(self, line=0.0, points=(), couples=()):
        """`line` is the load on each element. A share of fixity is that share of the fixed beam's state."""
        share = max(self._fixity)
        held = [2 * self.node(x) for x in self.supports]
        clamped = [
            freedom for freedom, fixity in zip((1, 2 * self.count + 1), self._fixity, strict=True) if fixity
        ]
        own = -np.outer(line * np.ones(self.count), [STEP / 2, STEP**2 / 12, STEP / 2, -(STEP**2) / 12])
        F = np.zeros(len(self._K))
        for index, forces in enumerate(own):
            F[2 * index : 2 * index + 4] += forces
        for x, force in points:
            F[2 * self.node(x)] -= force
        for x, moment in couples:
            F[2 * self.node(x) + 1] += moment
        u = np.zeros(len(F))
        for weight, fixed in ((share, held + clamped), (1 - share, held)):
            if weight:
                free = np.setdiff1d(np.arange(len(F)), fixed)
                u[free] += weight * np.linalg.solve(self._K[np.ix_(free, free)], F[free])
        ends = np.array([k @ u[2 * n : 2 * n + 4] for n, k in enumerate(self._elements)]) - own
        return Lines(ends[:, [1, 3]] * [-1, 1], ends[:, [0, 2]] * [1, -1], -u[::2], (self._K @ u - F)[::2])

    def envelopes(self, loads, weight=0.0, on_slope=1.0):
        """The highest and the lowest lines. Live load acts field by field, and each live moment on its own."""

        def case(entries, field=(-1.0, np.inf), line=0.0):
            middles = self.ends.mean(axis=1)
            for load in entries:
                if "line" in load:
                    factor = on_slope if load["kind"] == "dead" else 1.0
                    line = line + factor * number(load["line"]) * (
                        (field[0] < middles) & (middles < field[1])
                    )
            points, couples = (
                [
                    (number(load["at"]), number(load[key]))
                    for load in entries
                    if key in load and field[0] < number(load["at"]) <= field[1]
                ]
                for key in ("point", "moment")
            )
            return self.solve(line, points, couples)

        variable = [load for load in loads if load["kind"] != "dead"]
        dead = case([load for load in loads if load["kind"] == "dead"], line=weight * on_slope)
        cases = [case([load for load in variable if "moment" not in load], field) for field in self.fields]
        cases += [case([load]) for load in variable if "moment" in load]
        return [
            Lines(*(always + sum(pick(each[n], 0) for each in cases) for n, always in enumerate(dead)))
            for pick in (np.maximum, np.minimum)
        ]
