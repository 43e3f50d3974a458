"""A column's cross-section, its transformed area and its slenderness."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable_1932 import counted_strength
from nachweis.concrete.bars import BarGroup, Bars, Layer, LayerSpec, area_of, callout, declare_bars, thickest
from nachweis.concrete.buckling import buckling_factor
from nachweis.concrete.eccentric import Body, is_top_compressed
from nachweis.concrete.materials import Materials, has_proven_columns
from nachweis.concrete.outline import Prism, Round
from nachweis.concrete.section import RoundSection, Section, declare_section, require_room
from nachweis.concrete.spiral import Spiral, declare_spiral
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, maximum, minimum
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value

_BARS = Text("Längseisen", "Longitudinal bars")
_NO_CREDIT = Text(
    "erfüllt die Bedingungen nicht; die Säule wird als Bügelsäule berechnet",
    "does not meet the conditions; the column is calculated as a tied one",
)
_BRACED = Text(
    "Ausknicken über die kleinere Seite ist nach Angabe des Aufstellers ausgeschlossen",
    "The author states that buckling across the smaller side is prevented",
)
_LEAST_RING = 3


class CrossSection(NamedTuple):
    body: Body
    drawn: Section | RoundSection
    F_e: Value
    """All longitudinal steel."""
    bars: Sequence[Bars]
    """Empty unless all bars are known."""
    is_symmetric: bool
    layers: Sequence[Layer]
    spiral: Spiral | None = None


class Shaft(NamedTuple):
    section: CrossSection
    height: Value
    F_b: Value
    F_i: Value
    s: Value
    slenderness: Value
    omega: Value


def rectangular_section(
    sheet: Sheet,
    outline: Prism,
    faces: LayerSpec | tuple[LayerSpec | None, LayerSpec | None],
    P: float,
    M: float,
) -> CrossSection:
    """`faces` is the bottom and top steel, or one set of bars with half of them at each face."""
    if isinstance(faces, LayerSpec):
        return _with_equal_faces(sheet, outline, faces, top_is_compressed=M >= 0)
    section = declare_section(
        sheet, outline, *faces, top_is_compressed=is_top_compressed(sheet, outline, *faces, P, M)
    )
    tension, compression, body = section.tension, section.compression, Body.of(section)
    assert tension and compression
    is_symmetric = (tension.area.value, tension.axis.value) == (
        compression.area.value,
        compression.axis.value,
    )
    bars = [*tension.bars, *compression.bars] if tension.bars and compression.bars else []
    return CrossSection(
        body,
        section,
        sheet.step(sym.F_e_total, body.steel_area(), GEOMETRY),
        bars,
        is_symmetric,
        [tension, compression],
    )


def _with_equal_faces(
    sheet: Sheet, outline: Prism, spec: LayerSpec, *, top_is_compressed: bool
) -> CrossSection:
    if any(group.count and group.count.value % 2 for group in spec.groups):
        raise RefusalError("bars", "an odd number cannot lie half at each face; give bottom and top instead")
    require_room(outline, spec, spec)
    bars = declare_bars(sheet, _BARS, spec.groups, outline.web)
    F_e_total = sheet.step(sym.F_e_total, area_of(sheet, bars), GEOMETRY)
    F_e, axis = sheet.step(sym.F_e_face, F_e_total / 2, GEOMETRY), sheet.given(sym.a, spec.axis)
    halves = [replace(group, count=group.count / 2) for group in bars]
    face = Layer(F_e, axis, halves, callout([_half_of(group) for group in spec.groups]))
    section = Section(
        outline, top_is_compressed, face, face, sheet.step(sym.h, outline.depth - axis, GEOMETRY)
    )
    return CrossSection(Body.of(section), section, F_e_total, bars, is_symmetric=True, layers=[face])


def _half_of(group: BarGroup) -> BarGroup:
    return replace(group, count=group.count and replace(group.count, value=group.count.value / 2))


def round_section(
    sheet: Sheet,
    outline: Round,
    groups: Sequence[BarGroup],
    axis: Quantity | None,
    winding: BarGroup | None,
    cover: Quantity | None,
) -> CrossSection:
    """Without `axis` the bars lie against the inside of the spiral."""
    if any(group.count and group.count.value < _LEAST_RING for group in groups):
        raise RefusalError("bars", f"a ring needs at least {_LEAST_RING} evenly spread bars of each diameter")
    D_b = outline.depth
    bars = declare_bars(sheet, _BARS, groups, D_b)
    F_e = sheet.step(sym.F_e, area_of(sheet, bars), GEOMETRY)
    spiral = (
        declare_spiral(sheet, winding, D_b, sheet.given(sym.cover, cover), F_e) if winding and cover else None
    )
    diameter = thickest(bars)
    layers = [Layer(F_e, sheet.given(sym.a, axis), bars)] if axis else []
    if layers:
        r_e = sheet.step(sym.r_e, D_b / 2 - layers[0].axis, GEOMETRY)
    else:
        assert spiral
        r_e = sheet.step(sym.r_e, (spiral.D_k - spiral.diameter - diameter) / 2, GEOMETRY)
    if r_e.value <= 0 or exceeds(r_e.value + diameter.value / 2, D_b.value / 2):
        raise RefusalError("axis" if axis else "cover", "the ring of bars does not fit into the section")
    h = sheet.step(sym.h, D_b / 2 + r_e, GEOMETRY)
    body = Body(outline, True, [(F_e, D_b / 2)], h, ring_moment=F_e * r_e**2 / 2)
    drawn = RoundSection(outline, bars, callout(groups), r_e, h, spiral.D_k if spiral else None)
    return CrossSection(body, drawn, F_e, bars, is_symmetric=True, layers=layers, spiral=spiral)


def transformed_area(
    sheet: Sheet,
    materials: Materials,
    F_b: Expr,
    F_e: Expr,
    least_side: Value,
    spiral: Spiral | None = None,
    *,
    is_column: bool = True,
) -> Value:
    """For concentric load. With proven concrete 1932 weighs the steel by its yield stress instead of by 15."""
    if has_proven_columns(sheet, materials):
        K_b, clause = counted_strength(sheet, least_side), "column.proven"
        ratio = sheet.root.rule(sym.sigma_s, f"column.yield.{materials.steel}") / K_b
        steel = (ratio if is_column else minimum(ratio, sheet.factor("column.proven_frames"))) * F_e
        winding: Expr = ZERO
        if spiral:
            yield_stress = sheet.root.rule(sym.sigma_s_spiral, f"column.spiral_yield.{materials.steel}")
            winding = sheet.factor("column.proven.spiral") * yield_stress / K_b
    else:
        steel, clause = sheet.factor("column.tied") * F_e, "column.spiral" if spiral else "column.tied"
        winding = sheet.factor("column.spiral.factor") if spiral else ZERO
    if spiral is None:
        return sheet.step(sym.F_i, F_b + steel, clause)
    F_i = sheet.step(sym.F_i_spiral, spiral.F_k + steel + winding * spiral.F_s, clause)
    return sheet.step(sym.F_i, minimum(F_i, sheet.factor("column.spiral.cap") * F_b), "column.spiral")


def declare_shaft(
    sheet: Sheet, section: CrossSection, height: Value, materials: Materials, *, is_braced: bool
) -> Shaft:
    outline, spiral = section.body.outline, section.spiral
    F_b = sheet.step(sym.F_b, outline.area(), GEOMETRY)
    if section.F_e.value >= F_b.value:
        raise RefusalError("bars", "there is more steel than the section has room for")
    if spiral and not spiral.earns_credit:
        sheet.state(Text("Umschnürung", "Spiral"), _NO_CREDIT, "column.spiral")
        spiral = None
    sides = [outline.web, outline.depth] if isinstance(outline, Prism) else [outline.depth]
    s = sheet.step(sym.s, minimum(*sides), GEOMETRY)
    F_i = transformed_area(sheet, materials, F_b, section.F_e, s, spiral)
    slenderness = for_buckling = sheet.step(sym.slenderness, height / s, "buckling")
    if spiral and sheet.has("spiral.of_core"):
        for_buckling = sheet.step(sym.slenderness_braced, height / spiral.D_k, "spiral.of_core")
    if is_braced:
        sheet.state(Text("Aussteifung", "Bracing"), _BRACED, "buckling")
        for_buckling = sheet.step(sym.slenderness_braced, height / maximum(*sides), "buckling")
    return Shaft(
        section,
        height,
        F_b,
        F_i,
        s,
        slenderness,
        buckling_factor(sheet, for_buckling, is_spiral=bool(spiral)),
    )
