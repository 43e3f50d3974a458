"""The torque that a balcony, a fixed slab or the fixed end of another beam puts on a beam."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from nachweis.concrete.torsion import TORQUE, TwistedSection, torsional_stress
from nachweis.members.base.actions import (
    MOMENT,
    Action,
    Reaction,
    across_place,
    declare_listed_states,
)
from nachweis.members.base.limits import AUTHORS
from nachweis.members.base.modes import NO_TORQUE, TORSION
from nachweis.members.base.span.placed_loads import Twisting
from nachweis.members.beams.layout import Layout
from nachweis.sheet.curves import Curve, line, lower_of, summed
from nachweis.sheet.expression import ZERO, Expr, exceeds, magnitude, maximum, total
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.rules import EQUILIBRIUM, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, affirmed
from nachweis.statics.system import Field

_PER_LENGTH = symbol("m_D", "kg", "Drehmoment je Längeneinheit", "Torque per length")
_LIKE_SHEAR = beyond_the_text(
    "jedes Feld an beiden Enden gegen Drehung gehalten", "each span held against twist at both ends"
)
_HELD = Text(
    "Die Auflager müssen den Balken gegen Drehung halten", "The supports have to hold the beam against twist"
)
_TURNED_ROUND = {"left": "right", "right": "left", None: None}
"""A sagging moment turns the beam as a hogging one from the other side does."""
_LARGEST = Text("größtes Drehmoment", "largest torque")


class TwistedSupports(NamedTuple):
    are_held: bool | None


@check(
    "torsion.supports", TwistedSupports, AUTHORS, "Halt gegen Drehung", "Hold against twist", guards=STRESSES
)
def supports(sheet: Sheet, beam: TwistedSupports) -> Finding:
    return affirmed("held_against_twist", beam.are_held, _HELD)


class FieldTorque(NamedTuple):
    tau_D: Value
    along: Curve
    """The stress over the distance from the field's left end."""


class Torques:
    def __init__(self, layout: Layout, loads: Sequence[Twisting], *, are_held: bool | None) -> None:
        self.fields: dict[Field, FieldTorque] = {}
        self._system, self._at_support = layout.system, defaultdict[int, list[Value]](list)
        sheet = layout.system.sheet
        sheet.exclude(NO_TORQUE, TORSION)
        if not loads:
            return
        sheet.heading(TORSION.title)
        groups: dict[tuple[float, float], list[Twisting]] = defaultdict(list)
        for load in loads:
            groups[load.start.value, load.end.value].append(load)
        sizes = [(group[0], _net(sheet, number, group)) for number, group in enumerate(groups.values(), 1)]
        for part in layout.system.fields:
            if pieces := [piece for load, size in sizes if (piece := self._on(part, load, size))]:
                self._verify(layout, part, pieces)
        sheet.verify(TwistedSupports(are_held))

    def _on(self, part: Field, load: Twisting, size: Value) -> "_Piece | None":
        first, last = part.offset, part.offset + part.l
        start, end = max(first, load.start, key=_number), min(last, load.end, key=_number)
        if load.start is load.end:
            # A load over a support belongs to the field before it.
            is_here = not exceeds(load.end.value, last.value) and (
                exceeds(load.end.value, first.value) or first is ZERO
            )
            torque: Expr = size
        else:
            is_here, torque = exceeds(end.value, start.value), size * (end - start)
        if not (is_here and size.value):
            return None
        right = ((start + end) / 2 - first) / part.l
        shares = (torque * (1 - right), torque * right) if part.is_span else (torque, torque)
        ends = (
            ZERO if support is None else share
            for support, share in zip((part.left, part.right), shares, strict=True)
        )
        return _Piece(start.value - first.value, end.value - first.value, *ends)

    def _verify(self, layout: Layout, part: Field, pieces: Sequence["_Piece"]) -> None:
        place, ends = part.sheet.at("torsion", TORSION.title, "D"), []
        for support, mark, shares in (
            (part.left, "l", [piece.left for piece in pieces]),
            (part.right, "r", [piece.right for piece in pieces]),
        ):
            if support is not None:
                ends.append(place.step(TORQUE.variant(mark), total(shares), _LIKE_SHEAR))
                self._at_support[support].append(ends[-1])
        torque = place.step(TORQUE, maximum(*ends), _LIKE_SHEAR)
        place.verify(TwistedSection(tau_D := torsional_stress(place, layout.outlines[part], torque)))
        curve = summed(piece.envelope(part.l.value) for piece in pieces)
        self.fields[part] = FieldTorque(tau_D, curve.scaled(tau_D.value / torque.value))

    def passed_on(self, support: int, reaction: Reaction) -> list[Action]:
        """The whole torque, with the largest and with the least force."""
        if not (torques := self._at_support.get(support)):
            return []
        place = across_place(self._system.supports[support])
        torque = place.step(TORQUE, total(torques), EQUILIBRIUM).value
        states = [
            ((V, 0.0, torque), _LARGEST) for V in (reaction.dead.value + reaction.live.value, reaction.least)
        ]
        return declare_listed_states(place, states)


def _number(expr: Expr) -> float:
    return expr.value


def _net(sheet: Sheet, number: int, group: Sequence[Twisting]) -> Value:
    """Loads on opposite sides hold each other, but only with their least moments."""
    most: dict[str | None, Expr] = defaultdict(lambda: ZERO)
    least: dict[str | None, Expr] = defaultdict(lambda: ZERO)
    for taken, side, share, *_ in group:
        moments = sorted(
            (state.M for state in taken.source.reaction.states if state.M), key=lambda M: abs(M.value)
        )
        name, member = MOMENT.variant(f"D{number}_{taken.number}"), taken.source.member
        largest = sheet.record.values.get(name.name) or sheet.taken(name, member, moments[-1])
        keeps_its_sense = all(M.value * largest.value >= 0 for M in moments)
        side = _TURNED_ROUND[side] if largest.value > 0 else side
        most[side := side if keeps_its_sense else None] += share * magnitude(largest)
        if side and len(group) > 1:
            name = name.variant("min")
            least[side] += share * magnitude(
                sheet.record.values.get(name.name) or sheet.taken(name, member, moments[0])
            )
    sided = [
        most[one] - least[other]
        for one, other in (("left", "right"), ("right", "left"))
        if most[one] is not ZERO
    ]
    size = most[None] + (maximum(*sided) if sided else ZERO)
    return sheet.step(
        (TORQUE if group[0].start is group[0].end else _PER_LENGTH).variant(number), size, EQUILIBRIUM
    )


class _Piece(NamedTuple):
    start: float
    end: float
    left: Expr
    right: Expr
    """What each end of the field gets."""

    def envelope(self, length: float) -> Curve:
        """Towards either end, so that it holds for any part of the load."""
        places = sorted({0.0, min(self.start, length), min(self.end, length), length})
        shares = [
            (low, high, *((0, 0) if high <= self.start else (1, 1) if low >= self.end else (0, 1)))
            for low, high in pairwise(places)
        ]
        passed = Curve(places, [line(*share).cubics[0] for share in shares])
        to_left = line(0, length, 1, 1).plus(passed, -1)
        return lower_of(to_left.scaled(-self.left.value), passed.scaled(-self.right.value)).scaled(-1)
