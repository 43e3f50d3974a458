"""Members that carry one axial force and hand it on: columns, piers, masonry and bearing blocks."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import ClassVar, NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.keys.fields import Friction, Load, Truth
from nachweis.keys.loads import Loads, sources_of
from nachweis.keys.nodes import Scalar
from nachweis.members.base import headings
from nachweis.members.base.actions import (
    ONLY_SUPPORT,
    THRUST,
    Components,
    Reaction,
    Totals,
    across_place,
    declare_listed_states,
)
from nachweis.members.base.arriving import arrivals
from nachweis.members.base.axial_loads import AxialLoads
from nachweis.members.base.context import Context
from nachweis.members.base.member import Member
from nachweis.members.base.receiving import account_for_pull
from nachweis.members.base.standing import Level, OwnMoments
from nachweis.sheet.expression import ZERO, Expr
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as statics


class FootState(NamedTuple):
    """What acts together at the foot, with a figure for each of the two planes."""

    V: float
    H: Sequence[float]
    M: Sequence[float]
    words: Text

    @classmethod
    def of(cls, foot: Level, own: OwnMoments) -> "FootState":
        moments = zip(foot.arriving_moments(None), own, strict=True)
        return cls(
            foot.force(None).value,
            [H.value for H in foot.thrusts(None)],
            [M.value + abs((given or ZERO).value) for M, given in moments],
            foot.arrival.words,
        )


FOOTPRINT = (
    symbol("d_S", "cm", "Höhe des Querschnitts darüber", "Depth of the section above"),
    symbol("b_S", "cm", "Breite des Querschnitts darüber", "Width of the section above"),
)
_HELD = Text(
    "nach Angabe des Aufstellers von einer Decke aufgenommen", "taken by a floor, as the author states"
)
_ALL_DEAD = Text(
    "als ständige Last weitergeleitet; nur unter loads lässt sich die Verkehrslast abtrennen",
    "passed on as dead load; only loads can set the live load apart",
)


class AxialMember(Member):
    checks_pull: ClassVar[bool] = True

    P: Load | None = Field(None, description="The whole force, compression positive")
    loads: Loads | None = None
    self_weight: Truth = True

    @model_validator(mode="after")
    def _has_its_load(self) -> Self:
        if self.require_one_of("P", "loads") == "P" and self.self_weight:
            self.forbid("P is the whole force; list loads to have the self weight added", "self_weight")
        return self

    @abstractmethod
    def weight_per_volume(self, sheet: Sheet) -> Value | None: ...

    def sources(self) -> list[Scalar]:
        return sources_of(self.loads or [])

    def declare_force(
        self, sheet: Sheet, context: Context, volume: Expr, wall: Value | None = None
    ) -> tuple[Value, AxialLoads | None]:
        if self.P:
            account_for_pull(sheet, context)
            return sheet.given(sym.P, self.P), None
        gamma = self.weight_per_volume(sheet) if self.self_weight else None
        loads = AxialLoads(sheet, context, gamma and gamma * volume, self.loads or [], wall)
        account_for_pull(sheet, context, is_outweighed=self.checks_pull or loads.least_at_head.value >= 0)
        return sheet.step(sym.P, loads.dead + loads.live, STATICS), loads

    def hand_on(
        self,
        sheet: Sheet,
        context: Context,
        force: tuple[Value, AxialLoads | None],
        at_foot: Sequence[FootState],
        footprint: tuple[Value, Value],
        wall: Value | None = None,
    ) -> None:
        """A force given whole is passed on as dead load."""

        def in_plane(plane: int) -> list[tuple[Components, Text]]:
            return [((state.V, state.H[plane], state.M[plane]), state.words) for state in at_foot]

        (P, loads), is_carried = force, context.is_carried(self.id)
        if is_carried:
            sheet.heading(headings.PASSED_ON)
        if loads:
            reaction, own = Reaction(loads.dead, loads.live, relief=loads.relief), loads.own
        else:
            reaction, own = (
                Reaction(P, sheet.step(statics.passed_live, ZERO, STATICS, own_line=False)),
                Totals(P.value),
            )
        if is_carried:
            if not loads:
                sheet.state(P.symbol.meaning, _ALL_DEAD)
            states = declare_listed_states(sheet, in_plane(0))
            reaction = reaction._replace(
                states=states,
                across=declare_listed_states(across_place(sheet), in_plane(1)),
                held_pull=loads.declare_held_pull() if loads else None,
            )
        context.deliver({ONLY_SUPPORT: reaction._replace(footprint=footprint, strip=wall)}, own)


class PlainMember(AxialMember):
    """A pier or a block, which stands on a joint without steel."""

    joint_friction: Friction | None = Field(None, description="Allowable, where a thrust arrives")
    held_at_head: Truth = Field(False, description="A floor takes the thrust that arrives")

    def has_use_for_a_held_head(self) -> bool:
        """Also where no thrust arrives."""
        return False

    def feet(self, sheet: Sheet, P: Value, loads: AxialLoads | None, height: Value) -> list[Level]:
        depth = ZERO if self.held_at_head else height
        states = arrivals(P, loads, depth.value)
        has_thrust = any(thrust.value for state in states for thrust in state.thrusts(None))
        if has_thrust and self.held_at_head:
            sheet.state(THRUST.meaning, _HELD, self.origin_of("held_at_head"))
        for key in filter(self.origins.__contains__, ("joint_friction", "held_at_head")):
            is_used = (
                has_thrust or self.has_use_for_a_held_head()
                if key == "held_at_head"
                else has_thrust and not self.held_at_head
            )
            if not is_used:
                sheet.notice(key, Text("Es wirkt keine waagerechte Kraft", "No horizontal force acts"))
        return [Level(state, depth, bears_weight=True, is_held=self.held_at_head) for state in states]
