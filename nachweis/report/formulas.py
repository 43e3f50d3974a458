"""Formulas as real text in HTML, with stacked fractions and proper roots."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache

from markupsafe import Markup, escape

from nachweis.report.runs import Run, sign_runs
from nachweis.sheet.expression import Expr, Operation
from nachweis.sheet.notation import DIGITS, Notation, Sign
from nachweis.sheet.substitution import Substitution, substitution_for
from nachweis.sheet.typesetting import PlainText
from nachweis.sheet.units import Unit
from nachweis.sheet.values import Formula, Value

Linker = Callable[[Value, str], str]
"""Wraps the markup of a value in a link to where it comes from."""

_LINE = 27.5
"""The width of the formula column in em."""
_SIGN_ROOM = 3.7
_EMS = {
    **dict.fromkeys(" \N{NO-BREAK SPACE},.;·()/", 0.28),
    **dict.fromkeys("+−=", 0.68),
    **dict.fromkeys("0123456789", 0.5),
}
_TAG = re.compile("<[^>]*>")
_PIECE = re.compile("<[^>]*>|−|[^<\\s&]+|&[a-z]+;")
_FRACTION = '<span class="frac">'
_TAGS = {"plain": "{}", "letter": "<i>{}</i>", "index": "<sub>{}</sub>"}


def markup_of(runs: Iterable[Run]) -> Markup:
    return Markup("".join(_TAGS[run.style].format(escape(run.text)) for run in runs))


@lru_cache(4096)
def _width_of(text: str) -> float:
    """An estimate, in em. Most letters of a formula are small ones, in units and indices."""
    return sum(_EMS.get(char, 0.42) for char in text)


@lru_cache(4096)
def sign_markup(sign: Sign) -> Markup:
    return markup_of(sign_runs(sign))


@lru_cache(4096)
def overhang(sign: Sign) -> float:
    """By how many em the sign is wider than its column."""
    letters = sum(0.9 if char.isupper() else 0.55 for char in sign.letter)
    indices = sum(
        0.18 if char in ",-ijlrt" else 0.5 if char.isupper() or char in "mw" else 0.36
        for char in sign.subscript
    )
    return max(letters + indices - _SIGN_ROOM, 0.0)


@lru_cache(4096)
def _operand(notation: Notation, number: float, unit: Unit, digits: int) -> tuple[str, str]:
    """As plain text and as markup. Each operand is measured several times before it is set."""
    figure = notation.number_in(number, unit, digits)
    return figure + notation.unit_suffix(
        unit
    ), f"{figure}<small>&nbsp;{unit.name}</small>" if unit.name else figure


class _Footprint(PlainText):
    """Text about as long as the typeset formula is wide."""

    over = "/"
    is_stacking = True

    def value(self, value: Value) -> str:
        if self.substitution:
            return _operand(
                self.notation, value.value, self.substitution.unit_of(value), self.substitution.digits
            )[0]
        sign = self.notation.sign_of(value)
        return sign.letter + sign.subscript

    def quotient(self, numerator: Expr, denominator: Expr) -> str:
        if not self.is_stacking:
            return super().quotient(numerator, denominator)
        self.is_stacking = False
        wider = max(self.write(numerator), self.write(denominator), key=_width_of)
        self.is_stacking = True
        return wider


class _Html(PlainText):
    """Only the outermost fraction is stacked: that reads well and keeps the page layout fast."""

    plus, minus, times, over = " +&nbsp;", " −&nbsp;", "&nbsp;·&nbsp;", "/"

    def __init__(self, notation: Notation, substitution: Substitution | None, link: Linker) -> None:
        super().__init__(notation, substitution)
        self._link = link
        self._in_fraction = False

    def width(self, expr: Expr, *, stacked: bool = True) -> float:
        footprint = _Footprint(self.notation, self.substitution)
        footprint.is_stacking = stacked
        return _width_of(footprint.write(expr))

    def value(self, value: Value) -> str:
        # A plain str, because Markup would escape the tags that it is joined with.
        return str(self._link(value, self._operand_markup(value)))

    def _operand_markup(self, value: Value) -> str:
        if self.substitution is None:
            return sign_markup(self.notation.sign_of(value))
        return _operand(
            self.notation, value.value, self.substitution.unit_of(value), self.substitution.digits
        )[1]

    def quotient(self, numerator: Expr, denominator: Expr) -> str:
        widest = max(self.width(numerator, stacked=False), self.width(denominator, stacked=False))
        if self._in_fraction or widest > _LINE:
            return super().quotient(numerator, denominator)
        self._in_fraction = True
        above, below = self.write(numerator), self.write(denominator)
        self._in_fraction = False
        return f'{_FRACTION}<span class="above">{above}</span><span class="below">{below}</span></span>'

    def power(self, base: str, exponent: Expr) -> str:
        was_in_fraction, self._in_fraction = self._in_fraction, True
        raised = self.write(exponent)
        self._in_fraction = was_in_fraction
        return (
            f'{base}<sup class="high">{raised}</sup>' if _FRACTION in base else f"{base}<sup>{raised}</sup>"
        )

    def call(self, name: str, call: Operation) -> str:
        inner = self.notation.argument_separator.join(map(self.write, call.arguments))
        if name == "abs":
            return _fenced("|", inner, "|")
        if name != "sqrt":
            return {"atan": "arctan", "atanh": "artanh"}.get(name, name) + _fenced("(", inner, ")")
        if self.width(call) > _LINE:
            return "√" + _fenced("(", inner, ")")
        radical = "radical tall" if _FRACTION in inner else "radical"
        return (
            f'<span class="root"><span class="{radical}">√</span><span class="radicand">{inner}</span></span>'
        )

    def bracketed(self, expr: Expr) -> str:
        fenced = _fenced("(", self.write(expr), ")")
        # Lines break between the outer terms rather than inside a bracket that would fit on one.
        is_short = self.width(expr) < (0.9 * _LINE if "radical" in fenced else _LINE / 2)
        return f'<span class="whole">{fenced}</span>' if is_short else fenced


def _fenced(opening: str, inner: str, closing: str) -> str:
    if _FRACTION in inner:
        opening, closing = (f'<span class="fence">{fence}</span>' for fence in (opening, closing))
    elif not inner.startswith("<span"):
        return opening + inner + closing
    # A line may break beside any inline block, so the bracket is tied to what follows it.
    end = _end_of_first_piece(inner)
    return f'<span class="whole">{opening}{inner[:end]}</span>{inner[end:]}{closing}'


def _end_of_first_piece(markup: str) -> int:
    """That of the first element, or of the first figure."""
    depth = 0
    for piece in _PIECE.finditer(markup):
        if piece[0].startswith("<") and piece[0] != "<br>":
            depth += -1 if piece[0].startswith("</") else 1
        if not depth and piece[0] != "−":
            return piece.end()
    return len(markup)


def result_markup(value: Value, notation: Notation, digits: int = DIGITS) -> Markup:
    """The value in its own unit, and beside it in the other system."""
    result = f'<span class="result">{notation.amount(value.value, notation.unit(value.symbol.unit), digits)}</span>'
    if (second := notation.second_unit(value.symbol.unit)) and value.value:
        result += f' <span class="second">({notation.amount(value.value, second)})</span>'
    return Markup(result)


def derivation(value: Value, notation: Notation, link: Linker) -> Markup:
    """All that follows the symbol: = formula = numbers = result, broken before an equals sign if need be."""
    shown = notation.unit(value.symbol.unit)
    terms: list[tuple[str, float]] = []
    if isinstance(value.origin, Formula) and (value.operands or isinstance(value.origin.expr, Operation)):
        expr = value.origin.expr
        substitution = substitution_for(value, expr, notation)
        setters = [_Html(notation, None, link)] if value.operands else []
        if isinstance(expr, Operation):
            setters.append(_Html(notation, substitution, link))
        for setter in setters:
            role = "numbers" if setter.substitution else "symbols"
            terms.append((f'<span class="{role}">{setter.write(expr)}</span>', setter.width(expr)))
        if isinstance(expr, Operation) and (unit := substitution.unit_of(value)).size != shown.size:
            amount = _intermediate(value, unit, notation)
            terms.append((f'<span class="outcome">{amount}</span>', _width_of(amount)))
    result = result_markup(value, notation)
    return _joined([*terms, (result, _width_of(_TAG.sub("", result)))], overhang(notation.sign_of(value)))


def _intermediate(value: Value, unit: Unit, notation: Notation) -> str:
    """What the calculator shows, where the result is then given in another unit."""
    return notation.amount(value.value, unit) + (
        "\N{NO-BREAK SPACE}rad" if value.symbol.unit.name == "°" else ""
    )


def _joined(terms: list[tuple[str, float]], used: float) -> Markup:
    line = ""
    for markup, width in terms:
        if line and used + width + _width_of(" = ") > _LINE:
            line, used = line + "<br>", 0
        line, used = f"{line} =&nbsp;{markup}", used + width + _width_of(" = ")
    return Markup(line)
