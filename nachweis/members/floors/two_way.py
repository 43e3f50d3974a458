"""The member type `two_way_slab`: a rectangular panel by Marcus."""

from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.moment_cover import SlabReach
from nachweis.concrete.outline import Prism
from nachweis.concrete.slab_detailing import STRIP, SlabThickness
from nachweis.keys.fields import Length, Truth, one_of
from nachweis.keys.sections import layer_spec
from nachweis.members.base import headings
from nachweis.members.base.actions import TWIST, Collected, Reaction
from nachweis.members.base.context import Context
from nachweis.members.base.section_checker import CheckedSection, SectionChecker
from nachweis.members.floors.sketches import two_way_plan
from nachweis.members.floors.solid import SUBJECTS, SolidFloor, StripSteel
from nachweis.members.floors.uniform import UniformLoads
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Constant, Expr, exceeds, maximum, minimum, sqrt
from nachweis.sheet.registry import check
from nachweis.sheet.rules import EQUILIBRIUM, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_least
from nachweis.statics import symbols as statics

Edges = Literal["simple", "fixed"]

_SHARE = symbol("kappa", "", "Lastanteil des Streifens", "Share of the load on this strip")
_TWIST = symbol("nu", "", "Abminderung durch Drillung", "Reduction by twisting")
_NO_TWIST = Text(
    "ohne Drillbewehrung oder mit abhebenden Ecken ist ν = 1",
    "ν = 1 without torsion steel or with free corners",
)
_EDGES = {"x": "AB", "y": "CD"}


class Direction(StripSteel):
    span: Length


class TwoWayDepth(NamedTuple):
    h: Value
    shorter: Value
    longer: Value
    is_fixed: bool


@check(
    "detailing.two_way_depth",
    TwoWayDepth,
    "two_way.depth",
    "Nutzhöhe der kreuzbewehrten Platte",
    "Effective depth of the two-way slab",
)
def two_way_depth(sheet: Sheet, slab: TwoWayDepth) -> Finding:
    l, key = slab.shorter, "two_way.depth"
    between_zeros = sheet.factor("slab.zero_distance") * l if slab.is_fixed else l
    if sheet.has("two_way.oblong") and exceeds(
        slab.longer.value / l.value, sheet.cite("two_way.oblong").figure
    ):
        return at_least(
            slab.h, sheet.step(sym.h_min, between_zeros / sheet.factor("slab.depth"), "two_way.oblong")
        )
    limits = [l / sheet.factor(f"{key}.{'fixed_span' if slab.is_fixed else 'simple'}")]
    if slab.is_fixed and sheet.has(f"{key}.fixed"):
        limits.append(between_zeros / sheet.factor(f"{key}.fixed"))
    return at_least(slab.h, sheet.step(sym.h_min, maximum(*limits), key))


