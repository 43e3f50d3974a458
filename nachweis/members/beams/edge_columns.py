"""The moments between the end of a beam and the edge columns above and below it (§ 17.15)."""

from typing import NamedTuple

from nachweis.members.base.context import Context
from nachweis.members.beams.layout import Layout, second_moment_of
from nachweis.members.beams.moments import DESIGN_MOMENT, Moments, clamped_span, uniform_load
from nachweis.members.columns.joint import ColumnJoint, declare_joint
from nachweis.sheet.curves import line, lower_of
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.system import Field

_FIXED_END = symbol("M_E", "kgm", "Einspannmoment des Endfeldes", "Fixed-end moment of the end span")


class EdgeEffects(NamedTuple):
    to_columns: list[tuple[str, Value]]
    reductions: dict[Field, Expr]


def apply_edge_columns(
    layout: Layout, moments: Moments, joints: dict[str, ColumnJoint], context: Context
) -> EdgeEffects:
    system, effects = layout.system, EdgeEffects([], {})
    ends = {system.supports[index].place.tag: index for index in (0, len(system.supports) - 1)}
    for name, joint in joints.items():
        support = ends.get(name.upper())
        if support is None or system.carries_moment(support) or len(system.spans) < 2 or system.has_hinges:
            cause = "§ 17.15 holds for the free end supports of a continuous beam without hinges"
            raise RefusalError(joint.origin_of("below"), cause)
        part, sheet = system.spans[0 if support == 0 else -1], system.supports[support]
        fixed_end, J_b = (
            _fixed_end_moment(sheet, moments, part, at_left=support == 0),
            second_moment_of(layout, part),
        )
        to_columns = declare_joint(sheet, context, joint, fixed_end, part.l, J_b, "edge_column")
        effects.to_columns.extend(to_columns)
        shares = [share for _, share in to_columns]
        M = moments.supports[support] = sheet.step(DESIGN_MOMENT, -total(shares), "edge_column")
        effects.reductions[part] = total(shares) / 2
        wedge = line(0, part.l.value, *((M.value, 0.0) if support == 0 else (0.0, M.value)))
        moments.upper[part] = moments.upper[part].plus(wedge)
        moments.lower[part] = lower_of(moments.lower[part], moments.forces.under_full_load(part).plus(wedge))
    return effects


def _fixed_end_moment(sheet: Sheet, moments: Moments, part: Field, *, at_left: bool) -> Value:
    """The clause has q·l²/12; for other loads its place is taken by their fixed-end moment."""
    if (intensities := uniform_load(moments.forces, part)) is not None:
        return sheet.step(_FIXED_END, total(intensities) * part.l**2 / 12, "edge_column")
    state, M_right = clamped_span(
        sheet.at("clamped", Text("voll eingespannt", "fully fixed"), "E"), moments.forces, part
    )
    return sheet.step(_FIXED_END, -(state.M_left if at_left else M_right), "edge_column")
