"""The moments between the end of a beam and the edge columns above and below it (§ 17.15)."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from nachweis.members.base.actions import JointMoment
from nachweis.members.base.context import Context
from nachweis.members.beams.layout import Layout, second_moment_of
from nachweis.members.beams.moments import DESIGN_MOMENT, Moments, clamped_span, uniform_load
from nachweis.members.columns.joint import ColumnJoint, declare_joint
from nachweis.sheet.curves import Curve, line, lower_of, summed
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.system import Case, Field

_FIXED_END = symbol("M_E", "kgm", "Einspannmoment des Endfeldes", "Fixed-end moment of the end span")

_RELIEF = symbol("M_relief", "kgm", "Entlastung durch das Randmoment", "Relief by the edge moment", "ΔM")
_AT_THE_PEAK = Text(
    "Die Hälfte gilt nur für Gleichlast; hier der Anteil an der Stelle des Größtmoments",
    "The half holds for uniform load alone; this is the share at the place of the largest moment",
)
_MOST_CARRIED_OVER = 0.5
"""Of an end moment to the next support, if that were fixed. It lessens the relief."""


class EdgeEffects(NamedTuple):
    to_columns: dict[int, list[JointMoment]]
    reductions: dict[Field, Expr]


def apply_edge_columns(
    layout: Layout, moments: Moments, joints: dict[str, ColumnJoint], context: Context
) -> EdgeEffects:
    system, effects = layout.system, EdgeEffects({}, {})
    ends = {system.supports[index].place.tag: index for index in (0, len(system.supports) - 1)}
    for name, joint in joints.items():
        support = ends.get(name.upper())
        if support is None or system.carries_moment(support) or len(system.spans) < 2 or system.has_hinges:
            cause = "§ 17.15 holds for the free end supports of a continuous beam without hinges"
            raise RefusalError(joint.origin_of("below"), cause)
        part, sheet = system.spans[0 if support == 0 else -1], system.supports[support]
        couples = _fixing_couples(moments, part, at_left=support == 0)
        fixed_end, J_b = (
            _fixed_end_moment(sheet, moments, part, couples, at_left=support == 0),
            second_moment_of(layout, part),
        )
        to_columns = declare_joint(sheet, context, joint, fixed_end, part.l, J_b, "edge_column")
        dead_share = _dead_share(moments, part, at_left=support == 0)
        effects.to_columns[support] = [
            moment._replace(of_dead_load=dead_share * moment.M.value) for moment in to_columns
        ]
        shares = [moment.M for moment in to_columns]
        M = moments.supports[support] = sheet.step(DESIGN_MOMENT, -total(shares), "edge_column")
        wedge = partial(_wedge, part, M.value, at_left=support == 0)
        if couples:  # the span's largest moment may come without them, and so without their relief
            moments.lower[part] = lower_of(moments.lower[part], moments.lower[part].plus(wedge(0.0)))
        elif uniform_load(moments.forces, part) is not None:
            moments.upper[part] = moments.upper[part].plus(wedge(0.0))
            effects.reductions[part] = total(shares) / 2
        else:
            moments.upper[part] = lower_of(
                moments.upper[part], moments.upper[part].plus(wedge(_MOST_CARRIED_OVER))
            )
            elastic = moments.elastic_spans[part]
            relief = elastic.value - moments.upper[part].peak()[1]
            effects.reductions[part] = part.sheet.solved(_RELIEF, relief, _AT_THE_PEAK, [elastic, M])
        moments.lower[part] = _with_hogging_end(moments, part, wedge(0.0), dead_share)
    return effects


def _wedge(part: Field, M: float, carried_over: float, *, at_left: bool) -> Curve:
    ends = M, -carried_over * M
    return line(0, part.l.value, *(ends if at_left else ends[::-1]))


def _dead_share(moments: Moments, part: Field, *, at_left: bool) -> float:
    dead, *live = moments.forces.full_load
    own = [case for case in live if case.stretch is part]
    terms = [
        sum(piece.load_term(part.l, left=at_left).value for piece in case.on(part)) for case in (dead, *own)
    ]
    return terms[0] / sum(terms) if sum(terms) > 0 else 0.0


def _with_hogging_end(moments: Moments, part: Field, wedge: Curve, dead_share: float) -> Curve:
    """The whole edge moment comes with the span's own live load, and the dead load's share of it always."""
    lower, own = moments.lower[part], [case for case in moments.forces.full_load[1:] if case.stretch is part]
    loaded = summed([lower, wedge, *(case.curves[part].positive_part() for case in own)])
    return lower_of(loaded, lower.plus(wedge, dead_share))


def _fixing_couples(moments: Moments, part: Field, *, at_left: bool) -> list[Case]:
    """The cases outside the full load that add to the fixed-end moment."""

    def adds(case: Case) -> bool:
        near, far = (
            sum(piece.load_term(part.l, left=end).value for piece in case.on(part))
            for end in (at_left, not at_left)
        )
        return 2 * near > far

    return [case for case in moments.forces.cases if case.is_relief and adds(case)]


def _fixed_end_moment(
    sheet: Sheet, moments: Moments, part: Field, couples: Sequence[Case], *, at_left: bool
) -> Value:
    """The clause has q·l²/12; for other loads its place is taken by their fixed-end moment."""
    if not couples and (intensities := uniform_load(moments.forces, part)) is not None:
        return sheet.step(_FIXED_END, total(intensities) * part.l**2 / 12, "edge_column")
    state, M_right = clamped_span(
        sheet.at("clamped", Text("voll eingespannt", "fully fixed"), "E"), moments.forces, part, couples
    )
    return sheet.step(_FIXED_END, -(state.M_left if at_left else M_right), "edge_column")
