"""Three-hinged arches by equilibrium, with the variable loads cut into cells that are each on or off."""

import math

import numpy as np

from witness.columns import CONCRETE_WEIGHT, sides, widened
from witness.frames import TOLERANCE, reinforced_bar, tie
from witness.quantities import number

_CELLS = 160


class _Arch:
    def __init__(self, member):
        self.span, self.rise = number(member["span"]), number(member["rise"])
        self.hinge = number(member.get("hinge", self.span / 2))
        self.is_circle = member.get("axis") == "circle"
        marks = [
            number(load[key]) for load in member["loads"] for key in ("at", "start", "end") if key in load
        ]
        self.edges = np.unique([*np.linspace(0, self.span, _CELLS + 1), self.hinge, *marks])
        self.middles = (self.edges[1:] + self.edges[:-1]) / 2
        beside = np.add.outer([self.hinge, *marks], [-1e-4, 1e-4]).ravel()
        self.stations = np.clip(np.concatenate([self.edges, beside]), 1e-4, self.span - 1e-4)

    def height(self, x):
        if not self.is_circle:
            return self.rise * x * (self.span - x) / (self.hinge * (self.span - self.hinge))
        radius = self.span**2 / (8 * self.rise) + self.rise / 2
        return np.sqrt(radius**2 - (x - self.span / 2) ** 2) - radius + self.rise

    def forces(self, at, right, down):
        """[station, (P, M, Q, left thrust, right thrust), load] for forces that act on the axis."""
        level, x = self.height(at), self.stations[:, None]

        def moment_of_loads(x):
            return (at < x) * (-down * (x - at) - right * (self.height(x) - level))

        A = -moment_of_loads(self.span) / self.span
        H = (A * self.hinge + moment_of_loads(self.hinge)) / self.rise
        X, Y = H + (at < x) * right, A - (at < x) * down
        slope = np.arctan2(self.height(x + 0.01) - self.height(x - 0.01), 0.02)
        P, Q = X * np.cos(slope) + Y * np.sin(slope), Y * np.cos(slope) - X * np.sin(slope)
        M = A * x - H * self.height(x) + moment_of_loads(x)
        return np.stack(np.broadcast_arrays(P, M, Q, H, H + right), axis=1)

    def gravity(self, load):
        if "point" in load:
            return self.forces(np.array([number(load["at"])]), 0, number(load["point"]))
        is_loaded = (number(load.get("start", 0)) < self.middles) & (
            self.middles < number(load.get("end", self.span))
        )
        return self.forces(self.middles, 0, number(load["line"]) * np.diff(self.edges) * is_loaded)


def _states(member):
    """Five rows as in `_Arch.forces`: each station under the cells that drive it furthest in many directions."""
    arch, (width, depth) = _Arch(member), sides(member["section"])
    climbs = np.diff(arch.height(arch.edges))
    weights = CONCRETE_WEIGHT * width * depth * np.hypot(np.diff(arch.edges), climbs)
    dead = arch.forces(arch.middles, 0, weights * member.get("self_weight", True)).sum(axis=2)
    cells, winds = [np.zeros((*dead.shape, 1))], [np.zeros_like(dead)]
    for load in member["loads"]:
        if load["kind"] == "wind":
            pushes = np.maximum(climbs, 0), np.minimum(climbs, 0)
            winds += [
                arch.forces(arch.middles, number(load["line"]) * push, 0).sum(axis=2) for push in pushes
            ]
        elif load["kind"] == "dead":
            dead += arch.gravity(load).sum(axis=2)
        else:
            cells.append(arch.gravity(load))
    cells = np.concatenate(cells, axis=2)
    turn = np.linspace(0, 2 * math.pi, 72, endpoint=False)
    in_bending = np.outer(np.cos(turn), [depth / 3, 0, 0, 0, 0]) + np.outer(np.sin(turn), [0, 1, 0, 0, 0])
    directions = np.concatenate([in_bending, np.eye(5)[2:], -np.eye(5)[2:]])
    chosen = cells @ (directions @ cells > 0).transpose(0, 2, 1)
    states = np.concatenate([(dead + wind)[..., None] + chosen for wind in winds], axis=2)
    return states.transpose(1, 0, 2).reshape(5, -1)


def _without_steel(member, P, M):
    """The edge stresses of the whole section, as Beyer finds them."""
    width, depth = sides(member["section"])
    mean, bending = P / (width * depth), 6 * abs(M) / (width * depth**2)
    pressed = (bending + mean).max() / number(member["allowable"])
    pulled = (bending - mean).max() / number(member["allowable_tension"])
    return {"compression.arch": [max(pressed, pulled)] * 2}


def arch(members):
    """The file does not say which springing of a tied arch slides, so the tie takes either thrust."""
    member = members[-1]
    P, M, Q, *thrusts = _states(member)
    finding = reinforced_bar(member, member, P, M, Q) if "top" in member else _without_steel(member, P, M)
    if "tie" in member:
        finding["tension.tie"] = sorted(tie(member, member["tie"], thrust) for thrust in thrusts)
    return widened(finding, TOLERANCE)
