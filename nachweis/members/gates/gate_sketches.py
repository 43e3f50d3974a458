"""The figures of a sliding gate's box."""

from collections.abc import Sequence

from nachweis.gates.box import LEFT, RIGHT, SIDES, Box
from nachweis.gates.box_section import Section
from nachweis.gates.box_stresses import MIDDLE, BoxStresses, Distribution, across_web
from nachweis.gates.cross_frame import FrameState
from nachweis.gates.load_split import M_D, M_H, M_V, Q_H, Q_V, Split, X
from nachweis.members.base.drafting import box as rectangle
from nachweis.members.base.drafting import dimension, scale_bar, scale_to_fit
from nachweis.sheet.drawing import Area, Arrow, Chart, Dot, Drawing, Label, Line, Point, Shape
from nachweis.sheet.phrase import Amount
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, trial_length

_FORCE = symbol("P", "t", "Kraft", "Force")
_SHEAR = symbol("Q", "t", "Querkraft", "Shear")
_MOMENT = symbol("M", "tm", "Moment", "Moment")
_STRESS = symbol("sigma_h", "kg/cm2", "Spannung", "Stress", "σ′")
_LEVEL = symbol("z", "m", "Höhe", "Level")
_SAMPLES = 12


def _outline(box: Box, scale: float) -> list[Shape]:
    half = box.b.value * scale / 2
    shapes: list[Shape] = [
        Line([(-half, g.z.value * scale), (half, g.z.value * scale)], "heavy" if g.is_solid else "dashed")
        for g in box.girders
    ]
    for side, wall in box.walls.items():
        levels = (-wall.below.height.value, box.h_0.value + wall.above.height.value)
        shapes.append(Line([(side.sign * half, level * scale) for level in levels], "heavy"))
    return shapes


def _scale(box: Box, height: float) -> float:
    top = box.h_0.value + max(wall.above.height.value for wall in box.walls.values())
    return scale_to_fit(box.b.value, top, (60, height))


def section_sketch(section: Section) -> Drawing:
    gate, e_1, centre = section.gate, section.e_1, section.centre
    box, water, e_2, scale = gate.box, gate.water, gate.e_2, _scale(gate.box, 95)
    half, top, high, low = (value.value * scale for value in (box.b / 2, box.h_0, water.high, water.low))
    drawing = Drawing(_outline(box, scale))
    foot = -half - 34
    drawing.add(Area([(foot, 0), (foot, high), (foot - 10, low), (foot - 10, 0)]))
    drawing.add(
        *(Arrow((foot - 10, low * share), (foot, low * share), "thin") for share in (0.2, 0.5, 0.8) if low)
    )
    drawing.add(Line([(foot, high), (half, high)], "thin"), Label((-half - 16, high), water.high, "above"))
    drawing.add(Line([(half, low), (half + 44, low)], "thin"), Label((half + 30, low), water.low, "above"))
    for number, girder in enumerate(box.girders, 1):
        drawing.add(Label((-half - 1, girder.z.value * scale), (f"{number}:  ", Amount.of(girder.z)), "left"))
    seal = half + gate.seal.value * scale
    drawing.add(
        Area(rectangle(seal, -4, seal + 9, 1), "medium"),
        Label((seal + 9, -1.5), Text("Drempel", "sill"), "right"),
    )
    drawing.add(
        Line([(-half, e_1.levels[LEFT].value * scale), (half, e_1.levels[RIGHT].value * scale)], "axis")
    )
    drawing.add(Line([(half - e_2.a_u.value * scale, 0), (half - e_2.a_o.value * scale, top)], "axis"))
    drawing.add(
        Label((-half + 4, e_1.levels[LEFT].value * scale), "E1", "above"),
        Label((half - e_2.a_o.value * scale, top - 4), "E2", "left"),
    )
    marks = sorted(
        [
            (
                centre.height.value * scale,
                seal - centre.distance.value * scale,
                Text("Schubmittelpunkt ", "shear centre "),
                centre.height,
            ),
            (gate.torsion.axis.value * scale, 0.0, Text("Drehachse ", "torsion axis "), gate.torsion.axis),
            (e_2.centroid.value * scale, 0.0, Text("Schwerpunkt ", "centroid "), e_2.centroid),
        ],
        key=lambda mark: mark[0],
    )
    for rank, (z, y, words, value) in enumerate(marks):
        end = (half + 4, min(marks[1][0], low - 9 if low > marks[1][0] else top) + 4.5 * (rank - 1))
        drawing.add(
            Line([(y, z), end], "thin"),
            Dot((y, z), "solid" if y else "white"),
            Label(end, (words, value), "right"),
        )
    drawing.add(*dimension((-half, -9), (half, -9), box.b, "above"), *scale_bar((half + 14, -9), scale))
    return drawing


