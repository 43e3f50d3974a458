"""Of the many states of one section, the few that can govern. N is positive in tension."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
_FLAT = 1e-3
"""A state that lies beyond two others by less than this share of their size is left to them."""
_ABOUT_TO_CRACK = np.arange(1.2, 2.65, 0.1)
"""Eccentricities in widths of the kern. Stresses jump where a section starts to count as cracked."""
_LEAST_CRACKED_RIVAL = 0.75
_ECCENTRICITIES = (0.0, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.7, 1.0, 2.0)
"""As shares of the depth. The lever arm for shear grows from one of these classes to the next."""
_LEAST_SHEAR_RIVAL = 0.55
"""No lever arm is so much shorter than another that a smaller share of the largest shear could govern."""
_NOISE = 1e-9


def for_bending(N: Array, M: Array, depth: float) -> list[int]:
    """Stresses are convex in N and M but for the jump at cracking, so they peak on the hull or at that jump."""
    kern_moment = -N * depth / 6
    points = np.stack([kern_moment, M], axis=1)
    found = _hull(points)
    edge = kern_moment + np.abs(M)
    bands = np.digitize(np.abs(M) / np.maximum(kern_moment, _NOISE), _ABOUT_TO_CRACK)
    near = (bands > 0) & (bands < len(_ABOUT_TO_CRACK)) & (edge >= _LEAST_CRACKED_RIVAL * edge.max())
    return list(dict.fromkeys([*found, *_largest_of_each(np.where(M < 0, -bands, bands), edge, near)]))


def for_shear(N: Array, Q: Array, M: Array, depth: float) -> list[int]:
    """The largest shear for each stretched face and class of eccentricity, since these decide the lever arm."""
    size, found = np.abs(Q), []
    classes = np.digitize(np.abs(M) / (depth * np.maximum(np.abs(N), _NOISE)), _ECCENTRICITIES)
    for is_face in (M >= 0, M < 0):
        is_rival = is_face & (size >= _LEAST_SHEAR_RIVAL * size.max(where=is_face, initial=0.0))
        found += _largest_of_each(np.where(N > 0, -classes, classes), size, is_rival)
    return sorted(found, key=lambda index: -size[index])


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
