"""The keys of the bars in a gate's trusses, cross frames and end frames."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from nachweis.gates.box import RIGHT, Box
from nachweis.gates.cross_frame import FrameBars
from nachweis.gates.end_frame import EndFrame
from nachweis.gates.steel_bars import Profile
from nachweis.keys.fields import Inertia, Length, Share, SteelArea, also, measure
from nachweis.keys.model import Model
from nachweis.sheet import units
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Constant, Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity

DIAGONAL = symbol("F_D", "cm2", "Fläche einer Diagonale", "Area of a diagonal")
POST = symbol("F_post", "cm2", "Fläche eines Pfostens", "Area of a post", "F_V")
_WIDTH = symbol("b_frame", "cm", "Breite der Querverbände", "Width of the cross frames", "b_Q")
_AREAS = (
    symbol("F_lower", "cm2", "Fläche einer unteren Strebe", "Area of a lower strut", "F_Su"),
    symbol("F_upper", "cm2", "Fläche einer oberen Strebe", "Area of an upper strut", "F_So"),
    symbol("F_chord", "cm2", "Fläche eines Verbandsgurts", "Area of a frame's chord", "F_SG"),
)
_FURTHER = (
    symbol("F_net", "cm2", "Fläche ohne die Nietlöcher", "Area less the rivet holes", "F_n"),
    symbol("J_least", "cm4", "Kleinstes Trägheitsmoment", "Least second moment", "J_min"),
    symbol("W", "cm3", "Widerstandsmoment", "Section modulus"),
)
_WALL = symbol("t", "cm", "Endwand des Schwimmkastens", "End wall of the tank")
_TOP = symbol("z_top", "m", "Höhe des obersten Knotens", "Level of the top node", "z_11")
_SHARE = symbol("share", "", "Anteil am Auflagerdruck", "Share of the reaction", "a")
_THIRDS = Text(
    "je ein Drittel an der Decke und am obersten Hauptträger", "a third each at the deck and the top girder"
)


class BarKeys(Model):
    area: SteelArea
    net_area: SteelArea | None = Field(None, description="Less the rivet holes")
    inertia: Inertia | None = Field(None, description="The least, for buckling")

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"area": node}

    @model_validator(mode="after")
    def _has_its_holes_within(self) -> Self:
        if self.net_area and self.net_area.value > self.area.value:
            raise RefusalError("net_area", "must not be more than the area")
        return self

    def declare(self, sheet: Sheet, name: Symbol) -> Profile:
        area, given = (
            sheet.given(name, self.area),
            (self.net_area, self.inertia, getattr(self, "modulus", None)),
        )
        further = (
            sheet.given(sign.variant(name.indices[0]), quantity) if quantity else None
            for sign, quantity in zip(_FURTHER, given, strict=True)
        )
        return Profile(self.area.origin.key.removesuffix(".area"), area, *further)


class ChordKeys(BarKeys):
    modulus: Annotated[Quantity, measure(units.Dimension(0, 3), "4000 cm3")] | None = Field(
        None, description="Against the water, with its strip of the wall"
    )


SteelBar = Annotated[BarKeys, also({"type": "string"})]


class FrameKeys(Model):
    width: Length
    lower_struts: SteelBar
    upper_struts: SteelBar
    chords: Annotated[ChordKeys, also({"type": "string"})]

    def declare(self, sheet: Sheet) -> FrameBars:
        width, bars = sheet.given(_WIDTH, self.width), (self.lower_struts, self.upper_struts, self.chords)
        return FrameBars(width, *(bar.declare(sheet, name) for bar, name in zip(bars, _AREAS, strict=True)))


class EndFrameKeys(FrameKeys):
    post: SteelBar = Field(description="In the top girder, from the wall to its middle")
    tank_wall: Length = Field(description="The thickness of the tank's end wall")
    top: Length | None = Field(None, description="The level of the top node; that of the wall if left out")
    shares: Annotated[list[Share], Field(min_length=2, max_length=2)] | None = Field(
        None, description="Of the side wall's reaction, at the deck and the top girder; thirds if left out"
    )

    def declare_end(self, sheet: Sheet, box: Box) -> EndFrame:
        sheet.heading(Text("Stäbe", "bars"))
        if self.top and not box.h_0.value < self.top.value <= (box.h_0 + box.walls[RIGHT].above.height).value:
            raise RefusalError(self.top.origin, "must lie on the overhang above the top girder")
        shares: list[Expr] = [
            sheet.given(_SHARE.variant(n), share) for n, share in enumerate(self.shares or (), 3)
        ]
        if not shares:
            sheet.state(_SHARE.meaning, _THIRDS, "end_frames")
        return EndFrame(
            self.declare(sheet),
            self.post.declare(sheet, POST),
            sheet.given(_WALL, self.tank_wall),
            sheet.given(_TOP, self.top) - box.h_0 if self.top else box.walls[RIGHT].above.height,
            shares or [Constant(1) / 3] * 2,
        )
