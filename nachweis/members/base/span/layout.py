"""From the keys to the static system."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.concrete.beam_detailing import BEARING
from nachweis.members.base.span.keys import SystemKeys
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, total
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Basis, Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as sym
from nachweis.statics.system import BeamSystem, Field, Flexibility, support_name

_FIXITY = symbol("phi", "%", "Einspanngrad", "Degree of fixity")
_ASSUMED = Text(
    "vom Aufsteller angesetzt; sie muss baulich gesichert sein",
    "assumed by the author; the structure has to provide it",
)
_IN_PART = Text(
    "; das Endmoment ist das φ-fache des Moments bei voller Einspannung",
    "; the end moment is φ times that under full fixity",
)
CLEAR_SPAN = symbol("l_w", "m", "Lichtweite", "Clear span")
_ARM = symbol("l", "m", "Kraglänge", "Length of the cantilever")
_CANTILEVERS = {
    "left": ("cantilever_left", Text("Kragarm links", "Left cantilever"), "kl"),
    "right": ("cantilever_right", Text("Kragarm rechts", "Right cantilever"), "kr"),
}


class Places(NamedTuple):
    spans: list[Sheet]
    supports: list[Sheet]
    arms: dict[str, tuple[Sheet, Value]]


def declare_places(sheet: Sheet, keys: SystemKeys) -> Places:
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


def spans_between_centres(places: Places, keys: SystemKeys, clause: Basis) -> list[Value]:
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


def build_system(
    sheet: Sheet,
    keys: SystemKeys,
    places: Places,
    lengths: Sequence[Value],
    reduced: Sequence[Value] = (),
    flexibilities: Mapping[int, Flexibility] = {},
) -> BeamSystem:
    """`reduced` and `flexibilities` are by span, where the stiffness is not the same throughout."""
    count = keys.span_count
    ends: list[tuple[Sheet, Value, int | None, int | None]] = [
        (span, l, index, index + 1) for index, (span, l) in enumerate(zip(places.spans, lengths, strict=True))
    ]
    if arm := places.arms.get("left"):
        ends.insert(0, (*arm, None, 0))
    if arm := places.arms.get("right"):
        ends.append((*arm, count, None))
    hinges = sorted(keys.hinges, key=lambda position: position.value)
    offset: Expr = ZERO
    fields = []
    for home, l, left, right in ends:
        span = None if right is None else left
        inside = [
            at
            for at in hinges
            if exceeds(at.value, offset.value) and not exceeds(at.value, offset.value + l.value)
        ]
        stiffened = reduced[span] if reduced and span is not None else l
        flexibility = None if span is None else flexibilities.get(span)
        fields.append(
            Field(home, l, offset, left, right, stiffened, _declare_hinges(home, inside, offset), flexibility)
        )
        offset = offset + l
    if hinges and not exceeds(offset.value, hinges[-1].value):
        raise RefusalError(
            hinges[-1].origin, f"a hinge must lie within the member's length of {offset.value / 100:g} m"
        )
    shares = {0: keys.fixed_ends.left, count: keys.fixed_ends.right} if keys.fixed_ends else {}
    fixed = {support for support, share in shares.items() if share} if count else {0}
    fixity = {
        support: places.supports[support].given(_FIXITY, share)
        for support, share in shares.items()
        if share and share.value < 1
    }
    couples = [at.value for load in keys.loads if load.moment or load.handrail for at in load.at or ()]
    return BeamSystem(sheet, fields, places.supports, frozenset(fixed), fixity, couples)


def plain_system(sheet: Sheet, spans: Sequence[Quantity]) -> BeamSystem:
    places, supports = spans_and_supports(sheet, len(spans))
    lengths = [place.given(sym.l, span) for place, span in zip(places, spans, strict=True)]
    fields = [Field(places[n], l, total(lengths[:n]), n, n + 1, l) for n, l in enumerate(lengths)]
    return BeamSystem(sheet, fields, supports, frozenset())


def state_fixity(system: BeamSystem, clause: Basis | None = None) -> None:
    if system.fixed:
        system.sheet.state(
            Text("Einspannung", "Fixity"), _ASSUMED + (_IN_PART if system.fixity else ""), clause
        )


def _declare_hinges(home: Sheet, positions: Sequence[Quantity], offset: Expr) -> list[Value]:
    local = []
    for number, position in enumerate(positions, 1):
        at = home.given(sym.hinge.variant(number), position)
        local.append(at if offset is ZERO else home.step(sym.x.variant(f"G{number}"), at - offset, GEOMETRY))
    return local
