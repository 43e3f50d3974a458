"""How the box and the water load the panels of a sliding gate: its solid webs and its walls."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from nachweis.gates.box import LEFT, LEVEL, RIGHT, Side
from nachweis.gates.box_stresses import BoxStresses, across_web
from nachweis.gates.horizontal import SIG
from nachweis.gates.load_split import M_H, M_V, Field, Moments, Split, X
from nachweis.gates.panel import SEARCHED
from nachweis.gates.skin import MEMBRANE, PRESSURE, SHEAR, LocalLoad
from nachweis.gates.wide_flange import WideFlange
from nachweis.sheet.expression import PI, ZERO, Expr, cos, minimum
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, missing

Y = symbol("y", "cm", "Abstand von der Mittelebene", "Distance from the mid-plane")
_MEAN = symbol("sigma_y_mean", "kg/cm2", "Ihr Mittel über das Feld", "Its mean over the field", "sigma_y_m")
_OF_FRAME = Text("Gurt des Querverbands", "flange of the frame")
_ETA = symbol("eta", "", "Bezogener Abstand", "Relative distance")
_ABOVE = symbol("z_boundary", "cm", "Höhe über der Gurtgrenze", "Height above the flanges' boundary", "z_g")
_STATIC = symbol("S_o", "cm3", "Statisches Moment des Überstands", "Static moment of the overhang")
_BELOW = symbol(
    "tau_below", "kg/cm2", "Größter Drehungsschub darunter", "Largest torsional shear below it", "τ′"
)
_OVERHANG_TAU = symbol("tau_o", "kg/cm2", "Drehungsschub im Überstand", "Torsional shear of the overhang")
_OVERHANG_SIGMA = symbol("sigma_x4", "kg/cm2", "Längsspannung aus Drehung", "Lengthwise stress from torsion")


def field_values(split: Split) -> list[list[Value]]:
    return [
        [field.x, *field.shears, *field.outer, *field.inner, split.largest_torque] for field in split.fields
    ]


class _GatePanel:
    def __init__(
        self, stresses: BoxStresses, split: Split, edges: tuple[float, float], spacing: float
    ) -> None:
        self.stresses, self.box, self.split, self.edges = stresses, stresses.box, split, edges
        self.bays = math.ceil((edges[1] - edges[0]) / spacing - 1e-6)
        self.fields = field_values(split)

    def lines(self) -> tuple[list[float], list[float]]:
        start, step = self.edges[0], (self.edges[1] - self.edges[0]) / self.bays
        return [start + step * n for n in range(1, self.bays)], [
            start + step * (n + 0.5) for n in range(self.bays)
        ]

    def _moments(self, sheet: Sheet, field: Field, xi: Value) -> Moments:
        ends = zip((M_H, M_V), field.outer, field.inner, strict=True)
        return Moments(*(sheet.step(name, a + (b - a) * (0.5 + xi), "stiffener") for name, a, b in ends))


class WebLoad(NamedTuple):
    on_plate: Expr
    on_stiffener: Expr
    thrust: Expr


class WebPanel(_GatePanel):
    """A solid web, such as the floor or the deck of the tank."""

    across = Y

    def __init__(self, stresses: BoxStresses, split: Split, n: int, spacing: float, load: WebLoad) -> None:
        half = stresses.box.b_web.value / 2
        super().__init__(stresses, split, (-half, half), spacing)
        self._n, self._load = n, load

    def load_at(self, sheet: Sheet, field: int, across: float, xi: Value) -> tuple[Value, LocalLoad]:
        forces, flanges = self.split.fields[field], self.stresses.bending.girders[self._n].flanges
        y = sheet.solved(Y, across, SEARCHED, ())
        eta = sheet.step(_ETA, 2 * y / self.box.b_web, GEOMETRY)
        sig = sheet.step(SIG, (flanges[RIGHT].sig * (1 + eta) - flanges[LEFT].sig * (1 - eta)) / 2, "box")
        moments = self._moments(sheet, forces, xi)
        sigma = sheet.step(
            MEMBRANE, self.stresses.bending_stress(sig, self.box.girders[self._n].z, *moments), "box"
        )
        known = self.stresses.web_shear_stresses(sheet, self._n, forces.shears)
        tau = sheet.step(SHEAR, across_web(known, eta), "box")
        return y, LocalLoad(self._load.on_plate, self._load.on_stiffener, sigma, tau, self._load.thrust)


class WallPlace(NamedTuple):
    side: Side
    bay: int
    is_dry_inside: bool
    has_stiffeners_inside: bool

    @property
    def is_pressed_on(self) -> bool:
        """High water fills the gate, so outside the tank it loads the low-water wall alone, outwards."""
        if self.is_dry_inside:
            return self.has_stiffeners_inside
        return self.side is LEFT or not self.has_stiffeners_inside


class WallPanel(_GatePanel):
    across = LEVEL

    def __init__(
        self,
        sheet: Sheet,
        stresses: BoxStresses,
        split: Split,
        place: WallPlace,
        spacing: float,
        vertical: Expr,
    ) -> None:
        box, wall = stresses.box, stresses.box.walls[place.side]
        self._is_overhang = place.bay == len(wall.plates)
        foot, height = (
            box.girders[place.bay].z,
            wall.above.height if self._is_overhang else box.heights[place.bay],
        )
        super().__init__(stresses, split, (foot.value, foot.value + height.value), spacing)
        self.place, self._wall, self._vertical = place, wall, vertical
        self._mean: Expr = ZERO
        if vertical is not ZERO:
            share = minimum(2 * WideFlange(sheet.at("frame", _OF_FRAME, "Q"), height).reach / box.span, 1)
            self._mean = sheet.step(_MEAN, vertical * share, "frame_flange")
        if self._is_overhang:
            edge = wall.edge.area * (wall.edge.z - foot) if wall.edge else ZERO
            self._static = sheet.step(_STATIC, wall.above.t * height**2 / 2 + edge, "overhang.stress")
            self._largest = sheet.step(_BELOW, abs(self._torsion(split.largest_torque)), "torsion.wall_shear")

    def _torsion(self, torque: Value) -> Expr:
        """In the wall itself or, for an overhang, in the wall below."""
        bay = self.place.bay - self._is_overhang
        return self.stresses.torsion_flow(self.place.side, bay, torque) / self._wall.plates[bay]

    def _pressure(self, z: Value) -> Expr:
        water, place = self.stresses.section.gate.water, self.place
        if place.is_dry_inside:
            size = water.high_pressure(z) if place.side is LEFT else water.low_pressure(z)
        else:
            size = ZERO if place.side is LEFT else water.high_pressure(z) - water.low_pressure(z)
        return size if place.is_pressed_on else -size

    def load_at(self, sheet: Sheet, field: int, across: float, xi: Value) -> tuple[Value, LocalLoad]:
        forces, stresses, (side, bay, *_) = self.split.fields[field], self.stresses, self.place
        z = sheet.solved(LEVEL, across, SEARCHED, ())
        pressure = sheet.step(PRESSURE, self._pressure(z), "added.wall_panels")
        above = sheet.step(_ABOVE, z - stresses.boundary(side, bay), GEOMETRY)
        sig = sheet.step(SIG, stresses.wall_sig(side, bay, above), "flange.stress")
        sigma = sheet.step(
            MEMBRANE, stresses.bending_stress(sig, z, *self._moments(sheet, forces, xi)), "box"
        )
        bending, torsion = (
            stresses.wall_shear_stress(side, bay, above, forces.shears),
            self._torsion(forces.shears.torque),
        )
        if not self._is_overhang:
            tau = sheet.step(SHEAR, bending + torsion, "box")
            return z, LocalLoad(
                pressure, pressure, sigma, tau, either_way_y=self._vertical, mean_y=self._mean
            )
        box = self.box
        plate = (self._static, self._wall.above.t, box.length, box.e_over_g)
        x = sheet.step(X, forces.x - xi * box.span, GEOMETRY)
        lengthwise = overhang_stress(self._largest, z - box.h_0, plate) * cos(PI * x / box.length)
        twist = sheet.step(_OVERHANG_SIGMA, lengthwise, "overhang.stress")
        own = sheet.step(_OVERHANG_TAU, overhang_shear(abs(torsion), plate), "overhang.shear")
        tau = sheet.step(SHEAR, abs(bending) + own, "box")
        return z, LocalLoad(pressure, pressure, sigma, tau, ZERO, twist, self._vertical, self._mean)


class LevelledWall(_GatePanel):
    """The tank's wall towards low water, once that has risen: the whole head on it, and none on the gate."""

    def __init__(self, wall: WallPanel, spacing: float) -> None:
        super().__init__(wall.stresses, wall.split, wall.edges, spacing)
        self.fields, self._sense = self.fields[:1], 1 if wall.place.is_pressed_on else -1

    def load_at(self, sheet: Sheet, field: int, across: float, xi: Value) -> tuple[Value, LocalLoad]:
        z = sheet.solved(LEVEL, across, SEARCHED, ())
        head = self.stresses.section.gate.water.high_pressure(z)
        pressure = sheet.step(PRESSURE, head if self._sense > 0 else -head, "added.wall_panels")
        return z, LocalLoad(pressure, pressure, ZERO, ZERO)


