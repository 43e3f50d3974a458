"""The least effective depth of slabs (§ 14.7) and beams (§ 14.10)."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.sheet.registry import check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_least


class SlabSpan(NamedTuple):
    h: Value
    l: Value
    is_restrained: bool = False
    """Continuous or fixed, so that the points of zero moment lie within the span."""
    is_for_upkeep_only: bool = False


class BeamSpan(NamedTuple):
    h: Value
    l: Value


@check("detailing.slab_depth", SlabSpan, "slab.depth", "Nutzhöhe der Platte", "Effective depth of the slab")
def slab_depth(sheet: Sheet, span: SlabSpan) -> Finding:
    length = sheet.factor("slab.zero_distance") * span.l if span.is_restrained else span.l
    key = "slab.depth.upkeep" if span.is_for_upkeep_only and sheet.has("slab.depth.upkeep") else "slab.depth"
    return at_least(span.h, sheet.step(sym.h_min, length / sheet.factor(key), "slab.depth"))


@check("detailing.beam_depth", BeamSpan, "beam.depth", "Nutzhöhe des Balkens", "Effective depth of the beam")
def beam_depth(sheet: Sheet, span: BeamSpan) -> Finding:
    return at_least(span.h, sheet.step(sym.h_min, span.l / sheet.factor("beam.depth"), "beam.depth"))
