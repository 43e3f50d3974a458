"""The member type `block_floor`: a Steineisendecke, whose blocks carry the compression."""

from collections.abc import Iterator, Sequence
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
from nachweis.keys.fields import AreaLoad, Distance, Length, OneOrMore, Strength, Truth, one_of
from nachweis.keys.loads import Loads
from nachweis.keys.model import Model
from nachweis.keys.sections import Haunch, LayerKeys, layer_spec
from nachweis.members.base import headings
from nachweis.members.base.actions import Collected, Reaction
from nachweis.members.base.context import Context
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.modes import BENDING, BOND, DETAILING, SHEAR, UNREINFORCED
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.section_checker import SectionChecker
from nachweis.members.base.section_sketch import add_section_figure
from nachweis.members.base.survey import FoundKeys, survey_concrete, survey_steel
from nachweis.members.beams.coefficients import (
    is_haunched,
    require_nearly_equal,
    span_divisor,
    support_divisor,
)
from nachweis.members.beams.layout import spans_and_supports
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
from nachweis.members.floors.uniform import UniformLoads
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, maximum, minimum, total
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as statics

Ends = Literal["free", "built_in", "steel_beams"]

_TOPPING = symbol("d_D", "cm", "Druckschicht aus Beton", "Concrete topping")
_STRENGTH = symbol("S", "kg/cm2", "Steindruckfestigkeit", "Strength of the blocks")
_WEIGHT = symbol("g_St", "kg/m2", "Gewicht der Rohdecke", "Weight of the bare floor")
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
    modes = (BENDING.by("span"), SHEAR.by("span"), BOND, DETAILING)
    material_keys = ("code", "concrete", "service", "hooks", "stress_column")
    key_rule = "block"

    spans: Annotated[OneOrMore[Length], Field(min_length=1, max_length=100)]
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

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.assume(_MIXES)
        sheet.heading(headings.SYSTEM)
        places, supports = spans_and_supports(sheet, len(self.spans))
        spans = [place.given(sym.l, span) for place, span in zip(places, self.spans, strict=True)]
        strip, block = sheet.rule(sym.b, STRIP), sheet.given(BLOCK, self.blocks.depth)
        topping = sheet.given(_TOPPING, self.topping) if self.topping else None
        sheet.figure(
            Text("System und Aufbau", "System and build-up"),
            lambda: block_floor_sketch(spans, block, topping, is_reinforced=not self.unreinforced),
        )
        sheet.heading(headings.LOADS)
        loads = UniformLoads(sheet, context, sheet.given(_WEIGHT, self.weight), self.loads)
        if self.unreinforced:
            self._verify_plain(sheet, max(spans, key=lambda l: l.value), block, loads.q)
        else:
            self._verify_reinforced(
                sheet,
                places,
                supports,
                spans,
                sheet.step(statics.q.variant("b"), loads.q * strip, STATICS),
                block,
                topping,
            )
        sheet.heading(headings.PASSED_ON)
        reactions = {}
        for index, support in enumerate(supports):
            length = total(spans[max(index - 1, 0) : index + 1]) / 2
            dead, live = (
                support.step(sign, load * strip * length, "slab.reactions")
                for sign, load in ((statics.passed_dead, loads.g), (statics.passed_live, loads.p))
            )
            solid = 2 * self.solid.value if self.solid and 0 < index < len(spans) else 0.0
            thickness = block.value + (topping.value if topping else 0.0)
            reaction = Reaction(
                dead,
                live,
                strip,
                collected=Collected(spans[max(index - 1, 0) : index + 1], (), thickness, solid),
            )
            if self.ends == "built_in" and context.is_carried(self.id):
                M = _fixing_moment(support, loads.q * strip, spans[0])
                reaction = reaction._replace(states=loads.fixing_states(support, dead, live, M))
            reactions[support.place.tag] = reaction
        context.deliver(reactions, loads.on(strip.value * total(spans).value))

    def _verify_plain(self, sheet: Sheet, l: Value, block: Value, q: Value) -> None:
        if not sheet.has(key := f"block.plain.{self.unreinforced}.{block.value:g}"):
            raise RefusalError("blocks.depth", "B § 19 gives spans only for blocks of 10 and 12 cm")
        sheet.heading(Text("Nachweis", "Check"))
        sheet.verify(PlainBlocks(l, key, self.camber, self.thrust_resisted, q, block))
        sheet.exclude(UNREINFORCED, BOND)
        if self.service != "static":
            sheet.verify(OutOfScope(_ONLY_BUILDINGS))

    def _verify_reinforced(
        self,
        sheet: Sheet,
        places: Sequence[Sheet],
        supports: Sequence[Sheet],
        spans: Sequence[Value],
        q: Value,
        block: Value,
        topping: Value | None,
    ) -> None:
        count, longest, clause = len(spans), max(spans, key=lambda l: l.value), "block.continuous"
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
        haunched = is_haunched(sheet, self.haunch, longest, clause)
        for index, (place, l) in enumerate(zip(places, spans, strict=True)):
            place.heading(headings.BENDING)
            single = place.factor("block.single.free" if self.ends == "free" else "block.single.restrained")
            divisor = span_divisor(sheet, index, count, clause, haunched=haunched) if count > 1 else single
            stresses = pure_bending(
                place, section, place.step(sym.M, q * l**2 / divisor, clause if count > 1 else "block.single")
            )
            assert stresses and stresses.z
            z = stresses.z
            add_section_figure(place, section, stresses)
            place.verify(BlockSpan(stresses, allowable))
        shears = [q * longest / 2]
        for index in range(1, count):
            support, longer = supports[index], maximum(spans[index - 1], spans[index])
            support.heading(headings.BENDING)
            M = support.step(sym.M, -q * longer**2 / support_divisor(sheet, index, count, clause), clause)
            beside = [q * span / 2 - M / span for span in spans[index - 1 : index + 1]]
            self._verify_solid(
                support, outline, M, max(beside, key=lambda shear: shear.value), allowable.sigma_e
            )
            shears += beside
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


def _fixing_moment(sheet: Sheet, q: Expr, l: Value) -> Value:
    """What the ends have to hold for the span's moment to be that of a restrained floor."""
    spared = 1 / sheet.factor("block.single.free") - 1 / sheet.factor("block.single.restrained")
    return sheet.step(sym.M, -q * l**2 * spared, STATICS)
