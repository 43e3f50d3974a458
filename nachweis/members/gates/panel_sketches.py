"""The figures of a stiffened panel: its section, its stresses and where it is used most."""

from collections.abc import Sequence

from nachweis.gates.panel import Sample, SearchedPanel, Survey
from nachweis.gates.panel_loads import WallPanel, WebPanel
from nachweis.gates.principal import SIGMA_X, SIGMA_Y, TAU
from nachweis.gates.skin import Skin, over_stiffener
from nachweis.members.base.drafting import box, dimension, scale_to_fit
from nachweis.sheet.drawing import Area, Arrow, Chart, Circle, Dot, Drawing, Fill, Label, Line, Pen, Shape
from nachweis.sheet.phrase import Amount, Phrase
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_STRESS = symbol("sigma", "kg/cm2", "Spannung", "Stress")
_XI = symbol("xi", "", "Lage im Feld", "Place in the field")
_CURVES: list[tuple[Symbol, Pen]] = [
    (SIGMA_X, "dashed"), (SIGMA_Y, "axis"), (TAU, "thin"), (_STRESS.variant(1), "heavy"), (_STRESS.variant(2), "heavy")
]  # fmt: skip
_BANDS: list[tuple[float, Fill]] = [(0.6, "white"), (0.8, "light"), (1.0, "medium"), (float("inf"), "solid")]
_MAP_WIDTH, _MAP_HEIGHT = 132.0, 40.0


def stiffener_sketch(skin: Skin) -> Drawing:
    profile, stiffener = skin.profile, skin.stiffener
    scale = scale_to_fit(2 * profile.spacing.value, profile.depth.value, (130, 24))
    a, depth, width, d = (
        v.value * scale for v in (profile.spacing, profile.depth, profile.flange_width, skin.d)
    )
    half = (stiffener.effective_width.value + (profile.spacing.value - stiffener.clear.value) / 2) * scale
    drawing = Drawing(
        [Area(box(-a / 2, -d, 1.5 * a, 0), "white", "thin"), Area(box(-half, -d, half, 0), "solid")]
    )
    riveted = (-width / 2, width / 2) if profile.shape == "I" else (0, width)
    free = {"zed": (-width, 0), "angle": (0, 0)}.get(profile.shape, riveted)
    for x in (0, a):
        drawing.add(Line([(x, 0), (x, depth)], "heavy"))
        drawing.add(
            *(
                Line([(x + start, z), (x + end, z)], "heavy")
                for (start, end), z in ((riveted, 0.3), (free, depth))
            )
        )
    for share in (0.3, 0.5, 0.7):
        drawing.add(
            Arrow((a * share, -d - 5), (a * share, -d))
            if skin.is_pressed_on
            else Arrow((a * share, 5), (a * share, 0))
        )
    drawing.add(*dimension((0, depth + 4), (a, depth + 4), profile.spacing, "above"))
    drawing.add(*dimension((1.5 * a + 3, 0), (1.5 * a + 3, depth), profile.depth, "right"))
    drawing.add(
        *dimension(
            (-half, -d - 4),
            (-half + stiffener.effective_width.value * scale, -d - 4),
            stiffener.effective_width,
            "below",
        )
    )
    drawing.add(Label((a - 2, -d - 4), skin.moments.over_stiffener, "right"))
    return drawing


