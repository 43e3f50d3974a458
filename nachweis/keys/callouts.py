"""Reading bars as drawings and old calculations call them out."""

import math
import re
import unicodedata
from dataclasses import replace
from fractions import Fraction

from nachweis.concrete.bars import BarGroup
from nachweis.keys.nodes import Scalar, quoted
from nachweis.keys.numerals import plain_digits, read_quantity
from nachweis.sheet.units import AREA, LENGTH, NUMBER, unit_named
from nachweis.sheet.values import Input, Quantity

_DIAMETERS = (0.3, 8.0)
_MOST_BARS = 1000
_INCH = Fraction("2.54")
_WIDEST_IN_CM = 40
"""A bare spacing above it may be meant in mm."""

_ROUND = r"[Øø⌀∅Φφϕd]"
_BARS = re.compile(
    rf"""(?:(?:bügel|buegel|bü)\.?\ ?)?
    (?:(?P<count>[0-9]+)\ ?(?:x|×|stück|stk\.?|st\.?)?\ ?)?
    (?:(?:r\.?[\ -]{{0,2}}e\.?|rd\.?|rundeisen|rundstahl|eisen|bügel)\ ?{_ROUND}?|{_ROUND}
      |(?P<square>[□■▢◻☐]|(?:sq|vkt)\.?))\ ?
    (?:(?P<inches>(?:[0-9]\ )?[0-9]+(?:/[0-9]+|[.,][0-9]+)?)\ ?(?:["”“″]|''|′′|zoll|inch)
      |(?P<diameter>[0-9]+(?:[.,][0-9]+)?)(?:\ ?mm)?)
    (?:(?P<per_metre>\ ?(?:/|je|pro|auf\ 1)\ ?(?:lfd?\.?\ ?)?(?:m|meter)\.?)
      |[,;]?\ ?(?:/|@|alle|[eats]\ ?=|im\ abstand(?:\ von)?)\ ?(?P<spacing>.+))?""",
    re.I | re.X,
)
_WITH_AREA = re.compile(r"(.+?) ?= ?([0-9.,]+ ?(?:cm[2²]|qcm))")
_AREA_ALONE = re.compile(r"[0-9.,]+ ?(?:cm[2²]|qcm)(?:/m)?")
_RAISED_HALF = re.compile("(?<=[0-9])⁵")
_VULGAR = re.compile("(?<=[0-9])?[¼½¾⅛⅜⅝⅞]")


def read_bars(text: Scalar) -> list[BarGroup]:
    """`4 Ø20 + 1 Ø16` or `Ø10 / 10 cm`; diameters are in mm."""
    spelt = _VULGAR.sub(lambda part: f" {Fraction(unicodedata.numeric(part[0]))}", text)
    callout, area = found.groups() if (found := _WITH_AREA.fullmatch(spelt[:300])) else (spelt, None)
    parts = re.split(r"\+| u\. | und ", _RAISED_HALF.sub(",5", callout))
    if not all(part.strip() for part in parts):
        raise ValueError(f"{quoted(text)} is not whole; write all bars in one place, like 4 Ø20 + 2 Ø16")
    if _AREA_ALONE.fullmatch(callout[:100]):
        raise ValueError(f"{quoted(text)} is an area; give it under the key area, in place of bars")
    groups = [_read_group(" ".join(part.split()), text.origin) for part in parts]
    if area:
        _require_area(groups, read_quantity(area, text.origin, AREA, "12.57 cm2"))
    return groups


def _require_area(groups: list[BarGroup], stated: Quantity) -> None:
    """Old calculations write it behind the bars. Where the two differ, either may be the slip."""
    area = sum((replace(group, spacing=None) if group.count else group).nominal_area(100) for group in groups)
    if not math.isclose(area, stated.value, rel_tol=0.02):
        raise ValueError(
            f"these bars have {area:.2f} cm2, not {stated.written}; correct one, or leave out the area"
        )


def _read_group(text: str, origin: Input) -> BarGroup:
    match = _BARS.fullmatch(text) if len(text) <= 80 else None
    if match is None or not (match["count"] or match["spacing"]):
        raise ValueError(f"cannot read {quoted(text)} as bars; write them like 4 Ø20, 4 d20 or Ø10 / 10 cm")
    diameter = Quantity(_diameter(match, origin), LENGTH, origin)
    count = Quantity(float(match["count"]), NUMBER, origin) if match["count"] else None
    if count and not 1 <= count.value <= _MOST_BARS:
        raise ValueError(f"the number of bars must be from 1 to {_MOST_BARS}")
    spacing = _spacing(match, origin) if match["spacing"] else None
    if count and match["per_metre"]:
        spacing, count = Quantity(100 / count.value, LENGTH, origin, f"{100 / count.value:.4g} cm"), None
    if spacing and spacing.value <= diameter.value:
        raise ValueError(f"in {quoted(text)} the spacing must be more than the diameter")
    return BarGroup(diameter, count, spacing, is_square=bool(match["square"]))


def _diameter(match: re.Match[str], origin: Input) -> float:
    millimetre = unit_named("mm")
    if inches := match["inches"]:
        parts = [] if re.search("/0+$", inches) else inches.replace(",", ".").split()
        if parts and "/" in parts[-1] and Fraction(parts[-1]) > 1 and len(parts[-1].partition("/")[0]) > 1:
            raise ValueError(f'{quoted(inches)} is ambiguous: part whole inches by a space, as in 1 1/8"')
        diameter = float(sum(map(Fraction, parts)) * _INCH)
    else:
        diameter = float(Fraction(plain_digits(match["diameter"], millimetre, origin)) * millimetre.size)
    if not _DIAMETERS[0] <= diameter <= _DIAMETERS[1]:
        low, high = map(millimetre.express, _DIAMETERS)
        raise ValueError(
            f"a bar's diameter is given in mm, from {low:g} to {high:g}, not {millimetre.express(diameter):g}"
        )
    return diameter


def _spacing(match: re.Match[str], origin: Input) -> Quantity:
    """Without a unit it is in cm, unless that is doubtful."""
    text = match["spacing"]
    if not re.fullmatch(r"[0-9]+([.,][0-9]{1,2})?", text):
        return read_quantity(text, origin, LENGTH, "Ø10 / 10 cm")
    spacing = read_quantity(f"{text} cm", origin, LENGTH, "Ø10 / 10 cm")
    if spacing.value > _WIDEST_IN_CM:
        raise ValueError(f"in {quoted(match[0])} the spacing needs its unit: {text} mm or {text} cm")
    fractions = ("4", "8", "16") if match["count"] else ("4", "8")  # Ø7/16 is a common spacing
    if text in fractions and match["diameter"] in map(str, range(1, int(text), 2)) and "/" in match[0]:
        raise ValueError(f'{quoted(match[0])} is ambiguous: add cm for a spacing, or " for inches')
    return spacing
