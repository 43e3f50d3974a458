"""The member type `bearing`: a block that is loaded on a central part of its face."""

from typing import NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable_1932 import Vibration
from nachweis.concrete.plain import edge_tension, plain_rule, reduction_for_piers, within_tension_limit
from nachweis.keys.fields import Length
from nachweis.keys.sections import Rectangle
from nachweis.members.base import headings
from nachweis.members.base.axial import FOOTPRINT, FootState, PlainMember
from nachweis.members.base.context import Context
from nachweis.members.base.joints import (
    LOADED_AREA,
    ON_PART,
    OUTSIDE,
    SlidingJoint,
    stress_on_part,
    stress_on_whole_face,
)
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.modes import BUCKLING, COMPRESSION, FROM_ABOVE, NO_SHEAR, PULL_FROM_ABOVE, SHEAR
from nachweis.members.base.receiving import account_for_actions, carries_all
from nachweis.members.base.standing import Level, OwnMoments, verify_levels
from nachweis.members.columns.sketches import bearing_sketch
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, maximum
from nachweis.sheet.modes import ELSEWHERE_KEY
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most, missing, required
from nachweis.statics.base_pressure import base_pressure

_HEIGHT = symbol("h_Q", "cm", "Höhe des Quaders", "Height of the block")
_SIDE = symbol("d_Q", "cm", "Größere Seite des Quaders", "Longer side of the block")
_AT_FOOT = (sym.sigma_b, sym.sigma_b.variant("min"))
_SPREADS = Text("Die Last kann sich ausbreiten", "The load can spread")
_TOO_LOW = Text("Der Quader ist zu niedrig für eine Erhöhung", "The block is too low for an increase")


class PartialLoad(NamedTuple):
    stress: Value | None
    """None where the load falls outside the face."""
    allowable: Value


@check("compression.bearing", PartialLoad, "bearing", "Teilflächenpressung", "Bearing on part of an area")
def bearing(sheet: Sheet, load: PartialLoad) -> Finding:
    if load.stress is None:
        return required(False, OUTSIDE)
    return at_most(load.stress, load.allowable)


class TallBlock(NamedTuple):
    slenderness: Expr
    stress: Value
    tension: Value | None
    allowable: Value


@check("compression.tall_block", TallBlock, "bearing", "Hoher Quader als Pfeiler", "Tall block as a pier")
def tall_block(sheet: Sheet, block: TallBlock) -> Finding:
    """Above the height that spreads the load, it is a pier of plain concrete."""
    rule = plain_rule(sheet, "pier.reduction")
    if (share := reduction_for_piers(sheet, sheet.step(sym.slenderness, block.slenderness, rule))) is None:
        return missing(ELSEWHERE_KEY, Text("Zu schlank für einen Quader", "Too slender for a block"))
    return at_most(
        block.stress,
        sheet.step(sym.sigma_b_zul, share * block.allowable, rule),
    )


@check("compression.block_tension", TallBlock, "bearing", "Zug im hohen Quader", "Tension in the tall block")
def block_tension(sheet: Sheet, block: TallBlock) -> Finding | None:
    allowable = sheet.record.values.get(sheet.place.qualify(sym.sigma_b_zul.name), block.allowable)
    return within_tension_limit(sheet, block.tension, allowable) if block.tension else None


class Bearing(ConcreteMember, PlainMember):
    kind = Text("Auflagerquader", "Bearing block")
    subjects = (PartialLoad, TallBlock, SlidingJoint, Vibration)
    checks_pull = False
    modes = (COMPRESSION, SHEAR, BUCKLING.by("compression.tall_block"), *FROM_ABOVE, PULL_FROM_ABOVE)
    material_keys = ("code", "concrete", "service", "impact_included", "unit_weight")

    section: Rectangle
    loaded: Rectangle = Field(description="The central part of the face that is loaded")
    height: Length

    @model_validator(mode="after")
    def _is_loaded_within(self) -> Self:
        if (
            self.loaded.width.value > self.section.width.value
            or self.loaded.depth.value > self.section.depth.value
        ):
            raise RefusalError("loaded", "must lie within the section")
        return self

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.heading(headings.SYSTEM)
        b, d, height = (
            sheet.given(sym.b, self.section.width),
            sheet.given(sym.d, self.section.depth),
            sheet.given(_HEIGHT, self.height),
        )
        b_1, d_1 = (
            sheet.given(sym.b.variant(1), self.loaded.width),
            sheet.given(sym.d.variant(1), self.loaded.depth),
        )
        F = sheet.step(sym.F_b, b * d, GEOMETRY)
        sheet.heading(headings.LOADS)
        P, loads = self.declare_force(sheet, context, F * height)
        if loads and (above := loads.footprint(sheet, FOOTPRINT)):
            d_1, b_1 = (
                min(pair, key=lambda side: side.value) for pair in zip((d_1, b_1), above, strict=True)
            )
        F_1 = sheet.step(LOADED_AREA, b_1 * d_1, GEOMETRY)
        account_for_actions(sheet, context, carries_all)
        sheet.figure(Text("Quader und Last", "Block and load"), lambda: bearing_sketch(d, d_1, height, P))
        sheet.heading(Text("Pressung", "Bearing stress"))
        least_side = min(b, d, key=lambda side: side.value)
        allowable = on_whole_face = stress_on_whole_face(sheet, self.materials, least_side)
        side = sheet.step(_SIDE, maximum(b, d), GEOMETRY)
        if sheet.decide(height, "≥", side, "bearing", then=_SPREADS, otherwise=_TOO_LOW):
            allowable = stress_on_part(sheet, on_whole_face, F / F_1)
        is_tall = exceeds(height.value, side.value)

        def verify(place: Sheet, level: Level, force: Value) -> None:
            M, across = level._replace(depth=ZERO).moments(place, OwnMoments())
            place.verify(
                PartialLoad(
                    base_pressure(place, force, M, d_1, b_1, None, ON_PART, across).largest, allowable
                )
            )
            shaft = place.at("shaft", Text("Schaft", "shaft"), "S")
            if (H := level.thrust(place)) or is_tall:
                M, across = level.moments(shaft, OwnMoments())
                edge = base_pressure(shaft, force, M, d, b, None, _AT_FOOT, across).largest
                shaft.verify(
                    TallBlock(
                        height / least_side,
                        edge,
                        edge_tension(shaft, force, (M, across), (d, b)),
                        on_whole_face,
                    )
                    if is_tall and edge
                    else PartialLoad(edge, on_whole_face)
                )
            if H:
                place.verify(
                    SlidingJoint(
                        H, force - level.arrival.weight if level.bears_weight else force, self.joint_friction
                    )
                )

        feet = self.feet(sheet, P, loads, height)
        heads = [foot._replace(depth=ZERO, bears_weight=False) for foot in feet]
        verify_levels(sheet, [*feet, *heads], P, verify, ["compression", "shear"])
        sheet.exclude(NO_SHEAR, SHEAR)
        sheet.exclude(
            Text("Der Quader ist nicht höher als breit", "The block is no taller than wide"), BUCKLING
        )
        self.hand_on(sheet, context, (P, loads), [FootState.of(foot, OwnMoments()) for foot in feet], (d, b))
