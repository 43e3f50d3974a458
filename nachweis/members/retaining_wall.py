"""The member type `retaining_wall`: a cantilever wall, per metre of its length."""

from typing import NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.members import headings
from nachweis.members.context import Context
from nachweis.members.forced_section import SUBJECTS
from nachweis.members.limits import AUTHORS, NOT_GIVEN, Undescribed
from nachweis.members.member import ConcreteMember
from nachweis.members.schema.fields import Angle, AreaLoad, Distance, Factor, Length, Strength
from nachweis.members.schema.model import Model
from nachweis.members.schema.sections import LayerKeys
from nachweis.members.sketches.retaining_wall import wall_sketch
from nachweis.members.soil_keys import Soil
from nachweis.members.strip import check_strip, strip_width
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, cos, maximum, minimum, sin, tan, total
from nachweis.sheet.registry import check
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_least, missing
from nachweis.statics import base_pressure as joint
from nachweis.statics.pressures import GAMMA_W, WATER, Backfill, EarthForce, coulomb, earth_force

_SIZES = (
    symbol("h_w", "m", "Höhe der Wand über der Sohlplatte", "Height of the stem above the base"),
    symbol("d_w", "cm", "Dicke der Wand", "Thickness of the stem"),
    symbol("l_toe", "m", "Vorderer Sporn", "Toe", "l_v"),
    symbol("l_heel", "m", "Hinterer Sporn", "Heel", "l_h"),
    symbol("d_s", "cm", "Dicke der Sohlplatte", "Thickness of the base"),
)
_SLOPE = symbol("alpha", "°", "Geländeneigung", "Slope of the ground")
_SURCHARGE = symbol("q", "t/m2", "Auflast je m Böschung", "Surcharge per m of slope")
_POROSITY = symbol("porosity", "", "Porenanteil", "Porosity", "ε")
_WETTED = symbol("s_w", "m", "Grundwasser über der Sohle", "Groundwater above the underside")
_WALL_FRICTION = symbol("delta", "°", "Wandreibungswinkel", "Angle of wall friction", "δ′")
_PLANE = symbol("t", "m", "Höhe der Ebene durch den Sporn", "Height of the plane through the heel")
_WEIGHT = symbol("G", "t/m", "Gewicht", "Weight")
_UPLIFT = symbol("U", "t/m", "Sohlenwasserdruck", "Uplift")
_VERTICAL, _HORIZONTAL = (
    symbol("V", "t/m", "Lotrechte Kraft", "Vertical force"),
    symbol("H", "t/m", "Waagerechte Kraft", "Horizontal force"),
)
_HOLDING = symbol("m_holding", "t", "Standmoment je Längeneinheit", "Holding moment per length", "m_S")
_TIPPING = symbol("m_tipping", "t", "Kippmoment je Längeneinheit", "Tipping moment per length", "m_K")
_CENTRAL = symbol("M_base", "tm", "Moment um die Sohlmitte", "Moment about the middle of the base", "M_0")
_FRICTION = symbol("mu", "", "Reibungszahl der Sohle", "Friction of the base")
_SLIDING = symbol("nu_sliding", "", "Gleitsicherheit", "Safety against sliding", "nu_G")
_OVERTURNING = symbol("nu_overturning", "", "Kippsicherheit", "Safety against overturning", "nu_K")
_CONTACT = symbol("l_contact", "m", "Tragende Länge der Sohle", "Bearing length of the base", "l_c")
_GRADIENT = symbol("gradient", "t/m3", "Abnahme der Pressung", "Gradient of the pressure", "σ′")
_BORNE = symbol("l_borne", "m", "Gedrückte Länge des Sporns", "Pressed length of the cantilever", "l_p")
_EDGE = symbol("sigma_face", "t/m2", "Pressung am Anschnitt", "Pressure at the stem's face", "sigma_A")
_SCOPE = Text(
    "Die Stützwand ist lang; ihr Boden hat keine Kohäsion. Erdwiderstand und Wasser vor der Wand sind nicht "
    "angesetzt. Grundbruch, Geländebruch und bauliche Durchbildung sind nicht nachgewiesen.",
    "The retaining wall is long, and its soil has no cohesion. Passive pressure and water in front of it are "
    "left out. Bearing failure, slope failure and the detailing are not verified.",
)


