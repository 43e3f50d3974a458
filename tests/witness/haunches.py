"""A rectangular beam with haunches, whose top bars run through: hogging and shear at every station."""

from functools import cache

import numpy as np

from witness import fibre
from witness.elastic_line import STEP, Beam
from witness.quantities import area, bars, listed, number

_CONCRETE, _STEEL, _SHEAR, _GAMMA = 50, 1200, 14, 2400e-6


def _growth(keys, beam, x, middle):
    """Width, counted depth and built depth at x, in the element round `middle`; and the support that they grow to."""
    b, d = (number(keys["section"][key]) for key in ("width", "depth"))
    haunches = listed(keys["haunch"]) * (len(beam.supports) if isinstance(keys["haunch"], dict) else 1)
    support, haunch = min(zip(beam.supports, haunches, strict=True), key=lambda pair: abs(pair[0] - middle))
    haunch = {} if haunch == "none" else haunch
    length, depth, web = (number(haunch.get(key, 0)) for key in ("width", "depth", "web"))
    tip = keys.get("cantilevers", {}).get("tip_depth")
    if tip and not beam.supports[0] < middle < beam.supports[-1]:
        length = support if middle < support else beam.length - support
        d, depth, web = number(tip), number(keys["cantilevers"]["root_depth"]) - number(tip), 0
    share = max(1 - abs(x - support) / length, 0) if abs(middle - support) < length else 0
    return b + web * share, d + min(depth, length / 3) * share, d + depth * share, support


def haunched_beam(members):
    (keys,) = members
    plain = Beam(keys)
    sizes = np.array([[_growth(keys, plain, x, ends.mean()) for x in ends] for ends in plain.ends])
    b, d, built, support = np.moveaxis(sizes, 2, 0)

    def stiffness(x):
        width, depth, *_ = _growth(keys, plain, x, x)
        return width * depth**3 / 1e6

    beam = Beam(keys, stiffness) if keys.get("haunch_stiffness") else plain
    high, low = beam.envelopes(keys["loads"], _GAMMA * (b * built).mean(axis=1))
    top, bottom = ((area(bars(keys[face]["bars"])), number(keys[face]["axis"])) for face in ("top", "bottom"))

    @cache
    def hogged(width, depth):
        return fibre.stresses(depth, fibre.rectangles((0, depth, width)), [top], 0, -1e5)

    sections = [
        [hogged(round(w, 6), round(h, 6)) for w, h in zip(*pair, strict=True)]
        for pair in zip(b, d, strict=True)
    ]
    per_moment = np.array(
        [[max(s.concrete / _CONCRETE, s.steel / _STEEL) / 1e5 for s in row] for row in sections]
    )
    hogging = (-low.M * per_moment).max()

    width, depth = (number(keys["section"][key]) for key in ("width", "depth"))
    layers = [top, (bottom[0], depth - bottom[1])]
    z_span = fibre.stresses(depth, fibre.rectangles((0, depth, width)), layers, 0, 1e5).lever_arm
    z_deep = np.array([[s.lever_arm for s in row] for row in sections])
    in_span = (beam.supports[0] < beam.ends.mean(axis=1)) & (beam.ends.mean(axis=1) < beam.supports[-1])
    Q, z_plain = np.maximum(high.Q, -low.Q), hogged(width, depth).lever_arm
    stresses = []
    for pick, margin in ((max, 0.0), (min, STEP)):
        sags = np.where(high.M > 1, beam.ends, np.inf)
        first_sagging = {
            at: [
                np.abs(sags[(beam.ends.mean(axis=1) > at) == right] - at).min(initial=np.inf)
                for right in (False, True)
            ]
            for at in beam.supports
        }
        reach = np.array(
            [
                [first_sagging[at][int(ends.mean() > at)] for at in row]
                for row, ends in zip(support, beam.ends, strict=True)
            ]
        )
        is_deep = (np.abs(beam.ends - support) + margin < reach) & (
            (d > depth) | (b > width) | ~in_span[:, None]
        )
        z = np.where(
            is_deep,
            z_deep,
            np.where(in_span[:, None], pick(z_span, z_plain), z_deep if pick is max else z_deep.min()),
        )
        stresses.append((Q / (b * z)).max() / _SHEAR)
    return {
        ("moment_cover.top",): (0.997 * hogging, 1.02 * hogging),
        ("shear.limit",): (0.997 * stresses[0], 1.02 * stresses[1]),
    }
