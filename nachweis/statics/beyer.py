"""Citing Beyer, Die Statik im Eisenbetonbau (1933)."""

from nachweis.sheet.rules import Rule, Status
from nachweis.sheet.text import Text
from nachweis.sheet.units import unit_named


def beyer(
    place: str, de: str, en: str, figure: tuple[float, str] | None = None, status: Status = "sourced"
) -> Rule:
    clause, title = Text.verbatim(f"Beyer {place}"), Text(de, en)
    if figure is None:
        return Rule(f"beyer {en}", clause, title, status)
    unit = unit_named(figure[1])
    return Rule(f"beyer {en}", clause, title, status, figure[0] * float(unit.size), unit.dimension, unit=unit)
