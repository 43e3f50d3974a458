"""The member type `footing`: the pressure under a rectangular base."""

from typing import Self

from pydantic import Field, model_validator

from nachweis.keys.fields import Count, Length, Moment, Strength, Truth
from nachweis.keys.loads import Loads, sources_of
from nachweis.keys.nodes import Scalar
from nachweis.members.base import headings
from nachweis.members.base.context import ONLY_SUPPORT, Context, Delivery, Reaction
from nachweis.members.base.load_table import AxialLoads
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.pressure_sketch import footing_sketch
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.statics import base_pressure as base
from nachweis.statics import symbols as sym
from nachweis.statics.base_pressure import BasePressure, base_pressure

_DEPTH = symbol("d", "m", "Fundamenthöhe", "Depth of the footing")
_SCOPE = Text(
    "Bei Fundamenten ist nur die Bodenpressung nachgewiesen, nicht der Fundamentkörper. "
    "Momente der Säulen werden nicht weitergeleitet; ein Moment in der Sohle ist eine Eingabe.",
    "Of a footing only the soil pressure is checked, not its body. "
    "The moments of columns are not passed on; a moment at the base is an input.",
)


class Footing(ConcreteMember):
    kind = Text("Fundament", "Footing")
    subjects = (BasePressure,)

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
        sheet.assume(_SCOPE)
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
        if M and loads.live.value:
            place = loads.without_live_load()
            place.heading(Text("Bodenpressung", "Soil pressure"))
            place.verify(base_pressure(place, loads.dead, M, a, b, allowable))
        context.delivery = Delivery(
            {ONLY_SUPPORT: Reaction(loads.dead, loads.live)}, loads.own, grounded=self.count
        )
