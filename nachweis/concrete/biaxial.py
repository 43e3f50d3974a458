"""A rectangular column under moments about both axes: § 18.9, applied to its corners."""

import math
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import bending_stresses
from nachweis.concrete.bars import Layer
from nachweis.concrete.bending import Stresses
from nachweis.concrete.eccentric import Uncracked, stress_if_uncracked, uncracked_section
from nachweis.concrete.materials import Materials, modular_ratio
from nachweis.concrete.section import Section
from nachweis.concrete.shaft import Shaft
from nachweis.concrete.situation import Situation
from nachweis.concrete.stress_checks import BiaxialColumn
from nachweis.sheet.expression import ZERO, Expr, magnitude, maximum, total
from nachweis.sheet.rules import beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.stress_plane import PLANE, Point, resultants, stress_plane
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, values_in

_CORNERS = beyond_the_text("schiefe Biegung", "biaxial bending")
_INERTIA = sym.J_i.variant(
    "q", Text("Trägheitsmoment um die andere Achse", "Second moment about the other axis")
)
_SIDEWAYS = symbol(
    "sigma_q", "kg/cm2", "Randspannung aus dem anderen Moment", "Edge stress from the other moment"
)
_EQUILIBRIUM = Text(
    "Gleichgewicht von Druckzone und Eisen", "Equilibrium of the compression zone and the bars"
)
_SPREAD = Text(
    "Die Eisen jeder Seite liegen gleichmäßig verteilt, die äußeren mit demselben Randabstand zur Seite.",
    "The bars of each face are evenly spread, the outer ones as far from the sides as from their face.",
)


class _Row(NamedTuple):
    layer: Layer
    depth: Value
    """Below the face that the first moment compresses."""
    in_row: int
    """Side by side. Steel that is given by its area alone counts as lying in the middle."""

    def reach(self, b: Value) -> Expr:
        return b / 2 - self.layer.axis if self.in_row > 1 else ZERO

    def inertia(self, b: Value) -> Expr:
        return self.layer.area * self.reach(b) ** 2 * (self.in_row + 1) / (3 * max(self.in_row - 1, 1))

    def places(self, b: Value, d: Value) -> list[Point]:
        outer, gaps = 2 * self.reach(b).value / b.value, max(self.in_row - 1, 1)
        return [(1 - 2 * self.depth.value / d.value, outer * (2 * n / gaps - 1)) for n in range(self.in_row)]


def verify_biaxial(
    sheet: Sheet, shaft: Shaft, materials: Materials, P: Value, M: Value, M_across: Value
) -> None:
    """As under one moment, a slender column is checked with and without ω."""
    section, body = shaft.section.drawn, shaft.section.body
    assert isinstance(section, Section), "a round section takes the resultant moment"
    assert section.tension and section.compression and section.h
    sheet.heading(Text("Biegung um zwei Achsen", "Bending about two axes"))
    sheet.assume(_SPREAD)
    b, d = section.outline.web, section.outline.depth
    rows = [
        _Row(layer, depth, max(math.ceil(sum(group.count.value for group in layer.bars) / layer.rows), 1))
        for layer, depth in ((section.tension, section.h), (section.compression, section.compression.axis))
    ]
    allowable = bending_stresses(sheet, materials, Situation("column", d))
    whole = uncracked_section(sheet, body, shaft.F_i, P, M)
    J = sheet.step(
        _INERTIA, d * b**3 / 12 + modular_ratio(sheet) * total(row.inertia(b) for row in rows), _CORNERS
    )
    corners = _Corners(
        whole, rows, b, M_across, sheet.step(_SIDEWAYS, magnitude(M_across) * b / (2 * J), _CORNERS)
    )
    loads = [(sheet, P)]
    if shaft.omega.value > 1 and P.value > 0:
        plain = sheet.at("plain", Text("ohne ω", "without ω"), "1")
        loads = [(sheet, sheet.step(sym.P_omega, shaft.omega * P, "eccentric.buckling")), (plain, P)]
    for place, load in loads:
        place.verify(BiaxialColumn(corners.stresses(place, load, allowable.sigma_b), allowable, "bars"))


class _Corners(NamedTuple):
    whole: Uncracked
    rows: list[_Row]
    b: Value
    M_across: Value
    sideways: Value

    def stresses(self, sheet: Sheet, P: Value, sigma_b_zul: Value) -> Stresses | None:
        """The steel has to take all tension, even while the concrete counts as uncracked."""
        whole, sigma_b = self.whole, None
        if P.value > 0:
            sigma_bz = sheet.step(sym.sigma_bz, whole.edge_tension(P) + self.sideways, _CORNERS)
            edge = P / whole.F_i + whole.M_s * whole.s_b / whole.J_i + self.sideways
            sigma_b = stress_if_uncracked(sheet, edge, sigma_bz, sigma_b_zul)
            if sigma_b and sigma_bz.value <= 0:
                return Stresses(sigma_b, sheet.step(sym.sigma_e, ZERO, _CORNERS))
        return self._cracked(sheet, P, sigma_b)

    def _cracked(self, sheet: Sheet, P: Value, sigma_b: Value | None) -> Stresses | None:
        n, b, d = modular_ratio(sheet), self.b, self.whole.body.outline.depth
        bars = [
            (n.value * row.layer.area.value / row.in_row, at) for row in self.rows for at in row.places(b, d)
        ]
        about_middle = self.whole.M_s - P * (self.whole.s_b - d / 2)
        forces = P.value, 2 * about_middle.value / d.value, 2 * abs(self.M_across.value) / b.value
        if (plane := stress_plane(b.value * d.value, bars, forces)) is None:
            return None
        grounds = values_in(about_middle, self.M_across, b, n, *(row.layer.area for row in self.rows))
        mean, along, across = (
            sheet.solved(name, size, _EQUILIBRIUM, grounds) for name, size in zip(PLANE, plane, strict=True)
        )
        inner = sheet.solved(
            sym.P_i, resultants(b.value * d.value, bars, plane)[0], _EQUILIBRIUM, [mean, along, across]
        )
        sheet.control(
            Text("Innere gleich äußere Längskraft", "Internal equals external axial force"),
            inner,
            P,
            within=1e-3,
        )
        pulls = (across * 2 * row.reach(b) / b + along * (2 * row.depth / d - 1) - mean for row in self.rows)
        return Stresses(
            sigma_b or sheet.step(sym.sigma_b, maximum(mean + magnitude(along) + across, 0), _CORNERS),
            sheet.step(sym.sigma_e, n * max(pulls, key=lambda pull: pull.value), _CORNERS),
        )
