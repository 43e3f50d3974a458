"""The width and thickness of a T-beam's flange (§ 17.14)."""

from collections.abc import Callable
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.outline import Flange
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, maximum, minimum
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, Verdict, at_least, at_most, missing

_IMPLIED = sym.e_R.variant("L", Text("Rippenabstand nach den Lasten", "Spacing of the ribs, by the loads"))


class FlangeSpec(NamedTuple):
    depth: Quantity
    width: Quantity | None = None
    """The width to calculate with. Without it, the largest that § 17.14 allows is used."""
    spacing: Quantity | None = None
    haunch: tuple[Quantity, Quantity] | None = None
    overhang: Quantity | None = None
    is_one_sided: bool = False


class ImpliedSpacing(NamedTuple):
    """How far apart the ribs are, as the loads tell it."""

    least: Expr
    is_exact: bool


class DeclaredFlange(NamedTuple):
    flange: Flange
    b_max: Value | None
    """None where the width itself was taken from § 17.14."""
    knows_span: bool
    spacing_cap: Callable[[Sheet, Expr], Expr] | None = None
    """From a spacing of the ribs to the width that it allows; None where the file gives the spacing."""
    implied: ImpliedSpacing | None = None


def declare_flange(
    sheet: Sheet, spec: FlangeSpec, b_0: Value, d_0: Value, span: Value | None
) -> DeclaredFlange:
    _require_proportions(spec, b_0, d_0)
    d = sheet.given(sym.d_slab, spec.depth)
    b_s = _haunch_width(sheet, spec, d)
    allowed, spacing_cap = _allowable_width(sheet, spec, b_0, d, b_s, span)
    if spec.width:
        b_max = sheet.step(sym.b_max, allowed, "flange.width")
        return DeclaredFlange(
            Flange(sheet.given(sym.b_flange, spec.width), d, spec.is_one_sided, b_s),
            b_max,
            span is not None,
            None if spec.spacing else spacing_cap,
        )
    if span is None:
        raise RefusalError("span", "missing: § 17.14 needs the span to find the flange width")
    # On a very short span the clause allows less than the web, which is there in any case.
    b = sheet.step(
        sym.b_flange, allowed if allowed.value >= b_0.value else maximum(allowed, b_0), "flange.width"
    )
    return DeclaredFlange(Flange(b, d, spec.is_one_sided, b_s), None, True)


def _require_proportions(spec: FlangeSpec, b_0: Value, d_0: Value) -> None:
    if spec.depth.value >= d_0.value:
        raise RefusalError(spec.depth.origin, f"the flange must be thinner than the overall {d_0.value:g} cm")
    for width in filter(None, (spec.width, spec.spacing)):
        if exceeds(b_0.value, width.value):
            raise RefusalError(width.origin, f"{width.value:g} cm is less than the web's {b_0.value:g} cm")


def _allowable_width(
    sheet: Sheet, spec: FlangeSpec, b_0: Value, d: Value, b_s: Value | None, span: Value | None
) -> tuple[Expr, Callable[[Sheet, Expr], Expr]]:
    """Also returns how the spacing of the ribs limits it."""
    e_R = sheet.given(sym.e_R, spec.spacing) if spec.spacing else None
    sides = "one_sided" if spec.is_one_sided else "two_sided"
    slab, haunch, b_1 = sheet.factor(f"flange.width.{sides}") * d, ZERO if b_s is None else b_s, b_0
    if spec.overhang:
        b_1 = sheet.step(sym.b_1, b_0 + sheet.given(sym.b_a, spec.overhang), GEOMETRY)

    def spacing_cap(sheet: Sheet, spacing: Expr) -> Expr:
        if not spec.is_one_sided:
            return spacing
        addend = sheet.factor("flange.one_sided_web") * b_0 if sheet.has("flange.one_sided_web") else b_1
        return (spacing - b_0) / 2 + addend

    limits = [slab + haunch + b_1 if spec.is_one_sided else slab + b_0 + 2 * haunch]
    if e_R is not None:
        limits.append(spacing_cap(sheet, e_R))
    if span is not None:
        limits.append(span / sheet.factor(f"flange.cap.{sides}_span"))
    return minimum(*limits), spacing_cap


def _haunch_width(sheet: Sheet, spec: FlangeSpec, d: Value) -> Value | None:
    if spec.haunch is None:
        return None
    b_v, d_v = sheet.given(sym.b_v, spec.haunch[0]), sheet.given(sym.d_v, spec.haunch[1])
    counted = minimum(
        b_v, sheet.factor("flange.width.haunch_slope") * d_v, sheet.factor("flange.width.haunch") * d
    )
    return sheet.step(sym.b_s, counted, "flange.width")


@check(
    "detailing.flange_width",
    DeclaredFlange,
    "flange.width",
    "Breite der Druckplatte",
    "Flange width",
    guards=NORMAL_STRESSES,
)
def flange_width(sheet: Sheet, declared: DeclaredFlange) -> Finding | None:
    b, b_max = declared.flange.width, declared.b_max
    if b_max is None:
        return None
    if exceeds(b.value, b_max.value):
        return at_most(b, b_max)
    if not declared.knows_span:
        return missing(
            "span", Text("Die Breite ist auch durch die Stützweite begrenzt", "The span limits the width too")
        )
    if declared.spacing_cap is None:
        return at_most(b, b_max)
    if implied := declared.implied:
        cap = declared.spacing_cap(sheet, sheet.step(_IMPLIED, implied.least, GEOMETRY))
        finding = at_most(b, sheet.step(sym.b_max.variant("R"), minimum(b_max, cap), "flange.cap"))
        if implied.is_exact or finding.verdict is Verdict.PASS:
            return finding
    words = Text(
        "Die Breite ist auch durch den Rippenabstand begrenzt", "The spacing of the ribs limits the width too"
    )
    return missing("section.flange.spacing", words)


@check(
    "detailing.flange_depth",
    DeclaredFlange,
    "flange.thickness",
    "Dicke der Druckplatte",
    "Flange thickness",
    guards=NORMAL_STRESSES,
)
def flange_depth(sheet: Sheet, declared: DeclaredFlange) -> Finding:
    return at_least(declared.flange.depth, sheet.limit(sym.d_min, "flange.thickness"))
