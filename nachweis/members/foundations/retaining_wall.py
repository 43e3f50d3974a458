"""The member type `retaining_wall`: a cantilever wall, per metre of its length."""

import math

from nachweis.members.base import headings
from nachweis.members.base.context import Context
from nachweis.members.base.limits import Undescribed
from nachweis.members.base.modes import DETAILING, NO_DETAILING_RULES
from nachweis.members.base.section_checker import SUBJECTS
from nachweis.members.base.strip import STRIP_MODES, check_strip, strip_width
from nachweis.members.foundations.modes import (
    OPEN_JOINT,
    OVERTURNING,
    SLIDING,
    SLOPE,
    SOIL_PRESSURE,
    account_for_open_joint,
)
from nachweis.members.foundations.stability import Stability
from nachweis.members.foundations.wall_base import Base
from nachweis.members.foundations.wall_forces import OnHeel, earth_pushes, force_of, moment_of
from nachweis.members.foundations.wall_keys import WallKeys
from nachweis.members.foundations.wall_sketch import wall_sketch
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, cos, maximum, sin, tan
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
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
_WEIGHTS = {
    "w": Text("Wand", "Stem"),
    "s": Text("Sohlplatte", "Base"),
    "e": Text("Boden auf dem Sporn", "Soil on the heel"),
    "k": Text("Böschungskeil", "Wedge of the slope"),
    "v": Text("Lotrechter Erddruck", "Vertical earth force"),
    "p": Text("Porenwasser", "Water in the pores"),
    "q": Text("Auflast auf dem Sporn", "Surcharge on the heel"),
}
_UPLIFT = symbol("U", "t/m", "Sohlenwasserdruck", "Uplift")
_VERTICAL, _HORIZONTAL = (
    symbol("V", "t/m", "Lotrechte Kraft", "Vertical force"),
    symbol("H", "t/m", "Waagerechte Kraft", "Horizontal force"),
)
_HOLDING = symbol("m_holding", "t", "Standmoment je Längeneinheit", "Holding moment per length", "m_S")
_TIPPING = symbol("m_tipping", "t", "Kippmoment je Längeneinheit", "Tipping moment per length", "m_K")
_CENTRAL = symbol("M_base", "tm", "Moment um die Sohlmitte", "Moment about the middle of the base", "M_0")
_SCOPE = Text(
    "Die Stützwand ist lang; ihr Boden hat keine Kohäsion. Erdwiderstand und Wasser vor der Wand sind nicht angesetzt.",
    "The retaining wall is long, and its soil has no cohesion. Passive pressure and water in front of it are left out.",
)
_SLOPE_UNCHECKED = Text(
    "Gleitflächen unter der Wand sind nicht untersucht", "Slip surfaces below the wall are not examined"
)


class RetainingWall(WallKeys):
    kind = Text("Winkelstützwand", "Retaining wall")
    subjects = (*SUBJECTS, Stability, joint.BasePressure, Undescribed)
    modes = (SOIL_PRESSURE, OPEN_JOINT, OVERTURNING, SLIDING, SLOPE, *STRIP_MODES)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.assume(_SCOPE)
        sheet.heading(headings.SYSTEM)
        wall = _Wall(self, sheet)
        wall.verify()
        account_for_open_joint(sheet, wall.pressures)
        sheet.leave_open(SLOPE, _SLOPE_UNCHECKED)
        sheet.leave_open(DETAILING, NO_DETAILING_RULES)


