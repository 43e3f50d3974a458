"""Of the many states of one section, the few that can govern. N is positive in tension."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
_FLAT = 1e-3
"""A state that lies beyond two others by less than this share of their size is left to them."""
_ABOUT_TO_CRACK = np.arange(1.2, 2.65, 0.1)
"""Eccentricities in widths of the kern. Stresses jump where a section starts to count as cracked."""
_LEAST_CRACKED_RIVAL = 0.75
_NOISE = 1e-9


def for_bending(N: Array, M: Array, depth: float, on_compression: float = 1.0) -> list[int]:
    """Stresses are convex in N and M but for the jump at cracking, so they peak on the hull or at that jump."""
    kern_moment = -N * np.where(N < 0, on_compression, 1) * depth / 6
    points = np.stack([kern_moment, M], axis=1)
    found = _hull(points)
    edge = kern_moment + np.abs(M)
    bands = np.digitize(np.abs(M) / np.maximum(kern_moment, _NOISE), _ABOUT_TO_CRACK)
    near = (bands > 0) & (bands < len(_ABOUT_TO_CRACK)) & (edge >= _LEAST_CRACKED_RIVAL * edge.max())
    return list(dict.fromkeys([*found, *_largest_of_each(np.where(M < 0, -bands, bands), edge, near)]))


def for_shear(Q: Array, M: Array) -> list[int]:
    """The largest shear of each sign for each stretched face."""
    found = _largest_of_each(2 * (M < 0) + (Q < 0), np.abs(Q), np.abs(Q) > _NOISE * np.abs(Q).max())
    return sorted(found, key=lambda index: -abs(Q[index]))


def _largest_of_each(classes: NDArray[np.int_], size: Array, is_rival: NDArray[np.bool_]) -> list[int]:
    return [
        int(np.argmax(np.where(is_rival & (classes == kind), size, -np.inf)))
        for kind in np.unique(classes[is_rival])
    ]


def _hull(points: Array) -> list[int]:
    """By adding to each chord the point farthest beyond it."""
    ring = [_farthest(points, np.array(way)) for way in ((0, 1), (1, 0), (0, -1), (-1, 0))]
    found, chords = dict.fromkeys(ring), list(zip(ring, [*ring[1:], ring[0]], strict=True))
    while chords:
        first, last = chords.pop()
        along = points[last] - points[first]
        outwards = np.array([-along[1], along[0]])
        farthest = _farthest(points, outwards)
        size = min(np.hypot(*points[first]), np.hypot(*points[last]))
        beyond = (points[farthest] - points[first]) @ outwards
        if farthest not in found and beyond > _FLAT * size * np.hypot(*along):
            found[farthest] = None
            chords += [(first, farthest), (farthest, last)]
    return list(found)


def _farthest(points: Array, direction: Array) -> int:
    """The first of those that only noise tells apart."""
    reach = points @ direction
    return int(np.argmax(reach >= reach.max() - _NOISE * np.abs(reach).max()))


def sides_near_cracking(
    N: Array, M: Array, depth: float, on_compression: float = 1.0
) -> list[tuple[int, int]]:
    """Of the polygon of one section's states. None, if no state is eccentric enough to crack it."""
    kern_moment = -N * on_compression * depth / 6
    if len(N) < 2 or (np.abs(M) < _ABOUT_TO_CRACK[0] * kern_moment).all():
        return []
    ring = np.argsort(np.arctan2(M - M.mean(), kern_moment - kern_moment.mean())).tolist()
    return list(zip(ring, [*ring[1:], ring[0]], strict=True))[: len(ring) if len(ring) > 2 else 1]
