"""The keys of a retaining wall."""

from typing import Self

from pydantic import Field, model_validator

from nachweis.keys.fields import Angle, AreaLoad, Distance, Factor, Length, Strength
from nachweis.keys.model import Model
from nachweis.keys.sections import LayerKeys
from nachweis.keys.soil import Soil
from nachweis.members.base.member import ConcreteMember
from nachweis.sheet.errors import RefusalError


class StemKeys(Model):
    height: Length = Field(description="Above the base; the ground meets its top")
    thickness: Length
    back: LayerKeys | None = Field(None, description="The bars at the soil's side")
    front: LayerKeys | None = None


class BaseKeys(Model):
    toe: Distance
    heel: Length
    thickness: Length
    top: LayerKeys | None = None
    bottom: LayerKeys | None = None


class GroundwaterKeys(Model):
    level: Length = Field(description="Behind the wall, above the underside of the base")
    porosity: Factor


class SafetyKeys(Model):
    sliding: Factor | None = None
    overturning: Factor | None = None


class WallKeys(ConcreteMember):
    stem: StemKeys
    base: BaseKeys
    soil: Soil
    slope: Angle | None = Field(None, description="Rising away from the wall")
    surcharge: AreaLoad | None = None
    groundwater: GroundwaterKeys | None = None
    wall_friction: Angle | None = Field(
        None, description="On the stem, for Coulomb's pressure; 0° if left out"
    )
    base_friction: Factor | None = None
    safety: SafetyKeys | None = None
    allowable: Strength | None = Field(None, description="The soil pressure")

    @model_validator(mode="after")
    def _has_its_water_in_the_soil(self) -> Self:
        if (
            water := self.groundwater
        ) and water.level.value > self.stem.height.value + self.base.thickness.value:
            raise RefusalError(water.level.origin, "lies above the wall")
        if water and water.porosity.value >= 1:
            raise RefusalError(water.porosity.origin, "is a share below 1")
        return self
