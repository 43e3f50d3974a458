"""The member type `pier`: plain concrete, by part C of 1925."""

from functools import partial
from itertools import pairwise
from typing import NamedTuple

from pydantic import Field

from nachweis.concrete import symbols as sym
from nachweis.keys.fields import Length, Moment, Strength
from nachweis.keys.sections import Rectangle
from nachweis.members.base import headings
from nachweis.members.base.context import Context
from nachweis.members.base.pressure_sketch import footing_sketch
from nachweis.members.columns.axial import AxialMember
from nachweis.members.columns.sketches import column_sketch
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds, magnitude, minimum
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most, missing, required
from nachweis.statics.base_pressure import BasePressure, base_pressure

_BASIC = symbol(
    "sigma_basic",
    "kg/cm2",
    "Zulässige Spannung ohne Abminderung",
    "Allowable stress before reduction",
    "sigma_0",
)
_REDUCTION = symbol("alpha", "", "Abminderung für Pfeiler", "Reduction for piers")
_EDGE_STRESSES = (
    symbol("sigma_b", "kg/cm2", "Größte Kantenpressung", "Largest edge stress"),
    symbol("sigma_b_min", "kg/cm2", "Kleinste Kantenpressung", "Least edge stress"),
)


class PierStress(NamedTuple):
    pressure: BasePressure
    tension: Value | None
    allowable: Value | None


class PierShape(NamedTuple):
    slenderness: Value


_NO_LIMIT = Text(
    "Über die Tafel hinaus ist eine kleinere Spannung anzusetzen",
    "Beyond the table a lower stress has to be set",
)


@check("compression.pier", PierStress, "pier", "Kantenpressung des Pfeilers", "Edge stress of the pier")
def compression(sheet: Sheet, pier: PierStress) -> Finding:
    if pier.pressure.largest is None:
        return required(
            False, Text("Die Last fällt aus dem Querschnitt", "The load falls outside the section")
        )
    return (
        at_most(pier.pressure.largest, pier.allowable) if pier.allowable else missing("allowable", _NO_LIMIT)
    )


@check(
    "compression.pier_tension", PierStress, "pier.tension", "Zugspannung des Pfeilers", "Tension in the pier"
)
def tension(sheet: Sheet, pier: PierStress) -> Finding | None:
    if pier.tension is None:
        return None
    if pier.allowable is None:
        return missing("allowable", _NO_LIMIT)
    return at_most(
        pier.tension,
        sheet.step(sym.sigma_bz_zul, pier.allowable / sheet.factor("pier.tension"), "pier.tension"),
    )


@check(
    "detailing.pier_slenderness",
    PierShape,
    "pier.slenderness",
    "Schlankheit des Pfeilers",
    "Slenderness of the pier",
)
def slenderness(sheet: Sheet, pier: PierShape) -> Finding:
    return at_most(pier.slenderness, sheet.limit(sym.slenderness_max, "pier.slenderness"))


class Pier(AxialMember):
    kind = Text("Pfeiler aus unbewehrtem Beton", "Plain concrete pier")
    subjects = (PierStress, PierShape)
    key_rule = "pier"

    height: Length
    section: Rectangle
    W_e28: Strength = Field(description="The cube strength, earth-moist")
    W_b28: Strength | None = Field(None, description="Of soft or poured concrete, as placed")
    allowable: Strength | None = Field(None, description="Beyond a slenderness of 10, below the value for 10")
    M: Moment | None = Field(None, description="Across the depth")

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.heading(headings.SYSTEM)
        height, b, d = (
            sheet.given(sym.h_s, self.height),
            sheet.given(sym.b, self.section.width),
            sheet.given(sym.d, self.section.depth),
        )
        ratio = sheet.step(
            sym.slenderness, height / sheet.step(sym.s, minimum(b, d), GEOMETRY), "pier.reduction"
        )
        sheet.heading(headings.MATERIALS)
        allowable = self._allowable(sheet, ratio)
        sheet.heading(headings.LOADS)
        P, loads = self.declare_force(sheet, context, b * d * height)
        M = sheet.given(sym.M, self.M) if self.M and self.M.value else None
        sheet.figure(Text("System und Last", "System and load"), lambda: column_sketch(height, P, M))
        cases = [(sheet, P)]
        if M and loads and loads.live.value:
            cases.append((loads.without_live_load(), loads.dead))
        for place, force in cases:
            place.heading(Text("Spannungen", "Stresses"))
            pressure = base_pressure(place, force, M, d, b, allowable, _EDGE_STRESSES)
            place.figure(Text("Kantenpressung", "Edge stress"), partial(footing_sketch, pressure, None))
            edge = (
                place.step(sym.sigma_bz, 6 * magnitude(M) / (b * d**2) - force / (b * d), "pier.tension")
                if M
                else None
            )
            place.verify(PierStress(pressure, edge, allowable))
        sheet.verify(PierShape(ratio))

    def _allowable(self, sheet: Sheet, ratio: Value) -> Value | None:
        limits = [sheet.given(sym.W_e28, self.W_e28) / sheet.factor("pier.earth_moist")]
        if self.W_b28:
            limits.append(sheet.given(sym.W_b28, self.W_b28) / sheet.factor("pier.as_placed"))
        else:
            sheet.state(
                Text("Beton", "Concrete"),
                Text("erdfeucht eingebracht (Stampfbeton)", "placed earth-moist (rammed)"),
            )
        basic = sheet.step(_BASIC, minimum(*limits, sheet.rule(sym.sigma_b_cap, "pier.cap")), "pier")
        rows = [(at, sheet.factor(f"pier.reduction.{at}")) for at in (1, 5, 10)]
        if exceeds(ratio.value, rows[-1][0]):
            if self.allowable and not exceeds((rows[-1][1] * basic).value, self.allowable.value):
                raise RefusalError(
                    "allowable",
                    f"must stay below the {(rows[-1][1] * basic).value:g} kg/cm2 of a slenderness of 10",
                )
            return sheet.given(sym.sigma_b_zul, self.allowable) if self.allowable else None
        self.forbid("the rules give the stress up to a slenderness of 10", "allowable")
        (low, first), (high, last) = next(
            pair for pair in pairwise(rows) if not exceeds(ratio.value, pair[1][0])
        )
        share = first + (last - first) * (ratio - low) / (high - low) if ratio.value > low else first
        return sheet.step(
            sym.sigma_b_zul, sheet.step(_REDUCTION, share, "pier.reduction") * basic, "pier.reduction"
        )
