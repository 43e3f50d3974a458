"""A number as its cell shows it: with the words, the unit and the decimals of its format."""

import re
from decimal import ROUND_HALF_UP, Decimal

from nachweis.project.tables.grids import Cell

_TOKEN = re.compile(
    r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|Standard|[0#?][0#?,.]*(?:[eE][+-]0+)?|\.[0#?]+|.', re.I
)
_CONDITIONAL = "its format changes with the value; give the cell a plain format, and the unit in the header"


def shown_number(value: float, number_format: str) -> Cell:
    """The text keeps digits that the format hides, since they are the user's figure too."""
    sections = _sections(number_format)
    number, tokens = Decimal(f"{value:.12g}"), sections[0]
    places = [
        index
        for index, token in enumerate(tokens)
        if re.match(r"[0#?]|\.[0#?]|general$|standard$", token, re.I)
    ]
    has_words = any(char.isalpha() for section in sections for char in _literal(section))
    if has_words and (len(places) > 1 or any(re.match(r"\[[<>=]", token) for token in tokens)):
        return Cell(f"{number:f}", _CONDITIONAL)
    if len(places) > 1 and "/" not in tokens and number == int(number) >= 0:
        return Cell(_in_groups(str(int(number)), tokens, places), decimal_sign=".")
    if len(places) != 1:  # a fraction, or text
        return Cell(f"{number:f}", decimal_sign=".")
    pattern, before, after = (
        tokens[places[0]],
        re.sub(r".*= ?$", "", _literal(tokens[: places[0]])),
        _literal(tokens[places[0] + 1 :]),
    )
    number = number.scaleb(2 * tokens.count("%") - 3 * (len(pattern) - len(pattern.rstrip(","))))
    whole, _, decimals = pattern.replace(",", "").partition(".")
    exact = _padded(number.normalize(), whole.count("0"), decimals.count("0") * ("e" not in pattern.lower()))
    rounded = exact
    if re.fullmatch(r"[0#?,.]+", pattern) and abs(number) < 1e15:
        rounded = _padded(_round_to(number, len(decimals)).normalize(), whole.count("0"), decimals.count("0"))
    text, shown = (" ".join(f"{before}{digits}{after}".split()) for digits in (exact, rounded))
    return Cell(text, "", ".", shown if shown != text else "")


def shown_text(text: str, number_format: str) -> str:
    tokens = next((section for section in _sections(number_format) if "@" in section), ["@"])
    at = tokens.index("@")
    return _literal(tokens[:at]) + text + _literal(tokens[at + 1 :])


def _sections(number_format: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(
        re.sub(r"\[\$([^\]-]+)[^\]]*\]", r'"\1"', number_format)
    ):  # a currency is a word
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _in_groups(digits: str, tokens: list[str], places: list[int]) -> str:
    """As in the id 1.1.01. The groups are filled from the right."""
    parts = [_literal([token]) for token in tokens]
    for index in reversed(places):
        size = len(digits) if index == places[0] else len(tokens[index])
        parts[index], digits = digits[-size:].zfill(tokens[index].count("0")), digits[:-size]
    return "".join(parts).strip()


def _round_to(number: Decimal, places: int) -> Decimal:
    return number.quantize(Decimal(1).scaleb(-min(places, 12)), ROUND_HALF_UP)


def _literal(tokens: list[str]) -> str:
    """Without colours, locales and padding."""
    return "".join(
        token[1:-1] if token[0] == '"' else token[1:] if token[0] == "\\" else token
        for token in tokens
        if not re.match(r"[_*\[0#?@]|\.[0#?]|general$|standard$", token, re.I)
    )


def _padded(number: Decimal, digits: int, decimals: int) -> str:
    whole, _, fraction = f"{abs(number):f}".partition(".")
    return "-" * (number < 0) + f"{whole.zfill(digits)}.{fraction.ljust(decimals, '0')}".rstrip(".")