class _Wall:
    def __init__(self, keys: WallKeys, sheet: Sheet) -> None:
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
        self.width = sheet.step(joint.LENGTH, self.toe + self.stem + self.heel, GEOMETRY)
        self.gamma = keys.declare_unit_weight(sheet)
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

    def verify(self) -> None:
        sheet, fill, keys = self.sheet, self.fill, self.keys
        sheet.heading(Text("Erddruck nach Rankine und Gewichte", "Earth force by Rankine, and weights"))
        wedge = ZERO if fill.slope is ZERO else self.heel * tan(fill.slope)
        plane = sheet.step(_PLANE, self.height + self.slab + wedge, GEOMETRY)
        earth = earth_force(sheet, fill, coulomb(sheet, fill, fill.slope), plane, self.wetted)
        pushes = earth_pushes(earth, plane, self.wetted, fill.slope)
        concrete = [
            (self._weight("w", self.gamma * self.stem * self.height), self.toe + self.stem / 2),
            (self._weight("s", self.gamma * self.slab * self.width), self.width / 2),
        ]
        on_heel, uplift = self._on_heel(earth, wedge), self._uplift()
        horizontal = sheet.step(_HORIZONTAL, force_of(pushes), EQUILIBRIUM)
        tipping = sheet.step(_TIPPING, moment_of([*pushes, (uplift, 2 * self.width / 3)]), EQUILIBRIUM)
        cases = [(sheet, on_heel)]
        if fill.surcharge is not ZERO:
            length = self.heel if fill.slope is ZERO else self.heel / cos(fill.slope)
            loaded = sheet.at("loaded", Text("Auflast auch auf dem Sporn", "surcharge on the heel too"), "q")
            cases.append((loaded, [*on_heel, OnHeel(self._weight("q", fill.surcharge * length), "even")]))
        base = Base(keys.base, keys.materials, self.gamma, self.slab, self.width, self.toe, self.heel, uplift)
        for at, above in cases:
            at.heading(Text("Standsicherheit", "Stability"))
            weights = [
                *concrete,
                *((load.size, self.toe + self.stem + load.arm(self.heel)) for load in above),
            ]
            vertical = at.step(_VERTICAL, force_of(weights) - uplift, EQUILIBRIUM)
            holding = at.step(_HOLDING, moment_of(weights), EQUILIBRIUM)
            if at is sheet:
                at.verify(Stability(vertical, horizontal, holding, tipping, keys.base_friction, keys.safety))
            base.verify(at, self._verify_soil(at, vertical, holding, tipping), above)
        self._verify_stem()

    def _weight(self, name: str, size: Expr) -> Value:
        return self.sheet.step(_WEIGHT.variant(name, _WEIGHTS[name]), size, STATICS)

    def _on_heel(self, earth: EarthForce, wedge: Expr) -> list[OnHeel]:
        fill, heel = self.fill, self.heel
        forces = [OnHeel(self._weight("e", fill.gamma * heel * self.height), "even")]
        if fill.slope is not ZERO:
            inclined = earth.weight + earth.surcharge - earth.relief
            forces.append(OnHeel(self._weight("k", fill.gamma * heel * wedge / 2), "rising"))
            forces.append(OnHeel(self._weight("v", inclined * sin(fill.slope)), "at_tip"))
        if self.wetted and fill.porosity:
            pores = (
                fill.porosity * self.sheet.rule(GAMMA_W, WATER) * maximum(self.wetted - self.slab, 0) * heel
            )
            forces.append(OnHeel(self._weight("p", pores), "even"))
        return forces

    def _uplift(self) -> Expr:
        if self.wetted is None:
            return ZERO
        return self.sheet.step(
            _UPLIFT, self.sheet.rule(GAMMA_W, WATER) * self.wetted * self.width / 2, STATICS
        )

    def _verify_soil(
        self, sheet: Sheet, vertical: Value, holding: Value, tipping: Value
    ) -> joint.BasePressure:
        """The eccentricity that it returns is positive towards the toe."""
        moment = sheet.step(
            _CENTRAL, (vertical * self.width / 2 - holding + tipping) * self.strip, EQUILIBRIUM
        )
        force = sheet.step(joint.N, vertical * self.strip, STATICS)
        pressure = joint.base_pressure(sheet, force, moment, self.width, self.strip, self.allowable)
        sheet.verify(pressure)
        self.pressures.append(
            pressure._replace(eccentricity=math.copysign(pressure.eccentricity, moment.value))
        )
        return self.pressures[-1]

    def _verify_stem(self) -> None:
        at, keys = self.sheet.at("stem", Text("Wand", "stem"), "w"), self.keys
        at.heading(Text("Erddruck nach Coulomb", "earth force by Coulomb"))
        delta = at.given(_WALL_FRICTION, keys.wall_friction) if keys.wall_friction else ZERO
        wetted = at.step(_WETTED, maximum(self.wetted - self.slab, 0), GEOMETRY) if self.wetted else None
        earth = earth_force(at, self.fill, coulomb(at, self.fill, delta), self.height, wetted)
        pushes = earth_pushes(earth, self.height, wetted, delta)
        steel = {"stem.back": keys.stem.back, "stem.front": keys.stem.front}
        check_strip(at, keys.materials, self.stem, steel, (moment_of(pushes), None, force_of(pushes)))
