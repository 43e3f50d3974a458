"""The member type `two_way_slab`: a rectangular panel by Marcus."""

from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.moment_cover import SlabReach
from nachweis.concrete.outline import Prism
from nachweis.concrete.slab_detailing import STRIP, SlabThickness
from nachweis.keys.fields import Length, Truth, also, as_scalar, one_of
from nachweis.keys.german import in_english
from nachweis.keys.model import Model
from nachweis.keys.nodes import fold, not_one_of
from nachweis.keys.sections import layer_spec
from nachweis.members.base import headings
from nachweis.members.base.actions import Collected, Reaction
from nachweis.members.base.context import Context
from nachweis.members.base.modes import BENDING
from nachweis.members.base.section_checker import CheckedSection, SectionChecker
from nachweis.members.base.uniform import UniformLoads, fixing_states
from nachweis.members.floors.marcus import EDGES
from nachweis.members.floors.sketches import two_way_plan
from nachweis.members.floors.solid import SUBJECTS, SolidFloor, StripSteel
from nachweis.members.floors.strips import Strips
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds, maximum, minimum, sqrt
from nachweis.sheet.registry import check
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_least

Edge = Annotated[str, one_of(("simple", "fixed", "continuous"))]

_EDGE_WORDS = {
    "simple": Text("frei aufliegend", "simply supported"),
    "fixed": Text("eingespannt", "fixed"),
    "continuous": Text("durchlaufend", "continuous"),
}
_LIKE_NEIGHBOURS = Text(
    "An durchlaufenden Rändern kreuzweise bewehrter Platten liegt ein Feld von etwa gleicher Weite und gleicher Last.",
    "Beyond a continuous edge of a two-way slab lies a panel of about the same span and the same load.",
)
_HOGS = Text(
    "Das unbelastete Feld hat negative Momente; durchgehende obere Eisen sind nicht nachgewiesen",
    "The unloaded panel hogs; top bars throughout are not verified",
)
_NO_MOMENT = Text("Ein frei aufliegender Rand hat kein Moment", "A simply supported edge has no moment")