def add_along_gate(sheet: Sheet, split: Split, x_0: Value, length: Value) -> None:
    sheet.figure(
        Text("Lastanteile der Querverbände, halbes Tor", "Shares of the frames' loads, half the gate"),
        lambda: _shares(split, x_0),
    )
    sheet.figure(
        Text("Querkräfte, halbes Tor", "Shears, half the gate"), lambda: _shears(split, length.value)
    )
    sheet.figure(
        Text("Biege- und Drehmomente, halbes Tor", "Bending moments and torque, half the gate"),
        lambda: _moments(split, length.value),
    )


def _shares(split: Split, x_0: Value) -> Chart:
    load, frames = split.frame_load.value, split.frames
    shapes: list[Shape] = [
        Line([(x_0.value, 0), (x_0.value, load)], "dashed"),
        Label((x_0.value, load / 2), x_0, "right"),
    ]
    for values in ([frame.on_box for frame in frames], [frame.on_sill for frame in frames]):
        points = [(frame.x.value, value.value) for frame, value in zip(frames, values, strict=True)]
        shapes += [Line(points), *map(Dot, points), Label(points[-1], values[-1].symbol, "above")]
    return Chart(X, _FORCE, shapes)


def _stairs(split: Split, length: float, index: int, name: Symbol) -> list[Shape]:
    span = length - 2 * split.fields[0].x.value
    steps = [(field.x.value, field.shears[index].value) for field in split.fields]
    points = [(max(x + end, 0), y) for x, y in steps for end in (span / 2, -span / 2)]
    return [Line(points, "dashed" if index else "heavy"), Label(steps[0], name, "above")]


def _shears(split: Split, length: float) -> Chart:
    return Chart(X, _SHEAR, [*_stairs(split, length, 0, Q_H), *_stairs(split, length, 1, Q_V)])


def _moments(split: Split, length: float) -> Chart:
    shapes = _stairs(split, length, 2, M_D)
    places = [frame.x.value for frame in split.frames] + [0.0]
    for index, name in enumerate((M_H, M_V)):
        points = [(x, field.inner[index].value) for x, field in zip(places, split.fields, strict=False)]
        shapes += [
            Line([(length / 2, 0), *points], "normal" if index else "heavy"),
            Label(points[-1], name, "below"),
        ]
    return Chart(X, _MOMENT, shapes)


def add_wall_stresses(sheet: Sheet, stresses: BoxStresses, split: Split) -> None:
    caption = Text(
        "Waagerechte Biegung in Tormitte: beide Wände mit den Gurtgrenzen",
        "Horizontal bending at mid-gate: both walls with the flanges' boundaries",
    )
    sheet.figure(caption, lambda: _wall_stresses(stresses, split))


def _wall_stresses(stresses: BoxStresses, split: Split) -> Chart:
    box, per_sig = stresses.box, stresses.bending.per_inertia(split.largest.horizontal).value
    shapes: list[Shape] = []
    for side, wall in box.walls.items():
        points: list[Point] = []
        for bay, (girder, height) in enumerate(
            zip(box.girders, [*box.heights, wall.above.height], strict=True)
        ):
            boundary = stresses.boundary(side, bay).value
            levels = [girder.z.value + height.value * step / _SAMPLES for step in range(_SAMPLES + 1)]
            *curve, at_boundary = [
                (stresses.wall_sig(side, bay, trial_length(z - boundary)).value * per_sig, z)
                for z in (*levels, boundary)
            ]
            points += curve
            if bay < len(box.heights):
                shapes.append(Dot(at_boundary, "white"))
        shapes[:0] = [
            Area([(0, 0), *points, (0, points[-1][1])]),
            Label((points[0][0] / 2, box.h_0.value / 6), side.words),
        ]
    return Chart(_STRESS, _LEVEL, shapes)


