"""What bears on joints that take no tension: piers, bearing blocks, footings and retaining walls."""

import itertools
import math
from typing import NamedTuple

import numpy as np

from witness import fibre
from witness.columns import (
    CONCRETE_WEIGHT,
    allowable_concrete,
    allowable_steel,
    between,
    concentric_load,
    head_and_foot,
    head_states,
    layers_of,
    sides,
    widened,
    worst,
)
from witness.quantities import number

_STRIPS, _WATER = 4000, 0.001


def _strips(start, end):
    """Their middles and their widths."""
    return start + (np.arange(_STRIPS) + 0.5) * (end - start) / _STRIPS, np.full(
        _STRIPS, (end - start) / _STRIPS
    )


def _contact(x, widths, force, at):
    """The pressure on the strips under a stiff body of unit breadth, or None if it tips."""
    if force <= 0 or not x[2] < at < x[-3]:
        return None
    basis, touches = np.stack([np.ones_like(x), x - at]), np.ones_like(x)
    for _ in range(40):
        pressure = np.linalg.solve((basis * widths * touches) @ basis.T, [force, 0]) @ basis
        touches = pressure > 0
    return pressure * touches


def _edge_pressure(width, depth, P, M):
    pressure = _contact(*_strips(0, depth), P / width, depth / 2 + M / P)
    if pressure is None:
        return math.inf
    return max(1.5 * pressure[[0, -1]] - 0.5 * pressure[[1, -2]])


def pier(members):
    member = members[-1]
    width, depth = sides(member["section"])
    basic = min(number(member["W_e28"]) / 5, number(member.get("W_b28", 150)) / 3, 50)
    allowed = basic * np.interp(number(member["height"]) / min(width, depth), [1, 5, 10], [1, 0.5, 0.25])
    states = np.transpose(head_and_foot(members))
    fibres = fibre.rectangles((0, depth, width))
    tension = max(fibre.stresses(depth, fibres, [], P, M, is_cracked=False).tension for P, M in states)
    return {
        ("compression.pier",): between(max(_edge_pressure(width, depth, P, M) for P, M in states) / allowed),
        ("compression.pier_tension",): between(tension / (allowed / 20)),
    }


def bearing(members):
    """The block's own weight does not press on the loaded face, but may be counted on the safe side."""
    member = members[-1]
    whole, loaded = sides(member["section"]), math.prod(sides(member["loaded"]))
    allowed = concentric_load(member, min(whole), loaded, 0)
    raised = allowed * (math.prod(whole) / loaded) ** (1 / 3)
    height, on_face, at_foot = number(member["height"]), head_states(members)[0], head_and_foot(members)[0]
    # § 19.2 asks for a height of at least d, in a figure that is lost: the lesser or the greater side.
    least = on_face.max() / (raised if height >= min(whole) else allowed)
    return {
        ("compression.bearing",): between(
            least, at_foot.max() / (raised if height >= max(whole) else allowed)
        )
    }


def footing(members):
    member = members[-1]
    length, width = number(member["length"]), number(member["width"])
    weight = CONCRETE_WEIGHT * length * width * number(member["depth"]) * member.get("self_weight", True)
    pressure = max(
        _edge_pressure(width, length, P + weight, M) for P, M in np.transpose(head_states(members))
    )
    return {("soil.pressure",): between(pressure / number(member["allowable"]))}


class _Thrust(NamedTuple):
    horizontal: float
    moment: float
    downward: float


