"""Reinforced sections under an axial force, and what a round column may carry. Compression is positive."""

import math

import numpy as np

from witness.fibre import N, rectangles, stresses
from witness.quantities import area, bars, number

TOLERANCE = 0.002
CONCRETE_WEIGHT = 0.0024
_NEXT_STATION = 0.98

# By edition and column of Tafel IV: ordinary, high-grade, and for proven concrete the divisor and the cap.
_CONCRETE = {
    (1925, "concentric"): (35, 45, 3, 60),
    (1925, "bridge"): (30, 40, 4, 50),
    (1925, "a"): (50, 60, 2, 70),
    (1925, "b"): (40, 50, 2.5, 60),
    (1925, "c"): (35, 40, 3.5, 45),
    (1932, "concentric"): (35, 45, 3, 60),
    (1932, "b"): (40, 50, 3, 65),
}
_OMEGA = {
    1925: ([15, 20, 25], [1, 1.25, 1.75]),
    1932: ([15, 20, 25, 30, 35, 40], [1, 1.25, 1.7, 2.45, 3.4, 4.4]),
    "spiral": ([13, 20, 25], [1, 1.7, 2.7]),
}


def between(least, most=None, tolerance=TOLERANCE):
    most = least if most is None else most
    return float(least) * (1 - tolerance) - 1e-6, float(most) * (1 + tolerance) + 1e-6


def worst(*findings):
    """The largest (least, most) of each check."""
    names = {name for finding in findings for name in finding}
    return {name: np.max([each[name] for each in findings if name in each], axis=0) for name in names}


def widened(finding, tolerance=TOLERANCE):
    return {(name,): between(*pair, tolerance) for name, pair in finding.items()}


def remaining(member):
    """The share of the steel that the survey has left."""
    return 1 - number(member.get("found", {}).get("bar_loss", 0))


def proven_strength(member):
    if isinstance(member["concrete"], str):
        return None
    designed = member["concrete"]["W_b28"]
    return min(number(designed), number(member.get("found", {}).get("concrete_strength", designed)))


def allowable_concrete(member, column):
    if (member["code"], column) == (1932, "a"):
        return allowable_concrete(member, "b") + 10
    ordinary, high_grade, divisor, cap = _CONCRETE[member["code"], column]
    if strength := proven_strength(member):
        return min(strength / divisor, cap)
    return ordinary if member["concrete"] == "ordinary" else high_grade


def allowable_steel(member, column, *, is_slab=False):
    """Of slabs and rectangles. Proven concrete is taken to have at least 160 kg/cm2."""
    is_admitted = member["code"] == 1932 or is_slab or member.get("service") == "bridge"
    is_raised = "steel" in member and member["concrete"] != "ordinary" and is_admitted
    return (1000 if column == "c" else 1200) * (1.25 if is_raised else 1)


def allowable_shear(member, *, is_slab=False):
    if member["code"] == 1932:
        return 6 if is_slab else 4
    return 5.5 if member["concrete"] == "high_grade" else 4


def omega(member, length, width, depth, *, is_braced):
    side = max(width, depth) if is_braced else min(width, depth)
    return np.interp(length / side, *_OMEGA[member["code"]])


def concentric_load(member, least_side, concrete, steel, spiral=0.0):
    """The allowable one. `spiral` is the area of bars that weigh as much as the spiral."""
    if member["code"] == 1932 and (strength := proven_strength(member)):
        bars_yield, spiral_yield = (3600, 4500) if "steel" in member else (2400, 3300)
        strength = min(strength, 210 if least_side > 40 else 180)
        return (strength * concrete + bars_yield * steel + 2.5 * spiral_yield * spiral) / 3
    column = "bridge" if member.get("service") == "bridge" else "concentric"
    return allowable_concrete(member, column) * (concrete + N * steel + 45 * spiral)


def layers_of(member, depth, top, bottom):
    """(area, depth) of the layers that exist."""
    placed = [(top, 0, 1), (bottom, depth, -1)]
    return [
        (area(bars(layer["bars"])) * remaining(member), face + inwards * number(layer["axis"]))
        for layer, face, inwards in placed
        if layer
    ]


