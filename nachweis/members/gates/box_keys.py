"""The keys that describe the girders, walls and water of a sliding gate."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nachweis.gates.bar_checks import Truss
from nachweis.gates.box import LEVEL, ChordPart, EdgeMember, Girder, Overhang, Wall
from nachweis.gates.torsion import WEB, truss_web
from nachweis.gates.water import Water
from nachweis.keys.fields import (
    Count,
    Distance,
    Factor,
    Length,
    Offset,
    OneOrMore,
    SteelArea,
    one_of,
)
from nachweis.keys.model import Model
from nachweis.members.gates.bar_keys import DIAGONAL, POST, SteelBar
from nachweis.sheet.blocks import Bare, Cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.phrase import head
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.pressures import GAMMA_W

WallName = Literal["left", "right"]

_HIGH = symbol("h_a", "m", "Oberwasser über der Drempeldichtung", "High water above the sill seal")
_LOW = symbol("h_b", "m", "Unterwasser über der Drempeldichtung", "Low water above the sill seal")
_ROWS = symbol("rivet_rows", "cm", "Abstand der äußeren Nietreihen", "Spread of the outer rivet rows", "w_N")
_HALF_ROWS = symbol("r", "cm", "Halber Abstand der Nietreihen", "Half the spread of the rivet rows")
_PART_AREA = symbol("F_G", "cm2", "Fläche eines Gurtteils", "Area of a chord's part")
_PART_Y = symbol("y_G", "cm", "Sein Abstand von der Mittelebene", "Its distance from the mid-plane")
_PART_WIDTH = symbol("b_G", "cm", "Seine Breite", "Its width")
_PART_DZ = symbol("z_G", "cm", "Seine Höhe über dem Hauptträger", "Its height above the girder")
_PART = (_PART_AREA, _PART_Y, _PART_WIDTH, _PART_DZ)
_PLATE = symbol("t", "cm", "Blechdicke", "Thickness of the plate")
_OVERHANG = symbol("h", "cm", "Überstand", "Overhang")
_EDGE_AREA = symbol("F_e", "cm2", "Fläche des Randträgers", "Area of the edge member")
_EDGE_Y = symbol("y_e", "cm", "Sein Abstand von der Mittelebene", "Its distance from the mid-plane")
_EDGE_Z = symbol("z_e", "cm", "Seine Höhe über dem Drempel", "Its height above the sill")
_BELOW, _ABOVE = Text(" unten", " below"), Text(" oben", " above")


class WaterKeys(Model):
    high: Length = Field(description="Above the sill seal")
    low: Distance
    side: Annotated[WallName, one_of(WallName)] = Field("left", description="Of the high water")

    @model_validator(mode="after")
    def _has_a_head(self) -> Self:
        if self.low.value >= self.high.value:
            raise RefusalError("low", "must be below the high water; `side: right` reverses the head")
        return self

    def declare(self, sheet: Sheet) -> Water:
        return Water(sheet.given(_HIGH, self.high), sheet.given(_LOW, self.low), sheet.rule(GAMMA_W, "water"))


class ChordPartKeys(Model):
    area: SteelArea = Field(description="In one of the two chords")
    y: Length = Field(description="Of its centroid from the gate's mid-plane")
    width: Length | None = Field(None, description="Across the gate, if its own inertia is to count")
    dz: Offset | None = Field(None, description="Of its centroid above the girder's level")


class GirderKeys(Model):
    level: Distance = Field(description="Above the sill seal")
    rivet_rows: Length = Field(description="Between the outer rivet rows of a chord in the wall")
    web: Length | None = Field(None, description="Thickness of a solid web")
    diagonal: SteelBar | None = Field(None, description="One diagonal of a K-truss")
    post: SteelBar | None = Field(None, description="Of a K-truss, in the plane of a cross frame")
    equivalent_web: Length | None = Field(None, description="For the stiffness of a truss")
    chord: Annotated[OneOrMore[ChordPartKeys], Field(min_length=1, max_length=20)]

    @model_validator(mode="after")
    def _has_one_web(self) -> Self:
        if not (self.diagonal and self.equivalent_web and not self.web):
            self.require_one_of("web", "diagonal", "equivalent_web")
        if self.post:
            self.require("a post belongs to a K-truss", "diagonal")
        return self

    def declare(
        self, sheet: Sheet, span: Value, depth: Value, e_over_g: Value
    ) -> tuple[Girder, Truss | None]:
        sheet.heading(Text("Vollwand", "solid web") if self.web else Text("Fachwerk", "truss"))
        z, r = (
            sheet.given(LEVEL, self.level),
            sheet.step(_HALF_ROWS, sheet.given(_ROWS, self.rivet_rows) / 2, GEOMETRY),
        )
        truss = None
        if self.diagonal:
            truss = Truss(
                self.diagonal.declare(sheet, DIAGONAL), self.post.declare(sheet, POST) if self.post else None
            )
        if thickness := self.web or self.equivalent_web:
            d = sheet.given(WEB, thickness)
        else:
            assert truss is not None, "one of the three is required"
            d = truss_web(sheet, truss.diagonal.area, span, depth, e_over_g)
        parts, rows = [], []
        for number, keys in enumerate(self.chord, 1):
            area, y, width, dz = (
                sheet.given(name.variant(number), quantity, own_line=False) if quantity else None
                for name, quantity in zip(_PART, (keys.area, keys.y, keys.width, keys.dz), strict=True)
            )
            assert area is not None and y is not None, "they are required"
            parts.append(part := ChordPart(area, y, width, dz))
            row: list[Cell] = [str(number), *(value and Bare(value) for value in part), keys.area.origin]
            rows.append(row)
        sheet.table([Text("Gurtteil", "Part of a chord"), *map(head, _PART), ""], rows)
        return Girder(z, r, d, self.web is not None, parts), truss


class OverhangKeys(Model):
    height: Length = Field(description="From the outermost girder's level")
    thickness: Length

    def declare(self, sheet: Sheet, letter: str, words: Text) -> Overhang:
        return Overhang(
            sheet.given(_OVERHANG.variant(letter, _OVERHANG.meaning + words), self.height),
            sheet.given(_PLATE.variant(letter, _PLATE.meaning + words), self.thickness),
        )


class EdgeKeys(Model):
    area: SteelArea
    y: Length = Field(description="From the gate's mid-plane")
    level: Length


class WallKeys(Model):
    plates: OneOrMore[Length] = Field(description="The thickness between each two girders, from the sill up")
    below: OverhangKeys
    above: OverhangKeys
    edge_member: EdgeKeys | None = Field(None, description="On the overhang, running through all frames")

    def declare(self, sheet: Sheet) -> Wall:
        plates = [sheet.given(_PLATE.variant(n), plate) for n, plate in enumerate(self.plates, 1)]
        below, above, edge = (
            self.below.declare(sheet, "u", _BELOW),
            self.above.declare(sheet, "o", _ABOVE),
            None,
        )
        if keys := self.edge_member:
            edge = EdgeMember(
                sheet.given(_EDGE_AREA, keys.area),
                sheet.given(_EDGE_Y, keys.y),
                sheet.given(_EDGE_Z, keys.level),
            )
        return Wall(plates, below, above, edge)


class TankKeys(Model):
    floor: Count = Field(description="The number of the girder, from 1 at the sill")
    deck: Count


class AssumedKeys(Model):
    upper_widths: OneOrMore[Offset] | None = Field(
        None, description="Mean effective, above each girder but the top one"
    )
    deflection_ratios: OneOrMore[Factor] | None = Field(
        None, description="c of each girder between the outermost"
    )
    lift_off: Factor | None = Field(None, description="From mid-gate, as a share of the length")
