"""The member type `steel_beam`: a rolled profile."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from nachweis.keys.fields import Factor, Strength, also
from nachweis.members.base.actions import THRUST
from nachweis.members.base.context import Uptake
from nachweis.members.base.load_table import TakenLoad
from nachweis.members.base.modes import THRUST_FROM_ABOVE
from nachweis.members.base.period import BEARING_STRESS, BEARING_ZUL, SIGMA_ZUL, AllowableKeys, UnknownWeight
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.span.loads import SpanLoads
from nachweis.members.base.survey import FoundKeys, survey_loss
from nachweis.members.girders import checks, sketches
from nachweis.members.girders.extremes import Extremes
from nachweis.members.girders.girder import ELASTIC, Girder
from nachweis.members.girders.profiles import MODULUS, Profile, ProfileKeys
from nachweis.members.girders.section import GirderSection
from nachweis.members.girders.sideways import FreeLength, HeldSideways, Restraint, weak_second_moment
from nachweis.sheet.drawing import Drawing
from nachweis.sheet.expression import ZERO, Expr, exceeds, magnitude, total
from nachweis.sheet.modes import Mode
from nachweis.sheet.rules import GEOMETRY, STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as sym

_HALF = beyond_the_text("Hypothese der größten Schubspannung", "hypothesis of the largest shear stress")
_SPREAD = beyond_the_text("Ausbreitung im Flansch unter 45°", "spread through the flange at 45°")
_FIRST_MOMENT = symbol("S", "cm3", "Statisches Moment des halben Profils", "First moment of half the profile")
_SEAT = symbol("b_A", "cm", "Auflagerbreite", "Width of the bearing")
_FREE_LENGTH = symbol("l_K", "m", "Abstand der seitlichen Halte", "Spacing of the sideways restraints")
_TIE_SPACING = symbol("e_Z", "m", "Abstand der Zuganker", "Spacing of the tie rods")
_SIDEWAYS_MOMENT = sym.M.variant("y", Text("Moment aus dem Kappenschub", "Moment from the arch's thrust"))
_SLENDER_WEB = Text("So schlanke Stege können beulen", "A web as slender as this can buckle")
_MOST_SLENDER = 60
_NO_BENDING = Text("Der Träger wird nicht gebogen", "The beam is not bent")


class SteelStresses(AllowableKeys):
    family, chief = "steel", "bending"

    bending: Strength | None = None
    shear: Strength | None = Field(None, description="Half of that in bending passes without it")
    bearing: Strength | None = Field(
        None, description="Of the web over a support; that in bending if left out"
    )
    wall: Strength | None = Field(
        None, description="Of what it rests on, where that is no member of the project"
    )


class SteelSection(GirderSection):
    def __init__(self, sheet: Sheet, keys: ProfileKeys, stresses: SteelStresses) -> None:
        self.profile = profile = Profile(sheet, keys, sheet.record.values.get("section_loss"))
        self._name = keys.name.as_written if keys.name else ""
        self.second_moment, self.depth = profile.in_all(profile["J"]), profile.get("depth")
        width = profile.get("width")
        seat = width and profile.in_all(width)
        self.width = sheet.step(_SEAT, seat, GEOMETRY) if seat and seat is not width else width
        stresses.describe(sheet, Text("Flußeisen", "Steel"))
        threshold = stresses.key_of("deep")
        is_deep = threshold and (
            self.depth is None or exceeds(self.depth.value, sheet.cite(threshold).figure)
        )
        self.allowable = stresses.declare(
            sheet, SIGMA_ZUL, "bending", in_table="bending_deep" if is_deep else ""
        )
        self._shear_limit = stresses.declare(sheet, checks.TAU_ZUL, "shear")
        self._bearing_limit = stresses.declare(sheet, BEARING_ZUL, "bearing") or self.allowable
        self.wall_limit = stresses.declare(sheet, BEARING_ZUL.variant("M"), "wall")
        self._tied: list[TakenLoad] = []
        self._sideways_stress: Expr = ZERO

    def weight(self, sheet: Sheet) -> Expr | None:
        if (weight := self.profile.get("weight")) is None:
            sheet.verify(UnknownWeight("profile.weight"))
        return weight and self.profile.in_all(weight)

    def take_thrusts(self, table: SpanLoads) -> None:
        """Between the tie rods of jack arches. Of a pair of them, the dead load's thrusts hold each other."""
        if self.profile.series not in ("I", "IP"):
            return
        sheet, moments = table.sheet, []
        for taken, keys in table.taken:
            reaction, member = taken.source.reaction, taken.source.member
            if reaction.tie_spacing and taken.strip and not keys.at:
                thrusts = sorted(
                    (state.H for state in reaction.states if state.H), key=lambda H: abs(H.value)
                )
                most, least = (THRUST.variant(f"{taken.number}_{mark}") for mark in ("max", "min"))
                thrust: Expr = sheet.taken(most, member, thrusts[-1])
                is_paired = taken.factor and taken.factor.value == 2
                thrust = (
                    thrust - sheet.taken(least, member, thrusts[0]) if is_paired else taken.scaled(thrust)
                )
                spacing = sheet.taken(_TIE_SPACING.variant(taken.number), member, reaction.tie_spacing)
                moments.append(thrust / taken.strip * spacing**2 / 8)
                self._tied.append(taken)
        if moments:
            M_y = sheet.step(_SIDEWAYS_MOMENT, total(moments), STATICS)
            W_y = sheet.step(
                MODULUS.variant("y"),
                2 * weak_second_moment(sheet, self.profile) / self.profile["width"],
                GEOMETRY,
            )
            self._sideways_stress = M_y / self.profile.in_all(W_y)

    def carries(self, uptake: Uptake, component: Mode) -> bool:
        return component is THRUST_FROM_ABOVE and any(taken.source is uptake.source for taken in self._tied)

    def edge_stress(self, sheet: Sheet, M: Value, Q: Value) -> Expr:
        return magnitude(M) / self.profile.in_all(self.profile["W"]) + self._sideways_stress

    def verify_shear(self, sheet: Sheet, Q: Value) -> None:
        profile, values = self.profile, sheet.record.values
        if key := profile.lacks("depth", "width", "web", "flange"):
            sheet.verify(checks.UnknownShear(key))
            return
        h, b, s, t = (profile[key] for key in ("depth", "width", "web", "flange"))
        if _FIRST_MOMENT.name not in values and exceeds(h.value / s.value, _MOST_SLENDER):
            sheet.root.verify(OutOfScope(_SLENDER_WEB))
        S = values.get(_FIRST_MOMENT.name) or sheet.root.step(
            _FIRST_MOMENT, b * t * (h - t) / 2 + s * (h - 2 * t) ** 2 / 8, GEOMETRY
        )
        tau, limit = sheet.step(checks.TAU, Q * S / (self.second_moment * s), ELASTIC), self._shear_limit
        if limit is None and self.allowable:
            limit = values.get(checks.TAU_ZUL.name) or sheet.root.step(
                checks.TAU_ZUL, self.allowable / 2, _HALF
            )
        sheet.verify(checks.ShearStress(tau, limit, is_bound=self._shear_limit is None))

    def verify_bearing(self, sheet: Sheet, R: Value, length: Value) -> None:
        profile = self.profile
        if key := profile.lacks("web", "flange"):
            sheet.verify(checks.UnknownBearing(key))
            return
        stress = sheet.step(
            BEARING_STRESS, R / profile.in_all(profile["web"] * (length + profile["flange"])), _SPREAD
        )
        sheet.verify(checks.BearingStress(stress, self._bearing_limit))

    def drawn_beside(self, system: Drawing) -> Drawing:
        if self._name:
            width, depth = self.profile["width"].value, self.profile["depth"].value
            system.add(*sketches.rolled(width, depth, self._name, is_channel=self.profile.series == "U"))
        return system


