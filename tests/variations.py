"""Changes to a member's plain data whose effect on the result is known without calculating."""

import re

from witness.quantities import listed, number

_OPPOSITE = {"left": "right", "right": "left"}
_SIZES = ("area", "line", "point", "down", "up", "left", "right", "moment")


def _cm(length):
    return f"{length:.4f} cm"


def scaled(text, factor):
    if isinstance(text, list):
        return [scaled(item, factor) for item in text]
    figure, unit = text.split(" ", 1)
    return f"{float(figure) * factor:.6f} {unit}"


def _reversed(keys, *names):
    for name in names:
        if isinstance(keys.get(name), list):
            keys[name] = keys[name][::-1]


def _swap(keys, first, second):
    keys |= {new: keys.pop(old) for old, new in ((first, second), (second, first)) if old in keys}


def _mirror_load(load, length):
    _reversed(load, "line", "area")
    _swap(load, "start", "end")
    for key in load.keys() & {"at", "start", "end"}:
        load[key] = _cm(length - number(load[key]))


def _mirror_spans(keys):
    spans, arms = keys.get("spans", []), keys.get("cantilevers", {})
    length = sum(map(number, [*spans, arms.get("left", 0), arms.get("right", 0)]))
    _reversed(keys, "spans", "section", "depth", "bottom", "top", "haunch")
    _swap(arms, "left", "right")
    for layer in listed(keys.get("top")):
        _reversed(layer, "reach")
    for entry in [*listed(keys.get("stirrups")), *listed(keys.get("bent_up"))]:
        if isinstance(entry, dict):
            entry |= {"span": len(spans) + 1 - entry["span"]} if "span" in entry else {}
            entry |= {"side": _OPPOSITE[entry["side"]]} if "side" in entry else {}
    if keys.get("fixed_ends") in _OPPOSITE:
        keys["fixed_ends"] = _OPPOSITE[keys["fixed_ends"]]
    if "hinges" in keys:
        keys["hinges"] = [_cm(length - number(at)) for at in keys["hinges"]]
    for load in keys["loads"]:
        _mirror_load(load, length)
        _turn_over(load)


def _turn_over(keys):
    _swap(keys, "bottom", "top")
    for key in keys.keys() & {"M", "moment", "difference", "eccentricity"}:
        keys[key] = scaled(keys[key], -1)


def _mirror_frame(keys):
    keys["nodes"] = {name: [scaled(x, -1), y] for name, (x, y) in keys["nodes"].items()}
    for entry in (*keys["bars"], *keys["loads"]):
        _turn_over(entry)
        _swap(entry, "left", "right")
        if entry.get("direction") in _OPPOSITE:
            entry["direction"] = _OPPOSITE[entry["direction"]]


def _mirror_arch(keys):
    span = number(keys["span"])
    if "hinge" in keys:
        keys["hinge"] = _cm(span - number(keys["hinge"]))
    for load in keys["loads"]:
        _mirror_load(load, span)


_MIRRORS = {
    **dict.fromkeys(("beam", "slab", "ribbed_floor", "steel_beam", "timber_beam"), _mirror_spans),
    **dict.fromkeys(("column", "pier", "footing"), _turn_over),
    **dict.fromkeys(("two_way_slab", "flat_slab"), lambda keys: _swap(keys, "x", "y")),
    "masonry": lambda keys: list(map(_turn_over, keys["loads"])),
    "frame": _mirror_frame,
    "arch": _mirror_arch,
    "block_floor": lambda keys: _reversed(keys, "spans"),
    "silo": lambda keys: _reversed(keys, "sides"),
    "section": lambda keys: keys.update(Q=scaled(keys["Q"], -1)),
    "plating": lambda keys: _swap(keys, "sigma_x", "sigma_y"),
}


def _copy(keys):
    """Without shared parts, which would be changed twice."""
    if isinstance(keys, dict):
        return {key: _copy(value) for key, value in keys.items()}
    return list(map(_copy, keys)) if isinstance(keys, list) else keys


def mirrored(keys):
    _MIRRORS.get(keys["type"], lambda _: None)(keys := _copy(keys))
    return keys


def reordered(keys):
    _reversed(keys := _copy(keys), "loads", "bars", "bent_up", "stirrups")
    return keys


def split(frame):
    """With a node in a bar that has no load of its own, since live load acts bar by bar."""
    frame = _copy(frame)
    loaded = {name for load in frame["loads"] for name in listed(load.get("bar"))}
    for bar in frame["bars"]:
        if bar["id"] not in loaded and not bar.keys() & {"tie", "hinges"}:
            first, last = bar["nodes"]
            ends = zip(frame["nodes"][first], frame["nodes"][last], strict=True)
            frame["nodes"]["middle"] = [_cm(0.4 * number(a) + 0.6 * number(b)) for a, b in ends]
            frame["bars"].append(bar | {"id": "rest", "nodes": ["middle", last]})
            bar["nodes"] = [first, "middle"]
            break
    return frame


def with_live_load(keys, factor):
    keys = _copy(keys)
    for load in keys.get("loads", []):
        if load.get("kind") == "live":
            load |= {key: scaled(load[key], factor) for key in _SIZES if key in load}
    return keys | {"surcharge": scaled(keys["surcharge"], factor)} if "surcharge" in keys else keys


def with_thinner_bars(keys):
    text = re.compile(r"Ø([\d.]+)")
    if isinstance(keys, dict):
        return {key: with_thinner_bars(value) for key, value in keys.items()}
    if isinstance(keys, list):
        return list(map(with_thinner_bars, keys))
    return text.sub(lambda size: f"Ø{0.9 * float(size[1]):g}", keys) if isinstance(keys, str) else keys


def more_decayed(keys):
    found = dict(keys.get("found", {}))
    if "Ø" in str(keys):
        found["bar_loss"] = f"{100 * number(found.get('bar_loss', 0)) + 12:g} %"
    if keys["type"] in ("steel_beam", "timber_beam"):
        found["section_loss"] = f"{100 * number(found.get('section_loss', 0)) + 12:g} %"
    if keys["type"] == "stiffened_panel":
        found["thickness"] = scaled(found.get("thickness", keys["thickness"]), 0.9)
    if "concrete_strength" in found:
        found["concrete_strength"] = scaled(found["concrete_strength"], 0.85)
    return keys | {"found": found} if found else keys


def without(keys, unwanted):
    """At any depth."""
    if isinstance(keys, dict):
        return {key: without(value, unwanted) for key, value in keys.items() if key != unwanted}
    return [without(item, unwanted) for item in keys] if isinstance(keys, list) else keys
