"""Reading numbers, quantities, bars and dates as people type them. A doubtful spelling is refused."""

import datetime
import re
from decimal import Decimal
from fractions import Fraction

from nachweis.concrete.bars import BarGroup
from nachweis.keys.nodes import Scalar, did_you_mean, quoted
from nachweis.sheet.units import LENGTH, NUMBER, Dimension, Unit, find_unit, spellings_of, unit_named
from nachweis.sheet.values import Input, Quantity

LARGEST, SMALLEST = 1e15, 1e-9
_DIAMETERS = (0.3, 8.0)
_MOST_BARS = 1000

_MINUS_SIGNS = str.maketrans("−–‒‑", "----")
_QUANTITY = re.compile(r"([+-]?) ?([.,]?[0-9][0-9., ]*?(?:[eE][+-]?[0-9]{1,2})?) ?([^0-9., ].*)?")
_NUMBER = re.compile(r"([0-9]*|[0-9]{1,3}(?: [0-9]{3})+)([.,][0-9]+)?([eE][+-]?[0-9]+)?")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_BARS = re.compile(
    r"(?:(?P<count>[0-9]+) ?[x×]? ?)?"
    r"(?:[Øø⌀∅ΦφdD]|(?P<square>[□■▢◻☐]|(?i:sq|vkt)\.?)) ?"
    r"(?P<diameter>[0-9][0-9.,]*)(?: ?[mM][mM])?(?: ?/ ?(?P<spacing>.+))?"
)


def read_quantity(text: str, origin: Input, dimension: Dimension | None, example: str) -> Quantity:
    """`dimension` None admits any."""
    match = _QUANTITY.fullmatch(" ".join(text.translate(_MINUS_SIGNS).split())) if len(text) <= 80 else None
    if match is None:
        raise ValueError(f"{quoted(text)} is not a number; write it like {example}")
    sign, digits, spelling = match[1], match[2].strip(), match[3] or ""
    unit = _read_unit(text, spelling, dimension, example)
    value = float(_read_number(digits, unit) * unit.size)
    if value and not SMALLEST <= value <= LARGEST:
        raise ValueError(f"{quoted(text)} is far outside the range of any structure")
    written = f"{sign.strip('+')}{digits.replace(',', '.')} {unit.name}".strip().replace(" °", "°")
    return Quantity(-value if sign == "-" else value, unit.dimension, origin, written)


def _read_unit(text: str, spelling: str, dimension: Dimension | None, example: str) -> Unit:
    unit = find_unit(spelling)
    if unit is None:
        hint = did_you_mean(spelling, spellings_of(dimension)) if dimension is not None else ""
        if re.search(r"\d,\d", spelling):
            hint = "; a comma between two digits is a decimal comma, so put a space after one that separates"
        raise ValueError(f"unknown unit {quoted(spelling)}" + (hint or f"; write it like {example}"))
    if dimension is not None and unit.dimension != dimension:
        if not spelling:
            raise ValueError(f"{quoted(text)} has no unit; write it like {example}")
        raise ValueError(
            f"{quoted(text)} is {unit.dimension.describe()}, but this is {dimension.describe()} like {example}"
        )
    return unit


def _read_number(digits: str, unit: Unit) -> Fraction:
    if not _NUMBER.fullmatch(digits):
        raise ValueError(
            f"cannot read the number {quoted(digits)}: use one decimal point or comma, and spaces between thousands"
        )
    plain = digits.replace(" ", "").replace(",", ".")
    if _AMBIGUOUS.fullmatch(digits) and unit.name not in ("", "m", "cm") and unit.force != "t":
        decimal = plain.rstrip("0").rstrip(".") if plain.endswith("0") else plain + "0"
        raise ValueError(
            f"{quoted(digits + ' ' + unit.name)} is ambiguous: "
            f"write {plain.replace('.', '')} {unit.name} or {decimal} {unit.name}"
        )
    return Fraction(plain)


def read_bars(text: Scalar) -> list[BarGroup]:
    """`4 Ø20 + 1 Ø16` or `Ø10 / 10 cm`; diameters are in mm."""
    return [_read_group(" ".join(part.split()), text.origin) for part in text.split("+")]


def _read_group(text: str, origin: Input) -> BarGroup:
    match = _BARS.fullmatch(text)
    if match is None or not (match["count"] or match["spacing"]):
        raise ValueError(f"cannot read {quoted(text)} as bars; write them like 4 Ø20, 4 d20 or Ø10 / 10 cm")
    millimetre = unit_named("mm")
    diameter = Quantity(float(_read_number(match["diameter"], millimetre) * millimetre.size), LENGTH, origin)
    if not _DIAMETERS[0] <= diameter.value <= _DIAMETERS[1]:
        low, high = map(millimetre.express, _DIAMETERS)
        raise ValueError(
            f"a bar's diameter is given in mm, from {low:g} to {high:g}, not {match['diameter']}"
        )
    count = Quantity(float(match["count"]), NUMBER, origin) if match["count"] else None
    if count and not 1 <= count.value <= _MOST_BARS:
        raise ValueError(f"the number of bars must be from 1 to {_MOST_BARS}")
    spacing = read_quantity(match["spacing"], origin, LENGTH, "Ø10 / 10 cm") if match["spacing"] else None
    if spacing and spacing.value <= diameter.value:
        raise ValueError(f"in {quoted(text)} the spacing must be more than the diameter")
    return BarGroup(diameter, count, spacing, is_square=bool(match["square"]))


def read_date(text: str) -> datetime.date:
    if match := re.fullmatch(r"(\d{4})-(\d{1,2})-(\d{1,2})", text.strip()):
        year, month, day = map(int, match.groups())
    elif match := re.fullmatch(r"(\d{1,2})\. ?(\d{1,2})\. ?(\d{4})", text.strip()):
        day, month, year = map(int, match.groups())
    else:
        raise ValueError(f"cannot read the date {quoted(text)}; write it like 2026-12-18 or 18.12.2026")
    try:
        return datetime.date(year, month, day)
    except ValueError:
        raise ValueError(f"there is no date {quoted(text)}") from None


def last_digit(text: str) -> float:
    """The size in kg and cm of one unit of a readable quantity's last digit."""
    match = _QUANTITY.fullmatch(" ".join(text.translate(_MINUS_SIGNS).split()))
    assert match is not None, "it has been read"
    exponent = Decimal(match[2].replace(" ", "").replace(",", ".")).as_tuple().exponent
    return 10.0 ** int(exponent) * float(unit_named(match[3] or "").size)
