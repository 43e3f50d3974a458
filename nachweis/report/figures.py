"""Drawing a figure as SVG whose labels stay text."""

import math
import re
import warnings
from functools import cache
from io import StringIO
from typing import Any, NamedTuple

import matplotlib
from markupsafe import Markup
from matplotlib import patches
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D

from nachweis.report import fonts
from nachweis.report.charts import lay_out, points_of
from nachweis.report.runs import Run, runs_of
from nachweis.sheet.drawing import (
    Area,
    Arrow,
    Chart,
    Circle,
    Dot,
    Drawing,
    Fill,
    Label,
    Line,
    Pen,
    Point,
    Shape,
)
from nachweis.sheet.notation import Notation
from nachweis.sheet.phrase import parts_of

_POINT, _INCH = 25.4 / 72, 25.4
_TYPE_SIZE, _INDEX_SIZE = 8.5, 6.2
_CAP_HEIGHT, _INDEX_DROP, _GAP = 2.0, 0.55, 1.3
_LARGEST = (166.0, 205.0)
_SVG_SETTINGS: Any = {"svg.fonttype": "none", "svg.hashsalt": "nachweis"}

# Greys only, and none transparent: PDF/A-1 forbids transparency, and reports are copied in black and white.
_FILLS: dict[Fill, str] = {
    "none": "none",
    "white": "white",
    "light": "#e6e6e6",
    "medium": "#bdbdbd",
    "solid": "black",
}
_PENS: dict[Pen | None, dict[str, Any]] = {
    "heavy": {"linewidth": 1.0},
    "normal": {"linewidth": 0.6},
    "thin": {"linewidth": 0.35},
    "dashed": {"linewidth": 0.5, "linestyle": (0, (5, 3))},
    "axis": {"linewidth": 0.4, "linestyle": (0, (14, 3, 2, 3))},
    "grid": {"linewidth": 0.25, "edgecolor": "#c8c8c8"},
    None: {"linewidth": 0, "edgecolor": "none"},
}


class _SetLabel(NamedTuple):
    texts: list[Text]
    corners: list[Point]
    backing: Area | None


def figure_svg(figure: Drawing | Chart, notation: Notation) -> Markup:
    # The user's own matplotlib settings must not change a report.
    with matplotlib.rc_context({**matplotlib.rcParamsDefault, **_SVG_SETTINGS}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the page falls back to another font
        return _draw(lay_out(figure, notation) if isinstance(figure, Chart) else figure, notation)


def _draw(drawing: Drawing, notation: Notation) -> Markup:
    labels = [_set(shape, notation) for shape in drawing.shapes if isinstance(shape, Label)]
    points = [point for shape in drawing.shapes for point in points_of(shape)]
    xs, ys = zip(*points, *(corner for label in labels for corner in label.corners), strict=True)
    left, bottom, width, height = min(xs) - 1, min(ys) - 1, max(xs) - min(xs) + 2, max(ys) - min(ys) + 2
    canvas = Figure(figsize=(width / _INCH, height / _INCH), frameon=False)
    to_page = Affine2D().translate(-left, -bottom).scale(1 / _INCH) + canvas.dpi_scale_trans
    shapes = [*drawing.shapes, *(label.backing for label in labels if label.backing)]
    artists: list[Artist] = [patch for shape in shapes for patch in _patches(shape)]
    for artist in [*artists, *(text for label in labels for text in label.texts)]:
        artist.set_transform(to_page)
        canvas.add_artist(artist)
    svg = StringIO()
    canvas.savefig(svg, format="svg")
    return _inline(svg.getvalue(), width, height)


def _inline(document: str, width: float, height: float) -> Markup:
    """Without the prologue and the groups, whose ids would repeat from figure to figure."""
    body = re.sub(r"</?g\b[^>]*>\s*", "", document.partition("</defs>")[2]).strip()
    shrink = min(1.0, _LARGEST[0] / width, _LARGEST[1] / height)
    size = f'width="{width * shrink:.2f}mm" height="{height * shrink:.2f}mm"'
    view = f'viewBox="0 0 {width / _POINT:.3f} {height / _POINT:.3f}"'
    return Markup(f'<svg xmlns="http://www.w3.org/2000/svg" {size} {view}>{body}')


def _style(fill: Fill, pen: Pen | None) -> dict[str, Any]:
    return {"facecolor": _FILLS[fill], "edgecolor": "black", "joinstyle": "round", **_PENS[pen]}


def _patches(shape: Shape) -> list[patches.Patch]:
    match shape:
        case Line(points, pen):
            return [patches.Polygon(points, closed=False, **_style("none", pen))]
        case Area(points, fill, pen):
            return [patches.Polygon(points, **_style(fill, pen))]
        case Circle(centre, radius, fill, pen):
            return [patches.Circle(centre, radius, **_style(fill, pen))]
        case Dot(at, fill):
            return _patches(Circle(at, 0.8, fill, "normal"))
        case Arrow():
            return [patch for part in _arrow_parts(shape) for patch in _patches(part)]
    return []


def _arrow_parts(arrow: Arrow) -> list[Shape]:
    (x, y), length = arrow.tip, math.dist(arrow.tail, arrow.tip) or 1.0
    size = 1.3 if arrow.pen == "thin" else 2.0
    dx, dy = (arrow.tail[0] - x) * size / length, (arrow.tail[1] - y) * size / length
    head = [arrow.tip, (x + dx - dy * 0.3, y + dy + dx * 0.3), (x + dx + dy * 0.3, y + dy - dx * 0.3)]
    return [Line([arrow.tail, (x + dx, y + dy)], arrow.pen), Area(head, "solid", None)]


@cache
def _font(style: str) -> FontProperties:
    face = fonts.ITALIC if style == "letter" else fonts.ROMAN
    size = _INDEX_SIZE if style == "index" else _TYPE_SIZE
    return FontProperties(
        family=[face.family], style="italic" if style == "letter" else "normal", size=size, fname=face.path
    )


@cache
def _advance(run: Run) -> float:
    # Between two bars, because the measure leaves out the spaces at either end.
    framed, frame = (
        text_to_path.get_text_width_height_descent(text, _font(run.style), False)[0]
        for text in (f"|{run.text}|", "||")
    )
    return float(framed - frame) * _POINT


def _set(label: Label, notation: Notation) -> _SetLabel:
    runs = [run for part in parts_of(label.phrase) for run in runs_of(part, notation)]
    runs = [run._replace(text=re.sub(r"\s", "\N{NO-BREAK SPACE}", run.text)) for run in runs]
    length = sum(map(_advance, runs))
    width, height = (_CAP_HEIGHT, length) if label.upright else (length, _CAP_HEIGHT)
    x = label.at[0] + {"left": -width - _GAP, "right": _GAP}.get(label.side, -width / 2)
    y = label.at[1] + {"below": -height - _GAP, "above": _GAP}.get(label.side, -height / 2)
    texts, along = [], 0.0
    for run in runs:
        drop = _INDEX_DROP if run.style == "index" else 0.0
        at = (x + width + drop, y + along) if label.upright else (x + along, y - drop)
        turn = 90 if label.upright else 0
        texts.append(
            Text(
                *at,
                run.text,
                fontproperties=_font(run.style),
                rotation=turn,
                rotation_mode="anchor",
                parse_math=False,
            )
        )
        along += _advance(run)
    left, bottom, right, top = x - 0.3, y - 0.9, x + width + _INDEX_DROP, y + height + 0.5
    corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
    return _SetLabel(texts, corners, Area(corners, "white", None) if label.backed else None)
