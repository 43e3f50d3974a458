"""The τ₀ diagram with its steel, and the moment cover above an elevation of the beam."""

from collections.abc import Sequence

from nachweis.concrete import symbols as sym
from nachweis.concrete.moment_cover import Cover
from nachweis.members.base.drafting import box
from nachweis.members.base.span.sketches import LENGTH_ON_PAPER, supports_below, system_sketch
from nachweis.members.beams.haunch_weights import is_haunch_weight
from nachweis.members.beams.layout import Layout
from nachweis.members.beams.moment_cover import FieldCover
from nachweis.members.beams.shear import SideSteel
from nachweis.sheet.curves import Curve, lower_of
from nachweis.sheet.drawing import Area, Drawing, Fill, Label, Line, Point, Shape
from nachweis.sheet.phrase import Amount
from nachweis.sheet.text import Text
from nachweis.statics.beam_forces import Side
from nachweis.statics.loads import Load
from nachweis.statics.system import BeamSystem

_HEIGHT = 10.0
_BEAM_DEPTH = 8.0
_INSET = 1.2
_MOST_LABELLED_FIELDS = 6


def _place(side: Side, distance: float) -> float:
    part = side.part
    return part.offset.value + (distance if side.sign > 0 else part.l.value - distance)


def _legend(at: Point, entries: Sequence[tuple[Fill, Text]]) -> list[Shape]:
    shapes: list[Shape] = []
    for index, (fill, words) in enumerate(entries):
        x = at[0] + index * 52
        shapes += [
            Area(box(x, at[1] - 1, x + 4, at[1] + 1), fill, "thin"),
            Label((x + 4, at[1]), words, "right"),
        ]
    return shapes


def haunched_system(layout: Layout, loads: Sequence[Load]) -> Drawing:
    """The haunches stand for their own weight."""
    drawing = system_sketch(layout.system, [load for load in loads if not is_haunch_weight(load)])
    drawing.shapes[:0] = _haunches(layout)
    return drawing


def _haunches(layout: Layout) -> list[Shape]:
    scale, shapes = LENGTH_ON_PAPER / layout.system.length.value, list[Shape]()
    for (support, part), haunch in layout.haunches.items():
        x = layout.system.position_of(support) * scale
        toe, low = (
            x + haunch.length.value * scale * (1 if support == part.left else -1),
            -2.5 if haunch.built else -1.2,
        )
        corners = box(x, low, toe, 0) if haunch.is_solid else [(x, 0.0), (toe, 0.0), (x, low)]
        shapes.append(Area(corners, "medium", "thin"))
    return shapes


def shear_diagram(system: BeamSystem, drawn: Sequence[SideSteel]) -> Drawing:
    scale = LENGTH_ON_PAPER / system.length.value
    up = _HEIGHT / max((entry.tau_0.value for entry in drawn if entry.tau_0.value), default=1.0)
    drawing = Drawing([Label((-3, 0), sym.tau_0, "left"), *supports_below(system, 0)])
    for side, steel, tau_0, _ in drawn:

        def area(curve: Curve, fill: Fill, side: Side = side) -> Area:
            points = [(0.0, 0.0), *curve.outline(), (curve.breaks[-1], 0.0)]
            return Area([(_place(side, x) * scale, tau * up) for x, tau in points], fill, "thin")

        drawing.add(area(steel.tau, "medium"), area(lower_of(steel.tau, steel.band()), "light"))
        for bend in steel.bends:
            x = _place(side, bend.at.value) * scale
            drawing.add(Line([(x - 1.5 * side.sign, 1.5), (x + 1.5 * side.sign, -1.5)], "heavy"))
        if len(system.fields) <= _MOST_LABELLED_FIELDS:
            top = (_place(side, 0) * scale, tau_0.value * up + 1.5)
            number = Amount.of(tau_0) if len(system.fields) < 4 else Amount.bare(tau_0)
            drawing.add(Label(top, number, "right" if side.sign > 0 else "left"))
    entries: list[tuple[Fill, Text]] = [("light", Text("Anteil der Bügel", "The stirrups' share"))]
    entries.append(("medium", Text("Rest, für Schrägeisen", "The rest, for bent-up bars")))
    drawing.add(Line([(0, 0), (LENGTH_ON_PAPER, 0)]), *_legend((0, -10), entries))
    return drawing


