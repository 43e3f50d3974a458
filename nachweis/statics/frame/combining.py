"""The worst combinations of load cases."""

from collections.abc import Sequence
from itertools import combinations, product

import numpy as np
from numpy.typing import NDArray

from nachweis.statics.frame.model import Array

Indices = NDArray[np.int_]

NOISE = 1e-10
_FLAT, _THIN = 1e-14, 1e-8
_MANY = 200
"""Cases in a group, from which it pays to sift them."""


class Combiner:
    """Case 0 always acts. Of each group, at most one case acts, and only where it does harm.

    The last axis of all `effects` is the case.
    """

    def __init__(self, groups: Sequence[Sequence[int] | Indices], count: int) -> None:
        self._several = [np.sort(group) for group in groups if len(group) > 1]
        self._is_single = np.zeros(count, dtype=bool)
        self._is_single[[group[0] for group in groups if len(group) == 1]] = True

    def largest(self, effects: Array) -> Array:
        found: Array = effects[..., 0]
        if self._is_single.any():
            found = found + np.maximum(effects, 0) @ self._is_single.astype(float)
        for group in self._several:
            found = found + np.maximum(_of(group, effects).max(axis=-1), 0)
        return found

    def acting(self, effects: Array, noise: float | None = None) -> Indices:
        """The cases that act when this one effect is largest."""
        noise = NOISE * np.abs(effects).max() if noise is None else noise
        acts = (effects > noise) & self._is_single
        acts[0] = True
        for group in self._several:
            worst = group[_of(group, effects).argmax()]
            acts[worst] = effects[worst] > noise
        return np.flatnonzero(acts)

    def summed(self, weights: Array, forces: Array, noise: Array) -> Array:
        """The forces of the cases that act when each weighted sum is largest. The first axis of all is the place."""
        effects, by_case = weights @ forces, forces.transpose(0, 2, 1)
        found: Array = np.broadcast_to(by_case[:, :1], weights.shape)
        if self._is_single.any():
            found = found + (effects > noise).astype(float) @ (by_case * self._is_single[:, None])
        for group in self._several:
            worst = by_case[np.arange(len(forces))[:, None], group[_of(group, effects).argmax(axis=-1)]]
            found = found + worst * ((worst * weights).sum(axis=-1, keepdims=True) > noise)
        return found

    def worst_cases(self, effects: Array) -> tuple[int, ...]:
        return tuple(self.acting(effects).tolist())

    def sifted(self, unknowns: Array, needed: Sequence[int]) -> tuple[Indices, "Combiner"]:
        """The cases that can be the worst of their group, and a combiner of just those.

        The effects of all cases but the `needed` ones must be linear in their `unknowns`.
        """
        is_kept = np.ones(len(self._is_single), dtype=bool)
        for group in (group for group in self._several if len(group) > _MANY):
            others = np.setdiff1d(group, needed, assume_unique=True)
            is_kept[others] = _may_lie_on_the_hull(unknowns[:, others].T)
        if is_kept.all():
            return np.arange(len(is_kept), dtype=np.int32), self
        kept, numbers = np.flatnonzero(is_kept), np.cumsum(is_kept) - 1
        singles = numbers[self._is_single, None].tolist()
        return kept, Combiner(
            [*singles, *(numbers[group[is_kept[group]]] for group in self._several)], len(kept)
        )


def _of(group: Indices, effects: Array) -> Array:
    """Without a copy, where its cases follow each other."""
    return (
        effects[..., group[0] : group[-1] + 1] if group[-1] - group[0] < len(group) else effects[..., group]
    )


def _may_lie_on_the_hull(points: Array) -> NDArray[np.bool_]:
    """A mean of other points and the origin, which stands for no load, is never the worst."""
    sizes, axes = np.linalg.eigh(points.T @ points)
    is_spread = sizes > _FLAT * sizes[-1]
    evened = (axes[:, is_spread] / np.sqrt(sizes[is_spread])).T @ points.T
    left, rank = np.flatnonzero(points.any(axis=1)), len(evened)
    for signs in product((-1, 1), repeat=rank) if rank else ():
        tips = (np.vstack([np.diag(signs), signs]) @ evened).argmax(axis=1)
        for corners in (evened[:, list(chosen)] for chosen in combinations(tips, rank)):
            if abs(np.linalg.det(corners)) > _THIN:
                shares = np.linalg.inv(corners) @ evened[:, left]
                left = left[(shares.min(axis=0) < 0) | (shares.sum(axis=0) > 1 - _THIN)]
    return np.isin(np.arange(len(points)), left, kind="table")
