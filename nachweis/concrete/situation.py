"""What decides a section's allowable stresses besides its materials, in any edition."""

from typing import Literal, NamedTuple

from nachweis.sheet.expression import exceeds
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value

Use = Literal["slab", "beam", "rib", "flat_slab", "frame", "column"]


class Situation(NamedTuple):
    use: Use
    depth: Value
    is_rectangle: bool = True
    at_support: bool = False


class Allowable(NamedTuple):
    sigma_b: Value
    sigma_e: Value


def reaches(sheet: Sheet, depth: Value, key: str) -> tuple[bool, str]:
    """Whether the depth reaches a rule's threshold, and that threshold in cm for the reason."""
    threshold = sheet.cite(key).figure
    return not exceeds(threshold, depth.value), f"{threshold:g}"
