"""How wide text will be, from the fonts themselves."""

from collections.abc import Iterable
from functools import cache, lru_cache

from fontTools.ttLib import TTFont

from nachweis.report import fonts
from nachweis.report.document import Inline, Link, Quoted, Span, Style

TEXT_WIDTH = 170.0
"""In mm."""
_UNKNOWN_GLYPH = 0.7
_SIZES: dict[Style, float] = {
    "index": 0.72,
    "power": 0.72,
    "high-power": 0.72,
    "unit": 0.74,
    "second": 0.85,
    "result": 1.06,
    "meaning": 0.85,
    "source": 0.82,
    "note": 0.9,
}
_ADDED: dict[Style, float] = {"frac": 0.4, "root": 0.8, "tall-root": 0.8, "fence": 0.1, "relation": 0.5}


def _opened(face: fonts.Face) -> TTFont:
    font = TTFont(face.path, lazy=True)
    font.setGlyphOrder([f"g{n}" for n in range(font["maxp"].numGlyphs)])  # their names are slow to read
    return font


@cache
def _advances(is_italic: bool) -> dict[str, float]:
    font = _opened(fonts.ITALIC if is_italic else fonts.ROMAN)
    metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
    return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(16384)
def text_width(text: str, is_italic: bool = False) -> float:
    """In em of the serif face."""
    advances = _advances(is_italic)
    return sum(advances.get(char, _UNKNOWN_GLYPH) for char in text)


def width_of(content: Inline) -> float:
    """In em, on one line."""
    width = 0.0
    for piece in content:
        if type(piece) is str:
            width += text_width(piece)
        elif type(piece) is Span:
            style, inner = piece
            own = max(width_of((half,)) for half in inner) if style == "frac" else width_of(inner)
            width += own * _SIZES.get(style, 1.0) + _ADDED.get(style, 0.0)
        elif type(piece) is Quoted:
            width += _width_of_words(piece.content)
        elif isinstance(piece, str):  # of the project file
            width += text_width(piece)
        elif isinstance(piece, Link):
            width += width_of(piece.content)
    return width


_width_of_words = lru_cache(16384)(width_of)
"""A value is quoted many times by the same sign or number."""


@cache
def _characters_of(face: fonts.Face) -> set[str]:
    return set(map(chr, _opened(face).getBestCmap()))


def lacking_in_fonts(text: str) -> list[str]:
    """The characters that neither the serif nor the sans face has."""
    rare = sorted(set(text) - _advances(False).keys() - set("\n\r\t"))
    return [char for char in rare if char not in _characters_of(fonts.UPRIGHT_SANS)]


def id_column(ids: Iterable[str]) -> float:
    """The width in mm for these in bold, within bounds."""
    return round(min(max(13.0, *(3.7 * text_width(name) + 3 for name in ids)), 32.0), 1)
