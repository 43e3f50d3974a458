"""Searching a stiffened panel for its governing points, and checking them."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import Literal, NamedTuple, Protocol

from nachweis.gates.principal import (
    PlaneStress,
    PlatingPoint,
    governing_compression,
    governing_tension,
    within_allowable,
)
from nachweis.gates.skin import LocalLoad, Skin, in_free_flange, over_frame, over_stiffener
from nachweis.gates.stiffener import buckling_length
from nachweis.sheet.expression import Expr, maximum
from nachweis.sheet.registry import check
from nachweis.sheet.repeats import tabulate
from nachweis.sheet.replay import replay
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most, missing

_XI = symbol(
    "xi", "", "Lage im Feld, von seiner Mitte zur Tormitte", "Place in the field, from its middle inwards"
)
_FLANGE = symbol(
    "sigma_flange",
    "kg/cm2",
    "Größte Spannung im freien Flansch",
    "Largest stress of the free flange",
    "sigma_F",
)
_PUSH = symbol(
    "sigma_push", "kg/cm2", "Druck im freien Flansch", "Compression of the free flange", "sigma_F_d"
)
SEARCHED = Text("ungünstigste Stelle der Suche", "worst place of the search")
_ALONG_STIFFENER = [step / 16 for step in range(-6, 7)]
"""The plate's bending fades in the last eighth before a frame."""
_AT_FRAMES = [-0.5, 0.5]


class Loading(Protocol):
    """How a panel is stressed from place to place."""

    @property
    def fields(self) -> Sequence[Sequence[Value]]:
        """For each field, the values by which it differs from the others."""

    @property
    def edges(self) -> Sequence[float]: ...

    def lines(self) -> tuple[list[float], list[float]]:
        """Across the panel: the stiffeners, and the places midway between them."""

    def load_at(self, sheet: Sheet, field: int, across: float, xi: Value) -> tuple[Value, LocalLoad]:
        """The value that stands for `across`, and the load."""


class Sample(NamedTuple):
    stress: float
    field: int
    across: float
    xi: float


_Formula = Callable[[Sheet, Skin, LocalLoad, Value, int], PlaneStress | Value]


class Kind(NamedTuple):
    """One sort of point, of which the search finds the worst."""

    name: str
    tag: str
    title: Text
    formula: _Formula
    face: int
    lies: Literal["stiffener", "midway", "edge"] = "stiffener"
    along: Sequence[float] = _ALONG_STIFFENER


_STIFFENER, _FRAME = (
    Text("über der Versteifung", "over a stiffener"),
    Text("über dem Querträger", "over a frame"),
)
_TENSION, _COMPRESSION = Text("Zug ", "tension "), Text("Druck ", "compression ")
_FREE = Text("im freien Flansch", "of the free flange")
KINDS = (
    Kind("stiffener_tension", "V+", _TENSION + _STIFFENER, over_stiffener, 1),
    Kind("stiffener_compression", "V−", _COMPRESSION + _STIFFENER, over_stiffener, -1),
    Kind("frame_tension", "Q+", _TENSION + _FRAME, over_frame, 1, "midway", _AT_FRAMES),
    Kind("frame_compression", "Q−", _COMPRESSION + _FRAME, over_frame, -1, "midway", _AT_FRAMES),
)
FLANGE_KINDS = (
    Kind("flange_tension", "F+", _TENSION + _FREE, in_free_flange, 1),
    Kind("flange_compression", "F−", _COMPRESSION + _FREE, in_free_flange, -1),
)


class Point(NamedTuple):
    kind: Kind
    sample: Sample
    demand: Value
    stress: PlaneStress | None


class Survey:
    """The formulas of one kind of point, to be run at every place."""

    def __init__(self, sheet: Sheet, skin: Skin, loading: Loading, kind: Kind) -> None:
        self.kind, self._skin, self._loading = kind, skin, loading
        stiffeners, midway = loading.lines()
        self.lines = {"stiffener": stiffeners, "midway": midway, "edge": list(loading.edges)}[kind.lies]
        self.along = kind.along
        place, point = self.trace(sheet.scratch(), Sample(0, 0, self.lines[0], 0))
        self._inputs = [*loading.fields[0], *place]
        self._demand, self._stress = replay(self._inputs, [point.demand]), point.stress

    def trace(self, sheet: Sheet, sample: Sample) -> tuple[list[Value], Point]:
        xi = sheet.solved(_XI, sample.xi, SEARCHED, ())
        across, load = self._loading.load_at(sheet, sample.field, sample.across, xi)
        found = self.kind.formula(sheet, self._skin, load, xi, self.kind.face)
        if isinstance(found, Value):
            return [xi, across], Point(self.kind, sample, found, None)
        if self.kind.face > 0:
            demand = governing_tension(sheet, found, self._skin.rivets)
        else:
            demand = governing_compression(sheet, found)
        return [xi, across], Point(self.kind, sample, demand, found)

    def samples(self, fields: Sequence[Sequence[float]]) -> list[Sample]:
        demand = self._demand
        return [
            Sample(demand(*field, xi, across)[0], index, across, xi)
            for (index, field), across, xi in product(enumerate(fields), self.lines, self.along)
        ]

    def worst(self) -> Sample:
        return max(self.samples(numbers_of(self._loading)))

    def again(self, fields: Sequence[Sequence[float]], samples: Sequence[Sample]) -> float:
        """The largest demand at these places under other forces."""
        return max(self._demand(*fields[s.field], s.xi, s.across)[0] for s in samples)

    def stresses(self, samples: Sequence[Sample]) -> list[list[float]]:
        """σx, σy, τ, σ1 and σ2 at each of these places."""
        assert self._stress is not None, "a flange has one stress only"
        sigma_x, sigma_y, tau, _, _, sigma_1, sigma_2, _ = self._stress
        run, fields = (
            replay(self._inputs, [sigma_x, sigma_y, tau, sigma_1, sigma_2]),
            numbers_of(self._loading),
        )
        return [run(*fields[s.field], s.xi, s.across) for s in samples]


