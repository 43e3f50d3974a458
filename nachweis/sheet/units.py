"""Units of force and length. Every value is held in kg and cm, and kg is a force."""

import math
import re
import unicodedata
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from typing import NamedTuple


class Dimension(NamedTuple):
    """The exponents of force and length."""

    force: float = 0
    length: float = 0

    def power(self, exponent: float) -> "Dimension":
        return NUMBER if self == NUMBER else product_of(NUMBER, self, exponent)

    def describe(self) -> str:
        return _DIMENSION_NAMES.get(self, f"a quantity in {base_unit_name(self)}")


@cache
def product_of(left: Dimension, right: Dimension, exponent: float = 1) -> Dimension:
    """left · right^exponent. Every product in a formula asks, and there are few answers."""
    return Dimension(left.force + exponent * right.force, left.length + exponent * right.length)


NUMBER = Dimension()
LENGTH = Dimension(0, 1)
AREA = Dimension(0, 2)
FORCE = Dimension(1, 0)
MOMENT = Dimension(1, 1)
LINE_LOAD = Dimension(1, -1)
STRESS = Dimension(1, -2)
UNIT_WEIGHT = Dimension(1, -3)

_DIMENSION_NAMES = {
    NUMBER: "a plain number",
    LENGTH: "a length",
    AREA: "an area",
    FORCE: "a force",
    MOMENT: "a moment",
    LINE_LOAD: "a force per length",
    STRESS: "a force per area",
    UNIT_WEIGHT: "a force per volume",
}

# Fractions, so that 23 mm, 2.3 cm and 0.023 m become the very same float.
_NEWTON = 1 / Fraction("9.80665")
_FORCES = {
    "kg": Fraction(1),
    "kp": Fraction(1),
    "kgf": Fraction(1),
    "t": Fraction(1000),
    "tf": Fraction(1000),
    "Mp": Fraction(1000),
    "N": _NEWTON,
    "daN": 10 * _NEWTON,
    "kN": 1000 * _NEWTON,
    "MN": 10**6 * _NEWTON,
}
_LENGTHS = {"mm": Fraction(1, 10), "cm": Fraction(1), "m": Fraction(100)}
_SUPERSCRIPTS = str.maketrans("0123456789.", "⁰¹²³⁴⁵⁶⁷⁸⁹˙")


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    size: Fraction | float
    dimension: Dimension
    force: str | None = None
    length: str | None = None
    _size: float = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_size", float(self.size))

    def __hash__(self) -> int:
        return hash(self.name)  # hashing a Fraction is slow

    def express(self, value: float) -> float:
        """A value in kg and cm as a number of this unit."""
        return value / self._size


@cache
def compose(force: str, length: str, dimension: Dimension) -> Unit:
    """The unit of a dimension in the system of one force unit and one length unit."""
    above, below = "", ""
    for name, exponent in ((force, dimension.force), (length, dimension.length)):
        factor = name + ("" if abs(exponent) == 1 else f"{abs(exponent):g}".translate(_SUPERSCRIPTS))
        above += factor if exponent > 0 else ""
        below += factor if exponent < 0 else ""
    return Unit(
        name=f"{above or 1}/{below}" if below else above,
        size=_FORCES[force] ** Fraction(dimension.force) * _LENGTHS[length] ** Fraction(dimension.length),
        dimension=dimension,
        force=force if dimension.force else None,
        length=length if dimension.length else None,
    )


def base_unit_name(dimension: Dimension) -> str:
    """The name of the kg-and-cm unit in JSON: kg*cm, kg/cm2, cm4, 1."""
    name = unicodedata.normalize("NFKC", compose("kg", "cm", dimension).name)
    return name.replace("kgcm", "kg*cm") or "1"


def _fold(spelling: str) -> str:
    folded = re.sub(r"[\s*·⋅^]", "", unicodedata.normalize("NFKC", spelling).lower())
    folded = re.sub(r"q(mm|cm|m)", r"\g<1>2", folded)
    return re.sub(r"lfd?\.?m", "m", folded).replace("cbm", "m3")


@cache
def _units_by_spelling() -> dict[str, Unit]:
    units = [compose("kg", length, Dimension(0, power)) for length in _LENGTHS for power in (1, 2, 3, 4)]
    units += [
        compose(force, length, Dimension(1, power))
        for force in _FORCES
        for length in _LENGTHS
        for power in (0, 1, 2, 3, -1, -2, -3)
    ]
    table = {_fold(unit.name): unit for unit in units}
    for force in ("kg", "kp", "t"):
        table |= {length + force: table[force + length] for length in ("cm", "m")}
    synonyms = {"at": "kg/cm2", "pa": "n/m2", "kpa": "kn/m2", "mpa": "n/mm2", "gpa": "kn/mm2"}
    table |= {synonym: table[spelling] for synonym, spelling in synonyms.items()}
    table |= dict.fromkeys(("kg/dm3", "kg/l", "g/cm3"), table["t/m3"])
    degree = Unit("°", math.pi / 180, NUMBER)
    plain, percent = compose("kg", "cm", NUMBER), Unit("%", Fraction(1, 100), NUMBER)
    return table | {"": plain, "%": percent, "k": Unit("K", Fraction(1), NUMBER), "°": degree, "deg": degree}


def find_unit(spelling: str) -> Unit | None:
    """The unit as people type it, in any letter case: kg/cm², kg/qcm, at, mkg, kN*m."""
    return _units_by_spelling().get(_fold(spelling))


@cache
def unit_named(spelling: str) -> Unit:
    if (unit := find_unit(spelling)) is None:
        raise ValueError(f"unknown unit {spelling!r}")
    return unit
