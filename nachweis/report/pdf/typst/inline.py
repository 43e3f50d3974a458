"""Running text as Typst code. Whoever wrote it, text enters only as a string value."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from nachweis.report.document import Gauge, Inline, Link, PageOf, Piece, Quoted, Span, Style, text_of
from nachweis.report.metrics import text_width

_BREAK = Span("break")
_UNIT = re.compile(r"(?<=\N{NO-BREAK SPACE})(\w{1,4}/[cm]?m[²³]?)")
_WORD_END = re.compile(r"(?<=[ \n\N{SOFT HYPHEN}])|(?<=[^\W_]-)(?=[^\W\d_])")
_IN_SMALL_TYPE = 1.55
_BOXES = ("box(", "{", "fence(", "frac(", "root(", "tall-root(")
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "", "\t": "    "})
_FUNCTIONS: Mapping[Style, str] = {
    "strong": "bold",
    "result": "bold",
    "whole": "box",
    "outcome": "box",
    "symbols": "",
    "numbers": "",
    "above": "",
    "below": "",
    "on-paper": "",
}
"""Any other style has a function of its own name."""


def string(text: str) -> str:
    return f'"{text.translate(_ESCAPES)}"'


class Setting(NamedTuple):
    """What surrounds a text."""

    room: float
    """The length of its line in em."""
    functions: Mapping[Style, str] = {}
    verdict_size: float = 7


class InlineWriter:
    def __init__(self, part: str, anchors: Collection[str]) -> None:
        """A supplement lacks most positions, so links to anything but these `anchors` are dropped."""
        self._part, self._anchors = string(part), anchors

    def lines(self, content: Inline, setting: Setting) -> str:
        """All of a cell or a paragraph. No line starts with a space."""
        content = _floated(content)
        trimmed = (
            piece.lstrip(" ") if isinstance(piece, str) and before == _BREAK else piece
            for before, piece in zip((_BREAK, *content), content, strict=False)
        )
        return self.write(tuple(trimmed), setting)

    def write(self, content: Inline, setting: Setting, *, is_formula: bool = False) -> str:
        """A code block, which joins its pieces into content."""
        pieces: list[str] = []
        for piece in filter(None, content):
            code = self._piece(piece, setting, is_formula)
            is_power = isinstance(piece, Span) and piece.style.endswith("power")
            if is_power and pieces and pieces[-1].startswith(_BOXES):  # a line could end between the two
                code = f"box({pieces.pop()}+{code})"
            pieces.append(code)
        return pieces[0] if len(pieces) == 1 else "{" + (";".join(pieces) or '""') + "}"

    def _piece(self, piece: Piece, setting: Setting, is_formula: bool) -> str:
        match piece:
            case str():
                return breakable(piece, setting.room)
            case Span():
                return self._span(piece, setting, is_formula)
            case Quoted(_, content):
                inner = self.write(content, setting)
                return f"box({inner})" if not is_formula and re.search("[ /-]", text_of(content)) else inner
            case Link(anchor, content):
                inner = self.write(content, setting)
                return f"to({string(anchor)},{inner})" if anchor in self._anchors else inner
            case PageOf(anchor):
                return f"page-of({self._part},{string(anchor)})"
            case Gauge(share, verdict):
                return f"gauge({share:.3f},{string(verdict)})"

    def _span(self, span: Span, setting: Setting, is_formula: bool) -> str:
        style = span.style
        if style == "frac":
            return f"frac({','.join(self._piece(half, setting, is_formula) for half in span.content)})"
        if style in ("break", "page-count"):
            return "newline" if style == "break" else style
        if style == "page-number":
            return f"page-number({self._part},{breakable(text_of(span.content), setting.room)})"
        if style == "long-entry":
            setting = setting._replace(room=setting.room * _IN_SMALL_TYPE)
        inner = self.write(span.content, setting, is_formula=is_formula or style in ("symbols", "numbers"))
        if style in ("pass", "open", "fail"):
            return f'verdict("{style}",{setting.verdict_size}pt,{inner})'
        function = setting.functions.get(style) or _FUNCTIONS.get(style, style)
        if style == "second":
            return f"box(second({inner}))"
        return f"{function}({inner})" if function else inner


def _floated(content: Inline) -> Inline:
    """The judgement stands at the right end of the first paragraph."""
    if len(content) < 2 or not isinstance(first := content[0], Span) or first.style != "judgement":
        return content
    end = next(
        (n for n, piece in enumerate(content) if isinstance(piece, Span) and piece.style == "remark"),
        len(content),
    )
    return *content[1:end], first, *content[end:]


def breakable(text: str, room: float) -> str:
    """A word that is longer than its line may break anywhere, or it would run off the page. A unit may not."""
    parts = [
        f"box({string(part)})" if number % 2 else _words(part, room)
        for number, part in enumerate(_UNIT.split(text) if "/" in text else [text])
    ]
    return parts[0] if len(parts) == 1 else "{" + ";".join(parts) + "}"


def _words(text: str, room: float) -> str:
    if len(text) <= room or text_width(text) <= room:
        return string(text)
    words = _WORD_END.split(text)
    if all(text_width(word.rstrip()) <= room for word in words):
        return string(text)
    return (
        "{"
        + ";".join(string(w) if text_width(w.rstrip()) <= room else f"anywhere({string(w)})" for w in words)
        + "}"
    )
