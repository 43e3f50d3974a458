"""The moments that bend a column at its head and at its foot, each with the forces that can go with it."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.keys.loads import LoadKeys
from nachweis.keys.nodes import fold
from nachweis.members.base.actions import JointMoment
from nachweis.members.base.arriving import Pair, arrivals
from nachweis.members.base.axial import FootState
from nachweis.members.base.axial_loads import AxialLoads
from nachweis.members.base.context import Context, Uptake, member_of
from nachweis.members.base.load_table import TakenLoad
from nachweis.members.base.modes import JOINT, MOMENT_FROM_ABOVE, NO_JOINT
from nachweis.members.base.receiving import CARRIED, account_for_actions, pass_on_unknown_joints
from nachweis.members.base.standing import Level, OwnMoments
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, magnitude, total
from nachweis.sheet.modes import ELSEWHERE_KEY, Mode, mode
from nachweis.sheet.registry import NORMAL_STRESSES
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as statics

BIAXIAL = mode(
    "bending.biaxial", "Biegung um zwei Achsen", "Bending about two axes", guards=NORMAL_STRESSES
).by("compression.corner", "compression.corner_steel")
_NOT_NAMED = Text(
    "Die Säule ist mit Pos. {} biegesteif verbunden, aber dort nicht genannt",
    "The column is rigidly joined to position {}, but not named there",
)
_NO_FORMULA = Text(
    "Die Säule ist mit Pos. {} biegesteif verbunden; das Moment folgt nur aus einem Rahmen",
    "The column is rigidly joined to position {}; only a frame gives that moment",
)
_WHICH_WAY = Text(
    "An einem Ende schließen mehrere Balken an; die Eingabe sagt nicht, welcher die Säule über ihre Breite biegt",
    "Several beams meet at one end; the file does not say which bends the column across its width",
)
_ONE_AXIS = Text("Alle Momente wirken um eine Achse", "All moments act about one axis")
_ACROSS_DEPTH = Text("über die Höhe d des Querschnitts", "across the section's depth d")
_OF_DEAD_LOAD = Text("Anteil der ständigen Last", "share of the dead load")
_CARRY_OVER = 0.5
"""Of a joint's moment to a foot that is held."""


class _Joint(NamedTuple):
    floor: str
    given: JointMoment
    M: Value
    planes: tuple[bool, bool]


class Bending(NamedTuple):
    """One end of the column in one state of load."""

    level: Level
    joints: Sequence[_Joint]
    own: OwnMoments
    sense: int = 1
    """Of what arrives from other members, which the file does not tell."""

    def force(self, sheet: Sheet | None) -> Expr:
        """A joint's moment needs the live load of its own span, and of no other."""
        force, (_, loads, is_least, parts) = self.level.force(sheet), self.level.arrival
        for number, joint in enumerate(self.joints if loads and is_least else (), 1):
            carried = (
                next((taken for taken in loads.taken if taken.source.member == joint.floor), None)
                if loads
                else None
            )
            if carried and (live := joint.given.live) and all(part.taken is not carried for part in parts):
                name = statics.P.variant(f"M{number}")
                force += AxialLoads.share_of(carried, sheet.taken(name, joint.floor, live) if sheet else live)
        return force

    def moments(self, sheet: Sheet | None) -> Pair:
        first, second = (
            arrived + total(magnitude(joint.M) for joint in self.joints if joint.planes[plane])
            for plane, arrived in enumerate(self.level.arrival.moments(sheet))
        )
        return (self.own.M or ZERO) + (first if self.sense > 0 else -first), magnitude(
            self.own.across or ZERO
        ) + second