class StemKeys(Model):
    height: Length = Field(description="Above the base; the ground meets its top")
    thickness: Length
    back: LayerKeys | None = Field(None, description="The bars at the soil's side")
    front: LayerKeys | None = None


class BaseKeys(Model):
    toe: Distance
    heel: Length
    thickness: Length
    top: LayerKeys | None = None
    bottom: LayerKeys | None = None


class GroundwaterKeys(Model):
    level: Length = Field(description="Behind the wall, above the underside of the base")
    porosity: Factor


class SafetyKeys(Model):
    sliding: Factor | None = None
    overturning: Factor | None = None


class Stability(NamedTuple):
    vertical: Value
    horizontal: Value
    holding: Value
    tipping: Value
    friction: Quantity | None
    safety: SafetyKeys | None


def _against(sheet: Sheet, found: Value, required: Quantity | None, key: str) -> Finding:
    if required is None:
        return missing(key, NOT_GIVEN)
    if required.value < 1:
        raise RefusalError(required.origin, "a safety factor is at least 1")
    return at_least(found, sheet.given(found.symbol.variant("erf"), required))


@check("stability.sliding", Stability, AUTHORS, "Gleiten", "Sliding")
def sliding(sheet: Sheet, wall: Stability) -> Finding:
    if wall.friction is None:
        return missing("base_friction", NOT_GIVEN)
    found = sheet.step(
        _SLIDING, sheet.given(_FRICTION, wall.friction) * wall.vertical / wall.horizontal, EQUILIBRIUM
    )
    return _against(sheet, found, wall.safety.sliding if wall.safety else None, "safety.sliding")


@check("stability.overturning", Stability, AUTHORS, "Kippen", "Overturning")
def overturning(sheet: Sheet, wall: Stability) -> Finding:
    found = sheet.step(_OVERTURNING, wall.holding / wall.tipping, EQUILIBRIUM)
    return _against(sheet, found, wall.safety.overturning if wall.safety else None, "safety.overturning")


Force = tuple[Expr, Expr]
"""Its size, and its distance from the toe or its height."""


def _pushes(force: EarthForce, height: Expr, wetted: Expr | None, angle: Expr) -> list[Force]:
    inclined = [
        (force.weight, height / 3),
        (force.surcharge, height / 2),
        (-force.relief, (wetted or ZERO) / 3),
    ]
    return [
        *((size if angle is ZERO else size * cos(angle), level) for size, level in inclined),
        (force.water, (wetted or ZERO) / 3),
    ]


def _sum(forces: list[Force]) -> Expr:
    return total(size for size, _ in forces)


def _moment(forces: list[Force], about: Expr = ZERO) -> Expr:
    return total(size * (arm - about) for size, arm in forces)


class RetainingWall(ConcreteMember):
    kind = Text("Winkelstützwand", "Retaining wall")
    subjects = (*SUBJECTS, Stability, joint.BasePressure, Undescribed)

    stem: StemKeys
    base: BaseKeys
    soil: Soil
    slope: Angle | None = Field(None, description="Rising away from the wall")
    surcharge: AreaLoad | None = None
    groundwater: GroundwaterKeys | None = None
    wall_friction: Angle | None = Field(
        None, description="On the stem, for Coulomb's pressure; 0° if left out"
    )
    base_friction: Factor | None = None
    safety: SafetyKeys | None = None
    allowable: Strength | None = Field(None, description="The soil pressure")

    @model_validator(mode="after")
    def _has_its_water_in_the_soil(self) -> Self:
        if (
            water := self.groundwater
        ) and water.level.value > self.stem.height.value + self.base.thickness.value:
            raise RefusalError(water.level.origin, "lies above the wall")
        if water and water.porosity.value >= 1:
            raise RefusalError(water.porosity.origin, "is a share below 1")
        return self

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.assume(_SCOPE)
        sheet.heading(headings.SYSTEM)
        _Wall(self, sheet).verify()


