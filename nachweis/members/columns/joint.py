"""A rigid joint between a floor and the columns below and above it."""

from typing import Self

from pydantic import Field, model_validator

from nachweis.concrete.outline import Prism
from nachweis.concrete.stiffness import gross_second_moment
from nachweis.keys.fields import Reference, Truth
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar
from nachweis.members.base.actions import JointMoment
from nachweis.members.base.context import Context, member_of
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_RATIO = symbol("c", "", "Steifigkeitsverhältnis", "Stiffness ratio")
_MOMENT = symbol("M", "kgm", "Moment der Säule", "Moment of the column")
_PLACES = {
    "below": (Text("Säule unten", "column below"), "u"),
    "above": (Text("Säule oben", "column above"), "o"),
}


class ColumnJoint(Model):
    below: Reference = Field(description="The id of a column")
    above: Reference | None = None
    turned: Truth | None = Field(None, description="The beam bends the columns across their width")

    @model_validator(mode="after")
    def _are_two(self) -> Self:
        if self.below == self.above:
            raise RefusalError("above", "is the same column as the one below")
        return self

    @property
    def ends(self) -> tuple[Scalar, Scalar | None]:
        return self.below, self.above

    @property
    def columns(self) -> dict[str, Scalar]:
        return {"below": self.below, "above": self.above} if self.above else {"below": self.below}


def declare_joint(
    sheet: Sheet,
    context: Context,
    joint: ColumnJoint,
    moment: Expr,
    l: Value,
    J: Value,
    clause: str,
    *,
    needs_square: bool = False,
) -> list[JointMoment]:
    """Shares a fixed-end moment by stiffness."""
    from nachweis.members.columns.column import Column  # a floor without columns does not load them

    places, ratios = {end: sheet.at(end, *_PLACES[end]) for end in joint.columns}, {}
    for end, reference in joint.columns.items():
        column, place = context.members[member_of(reference, context.members)], places[end]
        if not isinstance(column, Column):
            raise RefusalError(reference.origin, f"{column.id} is a {column.type}, not a column")
        place.state(column.kind, Text("Pos. ", "Position ") + column.id, reference.origin)
        height, outline = column.declare_size(place)
        if needs_square and isinstance(outline, Prism) and outline.web.value != outline.depth.value:
            raise RefusalError(
                reference.origin,
                f"{column.id} is bent about both axes in turn, so it must be square or round",
            )
        if joint.turned and isinstance(outline, Prism):
            outline = Prism(outline.depth, outline.web)
        ratios[end] = place.step(_RATIO, l / height * gross_second_moment(place, outline) / J, clause)
    return [
        JointMoment(
            member_of(reference, context.members),
            end == "below",
            places[end].step(_MOMENT, moment * ratios[end] / (1 + total(ratios.values())), clause),
            is_turned=joint.turned,
        )
        for end, reference in joint.columns.items()
    ]