class SteelBeam(Girder):
    kind = Text("Stahlträger", "Steel beam")
    subjects = (*Girder.subjects, HeldSideways, FreeLength)
    modulus_rule = "steel.modulus"

    profile: Annotated[ProfileKeys, also({"type": "string", "examples": ["I 24", "2 U 16", "IP 30"]})]
    allowable: (
        Annotated[SteelStresses, also({"type": "string", "examples": ["1200 kg/cm2", "Saxony 1911"]})] | None
    ) = None
    held_sideways: Restraint | None = Field(
        None,
        description="true if the compressed flange is held throughout; or the spacing of the restraints; or false",
    )
    safety: Factor | None = Field(None, description="Against tipping, where it is not held throughout")

    def idle_keys(self) -> Iterator[str]:
        if self.held_sideways in (True, None):
            yield "safety"

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        found.admit("section_loss")
        survey_loss(sheet, found)

    def declare_section(self, sheet: Sheet) -> SteelSection:
        return SteelSection(sheet, self.profile, self.allowable or SteelStresses.blank())

    def verify_stability(self, section: GirderSection, extremes: Extremes) -> None:
        """A channel twists under its load, and a cantilever has no fork at its tip, so the formula is not for them."""
        assert isinstance(section, SteelSection)
        system, held = extremes.forces.system, self.held_sideways
        sheet = system.sheet
        sheet.heading(checks.SIDEWAYS.title)
        sheet.exclude(_NO_BENDING, checks.SIDEWAYS)
        if (
            held is True
            or held is None
            or section.profile.series not in ("I", "IP")
            or not system.is_plainly_continuous
        ):
            sheet.verify(HeldSideways(held is True))
            return
        spacing = sheet.given(_FREE_LENGTH, held) if isinstance(held, Quantity) else None
        for part in system.spans:
            part.sheet.heading(checks.SIDEWAYS.title)
            length = min(filter(None, (spacing, part.l)), key=lambda l: l.value)
            part.sheet.verify(
                FreeLength(
                    section.profile, length, extremes.largest_in(part), sheet.record.values["E"], self.safety
                )
            )
