"""The bars of a gate as pin-jointed trusses. Tension is positive, and the water pushes to the right.

What the girders and walls hand to each frame is taken from the result. The nodes have the book's numbers.
"""

import math
from typing import NamedTuple

import numpy as np

from witness.columns import between
from witness.quantities import number

_WATER, _E = 0.001, 2_160_000
_KINDS = {
    "lower_struts": ((1, 2), (1, 3), (2, 5), (3, 5)),
    "upper_struts": ((7, 10), (8, 10), (10, 11)),
    "chords": ((2, 4), (3, 6), (7, 9), (9, 11)),
}


def pin_jointed(nodes, bars, loads):
    """By the equilibrium of the nodes in `loads`. The others are held."""
    matrix = np.zeros((len(loads), 2, len(bars)))
    for row, node in enumerate(loads):
        for column, ends in enumerate(bars):
            if node in ends:
                away = np.subtract(nodes[ends[ends[0] == node]], nodes[node])
                matrix[row, :, column] = away / math.hypot(*away)
    forces = np.linalg.solve(matrix.reshape(-1, len(bars)), -np.ravel(list(loads.values())))
    return dict(zip(bars, forces, strict=True))


class Frame(NamedTuple):
    width: float
    levels: tuple
    """Of floor, deck, top girder and top node."""
    water: tuple
    breadth: float

    def nodes(self):
        half, (floor, deck, top, crest) = self.width / 2, self.levels
        right = {2: floor / 2, 4: floor, 7: deck, 9: top, 11: crest}
        left, middle = {3: floor / 2, 6: floor, 8: deck}, {1: 0, 5: floor, 10: top}
        return {
            node: (x, z)
            for x, line in ((half, right), (-half, left), (0, middle))
            for node, z in line.items()
        }

    def pressure(self, z):
        high, low = (np.maximum(level - z, 0) for level in self.water)
        return _WATER * self.breadth * (high - low)

    def push(self, lower, upper, weight=np.ones_like):
        z = np.linspace(lower, upper, 2001)
        return np.trapezoid(self.pressure(z) * weight(z), z)

    def forces(self, foot, top_girder, crest=0.0, down=(0, 0, 0)):
        """The first three hold the frame against the water. `down` acts on the nodes 2, 3 and 11."""
        floor, deck, top, peak = self.levels
        at_peak = self.push(top, self.water[0], lambda z: (z - top) / (peak - top))
        loads = {
            1: (self.push(0, floor / 4) - foot, 0),
            2: (self.push(floor / 4, 3 * floor / 4), -down[0]),
            3: (0, -down[1]),
            9: (self.push((deck + top) / 2, self.water[0]) - at_peak, 0),
            10: (-top_girder, 0),
            11: (at_peak - crest, -down[2]),
        }
        return pin_jointed(self.nodes(), [*sum(_KINDS.values(), ()), (9, 10)], loads)

    def chord_moment(self):
        floor, deck, top, peak = self.levels
        spans = (0, floor / 2), (floor / 2, floor), (deck, top), (top, peak)
        return max(self.pressure(foot) * (head - foot) ** 2 / 8 for foot, head in spans)

    def reactions(self, total, level, shares):
        """Of the side wall, at the four levels."""
        rows = [[1, 1, 1, 1], self.levels, [0, 1, 0, 0], [0, 0, 1, 0]]
        return np.linalg.solve(rows, total * np.array([1, level, *shares]))


def _bar(member, check, at, keys, forces, length, moment=0.0):
    allowable, area = number(member["allowable"]), number(keys["area"])
    pull, push = max(*forces, 0), -min(*forces, 0)
    bending = moment / number(keys["modulus"].replace("cm3", "")) / allowable if moment else 0.0
    stress = max(pull / number(keys.get("net_area", keys["area"])), push / area)
    found = {(check, at): between(stress / allowable + bending)}
    if push:
        euler = math.pi**2 * _E * number(keys["inertia"]) / length**2
        rankine = push / (area * allowable) + member["safety"]["buckling"] * push / euler
        found[f"{check}_buckling", at] = between(rankine + bending)
    return found


def _frame(member, keys, breadth):
    levels, water = [number(girder["level"]) for girder in member["girders"][1:]], member["water"]
    overhang = member["left" if water.get("side") == "right" else "right"]["above"]["height"]
    crest = number(keys["top"]) if "top" in keys else levels[-1] + number(overhang)
    return Frame(
        number(keys["width"]), (*levels, crest), (number(water["high"]), number(water["low"])), breadth
    )


