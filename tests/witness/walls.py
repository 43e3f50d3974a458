"""A cantilever retaining wall, with and without its surcharge and its groundwater."""

import itertools
import math

import numpy as np

from witness.columns import CONCRETE_WEIGHT, widened, worst
from witness.earth import WATER, Ground
from witness.quantities import number
from witness.strips import SLAB_CHECKS, pressed_strip_utilisations, strip_utilisations

_STRIPS = 4000


def _strips(start, end):
    """Their middles and their widths."""
    width = (end - start) / _STRIPS
    return start + (np.arange(_STRIPS) + 0.5) * width, np.full(_STRIPS, width)


def _contact(x, widths, force, at):
    """The plane of pressure at the strips under a stiff body, negative where it lifts. None if it tips."""
    if force <= 0 or not x[2] < at < x[-3]:
        return None
    basis, touches = np.stack([np.ones_like(x), x - at]), np.ones_like(x)
    for _ in range(40):
        pressure = np.linalg.solve((basis * widths * touches) @ basis.T, [force, 0]) @ basis
        touches = pressure > 0
    return pressure


class _Wall:
    """One centimetre of it. x runs from the tip of the toe."""

    def __init__(self, member):
        self.member, self.ground = member, Ground(member)
        self.height, self.stem = (number(member["stem"][key]) for key in ("height", "thickness"))
        self.toe, self.heel, self.base = (number(member["base"][key]) for key in ("toe", "heel", "thickness"))
        self.back, self.width = self.toe + self.stem, self.toe + self.stem + self.heel

    def stem_checks(self, surcharge, level):
        """At its foot: under the horizontal thrust alone, and with its weight and the friction on its back."""
        keys, roughness = self.member["stem"], number(self.member.get("wall_friction", 0))
        thrust = self.ground.thrust(0, self.height, max(level - self.base, 0), roughness, surcharge)
        section = self.member, self.stem, keys.get("front"), keys["back"]
        bare = strip_utilisations(*section, np.array([thrust.moment]), np.array([thrust.horizontal]))
        P = CONCRETE_WEIGHT * self.stem * self.height + thrust.downward
        pressed = pressed_strip_utilisations(*section, thrust.moment - thrust.downward * self.stem / 2, P)
        return dict(zip(SLAB_CHECKS, np.maximum(bare, pressed), strict=True))

    def thrust_through_heel(self, surcharge, level):
        """It is inclined like the chord of the ground over twice the height of its plane."""
        rise = self.ground.level(self.heel)
        height = self.base + self.height + rise
        angle = math.atan2(self.ground.level(self.heel + 2 * height) - rise, 2 * height)
        return self.ground.thrust(self.heel, height, level, angle, surcharge)

    def base_checks(self, thrust, on_heel, level):
        """With that surcharge on the heel. The thrust's downward part acts at the heel's end."""
        member, ground = self.member, self.ground
        pieces = [_strips(*ends) for ends in itertools.pairwise([0, self.toe, self.back, self.width])]
        x, widths = np.concatenate(pieces, axis=1)[:, 0 if self.toe else _STRIPS :]
        fill = ground.overburden(self.height + ground.level(x - self.back))
        fill += ground.porosity * WATER * max(level - self.base, 0)
        fill += on_heel * ground.surface(self.heel) / self.heel
        above = np.select([x > self.back, x > self.toe], [fill, CONCRETE_WEIGHT * self.height])
        weights = (CONCRETE_WEIGHT * self.base + above) * widths
        uplift = WATER * level * x / self.width * widths
        V = weights.sum() + thrust.downward - uplift.sum()
        holding, tipping = weights @ x + thrust.downward * self.width, thrust.moment + uplift @ x
        finding = {
            "stability.sliding": member["safety"]["sliding"]
            * thrust.horizontal
            / (member["base_friction"] * V),
            "stability.overturning": member["safety"]["overturning"] * tipping / holding,
        }
        plane = _contact(x, widths, V, (holding - tipping) / V)
        if plane is None:
            return finding | {"soil.pressure": math.inf, "soil.open_joint": math.inf}
        least, most = sorted(np.polyval(np.polyfit(x, plane, 1), [0, self.width]))
        finding["soil.pressure"] = most / number(member["allowable"])
        finding["soil.open_joint"] = max(-least, 0) / (most - least) / number(member["open_joint"])
        return finding | self._cantilevers(
            x, widths, np.maximum(plane, 0) * widths + uplift - weights, thrust
        )

    def _cantilevers(self, x, widths, upward, thrust):
        M, Q, keys = [], [], self.member["base"]
        for arm, at_tip in (
            (np.flatnonzero(x < self.toe), 0),
            (np.flatnonzero(x > self.back)[::-1], thrust.downward),
        ):
            Q.append(np.cumsum(upward[arm]) - at_tip)
            M.append(np.cumsum((Q[-1] - upward[arm] / 2) * widths[arm]))
        forces = np.concatenate(M), np.concatenate(Q)
        found = strip_utilisations(self.member, self.base, keys["top"], keys["bottom"], *forces)
        return dict(zip(SLAB_CHECKS, found, strict=True))


def retaining_wall(members):
    member, wall, findings = members[-1], _Wall(members[-1]), []
    surcharges = {0, number(member.get("surcharge", 0))}
    for behind, level in itertools.product(
        surcharges, {0, number(member.get("groundwater", {}).get("level", 0))}
    ):
        thrust = wall.thrust_through_heel(behind, level)
        findings += [
            wall.stem_checks(behind, level),
            *(wall.base_checks(thrust, each, level) for each in surcharges),
        ]
    return widened({name: (size, size) for name, size in worst(*findings).items()})