class TwoWaySlab(SolidFloor):
    kind = Text("Kreuzweise bewehrte Platte", "Two-way slab")
    subjects = (*SUBJECTS, SlabThickness, TwoWayDepth)
    key_rule = "two_way"

    x: Direction = Field(description="The strips between the edges A and B")
    y: Direction = Field(description="The strips between the edges C and D")
    edges: Annotated[Edges, one_of(Edges)] = Field(description="All round")
    torsion_steel: Truth = Field(False, description="The corners are held down and reinforced for twisting")

    @model_validator(mode="after")
    def _has_two_layers(self) -> Self:
        if self.x.bottom and self.y.bottom and self.x.bottom.axis.value == self.y.bottom.axis.value:
            raise RefusalError("y.bottom.axis", "crossing bars cannot lie at the same depth")
        return self

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.heading(headings.SYSTEM)
        outline = Prism(sheet.rule(sym.b, STRIP), sheet.given(sym.d_slab, self.depth))
        places = {
            name: sheet.at(name, Text("Richtung {}", "Direction {}").format(name), name) for name in "xy"
        }
        l_x, l_y = places["x"].given(sym.l, self.x.span), places["y"].given(sym.l, self.y.span)
        shorter, longer = sorted((l_x, l_y), key=lambda l: l.value)
        if exceeds(longer.value / shorter.value, (ratio := sheet.cite("two_way.side_ratio")).figure):
            raise RefusalError(
                "x.span" if longer is l_x else "y.span",
                f"{ratio.clause.en} holds up to a side ratio of {ratio.figure:g}; check it as a slab",
            )
        is_fixed = self.edges == "fixed"
        sheet.state(
            Text("Ränder", "Edges"),
            Text("eingespannt", "fixed") if is_fixed else Text("frei aufliegend", "simply supported"),
        )
        if self.torsion_steel:
            sheet.state(
                Text("Drillbewehrung", "Torsion steel"),
                Text("vorhanden", "provided"),
                self.origin_of("torsion_steel"),
            )
        sheet.figure(Text("Grundriss", "Plan"), lambda: two_way_plan(l_x, l_y, is_fixed=is_fixed))
        sheet.heading(headings.LOADS)
        loads = UniformLoads(
            sheet,
            context,
            self.declare_unit_weight(sheet) * outline.depth if self.self_weight else None,
            self.loads,
        )
        sheet.heading(headings.FORCES)
        nu = self._twist(sheet, l_x, l_y)

        spans, edges, reactions = [], [], dict[str, Reaction]()
        for name, l, across in (("x", l_x, l_y), ("y", l_y, l_x)):
            place = places[name]
            place.heading(headings.BENDING)
            share = place.step(_SHARE, across**4 / (l_x**4 + l_y**4), "two_way")
            q = place.step(statics.q, share * loads.q * outline.web, "two_way")
            in_span, at_edge, M_edge = self._verify_strip(place, getattr(self, name), outline, q, l, nu)
            spans.append((place, in_span))
            edges.append(at_edge)
            place.heading(headings.PASSED_ON)
            dead, live = (
                place.step(sign, share * load * outline.web * l / 2, "two_way")
                for sign, load in ((statics.passed_dead, loads.g), (statics.passed_live, loads.p))
            )
            reaction = Reaction(
                dead,
                live,
                outline.web,
                across.value / outline.web.value,
                collected=Collected([l], (), outline.depth.value),
            )
            if context.is_carried(self.id):
                states = loads.fixing_states(place, dead, live, M_edge) if M_edge else ()
                reaction = reaction._replace(
                    states=states, twist=self._edge_share(place, share, nu), balances_in_pairs=True
                )
            reactions |= dict.fromkeys(_EDGES[name], reaction)
        context.deliver(reactions, loads.on(l_x.value * l_y.value))

        sheet.heading(headings.DETAILING)
        sheet.verify(SlabThickness(outline.depth, self.role, self.service == "road_deck"))
        if depths := [checked.section.h for _, checked in spans if checked.section.h]:
            sheet.verify(TwoWayDepth(sheet.step(sym.h, minimum(*depths), STATICS), shorter, longer, is_fixed))
        self.verify_bars(sheet, spans, edges)
        self.verify_crossing(sheet, spans[0][1], spans[1][1])

    def _edge_share(self, sheet: Sheet, share: Value, nu: Expr) -> Value | None:
        """What twisting spares the crossing strips, the two beams beside them have to carry."""
        if nu.value == 1:
            return None
        return sheet.step(
            TWIST, (1 - nu) * (1 - share) / share * 8 / sheet.factor(f"two_way.{self.edges}"), EQUILIBRIUM
        )

    def _twist(self, sheet: Sheet, l_x: Value, l_y: Value) -> Expr:
        is_held = self.torsion_steel or (self.edges == "fixed" and sheet.has("two_way.rigid_edges"))
        if not (is_held or sheet.has("two_way.half_twist")):
            return sheet.step(_TWIST, Constant(1), "two_way", case=_NO_TWIST)
        reduction = 5 / sheet.factor(f"two_way.twist.{self.edges}") * (l_x**2 * l_y**2 / (l_x**4 + l_y**4))
        if is_held:
            return sheet.step(
                _TWIST, 1 - reduction, "two_way" if self.torsion_steel else "two_way.rigid_edges"
            )
        return sheet.step(_TWIST, 1 - reduction / sheet.factor("two_way.half_twist"), "two_way.half_twist")

    def _verify_strip(
        self, place: Sheet, steel: Direction, outline: Prism, q: Value, l: Value, nu: Expr
    ) -> tuple[CheckedSection, CheckedSection, Value | None]:
        """The sections in the span and at the edge, and the moment of a fixed edge."""
        checker, name = SectionChecker(self.materials, "slab", shear_key="depth"), place.place.path
        M = place.step(sym.M, nu * q * l**2 / place.factor(f"two_way.{self.edges}"), "two_way")
        at_edge = in_span = checker.bending(
            place, outline, (layer_spec(steel.bottom, is_slab=True), None), M, f"{name}.bottom"
        )
        edge, M_edge = place.at("edge", Text("Rand", "edge"), "R"), None
        if self.edges == "fixed":
            edge.heading(headings.BENDING)
            M_edge = edge.step(sym.M, -q * l**2 / place.factor("two_way.edge"), "two_way")
            at_edge = checker.bending(
                edge, outline, (None, layer_spec(steel.top, is_slab=True)), M_edge, f"{name}.top"
            )
            if steel.top:
                reach = edge.given(sym.reach, steel.top.reach) if steel.top.reach else None
                edge.verify(SlabReach(reach, l, f"{name}.top.reach"))
        elif steel.top:
            place.notice(
                f"{name}.top",
                Text("Ein frei aufliegender Rand hat kein Moment", "A simply supported edge has no moment"),
            )
        edge.heading(headings.SHEAR)
        checker.shear(edge, at_edge, Q := edge.step(sym.Q, q * l / 2, STATICS))
        if M_edge:
            checker.bond_of(edge.at("bottom", Text("untere Eisen", "bottom bars"), "u"), in_span, Q / sqrt(3))
        return in_span, at_edge, M_edge
