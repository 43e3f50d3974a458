"""Which bars of a frame belong together."""

from collections.abc import Collection

from nachweis.statics.frame.model import STRAIGHT, Frame

_UNHELD_KINK = 0.35
"""The sine of a kink, as of a polygonal arch, at which nothing need hold a frame sideways."""


def runs(frame: Frame, kink: float = STRAIGHT, among: Collection[int] | None = None) -> list[list[int]]:
    """For each bar, those that continue it through nodes at which nothing else meets, of the bars that count."""
    found = [[index] for index in range(len(frame.bars))]
    supported = {node for node, _ in frame.supports}
    for node, at_node in enumerate(frame.bars_by_node()):
        bars = [bar for bar in at_node if among is None or bar in among]
        if len(bars) == 2 and node not in supported and _continues(frame, bars[0], bars[1], kink):
            _join(found, *bars)
    return found


def _continues(frame: Frame, first: int, second: int, kink: float) -> bool:
    is_concrete = not (frame.bars[first].is_tie or frame.bars[second].is_tie)
    return is_concrete and frame.sine_between(first, second) <= kink


def _join(found: list[list[int]], first: int, second: int) -> None:
    joined = list(dict.fromkeys([*found[first], *found[second]]))
    for index in joined:
        found[index] = joined


def free_standing(frame: Frame) -> set[int]:
    """The bars that lead only to free tips."""
    at_node, supported, found = frame.bars_by_node(), {node for node, _ in frame.supports}, set[int]()
    tips = list(range(len(at_node)))
    while tips:
        node = tips.pop()
        if node not in supported and len(rest := set(at_node[node]) - found) == 1:
            found |= rest
            tips += frame.bars[rest.pop()][:2]
    return found


def spans(frame: Frame, kink: float = STRAIGHT) -> list[list[int]]:
    """Runs that a bracket does not end, since it holds nothing."""
    free, at_node = free_standing(frame), frame.bars_by_node()
    found = runs(frame, kink, set(range(len(frame.bars))) - free)
    for bars in at_node:
        for first in free.intersection(bars) if free.issuperset(bars) else ():
            for second in bars:
                if first < second and _continues(frame, first, second, kink):
                    _join(found, first, second)
    return found


def sideways_lengths(frame: Frame) -> list[float]:
    """Supports, corners and junctions are held. What stands free counts twice, with the bar that it continues."""
    free, at_node, lines = free_standing(frame), frame.bars_by_node(), spans(frame, _UNHELD_KINK)
    lengths = [sum(frame.axis(bar)[0] for bar in line) for line in lines]

    def held_by(line: list[int]) -> float:
        behind = [
            lengths[other]
            for bar in line
            for node in frame.bars[bar][:2]
            for other in at_node[node]
            if other not in free and _continues(frame, bar, other, _UNHELD_KINK)
        ]
        return max(behind, default=0.0)

    return [
        2 * lengths[bar] + held_by(line) if bar in free else lengths[bar] for bar, line in enumerate(lines)
    ]
