"""Critical loads from cubic beam elements and a dense eigenvalue solver, and omega for any slenderness."""

import math

import numpy as np

from witness.columns import omega
from witness.frame_elements import mesh

_GAUSS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_SURE_SHARE = 0.2


def buckling_factor(member, slenderness):
    """Beyond Tafel III it grows as Euler's load falls."""
    last = {1925: 25, 1932: 40}[member["code"]]
    within = omega(member, min(slenderness, last), 1, 1, is_braced=False)
    return within * max(slenderness / last, 1) ** 2


def _softening(element, compression, *, is_tie):
    """The integral of P · w'². A tie stays straight."""
    l, t = element.end - element.start, (_GAUSS + 1) / 2
    slopes = np.zeros((6, len(t)))
    if is_tie:
        slopes[1], slopes[4] = -1 / l, 1 / l
    else:
        slopes[[1, 2, 4, 5]] = (
            6 * t * (t - 1) / l,
            1 - 4 * t + 3 * t**2,
            6 * t * (1 - t) / l,
            3 * t**2 - 2 * t,
        )
    x, P = np.array(compression)[:, np.argsort(compression[0])]
    turned = element.turn.T @ slopes
    return (turned * np.interp(element.start + l * t, x, P) * _WEIGHTS * l / 2) @ turned.T


class Stability:
    """`compressions` has for each bar some places, and P there."""

    def __init__(self, nodes, bars, supports, compressions, count=12):
        at_nodes, elements, size = mesh(nodes, bars, count=count)
        stiffness, self._parts = np.zeros((size, size)), {}
        self._bars, self._most = bars, {name: max(P) for name, (_, P) in compressions.items()}
        for name, parts in elements.items():
            self._parts[name] = []
            for each in parts:
                block = np.ix_(each.freedoms, each.freedoms)
                stiffness[block] += each.turn.T @ each.stiffness @ each.turn
                self._parts[name].append(
                    (block, _softening(each, compressions[name], is_tie=not bars[name].EJ))
                )
        for node, springs in supports.items():
            stiffness[at_nodes[node], at_nodes[node]] += springs
        free = np.isfinite(stiffness.diagonal()) & (stiffness.diagonal() > 0)
        self._basis = np.zeros((size, free.sum()))
        self._basis[free] = np.linalg.inv(np.linalg.cholesky(stiffness[np.ix_(free, free)])).T
        self.factor, self._shape = self._lowest(bars)

    def _matrix(self, names):
        matrix = np.zeros((len(self._basis),) * 2)
        for name in names:
            for block, part in self._parts[name]:
                matrix[block] += part
        return matrix

    def _lowest(self, names):
        values, vectors = np.linalg.eigh(self._basis.T @ self._matrix(names) @ self._basis)
        return 1 / max(values[-1], 1e-12), self._basis @ vectors[:, -1]

    def lengths(self, name):
        """The least and the most that a bar's buckling length may be.

        The most is that of the frame's lowest mode, which a bar that does much of its work must have. Any other
        bar has at least the length that it gets when nothing else is compressed.
        """
        if self._most[name] < 1e-2:
            return 0.0, 0.0
        work = {other: self._shape @ self._matrix([other]) @ self._shape for other in self._bars}
        alone = [other for other in self._bars if other == name or self._most[other] <= 0]
        own = (
            self.factor if work[name] > _SURE_SHARE * sum(map(abs, work.values())) else self._lowest(alone)[0]
        )
        return [
            math.pi * math.sqrt(self._bars[name].EJ / (each * self._most[name]))
            for each in (own, self.factor)
        ]