class Section:
    """A rectangle with steel at both faces, for whole arrays of P and M about mid-depth."""

    def __init__(self, member, width, depth, top, bottom):
        self.member, self.width, self.depth = member, width, depth
        self.steel, self.levels = np.transpose(layers_of(member, depth, top, bottom))
        y = np.concatenate([(np.arange(400) + 0.5) * depth / 400, self.levels])
        areas = np.concatenate([np.full(400, width * depth / 400), N * self.steel])
        self._shapes = np.stack([1 - y / depth, y / depth])
        self._resultants = np.stack([areas, areas * (0.5 - y / depth)])
        turn = np.linspace(-math.pi, math.pi, 2880, endpoint=False)
        self._planes = np.stack([np.cos(turn), np.sin(turn)])
        stress = self._planes.T @ self._shapes
        stress[:, :400] = np.maximum(stress[:, :400], 0)
        self._forces = self._resultants @ stress.T

    def ideal_area(self):
        """1932 weighs the steel in proven concrete by its yield stress. Outside columns, 15 may be meant."""
        side, concrete, steel = min(self.width, self.depth), self.width * self.depth, self.steel.sum()
        ideal = concentric_load(self.member, side, concrete, steel) / concentric_load(self.member, side, 1, 0)
        return ideal if self.member["type"] == "column" else min(ideal, concrete + N * steel)

    def uncracked(self, P, M, omega=1.0):
        """omega P / F_i ± M / W_i at the top and the bottom edge, with the moment about the centroid."""
        elastic = np.linalg.solve(self._resultants @ self._shapes.T, np.stack([P, M / self.depth]))
        return elastic - P / self._resultants[0].sum() + omega * P / self.ideal_area()

    def cracked(self, P, M):
        """The edge stresses, from the two tabulated planes of strain between whose resultants the forces lie."""
        angles = np.arctan2(self._forces[1], self._forces[0])
        order = np.argsort(angles)
        place = np.searchsorted(angles[order], np.arctan2(M / self.depth, P))
        first, second = order[place - 1], order[place % len(order)]
        (P1, M1), (P2, M2), M = self._forces[:, first], self._forces[:, second], M / self.depth
        mixed = (P * M2 - M * P2) * self._planes[:, first] + (M * P1 - P * M1) * self._planes[:, second]
        return mixed / (P1 * M2 - M1 * P2)

    def pull(self, edges):
        """The largest tension in the steel."""
        return N * np.maximum(-(self._shapes[:, -2:].T @ edges).min(axis=0), 0)

    def counts_as_uncracked(self, P, edges, column):
        if self.member["code"] == 1925:
            return (P > 0) & (-edges.min(axis=0) <= allowable_concrete(self.member, column) / 5)
        return (P > 0) & (-edges.min(axis=0) <= edges.max(axis=0) / 4)

    def bending(self, P, M, column, omega=1.0, *, has_stations=False):
        """(least, most) of the concrete and of the steel, with and without omega on P at the centroid.

        While the section counts as uncracked the steel must still take all tension. The rules do not say how,
        so the tension wedge and the cracked section are both a proof.
        """
        factors = np.concatenate([np.ones_like(P), np.where(P > 0, omega, 1)])
        P, M = np.tile(P, 2), np.tile(M, 2)
        to_centroid = self.depth * self._resultants[1].sum() / self._resultants[0].sum()
        whole = self.uncracked(P, M, factors)
        cracked = self.cracked(factors * P, M + (factors - 1) * P * to_centroid)
        is_whole = self.counts_as_uncracked(P, whole, column)
        concrete = max(np.where(is_whole, whole, cracked).max(), 0) / allowable_concrete(self.member, column)
        tension = np.maximum(-whole.min(axis=0), 0)
        wedge = tension**2 / (np.ptp(whole, axis=0) + 1e-12) * self.depth * self.width / 2
        pull = self.pull(cracked)
        proofs = np.stack([pull, np.where(is_whole, wedge / self.steel[whole.argmin(axis=0)], pull)])
        # Among many combinations none is searched for that is pulled so lightly that a push would not crack it.
        is_slight = has_stations & self.counts_as_uncracked(np.ones_like(P), whole, column)
        least = np.where(
            is_slight, np.minimum(pull, wedge / self.steel[whole.argmin(axis=0)]), proofs.min(axis=0)
        )
        # The wedge peaks where the section cracks, which lies between two stations.
        is_just_cracked = self.counts_as_uncracked(P, self.uncracked(P, _NEXT_STATION * M, factors), column)
        peak = np.where(is_just_cracked, wedge / self.steel[whole.argmin(axis=0)], 0).max() * has_stations
        steel = np.array([least.max(), max(proofs.max(), peak)]) / allowable_steel(self.member, column)
        sure = max(np.where(is_whole | is_slight, whole, cracked).max(), 0)
        return (min(sure / allowable_concrete(self.member, column), concrete), concrete), steel

    def concentric(self, P, omega=1.0):
        allowed = concentric_load(self.member, min(self.width, self.depth), self.ideal_area(), 0)
        return omega * max(P.max(), 0) / allowed

    def shear_stresses(self, M, Q, *, is_strut):
        """Q / (b z) with the lever arm of the stretched face, and with the shorter one of both faces.

        The rules do not define z under an axial force. It is documented as h - d/3 in posts and arches, and as
        that of pure bending elsewhere.
        """
        arms = np.array([self.depth - self.levels[0], self.levels[1]]) - self.depth / 3
        if not is_strut:
            fibres, layers = (
                rectangles((0, self.depth, self.width)),
                list(zip(self.steel, self.levels, strict=True)),
            )
            arms = np.array([stresses(self.depth, fibres, layers, 0, sign).lever_arm for sign in (-1, 1)])
        return abs(Q) / (self.width * np.where(M < 0, *arms)), abs(Q) / (self.width * arms.min())


