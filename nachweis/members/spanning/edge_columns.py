"""The moments between the end of a beam and the edge columns above and below it (§ 17.15)."""

from typing import NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.concrete.stiffness import gross_second_moment
from nachweis.members.context import Context, member_of
from nachweis.members.schema.fields import Reference
from nachweis.members.schema.model import Model
from nachweis.members.schema.nodes import Scalar
from nachweis.members.spanning.layout import Layout, second_moment_of
from nachweis.members.spanning.moments import DESIGN_MOMENT, Moments, clamped_span, uniform_load
from nachweis.sheet.curves import line, lower_of
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.system import Field as Part

_FIXED_END = symbol("M_E", "kgm", "Einspannmoment des Endfeldes", "Fixed-end moment of the end span")
_RATIO = symbol("c", "", "Steifigkeitsverhältnis", "Stiffness ratio")
_MOMENT = symbol("M", "kgm", "Moment der Randsäule", "Moment of the edge column")
_COLUMNS = {
    "below": (Text("Säule unten", "column below"), "u"),
    "above": (Text("Säule oben", "column above"), "o"),
}


class EdgeColumns(Model):
    below: Reference = Field(description="The id of a column")
    above: Reference | None = None

    @model_validator(mode="after")
    def _are_two(self) -> Self:
        if self.below == self.above:
            raise RefusalError("above", "is the same column as the one below")
        return self

    @property
    def columns(self) -> dict[str, Scalar]:
        return {"below": self.below, "above": self.above} if self.above else {"below": self.below}


class EdgeEffects(NamedTuple):
    to_columns: list[tuple[str, Value]]
    reductions: dict[Part, Expr]


def apply_edge_columns(
    layout: Layout, moments: Moments, joints: dict[str, EdgeColumns], context: Context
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
        places = {end: sheet.at(end, *_COLUMNS[end]) for end in joint.columns}
        ratios = {
            end: _stiffness_ratio(places[end], context, column, part.l, J_b)
            for end, column in joint.columns.items()
        }
        shares = []
        for end, column in joint.columns.items():
            shares.append(
                places[end].step(
                    _MOMENT, fixed_end * ratios[end] / (1 + total(ratios.values())), "edge_column"
                )
            )
            effects.to_columns.append((member_of(column, context.members), shares[-1]))
        M = moments.supports[support] = sheet.step(DESIGN_MOMENT, -total(shares), "edge_column")
        effects.reductions[part] = total(shares) / 2
        wedge = line(0, part.l.value, *((M.value, 0.0) if support == 0 else (0.0, M.value)))
        moments.upper[part] = moments.upper[part].plus(wedge)
        moments.lower[part] = lower_of(moments.lower[part], moments.forces.under_full_load(part).plus(wedge))
    return effects


def _fixed_end_moment(sheet: Sheet, moments: Moments, part: Part, *, at_left: bool) -> Value:
    """The clause has q·l²/12; for other loads its place is taken by their fixed-end moment."""
    if (intensities := uniform_load(moments.forces, part)) is not None:
        return sheet.step(_FIXED_END, total(intensities) * part.l**2 / 12, "edge_column")
    state, M_right = clamped_span(
        sheet.at("clamped", Text("voll eingespannt", "fully fixed"), "E"), moments.forces, part
    )
    return sheet.step(_FIXED_END, -(state.M_left if at_left else M_right), "edge_column")


def _stiffness_ratio(sheet: Sheet, context: Context, reference: Scalar, l: Value, J_b: Value) -> Value:
    from nachweis.members.column import Column

    column = context.members[member_of(reference, context.members)]
    if not isinstance(column, Column):
        raise RefusalError(reference.origin, f"{column.id} is a {column.type}, not a column")
    sheet.state(Text("Randsäule", "Edge column"), Text("Pos. ", "Position ") + column.id, reference.origin)
    height, outline = column.declare_size(sheet)
    return sheet.step(_RATIO, l / height * gross_second_moment(sheet, outline) / J_b, "edge_column")
