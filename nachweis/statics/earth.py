"""Earth forces on a vertical plane where the ground is straight, layered or broken."""

import math
from typing import NamedTuple

from nachweis.sheet.expression import ZERO, Expr, cos, maximum, minimum, sin, tan
from nachweis.sheet.replay import replay
from nachweis.sheet.rules import GEOMETRY, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import find_peak
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, trial_length, values_in
from nachweis.statics.beyer import beyer
from nachweis.statics.pressures import GAMMA_W, WATER, Backfill, coulomb, earth_force, water_force

Force = tuple[Expr, Expr]
"""Its size, and its lever arm."""

_WEDGE_RULE = beyer("(6)", "Gleitkeil", "Sliding wedge")
_LAYERS = beyond_the_text("obere Schicht als Auflast", "upper layer as a surcharge")
_COVER = symbol("q", "t/m2", "Auflast der unteren Schicht", "Surcharge on the lower layer")
_SLIP = symbol("theta", "°", "Neigung der Gleitfläche", "Slope of the slip plane", "ϑ_g")
_REACH = symbol("l_slip", "m", "Austritt der Gleitfläche", "Where the slip plane comes out", "l_g")
_WEDGE = symbol("G_wedge", "t/m", "Gleitkeil mit Auflast", "Wedge with its surcharge", "G_K")
_FORCE = symbol("E", "t/m", "Erddruck", "Earth force")
_ARM = symbol("z_E", "m", "Höhe des Erddrucks über dem Fuß", "Height of the earth force above the foot")
_LARGEST = Text("die Gleitfläche mit dem größten Erddruck", "the slip plane that gives the largest force")
_BY_DEPTH = Text("aus dem Verlauf über die Tiefe, Beyer (18)", "from its growth with depth, Beyer (18)")
_LEVEL_TABLE = Text(
    "Zuschlag nach Gleitkeilen, da der Wasserspiegel der Böschung nicht folgt",
    "added by trial wedges, since the water table does not follow the slope",
)
_DEPTHS, _FLATTEST, _ENDLESS = 24, 1e-6, 1e7


class Pressing(NamedTuple):
    """With heights above the foot. The earth acts at the angle of wall friction, and water square to the plane."""

    earth: list[Force]
    water: list[Force]


class LowerLayer(NamedTuple):
    fill: Backfill
    depth: Value
    """Of its top, which runs parallel to the ground."""


def straight_ground(
    sheet: Sheet, fill: Backfill, delta: Expr, height: Expr, wetted: Expr | None, lift: Expr = ZERO
) -> Pressing:
    force, level = earth_force(sheet, fill, coulomb(sheet, fill, delta), height, wetted), wetted or ZERO
    earth = [
        (force.weight, lift + height / 3),
        (force.surcharge, lift + height / 2),
        (-force.relief, level / 3),
    ]
    if fill.slope.value and level.value:
        earth.append(_under_a_level_table(sheet, fill, delta, (height, level), earth))
    return Pressing(earth, [(force.water, level / 3)])


def _under_a_level_table(
    sheet: Sheet, fill: Backfill, delta: Expr, heights: tuple[Expr, Expr], by_beyer: list[Force]
) -> Force:
    """Beyer's relief is that of a water table which follows the slope. This is what a level one lacks of it."""
    _, force, moment = _by_wedges(sheet, fill, (trial_length(_ENDLESS), delta), *heights)
    lacking, grounds = force - sum(size.value for size, _ in by_beyer), values_in(*heights, fill.slope)
    turning = moment - sum(size.value * arm.value for size, arm in by_beyer)
    arm = turning / lacking if lacking > _FLATTEST * force else 0.0
    return (
        sheet.solved(_FORCE.variant("Δ").renamed("E_level"), max(lacking, 0), _LEVEL_TABLE, grounds),
        sheet.solved(_ARM, arm, _BY_DEPTH, grounds),
    )


def layered_ground(
    sheet: Sheet, fill: Backfill, below: LowerLayer, delta: Expr, height: Expr, wetted: Expr | None
) -> Pressing:
    """The water stands in the lower layer."""
    rest, place = height - below.depth, sheet.at("lower", Text("untere Schicht", "lower layer"), "u")
    upper = straight_ground(sheet, fill, delta, below.depth, None, lift=rest)
    cover = place.step(_COVER, fill.surcharge + _level(fill.gamma * below.depth, fill.slope), _LAYERS)
    lower_fill = below.fill._replace(surcharge=cover, porosity=fill.porosity)
    lower = straight_ground(place, lower_fill, delta, rest, wetted)
    return Pressing([*upper.earth, *lower.earth], lower.water)


def _level(size: Expr, slope: Expr) -> Expr:
    return size if slope is ZERO else size * cos(slope)


def broken_ground(
    sheet: Sheet, fill: Backfill, crest: Expr, delta: Expr, height: Value, wetted: Expr | None
) -> Pressing:
    """The ground rises over the distance `crest`, and is level beyond it."""
    angle, force, moment = _by_wedges(sheet, fill, (crest, delta), height, wetted)
    slip = sheet.solved(_SLIP, angle, _LARGEST, values_in(height, crest, fill.phi))
    E = _wedge(sheet, fill, (crest, delta, slip), height, wetted)
    arm = sheet.solved(_ARM, moment / force, _BY_DEPTH, [E, height])
    return Pressing([(E, arm)], [(water_force(sheet, wetted), wetted / 3)] if wetted else [])


def _by_wedges(
    sheet: Sheet, fill: Backfill, ground: tuple[Expr, Expr], height: Expr, wetted: Expr | None
) -> tuple[float, float, float]:
    """The slope of the worst slip plane, its force, and the moment of that force about the foot."""
    trial = sheet.scratch()
    theta = trial.solved(_SLIP, math.pi / 2.001, _LARGEST, ())
    depth = trial.solved(_ARM, height.value, _BY_DEPTH, ())
    level = wetted and maximum(wetted - height + depth, 0)
    force_at = replay([theta, depth], [_wedge(trial, fill, (*ground, theta), depth, level)])

    def worst(z: float) -> tuple[float, float]:
        angle = find_peak(lambda angle: force_at(angle, z)[0], fill.phi.value + _FLATTEST, math.pi / 2)
        return angle, force_at(angle, z)[0]

    simpson = ((4 if n % 2 else 2 if n < _DEPTHS else 1, n / _DEPTHS) for n in range(1, _DEPTHS + 1))
    mean = sum(weight * worst(share * height.value)[1] for weight, share in simpson) / (3 * _DEPTHS)
    return *worst(height.value), height.value * mean


def _wedge(
    sheet: Sheet, fill: Backfill, shape: tuple[Expr, Expr, Value], height: Expr, wetted: Expr | None
) -> Value:
    (crest, delta, theta), rise = shape, tan(fill.slope)
    reach = sheet.step(
        _REACH, minimum(height / (tan(theta) - rise), (height + crest * rise) / tan(theta)), GEOMETRY
    )
    sloped = minimum(reach, crest)
    area = height * reach + sloped * rise * (reach - sloped / 2) - reach**2 * tan(theta) / 2
    weight = fill.gamma * area + fill.surcharge * (reach - sloped + sloped / cos(fill.slope))
    if wetted and fill.porosity:
        weight -= (1 - fill.porosity) * sheet.root.rule(GAMMA_W, WATER) * wetted**2 / (2 * tan(theta))
    G = sheet.step(_WEDGE, weight, _WEDGE_RULE)
    return sheet.step(_FORCE, G * sin(theta - fill.phi) / cos(theta - fill.phi - delta), _WEDGE_RULE)