def sides(section):
    return number(section["width"]), number(section["depth"])


def gross_area(section):
    if "diameter" not in section:
        return math.prod(sides(section))
    corners = 8 * math.tan(math.pi / 8) if section["shape"] == "octagon" else math.pi
    return corners * number(section["diameter"]) ** 2 / 4


def own_weight(member):
    if "P" in member or not member.get("self_weight", True):
        return 0.0
    return CONCRETE_WEIGHT * gross_area(member["section"]) * number(member["height"])


def _spiral(member, gross, steel):
    """Core diameter and equivalent area, or None if the spiral earns no credit."""
    ((turns, wire),) = bars(member["spiral"], width=1)
    core = number(member["section"]["diameter"]) - 2 * number(member["cover"]) - wire
    spiral = math.pi * core * area([(turns, wire)]) * remaining(member)
    reference = gross if member["code"] == 1925 else math.pi * core**2 / 4
    most = 0.08 if member["code"] == 1932 and proven_strength(member) else 0.03
    is_close = 1 / turns < core / 5 - 1e-9 and 1 / turns <= 8 + 1e-9
    has_bars = max(spiral / 3, 0.008 * reference) <= steel <= most * reference
    return (core, spiral) if is_close and has_bars else None


def concentric_round_load(member):
    """The allowable one, with buckling."""
    diameter, height = number(member["section"]["diameter"]), number(member["height"])
    gross, steel = gross_area(member["section"]), area(bars(member["bars"])) * remaining(member)
    factor = omega(member, height, diameter, diameter, is_braced=False)
    allowed = concentric_load(member, diameter, gross, steel)
    if "spiral" in member and (wound := _spiral(member, gross, steel)):
        core, spiral = wound
        factor = np.interp(height / (diameter if member["code"] == 1925 else core), *_OMEGA["spiral"])
        allowed = concentric_load(member, diameter, math.pi * core**2 / 4, steel, spiral)
        allowed = min(allowed, concentric_load(member, diameter, 2 * gross, 0))
    return allowed / factor
