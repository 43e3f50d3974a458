"""Rules for the bars of any member: cover, hooks, bends and splices."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import Layer, bar_area, thickest
from nachweis.concrete.materials import BarSize, Materials
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_least, at_most, missing, required

NO_BARS = Text("Die Eisen sind nicht angegeben", "The bars are not given")
NOT_GIVEN = Text("Nicht angegeben", "Not given")
_COVER_MIN = symbol("c_min", "cm", "Mindestbetondeckung", "Least cover")
LINK = symbol("dia_link", "mm", "Bügeldurchmesser", "Diameter of the stirrups or ties", "Ø_B")
_HOOK = symbol("d_H", "cm", "Lichter Hakendurchmesser", "Clear diameter of the hooks")
_RADIUS = symbol("r_S", "cm", "Lichter Krümmungshalbmesser", "Clear radius of the bends")
_MULTIPLE = symbol("k", "", "Vielfaches des Eisendurchmessers", "Multiple of the bar diameter")
_LAP = symbol("l_lap", "cm", "Überdeckungslänge", "Length of the lap", "l_ü")
_SPLICES = symbol("m_St", "", "Stöße in einem Querschnitt", "Splices in one section")
_EXTRA = symbol("F_extra", "cm2", "Zulageeisen am Stoß", "Extra bars at the splice", "F_z")

Covered = Literal["slab", "rib", "beam", "column"]


class CoveredBars(NamedTuple):
    kind: Covered
    cover: Value | None
    missing_key: str
    materials: Materials


class TensionBars(NamedTuple):
    materials: Materials
    thickest: Value | None


class BentBars(NamedTuple):
    radius: BarSize | None
    thickest: Value


class Splice(NamedTuple):
    kind: Literal["lap", "weld", "coupler"]
    diameter: Value
    length: Quantity | None
    per_section: Quantity | None
    extra_area: Quantity | None
    is_in_beam: bool
    is_mild: bool


def declare_cover(
    sheet: Sheet, given: Quantity | None, layers: Sequence[Layer], link: Quantity | None
) -> Value | None:
    """Clear, over the stirrups if there are any. A single row of known bars implies it."""
    if given:
        known = sheet.record.values.get(sym.cover.name)
        cover = known or sheet.given(sym.cover, given)
    elif not layers or any(not layer.bars or layer.rows > 1 for layer in layers):
        return None
    room = [layer.axis - thickest(layer.bars) / 2 for layer in layers if layer.bars]
    if not given:
        least = min(room, key=lambda expr: expr.value)
        return sheet.step(sym.cover, least - (sheet.given(LINK, link) if link else ZERO), GEOMETRY)
    if any(exceeds(cover.value + (link.value if link else 0), expr.value) for expr in room):
        raise RefusalError(given.origin, "with this cover the bars cannot lie at the given axis")
    return cover


@check("detailing.cover", CoveredBars, "cover", "Betondeckung", "Cover")
def cover(sheet: Sheet, bars: CoveredBars) -> Finding:
    if bars.cover is None:
        return missing(bars.missing_key, NOT_GIVEN)
    exposure = bars.materials.exposure
    indoors, outdoors = (sheet.cite(f"cover.{bars.kind}.{where}") for where in ("indoor", "outdoor"))
    if (
        exposure is None
        and exceeds(outdoors.figure, bars.cover.value)
        and not exceeds(indoors.figure, bars.cover.value)
    ):
        return missing(
            "exposure", Text("Die Deckung genügt nur im Inneren", "The cover is enough only indoors")
        )
    is_indoors = exposure == "indoor" or (exposure is None and exceeds(indoors.figure, bars.cover.value))
    return at_least(bars.cover, sheet.rule(_COVER_MIN, indoors if is_indoors else outdoors, own_line=False))


def _at_least_diameters(sheet: Sheet, sign: Symbol, size: BarSize, diameter: Value, key: str) -> Finding:
    if size.in_diameters:
        meaning = sign.meaning + Text(" in Eisendurchmessern", " in bar diameters")
        given = sheet.given(_MULTIPLE.variant(sign.indices[0], meaning), size.quantity, own_line=False)
        return at_least(given, sheet.rule(_MULTIPLE.variant(f"{sign.indices[0]}_min"), key, own_line=False))
    return at_least(
        sheet.given(sign, size.quantity, own_line=False),
        sheet.step(sign.variant("min"), sheet.factor(key) * diameter, key),
    )


@check("detailing.hooks", TensionBars, "hooks", "Haken", "Hooks")
def hooks(sheet: Sheet, bars: TensionBars) -> Finding:
    materials, words = (
        bars.materials,
        Text("Die Zugeisen müssen Haken haben", "Tension bars have to end in hooks"),
    )
    if materials.hooks is None:
        return missing("hooks", words)
    if not materials.hooks or materials.hook_diameter is None:
        return required(
            materials.hooks,
            Text("Nach Angabe des Aufstellers vorhanden", "Present, as the author states")
            if materials.hooks
            else words,
        )
    if bars.thickest is None:
        return missing("bottom.bars", NO_BARS)
    return _at_least_diameters(sheet, _HOOK, materials.hook_diameter, bars.thickest, "hooks")


@check("detailing.bend_radius", BentBars, "bend_radius", "Krümmung der Aufbiegungen", "Radius of the bends")
def bend_radius(sheet: Sheet, bars: BentBars) -> Finding:
    if bars.radius is None:
        return missing("bend_radius", NOT_GIVEN)
    return _at_least_diameters(sheet, _RADIUS, bars.radius, bars.thickest, "bend_radius")


@check("detailing.lap", Splice, "splice.lap", "Überdeckungslänge", "Length of the lap")
def lap(sheet: Sheet, splice: Splice) -> Finding | None:
    if splice.kind != "lap":
        return None
    if splice.length is None:
        return missing("splices.length", NOT_GIVEN)
    if not splice.is_mild and sheet.has("allowable.St52.b"):
        raise RefusalError(splice.length.origin, "the lap that this edition asks for St 52 is not known")
    return _at_least_diameters(sheet, _LAP, BarSize(splice.length, False), splice.diameter, "splice.lap")


@check(
    "detailing.lapped_bar", Splice, "splice.lapped_diameter", "Dicke gestoßener Eisen", "Size of lapped bars"
)
def lapped_bar(sheet: Sheet, splice: Splice) -> Finding | None:
    if splice.kind != "lap" or not splice.is_in_beam:
        return None
    return at_most(splice.diameter, sheet.limit(sym.diameter.variant("max"), "splice.lapped_diameter"))


@check("detailing.splice_count", Splice, "splice.count", "Stöße je Querschnitt", "Splices in one section")
def splice_count(sheet: Sheet, splice: Splice) -> Finding | None:
    if not splice.is_in_beam:
        return None
    if splice.per_section is None:
        return missing("splices.per_section", NOT_GIVEN)
    return at_most(
        sheet.given(_SPLICES, splice.per_section, own_line=False),
        sheet.limit(_SPLICES.variant("max"), "splice.count"),
    )


@check("detailing.weld", Splice, "splice.weld", "Geschweißter Stoß", "Welded splice")
def weld(sheet: Sheet, splice: Splice) -> Finding | None:
    if splice.kind != "weld":
        return None
    if splice.extra_area is None:
        return missing(
            "splices.extra", Text("Ein geschweißter Stoß braucht Zulageeisen", "A weld needs extra bars")
        )
    extra = sheet.given(_EXTRA, splice.extra_area, own_line=False)
    if sheet.cite("splice.weld").value is None:
        return required(True, Text("Zulageeisen sind vorhanden", "Extra bars are present"))
    lost: Expr = (1 - sheet.factor("splice.weld")) * bar_area(splice.diameter)
    return at_least(extra, sheet.step(_EXTRA.variant("erf"), lost, "splice.weld"))
