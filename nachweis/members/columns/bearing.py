"""The member type `bearing`: a block that is loaded on a central part of its face."""

from typing import NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import concentric_stress
from nachweis.concrete.allowable_1932 import Vibration, counted_strength
from nachweis.concrete.materials import has_proven_columns
from nachweis.concrete.plain import plain_rule, reduction_for_piers
from nachweis.keys.fields import Length
from nachweis.keys.sections import Rectangle
from nachweis.members.base import headings
from nachweis.members.base.context import Context
from nachweis.members.base.modes import BUCKLING, COMPRESSION, FROM_ABOVE, PULL_FROM_ABOVE
from nachweis.members.base.receiving import account_for_actions
from nachweis.members.columns.axial import AxialMember
from nachweis.members.columns.sketches import bearing_sketch
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, exceeds, maximum, minimum
from nachweis.sheet.modes import ELSEWHERE_KEY
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most, missing

_HEIGHT = symbol("h_Q", "cm", "Höhe des Quaders", "Height of the block")
_SIDE = symbol("d_Q", "cm", "Größere Seite des Quaders", "Longer side of the block")
_LOADED = symbol("F_1", "cm2", "Belastete Teilfläche", "Loaded part of the face")
_STRESS = symbol("sigma_1", "kg/cm2", "Pressung der Teilfläche", "Stress on the loaded part")
_ALLOWABLE = symbol(
    "sigma_1_zul", "kg/cm2", "Zulässige Pressung der Teilfläche", "Allowable stress on the loaded part"
)
_SPREADS = Text("Die Last kann sich ausbreiten", "The load can spread")
_TOO_LOW = Text("Der Quader ist zu niedrig für eine Erhöhung", "The block is too low for an increase")


class PartialLoad(NamedTuple):
    stress: Value
    allowable: Value


@check("compression.bearing", PartialLoad, "bearing", "Teilflächenpressung", "Bearing on part of an area")
def bearing(sheet: Sheet, load: PartialLoad) -> Finding:
    return at_most(load.stress, load.allowable)


class TallBlock(NamedTuple):
    slenderness: Expr
    stress: Expr
    allowable: Value


@check("compression.tall_block", TallBlock, "bearing", "Hoher Quader als Pfeiler", "Tall block as a pier")
def tall_block(sheet: Sheet, block: TallBlock) -> Finding:
    """Above the height that spreads the load, it is a pier of plain concrete."""
    rule = plain_rule(sheet, "pier.reduction")
    if (share := reduction_for_piers(sheet, sheet.step(sym.slenderness, block.slenderness, rule))) is None:
        return missing(ELSEWHERE_KEY, Text("Zu schlank für einen Quader", "Too slender for a block"))
    return at_most(
        sheet.step(sym.sigma_b, block.stress, rule),
        sheet.step(sym.sigma_b_zul, share * block.allowable, rule),
    )


class Bearing(AxialMember):
    kind = Text("Auflagerquader", "Bearing block")
    subjects = (PartialLoad, TallBlock, Vibration)
    modes = (COMPRESSION, BUCKLING.by("compression.tall_block"), *FROM_ABOVE, PULL_FROM_ABOVE)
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
        F, F_1 = sheet.step(sym.F_b, b * d, GEOMETRY), sheet.step(_LOADED, b_1 * d_1, GEOMETRY)
        sheet.heading(headings.LOADS)
        P, loads = self.declare_force(sheet, context, F * height)
        account_for_actions(sheet, context)
        sheet.figure(Text("Quader und Last", "Block and load"), lambda: bearing_sketch(d, d_1, height, P))
        sheet.heading(Text("Pressung", "Bearing stress"))
        if has_proven_columns(sheet, self.materials):
            counted_strength(sheet, sheet.step(sym.s, minimum(b, d), GEOMETRY))
        allowable = on_whole_face = concentric_stress(sheet, self.materials)
        side = sheet.step(_SIDE, maximum(b, d), GEOMETRY)
        if sheet.decide(height, "≥", side, "bearing", then=_SPREADS, otherwise=_TOO_LOW):
            allowable = sheet.step(
                _ALLOWABLE, allowable * (F / F_1) ** (1 / sheet.factor("bearing.root")), "bearing.root"
            )
        sheet.verify(PartialLoad(sheet.step(_STRESS, P / F_1, "bearing"), allowable))
        if exceeds(height.value, side.value):
            shaft = sheet.at("shaft", Text("Schaft", "shaft"), "S")
            shaft.verify(TallBlock(height / minimum(b, d), P / F, on_whole_face))
        else:
            sheet.exclude(
                Text("Der Quader ist nicht höher als breit", "The block is no taller than wide"), BUCKLING
            )
        self.hand_on(sheet, context, P, loads)
