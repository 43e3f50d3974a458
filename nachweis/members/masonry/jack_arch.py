"""The member type `jack_arch`: a flat vault of bricks between steel beams, as a three-hinged arch."""

from functools import partial
from typing import NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as concrete
from nachweis.concrete.bars import area_of, declare_bars
from nachweis.concrete.slab_detailing import STRIP
from nachweis.keys.fields import AreaLoad, Length, SpacedBar, Strength, Truth
from nachweis.keys.loads import Loads
from nachweis.keys.model import Model
from nachweis.members.base import headings
from nachweis.members.base.actions import Collected, Reaction, declare_listed_states
from nachweis.members.base.context import Context
from nachweis.members.base.drafting import dimension
from nachweis.members.base.governing import governing, numbered, try_states
from nachweis.members.base.limits import AUTHORS
from nachweis.members.base.load_table import KINDS
from nachweis.members.base.modes import BUCKLING, COMPRESSION, DETAILING
from nachweis.members.base.open_joint import OpenShare
from nachweis.members.base.period import SIGMA_ZUL, PeriodMember, within
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.survey import FoundKeys, survey_steel
from nachweis.members.base.uniform import FULL_LOAD, UniformLoads
from nachweis.members.masonry import stresses
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.drawing import Area, Drawing, Label, Line
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds, sqrt
from nachweis.sheet.modes import mode
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.rules import GEOMETRY, STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, affirmed, at_least
from nachweis.statics import symbols as sym
from nachweis.statics.base_pressure import base_pressure

_THREE_HINGED = beyond_the_text("Dreigelenkbogen", "three-hinged arch")
_RISE = symbol("f", "cm", "Stich", "Rise")
_WEIGHT = symbol("g_K", "kg/m2", "Gewicht der Kappe", "Weight of the arch")
_RADIUS = symbol("r", "m", "Halbmesser", "Radius")
_HEIGHT = symbol("y", "cm", "Höhe der Bogenachse", "Height of the axis")
_THRUST = symbol("H", "kg", "Gewölbeschub", "Thrust")
_AXIAL = symbol("N", "kg", "Längskraft", "Axial force")
_TIE_STRESS = symbol("sigma_Z", "kg/cm2", "Spannung der Zuganker", "Stress of the tie rods")
_HELD_THRUST = mode("tension.thrust", "Aufnahme des Gewölbeschubs", "Hold against the thrust")
_FLAT_ONLY = Text(
    "Das Verfahren gilt für flache Kappen bis f = l/4", "The method holds for flat arches up to f = l/4"
)
_RESISTED = Text(
    "Nachbarkappen, Anker der Endfelder oder Wände müssen den Schub aufnehmen",
    "The next arches, ties in the end bays or walls have to take the thrust",
)
_JOINT = ("joint", Text("maßgebende Fuge", "governing joint"), "F")
_STATIONS = 60
_SOUGHT = Text("Stelle der größten Ausnutzung, vom Kämpfer", "Most heavily used place, from the springing")
_LIVE = {
    (True, True): FULL_LOAD,
    (False, True): Text("Verkehrslast auf der fernen Hälfte", "live load on the far half"),
    (True, False): Text("Verkehrslast auf der nahen Hälfte", "live load on the near half"),
}


class _Ring(NamedTuple):
    l: Value
    f: Value
    d: Value
    b: Value
    r: Value


class TieRods(Model):
    bars: SpacedBar = Field(description="By their diameter in the thread, such as Ø16 / 1.25 m")
    allowable: Strength | None = None


class Rods(NamedTuple):
    stress: Value
    allowable: Quantity | None


class ResistedThrust(NamedTuple):
    is_resisted: bool | None


class Rise(NamedTuple):
    f: Value
    l: Value


@check("tension.rods", Rods, AUTHORS, "Zuganker", "Tie rods")
def rods(sheet: Sheet, ties: Rods) -> Finding:
    limit = sheet.given(_TIE_STRESS.variant("zul"), ties.allowable) if ties.allowable else None
    return within(ties.stress, limit, "ties.allowable")


