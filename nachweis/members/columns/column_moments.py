"""The moments that bend a column, each with the least and the largest force that can go with it."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.keys.nodes import fold
from nachweis.members.base.actions import Action, JointMoment
from nachweis.members.base.axial_loads import AxialLoads
from nachweis.members.base.context import Context, Uptake
from nachweis.members.base.load_table import TakenLoad
from nachweis.members.base.modes import MOMENT_FROM_ABOVE
from nachweis.members.base.receiving import CARRIED, account_for_actions
from nachweis.members.columns.axial import LEAST_LOAD, MOST_LOAD, FootState
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, magnitude, maximum
from nachweis.sheet.modes import ELSEWHERE_KEY, Mode, mode
from nachweis.sheet.registry import NORMAL_STRESSES
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as statics

JOINT = mode(
    "actions.joint", "Moment aus biegesteifem Anschluss", "Moment of a rigid joint", guards=NORMAL_STRESSES
)
BIAXIAL = mode("bending.biaxial", "Biegung um zwei Achsen", "Bending about two axes", guards=NORMAL_STRESSES)

_TOGETHER = Text(
    "Nur die Lasten, die mit dem Moment zugleich wirken müssen",
    "Only the loads that have to act together with the moment",
)
_NOT_NAMED = Text(
    "Die Säule ist mit Pos. {} biegesteif verbunden, aber dort nicht genannt",
    "The column is rigidly joined to position {}, but not named there",
)
_NO_FORMULA = Text(
    "Die Säule ist mit Pos. {} biegesteif verbunden; das Moment folgt nur aus einem Rahmen",
    "The column is rigidly joined to position {}; only a frame gives that moment",
)
_SEVERAL = Text(
    "An einem Ende treffen Momente aus mehreren Bauteilen zusammen; nachgewiesen ist jedes nur für sich",
    "Moments of several members meet at one end; each is checked only on its own",
)
_NO_JOINT = Text(
    "Kein Anschluss, für den die Bestimmungen ein Moment verlangen",
    "No joint for which the rules ask for a moment",
)
_ACROSS_DEPTH = Text("über die Höhe d des Querschnitts", "across the section's depth d")
_CARRY_OVER = 0.5
"""Of a joint's moment to a foot that is held."""

Quote = Callable[[Sheet | None], Expr]
"""An expression, with the values of other members taken onto the sheet if there is one."""


class Bending(NamedTuple):
    """A force at the place of a moment, and that moment."""

    force: Quote
    moment: Quote

    def declare(self, sheet: Sheet, sign: int = 1) -> tuple[Value, Value]:
        P, moment = sheet.step(sym.P, self.force(sheet), STATICS, case=_TOGETHER), self.moment(sheet)
        return P, sheet.step(sym.M, moment if sign > 0 else -moment, STATICS)


