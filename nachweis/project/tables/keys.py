"""The keys of a table in the project file."""

from typing import Annotated, Any

from pydantic import Field

from nachweis.keys.fields import Line, OneOrMore, Reference, also
from nachweis.keys.model import Model


class TableKeys(Model):
    file: Reference
    sheet: Line = Field("", description="Of a workbook; all sheets that have members if left out")
    defaults: dict[str, Any] = Field(
        default_factory=dict, description="Keys for the rows that leave them empty"
    )
    ignore: OneOrMore[Line] = Field(default_factory=list, description="Columns to skip, by their header")

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"file": node}


Table = Annotated[TableKeys, also({"type": "string"})]
