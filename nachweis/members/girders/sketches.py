"""The section of an elastic beam, drawn beside its system."""

from nachweis.members.base.drafting import box
from nachweis.members.base.span.sketches import LENGTH_ON_PAPER
from nachweis.sheet.drawing import Area, Label, Shape
from nachweis.sheet.phrase import Phrase

_LEFT, _SIZE = LENGTH_ON_PAPER + 9, 12.0


def rectangle(width: float, depth: float, words: Phrase) -> list[Shape]:
    scale = _SIZE / max(width, depth)
    right = _LEFT + width * scale
    return [
        Area(box(_LEFT, -4, right, depth * scale - 4), "light", "heavy"),
        Label(((_LEFT + right) / 2, -4.5), words, "below"),
    ]


def rolled(width: float, depth: float, words: Phrase, *, is_channel: bool) -> list[Shape]:
    right = _LEFT + _SIZE * min(width / depth, 1.0)
    web = _LEFT if is_channel else (_LEFT + right) / 2 - 0.3
    plates = (
        box(_LEFT, -4, right, -3.2),
        box(_LEFT, _SIZE - 4.8, right, _SIZE - 4),
        box(web, -4, web + 0.6, _SIZE - 4),
    )
    return [
        *(Area(plate, "solid", None) for plate in plates),
        Label(((_LEFT + right) / 2, -4.5), words, "below"),
    ]
