"""The base of every group of keys in a project file."""

from functools import cache
from typing import Any, Self, cast

from pydantic import BaseModel, ConfigDict, Field, SkipValidation, model_validator
from pydantic.json_schema import SkipJsonSchema

from nachweis.keys.nodes import MapNode, fold
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.values import Input

_ORIGINS = "\0origins"
"""A key that no file can hold, since control characters are refused."""


class Model(BaseModel):
    # Deferred, so that a file pays only for the member types that it uses. What all types share is built at once,
    # or each of them would build it again.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    origins: SkipJsonSchema[SkipValidation[dict[str, Any]]] = Field(
        default_factory=dict, validation_alias=_ORIGINS
    )

    @model_validator(mode="before")
    @classmethod
    def _read_keys(cls, node: object) -> object:
        if not isinstance(node, MapNode) and not isinstance(node := cls.from_shorthand(node), MapNode):
            return node
        spellings = _spellings(cls)
        node.allowed_keys = spellings.values()
        names = {key: spellings.get(fold(key), str(key)) for key in node}
        origins = {name: key.origin for key, name in names.items()}
        return {name: node[key] for key, name in names.items()} | {_ORIGINS: origins}

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        """The keys that a single value stands for, in a model that has such a short form."""
        raise ValueError(f"expected a group of keys here: {', '.join(_spellings(cls).values())}")

    @classmethod
    def blank(cls) -> Self:
        """With no key given."""
        return cast(Self, _blank(cls))

    def origin_of(self, key: str) -> Input:
        origin: Input = self.origins[key]
        return origin

    def require_one_of(self, *keys: str) -> str:
        given = [key for key in keys if key in self.origins]
        if len(given) > 1:
            raise RefusalError(given[1], f"cannot stand beside {given[0]!r}; give only one of them")
        if not given:
            raise RefusalError("", f"needs one of the keys {', '.join(keys)}")
        return given[0]

    def require(self, reason: str, *keys: str) -> None:
        for key in keys:
            if key not in self.origins:
                raise RefusalError(key, f"is missing: {reason}")

    def forbid(self, reason: str, *keys: str) -> None:
        """Refuse keys that would have no effect, since input is never dropped."""
        for key in keys:
            if key in self.origins:
                raise RefusalError(key, reason)


@cache
def _blank(model: type[Model]) -> Model:
    return model.model_construct()


@cache
def _spellings(model: type[Model]) -> dict[str, str]:
    keys = (field.alias or name for name, field in model.model_fields.items() if name != "origins")
    return {fold(key): key for key in keys}
