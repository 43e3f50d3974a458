"""The member type `retaining_wall`: a cantilever wall, per metre of its length."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple, Self

from nachweis.members.base import headings, strip
from nachweis.members.base.context import Context
from nachweis.members.base.governing import governing, numbered, try_states
from nachweis.members.base.modes import COMPRESSION
from nachweis.members.base.open_joint import OpenJoint
from nachweis.members.base.strip import STRIP_MODES, check_strip, strip_width, verify_strip_detailing
from nachweis.members.foundations import modes, stability
from nachweis.members.foundations.wall_base import Base
from nachweis.members.foundations.wall_forces import OnHeel, earth_pushes, force_of, moment_of
from nachweis.members.foundations.wall_ground import WETTED, Ground, weight
from nachweis.members.foundations.wall_keys import WallKeys
from nachweis.members.foundations.wall_sketch import wall_sketch
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.expression import ZERO, Expr, maximum, sin
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import base_pressure as joint
from nachweis.statics.pressures import GAMMA_W, WATER

_SIZES = (
    symbol("h_w", "m", "Höhe der Wand über der Sohlplatte", "Height of the stem above the base"),
    symbol("d_w", "cm", "Dicke der Wand", "Thickness of the stem"),
    symbol("l_toe", "m", "Vorderer Sporn", "Toe", "l_v"),
    symbol("l_heel", "m", "Hinterer Sporn", "Heel", "l_h"),
    symbol("d_s", "cm", "Dicke der Sohlplatte", "Thickness of the base"),
)
_WALL_FRICTION = symbol("delta", "°", "Wandreibungswinkel", "Angle of wall friction", "δ′")
_PLANE = symbol("t", "m", "Höhe der Ebene durch den Sporn", "Height of the plane through the heel")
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


_FURTHER = ("further", Text("weiterer Lastfall", "further load case"), "f")
_ACTS = {
    "behind": Text("Auflast hinter dem Sporn", "Surcharge behind the heel"),
    "on_heel": Text("Auflast auf dem Sporn", "Surcharge on the heel"),
    "water": Text("Grundwasser", "Groundwater"),
}
_FAMILIES = ("soil", "stability", "bending", "shear", "bond")


class RetainingWall(WallKeys):
    kind = Text("Winkelstützwand", "Retaining wall")
    subjects = (*strip.SUBJECTS, *stability.SUBJECTS)
    modes = (
        modes.SOIL_PRESSURE,
        modes.OPEN_JOINT,
        modes.OVERTURNING,
        modes.SLIDING,
        modes.SLOPE,
        COMPRESSION.by("bending.section"),
        *STRIP_MODES,
    )

    def has_live_load(self) -> bool:
        return bool(self.surcharge and self.surcharge.value)

    def live_area_load(self) -> float | None:
        return self.surcharge.value if self.surcharge else None

    def with_live_load(self, factor: float) -> Self:
        scaled = self.surcharge and replace(self.surcharge, value=factor * self.surcharge.value)
        return self.model_copy(update={"surcharge": scaled})

    def idle_keys(self) -> Iterator[str]:
        yield "exposure"

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.assume(_SCOPE)
        sheet.heading(headings.SYSTEM)
        wall = _Wall(self, sheet)
        wall.verify_base()
        wall.verify_stem()
        sheet.exclude(modes.ALL_PRESSED, modes.OPEN_JOINT)
        sheet.leave_open(modes.SLOPE, _SLOPE_UNCHECKED)


class _Case(NamedTuple):
    behind: bool
    on_heel: bool
    water: bool


class _Loads(NamedTuple):
    on_heel: list[OnHeel]
    uplift: Expr
    horizontal: Value
    tipping: Value


class _Wall:
    def __init__(self, keys: WallKeys, sheet: Sheet) -> None:
        self.keys, self.sheet = keys, sheet
        sheet.figure(
            Text("Wand und Bodenpressung", "Wall and soil pressure"),
            lambda: wall_sketch(sizes, self.ground, self.pressure),
        )
        given = keys.stem.height, keys.stem.thickness, keys.base.toe, keys.base.heel, keys.base.thickness
        sizes = list(map(sheet.given, _SIZES, given))
        self.height, self.stem, self.toe, self.heel, self.slab = sizes
        self.width = sheet.step(joint.LENGTH, self.toe + self.stem + self.heel, GEOMETRY)
        self.gamma, self.strip = keys.declare_unit_weight(sheet), strip_width(sheet)
        self.ground = Ground.declare(sheet, keys)
        self.allowable = sheet.given(joint.ALLOWABLE, keys.allowable) if keys.allowable else None
        sheet.heading(Text("Erddruck nach Rankine und Gewichte", "Earth force by Rankine, and weights"))
        self.plane = sheet.step(_PLANE, self.height + self.slab + self.ground.rise(self.heel), GEOMETRY)
        self.concrete = [
            (weight(sheet, "w", self.gamma * self.stem * self.height), self.toe + self.stem / 2),
            (weight(sheet, "s", self.gamma * self.slab * self.width), self.width / 2),
        ]

    def verify_base(self) -> None:
        """Surcharge and groundwater may be absent. Such a case is printed if it governs a check."""
        sheet, ground = self.sheet, self.ground
        loads, is_loaded = self._loads(sheet, ground), ground.fill.surcharge is not ZERO
        self.pressure = self._verify_under(sheet, loads)
        if is_loaded:
            place = sheet.at("loaded", Text("Auflast auch auf dem Sporn", "surcharge on the heel too"), "q")
            self._verify_under(place, loads, ground.surcharge_on(sheet, self.heel))
        present = _Case(is_loaded, is_loaded, ground.wetted is not None)
        cases = [_Case(*acts) for acts in product(*(dict.fromkeys((act, False)) for act in present))]
        printed = [present, present._replace(on_heel=False)]
        if others := [case for case in cases if case not in printed]:
            worst = governing(try_states(sheet, [*printed, *others], self._verify_case), _FAMILIES)
            for number, case in enumerate((case for case in worst if case in others), 1):
                self._verify_case(numbered(sheet, _FURTHER, number), case)
        place, keys = sheet.at("base", Text("Sohlplatte", "base"), "s"), self.keys
        steel = {"base.bottom": keys.base.bottom, "base.top": keys.base.top}
        verify_strip_detailing(place, keys.materials, self.slab, steel, keys.distribution)

    def _verify_case(self, sheet: Sheet, case: _Case) -> None:
        sheet.heading(headings.LOADS)
        for name, acts in case._asdict().items():
            sheet.state(_ACTS[name], Text("wirkt", "acts") if acts else Text("wirkt nicht", "does not act"))
        loads = self._loads(sheet, self.ground.lightened(has_surcharge=case.behind, has_water=case.water))
        self._verify_under(sheet, loads, self.ground.surcharge_on(sheet, self.heel) if case.on_heel else None)

    def _loads(self, sheet: Sheet, ground: Ground) -> _Loads:
        angle = ground.inclination(sheet, self.heel, self.plane)
        pressing = ground.pressing(sheet, self.plane, angle, ground.wetted, self.heel)
        on_heel = ground.on_heel(sheet, (self.heel, self.height, self.slab), pressing, angle)
        pushes = earth_pushes(pressing, angle)
        uplift: Expr = ZERO
        if ground.wetted:
            water = sheet.root.rule(GAMMA_W, WATER)
            uplift = sheet.step(_UPLIFT, water * ground.wetted * self.width / 2, STATICS)
        return _Loads(
            on_heel,
            uplift,
            sheet.step(_HORIZONTAL, force_of(pushes), EQUILIBRIUM),
            sheet.step(_TIPPING, moment_of([*pushes, (uplift, 2 * self.width / 3)]), EQUILIBRIUM),
        )

    def _verify_under(
        self, sheet: Sheet, loads: _Loads, surcharge: OnHeel | None = None
    ) -> joint.BasePressure:
        """The eccentricity that it returns is positive towards the toe."""
        keys, above = self.keys, [*loads.on_heel, *filter(None, [surcharge])]
        sheet.heading(Text("Standsicherheit", "Stability"))
        weights = [
            *self.concrete,
            *((load.size, self.toe + self.stem + load.arm(self.heel)) for load in above),
        ]
        vertical = sheet.step(_VERTICAL, force_of(weights) - loads.uplift, EQUILIBRIUM)
        holding = sheet.step(_HOLDING, moment_of(weights), EQUILIBRIUM)
        if surcharge is None:
            sheet.verify(stability.Sliding(vertical, loads.horizontal, keys.base_friction, keys.safety))
            sheet.verify(stability.Overturning(holding, loads.tipping, keys.safety))
        central = (vertical * self.width / 2 - holding + loads.tipping) * self.strip
        moment = sheet.step(_CENTRAL, central, EQUILIBRIUM)
        force = sheet.step(joint.N, vertical * self.strip, STATICS)
        pressure = joint.base_pressure(sheet, force, moment, self.width, self.strip, self.allowable)
        sheet.verify(pressure)
        sheet.verify(OpenJoint(pressure, keys.open_joint))
        pressure = pressure._replace(eccentricity=math.copysign(pressure.eccentricity, moment.value))
        sizes = self.slab, self.width, self.toe, self.heel
        Base(keys.base, keys.materials, self.gamma, *sizes, loads.uplift).verify(sheet, pressure, above)
        return pressure

    def verify_stem(self) -> None:
        """Its forces grow with depth. Weight and wall friction help the steel, so they count for the concrete alone."""
        at, keys, wetted = self.sheet.at("stem", Text("Wand", "stem"), "w"), self.keys, self.ground.wetted
        at.heading(Topic("Erddruck nach Coulomb", "earth force by Coulomb", Role.FORCES))
        delta = at.given(_WALL_FRICTION, keys.wall_friction) if keys.wall_friction else ZERO
        wetted = at.step(WETTED, maximum(wetted - self.slab, 0), GEOMETRY) if wetted else None
        pressing = self.ground.pressing(at, self.height, delta, wetted)
        pushes = earth_pushes(pressing, delta)
        steel = {"stem.back": keys.stem.back, "stem.front": keys.stem.front}
        check_strip(at, keys.materials, self.stem, steel, (moment_of(pushes), None, force_of(pushes)))
        if keys.stem.back:
            designed = len(at.record.tasks)
            pressed = at.at(
                "pressed", Text("mit Gewicht und Wandreibung", "with weight and wall friction"), "N"
            )
            pressed.heading(headings.FORCES)
            friction = ZERO if delta is ZERO else force_of(pressing.earth) * sin(delta)
            forces = moment_of(pushes) - friction * self.stem / 2, self.concrete[0][0] + friction, None
            check_strip(pressed, keys.materials, self.stem, steel, forces)
            at.record.tasks = at.record.tasks[:designed]
        verify_strip_detailing(at, keys.materials, self.stem, steel, keys.distribution)
