"""The spread of a point load on a floor."""

from itertools import pairwise
from typing import NamedTuple

from nachweis.keys.loads import Contact, LoadKeys
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, maximum, minimum
from nachweis.sheet.rules import GEOMETRY, beyond_the_text
from nachweis.sheet.sheet import Basis, Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.loads import Acting, LineLoad, Load, PointLoad
from nachweis.statics.system import BeamSystem, Field

_ALONG = symbol("t_1", "m", "Aufstandslänge in Spannrichtung", "Footprint along the span", "t_l")
_ACROSS = symbol("t_2", "m", "Aufstandsbreite", "Footprint across the span", "t_q")
_TOPPING = symbol("s", "m", "Dicke der Deckschicht", "Thickness of the topping")
_MIDDLE = symbol("b_1", "m", "Verteilungsbreite in Feldmitte", "Width of spread at mid-span")
_SUPPORT = symbol("b_2", "m", "Verteilungsbreite am Auflager", "Width of spread at the support")
_DISTANCE = symbol("a", "m", "Abstand vom nächsten Auflager", "Distance from the nearer support")
_WIDTH = symbol("b", "m", "Verteilungsbreite", "Width of spread")
_LENGTH = symbol("c", "m", "Verteilungslänge", "Length of spread")
_PIECE = symbol("l_G", "m", "Länge zwischen Gelenken und Auflagern", "Length between hinges and supports")
_CLAUSE = "slab.point_load"
_FOOTPRINT = beyond_the_text("nur die Aufstandsbreite trägt", "only the footprint carries")


class Spread(NamedTuple):
    sheet: Sheet
    at: Value
    width: Value
    length: Value | None
    basis: Basis = _CLAUSE

    def load(self, kind: Acting, number: str, force: Value) -> Load:
        if self.length is None:
            return PointLoad(kind, number, force, self.at)
        intensity = force / self.length
        return LineLoad(
            kind, number, intensity, intensity, self.at - self.length / 2, self.at + self.length / 2
        )


def spread_of(system: BeamSystem, number: str, at: Value, keys: LoadKeys) -> Spread:
    """By § 17.4. Between support and mid-span the width is interpolated. A cantilever has only the footprint's own."""
    sheet = _place_of(system, number)
    footprint: list[Expr] = []
    length = None
    if contact := keys.contact:
        spreading = _spreading(sheet, contact)
        footprint.append(sheet.given(_ACROSS, contact.across) + spreading)
        length = sheet.step(_LENGTH, sheet.given(_ALONG, contact.along) + spreading, _CLAUSE)
        if exceeds(length.value / 2, at.value) or exceeds(at.value + length.value / 2, system.length.value):
            length = None  # it would reach beyond the slab, so it stays a point load
    inside = (
        p
        for p in system.spans
        if not exceeds(p.offset.value, at.value) and not exceeds(at.value, p.offset.value + p.l.value)
    )
    if (part := next(inside, None)) is None:
        if not footprint:
            raise RefusalError(keys.origin, "§ 17.4 spreads no load on a cantilever; give the load's contact")
        return Spread(sheet, at, sheet.step(_WIDTH, footprint[0], _CLAUSE), length)
    start, end, l = _between_hinges(sheet, part, at)
    b_1 = sheet.step(_MIDDLE, maximum(sheet.fraction(f"{_CLAUSE}.middle") * l, *footprint), _CLAUSE)
    b_2 = sheet.step(_SUPPORT, maximum(sheet.fraction(f"{_CLAUSE}.support") * l, *footprint), _CLAUSE)
    a = sheet.step(_DISTANCE, minimum(at - start, end - at), GEOMETRY)
    return Spread(sheet, at, sheet.step(_WIDTH, b_2 + (b_1 - b_2) * 2 * a / l, _CLAUSE), length)


def footprint_of(system: BeamSystem, number: str, at: Value, keys: LoadKeys) -> Spread:
    """For a floor without bars across its span."""
    if (contact := keys.contact) is None:
        raise RefusalError(keys.origin, "this floor spreads no load sideways; give the load's contact")
    sheet = _place_of(system, number)
    spreading = _spreading(sheet, contact)
    width = sheet.step(_WIDTH, sheet.given(_ACROSS, contact.across) + spreading, _FOOTPRINT)
    return Spread(sheet, at, width, None, _FOOTPRINT)


def _spreading(sheet: Sheet, contact: Contact) -> Expr:
    return 2 * sheet.given(_TOPPING, contact.topping) if contact.topping else ZERO


def _place_of(system: BeamSystem, number: str) -> Sheet:
    label = number.replace("_", "-")
    return system.sheet.at(f"load{number}", Text("Last {}", "Load {}").format(label), label)


def _between_hinges(sheet: Sheet, part: Field, at: Value) -> tuple[Expr, Expr, Expr]:
    """The clause knows no hinges. A load spreads within the piece that it stands on; on a hinge, the shorter one."""
    if not part.hinges:
        return part.offset, part.offset + part.l, part.l
    marks = [part.offset + x for x in (ZERO, *part.hinges, part.l)]
    pieces = [
        (start, end)
        for start, end in pairwise(marks)
        if exceeds(end.value, start.value)
        and not exceeds(start.value, at.value)
        and not exceeds(at.value, end.value)
    ]
    start, end = min(pieces, key=lambda piece: piece[1].value - piece[0].value)
    return start, end, sheet.step(_PIECE, end - start, GEOMETRY)