def numbers_of(loading: Loading) -> list[list[float]]:
    return [[value.value for value in field] for field in loading.fields]


class SearchedPanel(NamedTuple):
    skin: Skin
    loading: Loading
    surveys: dict[Survey, list[Sample]]
    points: list[Point]
    tension: Value
    compression: Value
    in_flange: float

    @property
    def governing(self) -> Point:
        return max(self.points, key=lambda point: point.demand.value)


class StiffenerFlange(NamedTuple):
    skin: Skin
    tension: Value
    compression: Value
    """Both are signed stresses, at their worst places."""
    allowable: Value | None


def check_panel(sheet: Sheet, skin: Skin, loading: Loading, allowable: Value | None) -> SearchedPanel:
    fields = numbers_of(loading)
    surveys = [Survey(sheet, skin, loading, kind) for kind in (*KINDS, *FLANGE_KINDS)]
    samples = {survey: survey.samples(fields) for survey in surveys}
    worst = [(min if s.kind is FLANGE_KINDS[1] else max)(found) for s, found in samples.items()]
    printed = {
        max(range(len(KINDS)), key=lambda index: worst[index].stress),
        max(range(len(KINDS), len(worst)), key=lambda index: abs(worst[index].stress)),
    }
    sheets, points = [sheet.at(s.kind.name, s.kind.title, s.kind.tag) for s in surveys], []
    for index, (at, survey, sample) in enumerate(zip(sheets, surveys, worst, strict=True)):
        at = at if index in printed else at.quiet()
        at.heading(Text("Feld {}", "field {}").format(sample.field + 1))
        points.append(survey.trace(at, sample)[1])
    sheet.heading(Text("Nachweis", "Check"))
    tabulate(sheet, sheets, _LEGEND)
    *in_plate, pulled, pushed = points
    tension, compression = (
        max((point.demand for point in in_plate if point.kind.face == face), key=lambda value: value.value)
        for face in (1, -1)
    )
    sheet.verify(PlatingPoint(tension, compression, allowable))
    sheet.verify(StiffenerFlange(skin, pulled.demand, pushed.demand, allowable))
    of_plate = {survey: samples[survey] for survey in surveys[: len(KINDS)]}
    return SearchedPanel(
        skin,
        loading,
        of_plate,
        in_plate,
        tension,
        compression,
        max(pulled.demand.value, -pushed.demand.value),
    )


_LEGEND = Text(
    "Ungünstigste Stellen: V über einer Versteifung, Q über einem Querträger, F freier Flansch; + Zug, − Druck",
    "Worst places: V over a stiffener, Q over a frame, F free flange; + tension, − compression",
)


@check("stiffener.flange", StiffenerFlange, "plating.allowable", "Freier Flansch", "Free flange")
def flange_stress(sheet: Sheet, flange: StiffenerFlange) -> Finding:
    largest: Expr = maximum(flange.tension, -flange.compression)
    return within_allowable(sheet.step(_FLANGE, largest, "stiffener"), flange.allowable)


@check(
    "stiffener.buckling",
    StiffenerFlange,
    "buckling",
    "Knicken des freien Flansches",
    "Buckling of the free flange",
)
def flange_buckling(sheet: Sheet, flange: StiffenerFlange) -> Finding | None:
    skin = flange.skin
    if skin.is_pressed_on:
        return None
    if skin.free_flange is None:
        remark = Text(
            "Der freie Flansch ist gedrückt, aber nicht beschrieben",
            "The free flange is compressed but not described",
        )
        return missing("flange_inertia", remark)
    buckling_length(sheet, skin.free_flange, skin.profile.depth, skin.stiffener.clear, skin.d, skin.span)
    push = sheet.step(_PUSH, maximum(-flange.compression, 0), "stiffener")
    if skin.buckling_stress is None:
        remark = Text(
            "Das Buch nennt keine zulässige Knickspannung", "The book names no allowable buckling stress"
        )
        return missing("allowable_buckling", remark)
    return at_most(push, skin.buckling_stress)
