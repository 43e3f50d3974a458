"""A slab, beam or rib as it is built: its outline, bars and loads at any place."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from witness.quantities import listed, number
from witness.span_forces import Loads, loads_of, system_of
from witness.span_sections import Layer, Outline, layer, layer_of, outline_of, stirrups

CONCRETE = 2400e-6
_SIDES = ("left", "right")


class Bend(NamedTuple):
    side: int
    x: float
    bars: Layer
    is_extra: bool

    def beyond(self, x):
        """How far x lies from the bend, away from its support."""
        return (x - self.x) * (1, -1)[self.side]


class Field(NamedTuple):
    """A span or a cantilever. `span` counts from 0; a cantilever has its neighbour's."""

    start: float
    end: float
    span: int
    is_cantilever: bool

    @property
    def ends(self):
        return self.start, self.end


def _nth(value, index):
    return value[index] if isinstance(value, list) else value


def _applies(keys, field, side):
    if field.is_cantilever:
        return "span" not in keys and "side" not in keys
    return (
        keys.get("span", field.span + 1) == field.span + 1 and keys.get("side", _SIDES[side]) == _SIDES[side]
    )


class Member:
    def __init__(self, keys):
        self.keys, system = keys, system_of(keys)
        self.use = {"ribbed_floor": "rib"}.get(keys["type"], keys["type"])
        self.has_traffic = keys.get("service") in ("bridge", "road_deck")
        self.supports = system.supports
        self.spans = [Field(*ends, index, False) for index, ends in enumerate(pairwise(self.supports))]
        arms = [Field(0, self.supports[0], 0, True), Field(self.supports[-1], system.length, -1, True)]
        self.fields = [field for field in (arms[0], *self.spans, arms[1]) if field.start < field.end]
        self.system = system._replace(stiffness_at=self._stiffness)
        self.strip = {"beam": 1, "slab": 100}.get(self.use) or number(keys["ribs"]["spacing"])

    def outline(self, field):
        keys, span = self.keys, field.end - field.start
        if self.use == "slab":
            return Outline(100, number(_nth(keys["depth"], field.span)))
        if self.use == "beam":
            return outline_of(keys, _nth(keys["section"], field.span), span)
        flange = {"depth": keys["topping"], "spacing": keys["ribs"]["spacing"]}
        return outline_of(keys, keys["ribs"] | {"depth": keys["depth"], "flange": flange}, span)

    def _stiffness(self, x):
        """Of the uncracked concrete, with the narrower flange of § 17.1."""
        field = next(field for field in self.fields if x <= field.end)
        width, depth, _, slab, _ = self.outline(field)
        areas, depths = np.array([width * depth, 6 * slab**2]), np.array([depth, slab])
        if slab and self.use == "beam":
            spacing = number(_nth(self.keys["section"], field.span)["flange"]["spacing"])
            areas[1] = min(6 * slab, spacing - width) * slab
        return areas @ depths**2 / 3 - (areas @ depths / 2) ** 2 / areas.sum()

    def own_weight(self):
        lines = []
        for field in self.fields if self.keys.get("self_weight", True) else ():
            width, depth, _, slab, _ = self.outline(field)
            weight = CONCRETE * width * (depth - slab)
            if self.use == "rib":
                weight += self.strip * (
                    CONCRETE * slab + number(self.keys.get("fillers", {}).get("weight", 0))
                )
            lines.append((*field.ends, weight, weight))
        return Loads([], lines)

    def loads(self, kind):
        return loads_of(self.keys, kind, self.system.length, self.strip)

    def arriving(self, loads):
        if "cross_girders" not in self.keys:
            return loads
        return loads.through(list(np.arange(0, self.system.length + 1, number(self.keys["cross_girders"]))))

    def bends(self, field):
        return [
            Bend(side, field.ends[side] + sign * number(at), layer(self.keys, keys["bars"]), "extra" in keys)
            for keys in self.keys.get("bent_up", [])
            for side, sign in enumerate((1, -1))
            if _applies(keys, field, side)
            for at in keys["at"]
        ]

    def stirrups(self, field, x):
        """Area per length and spacing at the stations. The shortest zone that holds a station counts."""
        found = np.zeros((2, len(x)))
        zones = [
            zone if isinstance(zone, dict) else {"bars": zone} for zone in listed(self.keys.get("stirrups"))
        ]
        for zone in sorted(zones, key=lambda zone: -number(zone.get("within", "99 m"))):
            for side, end in enumerate(field.ends):
                if end in self.supports and _applies(zone, field, side):
                    is_held = abs(x - end) <= number(zone.get("within", "99 m"))
                    found[:, is_held] = np.array(stirrups(self.keys, zone["bars"]))[:, None]
        return found

    def _bottom_keys(self, field):
        return None if field.is_cantilever else _nth(self.keys["bottom"], field.span)

    def _top_keys(self, support):
        return _nth(self.keys.get("top"), self.supports.index(support))

    def _through(self, keys):
        through = keys and keys.get("through")
        return (
            layer(self.keys, keys["bars"] if through is True else through, keys["axis"])
            if through
            else Layer()
        )

    def whole_bottom(self, field):
        return layer_of(self.keys, self._bottom_keys(field))

    def whole_top(self, support):
        return layer_of(self.keys, self._top_keys(support))

    def bottom_over(self, support):
        """The bottom bars that run over a support, from each span beside it."""
        return [self._through(self._bottom_keys(span)) for span in self.spans if support in span.ends]

    def pushed_over(self, support):
        """Those that count as compression steel. The ribs of 1932 may have none, nor a step in the soffit."""
        has_step = len({self.outline(span).depth for span in self.spans if support in span.ends}) > 1
        is_allowed = not (has_step or (self.use == "rib" and self.keys["code"] == 1932))
        return (is_allowed and self.bottom_over(support)) or [Layer()]

    def _joining_top(self, field, side):
        """The bends whose bars are among the top bars. At a pinned end the top bars are mere hangers."""
        support = field.ends[side]
        if support in (0, self.system.length) and support not in self.system.fixed:
            return []
        return [bend for bend in self.bends(field) if bend.side == side and not bend.is_extra]

    def top_through(self, field):
        """The top bars that run through a field, from each of its supports."""
        found = []
        for side, support in enumerate(field.ends):
            if support in self.supports:
                bent = [bend.bars for bend in self._joining_top(field, side)]
                found.append(
                    min(self._through(self._top_keys(support)), self.whole_top(support).without(bent))
                )
        return found

    def reach(self, field, side):
        keys = self._top_keys(field.ends[side])
        reach = keys and keys.get("reach")
        if isinstance(reach, list):
            return number(reach[1 - side])
        return (
            number(reach) if reach and not (field.is_cantilever and self.spans) else field.end - field.start
        )

    def bars_at(self, field, x, slope):
        """The bottom bars, and the top bars from each support. A bend takes up `slope` to each side."""
        risen = [bend.bars for bend in self.bends(field) if not bend.is_extra and bend.beyond(x) < slope]
        bottom, tops = self.whole_bottom(field).without(risen), []
        for side, support in enumerate(field.ends):
            if support in self.supports and abs(x - support) <= self.reach(field, side):
                gone = [bend.bars for bend in self._joining_top(field, side) if bend.beyond(x) > -slope]
                tops.append(self.whole_top(support).without(gone))
        return bottom, tops

    def slopes(self, field):
        """Half the run of a bend, least and most: the lever arm is above 2/3 of h, and below the depth."""
        depth = self.outline(field).depth
        return (depth - self.whole_bottom(field).axis) / 3, depth / 2

    def pieces(self, field):
        """Stretches within which neither the bars nor the loads change."""
        cuts = {
            *self.system.joints,
            *np.linspace(*field.ends, 9 if self.has_traffic else 2),
        }
        for side, end in enumerate(field.ends):
            if end in self.supports:
                cuts.add(end + (1, -1)[side] * self.reach(field, side))
                zones = [zone for zone in listed(self.keys.get("stirrups")) if isinstance(zone, dict)]
                cuts |= {end + (1, -1)[side] * number(zone["within"]) for zone in zones}
        cuts |= {
            bend.x + sign * slope
            for bend in self.bends(field)
            for slope in self.slopes(field)
            for sign in (1, -1)
        }
        cuts |= {x for kind in ("dead", "live") for x, _ in self.arriving(self.loads(kind)).points}
        return list(pairwise(sorted(cut for cut in cuts if field.start <= cut <= field.end)))
