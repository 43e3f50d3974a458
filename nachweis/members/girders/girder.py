"""The calculation of an elastic beam, in the order of its report."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from pydantic import Field

from nachweis.concrete.beam_detailing import BEARING as BEARING_LENGTH
from nachweis.keys.fields import Strength
from nachweis.members.base import headings
from nachweis.members.base.context import Context, Uptake
from nachweis.members.base.modes import BENDING, FROM_ABOVE, HINGES, PULL_FROM_ABOVE, SHEAR, UPLIFT
from nachweis.members.base.period import BEARING_STRESS, SIGMA, PeriodMember, UnknownWeight
from nachweis.members.base.receiving import account_for_actions, account_for_pull
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.span.forces import (
    SYSTEM_AND_LOADS,
    account_for_hinges,
    draw_forces,
    is_held_by_its_twin,
    print_stations,
    solve_cases,
)
from nachweis.members.base.span.keys import SystemKeys, nth
from nachweis.members.base.span.layout import (
    build_system,
    declare_places,
    spans_between_centres,
    state_fixity,
)
from nachweis.members.base.span.loads import SpanLoads
from nachweis.members.base.span.placed_loads import Carrier, verify_shared_widths
from nachweis.members.base.span.reactions import PassedOn, extreme_reactions
from nachweis.members.base.span.sketches import system_sketch
from nachweis.members.base.uplift import LiftingSupport
from nachweis.members.girders import checks
from nachweis.members.girders.extremes import Extremes, extremes_of
from nachweis.members.girders.section import GirderSection
from nachweis.sheet.expression import cos, magnitude
from nachweis.sheet.modes import Mode
from nachweis.sheet.rules import GEOMETRY, STATICS, principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import BeamForces
from nachweis.statics.deflection import largest_deflections
from nachweis.statics.loads import LineLoad, Load
from nachweis.statics.system import BeamSystem
from nachweis.statics.system import Field as Part

ELASTIC = principle("Elastizitätslehre", "elastic theory")
_E = symbol("E", "kg/cm2", "Elastizitätsmodul", "Modulus of elasticity")
_SAG = symbol("f", "cm", "Durchbiegung", "Deflection")
_DIVISOR = symbol("n_f", "", "Stützweite durch zulässige Durchbiegung", "Span over the allowable deflection")
_SAG_TIMES_STIFFNESS = symbol("EJf", "tm3", "EJ-fache Durchbiegung", "Deflection times EJ")
_INTEGRATED = Text(
    "Biegelinie aus der Momentenlinie, in der ungünstigsten Laststellung",
    "Bent line from the moment line, under the worst pattern",
)
_JOINTS = Text("Die Gelenkverbindungen sind nicht nachgewiesen", "The joints at the hinges are not verified")
_CLAMPED = Text(
    "Die Einspannung ist am Auflager nicht nachgewiesen", "The clamping at the support is not verified"
)
_HANGS = Text("Kein Auflager wird gedrückt", "No support is pressed")
_BEARINGS = Text("Pressung", "Bearing")


class Girder(SystemKeys, PeriodMember):
    subjects: ClassVar[tuple[type, ...]] = (
        checks.EdgeStress,
        checks.ShearStress,
        checks.BearingStress,
        checks.WallStress,
        checks.UnknownShear,
        checks.UnknownBearing,
        checks.Sag,
        LiftingSupport,
        UnknownWeight,
        OutOfScope,
    )
    modes: ClassVar[tuple[Mode, ...]] = (
        BENDING,
        SHEAR,
        checks.DEFLECTION,
        checks.BEARING,
        checks.SIDEWAYS,
        UPLIFT,
        HINGES,
        *FROM_ABOVE,
        PULL_FROM_ABOVE,
    )
    modulus_rule: ClassVar[str]

    deflection: checks.Divisor | None = Field(
        None, description="Its limit, such as l/300, under the whole load"
    )
    E: Strength | None = Field(None, description="The modulus of elasticity; that of Saxony 1911 if left out")

    @abstractmethod
    def declare_section(self, sheet: Sheet) -> GirderSection: ...

    @abstractmethod
    def verify_stability(self, section: GirderSection, extremes: Extremes) -> None: ...

    def require_system(self) -> None:
        super().require_system()
        if self.clear_span:
            self.require("the span runs between the centres of the bearings", "bearing")

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.heading(headings.MATERIALS)
        section = self.declare_section(sheet)
        E = sheet.given(_E, self.E) if self.E else sheet.rule(_E, self.modulus_rule)
        sheet.heading(headings.SYSTEM)
        places = declare_places(sheet, self)
        system = build_system(sheet, self, places, spans_between_centres(places, self, GEOMETRY))
        state_fixity(system)

        sheet.heading(headings.LOADS)
        table = SpanLoads(system, context, Carrier(depth=section.depth, slope=section.slope))
        if self.self_weight and (weight := section.weight(sheet)):
            table.add_self_weight(weight)
        table.add_all(self.loads)
        loads = table.close()
        verify_shared_widths(table)
        section.take_thrusts(table)
        account_for_actions(sheet, context, partial(_carries, section))
        account_for_pull(sheet, context, is_outweighed=True)
        sheet.figure(SYSTEM_AND_LOADS, lambda: section.drawn_beside(system_sketch(system, loads)))

        forces = solve_cases(system, loads)
        lifting = extreme_reactions(forces, self.anchored)
        extremes = extremes_of(forces)
        draw_forces(forces, loads, extremes.spans, extremes.supports)
        print_stations(forces, self.stations)

        for place, M, Q in extremes.bent_places():
            place.heading(headings.BENDING)
            place.verify(
                checks.EdgeStress(
                    place.step(SIGMA, section.edge_stress(place, M, Q), ELASTIC), section.allowable
                )
            )
        for part, Q in extremes.shears.items():
            part.sheet.heading(SHEAR.title)
            section.verify_shear(part.sheet, Q)
        self._verify_deflections(forces, loads, section, E)
        footprints = self._verify_bearings(system, section)
        self.verify_stability(section, extremes)
        account_for_hinges(system, _JOINTS)

        sheet.heading(headings.PASSED_ON)
        passed, reactions = PassedOn(forces, None, lifting), {}
        for support, place in enumerate(system.supports):
            reaction = passed.reaction(
                support, None, dict.fromkeys(system.fields, 0.0), is_carried=context.is_carried(self.id)
            )
            reactions[place.place.tag] = reaction._replace(footprint=footprints.get(support))
        context.deliver(reactions, table.own)

    def _verify_deflections(
        self, forces: BeamForces, loads: Sequence[Load], section: GirderSection, E: Value
    ) -> None:
        system, slope = forces.system, section.slope
        divisor = system.sheet.given(_DIVISOR, self.deflection) if self.deflection else None
        even = [load.left for load in loads if isinstance(load, LineLoad) and load.is_everywhere]
        q = (
            (system.sheet.record.values.get(sym.q.name) or even[0])
            if even and len(even) == len(loads)
            else None
        )
        integrated = {} if q and system.is_simple else largest_deflections(forces)
        for part in system.fields:
            part.sheet.heading(checks.DEFLECTION.title)
            stiffness = E * section.second_moment * cos(slope) ** 2 if slope else E * section.second_moment
            if part in integrated:
                sag = (
                    part.sheet.solved(_SAG_TIMES_STIFFNESS, integrated[part][1], _INTEGRATED, [part.l])
                    / stiffness
                )
            else:
                assert q
                sag = 5 * (magnitude(q) if q.value < 0 else q) * part.l**4 / (384 * stiffness)
            part.sheet.verify(
                checks.Sag(part.sheet.step(_SAG, sag, ELASTIC), true_length(part, slope), divisor)
            )

    def _verify_bearings(self, system: BeamSystem, section: GirderSection) -> dict[int, tuple[Value, Value]]:
        """Returns the faces on which it rests."""
        values, footprints = system.sheet.record.values, {}
        system.sheet.exclude(_HANGS, checks.BEARING)
        for support, place in enumerate(system.supports):
            place.heading(_BEARINGS)
            R = values[place.place.qualify(sym.R_max.name)]
            if support in system.fixed:
                place.leave_open(checks.BEARING, _CLAMPED)
            if R.value <= 0:
                continue
            if not self.bearing:
                place.verify(checks.UnknownBearing("bearing"))
                continue
            known = values.get(place.place.qualify(BEARING_LENGTH.name)) or values.get(BEARING_LENGTH.name)
            length = known or (place if len(self.bearing) > 1 else system.sheet).given(
                BEARING_LENGTH, nth(self.bearing, support)
            )
            section.verify_bearing(place, R, length)
            if width := section.width:
                footprints[support] = length, width
                if section.wall_limit:
                    pressure = place.step(BEARING_STRESS.variant("M"), R / (length * width), STATICS)
                    place.verify(checks.WallStress(pressure, section.wall_limit))
            elif section.wall_limit:
                place.verify(checks.UnknownBearing("profile.width"))
        return footprints


def true_length(part: Part, slope: Value | None) -> Value:
    if slope is None:
        return part.l
    known = part.sheet.record.values.get(part.sheet.place.qualify(sym.l_sloping.name))
    return known or part.sheet.step(sym.l_sloping, part.l / cos(slope), GEOMETRY)


def _carries(section: GirderSection, uptake: Uptake, component: Mode) -> bool:
    return section.carries(uptake, component) or is_held_by_its_twin(uptake, component)