class _Wall:
    """One centimetre of it. x runs from the tip of the toe."""

    def __init__(self, member):
        self.member = member
        self.height, self.stem = (number(member["stem"][key]) for key in ("height", "thickness"))
        self.toe, self.heel, self.base = (number(member["base"][key]) for key in ("toe", "heel", "thickness"))
        self.back, self.width = self.toe + self.stem, self.toe + self.stem + self.heel
        self.soil, self.friction = (number(member["soil"][key]) for key in ("unit_weight", "friction"))
        self.slope = number(member.get("slope", 0))
        water = member.get("groundwater", {"level": 0, "porosity": 0})
        self.level, self.porosity = number(water["level"]), water["porosity"]
        self.surcharge = number(member.get("surcharge", 0)) / math.cos(self.slope)

    def thrust(self, foot, top, roughness, surcharge):
        """Of earth and water on a vertical plane, by trial wedges, with the moment about its foot."""
        slip = np.linspace(self.friction, math.pi / 2, 2000)[1:-1]
        wedges = np.sin(slip - self.friction) / np.cos(slip - self.friction - roughness)
        ratio = (wedges / (np.tan(slip) - math.tan(self.slope))).max()
        z, heights = _strips(foot, top)
        water = _WATER * np.maximum(self.level - z, 0)
        earth = ratio * (self.soil * (top - z) + surcharge - (1 - self.porosity) * water) * heights
        horizontal = earth * math.cos(roughness) + water * heights
        return _Thrust(horizontal.sum(), horizontal @ (z - foot), earth.sum() * math.sin(roughness))

    def slab(self, depth, top, bottom, M, Q, P=0.0):
        """Utilisations of a strip whose sections have these moments and shears."""
        fibres, layers = fibre.rectangles((0, depth, 100)), layers_of(self.member, depth, top, bottom)
        found = np.zeros(3)
        for side in M >= 0, M < 0:
            if side.any():
                state = fibre.stresses(depth, fibres, layers, 100 * P, 100 * max(M[side], key=abs))
                found = np.maximum(
                    found, [state.concrete, state.steel, abs(Q[side]).max() / (state.lever_arm or depth)]
                )
        limits = allowable_concrete(self.member, "b"), allowable_steel(self.member, "b", is_slab=True), 14
        return found / limits

    def stem_checks(self):
        """At its foot. The stem's weight and the wall friction press on the concrete, and may relieve the steel."""
        keys, roughness = self.member["stem"], number(self.member.get("wall_friction", 0))
        thrust = self.thrust(self.base, self.base + self.height, roughness, self.surcharge)
        faces, Q = (self.stem, keys.get("front"), keys["back"]), np.array([thrust.horizontal])
        bare = self.slab(*faces, np.array([thrust.moment]), Q)
        P = CONCRETE_WEIGHT * self.stem * self.height + thrust.downward
        pressed = self.slab(*faces, np.array([thrust.moment - thrust.downward * self.stem / 2]), Q, P)
        most = np.maximum(bare, self.slab(*faces, np.array([thrust.moment]), Q, P))
        least = pressed[0], pressed[1], min(pressed[2], bare[2])
        return _slab_finding(least, most)

    def base_checks(self, behind, on_heel):
        """With these surcharges behind the heel and on it. The thrust's downward part acts at the heel's end."""
        pieces = [_strips(*ends) for ends in itertools.pairwise([0, self.toe, self.back, self.width])]
        x, widths = np.concatenate(pieces, axis=1)[:, 0 if self.toe else _STRIPS :]
        fill = self.soil * (self.height + (x - self.back) * math.tan(self.slope))
        fill += self.porosity * _WATER * max(self.level - self.base, 0) + on_heel
        above = np.select([x > self.back, x > self.toe], [fill, CONCRETE_WEIGHT * self.height])
        weights, uplift = (
            (CONCRETE_WEIGHT * self.base + above) * widths,
            _WATER * self.level * x / self.width * widths,
        )
        top = self.base + self.height + self.heel * math.tan(self.slope)
        thrust = self.thrust(0, top, self.slope, behind)
        V = weights.sum() + thrust.downward - uplift.sum()
        holding, tipping = weights @ x + thrust.downward * self.width, thrust.moment + uplift @ x
        safety = self.member["safety"]
        finding = {
            "stability.sliding": [safety["sliding"] * thrust.horizontal / (self.member["base_friction"] * V)]
            * 2,
            "stability.overturning": [safety["overturning"] * tipping / holding] * 2,
        }
        pressure = _contact(x, widths, V, (holding - tipping) / V)
        if pressure is None:
            return finding | {"soil.pressure": [math.inf] * 2}
        finding["soil.pressure"] = [pressure.max() / number(self.member["allowable"])] * 2
        upward = pressure * widths + uplift - weights
        M, Q = [], []
        for arm, at_tip in (
            (np.flatnonzero(x < self.toe), 0),
            (np.flatnonzero(x > self.back)[::-1], thrust.downward),
        ):
            Q.append(np.cumsum(upward[arm]) - at_tip)
            M.append(np.cumsum((Q[-1] - upward[arm] / 2) * widths[arm]))
        keys = self.member["base"]
        found = self.slab(self.base, keys["top"], keys["bottom"], np.concatenate(M), np.concatenate(Q))
        return finding | _slab_finding(found, found)


def _slab_finding(least, most):
    return dict(
        zip(("bending.concrete", "bending.steel", "shear.limit"), np.transpose([least, most]), strict=True)
    )


def retaining_wall(members):
    wall = _Wall(members[-1])
    surcharges = itertools.product({0, wall.surcharge}, repeat=2)
    return widened(worst(wall.stem_checks(), *(wall.base_checks(*each) for each in surcharges)))
