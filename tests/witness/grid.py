"""A rectangle cut into a grid of fibres or springs. Compression is positive.

x runs along the depth and y along the width, both from the middle towards the edge that a positive moment presses.
"""

import numpy as np

from witness.fibre import N

_PLACES, _SHARES = np.polynomial.legendre.leggauss(160)
_MIDDLES = (np.arange(2000) + 0.5) / 2000


class Grid:
    def __init__(self, width, depth, bars=()):
        """`bars` are (area, x, y)."""
        self.width, self.depth = width, depth
        x, y = np.meshgrid(_PLACES * depth / 2, _PLACES * width / 2)
        self._fibres = np.stack([np.ones(x.size), x.ravel(), y.ravel()])
        self._areas = np.outer(_SHARES, _SHARES).ravel() * width * depth / 4
        self._bars = np.reshape([(1, x, y) for _, x, y in bars], (-1, 3)).T
        self._of_bars = (self._bars * [N * size for size, _, _ in bars]) @ self._bars.T
        self.whole = self._stiffness(True)

    def _stiffness(self, acting):
        return (self._fibres * (self._areas * acting)) @ self._fibres.T + self._of_bars

    def uncracked(self, P, M, across):
        """The plane of stress: its value in the middle, and its slopes along x and y."""
        return np.linalg.solve(self.whole, [P, M, across])

    def cracked(self, P, M, across):
        """The same without tension in the grid. None if a body without bars tips or lifts."""
        if not self._bars.size and (2 * abs(M) >= P * self.depth or 2 * abs(across) >= P * self.width):
            return None
        plane, acting = self.uncracked(P, M, across), True
        for _ in range(100):
            before, acting = acting, plane @ self._fibres > 0
            if np.all(before == acting):
                break
            plane = np.linalg.solve(self._stiffness(acting), [P, M, across])
        return plane

    def extremes(self, plane):
        """At the least and at the most pressed corner."""
        tilt = abs(plane[1]) * self.depth / 2 + abs(plane[2]) * self.width / 2
        return plane[0] - tilt, plane[0] + tilt

    def largest_pressure(self, P, M, across):
        plane = self.cracked(P, M, across)
        return np.inf if plane is None else self.extremes(plane)[1]

    def pull(self, plane):
        """The largest tension in a bar."""
        return N * max(-(plane @ self._bars).min(), 0)

    def open_share(self, plane):
        """Line by line along the steeper slope."""
        gentle, steep = sorted(abs(plane[1:]) * [self.depth, self.width])
        middles = plane[0] + gentle * (_MIDDLES - 0.5)
        return np.clip(0.5 - middles / (steep + 1e-12), 0, 1).mean()