class _Wall:
    def __init__(self, keys: RetainingWall, sheet: Sheet) -> None:
        self.keys, self.sheet = keys, sheet
        sheet.figure(
            Text("Wand und Bodenpressung", "Wall and soil pressure"),
            lambda: wall_sketch(sizes, self.fill.slope.value, self.wetted, self.pressures[0]),
        )
        sizes = list(
            map(
                sheet.given,
                _SIZES,
                (keys.stem.height, keys.stem.thickness, keys.base.toe, keys.base.heel, keys.base.thickness),
            )
        )
        self.height, self.stem, self.toe, self.heel, self.slab = sizes
        self.width, self.gamma = (
            sheet.step(joint.LENGTH, self.toe + self.stem + self.heel, GEOMETRY),
            keys.declare_unit_weight(sheet),
        )
        self.strip, (gamma, phi), water = strip_width(sheet), keys.soil.declare(sheet), keys.groundwater
        for key, angle in (("slope", keys.slope), ("wall_friction", keys.wall_friction)):
            if angle and angle.value > phi.value + 1e-12:
                raise RefusalError(key, "must not be more than the soil's angle of friction")
        self.wetted = sheet.given(_WETTED, water.level) if water else None
        self.fill = Backfill(
            gamma,
            phi,
            sheet.given(_SLOPE, keys.slope) if keys.slope else ZERO,
            sheet.given(_SURCHARGE, keys.surcharge) if keys.surcharge else ZERO,
            sheet.given(_POROSITY, water.porosity) if water else None,
        )
        self.allowable = sheet.given(joint.ALLOWABLE, keys.allowable) if keys.allowable else None
        self.pressures: list[joint.BasePressure] = []

    def _weight(self, name: str, words: Text, size: Expr, arm: Expr) -> Force:
        return self.sheet.step(_WEIGHT.variant(name, words), size, STATICS), arm

    def verify(self) -> None:
        sheet, fill, back = self.sheet, self.fill, self.toe + self.stem
        sheet.heading(Text("Erddruck nach Rankine und Gewichte", "Earth force by Rankine, and weights"))
        wedge = ZERO if fill.slope is ZERO else self.heel * tan(fill.slope)
        plane = sheet.step(_PLANE, self.height + self.slab + wedge, GEOMETRY)
        earth = earth_force(sheet, fill, coulomb(sheet, fill, fill.slope), plane, self.wetted)
        pushes, on_heel = _pushes(earth, plane, self.wetted, fill.slope), []
        concrete = [
            self._weight(
                "w", Text("Wand", "Stem"), self.gamma * self.stem * self.height, self.toe + self.stem / 2
            ),
            self._weight(
                "s", Text("Sohlplatte", "Base"), self.gamma * self.slab * self.width, self.width / 2
            ),
        ]
        on_heel.append(
            self._weight(
                "e",
                Text("Boden auf dem Sporn", "Soil on the heel"),
                fill.gamma * self.heel * self.height,
                back + self.heel / 2,
            )
        )
        if fill.slope is not ZERO:
            on_heel.append(
                self._weight(
                    "k",
                    Text("Böschungskeil", "Wedge of the slope"),
                    fill.gamma * self.heel * wedge / 2,
                    back + 2 * self.heel / 3,
                )
            )
            on_heel.append(
                self._weight(
                    "v",
                    Text("Lotrechter Erddruck", "Vertical earth force"),
                    (earth.weight + earth.surcharge - earth.relief) * sin(fill.slope),
                    self.width,
                )
            )
        uplift: Expr = ZERO
        if self.wetted and fill.porosity:
            water = sheet.rule(GAMMA_W, WATER)
            pores = fill.porosity * water * maximum(self.wetted - self.slab, 0) * self.heel
            on_heel.append(
                self._weight("p", Text("Porenwasser", "Water in the pores"), pores, back + self.heel / 2)
            )
            uplift = sheet.step(_UPLIFT, water * self.wetted * self.width / 2, STATICS)
        horizontal = sheet.step(_HORIZONTAL, _sum(pushes), EQUILIBRIUM)
        tipping = sheet.step(_TIPPING, _moment([*pushes, (uplift, 2 * self.width / 3)]), EQUILIBRIUM)
        cases = [(sheet, on_heel)]
        if fill.surcharge is not ZERO:
            length = self.heel if fill.slope is ZERO else self.heel / cos(fill.slope)
            surcharge = self._weight(
                "q",
                Text("Auflast auf dem Sporn", "Surcharge on the heel"),
                fill.surcharge * length,
                back + self.heel / 2,
            )
            cases.append(
                (
                    sheet.at("loaded", Text("Auflast auch auf dem Sporn", "surcharge on the heel too"), "q"),
                    [*on_heel, surcharge],
                )
            )
        for at, above in cases:
            at.heading(Text("Standsicherheit", "Stability"))
            vertical = at.step(_VERTICAL, _sum(concrete + above) - uplift, EQUILIBRIUM)
            holding = at.step(_HOLDING, _moment(concrete + above), EQUILIBRIUM)
            if at is sheet:
                at.verify(
                    Stability(
                        vertical, horizontal, holding, tipping, self.keys.base_friction, self.keys.safety
                    )
                )
            moment = at.step(
                _CENTRAL, (vertical * self.width / 2 - holding + tipping) * self.strip, EQUILIBRIUM
            )
            pressure = joint.base_pressure(
                at,
                at.step(joint.N, vertical * self.strip, STATICS),
                moment,
                self.width,
                self.strip,
                self.allowable,
            )
            at.verify(pressure)
            self.pressures.append(
                pressure._replace(eccentricity=pressure.eccentricity * (1 if moment.value >= 0 else -1))
            )
            self._verify_base(at, self.pressures[-1], above, uplift)
        self._verify_stem()

    def _verify_stem(self) -> None:
        at, keys = self.sheet.at("stem", Text("Wand", "stem"), "w"), self.keys
        at.heading(Text("Erddruck nach Coulomb", "earth force by Coulomb"))
        delta = at.given(_WALL_FRICTION, keys.wall_friction) if keys.wall_friction else ZERO
        wetted = at.step(_WETTED, maximum(self.wetted - self.slab, 0), GEOMETRY) if self.wetted else None
        pushes = _pushes(
            earth_force(at, self.fill, coulomb(at, self.fill, delta), self.height, wetted),
            self.height,
            wetted,
            delta,
        )
        steel = {"stem.back": keys.stem.back, "stem.front": keys.stem.front}
        check_strip(at, keys.materials, self.stem, steel, (_moment(pushes), None, _sum(pushes)))

    def _verify_base(
        self, sheet: Sheet, pressure: joint.BasePressure, on_heel: list[Force], uplift: Expr
    ) -> None:
        if pressure.largest is None:
            return  # the wall overturns, which has failed it
        width, most = self.width, pressure.largest
        contact = (
            width
            if pressure.least
            else sheet.step(_CONTACT, 2 * pressure.N / (most * self.strip), EQUILIBRIUM)
        )
        gradient = sheet.step(_GRADIENT, (most - (pressure.least or ZERO)) / contact, EQUILIBRIUM)
        steel = {"base.bottom": self.keys.base.bottom, "base.top": self.keys.base.top}
        for name, title, length in (
            ("heel", Text("hinterer Sporn", "heel"), self.heel),
            ("toe", Text("vorderer Sporn", "toe"), self.toe),
        ):
            if not length.value:
                continue
            at = sheet.at(name, title, length.symbol.indices[0])
            at.heading(headings.FORCES)
            forces: list[Force] = [(-self.gamma * self.slab * length, length / 2)]
            if (name == "toe") == (pressure.eccentricity >= 0):
                borne = at.step(_BORNE, minimum(length, contact), GEOMETRY)
                forces += [
                    (most * borne, length - borne / 2),
                    (-gradient * borne**2 / 2, length - 2 * borne / 3),
                ]
            else:
                borne = at.step(_BORNE, maximum(contact - width + length, 0), GEOMETRY)
                edge = at.step(_EDGE, maximum(most - gradient * (width - length), 0), EQUILIBRIUM)
                forces += [(edge * borne, borne / 2), (-gradient * borne**2 / 2, 2 * borne / 3)]
            rising = uplift * (length / width) ** 2
            if name == "toe":
                forces.append((rising, length / 3))
            else:
                forces += [(2 * uplift * length / width, length / 2), (-rising, length / 3)]
                forces += [(-size, arm - self.toe - self.stem) for size, arm in on_heel]
            check_strip(at, self.keys.materials, self.slab, steel, (_moment(forces), None, _sum(forces)))