def _stress_chart(
    axis: Symbol, places: Sequence[float], survey: Survey, samples: Sequence[Sample], allowable: Value | None
) -> Chart:
    shapes: list[Shape] = []
    curves = zip(*survey.stresses(samples), strict=True)
    for index, ((name, pen), stresses) in enumerate(zip(_CURVES, curves, strict=True)):
        points = list(zip(places, stresses, strict=True))
        shapes += [Line(points, pen), Label(points[len(points) * (2 * index + 1) // 10], name)]
    for sign in (1, -1) if allowable else ():
        assert allowable is not None, "or there is no sign"
        limit = [(x, sign * allowable.value) for x in (min(places), max(places))]
        shapes += [Line(limit), Label(limit[1], allowable.symbol, "below" if sign > 0 else "above")]
    return Chart(axis, _STRESS, shapes)


def _worst(panel: SearchedPanel, *, over_stiffeners: bool) -> tuple[Survey, Sample]:
    return max(
        (
            (survey, max(found))
            for survey, found in panel.surveys.items()
            if (survey.kind.formula is over_stiffener) == over_stiffeners
        ),
        key=lambda pair: pair[1],
    )


def _caption(where: Text, survey: Survey, worst: Sample) -> Text:
    words = Text("{}: {}, Feld {}, ohne Nietschwächung", "{}: {}, field {}, without rivet holes")
    return words.format(where, survey.kind.title, worst.field + 1)


def add_along_stiffener(sheet: Sheet, panel: SearchedPanel, allowable: Value | None) -> None:
    survey, worst = _worst(panel, over_stiffeners=True)
    samples = [worst._replace(xi=xi) for xi in survey.along]
    sheet.figure(
        _caption(Text("Längs", "Along"), survey, worst),
        lambda: _stress_chart(_XI, survey.along, survey, samples, allowable),
        is_aside=True,
    )


def add_panel_figures(
    sheet: Sheet, panel: SearchedPanel, loading: WebPanel | WallPanel, allowable: Value | None
) -> None:
    def add_across(survey: Survey, worst: Sample) -> None:
        samples = [worst._replace(across=across) for across in survey.lines]
        caption = _caption(Text("Quer", "Across"), survey, worst)
        sheet.figure(
            caption,
            lambda: _stress_chart(loading.across, survey.lines, survey, samples, allowable),
            is_aside=True,
        )

    for over_stiffeners in (False, True):
        add_across(*_worst(panel, over_stiffeners=over_stiffeners))
    add_along_stiffener(sheet, panel, allowable)
    if allowable:
        caption = Text(
            "Ausnutzung, halbes Tor; der Kreis zeigt die maßgebende Stelle",
            "Utilisation, half the gate; the circle marks the governing point",
        )
        sheet.figure(caption, lambda: _map(panel, loading, allowable.value))


def _map(panel: SearchedPanel, loading: WebPanel | WallPanel, allowable: float) -> Drawing:
    """Cells over the stiffeners, and dots over the frames."""
    low, high = loading.edges
    field_width, bay = _MAP_WIDTH / len(loading.fields), _MAP_HEIGHT / loading.bays

    def place(sample: Sample) -> tuple[float, float]:
        return (sample.field + 0.5 + sample.xi) * field_width, (sample.across - low) / (
            high - low
        ) * _MAP_HEIGHT

    def fill(stress: float) -> Fill:
        return next(fill for limit, fill in _BANDS if stress <= limit * allowable)

    cells: dict[tuple[float, float], float] = {}
    dots: dict[tuple[float, float], float] = {}
    for survey, samples in panel.surveys.items():
        worst = cells if survey.kind.formula is over_stiffener else dots
        for sample in samples:
            worst[place(sample)] = max(worst.get(place(sample), 0), sample.stress)
    half = field_width / 32
    drawing = Drawing(
        [
            Area(box(x - half, y - bay / 2, x + half, y + bay / 2), fill(stress), None)
            for (x, y), stress in cells.items()
            if fill(stress) != "white"
        ]
    )
    drawing.add(*(Line([(0, bay * n), (_MAP_WIDTH, bay * n)], "grid") for n in range(1, loading.bays)))
    for number in range(len(loading.fields)):
        left = number * field_width
        drawing.add(Area(box(left, 0, left + field_width, _MAP_HEIGHT), "none", "thin"))
        drawing.add(
            Label((left + field_width / 2, 0), Text("Feld {}", "field {}").format(number + 1), "below")
        )
    drawing.add(*(Dot(at, fill(stress)) for at, stress in dots.items()))
    drawing.add(Circle(place(panel.governing.sample), 2.2, "none", "heavy"))
    for edge, y in ((low, 0.0), (high, _MAP_HEIGHT)):
        drawing.add(Label((-1, y), (loading.across, " = ", Amount(edge, loading.across.unit)), "left"))
    for index, (limit, shade) in enumerate(_BANDS):
        words: Phrase = ("η ≤ ", Amount.in_unit(limit, "")) if limit <= 1 else "η > 1"
        drawing.add(
            Area(box(index * 24, -10, index * 24 + 4, -7), shade, "thin"),
            Label((index * 24 + 4, -8.5), words, "right"),
        )
    return drawing