def shear_sketch(box: Box, shears: Distribution) -> Drawing:
    scale = _scale(box, 80)
    half, drawing = box.b.value * scale / 2, Drawing(_outline(box, scale))
    largest = max((abs(tau.value) for web in shears.webs.values() for tau in web.values()), default=0) or 1.0
    for n, girder in enumerate(box.girders):
        z = girder.z.value * scale
        if web := shears.webs.get(n):
            middle = web[MIDDLE].value * 6 / largest
            curve = [
                (half * eta, z + across_web(web, eta).value * 6 / largest)
                for eta in (2 * step / _SAMPLES - 1 for step in range(_SAMPLES + 1))
            ]
            drawing.add(
                Area([(-half, z), *curve, (half, z)], "light", "thin"),
                Label((0, z + max(middle, 0)), Amount.of(web[MIDDLE]), "above"),
            )
        drawing.add(
            *_force((0, z - 2), (1, 0), shears.girders[n]),
            Label((0, z - 2.5), Amount.of(shears.girders[n]), "below"),
        )
        for side in SIDES:
            if n < len(box.heights) or box.has_tall_overhang(side):
                height = box.heights[n] if n < len(box.heights) else box.walls[side].above.height
                at, shear = (side.sign * (half + 3), z + height.value * scale / 2), shears.walls[side][n]
                drawing.add(
                    *_force(at, (0, 1), shear),
                    Label(at, (" ", Amount.of(shear), " "), "left" if side is LEFT else "right"),
                )
    return drawing


def _force(at: Point, direction: Point, force: Value) -> Sequence[Shape]:
    dx, dy = (4 * part * (1 if force.value > 0 else -1) for part in direction)
    return [Arrow((at[0] - dx, at[1] - dy), (at[0] + dx, at[1] + dy))]


def frame_sketch(box: Box, frame: FrameState) -> Drawing:
    scale = _scale(box, 95)
    half, drawing = box.b.value * scale / 2, Drawing(_outline(box, scale))
    _, floor, deck, top = (girder.z.value * scale for girder in box.girders)
    crest = top + box.walls[RIGHT].above.height.value * scale
    nodes = {
        "1": (0.0, 0.0), "2": (half, floor / 2), "3": (-half, floor / 2), "4": (half, floor), "5": (0.0, floor),
        "7": (half, deck), "8": (-half, deck), "10": (0.0, top), "11": (half, crest),
    }  # fmt: skip
    drawing.shapes.insert(0, Area(rectangle(-half, floor, half, deck), "light", None))
    for bar in ("1_2", "1_3", "2_5", "3_5", "7_10", "8_10", "10_11", "2_4"):
        (x, y), (x_end, y_end) = ends = [nodes[name] for name in bar.split("_")]
        drawing.add(Line(ends))
        if force := frame.forces.get(bar):
            on_bar, sign = ((x + x_end) / 2, (y + y_end) / 2), 1 if x + x_end > 0 else -1
            end = (sign * (half + 5), on_bar[1] - 5 * (bar == "2_5"))
            drawing.add(Line([on_bar, end], "thin"), Label(end, force, "right" if sign > 0 else "left"))
    for name, node in nodes.items():
        drawing.add(
            Dot(node),
            Label(
                node,
                name,
                "below" if name == "1" else "above" if not node[0] else "right" if node[0] > 0 else "left",
            ),
        )
    base, per_cm = half + 42, 8 / (max(abs(sag.value) for sag in frame.sags) or 1)
    sags = [(base + sag.value * per_cm, z) for sag, z in zip(frame.sags, (floor, deck), strict=True)]
    drawing.add(
        Area([(base, 0), *sags, (base, top)]),
        *(Label(at, sag, "right") for at, sag in zip(sags, frame.sags, strict=True)),
    )
    return drawing
