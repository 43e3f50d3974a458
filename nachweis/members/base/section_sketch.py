"""A section to scale, with its bars and its stresses."""

import math
from collections.abc import Sequence

from nachweis.concrete.bars import Bars, Layer
from nachweis.concrete.bending import Stresses
from nachweis.concrete.materials import modular_ratio
from nachweis.concrete.outline import Prism
from nachweis.concrete.section import RoundSection, Section
from nachweis.members.base.drafting import box, dimension, scale_bar, scale_to_fit
from nachweis.sheet.drawing import Area, Circle, Drawing, Label, Line, Point, Shape
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_ROOM = (82.0, 25.0)
_STRESS_WIDTH = 16.0
_SMALLEST_BAR = 0.3
_MOST_DRAWN_BARS = 120


def add_section_figure(sheet: Sheet, section: Section | RoundSection, stresses: Stresses | None) -> None:
    n = modular_ratio(sheet).value
    caption = (
        Text("Querschnitt und Spannungen", "Section and stresses")
        if stresses
        else Text("Querschnitt", "Section")
    )
    sheet.figure(caption, lambda: section_sketch(section, stresses, n))


def section_sketch(section: Section | RoundSection, stresses: Stresses | None, n: float) -> Drawing:
    """The origin lies at the middle of the bottom face."""
    outline = section.outline
    width = (
        (outline.flange.width if outline.flange else outline.web).value
        if isinstance(outline, Prism)
        else outline.depth.value
    )
    scale = scale_to_fit(width, outline.depth.value, _ROOM)
    half, height = width * scale / 2, outline.depth.value * scale
    drawing = Drawing(_prism(section, scale) if isinstance(section, Section) else _round(section, scale))
    from_top = not isinstance(section, Section) or section.top_is_compressed
    face, inwards = (height, -scale) if from_top else (0.0, scale)
    drawing.add(*dimension((-half - 10, 0), (-half - 10, height), outline.depth, "left"))
    if section.h and stresses:
        drawing.add(
            *dimension((-half - 4, face), (-half - 4, face + inwards * section.h.value), section.h, "left")
        )
    if stresses:
        base = half + 10 + _STRESS_WIDTH
        drawing.add(*_stress_diagram(stresses, section.h, outline.depth.value, n, (base, face), inwards))
        if stresses.x and stresses.x.value < outline.depth.value:
            level = face + inwards * stresses.x.value
            drawing.add(Line([(-half - 1.5, level), (base + 2, level)], "axis"))
    drawing.add(*scale_bar((half + 10, -7.5), scale))
    return drawing


def _prism(section: Section, scale: float) -> list[Shape]:
    outline, flange = section.outline, section.outline.flange
    web, height = outline.web.value * scale / 2, outline.depth.value * scale
    centre = 0.0
    shapes: list[Shape] = []
    if flange:
        half, soffit = flange.width.value * scale / 2, height - flange.depth.value * scale
        centre = web - half if flange.is_one_sided else 0.0
        left, right = centre - web, centre + web
        corners = [
            (left, 0.0),
            (right, 0.0),
            (right, soffit),
            (half, soffit),
            (half, height),
            (-half, height),
        ]
        shapes.append(Area([*corners, (-half, soffit), (left, soffit)], "light", "heavy"))
        shapes += dimension((-half, height + 5), (half, height + 5), flange.width, "above")
        shapes.append(Label((half, height + 1), flange.depth, "right"))
    else:
        shapes.append(Area(box(-web, 0, web, height), "light", "heavy"))
    shapes += dimension((centre - web, -5), (centre + web, -5), outline.web, "below")
    bottom, top = section.tension, section.compression
    if not section.top_is_compressed:
        bottom, top = top, bottom
    if bottom:
        shapes += _layer(bottom, (centre, bottom.axis.value * scale), web, scale)
        shapes.append(Label((centre, 0), bottom.callout or bottom.area, "below"))
    if top:
        shapes += _layer(top, (centre, height - top.axis.value * scale), web, scale)
        shapes.append(Label((centre, height), top.callout or top.area, "above"))
    return shapes


def _radii(bars: Sequence[Bars], scale: float) -> list[float]:
    counts = [min(max(1, round(group.count.value)), _MOST_DRAWN_BARS) for group in bars]
    return [
        max(group.diameter.value * scale / 2, _SMALLEST_BAR)
        for group, count in zip(bars, counts, strict=True)
        for _ in range(count)
    ]


