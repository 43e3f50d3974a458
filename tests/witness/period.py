"""Steel, timber and masonry: the largest of each stress over all stations and all patterns of load."""

import math
from itertools import product

import numpy as np

from witness.elastic_line import Beam
from witness.quantities import area, bars, number


def _near(size, above=1.005):
    return 0.997 * size, above * size + 1e-9


def _girder(keys, weight, EJ, angle=0.0):
    """The largest M, Q, R, and deflection over its limit."""
    beam = Beam(keys)
    high, low = beam.envelopes(keys["loads"], weight, 1 / math.cos(angle))
    sags = np.maximum(high.sag, -low.sag) / (EJ * math.cos(angle) ** 2)
    divisor = float(keys["deflection"].partition("/")[2])
    used = max(
        sags[beam.node(a) : beam.node(b) + 1].max() * divisor * math.cos(angle) / (b - a)
        for a, b in beam.fields
    )
    return np.maximum(high.M, -low.M), np.maximum(high.Q, -low.Q), high.R.max(), used


def steel_beam(members):
    (keys,) = members
    left = 1 - number(keys.get("found", {}).get("section_loss", 0))
    h, b, s, t, weight = (
        number(keys["profile"][key]) for key in ("depth", "width", "web", "flange", "weight")
    )
    W, J = (left * float(keys["profile"][key].split()[0]) for key in "WJ")
    s, t = left * s, left * t
    M, Q, R, sag = _girder(keys, weight, 2.15e6 * J)
    y = (np.arange(20000) + 0.5) * h / 40000
    S = (np.where(y > h / 2 - t, b, s) * y).sum() * h / 40000
    sigma, tau = (number(keys["allowable"][key]) for key in ("bending", "shear"))
    return {
        ("bending.stress",): _near(M.max() / W / sigma),
        ("shear.stress",): _near(Q.max() * S / (J * s) / tau),
        ("bearing.stress",): _near(R / (s * (number(keys["bearing"]) + t)) / sigma),
        ("deflection.span",): _near(sag),
    }


def timber_beam(members):
    (keys,) = members
    b, whole = (number(keys["section"][key]) for key in ("width", "depth"))
    d, angle = (
        whole * (1 - number(keys.get("found", {}).get("section_loss", 0))),
        number(keys.get("slope", 0)),
    )
    M, Q, R, sag = _girder(keys, number(keys["unit_weight"]) * b * whole, 1e5 * b * d**3 / 12, angle)
    bent, pushed = 6 * M / (b * d**2), Q * math.sin(angle) / (b * d)
    return {
        ("bending.stress",): (0.997 * bent.max() / 80, 1.005 * (bent.max() + pushed.max()) / 80),
        ("shear.stress",): _near(1.5 * Q.max() * math.cos(angle) / (b * d) / 10),
        ("bearing.stress",): _near(R / (b * number(keys["bearing"])) / 20),
        ("deflection.span",): _near(sag),
    }


def _edge_stress(N, M, b, d):
    e = abs(M) / N
    return (
        N / (b * d) * (1 + 6 * e / d)
        if e <= d / 6
        else 2 * N / (3 * b * (d / 2 - e))
        if e < d / 2
        else math.inf
    )


def masonry(members):
    (keys,) = members
    b, d = (number(keys["section"][key]) for key in ("width", "depth"))
    weight, stresses = number(keys["unit_weight"]) * b * d * number(keys["height"]), []
    for factors in product(*([1] if load["kind"] == "dead" else [0, 1] for load in keys["loads"])):
        forces = [
            (factor * number(load["point"]), number(load.get("eccentricity", 0)))
            for factor, load in zip(factors, keys["loads"], strict=True)
        ]
        N, M = sum(force for force, _ in forces), sum(force * e for force, e in forces)
        stresses += [
            _edge_stress(N, M, b, d),
            _edge_stress(N + weight, 0 if keys.get("held_at_head") else M, b, d),
        ]
    return {("compression.masonry",): _near(max(stresses) / number(keys["allowable"]["compression"]))}


def jack_arch(members):
    """Along the circular axis of a three-hinged arch, with live load on none, one or both halves."""
    (keys,) = members
    l, f, d, g = (number(keys[key]) for key in ("span", "rise", "thickness", "weight"))
    p, r = number(keys["loads"][0]["area"]), l**2 / (8 * f) + f / 2
    stresses = []
    for (left, right), x in product(product((g, g + p), repeat=2), np.linspace(0, l / 2, 101)):
        A, H = (3 * left + right) * l / 8, (left + right) * l**2 / (16 * f)
        height = math.sqrt(r**2 - (l / 2 - x) ** 2)
        N = H * height / r + (A - left * x) * (l / 2 - x) / r
        stresses.append(_edge_stress(N, A * x - left * x**2 / 2 - H * (height - r + f), 1, d))
    used = max(stresses) / number(keys["allowable"]["compression"])
    rods = (
        (g + p) * 100 * l**2 / (8 * f) / area(bars(keys["ties"]["bars"])) / number(keys["ties"]["allowable"])
    )
    return {("compression.masonry",): _near(used, 1.03), ("tension.rods",): _near(rods)}
