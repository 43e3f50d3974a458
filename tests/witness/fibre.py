"""A section cut into thin fibres. Depths count from the top, and compression is positive."""

from typing import NamedTuple

import numpy as np

N = 15
_FIBRES = 2000


class Stresses(NamedTuple):
    concrete: float
    """The largest compression."""
    steel: float
    """The largest tension."""
    tension: float
    """The largest tension that the concrete would have."""
    lever_arm: float | None


def rectangles(*parts):
    """Depths and areas of the fibres of (top, bottom, width) rectangles."""
    steps = (np.arange(_FIBRES) + 0.5) / _FIBRES
    y = np.concatenate([top + (bottom - top) * steps for top, bottom, _ in parts])
    return y, np.repeat([width * (bottom - top) / _FIBRES for top, bottom, width in parts], _FIBRES)


def stresses(depth, fibres, layers, P, M, *, is_cracked=True):
    """`layers` are (area, depth). P acts at mid-depth; a positive M stretches the bottom. None without equilibrium."""
    y = np.concatenate([fibres[0], [at for _, at in layers]])
    areas = np.concatenate([fibres[1], [N * size for size, _ in layers]])
    is_steel = np.arange(len(y)) >= len(fibres[0])
    basis = np.stack([np.ones_like(y), depth / 2 - y])
    acting = np.ones_like(is_steel)
    for _ in range(200):
        stiffness = (basis * (areas * acting)) @ basis.T
        if np.linalg.det(stiffness) <= 1e-12 * stiffness[0, 0] * stiffness[1, 1]:
            return None
        mean, slope = np.linalg.solve(stiffness, [P, M])
        stress = mean + slope * basis[1]
        before, acting = acting, is_steel | (stress > 0) | (not is_cracked)
        if (before == acting).all():
            break
    edges = mean + slope * depth / 2, mean - slope * depth / 2
    pull = N * max(-stress[is_steel], default=0.0)
    forces = stress * areas * acting
    pushed, pulled = np.maximum(forces, 0), np.maximum(-forces, 0)
    has_couple = pushed.sum() > 0 and pulled.sum() > 0
    lever_arm = abs(pulled @ y / pulled.sum() - pushed @ y / pushed.sum()) if has_couple else None
    return Stresses(max(*edges, 0.0), max(pull, 0.0), max(-min(edges), 0.0), lever_arm)
