"""Rolled profiles: by name from the shipped table, or by their properties."""

import csv
import re
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.keys.fields import Count, Inertia, Length, LineLoad, SteelArea, measure, scalar
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, quoted
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Constant, Expr, exceeds
from nachweis.sheet.rules import GEOMETRY, Rule, Status
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import Dimension, unit_named
from nachweis.sheet.values import Quantity, Value

MODULUS = symbol("W", "cm3", "Widerstandsmoment", "Section modulus")
INERTIA = symbol("J", "cm4", "Trägheitsmoment", "Second moment")
_COLUMNS = {
    "depth": (symbol("h", "cm", "Höhe", "Depth"), "h_mm", "mm"),
    "width": (symbol("b", "cm", "Flanschbreite", "Width of the flange"), "b_mm", "mm"),
    "web": (symbol("s", "mm", "Stegdicke", "Thickness of the web"), "web_mm", "mm"),
    "flange": (symbol("t", "mm", "Flanschdicke", "Thickness of the flange"), "flange_mm", "mm"),
    "taper": (symbol("taper", "%", "Flanschneigung", "Taper of the flange", "i"), "flange_slope_pct", "%"),
    "area": (symbol("F", "cm2", "Querschnitt", "Area"), "F_cm2", "cm2"),
    "weight": (symbol("g_P", "kg/m", "Gewicht des Profils", "Weight of the profile"), "weight_kg_m", "kg/m"),
    "J": (INERTIA, "Jx_cm4", "cm4"),
    "W": (MODULUS, "Wx_cm3", "cm3"),
}
_THINNED = ("web", "flange", "taper", "area", "J", "W")
_SERIES = {
    **dict.fromkeys(("I", "NP", "INP", "IPN"), "I"),
    **dict.fromkeys(("U", "UNP", "UPN", "[", "[NP"), "U"),
    **dict.fromkeys(("IP", "P"), "IP"),
}
_NAME = re.compile(r"(?:([1-9]) ?[x×]? ?)?([A-Z\[ .]+?)[ .]*([0-9]+(?:[.,]5)?)( ?½)?")
_DEEPEST_IN_CM = 65
_TABLE = Text("Profiltafel", "table of profiles")
_DESIGNED = Text(", geplant", ", as designed")


class NamedProfile(NamedTuple):
    name: str
    number: int
    rules: Mapping[str, Rule]

    @property
    def as_written(self) -> str:
        return f"{self.number} " * (self.number > 1) + self.name


@cache
def _rows() -> dict[str, dict[str, str]]:
    text = files("nachweis.codes").joinpath("profiles.csv").read_text(encoding="utf-8")
    return {row["name"]: row for row in csv.DictReader(text.splitlines())}


@cache
def _rules_of(name: str) -> dict[str, Rule]:
    row, title, rules = _rows()[name], Text("Profil {}", "Profile {}").format(name), {}
    status: Status = "recalled" if row["status"] == "recalled" else "secondary"
    for key, (sign, column, spelling) in _COLUMNS.items():
        unit = unit_named(spelling)
        figure = float(row[column]) * float(unit.size)
        rules[key] = Rule(
            f"profile.{name}.{key}",
            _TABLE,
            title,
            status,
            figure,
            unit.dimension,
            source=row["source"],
            unit=unit,
            sign=sign.letter,
        )
    return rules


def _read_name(text: Scalar) -> NamedProfile:
    """The period names a profile by its depth in cm, and later tables in mm."""
    match = _NAME.fullmatch(" ".join(text.upper().split()))
    series = match and _SERIES.get(re.sub(r"[ .]", "", match[2]))
    if not (match and series):
        raise ValueError(
            f"cannot read the profile {quoted(text)}; write I 24, 2 U 16 or IP 30, or give its properties"
        )
    depth = float(match[3].replace(",", ".")) + 0.5 * bool(match[4])
    name = f"{series} {depth / 10 if depth >= _DEEPEST_IN_CM else depth:g}"
    if name not in _rows():
        sizes = ", ".join(known.split()[1] for known in _rows() if known.split()[0] == series)
        raise ValueError(f"the table has no {name}, only {series} {sizes}; give its properties instead")
    return NamedProfile(name, int(match[1] or 1), _rules_of(name))


class ProfileKeys(Model):
    name: Annotated[NamedProfile, scalar(_read_name, {"type": "string", "examples": ["I 24"]})] | None = None
    count: Count | None = Field(None, description="Side by side, and loaded alike")
    W: Annotated[Quantity, measure(Dimension(0, 3), "354 cm3")] | None = None
    J: Inertia | None = None
    depth: Length | None = None
    width: Length | None = Field(None, description="Of the flange")
    web: Length | None = Field(None, description="Its thickness")
    flange: Length | None = Field(None, description="Its mean thickness")
    area: SteelArea | None = None
    weight: LineLoad | None = None

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"name": node}

    @model_validator(mode="after")
    def _is_one_profile(self) -> Self:
        if self.name:
            self.forbid("the table has it; write 2 I 24 for two", "count", *_COLUMNS)
            return self
        self.require("without a name, the profile needs its properties", "W", "J")
        assert self.W and self.J
        if self.depth and exceeds(self.W.value, 1.05 * 2 * self.J.value / self.depth.value):
            raise RefusalError(
                "W", f"cannot be more than 2 J over the depth, {2 * self.J.value / self.depth.value:.4g} cm3"
            )
        if self.depth and self.flange and not exceeds(self.depth.value, 2 * self.flange.value):
            raise RefusalError("flange", "the two flanges would fill the depth")
        return self


class Profile:
    """One on the sheet, as a survey has left it."""

    def __init__(self, sheet: Sheet, keys: ProfileKeys, loss: Value | None) -> None:
        self._sheet, self._keys, self._loss = sheet, keys, loss
        self.series = keys.name.name.split()[0] if keys.name else ""
        count = keys.name.number if keys.name else keys.count or 1
        self._count = Constant(count) if count > 1 else None
        if keys.name or self._count:
            words = keys.name.name if keys.name else Text("Profile", "profiles")
            sheet.state(
                Text("Profil", "Profile"), Text("{}{}", "{}{}").format(f"{count} × " * (count > 1), words)
            )
        self._values = {key: value for key in _COLUMNS if (value := self._declare(key))}

    def _declare(self, key: str) -> Value | None:
        sheet, sign, named = self._sheet, _COLUMNS[key][0], self._keys.name
        loss = self._loss if key in _THINNED else None
        designed = sign.variant("0", sign.meaning + _DESIGNED) if loss else sign
        if named:
            value = sheet.rule(designed, named.rules[key])
        elif given := getattr(self._keys, key, None):
            value = sheet.given(designed, given)
        else:
            return None
        return sheet.step(sign, (1 - loss) * value, GEOMETRY) if loss else value

    def get(self, key: str) -> Value | None:
        return self._values.get(key)

    def __getitem__(self, key: str) -> Value:
        return self._values[key]

    def lacks(self, *keys: str) -> str | None:
        return next((f"profile.{key}" for key in keys if key not in self._values), None)

    def in_all(self, of_one: Expr) -> Expr:
        return self._count * of_one if self._count else of_one
