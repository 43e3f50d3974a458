"""A reader who types printed formulas into a pocket calculator. It knows only what the page shows."""

import math
import re
from types import SimpleNamespace
from xml.etree import ElementTree

FUNCTIONS = {"abs": abs, "min": min, "max": max, **vars(math), "arctan": math.atan, "artanh": math.atanh}


def parse_html(html):
    """As XML, which is stricter and fifty times as fast."""
    return ElementTree.fromstring(re.sub(r"<((?:br|col|img|input|meta)\b[^>]*)>", r"<\1/>", html))


def with_class(element, name):
    return [found for found in element.iter() if name in (found.get("class") or "").split()]


def text_of(element):
    return "".join(element.itertext())


def _keystrokes(element):
    classes = (element.get("class") or "").split()
    if element.tag == "small" or "radical" in classes:
        return ""
    inner = (element.text or "") + "".join(_keystrokes(child) + (child.tail or "") for child in element)
    if element.tag == "sup":
        return f"**({inner})"
    for name, pattern in (("above", "({})"), ("below", "/({})"), ("frac", "({})"), ("radicand", "sqrt({})")):
        if name in classes:
            return pattern.format(inner)
    return inner


def _plain(text, language):
    text = text.replace("\N{NO-BREAK SPACE}", "").replace(" ", "").replace("−", "-")
    return text.replace(",", ".").replace(";", ",") if language == "de" else text


def type_in(element, language):
    keys = _plain(_keystrokes(element), language).replace("·", "*").replace("π", "pi").replace("√", "sqrt")
    return eval(re.sub(r"\|([^|]*)\|", r"abs(\1)", keys), FUNCTIONS)


def printed_lines(html, language):
    """What the calculator shows for each substituted line, what the page prints after it, and that line."""
    for cell in parse_html(html).iter():
        pieces = list(cell)
        for index, numbers in enumerate(pieces):
            if numbers.get("class") == "numbers":
                shown = next(piece for piece in pieces[index:] if piece.get("class") in ("outcome", "value"))
                printed = float(re.match(r"-?[\d.]+", _plain(text_of(shown), language))[0])
                yield type_in(numbers, language), printed, text_of(cell)


def assert_lines_add_up(html, language):
    """To one unit of the fourth significant digit. Returns the number of lines."""
    lines = list(printed_lines(html, language))
    for typed, printed, line in lines:
        unit = 10 ** (math.floor(math.log10(abs(printed))) - 3) if printed else 1e-6
        assert abs(typed - printed) <= unit * (1 + 1e-9), f"{line} gives {typed}"
    return len(lines)


def evaluate_json(member):
    """Each `expr` of a member over its other values, with the value that the JSON gives."""
    names = SimpleNamespace()
    for name, entry in member["values"].items():
        *places, last = name.split(".")
        space = names
        for place in places:
            space = vars(space).setdefault(place, SimpleNamespace())
        assert last not in vars(space), f"{name} is both a value and a place"
        setattr(space, last, entry["value"])
    for name, entry in member["values"].items():
        if "expr" in entry:
            yield name, eval(entry["expr"], FUNCTIONS, vars(names)), entry["value"]
