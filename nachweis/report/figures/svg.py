"""A figure as SVG whose labels stay text."""

from collections.abc import Callable
from html import escape

from nachweis.report import fonts
from nachweis.report.document import Lettering, Plate
from nachweis.report.figures.plates import POINT, TYPE_SIZES
from nachweis.sheet.drawing import Area, Circle, Fill, Line, Pen, Point
from nachweis.sheet.values import Value

# Greys only, and none transparent: PDF/A-1 forbids transparency, and reports are copied in black and white.
_FILLS: dict[Fill, str] = {
    "none": "none",
    "white": "#fff",
    "light": "#e6e6e6",
    "medium": "#bdbdbd",
    "solid": "#000",
}
_PENS: dict[Pen | None, str] = {
    "heavy": 'stroke="#000" stroke-width="1"',
    "normal": 'stroke="#000" stroke-width="0.6"',
    "thin": 'stroke="#000" stroke-width="0.35"',
    "dashed": 'stroke="#000" stroke-width="0.5" stroke-dasharray="2.5 1.5"',
    "axis": 'stroke="#000" stroke-width="0.4" stroke-dasharray="5.6 1.2 0.8 1.2"',
    "grid": 'stroke="#c8c8c8" stroke-width="0.25"',
    None: "",
}


def svg(
    plate: Plate, link: Callable[[Value, str], str] = lambda value, markup: markup, family: str = fonts.SERIF
) -> str:
    width, height = plate.size

    def at(point: Point) -> tuple[str, str]:
        return f"{point[0] / POINT:.2f}", f"{(height - point[1]) / POINT:.2f}"

    def shape(drawn: Line | Area | Circle) -> str:
        paint = f'fill="{"none" if isinstance(drawn, Line) else _FILLS[drawn.fill]}" {_PENS[drawn.pen]}'
        if isinstance(drawn, Circle):
            x, y = at(drawn.centre)
            return f'<circle cx="{x}" cy="{y}" r="{drawn.radius / POINT:.2f}" {paint}/>'
        points = " ".join(",".join(at(point)) for point in drawn.points)
        return f'<{"polyline" if isinstance(drawn, Line) else "polygon"} points="{points}" {paint}/>'

    def text(run: Lettering) -> str:
        x, y = at(run.at)
        where = f'transform="translate({x} {y}) rotate(-90)"' if run.is_upright else f'x="{x}" y="{y}"'
        slant = ' font-style="italic"' if run.style == "letter" else ""
        markup = f'<text {where} font-size="{TYPE_SIZES[run.style]}"{slant}>{escape(run.text)}</text>'
        return link(run.value, markup) if run.value else markup

    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * plate.shrink:.2f}mm" '
        f'height="{height * plate.shrink:.2f}mm" viewBox="0 0 {width / POINT:.2f} {height / POINT:.2f}" '
        f'font-family="{family}" stroke-linejoin="round">'
        + "".join([*map(shape, plate.shapes), *map(text, plate.lettering)])
        + "</svg>"
    )
