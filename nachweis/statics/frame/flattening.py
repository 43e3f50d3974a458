"""Flat frames lose rise under their load, which raises their thrust. No eigenvalue shows that."""

from collections.abc import Sequence

import numpy as np

from nachweis.statics.frame.solver import MechanismError, Solution

_LEADING = 0.5


def growth_of_compression(solution: Solution, cases: Sequence[int]) -> float:
    """Of the most compressed bars, when these cases act on the frame as they have deformed it."""
    frame, columns = solution.frame, list(cases)
    before = -solution.forces[:, 0, columns].sum(axis=1)
    if before.max() < 1:
        return 0.0
    shifts = solution.displacements[:, columns].sum(axis=1).reshape(-1, 3)[:, :2]
    moved = frame._replace(nodes=[(x, y) for x, y in (np.array(frame.nodes) + shifts).tolist()])
    try:
        after = -Solution(moved, [solution.cases[case] for case in cases]).forces[:, 0].sum(axis=1)
    except MechanismError:
        return np.inf
    return float(np.abs(after - before)[before >= _LEADING * before.max()].max() / before.max())
