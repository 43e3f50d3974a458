"""The keys of a retaining wall."""

from typing import Self

from pydantic import Field, model_validator

from nachweis.keys.fields import Angle, AreaLoad, BarGroups, Distance, Factor, Friction, Length, Strength
from nachweis.keys.model import Model
from nachweis.keys.sections import LayerKeys
from nachweis.keys.soil import Soil
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.open_joint import OpenShare
from nachweis.members.foundations.stability import SafetyKeys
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


class LowerSoilKeys(Model):
    depth: Length = Field(description="Of its top below the ground, to which it runs parallel")
    soil: Soil


class WallKeys(ConcreteMember):
    stem: StemKeys
    base: BaseKeys
    soil: Soil
    slope: Angle | None = Field(None, description="Rising away from the wall")
    slope_length: Length | None = Field(
        None, description="In plan, from the stem to where the ground levels off"
    )
    lower_soil: LowerSoilKeys | None = None
    surcharge: AreaLoad | None = None
    groundwater: GroundwaterKeys | None = None
    wall_friction: Angle | None = Field(
        None, description="On the stem, for Coulomb's pressure; 0° if left out"
    )
    base_friction: Friction | None = None
    safety: SafetyKeys | None = None
    allowable: Strength | None = Field(None, description="The soil pressure")
    open_joint: OpenShare = None
    distribution: BarGroups | None = Field(None, description="Along the wall, in stem and base")

    @model_validator(mode="after")
    def _has_its_water_in_the_soil(self) -> Self:
        if (
            water := self.groundwater
        ) and water.level.value > self.stem.height.value + self.base.thickness.value:
            raise RefusalError(water.level.origin, "lies above the wall")
        if water and water.porosity.value >= 1:
            raise RefusalError(water.porosity.origin, "is a share below 1")
        if self.safety:
            self.safety.forbid("uplift is part of a wall's overturning", "uplift")
        return self

    @model_validator(mode="after")
    def _has_one_kind_of_ground(self) -> Self:
        if self.slope_length:
            self.require("slope_length says where it ends", "slope")
            self.forbid("the ground is either broken or layered", "lower_soil")
        if lower := self.lower_soil:
            rest = self.stem.height.value - lower.depth.value
            if rest <= 0:
                raise RefusalError(lower.depth.origin, "must lie above the base")
            if self.groundwater and self.groundwater.level.value > rest + self.base.thickness.value:
                raise RefusalError(self.groundwater.level.origin, "must lie within the lower soil")
        return self
