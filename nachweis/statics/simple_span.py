"""Reactions, shear and the largest moment of a beam on two supports."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.sheet.expression import ZERO, total
from nachweis.sheet.rules import EQUILIBRIUM, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, values_in
from nachweis.statics import symbols as sym
from nachweis.statics.curves import Curve
from nachweis.statics.loads import Load, Piece, breaks_of, moment_at, moment_curve, simple_reaction
from nachweis.statics.placing import Stretch, pieces_on

_ZERO_SHEAR = Text("Vorzeichenwechsel der Querkraft", "Change of sign of the shear")


class SimpleSpan(NamedTuple):
    M_max: Value
    shears: tuple[Value, Value]
    moment: Curve


def solve_simple_span(span: Sheet, supports: Sequence[Sheet], l: Value, loads: Sequence[Load]) -> SimpleSpan:
    stretch = Stretch(span, l, ZERO, l, ZERO, l)
    dead, live = (
        [piece for load in loads if load.kind == kind for piece in pieces_on(stretch, load)]
        for kind in ("dead", "live")
    )
    pieces = dead + live
    reactions, shears = [], []
    for support, is_left in zip(supports, (True, False), strict=True):
        R_g = support.step(sym.R_g, simple_reaction(dead, l, left=is_left), EQUILIBRIUM)
        R_p = support.step(sym.R_p, simple_reaction(live, l, left=is_left), EQUILIBRIUM)
        reactions.append(R := support.step(sym.R_max, R_g + R_p, EQUILIBRIUM))
        direct = total(piece.resultant for piece in pieces if piece.stands_on(0 if is_left else l.value))
        shears.append(support.step(sym.Q, R - direct if is_left else -R + direct, EQUILIBRIUM))
    load_sum = span.root.step(sym.load_sum, total(piece.resultant for piece in pieces), STATICS)
    reaction_sum = span.root.step(sym.reaction_sum, total(reactions), STATICS)
    span.root.control(Text("Lotrechtes Gleichgewicht", "Vertical equilibrium"), reaction_sum, load_sum)
    moment = moment_curve(pieces, breaks_of(pieces, l.value), 0.0, reactions[0].value)
    return SimpleSpan(_largest_moment(span, l, pieces, reactions[0], moment), (shears[0], shears[1]), moment)


def _largest_moment(span: Sheet, l: Value, pieces: Sequence[Piece], A: Value, moment: Curve) -> Value:
    if all(piece.covers(l) for piece in pieces):
        return span.step(sym.M_max, total(piece.intensity for piece in pieces) * l**2 / 8, STATICS)
    x_0 = span.solved(sym.x_0, moment.peak()[0], _ZERO_SHEAR, values_in(A, *(p.resultant for p in pieces)))
    return span.step(sym.M_max, moment_at(pieces, x_0, ZERO, A), EQUILIBRIUM)
