"""A derivation as real text: formula, numbers and result, with stacked fractions and proper roots."""

from collections.abc import Sequence

from nachweis.report.document import Inline, Piece, Quoted, Span, styled
from nachweis.report.editing.wording import NBSP, Wording
from nachweis.report.metrics import width_of
from nachweis.sheet.expression import Expr, Operation, is_operation
from nachweis.sheet.substitution import Substitution, substitution_for
from nachweis.sheet.typesetting import Binding, ForReaders
from nachweis.sheet.values import Value, values_in

BREAK = Span("break")
_EQUALS = f" ={NBSP}"
_FLAT_LINE, _STACKED_LINE = 1.0, 1.85
_NAMES = {"atan": "arctan", "atanh": "artanh"}


class Setter(ForReaders[Inline]):
    """Only the outermost fraction is stacked: that reads well and keeps the page layout fast."""

    plus, minus, times, over = f" +{NBSP}", f" −{NBSP}", f"{NBSP}·{NBSP}", "/"

    def __init__(
        self, wording: Wording, substitution: Substitution | None = None, *, room: float, stacks: bool = False
    ) -> None:
        """`room` is the length of a line, in em."""
        super().__init__(wording.notation, substitution)
        self._wording, self._room, self._stacks = wording, room, stacks
        if substitution and not stacks:
            self.over = f"{NBSP}/{NBSP}"  # so that it differs from the stroke of a unit

    def join(self, *pieces: Inline | str) -> Inline:
        joined: list[Piece] = []
        for piece in pieces:
            joined += (piece,) if isinstance(piece, str) else piece
        return tuple(joined)

    def value(self, value: Value) -> Inline:
        if self.substitution is None:
            return (Quoted(value, self._wording.sign(value)),)
        unit = self.substitution.unit_of(value)
        number = self.notation.number_in(value.value, unit, self.substitution.digits)
        return (Quoted(value, (number, *styled("unit", unit.name and NBSP + unit.name))),)

    def write(self, expr: Expr) -> Inline:
        """A product that is longer than a line may break before a factor."""
        written = super().write(expr)
        if is_operation(expr, "*", "/") and width_of(written) > 0.9 * self._room:
            loose = {self.times: f" ·{NBSP}", f"{NBSP}/{NBSP}": f" /{NBSP}"}
            return tuple(loose.get(piece, piece) if isinstance(piece, str) else piece for piece in written)
        return written

    def _flat(self, expr: Expr) -> Inline:
        stacks, self._stacks = self._stacks, False
        written = self.write(expr)
        self._stacks = stacks
        return written

    def quotient(self, numerator: Expr, denominator: Expr) -> Inline:
        if self._stacks:
            above, below = self._flat(numerator), self._flat(denominator)
            if max(width_of(above), width_of(below)) < self._room - 2:
                return styled("frac", Span("above", above), Span("below", below))
        return super().quotient(numerator, denominator)

    def power(self, base: Inline, exponent: Expr) -> Inline:
        raised = tuple("/" if piece == self.over else piece for piece in self._flat(exponent))
        return *base, Span("high-power" if _is_tall(base) else "power", raised)

    def call(self, call: Operation) -> Inline:
        inner = self.arguments(call)
        if call.operator == "abs":
            return (
                styled("whole", *fenced("|", inner, "|"))
                if width_of(inner) < self._room / 2
                else fenced("|", inner, "|")
            )
        if call.operator != "sqrt":
            return _NAMES.get(call.operator, call.operator), *fenced("(", inner, ")")
        if width_of(inner) > self._room - 3:
            return "√", *fenced("(", inner, ")")
        return (Span("tall-root" if _is_tall(inner) else "root", inner),)

    def bracketed(self, expr: Expr) -> Inline:
        """Lines break between the outer terms rather than inside a bracket that would fit on one."""
        content = fenced("(", self.write(expr), ")")
        has_root = any(isinstance(piece, Span) and piece.style.endswith("root") for piece in content)
        return (
            styled("whole", *content)
            if width_of(content) < self._room * (0.9 if has_root else 0.5)
            else content
        )


class _Unitless(Setter):
    """For a long line whose operands all keep the units in which they were printed."""

    def value(self, value: Value) -> Inline:
        assert self.substitution
        unit = self.substitution.unit_of(value)
        return (Quoted(value, (self.notation.number_in(value.value, unit, self.substitution.digits),)),)

    def binding(self, expr: Expr) -> Binding:
        return Binding.ATOM if isinstance(expr, Value) and expr.value >= 0 else super().binding(expr)


