"""The sections of a block floor with steel in its joints."""

from dataclasses import replace

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import bending_stresses
from nachweis.concrete.bars import Layer, as_found, declare_layer, perimeter_of, thickest
from nachweis.concrete.bending import pure_bending
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.section import Section
from nachweis.concrete.situation import Allowable, Situation
from nachweis.keys.sections import layer_spec
from nachweis.members.base import headings
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.section_checker import SectionChecker
from nachweis.members.base.section_sketch import add_section_figure
from nachweis.members.beams.coefficients import (
    is_haunched,
    require_nearly_equal,
)
from nachweis.members.floors.block_forces import CONTINUOUS, EvenForces, UnevenForces
from nachweis.members.floors.block_keys import BlockFloorKeys
from nachweis.members.floors.block_rules import (
    BlockDetails,
    BlockShear,
    BlockSpan,
    JointBars,
    SolidZone,
)
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, minimum
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.system import BeamSystem

TOPPING = symbol("d_D", "cm", "Druckschicht aus Beton", "Concrete topping")
_STRENGTH = symbol("S", "kg/cm2", "Steindruckfestigkeit", "Strength of the blocks")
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
_HOGS = Text(
    "Negative Momente reichen über den Vollbeton hinaus; B § 13 lässt das nur unter Gleichlast zu",
    "Hogging reaches beyond the solid concrete, which B § 13 allows only under uniform load",
)


def verify_reinforced(
    floor: BlockFloorKeys,
    system: BeamSystem,
    forces: EvenForces | UnevenForces,
    block: Value,
    topping: Value | None,
) -> None:
    sheet, spans = system.sheet, [part.l for part in system.spans]
    count, longest, clause = len(spans), max(spans, key=lambda l: l.value), CONTINUOUS
    require_nearly_equal(spans, sheet.cite(f"{clause}.span_ratio"), "spans")
    sheet.heading(headings.SECTION)
    counted = _counted_topping(sheet, topping)
    outline = Prism(
        sheet.record.values[sym.b.name],
        sheet.step(sym.d_slab, block + (counted or ZERO), "block.topping"),
    )
    layer, bars = _declare_bars(floor, sheet, outline)
    if layer.axis.value >= block.value:
        raise RefusalError(
            "bottom.axis" if floor.bottom else "flat_bars.axis",
            "the bars must lie in the joints between the blocks",
        )
    section = Section(
        outline, True, layer, None, h := sheet.step(sym.h, outline.depth - layer.axis, GEOMETRY)
    )
    allowable = _allowable(floor, sheet, has_topping=counted is not None)
    haunched = is_haunched(sheet, floor.declare_haunch(sheet), longest, clause)
    for index, place in enumerate(part.sheet for part in system.spans):
        place.heading(headings.BENDING)
        M = forces.in_span(index, is_restrained=floor.ends != "free", is_haunched=haunched)
        stresses = pure_bending(place, section, M)
        assert stresses and stresses.z
        z = stresses.z
        add_section_figure(place, section, stresses)
        place.verify(BlockSpan(stresses, allowable))
    shears = [forces.end_shear()]
    for index in range(1, count):
        system.supports[index].heading(headings.BENDING)
        M, shear = forces.over(index)
        _verify_solid(floor, system.supports[index], outline, M, shear, allowable.sigma_e)
        shears.append(shear)
    sheet.heading(headings.SHEAR)
    Q = sheet.step(sym.Q, max(shears, key=lambda shear: shear.value), STATICS)
    sheet.verify(BlockShear(Q, z, floor.blocks.net_width, bars, floor.hooks))
    sheet.heading(headings.DETAILING)
    whole = block + (topping or ZERO)
    sheet.verify(
        BlockDetails(
            whole,
            block,
            h,
            layer.axis,
            longest,
            floor.role == "roof",
            bars,
            floor.joint,
            floor.wearing_layer,
            floor.end_bars,
        )
    )
    if count > 1:
        sheet.verify(SolidZone(floor.solid, longest))
        if floor.solid and isinstance(forces, UnevenForces) and forces.hogs_beyond(floor.solid.value):
            sheet.verify(OutOfScope(_HOGS))


def _verify_solid(
    floor: BlockFloorKeys, support: Sheet, outline: Prism, M: Value, shear: Expr, of_part_b: Value
) -> None:
    """Solid concrete over a support is a slab of part A without proven stresses; its bars stay in part B."""

    def allowable(sheet: Sheet, materials: Materials, situation: Situation) -> Allowable:
        sigma_b, sigma_e = bending_stresses(sheet, materials, situation)
        return Allowable(sigma_b, min(sigma_e, of_part_b, key=lambda limit: limit.value))

    checker = SectionChecker(replace(floor.materials, W_b28=None, steel="mild"), "slab", allowable=allowable)
    checked = checker.bending(support, outline, (None, layer_spec(floor.top, is_slab=True)), M, "top")
    checker.bond_of(support, checked, shear)


def _counted_topping(sheet: Sheet, topping: Value | None) -> Value | None:
    if topping is None:
        return None
    if not exceeds(sheet.cite("block.topping.ribbed_from").figure, topping.value):
        raise RefusalError("topping", "from 5 cm the floor is a ribbed_floor (B § 6)")
    least = sheet.limit(TOPPING.variant("min"), "block.topping.counts_from")
    counts = sheet.decide(
        topping,
        "≥",
        least,
        "block.topping",
        then=Text("Die Druckschicht trägt mit", "The topping counts"),
        otherwise=Text("Die Druckschicht zählt nicht", "The topping does not count"),
    )
    return topping if counts else None


def _declare_bars(floor: BlockFloorKeys, sheet: Sheet, outline: Prism) -> tuple[Layer, JointBars | None]:
    if flat := floor.flat_bars:
        t, height = sheet.given(_FLAT[0], flat.thickness), sheet.given(_FLAT[1], flat.height)
        count = outline.web / sheet.given(sym.spacing, flat.spacing)
        layer = Layer(
            sheet.step(sym.F_e, as_found(sheet, count * t * height), GEOMETRY),
            sheet.given(sym.a, flat.axis),
        )
        return layer, JointBars(True, t, height, count * 2 * (t + height))
    assert floor.bottom
    layer = declare_layer(
        sheet,
        floor.bottom.spec(is_slab=True),
        Text("Eisen in den Fugen", "Bars in the joints"),
        outline.web,
        is_compressed=False,
    )
    return layer, JointBars(
        False, thickest(layer.bars), thickest(layer.bars), perimeter_of(layer.bars)
    ) if layer.bars else None


def _allowable(floor: BlockFloorKeys, sheet: Sheet, *, has_topping: bool) -> Allowable:
    if floor.service not in _ROWS:
        raise RefusalError("service", "part B has no stresses for bridges")
    row, reason = _ROWS[floor.service]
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
    elif floor.blocks.strength is None:
        raise RefusalError(
            "blocks.strength", "is missing: without a topping the allowable stress follows from it"
        )
    else:
        share = sheet.given(_STRENGTH, floor.blocks.strength) / sheet.factor(f"block.allowable.divisor.{row}")
        sigma_b = sheet.step(
            sym.sigma_b_zul,
            minimum(share, sheet.rule(sym.sigma_b_cap, f"block.allowable.cap.{row}")),
            "block.allowable",
        )
    return Allowable(sigma_b, sheet.rule(sym.sigma_e_zul, f"block.allowable.steel.{row}"))
