"""The thrust of the ground on a vertical plane, by trial wedges. Lengths count from the top of the stem's back."""

import math
from typing import NamedTuple

import numpy as np

from witness.quantities import number

WATER = 0.001
_MIDDLES = (np.arange(100) + 0.5) / 100


class Thrust(NamedTuple):
    horizontal: float
    moment: float
    """About the foot of the plane."""
    downward: float


def _soil(keys):
    return number(keys["unit_weight"]), number(keys["friction"])


class Ground:
    def __init__(self, member):
        self.soil, self.slope = _soil(member["soil"]), number(member.get("slope", 0))
        self.crest = number(member["slope_length"]) if "slope_length" in member else math.inf
        self.porosity = member.get("groundwater", {}).get("porosity", 0)
        lower = member.get("lower_soil")
        self.lower, self.upper_depth = (
            (_soil(lower["soil"]), number(lower["depth"])) if lower else (self.soil, 0)
        )

    def level(self, x):
        return np.minimum(x, self.crest) * math.tan(self.slope)

    def surface(self, x):
        """Its length up to there, on which the surcharge lies."""
        return x + np.minimum(x, self.crest) * (1 / math.cos(self.slope) - 1)

    def overburden(self, depth):
        upper = np.minimum(depth, self.upper_depth)
        return self.soil[0] * upper + self.lower[0] * (depth - upper)

    def _wedges(self, at, depths, wetted, roughness, surcharge):
        """The force down to each depth. A slip plane is named by where it comes out."""
        weight, friction = self.lower
        reach = np.geomspace(1e-3, 30, 1200) * depths.max()
        reach = np.unique([0, *reach, np.clip(self.crest - at, 0, reach[-1])])
        rise = self.level(at + reach) - self.level(at)
        mound = np.cumsum(np.diff(reach) * (rise[1:] + rise[:-1]) / 2)
        reach, rise, depths = reach[1:], rise[1:], depths[:, None]
        slip = np.arctan2(depths + rise, reach)
        load = weight * (mound + reach * (depths - rise) / 2) + surcharge * (
            self.surface(at + reach) - self.surface(at)
        )
        load -= (1 - self.porosity) * WATER * wetted[:, None] ** 2 / (2 * np.tan(slip))
        return (load * np.sin(slip - friction) / np.cos(slip - friction - roughness)).max(axis=1)

    def _upper_layer(self, roughness, surcharge):
        """Its force and the moment about its foot: the ratio of its own wedge, times the weight that lies above."""
        slip = np.linspace(self.soil[1], math.pi / 2, 2000)[1:-1]
        ratios = (
            np.sin(slip - self.soil[1])
            / np.cos(slip - self.soil[1] - roughness)
            / (np.tan(slip) - math.tan(self.slope))
        )
        depths = _MIDDLES * self.upper_depth
        forces = (
            ratios.max()
            * (self.overburden(depths) + surcharge / math.cos(self.slope))
            * self.upper_depth
            / len(depths)
        )
        return forces.sum(), forces @ (self.upper_depth - depths)

    def thrust(self, at, height, wetted, roughness, surcharge):
        """Of earth and water, on the plane at that distance behind the stem. Its foot lies `wetted` under water."""
        rest, (upper, about_its_foot) = height - self.upper_depth, self._upper_layer(roughness, surcharge)
        depths, cover = (
            np.append(_MIDDLES, 1) * rest,
            self.overburden(self.upper_depth) * math.cos(self.slope),
        )
        *above, lower = self._wedges(
            at, depths, np.maximum(depths - rest + wetted, 0), roughness, surcharge + cover
        )
        force, moment = upper + lower, about_its_foot + (upper + np.mean(above)) * rest
        return Thrust(
            force * math.cos(roughness) + WATER * wetted**2 / 2,
            moment * math.cos(roughness) + WATER * wetted**3 / 6,
            force * math.sin(roughness),
        )
