"""From the keys of a slab or beam to its static system."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from nachweis.concrete import symbols as concrete
from nachweis.concrete.beam_detailing import BEARING
from nachweis.concrete.flange import DeclaredFlange
from nachweis.concrete.outline import Prism
from nachweis.concrete.stiffness import gross_second_moment
from nachweis.members.beams.keys import SpanningKeys
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as sym
from nachweis.statics.system import BeamSystem, Field, support_name

CLEAR_SPAN = symbol("l_w", "m", "Lichtweite", "Clear span")
_ARM = symbol("l", "m", "Kraglänge", "Length of the cantilever")
_CANTILEVERS = {
    "left": ("cantilever_left", Text("Kragarm links", "Left cantilever"), "kl"),
    "right": ("cantilever_right", Text("Kragarm rechts", "Right cantilever"), "kr"),
}

Item = TypeVar("Item")


def nth(items: Sequence[Item], index: int) -> Item:
    """Of a list that has one entry for all, or one for each."""
    return items[index if len(items) > 1 else 0]


class Places(NamedTuple):
    spans: list[Sheet]
    supports: list[Sheet]
    arms: dict[str, tuple[Sheet, Value]]


class Geometry(NamedTuple):
    lengths: Sequence[Value]
    outlines: Sequence[Prism]
    """One for all spans, or one for each."""
    flanges: Sequence[tuple[Sheet, DeclaredFlange]] = ()
    strip: Value | None = None
    """The width of floor that the member stands for; None for a beam."""


class Layout(NamedTuple):
    system: BeamSystem
    outlines: dict[Field, Prism]
    span_index: dict[Field, int]
    """Of the span whose section and steel a field has; a cantilever has those of its neighbour."""
    second_moments: dict[Field, Value]


def declare_places(sheet: Sheet, keys: SpanningKeys) -> Places:
    spans, supports = spans_and_supports(sheet, keys.span_count, has_arms=bool(keys.cantilevers))
    arms = {}
    for end, place in _CANTILEVERS.items():
        if length := getattr(keys.cantilevers, end, None):
            arm = sheet.at(*place)
            arms[end] = arm, arm.given(_ARM, length)
    return Places(spans, supports, arms)


def spans_and_supports(
    sheet: Sheet, count: int, *, has_arms: bool = False
) -> tuple[list[Sheet], list[Sheet]]:
    is_alone = count == 1 and not has_arms
    spans = [
        sheet.at(f"span{n}", Text("Feld", "Span") + ("" if is_alone else f" {n}"), "" if is_alone else str(n))
        for n in range(1, count + 1)
    ]
    names = map(support_name, range(count + 1))
    return spans, [sheet.at(name, Text("Auflager {}", "Support {}").format(name), name) for name in names]


def spans_between_centres(places: Places, keys: SpanningKeys, clause: str) -> list[Value]:
    if not keys.clear_span:
        return [
            span.given(sym.l, length) for span, length in zip(places.spans, keys.spans or (), strict=True)
        ]
    assert keys.bearing
    homes = places.supports if len(keys.bearing) > 1 else [places.supports[0].root]
    widths = [home.given(BEARING, width) for home, width in zip(homes, keys.bearing, strict=True)]
    lengths = []
    for index, (span, clear) in enumerate(zip(places.spans, keys.clear_span, strict=True)):
        addition = (widths[index] + widths[index + 1]) / 2 if len(widths) > 1 else widths[0]
        lengths.append(span.step(sym.l, span.given(CLEAR_SPAN, clear) + addition, clause))
    return lengths


def lay_out(sheet: Sheet, keys: SpanningKeys, places: Places, geometry: Geometry) -> Layout:
    count = keys.span_count
    ends: list[tuple[Sheet, Value, int | None, int | None, int]] = [
        (span, l, index, index + 1, index)
        for index, (span, l) in enumerate(zip(places.spans, geometry.lengths, strict=True))
    ]
    if arm := places.arms.get("left"):
        ends.insert(0, (*arm, None, 0, 0))
    if arm := places.arms.get("right"):
        ends.append((*arm, count, None, max(count - 1, 0)))
    moments = _second_moments(places, geometry)
    hinges = sorted(keys.hinges, key=lambda position: position.value)
    offset: Expr = ZERO
    fields, span_index, second_moments = [], {}, {}
    for home, l, left, right, index in ends:
        is_span = left is not None and right is not None
        reduced = (
            home.step(sym.l_reduced, l * moments[0] / moments[index], "stiffness")
            if moments and index and is_span
            else l
        )
        inside = [
            at
            for at in hinges
            if exceeds(at.value, offset.value) and not exceeds(at.value, offset.value + l.value)
        ]
        part = Field(home, l, offset, left, right, reduced, _declare_hinges(home, inside, offset))
        fields.append(part)
        span_index[part] = index
        if moments:
            second_moments[part] = moments[index]
        offset = offset + l
    if hinges and not exceeds(offset.value, hinges[-1].value):
        raise RefusalError(
            hinges[-1].origin, f"a hinge must lie within the member's length of {offset.value / 100:g} m"
        )
    fixed = {"left": {0}, "right": {count}, "both": {0, count}, None: set() if count else {0}}[
        keys.fixed_ends
    ]
    outlines = {part: nth(geometry.outlines, span_index[part]) for part in fields}
    return Layout(
        BeamSystem(sheet, fields, places.supports, frozenset(fixed)), outlines, span_index, second_moments
    )


def _second_moments(places: Places, geometry: Geometry) -> list[Value]:
    """Only where the spans differ; otherwise the stiffness cancels out."""
    if len(geometry.outlines) == 1:
        return []
    return [
        gross_second_moment(span, outline)
        for span, outline in zip(places.spans, geometry.outlines, strict=True)
    ]


def _declare_hinges(home: Sheet, positions: Sequence[Quantity], offset: Expr) -> list[Value]:
    local = []
    for number, position in enumerate(positions, 1):
        at = home.given(sym.hinge.variant(number), position)
        local.append(at if offset is ZERO else home.step(sym.x.variant(f"G{number}"), at - offset, GEOMETRY))
    return local


def second_moment_of(layout: Layout, part: Field) -> Value:
    known = layout.second_moments.get(part) or part.sheet.record.values.get(
        part.sheet.place.qualify(concrete.J_c.name)
    )
    return known or gross_second_moment(part.sheet, layout.outlines[part])
