"""Axles that travel along a row of bars."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate

from nachweis.statics.frame.envelope import divisions
from nachweis.statics.frame.model import Case, Frame, directed


class Track:
    """The bars in their order, each starting where the one before it ends."""

    def __init__(self, frame: Frame, bars: Sequence[int], marks: Callable[[int], Iterable[float]]) -> None:
        """`marks` gives a bar's places at which its section or its steel changes, or another load stands."""
        self._frame, self.bars = frame, bars
        self.starts = list(accumulate((frame.axis(bar)[0] for bar in bars), initial=0.0))
        placed = list(zip(bars, self.starts, strict=False))
        self.stops = sorted(
            {start + float(s) for bar, start in placed for s in divisions(frame.axis(bar)[0])}
        )
        self._edges = {*self.starts, *(start + s for bar, start in placed for s in marks(bar))}

    def case(self, axles: Sequence[tuple[float, float]]) -> Case:
        """Each axle is its distance along the track and its load."""
        case = Case()
        for distance, load in axles:
            if -1e-7 <= distance <= self.starts[-1] + 1e-7:
                index = bisect_left(self.starts, distance - 1e-7, 1, len(self.bars)) - 1
                bar, start, end = self.bars[index], self.starts[index], self.starts[index + 1]
                place = min(max(distance - start, 0), end - start)
                case.load_bar(bar, directed(self._frame, bar, (place, place), (load, load)))
        return case

    def positions(self, axles: Sequence[tuple[float, float]]) -> list[list[tuple[float, float]]]:
        """Each axle on each stop, travelling either way. Joints and marks count on both their sides."""
        edges = [edge + side * 1e-4 for edge in self._edges for side in (-1, 1)]
        shifts = {
            (way, round(stop - way * offset, 9))
            for stop in (*self.stops, *edges)
            for offset, _ in axles
            for way in (1, -1)
        }
        found = {
            tuple(sorted((round(shift + way * offset, 9), load) for offset, load in axles))
            for way, shift in shifts
        }
        return [list(position) for position in sorted(found)]