class ColumnMoments:
    def __init__(self, sheet: Sheet, context: Context, column: str, *, is_alike_both_ways: bool) -> None:
        self._sheet, self._context, self._column = sheet, context, column
        self._is_alike_both_ways = is_alike_both_ways
        self._given = context.moments_for(column)
        self._is_foot_free = all(joint.is_at_head for _, joint in self._given)
        self._joints: list[list[_Joint]] = []
        self.states: list[Bending] = []
        self.at_foot: list[FootState] = []

    @property
    def has_joints(self) -> bool:
        return bool(self._given)

    def shears(self, height: Value) -> Iterator[tuple[int, Expr]]:
        """For each plane that a joint bends. An end without a joint gets half the moment of the other."""
        for plane in (0, 1):
            head, foot = (
                total(magnitude(joint.M) for joint in end if joint.planes[plane]) for end in self._joints
            )
            if head is not ZERO or foot is not ZERO:
                yield (
                    plane,
                    (head + foot if head.value and foot.value else (1 + _CARRY_OVER) * (head + foot))
                    / height,
                )

    def declare(
        self,
        P: Value,
        loads: AxialLoads | None,
        height: Value,
        given: tuple[Quantity | None, Quantity | None],
    ) -> Value | None:
        """The largest moment across the depth."""
        sheet, states = self._sheet, arrivals(P, loads)
        if given[0] and self._given:
            raise RefusalError("M", f"the column already receives its moment from {self._given[0][0]}")
        self._account()
        head, foot = (
            list(map(self._loaded_or_not, self._take_joints(loads.taken if loads else (), is_at_head=end)))
            for end in (True, False)
        )
        self._joints = [[options[0] for options in end] for end in (head, foot)]
        is_received = any(state.moments(None)[0].value for state in states) or self.has_joints
        own = OwnMoments(
            sheet.given(sym.M.variant("E") if is_received else sym.M, given[0]) if given[0] else None,
            sheet.given(statics.M_across, given[1]) if given[1] else None,
        )
        senses = (-1, 1) if own.M and own.M.value < 0 else (1, -1)
        self.states = [
            Bending(Level(state, bears_weight=end is foot), joints, own, sense)
            for state in states
            for end in (head, foot)
            for joints in product(*(options if state.is_least else options[:1] for options in end))
            for sense in senses
        ]
        self.at_foot = [
            self._at_foot(state, height.value) for state in self.states if not state.level.bears_weight
        ]
        if not is_received:
            return own.M
        sheet.state(Text("Biegung", "Bending"), _ACROSS_DEPTH)
        largest = max(self.states, key=lambda state: abs(state.moments(None)[0].value))
        return sheet.step(sym.M, largest.moments(sheet)[0], "edge_column" if self.has_joints else STATICS)

    def _loaded_or_not(self, joint: _Joint) -> list[_Joint]:
        if joint.given.of_dead_load is None or abs(joint.given.of_dead_load) >= abs(joint.M.value):
            return [joint]
        name = joint.M.symbol.variant("g")
        M = self._sheet.solved(name, joint.given.of_dead_load, _OF_DEAD_LOAD, [joint.M])
        return [joint, joint._replace(M=M, given=joint.given._replace(live=None))]

    def _at_foot(self, head: Bending, height: float) -> FootState:
        """Nothing lessens a moment that stands on the column. A joint's moment is carried over by half."""
        standing = head._replace(joints=()).moments(None)
        joined = [
            sum(abs(joint.M.value) for joint in head.joints if joint.planes[plane]) * self._is_foot_free
            for plane in (0, 1)
        ]
        return FootState(
            (head.force(None) + head.level.arrival.weight).value,
            [(1 + _CARRY_OVER) * M / height for M in joined],
            [abs(own.value) + _CARRY_OVER * M for own, M in zip(standing, joined, strict=True)],
            head.level.arrival.words,
        )

    def _take_joints(self, loads: Sequence[TakenLoad], *, is_at_head: bool) -> list[_Joint]:
        """Of two beams at one end the second lies at right angles, and so does one that is taken twice."""
        found: list[_Joint] = []
        for number, (floor, joint) in enumerate(self._given, 1):
            if joint.is_at_head != is_at_head:
                continue
            M = self._sheet.taken(sym.M.variant(number), floor, joint.M)
            self._context.joint_moments.append((floor, M))
            taken = [load for load in loads if load.source.member == floor]
            others = [other for other in found if other.floor != floor]
            is_second = bool(others) and others[0].planes[0] and joint.is_turned is None
            is_twice = self._is_a_corner(floor, is_at_head=is_at_head)
            if is_at_head and (factor := self._factor_on(floor, taken, is_twice=is_twice)):
                M = self._sheet.step(sym.M.variant(f"{number}f"), factor * M, STATICS)
            is_plain = self._is_alike_both_ways and not any(load.source.reaction.across for load in taken)
            if ((is_second or is_twice) and not is_plain) or len(others) > 1:
                self._sheet.leave_open(BIAXIAL, _WHICH_WAY, f"{floor}.edge_columns.turned")
            is_turned = bool(joint.is_turned) or is_second
            new = _Joint(floor, joint, M, (is_twice or not is_turned, is_twice or is_turned))
            # One position may stand for the columns of several joints of a floor, so the worst of each plane counts.
            twin = next(
                (other for other in found if (other.floor, other.planes) == (floor, new.planes)), None
            )
            if twin is None or abs(M.value) > abs(twin.M.value):
                found = [*(other for other in found if other is not twin), new]
        return found

    def _factor_on(self, floor: str, taken: Sequence[TakenLoad], *, is_twice: bool) -> Expr | None:
        """A factor that raises a beam's force raises its moment too, in each of the planes that it has."""
        factors = [load.factor for load in taken if load.factor]
        if not factors or fold(self._context.members[floor].type) != "beam":
            return None
        largest = max(factors, key=lambda factor: factor.value)
        share = largest / 2 if is_twice else largest
        return share if share.value > 1 else None

    def _is_a_corner(self, floor: str, *, is_at_head: bool) -> bool:
        """The column under the joint takes that beam twice."""
        members = self._context.members
        if fold(members[floor].type) != "beam":
            return False
        if is_at_head:
            uptakes = (uptake for uptake in self._context.uptakes if uptake.source.member == floor)
            return round(sum(uptake.uses for uptake in uptakes if uptake.source.reaction.joint)) > 1
        below = next(
            low for low, high in members[floor].joints() if high and member_of(high, members) == self._column
        )
        loads: list[LoadKeys] = getattr(members[member_of(below, members)], "loads", None) or []
        taken = (load for load in loads if load.source and member_of(load.source, members) == floor)
        return round(sum(load.factor.value if load.factor else 1 for load in taken)) > 1

    def _account(self) -> None:
        sheet = self._sheet
        account_for_actions(sheet, self._context, self._carries)
        sheet.exclude(_ONE_AXIS, BIAXIAL)
        if unnamed := dict(self._unnamed_joints()):
            floor, key = next(iter(unnamed.items()))
            pass_on_unknown_joints(sheet, self._context, unnamed)
            words = _NOT_NAMED if key else _NO_FORMULA
            sheet.leave_open(JOINT, words.format(floor), f"{floor}.{key}" if key else ELSEWHERE_KEY)
        else:
            sheet.exclude(CARRIED if self.has_joints else NO_JOINT, JOINT)

    def _carries(self, uptake: Uptake, component: Mode) -> bool:
        """The shear of a column above is taken by the floor between them, if there is one."""

        def is_column(each: Uptake) -> bool:
            return fold(self._context.members[each.source.member].type) == "column"

        has_floor = not all(map(is_column, self._context.uptakes))
        return component is MOMENT_FROM_ABOVE or (is_column(uptake) and has_floor)

    def _unnamed_joints(self) -> Iterator[tuple[str, str]]:
        """Each floor with its key for the columns."""
        for uptake in self._context.uptakes:
            if (joint := uptake.source.reaction.joint) and self._column not in joint.columns:
                yield uptake.source.member, joint.key
        structure = self._context.structure
        for below in structure.takers.get(self._column, ()) if self._is_foot_free else ():
            if floor := structure.rigid_heads.get(below):
                yield floor, "above"
