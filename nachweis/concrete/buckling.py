"""The buckling factor ω of Tafel III."""

from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from nachweis.concrete import symbols as sym
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds
from nachweis.sheet.rules import RuleBook, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value

_BEYOND_THE_TABLE = replace(
    beyond_the_text("Knickzahl nach Euler fortgesetzt", "buckling factor continued by Euler's law"),
    key="omega.beyond",
    status="inferred",
    source="the table ends; the safety of its last row is kept",
)


@lru_cache(32)
def _rows(book: RuleBook, prefix: str) -> list[int]:
    return sorted(int(key.removeprefix(prefix)) for key in book.rules if key.startswith(prefix))


def any_buckling_factor(sheet: Sheet, slenderness: Value) -> Value:
    """Of a tied member, for which the table need not reach. Beyond it the load falls as Euler's does."""
    last = _rows(sheet.record.book, "omega.tied.")[-1]
    if not exceeds(slenderness.value, last):
        return buckling_factor(sheet, slenderness, is_spiral=False)
    return sheet.step(
        sym.omega, sheet.factor(f"omega.tied.{last}") * (slenderness / last) ** 2, _BEYOND_THE_TABLE
    )


def buckling_factor(sheet: Sheet, slenderness: Value, *, is_spiral: bool) -> Value:
    prefix = "omega.spiral." if is_spiral else "omega.tied."
    rows = _rows(sheet.record.book, prefix)
    if not exceeds(slenderness.value, rows[0]):
        return sheet.rule(sym.omega, f"{prefix}{rows[0]}")
    for lower, upper in pairwise(rows):
        if not exceeds(slenderness.value, upper):
            low, high = sheet.factor(f"{prefix}{lower}"), sheet.factor(f"{prefix}{upper}")
            return sheet.step(
                sym.omega, low + (high - low) * (slenderness - lower) / (upper - lower), "omega"
            )
    raise RefusalError(
        "height",
        f"height over least side is {slenderness.value:.4g}, but the buckling factors of "
        f"{sheet.cite('omega').clause.en} end at {rows[-1]}",
    )