class ColumnMoments:
    def __init__(
        self, sheet: Sheet, context: Context, column: str, P: Value, loads: AxialLoads | None, height: Value
    ) -> None:
        self._sheet, self._context, self._column = sheet, context, column
        self._P, self._loads, self._height = P, loads, height
        self._joints = context.moments_for(column)
        self._is_foot_free = all(joint.is_at_head for _, joint in self._joints)
        self._held = [
            taken
            for taken in (loads.taken if loads else ())
            if any(state.M for state in taken.source.reaction.states)
        ]
        self.further: list[Bending] = []
        """The states besides the largest moment under the whole load."""
        self.at_foot: list[FootState] = []

    @property
    def has_joints(self) -> bool:
        return bool(self._joints)

    @property
    def has_unknown_sense(self) -> bool:
        return bool(self._held)

    def declare(self, given: Quantity | None) -> Value | None:
        """The largest moment."""
        sheet = self._sheet
        if given and self._joints:
            raise RefusalError("M", f"the column already receives its moment from {self._joints[0][0]}")
        self._account()
        received: list[Expr] = [
            self._take_joint(number, *joint) for number, joint in enumerate(self._joints, 1)
        ]
        received += [self._take_held(taken) for taken in self._held]
        if given:
            M = sheet.given(sym.M.variant("E") if received else sym.M, given)
            self._add_given(M)
            if not received:
                return M
            received.append(M)
        if not received:
            return None
        sheet.state(Text("Biegung", "Bending"), _ACROSS_DEPTH)
        return sheet.step(
            sym.M, maximum(*map(magnitude, received)), "edge_column" if self._joints else STATICS
        )

    def _add_given(self, M: Value) -> None:
        """It may act at the head, where the column's own weight does not help."""
        if not M.value:
            return
        self.at_foot.append(((self._P.value, 0.0, M.value), MOST_LOAD))
        if loads := self._loads:
            self.further.append(Bending(lambda _: loads.least_at_head, lambda _: M))
            self.at_foot.append(((loads.least_at_foot.value, 0.0, M.value), LEAST_LOAD))

    def _take_joint(self, number: int, floor: str, joint: JointMoment) -> Value:
        M, loads = self._sheet.taken(sym.M.variant(number), floor, joint.M), self._loads
        self._context.joint_moments.append((floor, M))
        forces = [(self._P.value, MOST_LOAD)]
        if loads:
            carried = next((taken for taken in loads.taken if taken.source.member == floor), None)

            def force(sheet: Sheet | None) -> Expr:
                if not joint.is_at_head:
                    return loads.least_at_foot
                if carried is None or joint.live is None:
                    return loads.least_at_head
                live = sheet.taken(statics.P.variant("M"), floor, joint.live) if sheet else joint.live
                return loads.least_at_head + loads.share_of(carried, live)

            self.further.append(Bending(force, lambda _: magnitude(M)))
            forces.append(((force(None) + loads.weight).value, LEAST_LOAD))
        if joint.is_at_head and self._is_foot_free:
            thrust = (1 + _CARRY_OVER) * abs(M.value) / self._height.value
            self.at_foot += [((V, thrust, _CARRY_OVER * abs(M.value)), words) for V, words in forces]
        return M

    def _take_held(self, taken: TakenLoad) -> Expr:
        """A fixed support that stands on the column. Nothing lessens its moment on the way down."""
        loads, source = self._loads, taken.source
        assert loads
        dead, live, relief = (
            loads.share_of(taken, taken.forces.get(kind)) for kind in ("dead", "live", "relief")
        )
        others = (
            (self._P - dead - live, ZERO, MOST_LOAD),
            (loads.least_at_head - dead - relief, loads.weight, LEAST_LOAD),
        )
        for state in source.reaction.states:
            for rest, below, words in others:
                self.further.append(bending := _under(taken, state, rest))
                self.at_foot.append(
                    (((bending.force(None) + below).value, 0.0, bending.moment(None).value), words)
                )
        largest = max(filter(None, (state.M for state in source.reaction.states)), key=lambda M: abs(M.value))
        return loads.share_of(
            taken, self._sheet.taken(sym.M.variant(f"L{taken.number}"), source.member, largest)
        )

    def _account(self) -> None:
        sheet, context = self._sheet, self._context
        account_for_actions(sheet, context, self._carries)
        if unnamed := dict(self._unnamed_joints()):
            floor, key = next(iter(unnamed.items()))
            words = _NOT_NAMED if key else _NO_FORMULA
            sheet.leave_open(JOINT, words.format(floor), f"{floor}.{key}" if key else ELSEWHERE_KEY)
        else:
            sheet.exclude(CARRIED if self._joints else _NO_JOINT, JOINT)
        if (
            max(self._count_at_head(), len({floor for floor, joint in self._joints if not joint.is_at_head}))
            > 1
        ):
            sheet.leave_open(BIAXIAL, _SEVERAL)
        else:
            sheet.exclude(
                Text("An keinem Ende wirkt mehr als ein Moment", "No end has more than one moment"), BIAXIAL
            )

    def _carries(self, uptake: Uptake, component: Mode) -> bool:
        """The shear of a column above is taken by the floor between them, which holds both."""
        return (
            component is MOMENT_FROM_ABOVE
            or fold(self._context.members[uptake.source.member].type) == "column"
        )

    def _unnamed_joints(self) -> Iterator[tuple[str, str]]:
        """Each floor with its key for the columns."""
        for uptake in self._context.uptakes:
            if (joint := uptake.source.reaction.joint) and self._column not in joint.columns:
                yield uptake.source.member, joint.key
        structure = self._context.structure
        for below in structure.takers.get(self._column, ()) if self._is_foot_free else ():
            if floor := structure.rigid_heads.get(below):
                yield floor, "above"

    def _count_at_head(self) -> int:
        """A floor that is taken twice stands for two."""
        floors = {floor for floor, joint in self._joints if joint.is_at_head}
        joined = [
            uptake
            for uptake in self._context.uptakes
            if uptake.source.member in floors and uptake.source.reaction.joint
        ]
        return max(len(floors), round(sum(uptake.uses for uptake in joined))) + len(self._held)


def _under(taken: TakenLoad, state: Action, rest: Expr) -> Bending:
    def quote(symbol: Symbol, value: Value | None) -> Quote:
        def share(sheet: Sheet | None) -> Expr:
            return AxialLoads.share_of(
                taken, sheet.taken(symbol, taken.source.member, value) if sheet and value else value
            )

        return share

    vertical = quote(statics.P.variant("V"), state.V)
    return Bending(lambda sheet: rest + vertical(sheet), quote(sym.M.variant("V"), state.M))
