"""The body of a footing: cantilevers from the faces of its column or wall, per metre of their width."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.members.base import headings
from nachweis.members.base.axial_loads import AxialLoads
from nachweis.members.base.joints import LocalBearing, stress_on_whole_face
from nachweis.members.base.limits import AUTHORS
from nachweis.members.base.modes import DETAILING, UNREINFORCED
from nachweis.members.base.standing import Level, OwnMoments
from nachweis.members.base.strip import check_strip, verify_strip_detailing
from nachweis.members.foundations.footing_keys import FootingKeys
from nachweis.members.foundations.modes import BODY
from nachweis.sheet.expression import ZERO, Expr, exceeds, magnitude, maximum, minimum
from nachweis.sheet.modes import ELSEWHERE_KEY
from nachweis.sheet.registry import check
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY, STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most
from nachweis.statics import base_pressure as base

_CANTILEVER = beyond_the_text("Kragarm ab Säulenkante", "cantilever from the column's face")
_ROUND_THE_COLUMN = beyond_the_text("Rundschnitt", "section round the column")
_COLUMN = (
    symbol("a_S", "cm", "Säule oder Wand längs des Fundaments", "Column or wall along the length"),
    symbol("b_S", "cm", "Säule quer dazu", "Column along the width"),
)
_ABOVE = [name.variant("o", Text("Querschnitt darüber", "Section above")) for name in _COLUMN]
_SINGLE_FORCE = Text(
    "Eine Einzellast biegt den Streifen auch in Längsrichtung",
    "A single force bends the strip lengthwise too",
)
_OVERHANG = symbol("l_k", "m", "Überstand", "Overhang")
_OWN_WEIGHT = symbol("g_F", "t/m2", "Eigengewicht je Fläche", "Self weight per area")
_GRADIENT = symbol("gradient", "t/m3", "Abnahme der Pressung", "Gradient of the pressure", "σ′")
_BORNE = symbol("l_borne", "m", "Gedrückter Teil des Überstands", "Pressed part of the overhang", "l_p")
_MOMENT = symbol("m_face", "t", "Moment je Längeneinheit", "Moment per length", "m")
_SHEAR = symbol("q_face", "t/m", "Querkraft je Längeneinheit", "Shear per length", "V")
_PUNCH = symbol("q_round", "t/m", "Querkraft im Rundschnitt", "Shear round the column", "V_R")
_UNEVEN = symbol(
    "uneven",
    "",
    "Stärker gedrückte Hälfte der Breite gegen das Mittel",
    "The more pressed half of the width over the mean",
    "k_b",
)
_TENSION = symbol("sigma_z_zul", "kg/cm2", "Zulässige Zugspannung", "Allowable tension")
_OVER_THE_BASE = Text(
    "Integration der Pressung vor dem Schnitt", "Integration of the pressure beyond the face"
)
_WAYS = (("along", Text("längs", "lengthwise"), "l"), ("across", Text("quer", "crosswise"), "q"))
_NO_OVERHANG = Text("Das Fundament steht nicht über", "The footing has no overhang")


class PlainBody(NamedTuple):
    moment: Expr
    shear: Expr
    depth: Value
    allowable: Value


@check("bending.plain", PlainBody, AUTHORS, "Biegezug ohne Bewehrung", "Bending tension without steel")
def bending(sheet: Sheet, body: PlainBody) -> Finding:
    return at_most(
        sheet.step(sym.sigma_bz, 6 * magnitude(body.moment) / body.depth**2, _CANTILEVER), body.allowable
    )


@check("shear.plain", PlainBody, AUTHORS, "Schub ohne Bewehrung", "Shear without steel")
def shear(sheet: Sheet, body: PlainBody) -> Finding:
    return at_most(
        sheet.step(sym.tau_0, 3 * magnitude(body.shear) / (2 * body.depth), _CANTILEVER), body.allowable
    )


class _Forces(NamedTuple):
    moment: Value
    shear: Value
    lifts: bool
    """The far edge bears less than its own weight."""


class Body:
    def __init__(
        self, keys: FootingKeys, sizes: tuple[Value, Value, Value | None], loads: AxialLoads, own: OwnMoments
    ) -> None:
        self._keys, self._sides, self._depth, self._loads, self._own = keys, sizes[:2], sizes[2], loads, own

    def verify(self, sheet: Sheet, levels: Sequence[Level]) -> None:
        keys, depth = self._keys, self._depth
        sheet.heading(BODY.title)
        column = self._declare_column(sheet)
        ways = [n for n, side in enumerate(self._sides) if not column or exceeds(side.value, column[n].value)]
        sheet.exclude(UNREINFORCED if ways else _NO_OVERHANG, DETAILING)
        if not ways:
            sheet.exclude(_NO_OVERHANG, BODY)
        elif column is None:
            sheet.leave_open(
                BODY, Text("Die Maße der Säule fehlen", "The size of the column is not given"), "column"
            )
        elif depth is None:
            sheet.leave_open(BODY, Text("Die Höhe fehlt", "The depth is not given"), "depth")
        elif not (keys.bottom or keys.bottom_across or keys.allowable_tension):
            words = Text(
                "Die Eisen fehlen; ohne Eisen ist allowable_tension anzugeben",
                "The bars are not given; without steel, give allowable_tension",
            )
            sheet.leave_open(BODY, words, "bottom")
        else:
            self._verify_ways(sheet, levels, ways, column, depth)

    def _declare_column(self, sheet: Sheet) -> Sequence[Value] | None:
        """No larger than what stands on it."""
        keys, above = (
            self._keys,
            self._loads.footprint(sheet, _ABOVE if self._keys.column or self._keys.wall else _COLUMN),
        )
        if keys.wall:
            if above and exceeds(self._sides[1].value, above[1].value + 2 * (self._depth or ZERO).value):
                sheet.leave_open(BODY, _SINGLE_FORCE)
            thicknesses = [sheet.given(_COLUMN[0], keys.wall), *(above or ())[:1]]
            return min(thicknesses, key=lambda side: side.value), self._sides[1]
        if keys.column is None:
            return above
        given = list(map(sheet.given, _COLUMN, (keys.column.depth, keys.column.width)))
        return [min(pair, key=lambda side: side.value) for pair in zip(given, above or given, strict=True)]

    def _verify_ways(
        self,
        sheet: Sheet,
        levels: Sequence[Level],
        ways: Sequence[int],
        column: Sequence[Value],
        depth: Value,
    ) -> None:
        keys, (a, b) = self._keys, self._sides
        tension = sheet.given(_TENSION, keys.allowable_tension) if keys.allowable_tension else None
        keys.declare_materials(sheet)
        sheet.heading(BODY.title)
        head = sheet.at("head", Text("unter der Säule", "under the column"), "S")
        on_whole_face = stress_on_whole_face(head, keys.materials, min(a, b, key=lambda side: side.value))
        head.verify(LocalBearing(levels[0].arrival.force(head), column, (a, b), on_whole_face, depth))
        weight = sheet.step(_OWN_WEIGHT, self._loads.weight / (a * b), STATICS)
        bottoms = {"bottom": keys.bottom, "bottom_across": keys.bottom_across}
        axes = [layer.axis.value for layer in bottoms.values() if layer]

        def check_cut(place: Sheet, key: str, moment: Expr, force: Expr) -> None:
            if tension:
                place.verify(PlainBody(moment, force, depth, tension))
            else:
                check_strip(
                    place, keys.materials, depth, {key: bottoms[key], "top": keys.top}, (moment, None, force)
                )

        for way in ways:
            place, key = sheet.at(*_WAYS[way]), list(bottoms)[way]
            place.heading(headings.FORCES)
            overhang = place.step(_OVERHANG, (self._sides[way] - column[way]) / 2, GEOMETRY)
            forces = partial(
                self._forces, way, overhang, weight, column, depth.value - max(axes, default=0.0)
            )
            tried = [(level, forces(sheet.scratch(), level)) for level in levels]
            known = [(level, found) for level, found in tried if found]
            if len(known) < len(tried):
                place.leave_open(BODY, Text("Das Fundament kippt", "The footing overturns"), ELSEWHERE_KEY)
            for number, level in enumerate(_worst(known)):
                at = place.at("shear", Text("Querkraft", "shear"), "Q") if number else place
                found = forces(at, level)
                assert found, "it was tried"
                check_cut(at, key, found.moment, found.shear)
            if weight.value and any(found.lifts for _, found in known):
                at = place.at("lifted", Text("abhebende Seite", "side that lifts"), "o")
                at.heading(headings.FORCES)
                check_cut(
                    at, key, at.step(_MOMENT, -weight * overhang**2 / 2, _CANTILEVER), weight * overhang
                )
        if tension is None:
            verify_strip_detailing(
                sheet,
                keys.materials,
                depth,
                bottoms | {"top": keys.top},
                keys.distribution,
                is_crossed=not keys.wall,
            )

    def _forces(
        self,
        way: int,
        overhang: Value,
        weight: Value,
        column: Sequence[Value],
        h: float,
        sheet: Sheet,
        level: Level,
    ) -> _Forces | None:
        """At the more pressed side. None where the load falls outside the base."""
        N = sheet.step(base.N, level.force(sheet), STATICS, case=level.arrival.words)
        M, across = level.moments(sheet, self._own)[:: -1 if way else 1]
        a, b = self._sides[:: -1 if way else 1]
        pressure = base.base_pressure(sheet, N, M, a, b, None, M_across=across)
        if N.value <= 0 and not (M or across):
            return _Forces(
                sheet.step(_MOMENT, ZERO, _CANTILEVER), sheet.step(_SHEAR, ZERO, _CANTILEVER), True
            )
        if (most := pressure.largest) is None:
            return None
        force, moment = _of_soil(sheet, pressure, b, overhang, magnitude(M or ZERO))
        if across and across.value:
            uneven = sheet.step(_UNEVEN, minimum(1 + 3 * magnitude(across) / (N * b), 2), _CANTILEVER)
            force, moment = uneven * force, uneven * moment
        m = sheet.step(_MOMENT, maximum(moment - weight * overhang**2 / 2, 0), _CANTILEVER)
        q = sheet.step(_SHEAR, force - weight * overhang, _CANTILEVER)
        if all(exceeds(side.value, own.value + h) for side, own in zip(self._sides, column, strict=True)):
            reach = sheet.solved(
                sym.h.variant("R"), h, Text("kleinste Nutzhöhe", "least effective depth"), ()
            )
            outside = a * b - (column[0] + reach) * (column[1] + reach)
            punch = (most - weight) * outside / (2 * (column[0] + column[1] + 2 * reach))
            q = max(q, sheet.step(_PUNCH, punch, _ROUND_THE_COLUMN), key=lambda shear: shear.value)
        return _Forces(m, q, pressure.least is None or exceeds(weight.value, pressure.least.value))


def _worst(tried: Sequence[tuple[Level, _Forces]]) -> list[Level]:
    """For the moment, and for the shear if that is another state."""
    if not tried:
        return []
    bent, _ = max(tried, key=lambda pair: pair[1].moment.value)
    sheared, _ = max(tried, key=lambda pair: (round(pair[1].shear.value, 6), pair[0] is bent))
    return [bent] if sheared is bent else [bent, sheared]


def _of_soil(
    sheet: Sheet, pressure: base.BasePressure, b: Value, overhang: Value, M: Expr
) -> tuple[Expr, Expr]:
    """Force and moment per length on the overhang, as means over the width."""
    N, a, most = pressure.N, pressure.length, pressure.largest
    assert most
    if plane := pressure.plane:
        force, moment = plane.beyond((1, 0), 1 - 2 * overhang.value / a.value)
        return (
            sheet.solved(_SHEAR.variant("B"), force * a.value, _OVER_THE_BASE, [most, overhang]),
            sheet.solved(_MOMENT.variant("B"), moment * a.value**2 / 2, _OVER_THE_BASE, [most, overhang]),
        )
    if M is ZERO or not M.value:
        return N / (a * b) * overhang, N / (a * b) * overhang**2 / 2
    if pressure.least:
        borne, gradient = overhang, sheet.step(_GRADIENT, 12 * M / (b * a**3), EQUILIBRIUM)
        edge: Expr = N / (a * b) + gradient * a / 2
    else:
        contact, edge = 2 * N / (most * b), most
        borne = sheet.step(_BORNE, minimum(overhang, contact), GEOMETRY)
        gradient = sheet.step(_GRADIENT, most / contact, EQUILIBRIUM)
    falling = gradient * borne**2 / 2
    return edge * borne - falling, edge * borne * (overhang - borne / 2) - falling * (
        overhang - 2 * borne / 3
    )
