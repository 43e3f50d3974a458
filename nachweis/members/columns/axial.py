"""Members that carry one axial force and hand it on: columns, piers and bearing blocks."""

from collections.abc import Sequence
from operator import mul
from typing import Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.keys.fields import Load, Truth
from nachweis.keys.loads import Loads, sources_of
from nachweis.keys.nodes import Scalar
from nachweis.members.base import headings
from nachweis.members.base.actions import ONLY_SUPPORT, Components, Reaction, Totals, declare_states
from nachweis.members.base.axial_loads import AxialLoads
from nachweis.members.base.context import Context
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.receiving import account_for_pull
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as statics

FootState = tuple[Components, Text]
"""What acts together at the foot, and under which loads."""

MOST_LOAD, LEAST_LOAD = Text("größte Last", "largest load"), Text("kleinste Last", "least load")
_ALL_DEAD = Text(
    "als ständige Last weitergeleitet; nur unter loads lässt sich die Verkehrslast abtrennen",
    "passed on as dead load; only loads can set the live load apart",
)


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
        if self.P:
            account_for_pull(sheet, context)
            return sheet.given(sym.P, self.P), None
        weight = self.declare_unit_weight(sheet) * volume if self.self_weight else None
        loads = AxialLoads(sheet, context, weight, self.loads or [])
        if loads.dead.value < 0:
            raise RefusalError("loads", "the dead load pulls on this member; check it as a section")
        account_for_pull(sheet, context, is_outweighed=loads.least_at_head.value >= 0)
        return sheet.step(sym.P, loads.dead + loads.live, STATICS), loads

    def hand_on(
        self,
        sheet: Sheet,
        context: Context,
        P: Value,
        loads: AxialLoads | None,
        at_foot: Sequence[FootState] = (),
    ) -> None:
        """A force given whole is passed on as dead load."""

        def worst(weights: Components) -> tuple[Components, Text]:
            return max(at_foot, key=lambda state: sum(map(mul, weights, state[0])))

        is_carried = context.is_carried(self.id)
        if is_carried:
            sheet.heading(headings.PASSED_ON)
        states = declare_states(sheet, worst) if at_foot and is_carried else ()
        if loads:
            context.deliver(
                {ONLY_SUPPORT: Reaction(loads.dead, loads.live, relief=loads.relief, states=states)},
                loads.own,
            )
            return
        if is_carried:
            sheet.state(P.symbol.meaning, _ALL_DEAD)
        live = sheet.step(statics.passed_live, ZERO, STATICS, own_line=False)
        context.deliver({ONLY_SUPPORT: Reaction(P, live, states=states)}, Totals(P.value))
