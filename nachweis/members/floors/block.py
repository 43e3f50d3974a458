"""The member type `block_floor`: a Steineisendecke, whose blocks carry the compression."""

from nachweis.concrete import symbols as sym
from nachweis.concrete.placing import PlacedLayer
from nachweis.concrete.shear import BondedBars
from nachweis.concrete.slab_detailing import STRIP
from nachweis.concrete.stress_checks import BentSection
from nachweis.keys.loads import sources_of
from nachweis.keys.nodes import Scalar
from nachweis.members.base import headings
from nachweis.members.base.actions import Collected, Reaction, Totals
from nachweis.members.base.context import Context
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
from nachweis.members.base.span.layout import plain_system
from nachweis.members.base.survey import FoundKeys, survey_concrete, survey_steel
from nachweis.members.base.uniform import fixing_states
from nachweis.members.floors.block_forces import EvenForces, UnevenForces, spared_share
from nachweis.members.floors.block_keys import BlockFloorKeys
from nachweis.members.floors.block_reinforced import TOPPING, verify_reinforced
from nachweis.members.floors.block_rules import (
    BLOCK,
    BlockDetails,
    BlockShear,
    BlockSpan,
    PlainBlocks,
    SolidZone,
)
from nachweis.members.floors.sketches import block_floor_sketch
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, total
from nachweis.sheet.record import Record
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as statics

_WEIGHT = symbol("g_St", "kg/m2", "Gewicht der Rohdecke", "Weight of the bare floor")
_THICKENINGS = symbol(
    "G_V", "kg", "Mehrgewicht von Vollbeton und Voute", "Extra weight of solid concrete and haunch"
)
_AT_THE_SUPPORT = Text("geht unmittelbar ins Auflager", "goes straight into the support")
_ONLY_BUILDINGS = Text(
    "Die Spannweiten gelten nur für Wohn- und Fabrikgebäude mit ruhender Last",
    "The spans hold only for dwellings and factories under static load",
)
_ON_A_WALL = Text(
    "Die Decke ist zwischen Trägern eingespannt gerechnet, liegt aber auf Mauerwerk",
    "The floor is calculated as restrained between steel beams, but rests on masonry",
)
_MIXES = Text(
    "Steineisendecken: Mörtel 1 : 4 mit höchstens 7 % Weißkalk, Druckschicht 1 : 4, "
    "Stoßfugen vermauert, ein Eisen je Fuge.",
    "Block floors: mortar 1 : 4 with at most 7 % lime, topping 1 : 4, butt joints mortared, one bar in each joint.",
)


class BlockFloor(BlockFloorKeys):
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
        topping = sheet.given(TOPPING, self.topping) if self.topping else None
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
        if self.ends == "steel_beams" and "masonry" in context.types_below(self.id):
            sheet.verify(OutOfScope(_ON_A_WALL))
        if self.unreinforced:
            assert isinstance(forces, EvenForces)
            self._verify_plain(sheet, max(spans, key=lambda l: l.value), block, forces.table.q)
        else:
            verify_reinforced(self, system, forces, block, topping)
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
            extra.append((gamma * depth - weight) * 2 * sheet.given(sym.l_solid, self.solid))
        if haunch := self.declare_haunch(sheet):
            extra.append(gamma * haunch[0] * haunch[1])
        return (
            sheet.step(_THICKENINGS, total(extra) * strip, STATICS, case=_AT_THE_SUPPORT) if extra else ZERO
        )

    def _verify_plain(self, sheet: Sheet, l: Value, block: Value, q: Value) -> None:
        if not sheet.has(key := f"block.plain.{self.unreinforced}.{block.value:g}"):
            raise RefusalError("blocks.depth", "B § 19 gives spans only for blocks of 10 and 12 cm")
        sheet.heading(Text("Nachweis", "Check"))
        sheet.verify(PlainBlocks(l, key, self.camber, self.thrust_resisted, q, block))
        sheet.exclude(UNREINFORCED, BOND)
        if self.service != "static":
            sheet.verify(OutOfScope(_ONLY_BUILDINGS))
