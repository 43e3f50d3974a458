"""The keys of a picture."""

from typing import Annotated

from pydantic import Field

from nachweis.keys.fields import Line, OneOrMore, Reference, also
from nachweis.keys.model import Model


class PictureKeys(Model, defer_build=False):
    file: Reference = Field(description="A PNG or JPEG in the project's folder")
    caption: Line = ""

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"file": node}


Pictures = Annotated[OneOrMore[Annotated[PictureKeys, also({"type": "string"})]], Field(max_length=50)]
