"""Bending at every station and on both faces. Each place gets the utilisations of all admissible readings."""

import math
from typing import NamedTuple

from witness.span_sections import Layer, allowable, unit_stresses

NOISE = 1.0
"""In kgcm: a moment below this is the rounding at a hinge or a free end."""


class Place(NamedTuple):
    face: str
    concrete: list
    steel: list
    is_main: bool = False
    """A support, or the peak of a span."""


def _place(member, field, face, moments, sections, is_main=False):
    """`sections` are (pulled, pushed, is_over_a_support). A moment on a face without bars is infinite."""
    outline, concrete, steel = member.outline(field), [], []
    for pulled, pushed, is_over_a_support in sections:
        limits = allowable(member.keys, member.use, outline, is_over_a_support)
        unit = unit_stresses(outline, face == "bottom", pulled, pushed) if pulled.area else (math.inf,) * 2
        concrete += [moment * unit[0] / limits[0] if moment > NOISE else 0 for moment in moments]
        steel += [moment * unit[1] / limits[1] if moment > NOISE else 0 for moment in moments]
    return Place(face, concrete, steel, is_main)


def _along(member, states):
    field = states.field
    through = member.top_through(field)
    for piece in states.pieces:
        bottom, top = [], []
        for slope in member.slopes(field):
            below, above = member.bars_at(field, states.x[piece].mean(), slope)
            bottom += [(below, pushed, False) for pushed in through]
            # The bars of two supports may overlap, or be the same bars.
            pulled = [max([*above, running]) for running in through]
            pulled += (
                [Layer(sum(bars.area for bars in above), min(bars.axis for bars in above))] if above else []
            )
            pushed = [None, *(bars for end in field.ends for bars in member.pushed_over(end))]
            # No rule says where the support moments, with their higher stress, end.
            top += [(one, other, is_near) for one in pulled for other in pushed for is_near in (True, False)]
        yield _place(member, field, "bottom", [states.sagging[piece].max()], set(bottom))
        moments = states.eased_hogging[piece].max(), states.hogging[piece].max()
        yield _place(member, field, "top", moments, set(top))


def places(member, states):
    field = states.field
    yield from _along(member, states)
    whole = [(member.whole_bottom(field), pushed, False) for pushed in member.top_through(field)]
    yield _place(member, field, "bottom", [max(states.sagging.max(), states.clamped.max())], whole, True)
    for index, end in zip((0, -1), field.ends, strict=True):
        if end in member.supports:
            top, running = member.whole_top(end), member.bottom_over(end) or [Layer()]
            hogging = [(top, bars, True) for bars in member.pushed_over(end)]
            yield _place(member, field, "top", [states.hogging[index]], hogging, True)
            yield _place(
                member,
                field,
                "bottom",
                [states.sagging[index]],
                [(bars, top, False) for bars in running],
                True,
            )
