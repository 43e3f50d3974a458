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
from nachweis.members.base import headings
from nachweis.members.base.actions import JointMoment, RigidJoint
from nachweis.members.base.context import Context, Uptake
from nachweis.members.base.modes import (
    BENDING,
    BOND,
    DETAILING,
    FROM_ABOVE,
    HINGES,
    MOMENT_FROM_ABOVE,
    PULL_FROM_ABOVE,
    SHEAR,
    UPLIFT,
)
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
from nachweis.members.base.span.layout import Places, declare_places, state_fixity
from nachweis.members.base.span.loads import SpanLoads
from nachweis.members.base.span.placed_loads import Carrier, verify_shared_widths
from nachweis.members.base.span.reactions import PassedOn, extreme_reactions
from nachweis.members.base.span.spread import spread_of
from nachweis.members.base.uplift import LiftingSupport
from nachweis.members.beams import detailing
from nachweis.members.beams.bending import Sections
from nachweis.members.beams.detailing import Detail
from nachweis.members.beams.haunch_weights import add_haunch_weights, add_spread_weight, haunch_weight
from nachweis.members.beams.haunches import Haunch
from nachweis.members.beams.keys import SpanningKeys
from nachweis.members.beams.layout import Geometry, Layout, lay_out
from nachweis.members.beams.moment_cover import CoverChecks
from nachweis.members.beams.moments import Moments, elastic_moments
from nachweis.members.beams.rib_spacing import floors_short_of, implied_spacing
from nachweis.members.beams.shear import ShearChecks, ShearLines, shear_lines
from nachweis.members.beams.steel import SteelPlan
from nachweis.members.beams.steel_sketches import cover_drawing, haunched_system, shear_diagram
from nachweis.members.beams.torque import Torques
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.expression import Expr
from nachweis.sheet.modes import Mode
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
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
    OutOfScope,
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

    def declare_further_geometry(self, sheet: Sheet) -> None:
        """What the static system does not depend on."""

    def haunch_weight(self, sheet: Sheet, strip: Value | None, plain: Prism, haunch: Haunch) -> Expr:
        return haunch_weight(self.declare_unit_weight(sheet), plain, haunch, strip)

    @property
    def needs_uniform_load(self) -> bool:
        return False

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
        if self.span_count < 2 and not self.fixed_ends:
            yield "haunch_stiffness"

    def has_hidden_jumps(self) -> bool:
        """A haunch counts for shear as far as the hogging reaches."""
        return bool(self.haunch)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.heading(headings.SYSTEM)
        places = declare_places(sheet, self)
        geometry = self.declare_geometry(sheet, places)
        layout = lay_out(sheet, self, places, geometry)
        system, strip = layout.system, geometry.strip
        state_fixity(system, f"{self.use}.fixity")
        self.declare_further_geometry(sheet)

        sheet.heading(headings.LOADS)
        depth = max((outline.depth for outline in geometry.outlines), key=lambda d: d.value)
        table = SpanLoads(
            system, context, Carrier(strip, spread_of if self.section_use == "slab" else None, depth)
        )
        if self.self_weight:
            self.add_own_weight(layout, table)
        table.add_all(self.loads)
        loads = self.as_carried(layout, table)
        account_for_actions(sheet, context, partial(_carries, table))
        account_for_pull(sheet, context)
        sheet.figure(SYSTEM_AND_LOADS, partial(haunched_system, layout, loads))

        forces = solve_cases(system, loads)
        lifting = extreme_reactions(forces, self.anchored)
        moments = elastic_moments(forces)
        lines = shear_lines(moments, loads, self.shear_from, self.materials)
        draw_forces(forces, loads, moments.elastic_spans, moments.elastic_supports)
        print_stations(forces, self.stations)
        sheet.heading(Topic("Maßgebende Momente", "Governing moments", Role.FORCES))
        to_columns = self.apply_rules(layout, moments, loads, context)

        for side in forces.sides:
            if side.support in to_columns:
                lines.add_edge_moment(side, moments.supports[side.support])
        torques = Torques(layout, table.twisting, are_held=self.is_held_against_twist(sheet, table))
        if not context.only_delivers:
            detail = self._verify(layout, moments, lines, torques, table)
            sheet.heading(headings.DETAILING)
            self._verify_flanges(geometry, table)
            self.verify_detailing(detail)
        account_for_hinges(system, _HINGE_UNCHECKED)
        verify_shared_widths(table)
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

    def add_own_weight(self, layout: Layout, table: SpanLoads) -> None:
        weights = {part: self.weight(table.sheet, outline) for part, outline in layout.outlines.items()}
        if len({weight.value for weight in weights.values()}) == 1:
            table.add_self_weight(next(iter(weights.values())))
        else:
            for part, weight in weights.items():
                table.add_self_weight(weight, part)
        if layout.haunches:
            add = add_spread_weight if self.needs_uniform_load else add_haunch_weights
            add(table, layout, partial(self.haunch_weight, table.sheet, table.strip))

    def _verify(
        self, layout: Layout, moments: Moments, lines: ShearLines, torques: Torques, table: SpanLoads
    ) -> Detail:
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
        return Detail(layout, plan, sections, shear, moments, table.has_point_loads)


def _carries(table: SpanLoads, uptake: Uptake, component: Mode) -> bool:
    is_torque = component is MOMENT_FROM_ABOVE and any(
        load.taken.source is uptake.source for load in table.twisting
    )
    return is_torque or is_held_by_its_twin(uptake, component)
