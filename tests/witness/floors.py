"""The witness for floors whose moments the Bestimmungen give by formula. All is for a strip of 1 m, in kg and cm."""

import math
from itertools import accumulate, pairwise

from witness.quantities import number
from witness.span_forces import Loads, System
from witness.span_member import CONCRETE
from witness.span_sections import (
    BOND,
    MOST_SHEAR,
    Layer,
    Outline,
    allowable,
    between,
    layer_of,
    needs_bond_check,
    remaining,
    shear_without_steel,
    unit_stresses,
)

_BLOCK_STRESSES = {"static": (7, 36, 1200), "vibration": (8, 30, 1000), "road_deck": (9, 27, 900)}
_FLAT_SAGGING = {"field_strip": ((16, 13), (32, 16)), "column_strip": ((13, 11), (26, 13))}
_FLAT_HOGGING = {"field_strip": (24, 30), "column_strip": (8, 10)}


class _Findings(dict):
    """The bounds of each check, raised place by place."""

    def add(self, name, *readings):
        self[name,] = tuple(map(max, self.get((name,), (0, 0)), between(*readings)))

    def bending(self, keys, use, depths, bars, moments, limits=None, *, name="bending.concrete", pushed=None):
        """Returns the lever arm at each of the depths."""
        units = [unit_stresses(Outline(100, depth), True, bars, pushed) for depth in depths]
        limits = limits or allowable(keys, use, Outline(100, min(depths)))
        self.add(name, *(moment * unit.concrete / limits[0] for moment in moments for unit in units))
        self.add("bending.steel", *(moment * unit.steel / limits[1] for moment in moments for unit in units))
        return [unit.lever_arm for unit in units]

    def shear(self, keys, use, forces, arms, bars):
        flows = [force / z for force in forces for z in arms]
        self.add("shear.limit", *(flow / 100 / MOST_SHEAR for flow in flows))
        shares = [flow / 100 / shear_without_steel(keys, use) for flow in flows]
        self.add("shear.steel", *(share if share <= 1 else math.inf for share in shares))
        self.bond(keys, flows, bars)

    def bond(self, keys, flows, bars):
        self.add("bond.stress", *(flow / bars.girth / BOND * needs_bond_check(keys, bars) for flow in flows))


def _loads(keys, own_weight):
    dead, live = (
        sum(number(load["area"]) for load in keys["loads"] if load["kind"] == kind)
        for kind in ("dead", "live")
    )
    return 100 * (dead + own_weight), 100 * live


def _marcus(keys, direction):
    """The share of the load that these strips take, and ν."""
    own, other = (number(keys[name]["span"]) for name in ("xy" if direction == "x" else "yx"))
    nu = 1 - 5 / (6 if keys["edges"] == "simple" else 18) * (own * other) ** 2 / (own**4 + other**4)
    if not keys.get("torsion_steel") and keys["code"] == 1925:
        nu = 1
    elif not keys.get("torsion_steel") and keys["edges"] == "simple":
        nu = (1 + nu) / 2
    return other**4 / (own**4 + other**4), nu


def two_way_slab(members):
    keys, found = members[-1], _Findings()
    depths = [number(keys["depth"])]
    load = sum(_loads(keys, CONCRETE * depths[0]))
    for direction in "xy":
        (share, nu), span = _marcus(keys, direction), number(keys[direction]["span"])
        is_fixed, bars = keys["edges"] == "fixed", layer_of(keys, keys[direction]["bottom"])
        moment = share * load * span**2
        arms = found.bending(keys, "slab", depths, bars, [nu * moment / (24 if is_fixed else 8)])
        if is_fixed:
            # The moment of a fixed strip changes sign where the shear is that of the edge over √3.
            found.bond(keys, [share * load * span / 2 / math.sqrt(3) / arms[0]], bars)
            bars = layer_of(keys, keys[direction]["top"])
            arms += found.bending(keys, "slab", depths, bars, [moment / 12])
            shortfall = span / 5 / number(keys[direction]["top"]["reach"])
            found.add("moment_cover.reach", shortfall * (shortfall > 1), shortfall)
        found.shear(keys, "slab", [share * load * span / 2], [min(arms)], bars)
    return found


def load_on_edge_beam(keys, edge):
    """Dead and live. Cut the panel in half: its two edge beams carry all of q·a·l²/8 that the slab does not."""
    along, across = "yx" if edge in "AB" else "xy"
    share, nu = _marcus(keys, along)
    loads = _loads(keys, CONCRETE * number(keys["depth"]))
    return [load / 100 * (1 - nu * share) * number(keys[across]["span"]) / 2 for load in loads]


