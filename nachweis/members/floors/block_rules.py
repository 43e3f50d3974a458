"""The checks of Steineisendecken (part B of 1925)."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import NO_BARS, NOT_GIVEN
from nachweis.concrete.bars import girth_as_found
from nachweis.concrete.bending import Stresses
from nachweis.concrete.situation import Allowable
from nachweis.concrete.slab_detailing import STRIP
from nachweis.sheet.expression import Expr, exceeds, maximum, minimum
from nachweis.sheet.registry import NORMAL_STRESSES, STRESSES, check
from nachweis.sheet.rules import GEOMETRY, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, affirmed, at_least, at_most, missing, required

BLOCK = symbol("d_St", "cm", "Höhe der Steine", "Depth of the blocks")
_NET_WIDTH = symbol(
    "b_0", "cm", "Stein- und Fugenbreite je Meter", "Net width of blocks and joints per metre"
)
_JOINT = symbol("b_F", "cm", "Fugenbreite", "Width of the joints")
_BELOW = symbol("c", "cm", "Mörtel unter den Eisen", "Mortar below the bars")
_WEARING = symbol("d_S", "cm", "Dicke der Schutzschicht", "Thickness of the wearing layer")
_SOLID = symbol("l_V", "m", "Vollbeton und Stützeisen ins Feld", "Solid concrete and top bars into the span")
_FLAT_ARCH = beyond_the_text("Gewölbeschub", "thrust of an arch")
_CAMBER = symbol("f", "cm", "Stich", "Camber")


class JointBars(NamedTuple):
    is_flat: bool
    width: Value
    height: Value
    perimeter: Expr


class BlockSpan(NamedTuple):
    stresses: Stresses
    allowable: Allowable


class BlockShear(NamedTuple):
    Q: Value
    z: Value
    net_width: Quantity | None
    bars: JointBars | None
    hooks: bool | None


class BlockDetails(NamedTuple):
    depth: Expr
    block: Value
    h: Value
    axis: Value
    longest: Value
    is_roof: bool
    bars: JointBars | None
    joint: Quantity | None
    wearing_layer: Quantity | None
    end_bars: bool | None


class SolidZone(NamedTuple):
    length: Quantity | None
    longest: Value


class PlainBlocks(NamedTuple):
    l: Value
    limit_key: str
    camber: Quantity | None
    thrust_resisted: bool | None
    q: Value
    block: Value


@check("bending.blocks", BlockSpan, "block.allowable", "Biegung, Steine", "Bending, blocks")
def blocks(sheet: Sheet, span: BlockSpan) -> Finding:
    return at_most(span.stresses.sigma_b, span.allowable.sigma_b)


@check("bending.steel", BlockSpan, "block.allowable", "Biegung, Eisen", "Bending, steel")
def steel(sheet: Sheet, span: BlockSpan) -> Finding:
    assert span.stresses.sigma_e
    return at_most(span.stresses.sigma_e, span.allowable.sigma_e)


@check("shear.blocks", BlockShear, "block.shear", "Schub der Steine", "Shear of the blocks")
def shear(sheet: Sheet, end: BlockShear) -> Finding:
    if end.net_width is None:
        return missing("blocks.net_width", NOT_GIVEN)
    width: Expr = sheet.given(_NET_WIDTH, end.net_width)
    if width.value > STRIP.figure:
        width = minimum(width, sheet.rule(sym.b, STRIP))
    tau_0 = sheet.step(sym.tau_0, end.Q / (width * end.z), "block.shear")
    words = Text(
        "Sonst sind Vollsteine oder Vollbeton mit Schubeisen nötig",
        "Otherwise it needs solid material with shear steel",
    )
    return at_most(tau_0, sheet.limit(sym.tau_0_zul, "block.shear"), words)


@check("bond.blocks", BlockShear, "block.bond", "Haftspannung in den Fugen", "Bond in the joints")
def bond(sheet: Sheet, end: BlockShear) -> Finding:
    if end.bars is None:
        return missing("bottom.bars", NO_BARS)
    tau_1 = sheet.step(
        sym.tau_1,
        end.Q / (sheet.step(sym.u, girth_as_found(sheet, end.bars.perimeter), GEOMETRY) * end.z),
        "block.bond",
    )
    limit = sheet.limit(sym.tau_1_zul, "block.bond.flat" if end.bars.is_flat else "block.bond.round")
    if end.bars.is_flat or end.hooks is False or not exceeds(tau_1.value, limit.value):
        return at_most(tau_1, limit)
    words = Text("Darüber sind Rundeisen mit Haken nötig", "Above the limit it takes round bars with hooks")
    return required(True, words) if end.hooks else missing("hooks", words)


@check(
    "detailing.block_thickness",
    BlockDetails,
    "block.thickness",
    "Dicke der Steindecke",
    "Thickness of the block floor",
)
def thickness(sheet: Sheet, floor: BlockDetails) -> Finding:
    least = sheet.limit(sym.d_min, "block.thickness.roof" if floor.is_roof else "block.thickness.floor")
    return at_least(sheet.step(sym.d_0, floor.depth, GEOMETRY), least)


@check("detailing.block_height", BlockDetails, "block.thickness", "Höhe der Steine", "Depth of the blocks")
def block_height(sheet: Sheet, floor: BlockDetails) -> Finding:
    return at_most(floor.block, sheet.limit(BLOCK.variant("max"), "block.thickness.most_block"))


@check(
    "detailing.block_span", BlockDetails, "block.span", "Stützweite der Steindecke", "Span of the block floor"
)
def span(sheet: Sheet, floor: BlockDetails) -> Finding:
    return at_most(floor.longest, sheet.limit(sym.l.variant("max"), "block.span.most"))


def _depth(sheet: Sheet, floor: BlockDetails) -> Finding:
    return at_least(
        floor.h, sheet.step(sym.h_min, floor.longest / sheet.factor("block.span.ratio"), "block.span")
    )


@check(
    "detailing.block_depth",
    BlockDetails,
    "block.span",
    "Nutzhöhe der Steindecke",
    "Effective depth of the block floor",
)
def floor_depth(sheet: Sheet, floor: BlockDetails) -> Finding | None:
    return None if floor.is_roof else _depth(sheet, floor)


@check(
    "detailing.block_roof_depth",
    BlockDetails,
    "block.roof_depth",
    "Nutzhöhe der Dachdecke",
    "Effective depth of the block roof",
)
def roof_depth(sheet: Sheet, floor: BlockDetails) -> Finding | None:
    return _depth(sheet, floor) if floor.is_roof else None


@check(
    "detailing.mortar_cover", BlockDetails, "block.joints", "Mörtel unter den Eisen", "Mortar below the bars"
)
def mortar_cover(sheet: Sheet, floor: BlockDetails) -> Finding:
    if floor.bars is None:
        return missing("bottom.bars", NO_BARS)
    least = sheet.limit(
        _BELOW.variant("min"), "block.joints.below.flat" if floor.bars.is_flat else "block.joints.below.round"
    )
    return at_least(sheet.step(_BELOW, floor.axis - floor.bars.height / 2, GEOMETRY), least)


@check("detailing.joint_width", BlockDetails, "block.joints", "Fugenbreite", "Width of the joints")
def joint_width(sheet: Sheet, floor: BlockDetails) -> Finding:
    if floor.bars is None or floor.joint is None:
        return missing("joint" if floor.bars else "bottom.bars", NOT_GIVEN)
    around = floor.bars.width + 2 * sheet.rule(_BELOW.variant("s"), "block.joints.around")
    least = sheet.step(
        _JOINT.variant("min"),
        maximum(sheet.rule(_JOINT.variant("lim"), "block.joints.width"), around),
        "block.joints",
    )
    return at_least(sheet.given(_JOINT, floor.joint, own_line=False), least)


@check("detailing.wearing_layer", BlockDetails, "block.wearing_layer", "Schutzschicht", "Wearing layer")
def wearing_layer(sheet: Sheet, floor: BlockDetails) -> Finding:
    if floor.wearing_layer is None:
        return missing("wearing_layer", NOT_GIVEN)
    return at_least(
        sheet.given(_WEARING, floor.wearing_layer, own_line=False),
        sheet.limit(_WEARING.variant("min"), "block.wearing_layer"),
    )


@check(
    "detailing.block_end_bars",
    BlockDetails,
    "block.single",
    "Obere Eisen am Endauflager",
    "Top bars at the ends",
    guards=NORMAL_STRESSES,
)
def end_bars(sheet: Sheet, floor: BlockDetails) -> Finding:
    words = Text(
        "Bei Einspannung jedes zweite Eisen aufgebogen, sonst obere Eisen",
        "Every other bar bent up if restrained, else top bars",
    )
    return affirmed("end_bars", floor.end_bars, words)


@check(
    "detailing.solid_zone",
    SolidZone,
    "block.continuous",
    "Vollbeton an den Innenstützen",
    "Solid concrete at the inner supports",
    guards=STRESSES,
)
def solid_zone(sheet: Sheet, zone: SolidZone) -> Finding:
    if zone.length is None:
        return missing("solid", NOT_GIVEN)
    least = sheet.step(
        _SOLID.variant("min"), zone.longest / sheet.factor("block.continuous.solid"), "block.continuous"
    )
    return at_least(sheet.given(_SOLID, zone.length, own_line=False), least)


@check("span.plain_blocks", PlainBlocks, "block.plain", "Spannweite ohne Eisen", "Span without steel")
def plain_span(sheet: Sheet, floor: PlainBlocks) -> Finding:
    return at_most(floor.l, sheet.limit(sym.l.variant("max"), floor.limit_key))


@check("bending.flat_arch", PlainBlocks, _FLAT_ARCH, "Gewölbedruck", "Compression of the flat arch")
def flat_arch(sheet: Sheet, floor: PlainBlocks) -> Finding | None:
    """B § 19 names no load. Whatever it meant, the thrust must not exceed what any block may carry."""
    if not (floor.camber and floor.camber.value):
        return None
    rise = sheet.given(_CAMBER.variant("G"), floor.camber)
    stress = sheet.step(sym.sigma_b, floor.q * floor.l**2 / (8 * rise * floor.block), _FLAT_ARCH)
    return at_most(stress, sheet.rule(sym.sigma_b_zul, "block.allowable.cap.a"))


@check("detailing.camber", PlainBlocks, "block.plain", "Stich", "Camber", guards=STRESSES)
def camber(sheet: Sheet, floor: PlainBlocks) -> Finding:
    if floor.camber is None:
        return missing("camber", NOT_GIVEN)
    return at_least(
        sheet.given(_CAMBER, floor.camber, own_line=False),
        sheet.limit(_CAMBER.variant("min"), "block.plain.camber"),
    )


@check(
    "detailing.thrust",
    PlainBlocks,
    "block.plain",
    "Aufnahme des Schubs",
    "Horizontal thrust",
    guards=STRESSES,
)
def thrust(sheet: Sheet, floor: PlainBlocks) -> Finding:
    words = Text("Der waagerechte Schub muss aufgenommen sein", "The horizontal thrust has to be resisted")
    return affirmed("thrust_resisted", floor.thrust_resisted, words)
