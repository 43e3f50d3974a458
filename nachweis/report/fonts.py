"""The report's fonts. They ship with matplotlib, so no report depends on those of the system."""

import base64
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

from fontTools import subset
from fontTools.ttLib import TTFont

SERIF, SANS, MONO = "Nachweis Serif", "Nachweis Sans", "Nachweis Mono"


class Face(NamedTuple):
    family: str
    file: str
    style: str = "normal"
    weight: str = "normal"

    @property
    def path(self) -> Path:
        package = find_spec("matplotlib")
        assert package and package.origin
        return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / self.file

    def css(self, url: str) -> str:
        return (
            f'@font-face {{ font-family: "{self.family}"; font-style: {self.style}; '
            f'font-weight: {self.weight}; src: url("{url}"); }}\n'
        )


ROMAN = Face(SERIF, "STIXGeneral.ttf")
ITALIC = Face(SERIF, "STIXGeneralItalic.ttf", style="italic")
UPRIGHT_SANS = Face(SANS, "DejaVuSans.ttf")
FACES = (
    ROMAN,
    ITALIC,
    Face(SERIF, "STIXGeneralBol.ttf", weight="bold"),
    UPRIGHT_SANS,
    Face(SANS, "DejaVuSans-Bold.ttf", weight="bold"),
    Face(MONO, "DejaVuSansMono.ttf"),
)


def linked_fonts() -> str:
    return "".join(face.css(face.path.as_uri()) for face in FACES)


def embedded_fonts(text: str) -> str:
    """Font faces as data, cut down to the characters of this text."""
    characters = {ord(char) for char in set(text)} | {ord("\N{NO-BREAK SPACE}")}
    return "".join(face.css("data:font/woff;base64," + _subset(face, characters)) for face in FACES)


def _subset(face: Face, characters: set[int]) -> str:
    options = subset.Options(hinting=False, layout_features=["kern"])
    options.drop_tables += ["FFTM", "MATH"]
    font, subsetter, output = TTFont(face.path, recalcTimestamp=False), subset.Subsetter(options), BytesIO()
    subsetter.populate(unicodes=characters)
    subsetter.subset(font)
    font.flavor = "woff"
    font.save(output)
    return base64.b64encode(output.getvalue()).decode()
