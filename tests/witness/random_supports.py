"""All random members that support others, and the helpers that write them."""

from witness import random_columns, random_foundations, random_piers
from witness.random_columns import column
from witness.random_keys import cm, kg, kgm, layer, materials, mesh, per_metre, rectangle, sometimes

__all__ = [
    "GENERATORS",
    "cm",
    "column",
    "kg",
    "kgm",
    "layer",
    "materials",
    "mesh",
    "per_metre",
    "rectangle",
    "sometimes",
]

GENERATORS = [*random_columns.GENERATORS, *random_piers.GENERATORS, *random_foundations.GENERATORS]
