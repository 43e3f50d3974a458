"""The calculation of a slab or beam, in the order of its report."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import partial
from typing import ClassVar, Literal

from nachweis.concrete.allowable_1932 import Vibration
from nachweis.concrete.moment_cover import BottomCover, TopCover
from nachweis.concrete.outline import Prism
from nachweis.concrete.placing import PlacedLayer, ThroughBars
from nachweis.concrete.shear import BondedBars, ShearedSection, ShearLimit
from nachweis.concrete.situation import Use
from nachweis.concrete.stress_checks import BentSection
from nachweis.keys.loads import sources_of
from nachweis.keys.nodes import Scalar
from nachweis.members.base import headings
from nachweis.members.base.actions import JointMoment, RigidJoint
from nachweis.members.base.context import Context, Uptake
from nachweis.members.base.modes import (
    BENDING,
    BOND,
    DETAILING,
    FROM_ABOVE,
    HINGES,
    NO_HINGES,
    PULL_FROM_ABOVE,
    SHEAR,
    UPLIFT,
)
from nachweis.members.base.receiving import account_for_actions, account_for_pull
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.uplift import LiftingSupport
from nachweis.members.beams import detailing
from nachweis.members.beams.bending import Sections
from nachweis.members.beams.detailing import Detail
from nachweis.members.beams.force_sketches import moment_diagram, shear_force_diagram, system_sketch
from nachweis.members.beams.keys import SpanningKeys
from nachweis.members.beams.layout import Geometry, Layout, Places, declare_places, lay_out
from nachweis.members.beams.loads import SpanLoads, is_uniform
from nachweis.members.beams.moment_cover import CoverChecks
from nachweis.members.beams.moments import Moments, elastic_moments
from nachweis.members.beams.reactions import PassedOn, extreme_reactions
from nachweis.members.beams.rib_spacing import floors_short_of, implied_spacing
from nachweis.members.beams.shear import ShearChecks, ShearLines, shear_lines
from nachweis.members.beams.steel import SteelPlan
from nachweis.members.beams.steel_sketches import cover_drawing, shear_diagram
from nachweis.members.beams.torque import Torques
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds
from nachweis.sheet.modes import Mode
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import BeamForces, analyse
from nachweis.statics.loads import Load
from nachweis.statics.system import BeamSystem

SUBJECTS = (
    BentSection,
    ShearLimit,
    ShearedSection,
    BondedBars,
    PlacedLayer,
    ThroughBars,
    BottomCover,
    TopCover,
    LiftingSupport,
    Vibration,
    *detailing.SUBJECTS,
)
_HINGE_UNCHECKED = Text(
    "Die ausgeklinkten Enden an den Gelenken sind nicht nachgewiesen",
    "The notched ends at the hinges are not verified",
)
_NO_SUCH_FLANGE = Text(
    "Der volle Beton von Pos. {} ist dünner oder schmaler als die angesetzte Druckplatte",
    "The solid concrete of position {} is thinner or narrower than the flange that is counted",
)
_BETWEEN_HINGES = Text(
    ", mit a, b … auf seinen Teilen zwischen den Gelenken", ", with a, b … on its parts between the hinges"
)
_AT_STATION = Topic("Schnittgrößen", "Internal forces", Role.WHOLE)
_CASES = Text(
    "g ist die ständige Last; p mit dem Zeichen eines Feldes die Verkehrslast auf diesem Feld",
    "g is the dead load; p with the mark of a span is the live load on that span",
)
_FIXITY = Text(
    "vom Aufsteller angesetzt; sie muss baulich gesichert sein",
    "assumed by the author; the structure has to provide it",
)


class SpanningMember(SpanningKeys):
    modes: ClassVar[tuple[Mode, ...]] = (
        BENDING,
        SHEAR,
        BOND,
        DETAILING,
        UPLIFT,
        HINGES,
        *FROM_ABOVE,
        PULL_FROM_ABOVE,
    )
    use: ClassVar[Literal["slab", "beam"]]
    """Whose rules for spans and moments apply."""
    section_use: ClassVar[Use]

    @abstractmethod
    def declare_geometry(self, sheet: Sheet, places: Places) -> Geometry: ...

    @abstractmethod
    def weight(self, sheet: Sheet, outline: Prism) -> Expr: ...

    @abstractmethod
    def apply_rules(
        self, layout: Layout, moments: Moments, loads: Sequence[Load], context: Context
    ) -> dict[int, list[JointMoment]]:
        """Amend the elastic moments by § 17. Returns by support the moments that go to columns."""

    @abstractmethod
    def verify_detailing(self, detail: Detail) -> None: ...

    def as_carried(self, layout: Layout, table: SpanLoads) -> list[Load]:
        return table.close()

    def footprint(self, layout: Layout, support: int, context: Context) -> tuple[Value, Value] | None:
        return None

    def is_held_against_twist(self, sheet: Sheet, table: SpanLoads) -> bool | None:
        return None

    def rigid_joint(
        self, system: BeamSystem, support: int, moments: Sequence[JointMoment]
    ) -> RigidJoint | None:
        return None

    def _verify_flanges(self, geometry: Geometry, table: SpanLoads) -> None:
        for home, flange in geometry.flanges:
            home.verify(
                flange._replace(implied=implied_spacing(home, table, flange))
                if flange.spacing_cap
                else flange
            )
            if floors := floors_short_of(flange.flange, table):
                home.verify(OutOfScope(_NO_SUCH_FLANGE.format(", ".join(floors))))

    def idle_keys(self) -> Iterator[str]:
        if self.service != "railway":
            yield from ("ballast", "openings")
        if self.span_count < 2:
            yield "reactions"
        if not self.span_count:
            yield from ("bent_up", "bearing")

    def sources(self) -> list[Scalar]:
        return sources_of(self.loads)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.heading(headings.SYSTEM)
        places = declare_places(sheet, self)
        geometry = self.declare_geometry(sheet, places)
        layout = lay_out(sheet, self, places, geometry)
        system, strip = layout.system, geometry.strip
        if system.fixed:
            sheet.state(Text("Einspannung", "Fixity"), _FIXITY, f"{self.use}.fixity")

        sheet.heading(headings.LOADS)
        table = self._list_loads(
            layout, geometry, SpanLoads(system, context, strip, spreads=self.section_use == "slab")
        )
        loads = self.as_carried(layout, table)
        account_for_actions(sheet, context, partial(_carries, table))
        account_for_pull(sheet, context)
        sheet.figure(Text("System und Lasten", "System and loads"), lambda: system_sketch(system, loads))

        sheet.heading(
            headings.FORCES
            if system.is_simple
            else Topic("Schnittgrößen der Lastfälle", "Forces of the load cases", Role.WORKING)
        )
        forces = analyse(system, loads)
        if not system.is_simple:
            sheet.heading(Topic("Grenzwerte der Schnittgrößen", "Extreme forces", Role.EXTREMES))
            sheet.state(
                Text("Lastfälle", "Load cases"), _CASES + (_BETWEEN_HINGES if system.has_hinges else "")
            )
        lifting = extreme_reactions(forces, self.anchored)
        moments = elastic_moments(forces)
        lines = shear_lines(forces, loads, self.shear_from, self.materials)
        sheet.figure(
            Text("Biegemoment", "Bending moment")
            + ("" if system.is_simple else Text(", elastisch", ", elastic")),
            lambda: moment_diagram(forces, moments.elastic_spans, moments.elastic_supports),
        )
        sheet.figure(
            Text("Querkraft, Grenzlinien aller Laststellungen", "Shear force, envelope of all patterns"),
            partial(shear_force_diagram, forces),
            is_aside=system.is_simple and is_uniform(loads),
        )
        self._print_stations(sheet, forces)
        sheet.heading(Topic("Maßgebende Momente", "Governing moments", Role.FORCES))
        to_columns = self.apply_rules(layout, moments, loads, context)

        for side in forces.sides:
            if side.support in to_columns:
                lines.add_edge_moment(side, moments.supports[side.support])
        torques = Torques(layout, table.twisting, are_held=self.is_held_against_twist(sheet, table))
        detail = self._verify(layout, moments, lines, torques)
        sheet.heading(headings.DETAILING)
        self._verify_flanges(geometry, table)
        self.verify_detailing(detail)
        if system.has_hinges:
            sheet.leave_open(HINGES, _HINGE_UNCHECKED)
        else:
            sheet.exclude(NO_HINGES, HINGES)
        sheet.heading(headings.PASSED_ON)
        clause = f"{self.use}.reactions" if self.reactions == "simple" else None
        thicknesses = {part: (each.flange or each).depth.value for part, each in layout.outlines.items()}
        passed, reactions = PassedOn(forces, clause, lifting), {}
        for support, place in enumerate(system.supports):
            reaction = passed.reaction(support, strip, thicknesses, is_carried=context.is_carried(self.id))
            reactions[place.place.tag] = reaction._replace(
                joint=self.rigid_joint(system, support, to_columns.get(support, ())),
                footprint=self.footprint(layout, support, context),
                across=torques.passed_on(support, reaction) if context.is_carried(self.id) else (),
            )
        joint_moments = [moment for end in to_columns.items() for moment in passed.with_end_span(*end)]
        context.deliver(reactions, table.own, joint_moments)

    def _list_loads(self, layout: Layout, geometry: Geometry, table: SpanLoads) -> SpanLoads:
        if self.self_weight and len(geometry.outlines) == 1:
            table.add_self_weight(self.weight(table.sheet, geometry.outlines[0]))
        elif self.self_weight:
            for part, outline in layout.outlines.items():
                table.add_self_weight(self.weight(table.sheet, outline), part)
        for number, keys in enumerate(self.loads, 1):
            table.add(number, keys)
        return table

    def _print_stations(self, sheet: Sheet, forces: BeamForces) -> None:
        for number, position in enumerate(self.stations, 1):
            part = next(
                (p for p in forces.system.fields if not exceeds(position.value, p.offset.value + p.l.value)),
                None,
            )
            if part is None:
                raise RefusalError(position.origin, "lies beyond the member's length")
            station = sheet.at(
                f"station{number}", Text("Schnitt {}", "Station {}").format(number), f"s{number}"
            )
            station.heading(_AT_STATION)
            x = station.given(sym.start, position)
            x = x if part.offset is ZERO else station.step(sym.x, x - part.offset, GEOMETRY)
            forces.print_station(station, part, x)

    def _verify(self, layout: Layout, moments: Moments, lines: ShearLines, torques: Torques) -> Detail:
        system, sheet = layout.system, layout.system.sheet
        plan = SteelPlan(
            self, layout, moments.forces.sides, list(moments.supports), is_slab=self.section_use == "slab"
        )
        sections = Sections(layout, plan, self.materials, self.section_use)
        sections.verify_all(moments)
        shear = ShearChecks(layout, plan, sections, moments)
        shear.verify_all(lines, torques.fields)
        if not any(curve.peak()[1] > 0 for curve in lines.along.values()):
            sheet.exclude(
                Text("Alle Lasten stehen auf den Auflagern", "All loads stand on the supports"),
                BENDING,
                SHEAR,
                BOND,
            )
        if self.stirrups or self.bent_up:
            sheet.figure(
                Text("Schubspannungen und Schubbewehrung", "Shear stresses and shear steel"),
                lambda: shear_diagram(system, shear.drawn),
            )
        cover = CoverChecks(layout, moments, plan, sections)
        covers = [cover.verify(part) for part in system.fields]
        if (self.bent_up or self.top) and moments.hogging_by_coefficient is None:
            caption = Text("Momentendeckung und Bewehrung", "Moment cover and reinforcement")
            sheet.figure(caption, lambda: cover_drawing(layout, covers, shear.drawn))
        return Detail(layout, plan, sections, shear, moments)


def _carries(table: SpanLoads, uptake: Uptake, component: Mode) -> bool:
    """As a torque. A factor of 2 stands for a like panel on the other side, which holds the dead load's moment."""
    reaction = uptake.source.reaction
    is_paired = reaction.balances_in_pairs and uptake.uses == 2 and not reaction.live.value
    return is_paired or any(load.taken.source is uptake.source for load in table.twisting)
