"""The member type `pier`: plain concrete, by part C of 1925."""

from functools import partial
from typing import NamedTuple

from pydantic import Field

from nachweis.concrete import symbols as sym
from nachweis.concrete.plain import edge_tension, reduction_for_piers, within_tension_limit
from nachweis.keys.fields import Length, Moment, Strength
from nachweis.keys.nodes import fold
from nachweis.keys.sections import Rectangle
from nachweis.members.base import headings
from nachweis.members.base.axial import FOOTPRINT, FootState, PlainMember
from nachweis.members.base.column_sketch import column_sketch
from nachweis.members.base.context import Context
from nachweis.members.base.joints import LocalBearing, SlidingJoint
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.modes import (
    BUCKLING,
    COMPRESSION,
    DETAILING,
    FROM_ABOVE,
    NO_SHEAR,
    PULL_FROM_ABOVE,
    SHEAR,
)
from nachweis.members.base.pressure_sketch import footing_sketch
from nachweis.members.base.receiving import account_for_actions, carries_all
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.standing import Level, OwnMoments, verify_levels
from nachweis.members.base.survey import FoundKeys, survey_steel, survey_strength
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, exceeds, minimum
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


_ONLY_STATIC = Text("Die Spannungen gelten nur für ruhende Last", "The stresses hold for static load alone")
_NO_FOOTPRINT = Text(
    "Die Fläche, mit der Pos. {} aufliegt, ist nicht bekannt",
    "The face on which position {} rests is not known",
)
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
    if pier.pressure.N.value < 0:
        return required(False, Text("Der Pfeiler wird gezogen", "The pier is pulled"))
    if pier.tension is None:
        return None
    if pier.allowable is None:
        return missing("allowable", _NO_LIMIT)
    return within_tension_limit(sheet, pier.tension, pier.allowable)


@check(
    "detailing.pier_slenderness",
    PierShape,
    "pier.slenderness",
    "Schlankheit des Pfeilers",
    "Slenderness of the pier",
)
def slenderness(sheet: Sheet, pier: PierShape) -> Finding:
    return at_most(pier.slenderness, sheet.limit(sym.slenderness_max, "pier.slenderness"))


class Pier(ConcreteMember, PlainMember):
    kind = Text("Pfeiler aus unbewehrtem Beton", "Plain concrete pier")
    subjects = (PierStress, PierShape, OutOfScope, SlidingJoint, LocalBearing)
    modes = (COMPRESSION, SHEAR, BUCKLING.by("compression.pier"), DETAILING, *FROM_ABOVE, PULL_FROM_ABOVE)
    material_keys = ("code", "service", "unit_weight")
    key_rule = "pier"

    height: Length
    section: Rectangle
    W_e28: Strength = Field(description="The cube strength, earth-moist")
    W_b28: Strength | None = Field(None, description="Of soft or poured concrete, as placed")
    allowable: Strength | None = Field(None, description="Beyond a slenderness of 10, below the value for 10")
    M: Moment | None = Field(None, description="Across the depth")
    M_across: Moment | None = Field(None, description="Across the width")

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        """Plain concrete has no classes. What is measured is the concrete as it was placed."""
        survey_steel(sheet, found, self)
        survey_strength(sheet, found, self.W_b28 or self.W_e28)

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
        if self.service != "static":
            sheet.verify(OutOfScope(_ONLY_STATIC))
        sheet.heading(headings.LOADS)
        P, loads = self.declare_force(sheet, context, b * d * height)
        own = OwnMoments.declare(sheet, self.M, self.M_across)
        sheet.figure(Text("System und Last", "System and load"), lambda: column_sketch(height, P, own.M))
        account_for_actions(sheet, context, carries_all)
        above = loads.footprint(sheet, FOOTPRINT) if loads else None
        for source in (taken.source for taken in (loads.taken if loads else ())):
            if fold(context.members[source.member].type).endswith("beam") and not source.reaction.footprint:
                sheet.leave_open(COMPRESSION, _NO_FOOTPRINT.format(source.member), f"{source.member}.bearing")

        def verify(place: Sheet, level: Level, force: Value) -> None:
            place.heading(Text("Spannungen", "Stresses"))
            M, across = level.moments(place, own)
            pressure = base_pressure(place, force, M, d, b, allowable, _EDGE_STRESSES, across)
            place.figure(Text("Kantenpressung", "Edge stress"), partial(footing_sketch, pressure, None))
            edge = edge_tension(place, force, (M, across), (d, b))
            place.verify(PierStress(pressure, edge, allowable))
            if above and allowable and not level.bears_weight:
                head = place.at("head", Text("unter dem Auflager", "under the support"), "S")
                basic, moments = sheet.record.values[_BASIC.name], level.moments(head, OwnMoments())
                head.verify(LocalBearing(force, above, (d, b), basic, height, moments))
            if H := level.thrust(place):
                place.verify(SlidingJoint(H, force, self.joint_friction))

        feet = self.feet(sheet, P, loads, height)
        heads = [foot._replace(depth=ZERO, bears_weight=False) for foot in feet]
        verify_levels(sheet, [*feet, *heads], P, verify, ["compression", "shear"])
        sheet.exclude(NO_SHEAR, SHEAR)
        sheet.verify(PierShape(ratio))
        self.hand_on(sheet, context, (P, loads), [FootState.of(foot, own) for foot in feet], (d, b))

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
        if (share := reduction_for_piers(sheet, ratio)) is None:
            last = (sheet.factor("pier.reduction.10") * basic).value
            if self.allowable and not exceeds(last, self.allowable.value):
                if not self.found:
                    raise RefusalError(
                        "allowable", f"must stay below the {last:g} kg/cm2 of a slenderness of 10"
                    )
                return None  # the author's figure was meant for stronger concrete
            return sheet.given(sym.sigma_b_zul, self.allowable) if self.allowable else None
        self.forbid("the rules give the stress up to a slenderness of 10", "allowable")
        return sheet.step(sym.sigma_b_zul, share * basic, "pier.reduction")
