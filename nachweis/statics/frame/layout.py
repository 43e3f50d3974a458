"""Which bars of a frame belong together."""

import math
from collections import Counter
from collections.abc import Collection, Iterator
from functools import cache
from itertools import combinations

from nachweis.statics.frame.model import STRAIGHT, Frame

_UNHELD_KINK = 0.35
"""The sine of a kink, as of a polygonal arch, at which nothing need hold a frame sideways."""
_GENTLE_KINK = math.sin(math.radians(46))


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


def free_standing(frame: Frame, *, counts_ties: bool = True) -> set[int]:
    """The bars that lead only to free tips."""
    at_node = [
        {bar for bar in bars if counts_ties or not frame.bars[bar].is_tie} for bars in frame.bars_by_node()
    ]
    supported, found, tips = {node for node, _ in frame.supports}, set[int](), list(range(len(at_node)))
    while tips:
        node = tips.pop()
        if node not in supported and len(rest := at_node[node] - found) == 1:
            found |= rest
            tips += frame.bars[rest.pop()][:2]
    return found


def _concrete_by_node(frame: Frame) -> list[list[int]]:
    return [[bar for bar in bars if not frame.bars[bar].is_tie] for bars in frame.bars_by_node()]


def _reached_from_supports(frame: Frame, at_node: list[list[int]], blocked: set[int]) -> set[int]:
    """The bars that lead to a support without passing one of these nodes."""
    reached, ahead = set[int](), list({node for node, _ in frame.supports} - blocked)
    while ahead:
        bars = set(at_node[ahead.pop()]) - reached
        reached |= bars
        ahead += (node for bar in bars for node in frame.bars[bar][:2] if node not in blocked)
    return reached


def _hanging_on_one_node(frame: Frame) -> set[int]:
    """The concrete bars that reach the supports only through a single node, whether or not they close a loop."""
    at_node, supported = _concrete_by_node(frame), {node for node, _ in frame.supports}
    found, concrete = free_standing(frame, counts_ties=False), {bar for bars in at_node for bar in bars}
    for neck in (node for node, bars in enumerate(at_node) if node in supported or len(bars) > 2):
        reached = _reached_from_supports(frame, at_node, {neck})
        if neck in supported or reached.intersection(at_node[neck]):
            found |= concrete - reached
    return found


def _idle_junctions(frame: Frame, held: set[int]) -> Iterator[tuple[int, int]]:
    """Pairs of bars in a straight line, between which only something branches off that hangs on that line."""
    at_node, supported = _concrete_by_node(frame), {node for node, _ in frame.supports}
    pairs = [
        (node, first, second)
        for node, bars in enumerate(at_node)
        for first, second in combinations(sorted(held.intersection(bars)), 2)
        if node not in supported and _continues(frame, first, second, STRAIGHT)
    ]
    lines = [[index] for index in range(len(frame.bars))]
    for _, first, second in pairs:
        _join(lines, first, second)

    @cache
    def holding(line: tuple[int, ...]) -> set[int]:
        return _reached_from_supports(frame, at_node, {node for bar in line for node in frame.bars[bar][:2]})

    for node, first, second in pairs:
        if len(at_node[node]) > 2 and holding(tuple(lines[first])).isdisjoint(at_node[node]):
            yield first, second


def _polygon_kinks(frame: Frame, held: set[int], lines: list[list[int]]) -> list[list[int]]:
    """Pairs of bars at gentle kinks that follow each other. Those are an arch, and no corners."""
    supported = {node for node, _ in frame.supports}
    meetings = (
        sorted(held.intersection(bars)) for n, bars in enumerate(frame.bars_by_node()) if n not in supported
    )
    kinks = [
        bars
        for bars in meetings
        if len(bars) == 2
        and bars[1] not in lines[bars[0]]
        and _continues(frame, bars[0], bars[1], _GENTLE_KINK)
    ]
    ends = Counter(lines[bar][0] for bars in kinks for bar in bars)
    return [bars for bars in kinks if any(ends[lines[bar][0]] > 1 for bar in bars)]


def spans(frame: Frame) -> list[list[int]]:
    """Runs that a bracket does not end, since it holds nothing."""
    free, at_node = free_standing(frame), frame.bars_by_node()
    found = runs(frame, STRAIGHT, set(range(len(frame.bars))) - free)
    for bars in at_node:
        for first in free.intersection(bars) if free.issuperset(bars) else ():
            for second in bars:
                if first < second and _continues(frame, first, second, STRAIGHT):
                    _join(found, first, second)
    return found


def sideways_lengths(frame: Frame) -> list[float]:
    """Supports, corners and junctions are held. What stands free counts twice, with the bar that it continues."""
    free, at_node = _hanging_on_one_node(frame), frame.bars_by_node()
    held = {bar for bar, own in enumerate(frame.bars) if not own.is_tie} - free
    lines, supported = runs(frame, _UNHELD_KINK, held), {node for node, _ in frame.supports}
    for first, second in [*_polygon_kinks(frame, held, lines), *_idle_junctions(frame, held)]:
        _join(lines, first, second)
    offsets = {bar for bar in held if _is_offset(frame, lines[bar])}
    for node, meeting in enumerate(at_node):
        bars = sorted(held.intersection(meeting))
        if len(bars) == 2 and node not in supported and offsets.intersection(bars):
            _join(lines, *bars)
        for bar in (
            (others := sorted(free.intersection(meeting))) if not bars and node not in supported else ()
        ):
            _join(lines, others[0], bar)
    lengths = [sum(frame.axis(bar)[0] for bar in line) for line in lines]

    def standing_free(bar: int) -> float:
        nodes, (_, cosine, sine) = (
            {node for other in lines[bar] for node in frame.bars[other][:2]},
            frame.axis(bar),
        )
        along = [frame.nodes[node][0] * cosine + frame.nodes[node][1] * sine for node in nodes]
        behind = (other for node in nodes for other in held.intersection(at_node[node]))
        continued = (lengths[other] for other in behind if _continues(frame, bar, other, _UNHELD_KINK))
        return 2 * (max(along) - min(along)) + max(continued, default=0.0)

    return [standing_free(bar) if bar in free else length for bar, length in enumerate(lengths)]


def _is_offset(frame: Frame, line: list[int]) -> bool:
    """No longer than twice its depth, as where a post steps aside."""
    bar = frame.bars[line[0]]
    depth = math.sqrt(12 * bar.bending_stiffness / bar.axial_stiffness)
    return sum(frame.axis(index)[0] for index in line) <= 2 * depth
