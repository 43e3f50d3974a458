"""Three-hinged arches by equilibrium, with the variable loads cut into cells that are each on or off."""

import math

import numpy as np

from witness import joints
from witness.columns import CONCRETE_WEIGHT, remaining, sides, widened, worst
from witness.frame_buckling import Stability, buckling_factor
from witness.frame_elements import Bar
from witness.frames import E_CONCRETE, E_STEEL, TOLERANCE, reinforced_bar, tie
from witness.quantities import number

_CELLS, _CHORDS = 160, 32
_MISSED_PEAK = 0.001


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
    """[force, station, state] with the five of `_Arch.forces`, under the cells that drive them in many directions."""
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
    in_sliding = [[-slant, 0, sign, 0, 0] for slant in 0.01 * 1.5 ** np.arange(11) for sign in (1, -1)]
    directions = np.concatenate([in_bending, in_sliding, np.eye(5)[2:], -np.eye(5)[2:]])
    chosen = cells @ (directions @ cells > 0).transpose(0, 2, 1)
    states = np.concatenate([(dead + wind)[..., None] + chosen for wind in winds], axis=2)
    return states.transpose(1, 0, 2)


def _axis(arch):
    """Points of the axis, with the hinge in the middle. They lie closer at the springings."""
    share = 1 - np.cos(np.linspace(0, math.pi / 2, _CHORDS + 1))
    x = np.concatenate([arch.hinge * share, (arch.span - (arch.span - arch.hinge) * share[::-1])[1:]])
    return np.stack([x, arch.height(x)], axis=1)


def _in_plane(member, arch, pressed):
    """The critical factor of a chain of straight elements. `pressed` gives the largest compression at an x."""
    points, (width, depth), last = _axis(arch), sides(member["section"]), 2 * _CHORDS
    EF = E_CONCRETE * width * depth
    bars = {n: Bar((n, n + 1), EF, EF * depth**2 / 12, (_CHORDS,)) for n in range(last)}
    forces = {n: ([0], [pressed(points[n : n + 2, 0].mean())]) for n in bars}
    supports = {0: (math.inf, math.inf, 0), last: (0 if "tie" in member else math.inf, math.inf, 0)}
    if "tie" in member:
        bars["tie"] = Bar((0, last), E_STEEL * number(member["tie"]["area"]) * remaining(member), 0)
        forces["tie"] = [0], [0]
    return Stability(dict(enumerate(points)), bars, supports, forces, count=1).factor


def torsion_constant(width, depth):
    """By Saint-Venant's series."""
    (thin, thick), n = sorted([width, depth]), np.arange(1, 40, 2)
    series = (np.tanh(n * math.pi * thick / (2 * thin)) / n**5).sum()
    return thick * thin**3 / 3 * (1 - 192 / math.pi**5 * thin / thick * series)


def grillage_factor(points, forces, EJ, GJ):
    """Out of the plane. A node shifts and turns about x and y; the ends are held against shift and twist."""
    size = 3 * len(points)
    stiffness, softening = np.zeros((size, size)), np.zeros((size, size))
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    geometric = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
    chords = np.diff(points, axis=0)
    for n, ((x, y), force) in enumerate(zip(chords, forces, strict=True)):
        l, block = math.hypot(x, y), np.s_[3 * n : 3 * n + 6, 3 * n : 3 * n + 6]
        bent, twist = np.kron(np.eye(2), [[1, 0, 0], [0, y, -x]]), np.kron([-1, 1], [0, x / l, y / l])
        stiffness[block] += EJ / l**3 * bent.T @ bending @ bent + GJ / l * np.outer(twist, twist)
        softening[block] += force / l * bent.T @ geometric @ bent
    free = np.eye(size)[:, 1:-1]
    free[:3, :2], free[-3:, -2:] = 0, 0
    free[1:3, 1], free[-2:, -2] = chords[0] @ [[0, 1], [-1, 0]], chords[-1] @ [[0, 1], [-1, 0]]
    free = free[:, 1:-1]
    return (
        1
        / np.linalg.eigvals(np.linalg.solve(free.T @ stiffness @ free, free.T @ softening @ free)).real.max()
    )


def _sideways_length(member, arch, pressed, most):
    if member.get("braced") or "sideways_length" in member:
        return number(member.get("sideways_length", 0))
    (width, depth), points = sides(member["section"]), _axis(arch)
    EJ, GJ = E_CONCRETE * depth * width**3 / 12, 3 / 7 * E_CONCRETE * torsion_constant(width, depth)
    factor = grillage_factor(points, pressed((points[1:, 0] + points[:-1, 0]) / 2), EJ, GJ)
    return math.pi * math.sqrt(EJ / (factor * most))


def _stability(member, arch, P):
    """The critical factors in the plane and out of it, and the slenderness."""
    (width, depth), order = sides(member["section"]), np.argsort(arch.stations)

    def pressed(x):
        return np.interp(x, arch.stations[order], P.max(axis=1)[order])

    factor, sideways = _in_plane(member, arch, pressed), _sideways_length(member, arch, pressed, P.max())
    at_quarter = pressed(arch.span * np.array([0.25, 0.75])).min()
    length = math.pi * math.sqrt(E_CONCRETE * width * depth**3 / 12 / (factor * at_quarter))
    euler = math.pi**2 * E_CONCRETE * depth * width**3 / 12 / sideways**2 if sideways else math.inf
    length = number(member.get("buckling_length", length))
    return factor, euler / P.max(), max(length / depth, sideways / width)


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
    shape, (P, M, Q, *thrusts) = _Arch(member), _states(member)
    factor, sideways, slenderness = _stability(member, shape, P)
    at_hinges = abs(np.subtract.outer(shape.stations, [0, shape.hinge, shape.span])).min(axis=1) < 1e-3
    at_hinges &= shape.stations != shape.hinge
    findings = [
        {"stability.buckling": [member.get("safety", {}).get("buckling", 1) / min(factor, sideways)] * 2},
        joints.hinge(member, member["section"], P[at_hinges], Q[at_hinges]),
    ]
    if "top" in member:
        omega = buckling_factor(member, slenderness)
        # Near the kern the steel's stress is a small difference, which magnifies what divisions miss of M.
        least, finding = (
            reinforced_bar(member, member, (P.ravel(), share * M.ravel(), Q.ravel()), [omega] * 2)
            for share in (1 - _MISSED_PEAK, 1)
        )
        findings.append(finding | {"bending.steel": (least["bending.steel"][0], finding["bending.steel"][1])})
    else:
        findings += [_without_steel(member, P, M / (1 - 1 / factor)), joints.sliding(member, P, Q)]
    if "tie" in member:
        findings.append({"tension.tie": sorted(tie(member, member["tie"], thrust) for thrust in thrusts)})
        anchors = [joints.anchor(member, member["tie"], member["section"], thrust) for thrust in thrusts]
        findings.append({name: sorted(each[name][0] for each in anchors) for name in anchors[0]})
    return widened(worst(*findings), TOLERANCE)