def flat_slab(members):
    """§ 17.9 does not say which of unequal spans counts: at least the panel's own, at most the longest."""
    keys, found = members[-1], _Findings()
    depth, spans = (
        number(keys["depth"]),
        {name: [number(span) for span in keys[name]["spans"]] for name in "xy"},
    )
    width, drop = (number(keys.get("drop_panel", {}).get(key, 0)) for key in ("width", "depth"))
    panel = max(spans["x"]) * max(spans["y"])
    g, p = _loads(keys, CONCRETE * (depth + drop * width**2 / panel))
    for name, lengths in spans.items():
        for strip, sagging in _FLAT_SAGGING.items():
            bottom, top = (layer_of(keys, keys[name][strip][face]) for face in ("bottom", "top"))
            for index, span in enumerate(lengths):
                for_g, for_p = sagging[0 < index < len(lengths) - 1]
                load = (g / for_g + p / for_p) * (1 if drop else 1.25)
                found.bending(keys, "flat_slab", [depth], bottom, [load * l**2 for l in (span, max(lengths))])
            # The drop panel is narrower than the column strip, so its depth need not be counted.
            depths = [depth, depth + drop * (strip == "column_strip")]
            for index, pair in enumerate(pairwise(lengths)):
                load = (g + p) / _FLAT_HOGGING[strip][0 < index < len(lengths) - 2]
                moments = [load * l**2 for l in (sum(pair) / 2, max(lengths))]
                slab_arm, head_arm = found.bending(keys, "flat_slab", depths, top, moments)
        served = math.prod(max(map(sum, pairwise(each))) / 2 for each in spans.values())
        for side, arm in [(number(keys["head"]), head_arm)] + [(width, slab_arm)] * bool(drop):
            forces = [(g + p) * (area - side**2) / (4 * side) for area in (served, panel)]
            found.shear(keys, "flat_slab", forces, [arm], top)
    return found


def _by_coefficients(keys, load):
    """The moments of § 17.3d, and of B §§ 10 to 13: in each span, and at each inner support."""
    spans = [number(span) for span in keys["spans"]]
    if len(spans) == 1:
        return [load * spans[0] ** 2 / (8 if keys["ends"] == "free" else 10)], []
    divisors = (12, 18) if "haunch" in keys else (11, 15)
    sagging = [load * span**2 / divisors[0 < index < len(spans) - 1] for index, span in enumerate(spans)]
    hogging = []
    for index, pair in enumerate(pairwise(spans)):
        divisor = 8 if len(spans) == 2 else (9, 10)[0 < index < len(spans) - 2]
        hogging.append(load * (sum(pair) / 2 if keys["code"] == 1932 else max(pair)) ** 2 / divisor)
    return sagging, hogging


def bending_by_coefficients(keys):
    """Of a slab whose top bars run through."""
    found, outline = _Findings(), Outline(100, number(keys["depth"]))
    sagging, hogging = _by_coefficients(keys, sum(_loads(keys, CONCRETE * outline.depth)))
    bottom, top = layer_of(keys, keys["bottom"]), layer_of(keys, keys["top"])
    found.bending(keys, "slab", [outline.depth], bottom, [max(sagging)], pushed=top)
    found.bending(keys, "slab", [outline.depth], top, [max(hogging)])
    return found


def _block_shear(keys, load, hogging):
    """The greatest Q: of the elastic beam, and with the support moment by coefficients at one end of a span alone."""
    spans = [number(span) for span in keys["spans"]]
    supports = list(accumulate(spans, initial=0))
    stations = [x for start, end in pairwise(supports) for x in (start, end - 1e-7)]
    full = Loads([], [(0, supports[-1], load, load)])
    elastic = System(supports[-1], supports, [], []).solve(full, stations).Q
    ends = zip(spans, pairwise([0, *hogging, 0]), strict=True)
    return abs(elastic).max(), max(load * span / 2 + max(left, right) / span for span, (left, right) in ends)


def _block_bars(keys):
    if "bottom" in keys:
        return layer_of(keys, keys["bottom"])
    thickness, height, spacing, axis = (
        number(keys["flat_bars"][key]) for key in ("thickness", "height", "spacing", "axis")
    )
    count, left = 100 / spacing, remaining(keys)
    return Layer(count * thickness * height * left, axis, count * 2 * (thickness + height) * math.sqrt(left))


def block_floor(members):
    keys, found = members[-1], _Findings()
    topping, bars = number(keys.get("topping", 0)), _block_bars(keys)
    depths = [number(keys["blocks"]["depth"]) + topping * (topping >= 3)]
    divisor, cap, steel = _BLOCK_STRESSES[keys.get("service", "static")]
    blocks = cap if topping >= 3 else min(number(keys["blocks"]["strength"]) / divisor, cap)
    load = sum(_loads(keys, number(keys["weight"])))
    sagging, hogging = _by_coefficients(keys, load)
    (z,) = found.bending(keys, None, depths, bars, [max(sagging)], (blocks, steel), name="bending.blocks")
    if hogging:
        solid = allowable(keys, "slab", Outline(100, depths[0]))
        top = layer_of(keys, keys["top"])
        found.bending(keys, None, depths, top, [max(hogging)], (solid[0], min(solid[1], steel)))
    flows = [force / z for force in _block_shear(keys, load, hogging)]
    found.add("shear.blocks", *(flow / number(keys["blocks"]["net_width"]) / 2.5 for flow in flows))
    bond = [flow / bars.girth / (4.5 if "bottom" in keys else 3) for flow in flows]
    is_hooked = keys["hooks"] and "bottom" in keys  # B § 18 allows more bond to hooked round bars
    found.add("bond.blocks", *bond, 0 if is_hooked and max(bond) > 1 else bond[0])
    return found
