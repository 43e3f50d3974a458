"""Reading the few forms that the generators write, into kg and cm."""

import math
import re

_UNITS = {
    "": 1,
    "%": 0.01,
    "°": math.pi / 180,
    "K": 1,
    "mm": 0.1,
    "cm": 1,
    "m": 100,
    "cm2": 1,
    "cm4": 1,
    "kg": 1,
    "t": 1000,
    "kgm": 100,
    "tm": 1e5,
    "kg/m": 0.01,
    "t/m": 10,
    "t/cm": 1000,
    "kg/cm2": 1,
    "kg/m2": 1e-4,
    "t/m2": 0.1,
    "kg/m3": 1e-6,
    "t/m3": 1e-3,
}


def number(text):
    figure, unit = re.fullmatch(r"(-?[\d.]+) ?(.*)", str(text)).groups()
    return float(figure) * _UNITS[unit]


def bars(text, width=100):
    """(count, diameter) for each group of `4 Ø20 + 1 Ø12`, or of `Ø10 / 12 cm` on that width."""
    groups = []
    for part in text.split(" + "):
        count, diameter, spacing = re.fullmatch(r"(?:(\d+) )?Ø([\d.]+)(?: / (.+))?", part).groups()
        groups.append((width / number(spacing) if spacing else int(count), float(diameter) / 10))
    return groups


def area(groups):
    return sum(count * math.pi * diameter**2 / 4 for count, diameter in groups)


def listed(value):
    return value if isinstance(value, list) else [] if value is None else [value]
