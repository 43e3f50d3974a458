"""A phrase as runs of type, which pages and figures set in their own ways."""

from typing import Literal, NamedTuple

from nachweis.sheet.notation import Notation, Sign
from nachweis.sheet.phrase import Amount, Part
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import translate
from nachweis.sheet.units import Unit
from nachweis.sheet.values import Value


class Run(NamedTuple):
    text: str
    style: Literal["plain", "letter", "index"] = "plain"


def sign_runs(sign: Sign) -> list[Run]:
    """Letters are italic; operators and primes beside them are not."""
    letters = [
        Run(char, "letter" if char.isalpha() and char not in "ΣΔØ" else "plain") for char in sign.letter
    ]
    return [*letters, Run(sign.subscript, "index")] if sign.subscript else letters


def runs_of(part: Part, notation: Notation) -> list[Run]:
    if isinstance(part, Value):
        return [
            *sign_runs(notation.sign_of(part)),
            Run("\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}"),
            *runs_of(Amount.of(part), notation),
        ]
    if isinstance(part, Symbol):
        return sign_runs(notation.sign(part))
    if isinstance(part, Unit):
        return [Run(notation.unit(part).name)]
    if isinstance(part, Amount):
        write = notation.amount if part.shows_unit else notation.number_in
        return [Run(write(part.value, notation.unit(part.unit)))]
    return [Run(translate(part, notation.language))]