@check(
    "tension.thrust",
    ResistedThrust,
    AUTHORS,
    "Aufnahme des Gewölbeschubs",
    "Hold against the thrust",
    guards=STRESSES,
)
def resisted(sheet: Sheet, thrust: ResistedThrust) -> Finding:
    return affirmed("thrust_resisted", thrust.is_resisted, _RESISTED)


@check("detailing.rise", Rise, "jack_arch.rise", "Stich der Kappe", "Rise of the arch", guards=STRESSES)
def rise(sheet: Sheet, arch: Rise) -> Finding:
    return at_least(
        arch.f, sheet.step(_RISE.variant("min"), arch.l / sheet.factor("jack_arch.rise"), "jack_arch.rise")
    )


class JackArch(PeriodMember):
    kind = Text("Kappe", "Jack arch")
    subjects = (*stresses.SUBJECTS, Rods, ResistedThrust, Rise, OutOfScope)
    modes = (COMPRESSION, BUCKLING.by("stability.slenderness"), _HELD_THRUST.by("tension.rods"), DETAILING)

    span: Length = Field(description="From beam to beam")
    rise: Length
    thickness: Length = Field(description="Of the ring of bricks")
    weight: AreaLoad | None = Field(None, description="Per area of floor, unless the loads list it")
    loads: Loads = Field(default_factory=list)
    allowable: stresses.Stresses | None = None
    open_joint: OpenShare = None
    ties: TieRods | None = Field(None, description="In this bay; the beams then bend sideways between them")
    thrust_resisted: Truth | None = Field(
        None, description="Without ties: by the next arches and the end bays"
    )

    @model_validator(mode="after")
    def _is_an_arch(self) -> Self:
        if not (self.weight and self.weight.value) and not any(
            load.kind == "dead" and load.even_area for load in self.loads
        ):
            raise RefusalError("weight", "is missing: give the arch's weight, here or as a dead load")
        if exceeds(2 * self.rise.value, self.span.value):
            raise RefusalError("rise", "cannot be more than half the span")
        if self.ties:
            self.forbid("the ties take the thrust", "thrust_resisted")
        if self.allowable and self.allowable.bearing:
            raise RefusalError(self.allowable.bearing.origin, "nothing rests on a jack arch")
        return self

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        found.admit("bar_loss")
        survey_steel(sheet, found, self)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.heading(headings.MATERIALS)
        limits = self.allowable or stresses.MasonryStresses.blank()
        limits.describe(sheet, stresses.MASONRY)
        allowable = limits.declare(sheet, SIGMA_ZUL, "compression")
        sheet.heading(headings.SYSTEM)
        l, f, d = (
            sheet.given(sym.l, self.span),
            sheet.given(_RISE, self.rise),
            sheet.given(concrete.d, self.thickness),
        )
        b = sheet.rule(concrete.b, STRIP)
        sheet.figure(Text("Querschnitt", "Section"), lambda: _sketch(l, f, d))
        sheet.heading(headings.LOADS)
        loads = UniformLoads(
            sheet, context, sheet.given(_WEIGHT, self.weight) if self.weight else None, self.loads
        )
        sheet.heading(Topic("Gewölbeschub", "Thrust", Role.WHOLE))
        H_g, H = (
            sheet.step(sign, load * b * l**2 / (8 * f), _THREE_HINGED)
            for sign, load in ((_THRUST.variant("g"), loads.g), (_THRUST, loads.q))
        )
        ring = _Ring(l, f, d, b, sheet.step(_RADIUS, l**2 / (8 * f) + f / 2, GEOMETRY))
        verify = partial(self._verify_joint, ring=ring, loads=loads, allowable=allowable)
        joints = [(step / _STATIONS, live) for live in _LIVE for step in range(_STATIONS // 2 + 1)]
        for number, joint in enumerate(governing(try_states(sheet, joints, verify), ["compression"]), 1):
            verify(numbered(sheet, _JOINT, number), joint)
        half = (H_g + H) / 2
        spacing = self._verify_thrust(sheet, H, b)
        sheet.heading(headings.DETAILING)
        sheet.verify(
            stresses.Slenderness(
                sheet.step(concrete.slenderness, l / (2 * d), _THREE_HINGED), limits.slenderness
            )
        )
        sheet.verify(Rise(f, l))
        if exceeds(4 * f.value, l.value):
            sheet.verify(OutOfScope(_FLAT_ONLY))

        sheet.heading(headings.PASSED_ON)
        dead, live = (
            sheet.step(sign, load * b * l / 2, STATICS)
            for sign, load in ((sym.passed_dead, loads.g), (sym.passed_live, loads.p))
        )
        states = [
            ((dead.value, H_g.value, 0.0), KINDS["dead"]),
            ((dead.value + live.value / 4, half.value, 0.0), _LIVE[False, True]),
            ((dead.value + live.value, H.value, 0.0), FULL_LOAD),
        ]
        reaction = Reaction(
            dead,
            live,
            b,
            states=declare_listed_states(sheet, states),
            collected=Collected([l], (), 0.0),
            balances_in_pairs=bool(self.thrust_resisted),
            tie_spacing=spacing,
        )
        context.deliver(dict.fromkeys("AB", reaction), loads.on(b.value * l.value))

    def _verify_joint(
        self,
        sheet: Sheet,
        joint: tuple[float, tuple[bool, bool]],
        ring: _Ring,
        loads: UniformLoads,
        allowable: Value | None,
    ) -> None:
        """`joint` is its share of the span, and whether live load lies on the near and on the far half."""
        (l, f, d, b, r), (share, live) = ring, joint
        near, far = (loads.q if is_loaded else loads.g for is_loaded in live)
        sheet.heading(COMPRESSION.title)
        x = sheet.solved(sym.x, share * l.value, _SOUGHT, [l])
        y = sheet.step(_HEIGHT, sqrt(r**2 - (l / 2 - x) ** 2) - r + f, GEOMETRY)
        A = sheet.step(sym.R, (3 * near + far) * b * l / 8, STATICS, case=_LIVE[live])
        H = sheet.step(_THRUST, (near + far) * b * l**2 / (16 * f), _THREE_HINGED)
        N = sheet.step(_AXIAL, (H * (r - f + y) + (A - near * b * x) * (l / 2 - x)) / r, STATICS)
        M = sheet.step(sym.M, A * x - near * b * x**2 / 2 - H * y, STATICS)
        stresses.verify_bed(
            sheet, base_pressure(sheet, N, M, d, b, allowable, stresses.EDGE_STRESSES), self.open_joint
        )

    def _verify_thrust(self, sheet: Sheet, H: Value, strip: Value) -> Value | None:
        """Returns the spacing of the ties."""
        sheet.heading(_HELD_THRUST.title)
        if self.ties is None:
            sheet.verify(ResistedThrust(self.thrust_resisted))
            return None
        if self.ties.bars.count:
            raise RefusalError(self.ties.bars.origin, "give only diameter and spacing, like Ø16 / 1.25 m")
        bars = declare_bars(sheet, Text("Zuganker", "Tie rods"), [self.ties.bars], strip)
        area = sheet.step(concrete.F_e, area_of(sheet, bars), GEOMETRY)
        sheet.verify(Rods(sheet.step(_TIE_STRESS, H / area, STATICS), self.ties.allowable))
        return bars[0].spacing


def _sketch(l: Value, f: Value, d: Value) -> Drawing:
    width = 70.0
    scale = width / l.value
    rise, ring = f.value * scale, d.value * scale
    soffit = [(width * step / 24, rise * (1 - (step / 12 - 1) ** 2)) for step in range(25)]
    drawing = Drawing([Area([*soffit, *((x, y + ring) for x, y in reversed(soffit))], "light", "heavy")])
    for x, name in ((0.0, "A"), (width, "B")):
        top = rise + ring
        drawing.add(
            *(
                Line(points, "heavy")
                for points in ([(x, 0), (x, top)], [(x - 2, 0), (x + 2, 0)], [(x - 2, top), (x + 2, top)])
            )
        )
        drawing.add(Label((x, top), name, "above"))
    drawing.add(*dimension((0, -3), (width, -3), l, "below"), Label((width / 2, rise + ring), d, "above"))
    drawing.add(Line([(width / 2, 0), (width / 2, rise)], "thin"), Label((width / 2, rise / 2), f, "right"))
    return drawing