def cover_drawing(layout: Layout, covers: Sequence[FieldCover], drawn: Sequence[SideSteel]) -> Drawing:
    """Moments on the side that they stretch, inside the stepped line of what the bars carry."""
    system = layout.system
    scale = LENGTH_ON_PAPER / system.length.value
    faces = [
        (entry.part, cover, sign)
        for entry in covers
        for cover, sign in ((entry.bottom, -1), (entry.top, 1))
        if cover
    ]
    sizes = [
        (sign, size)
        for _, cover, sign in faces
        for size in (cover.demand.peak()[1], *(max(run.ends or [run.moment]) for run in cover.runs))
    ]
    up = _HEIGHT / max(1.0, *(size for _, size in sizes))
    axis = _BEAM_DEPTH + 8.5 + up * max((size for sign, size in sizes if sign < 0), default=0)
    drawing = Drawing([Label((-3, axis), sym.M, "left")])
    for part, cover, sign in faces:
        drawing.add(
            *_face(
                cover,
                part.offset.value,
                scale,
                axis,
                sign * up,
                is_labelled=len(covers) <= _MOST_LABELLED_FIELDS,
            )
        )
    drawing.add(Line([(0, axis), (LENGTH_ON_PAPER, axis)]), *_elevation(layout, covers, drawn, scale))
    return drawing


def _face(
    cover: Cover, offset: float, scale: float, axis: float, up: float, *, is_labelled: bool
) -> list[Shape]:
    def on_paper(x: float, moment: float) -> Point:
        return (offset + x) * scale, axis + moment * up

    demand = [(0.0, 0.0), *cover.demand.positive_part().outline(), (cover.demand.breaks[-1], 0.0)]
    shapes: list[Shape] = [Area([on_paper(*point) for point in demand], "light", "thin")]
    stretches = cover.runs
    if any(run.moment for run in stretches):
        shapes.append(
            Line(
                [
                    on_paper(*point)
                    for run in stretches
                    for point in zip(run[:2], run.ends or [run.moment] * 2, strict=True)
                ],
                "heavy",
            )
        )
    strongest = max(stretches, key=lambda run: run.moment)
    if is_labelled and strongest.moment and (up < 0 or strongest.start == 0):
        at = on_paper((strongest.start + strongest.end) / 2 if up < 0 else 0, strongest.moment)
        shapes.append(
            Label(
                at,
                (sym.M.variant("zul"), " = ", Amount(strongest.moment, sym.M.unit)),
                "below" if up < 0 else "above",
            )
        )
    return shapes


def _elevation(
    layout: Layout, covers: Sequence[FieldCover], drawn: Sequence[SideSteel], scale: float
) -> list[Shape]:
    """Lengths are to scale; the depth is enlarged, so that the bars can be told apart."""
    top, bottom = _BEAM_DEPTH - _INSET, _INSET
    shapes: list[Shape] = [
        Area(box(0, 0, LENGTH_ON_PAPER, _BEAM_DEPTH), "white"),
        *_haunches(layout),
        *supports_below(layout.system, 0),
    ]
    for side, steel, _, z in drawn:
        start = 0.0
        for zone in steel.zones:
            end = min(zone.end, side.part.l.value / (2 if side.part.is_span else 1))
            spacing = max(zone.spacing, 0.8 / scale)
            places = [
                start + spacing * (index + 0.5) for index in range(max(0, round((end - start) / spacing)))
            ]
            if zone.tau_B:
                shapes += [
                    Line([(_place(side, x) * scale, y) for y in (bottom, top)], "grid") for x in places
                ]
            start = end
        for bend in steel.bends:
            upper, lower = (
                _place(side, max(0.0, bend.at.value + sign * z.value / 2)) * scale for sign in (-1, 1)
            )
            shapes.append(Line([(upper, top), (lower, bottom)], "heavy"))
    for entry in covers:
        start, end = entry.part.offset.value * scale, (entry.part.offset.value + entry.part.l.value) * scale
        if entry.bottom:
            shapes.append(Line([(start, bottom), (end, bottom)], "heavy"))
            shapes.append(Label(((start + end) / 2, 0), entry.callout or "", "below"))
        if entry.has_top_bars_throughout:
            shapes.append(Line([(start, top), (end, top)]))
        for side, reach in entry.reaches.items():
            ends = (0.0, min(reach, entry.part.l.value))
            shapes.append(Line([(_place(side, x) * scale, top) for x in ends], "heavy"))
    for support, words in {
        support: words for entry in covers for support, words in entry.top_callouts.items()
    }.items():
        shapes.append(Label((layout.system.position_of(support) * scale, _BEAM_DEPTH), words, "above"))
    return shapes
