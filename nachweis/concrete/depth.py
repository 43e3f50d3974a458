"""The least effective depth of slabs (§ 14.7) and beams (§ 14.10)."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.sheet.expression import Expr, exceeds
from nachweis.sheet.registry import check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_least

_ZEROS = symbol("l_0", "m", "Entfernung der Momentennullpunkte", "Distance between the points of zero moment")


class SlabSpan(NamedTuple):
    h: Value
    l: Value
    is_restrained: bool = False
    """Continuous or fixed, so that the points of zero moment lie within the span."""
    is_for_upkeep_only: bool = False
    between_zeros: Expr | None = None
    """Their true distance, where it is known."""


class BeamSpan(NamedTuple):
    h: Value
    l: Value


@check("detailing.slab_depth", SlabSpan, "slab.depth", "Nutzhöhe der Platte", "Effective depth of the slab")
def slab_depth(sheet: Sheet, span: SlabSpan) -> Finding:
    length = sheet.factor("slab.zero_distance") * span.l if span.is_restrained else span.l
    key = "slab.depth.upkeep" if span.is_for_upkeep_only and sheet.has("slab.depth.upkeep") else "slab.depth"
    is_too_thin = exceeds(length.value / sheet.cite(key).figure, span.h.value)
    if is_too_thin and span.between_zeros and exceeds(length.value, span.between_zeros.value):
        length = sheet.step(_ZEROS, span.between_zeros, "slab.zero_distance")
    return at_least(span.h, sheet.step(sym.h_min, length / sheet.factor(key), "slab.depth"))


@check("detailing.beam_depth", BeamSpan, "beam.depth", "Nutzhöhe des Balkens", "Effective depth of the beam")
def beam_depth(sheet: Sheet, span: BeamSpan) -> Finding:
    return at_least(span.h, sheet.step(sym.h_min, span.l / sheet.factor("beam.depth"), "beam.depth"))