def _is_tall(content: Inline) -> bool:
    return any(
        type(piece) is Span and (piece.style == "frac" or _is_tall(piece.content)) for piece in content
    )


def fenced(opening: str, inner: Inline, closing: str) -> Inline:
    """A line may break beside any box, so the bracket is tied to what follows it."""
    first: Piece = opening
    last: Piece = closing
    if _is_tall(inner):
        first, last = Span("fence", (opening,)), Span("fence", (closing,))
    elif not isinstance(inner[0], Span):
        return first, *inner, last
    tied = 2 if inner[0] == "−" else 1
    return Span("whole", (first, *inner[:tied])), *inner[tied:], last


def formula(expr: Expr, wording: Wording, room: float) -> Inline:
    """In symbols, on one level."""
    return styled("symbols", *Setter(wording.telling_apart(values_in(expr)), room=room).write(expr))


def result(value: Value, wording: Wording, *, has_second_unit: bool) -> Inline:
    second = wording.second_amount(value) if has_second_unit else ()
    return Quoted(value, styled("result", wording.amount(value))), *second


def derivation(
    value: Value,
    expr: Expr | None,
    wording: Wording,
    room: float,
    *,
    has_second_unit: bool,
    used: float = 0,
    may_stack: bool = True,
) -> Inline:
    """All that follows the sign: = formula = numbers = result. Fractions stack unless that costs height."""
    last = result(value, wording, has_second_unit=has_second_unit)
    if expr is None or not (values_in(expr) or isinstance(expr, Operation)):
        return _EQUALS, *last
    substitution = substitution_for(value, expr, wording.notation)
    outcome = _intermediate(value, substitution, wording) if isinstance(expr, Operation) else []

    def set_as(*, stacks: bool, has_units: bool = True) -> tuple[float, Inline]:
        terms = []
        if values_in(expr):
            terms.append(styled("symbols", *Setter(wording, room=room, stacks=stacks).write(expr)))
        if isinstance(expr, Operation):
            terms.append(
                styled(
                    "numbers",
                    *(Setter if has_units else _Unitless)(
                        wording, substitution, room=room, stacks=stacks
                    ).write(expr),
                )
            )
        return _broken([*terms, *outcome, last], room, used)

    stacked = set_as(stacks=may_stack)
    if wording.is_full or stacked[0] == _FLAT_LINE:
        return stacked[1]
    options = [stacked, set_as(stacks=False)] if _is_tall(stacked[1]) else [stacked]
    as_printed = all(
        substitution.unit_of(v).size == wording.notation.unit(v.symbol.unit).size for v in values_in(expr)
    )
    if as_printed and min(height for height, _ in options) > 2 * _FLAT_LINE:
        options += [set_as(stacks=stacks, has_units=False) for stacks in (True, False)]
    return min(options, key=lambda option: option[0])[1]


def _intermediate(value: Value, substitution: Substitution, wording: Wording) -> list[Inline]:
    """What the calculator shows, where the result is then given in another unit."""
    unit = substitution.unit_of(value)
    if unit.size == wording.notation.unit(value.symbol.unit).size:
        return []
    suffix = f"{NBSP}rad" if value.symbol.unit.name == "°" else ""
    return [styled("outcome", wording.notation.amount(value.value, unit) + suffix)]


def _broken(terms: Sequence[Inline], room: float, used: float) -> tuple[float, Inline]:
    """Before an equals sign if need be. Returns the height too, in lines."""
    content: Inline = ()
    heights = [0.0]
    for term in terms:
        width = width_of((_EQUALS, *term))
        if content and used + width > room:
            content, used = (*content, BREAK), 0
            heights.append(0.0)
        content, height = (*content, _EQUALS, *term), _STACKED_LINE if _is_tall(term) else _FLAT_LINE
        heights[-1] = max(heights[-1], height)
        for stretch in _unbreakable((_EQUALS, *term)) if used + width > room else [width]:
            if used and used + stretch > room:
                used = 0
                heights.append(height)
            used += stretch
    return sum(heights), content


def _unbreakable(content: Inline) -> list[float]:
    """The widths between the places where a line may end."""
    widths = [0.0]
    for piece in content:
        if isinstance(piece, Span) and piece.style in ("symbols", "numbers"):
            first, *others = _unbreakable(piece.content)
            widths[-1] += first
            widths += others
            continue
        if isinstance(piece, str) and " " in piece:
            widths.append(0.0)
        widths[-1] += width_of((piece,))
    return widths