class Edges(Model):
    A: Edge
    B: Edge
    C: Edge
    D: Edge

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        if fold(word := as_scalar(node)) not in _EDGE_WORDS and not in_english(word, _EDGE_WORDS):
            raise ValueError(not_one_of(word, "value", _EDGE_WORDS))
        return dict.fromkeys("ABCD", node)

    def that_are(self, *kinds: str) -> str:
        return "".join(edge for edge in "ABCD" if getattr(self, edge) in kinds)

    @property
    def words(self) -> Text:
        groups = {kind: self.that_are(kind) for kind in _EDGE_WORDS if self.that_are(kind)}
        parts = [
            Text.verbatim(f"{', '.join(edges)} " * (len(groups) > 1)) + _EDGE_WORDS[kind]
            for kind, edges in groups.items()
        ]
        return Text("; ".join(part.de for part in parts), "; ".join(part.en for part in parts))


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
    edges: Annotated[Edges, also({"enum": list(_EDGE_WORDS)})] = Field(
        description="One for all, or for each of A to D"
    )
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
        held = self.edges.that_are("fixed", "continuous")
        sheet.state(Text("Ränder", "Edges"), self.edges.words)
        if self.torsion_steel:
            sheet.state(
                Text("Drillbewehrung", "Torsion steel"),
                Text("vorhanden", "provided"),
                self.origin_of("torsion_steel"),
            )
        sheet.figure(Text("Grundriss", "Plan"), lambda: two_way_plan(l_x, l_y, held))
        sheet.heading(headings.LOADS)
        loads = UniformLoads(
            sheet,
            context,
            self.declare_unit_weight(sheet) * outline.depth if self.self_weight else None,
            self.loads,
        )
        sheet.heading(headings.FORCES)
        strips = Strips(
            places,
            {"x": l_x, "y": l_y},
            (held, self.edges.that_are("fixed")),
            self._twisting(sheet),
            loads,
            outline.web,
        )
        if self.edges.that_are("continuous"):
            sheet.assume(_LIKE_NEIGHBOURS)

        spans, edges, reactions = [], list[CheckedSection](), dict[str, Reaction]()
        for name, across in (("x", l_y), ("y", l_x)):
            in_span = self._verify_span(places[name], strips, outline)
            spans.append((places[name], in_span))
            kinds = [getattr(self.edges, edge) for edge in EDGES[name]]
            for alike in [EDGES[name]] if kinds[0] == kinds[1] else list(EDGES[name]):
                at_edge, M = self._verify_edge(places[name], alike, strips, in_span)
                edges.append(at_edge)
                reaction = self._hand_on(
                    places[name], alike, strips, M, is_carried=context.is_carried(self.id)
                )
                collected = Collected([strips.spans[name]], (), outline.depth.value)
                reactions |= dict.fromkeys(
                    alike, reaction._replace(supply=across.value / outline.web.value, collected=collected)
                )
        context.deliver(reactions, loads.on(l_x.value * l_y.value))

        sheet.heading(headings.DETAILING)
        sheet.verify(SlabThickness(outline.depth, self.role, self.service == "road_deck"))
        if depths := [checked.section.h for _, checked in spans if checked.section.h]:
            sheet.verify(
                TwoWayDepth(sheet.step(sym.h, minimum(*depths), STATICS), shorter, longer, len(held) == 4)
            )
        self.verify_bars(sheet, spans, edges)
        self.verify_crossing(sheet, spans[0][1], spans[1][1])

    def _twisting(self, sheet: Sheet) -> str | None:
        if self.torsion_steel:
            return "two_way"
        is_rigid = not self.edges.that_are("simple") and sheet.has("two_way.rigid_edges")
        return (
            "two_way.rigid_edges"
            if is_rigid
            else "two_way.half_twist"
            if sheet.has("two_way.half_twist")
            else None
        )

    @property
    def _checker(self) -> SectionChecker:
        return SectionChecker(self.materials, "slab", shear_key="depth")

    def _verify_span(self, place: Sheet, strips: Strips, outline: Prism) -> CheckedSection:
        name = place.place.path
        steel: Direction = getattr(self, name)
        place.heading(headings.BENDING)
        M = strips.in_span(name)
        if steel.top and not strips.panel.ends[name]:
            place.notice(f"{name}.top", _NO_MOMENT)
        if strips.hogs(name):
            place.leave_open(BENDING, _HOGS)
        return self._checker.bending(
            place, outline, (layer_spec(steel.bottom, is_slab=True), None), M, f"{name}.bottom"
        )

    def _verify_edge(
        self, place: Sheet, edges: str, strips: Strips, in_span: CheckedSection
    ) -> tuple[CheckedSection, Value | None]:
        """Of one edge, or of two that are alike. Also returns its moment, if it is held."""
        name, kind, checker = place.place.path, getattr(self.edges, edges[0]), self._checker
        steel: Direction = getattr(self, name)
        edge, l = (
            place.at("edge", Text("Rand", "edge"), "R") if edges[1:] else _edge_place(place, edges),
            strips.spans[name],
        )
        at_edge, M = in_span, None
        if kind != "simple":
            edge.heading(headings.BENDING)
            M = strips.at_edge(edge, edges[0])
            at_edge = checker.bending(
                edge, in_span.section.outline, (None, layer_spec(steel.top, is_slab=True)), M, f"{name}.top"
            )
            if steel.top:
                reach = edge.given(sym.reach, steel.top.reach) if steel.top.reach else None
                is_fixed_twice = bool(edges[1:]) and kind == "fixed"
                edge.verify(
                    SlabReach(
                        reach,
                        l,
                        f"{name}.top.reach",
                        None if is_fixed_twice else strips.hogging_reach(edges[0]),
                    )
                )
        edge.heading(headings.SHEAR)
        checker.shear(edge, at_edge, Q := strips.shear(edge, edges[0]))
        if M and strips.panel.ends[name] == 2:
            bottom = edge.at("bottom", Text("untere Eisen", "bottom bars"), "u")
            checker.bond_of(bottom, in_span, Q if strips.is_chequered else Q / sqrt(3))
        return at_edge, M

    def _hand_on(
        self, place: Sheet, edges: str, strips: Strips, M: Value | None, *, is_carried: bool
    ) -> Reaction:
        """At a continuous edge the next panel holds the moment."""
        home, edge = place if edges[1:] else _edge_place(place, edges), edges[0]
        home.heading(headings.PASSED_ON)
        dead, live = strips.passed_on(home, edge)
        reaction = Reaction(dead, live, strips.width)
        if not is_carried:
            return reaction
        states = fixing_states(home, dead, live, M) if M and getattr(self.edges, edge) == "fixed" else ()
        return reaction._replace(
            states=states, twist=strips.extra_on_edge(home, edge), balances_in_pairs=True
        )


def _edge_place(strip: Sheet, edge: str) -> Sheet:
    return strip.at(edge, Text("Rand {}", "edge {}").format(edge), edge)