def overhang_stress(tau_below: Expr, height: Expr, plate: Sequence[Expr]) -> Expr:
    static, t, length, e_over_g = plate
    return tau_below * height / (PI * static / (length * t) + length / (PI * e_over_g))


def overhang_shear(tau_below: Expr, plate: Sequence[Expr]) -> Expr:
    static, t, length, e_over_g = plate
    return tau_below / (1 + length**2 * t / (PI**2 * e_over_g * static))


class UndescribedPanel(NamedTuple):
    name: str


class FrameFlange(NamedTuple):
    """A wall outside the tank, for which the file gives no stress as a flange of the cross frames."""

    name: str


@check(
    "principal_stress.panel",
    UndescribedPanel,
    "plating.allowable",
    "Blechfeld",
    "Panel",
    guards=("principal_stress", "stiffener"),
)
def undescribed(sheet: Sheet, panel: UndescribedPanel) -> Finding:
    return missing(
        f"panels.{panel.name}", Text("Die Versteifungen sind nicht angegeben", "Its stiffeners are not given")
    )


@check(
    "principal_stress.frames",
    FrameFlange,
    "frame_flange",
    "Wand als Gurt der Querverbände",
    "Wall as a flange of the frames",
    guards=("principal_stress",),
)
def frame_flange(sheet: Sheet, wall: FrameFlange) -> Finding:
    remark = Text("Die lotrechte Spannung ist nicht angegeben", "The vertical stress is not given")
    return missing(f"panels.{wall.name}.frame_stress", remark)
