"""The member type `block_floor`: a Steineisendecke, whose blocks carry the compression."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import bending_stresses
from nachweis.concrete.bars import Layer, as_found, declare_layer, perimeter_of, thickest
from nachweis.concrete.bending import pure_bending
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.placing import PlacedLayer
from nachweis.concrete.section import Section
from nachweis.concrete.shear import BondedBars
from nachweis.concrete.situation import Allowable, Situation
from nachweis.concrete.slab_detailing import STRIP
from nachweis.concrete.stress_checks import BentSection
from nachweis.keys.fields import AreaLoad, Distance, Length, Spans, Strength, Truth, one_of
from nachweis.keys.loads import Loads, sources_of
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, fold
from nachweis.keys.sections import Haunch, LayerKeys, layer_spec
from nachweis.members.base import headings
from nachweis.members.base.actions import Collected, Reaction, Totals
from nachweis.members.base.context import Context
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.modes import (
    BENDING,
    BOND,
    DETAILING,
    FROM_ABOVE,
    PULL_FROM_ABOVE,
    SHEAR,
    UNREINFORCED,
)
from nachweis.members.base.receiving import account_for_actions, account_for_pull
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.section_checker import SectionChecker
from nachweis.members.base.section_sketch import add_section_figure
from nachweis.members.base.span.layout import plain_system
from nachweis.members.base.survey import FoundKeys, survey_concrete, survey_steel
from nachweis.members.base.uniform import fixing_states
from nachweis.members.beams.coefficients import (
    is_haunched,
    require_nearly_equal,
)
from nachweis.members.floors.block_forces import CONTINUOUS, EvenForces, UnevenForces, spared_share
from nachweis.members.floors.block_rules import (
    BLOCK,
    BlockDetails,
    BlockShear,
    BlockSpan,
    JointBars,
    PlainBlocks,
    SolidZone,
)
from nachweis.members.floors.sketches import block_floor_sketch
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, minimum, total
from nachweis.sheet.record import Record
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as statics
from nachweis.statics.system import BeamSystem

Ends = Literal["free", "built_in", "steel_beams"]

_TOPPING = symbol("d_D", "cm", "Druckschicht aus Beton", "Concrete topping")
_STRENGTH = symbol("S", "kg/cm2", "Steindruckfestigkeit", "Strength of the blocks")
_WEIGHT = symbol("g_St", "kg/m2", "Gewicht der Rohdecke", "Weight of the bare floor")
_SOLID = symbol("l_solid", "m", "Vollbeton ab Auflagermitte", "Solid concrete from the support's axis", "l_V")
_THICKENINGS = symbol(
    "G_V", "kg", "Mehrgewicht von Vollbeton und Voute", "Extra weight of solid concrete and haunch"
)
_AT_THE_SUPPORT = Text("geht unmittelbar ins Auflager", "goes straight into the support")
_FLAT = [
    symbol("t_F", "mm", "Dicke der Flacheisen", "Thickness of the flat bars"),
    symbol("h_F", "mm", "Höhe der Flacheisen", "Height of the flat bars"),
]
_ROWS = {
    "static": ("a", Text("Decke mit vorwiegend ruhenden Lasten", "floor under mainly static load")),
    "vibration": ("b", Text("Erschütterungen oder Treppe", "vibration, or stairs")),
    "road_deck": (
        "c",
        Text("Durchfahrt oder sehr starke Erschütterungen", "passage, or very strong vibration"),
    ),
}
_ONLY_BUILDINGS = Text(
    "Die Spannweiten gelten nur für Wohn- und Fabrikgebäude mit ruhender Last",
    "The spans hold only for dwellings and factories under static load",
)
_ON_A_WALL = Text(
    "Die Decke ist zwischen Trägern eingespannt gerechnet, liegt aber auf Mauerwerk",
    "The floor is calculated as restrained between steel beams, but rests on masonry",
)
_HOGS = Text(
    "Negative Momente reichen über den Vollbeton hinaus; B § 13 lässt das nur unter Gleichlast zu",
    "Hogging reaches beyond the solid concrete, which B § 13 allows only under uniform load",
)
_MIXES = Text(
    "Steineisendecken: Mörtel 1 : 4 mit höchstens 7 % Weißkalk, Druckschicht 1 : 4, "
    "Stoßfugen vermauert, ein Eisen je Fuge.",
    "Block floors: mortar 1 : 4 with at most 7 % lime, topping 1 : 4, butt joints mortared, one bar in each joint.",
)


class Blocks(Model):
    depth: Length
    strength: Strength | None = Field(None, description="The mean of about ten tests, on the net section")
    net_width: Length | None = Field(None, description="Of blocks and joints in one metre, without the voids")


class FlatBars(Model):
    thickness: Length
    height: Length
    spacing: Length
    axis: Length


class BlockFloor(ConcreteMember):
    kind = Text("Steineisendecke", "Reinforced block floor")
    subjects = (
        BlockSpan,
        BlockShear,
        BlockDetails,
        SolidZone,
        PlainBlocks,
        BentSection,
        BondedBars,
        PlacedLayer,
        OutOfScope,
    )
    modes = (BENDING.by("span"), SHEAR.by("span"), BOND, DETAILING, *FROM_ABOVE, PULL_FROM_ABOVE)
    material_keys = ("code", "concrete", "service", "hooks", "stress_column")
    key_rule = "block"

    spans: Annotated[Spans, Field(min_length=1, max_length=100)]
    ends: Annotated[Ends, one_of(Ends)] = Field("free", description="Of a single span")
    blocks: Blocks
    topping: Length | None = None
    weight: AreaLoad = Field(description="Of the bare floor, with joints and topping")
    bottom: LayerKeys | None = None
    flat_bars: FlatBars | None = None
    top: LayerKeys | None = Field(None, description="Over the inner supports")
    solid: Length | None = Field(
        None, description="Solid concrete and top bars on each side of the inner supports"
    )
    haunch: Haunch | None = None
    joint: Length | None = None
    wearing_layer: Distance | None = None
    end_bars: Truth | None = Field(None, description="Top bars, or every other bar bent up, at the ends")
    role: Annotated[str, one_of(("floor", "roof"))] = "floor"
    unreinforced: Annotated[str, one_of(("dwelling", "factory"))] | None = Field(
        None, description="The building, for a floor without steel"
    )
    camber: Distance | None = None
    thrust_resisted: Truth | None = None
    loads: Loads = Field(default_factory=list)

    @model_validator(mode="after")
    def _is_one_floor(self) -> Self:
        if self.require_one_of("bottom", "flat_bars", "unreinforced") == "unreinforced":
            self.forbid(
                "a floor without steel has no use for it",
                "top",
                "solid",
                "haunch",
                "joint",
                "end_bars",
                "ends",
            )
        else:
            self.forbid("only a floor without steel has a use for it", "camber", "thrust_resisted")
        if len(self.spans) > 1:
            self.forbid("the coefficients of a continuous floor allow for its ends", "ends")
        else:
            self.forbid("only a continuous floor has a use for it", "top", "solid", "haunch")
        return self

    def idle_keys(self) -> Iterator[str]:
        if self.unreinforced:
            yield from ("wearing_layer", "role", "hooks")
        if len(self.spans) == 1:
            yield "stress_column"

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        survey_steel(sheet, found, self, has_other_steel=self.flat_bars is not None)
        survey_concrete(sheet, found, self.materials)

    def can_recover(self, record: Record) -> bool:
        return False

    def sources(self) -> list[Scalar]:
        return sources_of(self.loads)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.assume(_MIXES)
        sheet.heading(headings.SYSTEM)
        system = plain_system(sheet, self.spans)
        spans = [part.l for part in system.spans]
        strip, block = sheet.rule(sym.b, STRIP), sheet.given(BLOCK, self.blocks.depth)
        topping = sheet.given(_TOPPING, self.topping) if self.topping else None
        sheet.figure(
            Text("System und Aufbau", "System and build-up"),
            lambda: block_floor_sketch(spans, block, topping, is_reinforced=not self.unreinforced),
        )
        sheet.heading(headings.LOADS)
        is_even = self.unreinforced or all(
            load.even_area is not None and not load.width for load in self.loads
        )
        forces = (EvenForces if is_even else UnevenForces)(
            system, context, sheet.given(_WEIGHT, self.weight), self.loads, strip
        )
        account_for_actions(sheet, context)
        account_for_pull(sheet, context)
        takers = (context.members[name].type for name in context.structure.takers.get(self.id, ()))
        if self.ends == "steel_beams" and "masonry" in map(fold, takers):
            sheet.verify(OutOfScope(_ON_A_WALL))
        if self.unreinforced:
            assert isinstance(forces, EvenForces)
            self._verify_plain(sheet, max(spans, key=lambda l: l.value), block, forces.table.q)
        else:
            self._verify_reinforced(system, forces, block, topping)
        sheet.heading(headings.PASSED_ON)
        thickness, reactions = block.value + (topping.value if topping else 0.0), {}
        thickenings = self._thickenings(sheet, block + (topping or ZERO), strip)
        for index, support in enumerate(system.supports):
            of_dead, of_live = forces.passed_on(index)
            if 0 < index < len(spans):
                of_dead += thickenings
            dead = support.step(statics.passed_dead, of_dead, "slab.reactions")
            live = support.step(statics.passed_live, of_live, "slab.reactions")
            solid = 2 * self.solid.value if self.solid and 0 < index < len(spans) else 0.0
            reaction = Reaction(
                dead,
                live,
                strip,
                collected=Collected(spans[max(index - 1, 0) : index + 1], (), thickness, solid),
            )
            if self.ends == "built_in" and context.is_carried(self.id):
                g, q = forces.uniform()
                M = support.step(sym.M, -q * spans[0] ** 2 * spared_share(support), STATICS)
                reaction = reaction._replace(
                    states=fixing_states(support, dead, live, M, g.value / (q.value or 1))
                )
            reactions[support.place.tag] = reaction
        context.deliver(reactions, forces.own.plus(Totals(thickenings.value), len(spans) - 1))

    def _thickenings(self, sheet: Sheet, depth: Expr, strip: Value) -> Expr:
        """What solid concrete and a haunch add at one inner support. The coefficients know only the uniform load."""
        if not (self.solid or self.haunch):
            return ZERO
        gamma, weight, extra = self.declare_unit_weight(sheet), sheet.record.values[_WEIGHT.name], []
        if self.solid and exceeds(gamma.value * depth.value, weight.value):
            extra.append((gamma * depth - weight) * 2 * sheet.given(_SOLID, self.solid))
        if haunch := self._haunch(sheet):
            extra.append(gamma * haunch[0] * haunch[1])
        return (
            sheet.step(_THICKENINGS, total(extra) * strip, STATICS, case=_AT_THE_SUPPORT) if extra else ZERO
        )

    def _haunch(self, sheet: Sheet) -> tuple[Value, Value] | None:
        if self.haunch is None:
            return None
        known = sheet.record.values
        return (
            known.get(sym.b_v.name) or sheet.given(sym.b_v, self.haunch.width),
            known.get(sym.d_v.name) or sheet.given(sym.d_v, self.haunch.depth),
        )

    def _verify_plain(self, sheet: Sheet, l: Value, block: Value, q: Value) -> None:
        if not sheet.has(key := f"block.plain.{self.unreinforced}.{block.value:g}"):
            raise RefusalError("blocks.depth", "B § 19 gives spans only for blocks of 10 and 12 cm")
        sheet.heading(Text("Nachweis", "Check"))
        sheet.verify(PlainBlocks(l, key, self.camber, self.thrust_resisted, q, block))
        sheet.exclude(UNREINFORCED, BOND)
        if self.service != "static":
            sheet.verify(OutOfScope(_ONLY_BUILDINGS))

    def _verify_reinforced(
        self, system: BeamSystem, forces: EvenForces | UnevenForces, block: Value, topping: Value | None
    ) -> None:
        sheet, spans = system.sheet, [part.l for part in system.spans]
        count, longest, clause = len(spans), max(spans, key=lambda l: l.value), CONTINUOUS
        require_nearly_equal(spans, sheet.cite(f"{clause}.span_ratio"), "spans")
        sheet.heading(headings.SECTION)
        counted = self._counted_topping(sheet, topping)
        outline = Prism(
            sheet.record.values[sym.b.name],
            sheet.step(sym.d_slab, block + (counted or ZERO), "block.topping"),
        )
        layer, bars = self._declare_bars(sheet, outline)
        if layer.axis.value >= block.value:
            raise RefusalError(
                "bottom.axis" if self.bottom else "flat_bars.axis",
                "the bars must lie in the joints between the blocks",
            )
        section = Section(
            outline, True, layer, None, h := sheet.step(sym.h, outline.depth - layer.axis, GEOMETRY)
        )
        allowable = self._allowable(sheet, has_topping=counted is not None)
        haunched = is_haunched(sheet, self._haunch(sheet), longest, clause)
        for index, place in enumerate(part.sheet for part in system.spans):
            place.heading(headings.BENDING)
            M = forces.in_span(index, is_restrained=self.ends != "free", is_haunched=haunched)
            stresses = pure_bending(place, section, M)
            assert stresses and stresses.z
            z = stresses.z
            add_section_figure(place, section, stresses)
            place.verify(BlockSpan(stresses, allowable))
        shears = [forces.end_shear()]
        for index in range(1, count):
            system.supports[index].heading(headings.BENDING)
            M, shear = forces.over(index)
            self._verify_solid(system.supports[index], outline, M, shear, allowable.sigma_e)
            shears.append(shear)
        sheet.heading(headings.SHEAR)
        Q = sheet.step(sym.Q, max(shears, key=lambda shear: shear.value), STATICS)
        sheet.verify(BlockShear(Q, z, self.blocks.net_width, bars, self.hooks))
        sheet.heading(headings.DETAILING)
        whole = block + (topping or ZERO)
        sheet.verify(
            BlockDetails(
                whole,
                block,
                h,
                layer.axis,
                longest,
                self.role == "roof",
                bars,
                self.joint,
                self.wearing_layer,
                self.end_bars,
            )
        )
        if count > 1:
            sheet.verify(SolidZone(self.solid, longest))
            if self.solid and isinstance(forces, UnevenForces) and forces.hogs_beyond(self.solid.value):
                sheet.verify(OutOfScope(_HOGS))

    def _verify_solid(self, support: Sheet, outline: Prism, M: Value, shear: Expr, of_part_b: Value) -> None:
        """Solid concrete over a support is a slab of part A without proven stresses; its bars stay in part B."""

        def allowable(sheet: Sheet, materials: Materials, situation: Situation) -> Allowable:
            sigma_b, sigma_e = bending_stresses(sheet, materials, situation)
            return Allowable(sigma_b, min(sigma_e, of_part_b, key=lambda limit: limit.value))

        checker = SectionChecker(
            replace(self.materials, W_b28=None, steel="mild"), "slab", allowable=allowable
        )
        checked = checker.bending(support, outline, (None, layer_spec(self.top, is_slab=True)), M, "top")
        checker.bond_of(support, checked, shear)

    def _counted_topping(self, sheet: Sheet, topping: Value | None) -> Value | None:
        if topping is None:
            return None
        if not exceeds(sheet.cite("block.topping.ribbed_from").figure, topping.value):
            raise RefusalError("topping", "from 5 cm the floor is a ribbed_floor (B § 6)")
        least = sheet.limit(_TOPPING.variant("min"), "block.topping.counts_from")
        counts = sheet.decide(
            topping,
            "≥",
            least,
            "block.topping",
            then=Text("Die Druckschicht trägt mit", "The topping counts"),
            otherwise=Text("Die Druckschicht zählt nicht", "The topping does not count"),
        )
        return topping if counts else None

    def _declare_bars(self, sheet: Sheet, outline: Prism) -> tuple[Layer, JointBars | None]:
        if flat := self.flat_bars:
            t, height = sheet.given(_FLAT[0], flat.thickness), sheet.given(_FLAT[1], flat.height)
            count = outline.web / sheet.given(sym.spacing, flat.spacing)
            layer = Layer(
                sheet.step(sym.F_e, as_found(sheet, count * t * height), GEOMETRY),
                sheet.given(sym.a, flat.axis),
            )
            return layer, JointBars(True, t, height, count * 2 * (t + height))
        assert self.bottom
        layer = declare_layer(
            sheet,
            self.bottom.spec(is_slab=True),
            Text("Eisen in den Fugen", "Bars in the joints"),
            outline.web,
            is_compressed=False,
        )
        return layer, JointBars(
            False, thickest(layer.bars), thickest(layer.bars), perimeter_of(layer.bars)
        ) if layer.bars else None

    def _allowable(self, sheet: Sheet, *, has_topping: bool) -> Allowable:
        if self.service not in _ROWS:
            raise RefusalError("service", "part B has no stresses for bridges")
        row, reason = _ROWS[self.service]
        sheet.state(
            Text("Beanspruchung", "Stresses"),
            Text("Zeile {}: {}", "Row {}: {}").format(row, reason),
            "block.allowable",
        )
        sheet.state(
            sym.n.meaning,
            Text(
                "wie im Eisenbeton; Hohlräume werden nicht abgezogen",
                "as in concrete; voids are not deducted",
            ),
            "block",
        )
        if has_topping:
            sigma_b = sheet.rule(sym.sigma_b_zul, f"block.allowable.cap.{row}")
        elif self.blocks.strength is None:
            raise RefusalError(
                "blocks.strength", "is missing: without a topping the allowable stress follows from it"
            )
        else:
            share = sheet.given(_STRENGTH, self.blocks.strength) / sheet.factor(
                f"block.allowable.divisor.{row}"
            )
            sigma_b = sheet.step(
                sym.sigma_b_zul,
                minimum(share, sheet.rule(sym.sigma_b_cap, f"block.allowable.cap.{row}")),
                "block.allowable",
            )
        return Allowable(sigma_b, sheet.rule(sym.sigma_e_zul, f"block.allowable.steel.{row}"))
