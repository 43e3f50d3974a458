"""The keys that a project sets for all its concrete members, and that each may set again."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from nachweis.concrete.materials import Cement, Exposure, Materials, Service, Steel, StressColumn
from nachweis.keys.fields import Reference, Size, Strength, Truth, UnitWeight, also, one_of
from nachweis.keys.model import Model


class Concrete(Model, defer_build=False):
    cement: Annotated[Cement, one_of(Cement)] = "ordinary"
    W_b28: Strength | None = Field(None, description="Proven cube strength of the concrete as placed")
    W_e28: Strength | None = Field(None, description="Proven cube strength of earth-moist concrete")

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"cement": node}

    @model_validator(mode="after")
    def _has_strength_as_placed(self) -> Self:
        if self.W_e28:
            self.require("the allowable stresses follow from it", "W_b28")
        return self


class MaterialKeys(Model):
    code: Reference | None = Field(None, description="The edition: 1925, 1932, or one from a rule file")
    concrete: Annotated[Concrete, also({"enum": ["ordinary", "high_grade"]})] | None = None
    steel: Annotated[Steel, one_of(Steel)] = "mild"
    service: Annotated[Service, one_of(Service)] = Field(
        "static", description="Decides the allowable stresses"
    )
    stress_column: Annotated[StressColumn, one_of(StressColumn)] | None = Field(
        None, description="Overrules the column of Tafel IV"
    )
    hooks: Truth | None = Field(None, description="Whether the tension bars end in hooks")
    hook_diameter: Size | None = None
    bend_radius: Size | None = Field(None, description="Of bent-up bars")
    exposure: Annotated[Exposure, one_of(Exposure)] | None = Field(None, description="For the cover")
    impact_included: Truth | None = Field(
        None, description="Under 1932: whether the loads include the impact allowance"
    )
    unit_weight: UnitWeight | None = Field(
        None, description="Of the reinforced concrete; 2400 kg/m3 if left out"
    )

    _inherited: frozenset[str] = frozenset()

    def with_defaults(self, project: "MaterialKeys") -> Self:
        inherited = [
            key for key in MaterialKeys.model_fields if key in project.origins and key not in self.origins
        ]
        origins = {key: project.origins[key] for key in inherited} | self.origins
        member = self.model_copy(
            update={key: getattr(project, key) for key in inherited} | {"origins": origins}
        )
        member._inherited = frozenset(inherited)
        return member

    @property
    def inherited(self) -> frozenset[str]:
        """The keys that it has from the project."""
        return self._inherited

    @property
    def materials(self) -> Materials:
        concrete = self.concrete or Concrete.blank()
        return Materials(
            concrete.cement,
            concrete.W_b28,
            concrete.W_e28,
            self.steel,
            self.service,
            self.stress_column,
            self.hooks,
            self.hook_diameter,
            self.bend_radius,
            self.exposure,
            self.origins,
        )
