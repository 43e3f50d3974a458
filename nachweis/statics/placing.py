"""Cutting a beam's loads into the pieces that lie on one stretch of it."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from nachweis.sheet.expression import ZERO, Expr, exceeds, total
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Acting, Couple, LineLoad, Load, Piece, PointLoad, Shape

POINT_SYMBOLS: dict[Acting, Symbol] = {"dead": sym.G, "live": sym.P, "relief": sym.P_relief}


class Stretch(NamedTuple):
    """From `start` to `end` within a span of length `l` that begins at `offset` on a beam of `beam_length`."""

    sheet: Sheet
    l: Value
    offset: Expr
    beam_length: Expr
    start: Expr
    end: Expr
    mark: str = ""
    """Tells the pieces of several stretches in one span apart."""

    def local(self, position: Expr) -> Expr:
        return position - self.offset

    def named(self, symbol: Symbol, number: str, expr: Expr) -> Expr:
        """A step of its own for whatever is more than a single value."""
        if isinstance(expr, Value) or expr is ZERO:
            return expr
        basis = GEOMETRY if expr.dimension == sym.l.unit.dimension else STATICS
        return self.sheet.step(symbol.variant(number + self.mark), expr, basis)


def pieces_on(stretch: Stretch, load: Load) -> list[Piece]:
    return _line_pieces(stretch, load) if isinstance(load, LineLoad) else _point_piece(stretch, load)


def through_cross_girders(sheet: Sheet, loads: Sequence[Load], spacing: Value, length: Expr) -> list[Load]:
    """The loads as they arrive through simply supported stringers on cross girders at that spacing."""
    panels = round(length.value / spacing.value)
    shares: dict[tuple[int, Acting], list[Expr]] = defaultdict(list)
    for panel in range(panels):
        place = sheet.at(f"panel{panel + 1}", Text("Fach {}", "Panel {}").format(panel + 1), f"f{panel + 1}")
        stretch = Stretch(place, spacing, panel * spacing, length, ZERO, spacing)
        for load in loads:
            for piece in pieces_on(stretch, load):
                shares[panel, load.kind].append(piece.reaction(spacing, left=True))
                shares[panel + 1, load.kind].append(piece.reaction(spacing, left=False))
    lumped: list[Load] = []
    for (girder, kind), terms in sorted(shares.items()):
        force = sheet.step(POINT_SYMBOLS[kind].variant(f"q{girder}"), total(terms), STATICS)
        lumped.append(
            PointLoad(
                kind, f"{'E' if kind == 'relief' else force.symbol.letter}{girder}", force, girder * spacing
            )
        )
    return lumped


def _point_piece(stretch: Stretch, load: PointLoad | Couple) -> list[Piece]:
    """A load on the border of two stretches belongs to the left one."""
    at, offset = load.at.value, stretch.offset.value
    start, end = offset + stretch.start.value, offset + stretch.end.value
    if isinstance(load, PointLoad) and load.starts_stretch:
        is_within = exceeds(end, at) and not exceeds(start, at)
    else:
        is_within = not exceeds(at, end) and (exceeds(at, start) or start == 0)
    if not is_within:
        return []
    position = stretch.named(sym.centroid, load.number, stretch.local(load.at))
    if isinstance(load, Couple):
        return [Piece("couple", load.moment, position, ZERO, ZERO, position)]
    return [Piece("point", load.force, position, ZERO, load.force, position)]


def _line_pieces(stretch: Stretch, load: LineLoad) -> list[Piece]:
    offset, number = stretch.offset.value, load.number
    first, last = load.start or ZERO, load.end or stretch.beam_length
    low, high = offset + stretch.start.value, offset + stretch.end.value
    if not exceeds(min(last.value, high), max(first.value, low)):
        return []
    starts_within, ends_within = exceeds(first.value, low), exceeds(high, last.value)
    start = stretch.named(sym.piece_start, number, stretch.local(first)) if starts_within else stretch.start
    end = stretch.local(last) if ends_within else stretch.end
    length = stretch.named(sym.piece_length, number, end - start)
    if load.is_uniform:
        return [
            _piece(stretch, number, "uniform", stretch.named(sym.ordinate, number, load.left), start, length)
        ]

    def ordinate(x: Expr) -> Expr:
        return load.left + (load.right - load.left) * (stretch.offset + x - first) / (last - first)

    left = ordinate(start) if exceeds(low, first.value) else load.left
    right = ordinate(end) if exceeds(last.value, high) else load.right
    triangles: list[tuple[str, Shape, Expr]] = [
        (number + "l", "falling", left),
        (number + "r", "rising", right),
    ]
    return [
        _piece(stretch, name, shape, stretch.named(sym.ordinate, name, peak), start, length)
        for name, shape, peak in triangles
        if peak.value
    ]


def _piece(stretch: Stretch, number: str, shape: Shape, q: Expr, start: Expr, c: Expr) -> Piece:
    if shape == "uniform" and c is stretch.l:
        return Piece(shape, q, start, c, q * c, c / 2)
    resultant = q * c if shape == "uniform" else q * c / 2
    arm = {"uniform": c / 2, "rising": 2 * c / 3, "falling": c / 3}[shape]
    return Piece(
        shape,
        q,
        start,
        c,
        stretch.named(sym.resultant, number, resultant),
        stretch.named(sym.centroid, number, start + arm),
    )
