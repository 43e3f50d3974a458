"""The member type `silo`: the walls of one cell under Janssen's pressure."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.buckling import any_buckling_factor
from nachweis.concrete.column import verify_concentric
from nachweis.concrete.shaft import transformed_area
from nachweis.keys.fields import Angle, BarGroups, Length, LineLoad, OneOrMore
from nachweis.keys.model import Model
from nachweis.keys.sections import LayerKeys
from nachweis.keys.soil import Fill
from nachweis.members.base import headings, strip
from nachweis.members.base.context import Context
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.modes import BOND, BUCKLING, SHEAR
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.strip import STRIP_MODES, check_strip, strip_width, verify_strip_detailing
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.drawing import Area, Chart, Dot, Label
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import PI, ZERO, Expr, exceeds, maximum, sqrt, tan
from nachweis.sheet.modes import mode
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY, STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, trial_length
from nachweis.statics.pressures import Janssen

_SIDES = (
    symbol("a_cell", "m", "Lichte Länge der Zelle", "Clear length of the cell", "a"),
    symbol("b_cell", "m", "Lichte Breite der Zelle", "Clear width of the cell", "b_Z"),
)
_DIAMETER = symbol("D", "m", "Lichter Durchmesser", "Clear diameter")
_RADIUS = symbol("r_h", "m", "Zellenfläche durch Umfang", "The cell's area over its perimeter")
_DEPTH = symbol("depth", "m", "Tiefe unter der Oberfläche", "Depth below the surface", "z_S")
_HOPPER = symbol("alpha", "°", "Neigung des Trichters", "Slope of the hopper")
_RING = symbol("ring_tension", "t/m", "Ringzug", "Ring tension", "Z_R")
_CORNER = symbol("m_corner", "t", "Eckmoment je Längeneinheit", "Corner moment per length", "m_E")
_PRESSURE = Text("Druck und Ringzug", "pressure and ring tension")
_SCOPE = Text(
    "Das Silo ist eine einzelne Zelle mit ruhendem Füllgut, ohne Zuschlag für das Entleeren.",
    "The silo is a single cell with its fill at rest, without an allowance for discharge.",
)
_VERTICAL = mode("compression.wall", "Lotrechter Druck der Wand", "Vertical compression of the wall").by(
    "compression"
)
_FLOOR = mode("silo.floor", "Boden oder Trichter", "Floor or hopper")
_WIND = mode("silo.wind", "Wind auf die leere und die volle Zelle", "Wind on the empty and the full cell")
_NO_WIND = Text("Die Zelle ist ohne Wind gerechnet", "The cell is analysed without wind")
_ROUGHER_THAN_THE_FILL = Text(
    "Die Reibungszahl der Wand ist größer als die des Füllguts; ein Winkel braucht sein °",
    "The wall's friction number is more than the fill's own; an angle needs its °",
)
_ROOF = symbol("q_roof", "t/m", "Last auf der Wandkrone", "Load on top of the wall", "q_D")
_BY_FRICTION = symbol("q_friction", "t/m", "Summe der Wandreibung", "Sum of the wall friction", "q_R")
_BUCKLING_LENGTH = symbol(
    "l_k", "m", "Knicklänge gleicher Beullast", "Buckling length of equal critical load"
)
_BULGING = beyond_the_text("klassische Beullast", "classical buckling load")
_PRESSURE_ONLY = Text("Nur der Druck darauf ist ermittelt", "Only the pressure on it is worked out")


class ZoneKeys(Model):
    depth: Length = Field(description="Of its lower edge, below the fill's surface")
    inner: LayerKeys | None = Field(None, description="Horizontal bars, per metre of height")
    outer: LayerKeys | None = None


class Silo(ConcreteMember):
    kind = Text("Silozelle", "Silo cell")
    subjects = (*strip.SUBJECTS, OutOfScope)
    modes = (*STRIP_MODES, _VERTICAL, BUCKLING.by("compression.concentric"), _FLOOR, _WIND)

    diameter: Length | None = Field(None, description="Clear, of a round cell")
    sides: Annotated[list[Length], Field(min_length=2, max_length=2)] | None = Field(
        None, description="Clear"
    )
    thickness: Length
    fill: Fill
    zones: Annotated[OneOrMore[ZoneKeys], Field(min_length=1, max_length=40)] = Field(
        description="From the top down"
    )
    hopper: Angle | None = Field(None, description="Its slope against the horizontal")
    roof: LineLoad | None = Field(None, description="On top of the walls, per metre")
    distribution: BarGroups | None = Field(None, description="The vertical bars, per metre")

    @model_validator(mode="after")
    def _is_a_cell(self) -> Self:
        self.require_one_of("diameter", "sides")
        for upper, lower in pairwise(self.zones):
            if lower.depth.value <= upper.depth.value:
                raise RefusalError(lower.depth.origin, "must lie below the zone before it")
        if self.zones[-1].depth.value < min(
            side.value for side in [*(self.sides or ()), self.diameter] if side
        ):
            raise RefusalError(
                self.zones[-1].depth.origin,
                "Janssen's pressure holds for narrow cells; this one is wider than it is deep",
            )
        return self

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.assume(_SCOPE)
        sheet.heading(headings.SYSTEM)
        d, (gamma, phi, friction) = sheet.given(sym.d, self.thickness), self.fill.declare(sheet)
        if exceeds(friction.value, tan(phi).value):
            sheet.verify(OutOfScope(_ROUGHER_THAN_THE_FILL))
        strip_width(sheet)
        sides = list(map(sheet.given, _SIDES, self.sides or ())) or [
            sheet.given(_DIAMETER, self.diameter or self.thickness)
        ]
        radius = sides[0] / 4 if self.diameter else sides[0] * sides[1] / (2 * (sides[0] + sides[1]))
        janssen = Janssen(sheet, gamma, phi, friction, sheet.step(_RADIUS, radius, GEOMETRY))
        pressures: list[tuple[Value, Value]] = []
        sheet.figure(
            Text("Seitendruck über die Tiefe", "Wall pressure over the depth"),
            lambda: _pressure_chart(janssen, pressures),
        )
        for number, zone in enumerate(self.zones, 1):
            at = sheet.at(f"zone_{number}", Text("Zone {}", "zone {}").format(number), str(number))
            at.heading(_PRESSURE)
            z = at.given(_DEPTH, zone.depth)
            pressures.append((z, p := janssen.wall(at, z)))
            if zone is self.zones[-1]:
                at.heading(Topic("Bodendruck", "pressure on the floor", Role.WHOLE))
                janssen.floor(at, p, at.given(_HOPPER, self.hopper) if self.hopper else None)
                at.heading(_PRESSURE)
            steel = {f"zones[{number}].outer": zone.outer, f"zones[{number}].inner": zone.inner}
            if self.diameter:
                self._check_ring(at, at.step(_RING, p * sides[0] / 2, EQUILIBRIUM), d, steel)
            else:
                self._check_rectangle(at, p, sides, d, steel)
            verify_strip_detailing(at, self.materials, d, steel, self.distribution, is_in_soil=False)
        depth, pressure = pressures[-1]
        self._check_foot(sheet, (gamma * depth - pressure / janssen.ratio) * radius, depth, sides, d)
        if self.diameter:
            sheet.exclude(
                Text(
                    "Ein Ring unter Innendruck hat keine Querkraft",
                    "A ring under inner pressure has no shear",
                ),
                SHEAR,
                BOND,
            )
        sheet.leave_open(_FLOOR, _PRESSURE_ONLY)
        sheet.leave_open(_WIND, _NO_WIND)

    def _check_ring(self, sheet: Sheet, pull: Value, d: Value, steel: dict[str, LayerKeys | None]) -> None:
        """A ring cannot bend under an even pressure, so a single layer takes the tension where it lies."""
        steel = dict(sorted(steel.items(), key=lambda pair: pair[1] is None))
        moment: Expr = ZERO
        first, second = steel.values()
        if first and not second and first.axis.value != d.value / 2:
            moment = pull * (d / 2 - sheet.given(sym.a.variant("R"), first.axis))
        check_strip(sheet, self.materials, d, steel, (moment, -pull, None))

    def _check_foot(self, sheet: Sheet, friction: Expr, depth: Value, sides: list[Value], d: Value) -> None:
        """What the floor does not carry of the fill hangs on the walls. The vertical bars are not counted."""
        at, b = sheet.at("foot", Text("Wandfuß", "foot of the wall"), "u"), strip_width(sheet)
        at.heading(_VERTICAL.title)
        if self.roof is None:
            at.state(_ROOF.meaning, Text("keine angegeben", "none given"))
        load = at.step(_BY_FRICTION, friction, EQUILIBRIUM) + self.declare_unit_weight(sheet) * d * depth
        P = at.step(sym.P, (load + (at.given(_ROOF, self.roof) if self.roof else ZERO)) * b, STATICS)
        # A cylinder buckles at E·d/(r·√3), and a long plate between two edges at four times Euler's stress.
        length = PI * sqrt((sides[0] + d) * d / (8 * sqrt(3))) if self.diameter else (maximum(*sides) + d) / 2
        slenderness = at.step(sym.slenderness, at.step(_BUCKLING_LENGTH, length, _BULGING) / d, "buckling")
        F_i = transformed_area(at, self.materials, b * d, ZERO, d, is_column=False)
        verify_concentric(at, self.materials, P, F_i, any_buckling_factor(at, slenderness))

    def _check_rectangle(
        self, sheet: Sheet, p: Value, sides: list[Value], d: Value, steel: dict[str, LayerKeys | None]
    ) -> None:
        """A closed frame on the walls' axes. Each wall is pulled by the pressure on its neighbours."""
        a, b = (side + d for side in sides)
        corner = sheet.step(_CORNER, -p * (a**3 + b**3) / (12 * (a + b)), STATICS)
        for number, (own, other) in enumerate(
            [sides, sides[::-1]][: 1 + (sides[0].value != sides[1].value)], 1
        ):
            wall = sheet.at(f"wall_{number}", Text("Wand {}", "wall {}").format(number))
            pull = wall.step(_RING, p * other / 2, EQUILIBRIUM)
            for name, title, tag, moment, shear in (
                ("corner", Text("Ecke", "corner"), "E", corner, p * own / 2),
                ("middle", Text("Mitte", "middle"), "F", p * (own + d) ** 2 / 8 + corner, None),
            ):
                at = wall.at(name, title, tag)
                at.heading(headings.FORCES)
                check_strip(at, self.materials, d, steel, (moment, -pull, shear))


def _pressure_chart(janssen: Janssen, pressures: list[tuple[Value, Value]]) -> Chart:
    deepest = pressures[-1][0].value
    curve = [
        (z, janssen.on_wall(trial_length(z)).value) for z in (deepest * step / 40 for step in range(1, 41))
    ]
    marks = [
        shape
        for z, p in pressures
        for shape in (Dot((z.value, p.value)), Label((z.value, p.value * 0.9), p, "left"))
    ]
    return Chart(_DEPTH, pressures[0][1].symbol, [Area([(0, 0), *curve, (deepest, 0)]), *marks])
