"""Members that carry one axial force and hand it on: columns, piers and bearing blocks."""

from typing import Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.keys.fields import Load, Truth
from nachweis.keys.loads import Loads, sources_of
from nachweis.keys.nodes import Scalar
from nachweis.members.base.context import ONLY_SUPPORT, Context, Delivery, Reaction, Totals
from nachweis.members.base.load_table import AxialLoads
from nachweis.members.base.member import ConcreteMember
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value
from nachweis.statics import symbols as statics


class AxialMember(ConcreteMember):
    P: Load | None = Field(None, description="The whole force, compression positive")
    loads: Loads | None = None
    self_weight: Truth = True

    @model_validator(mode="after")
    def _has_its_load(self) -> Self:
        if self.require_one_of("P", "loads") == "P" and self.self_weight:
            self.forbid("P is the whole force; list loads to have the self weight added", "self_weight")
        return self

    def sources(self) -> list[Scalar]:
        return sources_of(self.loads or [])

    def declare_force(self, sheet: Sheet, context: Context, volume: Expr) -> tuple[Value, AxialLoads | None]:
        """A force given whole is passed on as dead load."""
        if self.P:
            P = sheet.given(sym.P, self.P)
            reaction = Reaction(P, sheet.step(statics.passed_live, ZERO, STATICS, own_line=False))
            context.delivery = Delivery({ONLY_SUPPORT: reaction}, Totals(P.value))
            return P, None
        weight = self.declare_unit_weight(sheet) * volume if self.self_weight else None
        loads = AxialLoads(sheet, context, weight, self.loads or [])
        if loads.dead.value < 0:
            raise RefusalError("loads", "the dead load pulls on this member; check it as a section")
        context.delivery = Delivery({ONLY_SUPPORT: Reaction(loads.dead, loads.live)}, loads.own)
        return sheet.step(sym.P, loads.dead + loads.live, STATICS), loads
