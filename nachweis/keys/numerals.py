"""Reading numbers, quantities and dates as people type them. A doubtful spelling is refused."""

import datetime
import math
import re
from decimal import Decimal
from fractions import Fraction
from functools import reduce

from nachweis.keys.nodes import quoted
from nachweis.sheet.units import LENGTH, Dimension, Unit, find_unit, product_of
from nachweis.sheet.values import Input, Quantity

LARGEST, SMALLEST = 1e15, 1e-9
_LONGEST, _MOST_FACTORS = 120, 6

_MINUS_SIGNS = str.maketrans("−–‒‑", "----")
_QUANTITY = re.compile(r"([+-]?) ?([.,]?[0-9][0-9.,'’ ]*?(?:[eE][+-]?[0-9]{1,2})?) ?([^0-9.,'’ ].*)?")
_NUMBER = re.compile(r"([0-9]*|[0-9]{1,3}(?:[ '’][0-9]{3})+)([.,][0-9]+)?([eE][+-]?[0-9]+)?")
_GROUPED = re.compile(
    r"[1-9][0-9]{0,2}(?P<mark>[.,])[0-9]{3}(?:(?P=mark)[0-9]{3})*(?:(?!(?P=mark))[.,][0-9]+)?"
)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_TIMES = re.compile(r" ?[*·⋅×xX] ?(?=[.,]?[0-9])")
_PER_METRE = re.compile(r"(.+?) ?(?:/|je |pro ) ?(?:lfd?\.? ?)?m\.?", re.I)


def read_quantity(
    text: str, origin: Input, dimension: Dimension | None, example: str, *, may_be_per_metre: bool = False
) -> Quantity:
    """`dimension` None admits any."""
    tidy = _tidied(text) if len(text) <= _LONGEST else ""
    if len(parts := _TIMES.split(tidy, _MOST_FACTORS - 1)) > 1:
        return _read_product(
            text, [read_quantity(part, origin, None, example) for part in parts], dimension, example
        )
    if (match := _QUANTITY.fullmatch(tidy)) is None:
        raise ValueError(f"{quoted(text)} is not a number; write it like {example}")
    sign, digits, spelling = match[1], match[2].strip(), match[3] or ""
    per_metre = _PER_METRE.fullmatch(spelling) if may_be_per_metre else None
    if per_metre and ((unit := find_unit(per_metre[1])) is None or unit.dimension != dimension):
        per_metre = None
    unit = _read_unit(text, per_metre[1] if per_metre else spelling, dimension, example)
    plain = plain_digits(digits, unit, origin)
    value = float(Fraction(plain) * unit.size)
    if value and not SMALLEST <= value <= LARGEST:
        raise ValueError(f"{quoted(text)} is far outside the range of any structure")
    written = f"{sign.strip('+')}{plain} {unit.name}{'/m' * bool(per_metre)}".strip().replace(" °", "°")
    doubtful = digits[-4] if _AMBIGUOUS.fullmatch(digits) and not origin.decimal_sign else ""
    return Quantity(
        -value if sign == "-" else value, unit.dimension, origin, written, unit, (), bool(per_metre), doubtful
    )


def _tidied(text: str) -> str:
    return " ".join(text.translate(_MINUS_SIGNS).split())


def _read_product(text: str, factors: list[Quantity], dimension: Dimension | None, example: str) -> Quantity:
    found = reduce(product_of, (factor.dimension for factor in factors))
    if found == LENGTH and re.search("[xX×]", text):  # a count of spans, or the sides of a section
        raise ValueError(
            f"{quoted(text)} could be several lengths; write one like {example}, or a product with *"
        )
    if dimension not in (None, found):
        assert dimension is not None
        raise ValueError(
            f"{quoted(text)} is {found.describe()}, but this is {dimension.describe()} like {example}"
        )
    value = math.prod(factor.value for factor in factors)
    if value and not SMALLEST <= abs(value) <= LARGEST:
        raise ValueError(f"{quoted(text)} is far outside the range of any structure")
    written = " * ".join(factor.written for factor in factors)
    return Quantity(value, found, factors[0].origin, written, factors=tuple(factors))


def _read_unit(text: str, spelling: str, dimension: Dimension | None, example: str) -> Unit:
    """No hint names a like spelling, since that may be a unit of another size."""
    unit = find_unit(spelling)
    if unit is None:
        hint = f"write it like {example}"
        if re.search(r"\d,\d", spelling):
            hint = "a comma between two digits is a decimal comma, so put a space after one that separates"
        raise ValueError(f"unknown unit {quoted(spelling)}; {hint}")
    if dimension is not None and unit.dimension != dimension:
        if not spelling:
            raise ValueError(f"{quoted(text)} has no unit; write it like {example}")
        raise ValueError(
            f"{quoted(text)} is {unit.dimension.describe()}, but this is {dimension.describe()} like {example}"
        )
    return unit


def plain_digits(digits: str, unit: Unit, origin: Input) -> str:
    """With a decimal point, and nothing between the thousands."""
    if _AMBIGUOUS.fullmatch(digits):
        is_usually_decimal = unit.name in ("", "m", "cm") or unit.force == "t"
        if digits[-4] != origin.decimal_sign and (origin.decimal_sign or not is_usually_decimal):
            raise ValueError(ambiguity(digits, unit.name, origin.decimal_sign or "."))
    elif grouped := _GROUPED.fullmatch(digits):
        digits = digits.replace(grouped["mark"], "")
    if not _NUMBER.fullmatch(digits):
        raise ValueError(f"cannot read the number {quoted(digits)}: write it like 1250.5, 1 250,5 or 1.250,5")
    return re.sub("[ '’]", "", digits).replace(",", ".")


def ambiguity(digits: str, unit: str, decimal_sign: str = ".") -> str:
    whole, fraction = digits[:-4], digits[-3:]
    decimal = (
        f"{whole}{decimal_sign}{fraction.rstrip('0') if fraction.endswith('0') else fraction + '0'}".rstrip(
            ".,"
        )
    )
    readings = " or ".join(f"{number} {unit}".strip() for number in (whole + fraction, decimal))
    return f"{quoted(f'{digits} {unit}'.strip())} is ambiguous: write {readings}"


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


def last_digit(quantity: Quantity) -> float:
    """The size in kg and cm of one unit of its last digit. A product is exact."""
    if quantity.unit is None:
        return 0.0
    exponent = Decimal(re.split(r"[ °]", quantity.written)[0]).as_tuple().exponent
    return 10.0 ** int(exponent) * float(quantity.unit.size)