def _of_frames(member, check, at, keys, frame, states):
    """A state is what holds the frame, the walls' loads (left, right, and both above the deck), and the friction.

    The walls feed the chords along their length, so those count with all of that and with none.
    """
    nodes, forces = frame.nodes(), {kind: [] for kind in _KINDS}
    for held, (left, right, upper_left, upper_right), friction in states:
        for fed in 0, 1:
            solved = frame.forces(*held, down=(fed * right - friction, fed * left, fed * upper_right))
            for kind, bars in _KINDS.items():
                forces[kind] += [solved[bar] for bar in bars]
        forces["chords"] += [-friction, -upper_left]
    found = {}
    for kind, bars in _KINDS.items():
        length = max(math.dist(nodes[first], nodes[last]) for first, last in bars)
        moment = frame.chord_moment() * (kind == "chords")
        found |= _bar(member, check, f"{at}.{kind}", keys[kind], forces[kind], length, moment)
    return found


def _of_truss(member, index, shear, on_post):
    """One node of a K: two diagonals that share the shear, and so the halves of a post take half of it each."""
    keys, half = member["girders"][index - 1], number(member["girder_depth"]) / 2
    nodes = {0: (0, 0), 1: (number(member["length"]) / member["fields"], half)}
    nodes[2] = nodes[1][0], -half
    diagonals = pin_jointed(nodes, [(0, 1), (0, 2)], {0: (0, shear)}).values()
    post, at = shear / 2 + on_post, f"girder_{index}"
    found = _bar(member, "bars.truss", f"{at}.diagonals", keys["diagonal"], diagonals, math.hypot(*nodes[1]))
    return found | _bar(member, "bars.truss", f"{at}.posts", keys["post"], (post, -post), half)


def _of_end_frame(member, reported, span):
    keys, depth = member["end_frames"], number(member["girder_depth"])
    frame = _frame(member, keys, span / 2)
    A = frame.reactions(reported["A"], reported["h_s"], keys.get("shares", [1 / 3] * 2))
    Q = [reported[f"field_1.girder_{index}.Q"] for index in (1, 2, 3, 4)]
    walls = [-reported[f"end_frame.Q_wall_{name}"] for name in ("l_u", "r_u", "l_o", "r_o")]
    found = _of_frames(
        member, "bars.end_frames", "end_frame", keys, frame, [((-Q[0], A[2] - Q[3], A[3]), walls, 0)]
    )
    post = max(A[2], abs(Q[3]) / 2)
    found |= _bar(member, "bars.end_frames", "end_frame.posts", keys["post"], (post, -post), depth / 2)
    in_tank = Q[0] + Q[1] + frame.push(0, sum(frame.levels[:2]) / 2) - A[0]
    if A.min() >= 0:
        tau = abs(in_tank) / (depth * number(keys["tank_wall"]))
        found["bars.end_wall", "end_frame"] = between(tau / number(member["allowable"]))
    return found


def utilisations(member, reported):
    """(least, most) by check and place."""
    span, numbers = number(member["length"]) / member["fields"], range(1, member["fields"] // 2 + 1)
    frame = _frame(member, member["frames"], span)
    handed = np.array(
        [
            [reported[f"frames.frame_{j}.P_{name}"] for name in ("1", "4", "l", "r", "o_l", "o_r")]
            for j in numbers
        ]
    )
    sills = [reported[f"frame_{j}.P_sill"] for j in numbers]
    states = [
        ((sill + lowest, top), walls, member["sill_friction"] * sill)
        for sill, (lowest, top, *walls) in zip(sills, handed, strict=True)
    ]
    found = _of_frames(member, "bars.cross_frames", "frames", member["frames"], frame, states)
    floor, deck, top, _ = frame.levels
    on_posts = max(frame.push(0, floor / 2), *sills), frame.push((deck + top) / 2, frame.water[0])
    for index, loads, on_post in zip((1, 4), handed.T, on_posts, strict=False):
        shears = reported[f"field_1.girder_{index}.Q"] - np.cumsum([0, *loads[: (member["fields"] - 1) // 2]])
        found |= _of_truss(member, index, abs(shears).max(), on_post)
    return found | _of_end_frame(member, reported, span)