def _layer(layer: Layer, centre: Point, half_width: float, scale: float) -> list[Shape]:
    """The file gives only the centroid, so bars are spread evenly, in as many rows as they need."""
    x, y = centre
    reach = half_width - min(layer.axis.value * scale, 4 * scale, half_width / 2)
    if not layer.bars:
        return [Area(box(x - reach, y - 0.35, x + reach, y + 0.35), "solid", None)]
    radii = _radii(layer.bars, scale)
    if layer.bars[0].spacing:
        reach = half_width * (1 - 1 / len(radii))
    pitch = 3 * max(group.diameter.value for group in layer.bars) * scale / 2
    rows = math.ceil(len(radii) / (int(2 * reach / pitch) + 1))
    shapes: list[Shape] = []
    for row in range(rows):
        in_row = radii[row::rows]
        in_row = in_row[::2] + in_row[1::2][::-1]  # the first group takes the corners
        for index, radius in enumerate(in_row):
            offset = reach * (2 * index / (len(in_row) - 1) - 1) if len(in_row) > 1 else 0.0
            shapes.append(Circle((x + offset, y + (row - (rows - 1) / 2) * pitch), radius))
    return shapes


def _round(section: RoundSection, scale: float) -> list[Shape]:
    radius = section.outline.depth.value * scale / 2
    shapes: list[Shape] = [Circle((0, radius), radius, "light", "heavy")]
    if section.outline.is_octagon:
        shapes = [
            Area([(x * scale, radius + y * scale) for x, y in section.outline.corners()], "light", "heavy")
        ]
    if section.core:
        shapes.append(Circle((0, radius), section.core.value * scale / 2, "none", "normal"))
    radii, ring = _radii(section.bars, scale), section.ring_radius.value * scale
    for index, bar in enumerate(radii):
        angle = 2 * math.pi * index / len(radii)
        shapes.append(Circle((ring * math.sin(angle), radius - ring * math.cos(angle)), bar))
    return [*shapes, Label((0, 0), section.callout, "below")]


def _stress_diagram(
    stresses: Stresses, h: Value | None, depth: float, n: float, origin: Point, inwards: float
) -> list[Shape]:
    """Compression to the right of the base line; the steel stress is drawn divided by n."""
    (base, face), sigma_b, sigma_e, x = origin, stresses.sigma_b, stresses.sigma_e, stresses.x
    far_face = face + inwards * depth
    other = stresses.sigma_bz.value if stresses.sigma_bz else sigma_e.value / n if sigma_e else 0.0
    width = _STRESS_WIDTH / (max(abs(sigma_b.value), abs(other)) or 1.0)
    edge = (base + sigma_b.value * width, face)
    shapes: list[Shape] = [
        Line([(base, face), (base, far_face)]),
        Label((base + _STRESS_WIDTH, face), sigma_b, "right"),
    ]
    label_x = base + _STRESS_WIDTH
    if stresses.sigma_bz:
        far_edge = (base - other * width, far_face)
        shapes.append(Area([(base, face), edge, far_edge, (base, far_face)], "medium"))
        return [*shapes, Label((label_x, far_face), stresses.sigma_bz, "right")]
    levels = [face]
    if x:
        reach = min(x.value, depth)
        end = (base + sigma_b.value * width * (1 - reach / x.value), face + inwards * reach)
        shapes.append(Area([(base, face), edge, end, (base, end[1])], "medium"))
        levels.append(_clear_of(levels, end[1], inwards))
        shapes.append(Label((label_x, levels[-1]), x, "right"))
    if sigma_e and h:
        steel = (base - other * width, face + inwards * h.value)
        shapes.append(Line([(base, steel[1]), steel], "heavy"))
        if x:
            shapes.append(Line([(base, face + inwards * x.value), steel], "dashed"))
        shapes.append(Label((label_x, _clear_of(levels, steel[1], inwards)), sigma_e, "right"))
    return shapes


def _clear_of(levels: Sequence[float], wanted: float, inwards: float) -> float:
    """The level for a label that keeps a line's distance from the one before."""
    return min(wanted, levels[-1] - 3.6) if inwards < 0 else max(wanted, levels[-1] + 3.6)
