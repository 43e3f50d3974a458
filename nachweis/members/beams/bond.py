"""Bond away from a support: of both faces, wherever their bars are stretched."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from nachweis.concrete.bars import BENT_AWAY, LayerSpec, declare_bars
from nachweis.concrete.shear import BondedBars, is_spared_by_hooks
from nachweis.members.base.governing import governing, try_states
from nachweis.members.beams.bending import Sections
from nachweis.members.beams.moments import Moments
from nachweis.members.beams.steel import Stretch, from_support
from nachweis.sheet.curves import Curve, value_of
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import Side

_PEAK = Text("Größte Querkraft, wo diese Eisen gezogen sind", "Largest shear where these bars are stretched")
_REFERRED = Text(", bezogen auf den Hebelarm ohne Voute", ", referred to the lever arm without the haunch")
_FACES = {"bottom": (Text("untere Eisen", "bottom bars"), "u"), "top": (Text("obere Eisen", "top bars"), "o")}
_NOISE = 1e-7


class BondLine(NamedTuple):
    side: Side
    shears: Mapping[str, Curve]
    """By face, over the distance from the support. Within a haunch, that of the top is referred to `z`."""
    width: Value
    z: Value
    at_end: BondedBars
    """The bars that are checked at the support itself."""
    verify_steel: Callable[[Sheet], Finding] | None


class _Place(NamedTuple):
    face: str
    bars: LayerSpec
    shear: float


def verify_bond_along(line: BondLine, sections: Sections, moments: Moments) -> None:
    """Each face at its worst place, unless hooks spare its bars or the support's own check is as severe."""
    sheet, part = line.side.sheet, line.side.part
    for face, stretches, moment in (
        ("bottom", sections.bottom_along(part), moments.upper[part]),
        ("top", sections.bonded_top(part), moments.lower[part].scaled(-1)),
    ):
        places = [place for stretch in stretches for place in _places(line, face, stretch, moment)]
        if not places:
            continue
        is_checked_at_end = face == line.at_end.key
        candidates: list[_Place | None] = [*([None] if is_checked_at_end else []), *places]
        worst = governing(try_states(sheet, candidates, partial(_verify, line)), ["bond"])[0]
        if worst is not None:
            _verify(line, sheet.at(face, *_FACES[face]), worst)


def _places(line: BondLine, face: str, stretch: Stretch, moment: Curve) -> Iterator[_Place]:
    bars = stretch.bars
    if bars is None or (
        bars.groups
        and is_spared_by_hooks(
            line.side.sheet, max(group.diameter.value for group in bars.groups), line.at_end.hooks
        )
    ):
        return
    noise = _NOISE * max(abs(size) for _, size in moment.corner_points())
    shears = [
        line.shears[face].between(*from_support(line.side, low, high)).peak()[1]
        for low, high, cubic in moment.between(stretch.start, stretch.end).positive_part().parts()
        if value_of(cubic, (low + high) / 2) > noise
    ]
    if max(shears, default=0.0) > 0:
        yield _Place(face, bars, max(shears))


def _verify(line: BondLine, sheet: Sheet, place: _Place | None) -> None:
    """None is the support's own check."""
    if place is None:
        sheet.verify(
            line.at_end._replace(verify_steel=line.verify_steel if line.at_end.key == "bottom" else None)
        )
        return
    groups, without, title = place.bars.groups, place.bars.without, _FACES[place.face][0].capitalised()
    bars = declare_bars(sheet, title, groups, line.width) if groups else []
    bent = declare_bars(sheet, BENT_AWAY, without, line.width, "ab") if without else []
    Q = sheet.solved(
        sym.Q, place.shear, _PEAK if line.z is line.at_end.z else _PEAK + _REFERRED, [line.at_end.Q]
    )
    verify_steel = line.verify_steel if place.face == "bottom" else None
    sheet.verify(BondedBars(Q, line.z, bars, place.face, line.at_end.hooks, bent, verify_steel))
