"""The keys of a load."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from nachweis.members.schema.fields import AreaLoad, Distance, Length, Line, LineLoad, Load, OneOrMore, one_of
from nachweis.members.schema.model import Model
from nachweis.sheet.errors import RefusalError
from nachweis.statics.loads import Kind

MOST_LOADS = 500


class LoadKeys(Model):
    name: Line = ""
    kind: Annotated[Kind, one_of(Kind)]
    area: OneOrMore[AreaLoad] | None = Field(None, description="One value, or those at start and end")
    line: OneOrMore[LineLoad] | None = Field(None, description="One value, or those at start and end")
    point: Load | None = None
    width: Length | None = Field(None, description="The width over which a beam collects an area load")
    at: Distance | None = Field(None, description="From the left end")
    start: Distance | None = Field(None, description="From the left end; 0 if left out")
    end: Distance | None = Field(None, description="From the left end; the right end if left out")

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        form = self.require_one_of("area", "line", "point")
        if form != "area":
            self.forbid("only an area load has a width", "width")
        if form == "point":
            self.require("a point load needs its position", "at")
        if self.at:
            self.forbid("a load has either a position (at) or an extent (start, end)", "start", "end")
        if form == "area":
            self.forbid("an area load has an extent (start, end), not a position", "at")
        ordinates = self.area if form == "area" else self.line
        if ordinates is not None and len(ordinates) not in ((1,) if self.at else (1, 2)):
            raise RefusalError(form, "give one value, or two for the start and the end of a distributed load")
        return self


Loads = Annotated[list[LoadKeys], Field(max_length=MOST_LOADS)]
