"""The rigid joints between a flat slab and its columns."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.members.base.actions import JointMoment
from nachweis.members.base.context import Context
from nachweis.members.base.governing import numbered
from nachweis.members.columns.joint import ColumnJoint, declare_joint
from nachweis.members.floors.flat_rules import FlatColumn
from nachweis.sheet.expression import minimum
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_PANEL_LOAD = symbol(
    "K", "kg", "Last eines Feldes für das Säulenmoment", "Load of one panel for the column moment"
)
_TITLES = {"inner": Text("Innensäule", "inner column"), "edge": Text("Randsäule", "edge column")}


class Panel(NamedTuple):
    l_x: Value
    l_y: Value
    depth: Value
    load: Value
    """What bends the column, per area."""


class FlatJoint(NamedTuple):
    sheet: Sheet
    by_axis: dict[str, list[JointMoment]]

    @property
    def moments(self) -> list[JointMoment]:
        return [moment for moments in self.by_axis.values() for moment in moments]


def declare_joints(
    sheet: Sheet, context: Context, kind: str, joints: Sequence[ColumnJoint], panel: Panel
) -> list[FlatJoint]:
    declared = []
    for number, joint in enumerate(joints, 1):
        home = numbered(sheet, (f"{kind}_column", _TITLES[kind], kind[0]), number)
        K, by_axis = home.step(_PANEL_LOAD, panel.load * panel.l_x * panel.l_y, "flat"), {}
        for axis, l, across in (("x", panel.l_x, panel.l_y), ("y", panel.l_y, panel.l_x)):
            place = home.at(axis, Text.verbatim(axis), axis)
            J = place.step(sym.J_c, across * panel.depth**3 / 12, "flat")
            by_axis[axis] = declare_joint(place, context, joint, K * l / 12, l, J, "flat", needs_square=True)
        declared.append(FlatJoint(home, by_axis))
    return declared


def verify_column_sizes(
    sheet: Sheet, inner: Sequence[FlatJoint], edge: Sequence[FlatJoint], longest: Value
) -> None:
    """Of each column that carries the slab."""
    if not inner:
        sheet.verify(FlatColumn(None, None, longest))
    for joint in (*inner, *edge):
        below, values = joint.sheet.place.qualify("x.below."), sheet.record.values
        sides = filter(None, (values.get(below + side.name) for side in (sym.b, sym.d, sym.D_b)))
        place = sheet if inner and joint is inner[0] else joint.sheet
        place.verify(
            FlatColumn(place.step(sym.s, minimum(*sides), GEOMETRY), values[below + sym.h_s.name], longest)
        )
