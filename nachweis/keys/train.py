"""The keys of an axle train or a pair of crane wheels."""

from typing import Annotated

from pydantic import Field

from nachweis.keys.fields import Distance, Load
from nachweis.keys.model import Model
from nachweis.sheet.phrase import Amount, Part


class AxleKeys(Model):
    load: Load
    at: Distance = Field(description="Behind the first axle")


Axles = Annotated[list[AxleKeys], Field(min_length=1, max_length=30)]


def axle_pairs(axles: list[AxleKeys]) -> list[tuple[float, float]]:
    return [(axle.at.value, axle.load.value) for axle in axles]


def axle_words(axles: list[AxleKeys]) -> tuple[Part, ...]:
    parts: list[Part] = []
    for at, load in axle_pairs(axles):
        parts += ["; ", Amount.in_unit(load, "t"), " (", Amount.in_unit(at, "m"), ")"]
    return tuple(parts[1:])
