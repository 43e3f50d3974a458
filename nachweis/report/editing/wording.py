"""Values, phrases and sources in the report's language and units."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from nachweis.report.anchors import position_anchor
from nachweis.report.document import Inline, Link, Piece, Quoted, Span, joined, styled
from nachweis.sheet import blocks
from nachweis.sheet.blocks import Bare, Outcome, PositionLink
from nachweis.sheet.modes import ELSEWHERE_KEY
from nachweis.sheet.notation import DIGITS, Notation, Sign
from nachweis.sheet.phrase import Amount, Part, Phrase, parts_of
from nachweis.sheet.rules import Rule
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text, translate
from nachweis.sheet.units import Unit
from nachweis.sheet.values import Formula, Input, Origin, Place, Solved, Taken, Value
from nachweis.sheet.verdicts import VERDICT_WORDS, Comparison, Finding, Verdict

NBSP = "\N{NO-BREAK SPACE}"
EQUALS = f"{NBSP}={NBSP}"
ETA = styled("letter", "η")
STATUSES = {
    "sourced": Text("belegt", "sourced"),
    "secondary": Text("aus zweiter Hand", "secondary"),
    "inferred": Text("erschlossen", "inferred"),
    "recalled": Text("unbelegt", "recalled"),
    "confirmed": Text("bestätigt", "confirmed"),
}
_KEY_ROOM = 20
_NUMBERED = re.compile(r"(\S+ )([^\s,]+)((?:, .*)?)")


@lru_cache(4096)
def sign_inline(sign: Sign) -> Inline:
    """Letters are italic; functions, operators and primes beside them are not."""
    letters: list[Piece] = [
        Span("letter", (part,)) if len(part) == 1 and part.isalpha() and part not in "ΣΔØ" else part
        for part in re.findall("sin|cos|tan|cot|.", sign.letter)
    ]
    return (*letters, *styled("index", sign.subscript))


def position_link(member: str, words: str = "") -> Inline:
    return (Link(position_anchor(member), (words or member,)),)


class Wording(NamedTuple):
    notation: Notation
    is_full: bool = False
    """Every value then has its place as an index, and every input its key."""
    home: Place | None = Place()
    """The place that the heading names, so that signs need not. None for a formula that holds anywhere."""

    def at(self, place: Place | None) -> "Wording":
        return self if self.is_full else self._replace(home=place)

    def telling_apart(self, values: Iterable[Value]) -> "Wording":
        """With all indices, if two different numbers would share a sign."""
        numbers: dict[Sign, float] = {}
        is_clear = all(numbers.setdefault(self._sign(v), v.value) == v.value for v in values)
        return self if is_clear else self._replace(home=Place())

    def say(self, text: Text | str) -> str:
        return translate(text, self.notation.language)

    def words(self, de: str, en: str) -> str:
        return de if self.notation.language == "de" else en

    def _sign(self, value: Value) -> Sign:
        place, home = value.place, self.home
        if home is None or place.holds(home):
            return self.notation.sign(value.symbol)
        tag = place.tag.removeprefix(home.tag).lstrip(",") if home.holds(place) else place.tag
        return self.notation.sign(value.symbol, tag)

    def sign(self, value: Value) -> Inline:
        return sign_inline(self._sign(value))

    def symbol(self, symbol: Symbol) -> Inline:
        return sign_inline(self.notation.sign(symbol))

    def amount(self, value: Value, digits: int = DIGITS) -> str:
        return self.notation.amount(value.value, self.notation.unit(value.symbol.unit), digits)

    def amount_of(self, value: Value) -> Inline:
        return (Quoted(value, (self.amount(value),)),)

    def second_amount(self, value: Value) -> Inline:
        second = self.notation.second_unit(value.symbol.unit)
        if not (second and value.value):
            return ()
        return " ", *styled("second", f"({self.notation.amount(value.value, second)})")

    def value(self, value: Value) -> Inline:
        return (Quoted(value, (*self.sign(value), EQUALS + self.amount(value))),)

    def bare(self, value: Value) -> Inline:
        number = self.notation.number_in(value.value, self.notation.unit(value.symbol.unit))
        return (Quoted(value, (number,)),)

    def phrase(self, phrase: Phrase) -> Inline:
        return tuple(piece for part in parts_of(phrase) for piece in self._part(part))

    def _part(self, part: Part) -> Inline:
        notation = self.notation
        match part:
            case Value():
                return self.value(part)
            case Symbol():
                return self.symbol(part)
            case Unit():
                return (notation.unit(part).name,)
            case Amount():
                write = notation.amount if part.shows_unit else notation.number_in
                number = write(part.value, notation.unit(part.unit))
                return (Quoted(part.source, (number,)) if part.source else number,)
        return (self.say(part),)

    def cell(self, cell: blocks.Cell) -> Inline:
        if isinstance(cell, PositionLink):
            return position_link(cell.member, ".".join(filter(None, cell)))
        if isinstance(cell, Verdict):
            return self.verdict(cell)
        if isinstance(cell, Bare):
            return self.bare(cell.value)
        if isinstance(cell, Input | Rule | Taken):
            return styled("source", *self.source(cell))
        return () if cell is None else self.phrase(cell)

    def source(self, origin: Origin | None) -> Inline:
        match origin:
            case Input(line=0):
                return (self.words("gewählt", "chosen"),)
            case Input():
                # The key, not the line: a line added above must not change this page.
                key = (" ", *styled("code", _shortened(origin.key))) if self.is_full else ()
                return self.words("Eingabe", "input"), *key
            case Rule():
                status = (" ", *styled("strong", self.say(STATUSES[origin.status]))) if origin.flagged else ()
                return self.say(origin.clause), *status
            case Formula(_, basis, book):
                return joined("; ", [self.source(basis), (book.replace(" (", f"{NBSP}("),) if book else ()])
            case Taken(member):
                return position_link(member, self.words("aus Pos. ", "from position ") + member)
            case Solved():
                return (self.words("numerisch", "numerical"),)
        return ()

    def method(self, value: Value) -> Inline:
        """How a value was found that has no formula on the page."""
        origin = value.origin
        return (self.say(origin.method),) if isinstance(origin, Solved) else self.source(origin)

    def comparison(self, comparison: Comparison) -> Inline:
        left, right = comparison.left, comparison.right
        digits, unit = self.notation.digits_to_tell_apart(left, right), self.notation.unit(left.symbol.unit)
        apart = self.telling_apart((left, right))
        first, second = (
            Quoted(value, (*apart.sign(value), EQUALS + self.notation.amount(value.value, unit, digits)))
            for value in (left, right)
        )
        return first, " ", *styled("relation", comparison.true_relation), NBSP, second

    def utilisation(self, ratio: float | None) -> str:
        return "–" if ratio is None else self.notation.utilisation(ratio)

    def eta(self, ratio: float | None) -> Inline:
        return () if ratio is None else (*ETA, EQUALS + self.utilisation(ratio))

    def verdict(self, verdict: Verdict, is_provisional: bool = False) -> Inline:
        caution = styled("provisional", self.words("vorläufig", "provisional")) if is_provisional else ()
        return joined(" ", [styled(verdict.value, self.say(VERDICT_WORDS[verdict])), caution])

    def remark(self, finding: Finding) -> Inline:
        words: Inline = (self.say(finding.remark),) if finding.remark else ()
        return joined("; ", [words, self.request(finding.missing_key)])

    def request(self, key: str | None) -> Inline:
        """What closes an open check."""
        if key is None:
            return ()
        if key == ELSEWHERE_KEY:
            return self.words(
                "ein anderer Nachweis ist zu nennen unter ", "name another proof under "
            ), *styled("code", key)
        return self.words("es fehlt die Eingabe ", "give "), *styled("code", key)

    def check_title(self, outcome: Outcome) -> str:
        return self.say(outcome.place.after(outcome.check.title))

    def places(self, places: Iterable[Place]) -> str:
        """What they share is said once: Feld 1, 4, unten."""
        alike: dict[tuple[str, str], list[str]] = {}
        places = list(places)
        has_base = len({place.path for place in places}) > 1 and any(not place.title for place in places)
        base = [self.words("Grundfall", "base case")] * has_base
        for title in dict.fromkeys([*base, *(self.say(place.title) for place in places if place.title)]):
            match = _NUMBERED.fullmatch(title)
            kind, name, rest = match.groups() if match else (title, "", "")
            alike.setdefault((kind, rest), []).append(name)
        return "; ".join(
            kind
            + ", ".join(names)
            + (self.words(", je", ", each") + rest[1:] if rest and names[1:] else rest)
            for (kind, rest), names in alike.items()
        )


def _shortened(key: str) -> str:
    """The end of a key's path, as far as the margin has room."""
    short = ".".join(key.split(".")[-2:])
    return short if len(short) <= _KEY_ROOM else "…" + short[1 - _KEY_ROOM :]


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]
