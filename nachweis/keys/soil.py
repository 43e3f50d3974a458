"""The keys of a soil or a stored good: a name from Beyer's tables, or its own figures."""

from typing import Annotated, Self

from pydantic import model_validator

from nachweis.keys.fields import Angle, Friction, UnitWeight, also, one_of
from nachweis.keys.model import Model
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value
from nachweis.statics.goods import FILLS, SOILS, properties

_SYMBOLS = {
    "unit_weight": symbol(
        "gamma_e", "t/m3", "Raumgewicht des Bodens oder Füllguts", "Unit weight of the soil or fill"
    ),
    "friction": symbol("phi", "°", "Winkel der inneren Reibung", "Angle of internal friction"),
    "wall_friction": symbol("mu_wall", "", "Reibungszahl an der Wand", "Friction on the wall", "μ′"),
}


class _Granular(Model):
    name: str | None = None
    unit_weight: UnitWeight | None = None
    friction: Angle | None = None

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"name": node}

    def _keys(self) -> list[str]:
        return [key for key in _SYMBOLS if key in type(self).model_fields]

    @model_validator(mode="after")
    def _is_described(self) -> Self:
        if self.name is None:
            self.require("give it, or a name from the table", *self._keys())
        if self.friction and not self.friction.value:
            raise RefusalError("friction", "must be more than 0°")
        return self

    def declare(self, sheet: Sheet) -> list[Value]:
        return [
            sheet.given(_SYMBOLS[key], getattr(self, key))
            if getattr(self, key)
            else sheet.rule(_SYMBOLS[key], properties(self.name or "")[n])
            for n, key in enumerate(self._keys())
        ]


class SoilKeys(_Granular):
    name: Annotated[str, one_of(tuple(SOILS))] | None = None


class FillKeys(_Granular):
    name: Annotated[str, one_of(tuple(FILLS))] | None = None
    wall_friction: Friction | None = None


Soil = Annotated[SoilKeys, also({"enum": list(SOILS)})]
Fill = Annotated[FillKeys, also({"enum": list(FILLS)})]
