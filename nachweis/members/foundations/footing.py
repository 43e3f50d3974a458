"""The member type `footing`: the pressure under a rectangular base."""

from typing import Self

from pydantic import Field, model_validator

from nachweis.keys.fields import Count, Length, Moment, Strength, Truth
from nachweis.keys.loads import Loads, sources_of
from nachweis.keys.nodes import Scalar
from nachweis.members.base import headings
from nachweis.members.base.actions import ONLY_SUPPORT, Reaction
from nachweis.members.base.axial_loads import AxialLoads
from nachweis.members.base.context import Context
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.modes import FROM_ABOVE, PULL_FROM_ABOVE, THRUST_FROM_ABOVE
from nachweis.members.base.pressure_sketch import footing_sketch
from nachweis.members.base.receiving import account_for_actions, account_for_pull
from nachweis.members.foundations.modes import (
    BODY,
    OPEN_JOINT,
    OVERTURNING,
    SLIDING,
    SOIL_PRESSURE,
    account_for_open_joint,
)
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.modes import State
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import base_pressure as base
from nachweis.statics import symbols as sym
from nachweis.statics.base_pressure import BasePressure, base_pressure

_DEPTH = symbol("d", "m", "Fundamenthöhe", "Depth of the footing")
_BODY = Text(
    "Biegung und Schub des Fundaments sind nicht nachgewiesen",
    "Bending and shear of the footing are not verified",
)
_NO_MARGIN = Text("Die Sicherheit dagegen ist nicht nachgewiesen", "The safety against it is not verified")


class Footing(ConcreteMember):
    kind = Text("Fundament", "Footing")
    subjects = (BasePressure,)
    modes = (SOIL_PRESSURE, OPEN_JOINT, OVERTURNING, SLIDING, BODY, *FROM_ABOVE, PULL_FROM_ABOVE)
    material_keys = ("code", "concrete", "unit_weight")

    length: Length = Field(description="M bends along the length")
    width: Length
    depth: Length | None = Field(None, description="For the self weight")
    allowable: Strength | None = Field(None, description="The soil pressure")
    loads: Loads = Field(min_length=1)
    count: Count = Field(1, description="How many like footings there are, for the balance of the loads")
    self_weight: Truth = True
    M: Moment | None = Field(None, description="About the centre of the base")

    @model_validator(mode="after")
    def _has_its_weight(self) -> Self:
        if self.self_weight:
            self.require("the self weight needs it", "depth")
        return self

    def sources(self) -> list[Scalar]:
        return sources_of(self.loads)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.heading(headings.SYSTEM)
        a, b = sheet.given(base.LENGTH, self.length), sheet.given(base.WIDTH, self.width)
        d = sheet.given(_DEPTH, self.depth) if self.depth else None
        allowable = sheet.given(base.ALLOWABLE, self.allowable) if self.allowable else None
        sheet.heading(headings.LOADS)
        weight = self.declare_unit_weight(sheet) * a * b * d if d and self.self_weight else None
        loads = AxialLoads(sheet, context, weight, self.loads)
        if loads.dead.value < 0 or loads.dead.value + loads.live.value == 0:
            raise RefusalError("loads", "the loads do not press the footing onto the soil")
        M = sheet.given(sym.M, self.M) if self.M and self.M.value else None

        sheet.heading(Text("Bodenpressung", "Soil pressure"))
        pressure = base_pressure(
            sheet, sheet.step(base.N, loads.dead + loads.live, STATICS), M, a, b, allowable
        )
        sheet.figure(
            Text("Fundament und Bodenpressung", "Footing and soil pressure"),
            lambda: footing_sketch(pressure, d),
        )
        sheet.verify(pressure)
        pressures = [pressure]
        if M and loads.least_at_foot.value < pressure.N.value:
            place = loads.least_place()
            place.heading(Text("Bodenpressung", "Soil pressure"))
            pressures.append(
                base_pressure(place, place.step(base.N, loads.least_at_foot, STATICS), M, a, b, allowable)
            )
            place.verify(pressures[-1])
        account_for_actions(sheet, context)
        account_for_pull(sheet, context, is_outweighed=loads.least_at_head.value >= 0)
        self._account_for_stability(sheet, context, pressures, M)
        sheet.leave_open(BODY, _BODY)
        context.deliver({ONLY_SUPPORT: Reaction(loads.dead, loads.live)}, loads.own, grounded=self.count)

    @staticmethod
    def _account_for_stability(
        sheet: Sheet, context: Context, pressures: list[BasePressure], M: Value | None
    ) -> None:
        arriving = {transfer.component for transfer in context.transfers if transfer.state is State.OPEN}
        if arriving:
            sheet.leave_open(OPEN_JOINT, _NO_MARGIN)
        else:
            account_for_open_joint(sheet, pressures)
        if M or arriving:
            sheet.leave_open(OVERTURNING, _NO_MARGIN)
        else:
            sheet.exclude(Text("Es wirkt kein Moment", "No moment acts"), OVERTURNING)
        if THRUST_FROM_ABOVE in arriving:
            sheet.leave_open(SLIDING, _NO_MARGIN)
        else:
            sheet.exclude(Text("Es wirkt keine waagerechte Kraft", "No horizontal force acts"), SLIDING)
