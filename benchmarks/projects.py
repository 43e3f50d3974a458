"""Large projects in the keys of release 0.2.0, so that both programs read them."""

from harness import text_of

_STEEL = (
    "section: {width: 30 cm, depth: 60 cm}, bottom: {bars: 4 Ø20, axis: 4 cm}, "
    "top: {bars: 4 Ø20, axis: 4 cm}, stirrups: Ø10 / 12 cm"
)


def storeys(count):
    """A slab, a beam and a column in each; the columns grow downwards."""
    members = []
    for n in range(count):
        above, side = f", {{from: S{n - 1}}}" if n else "", 30 + 4 * n
        members += [
            f"{{id: D{n}, type: slab, spans: [2.6 m, 2.6 m], depth: 11 cm, distribution: Ø7 / 30 cm, "
            "bottom: {bars: Ø8 / 10 cm, axis: 1.5 cm}, top: {bars: Ø8 / 8 cm, axis: 1.5 cm, reach: 0.8 m}, "
            "loads: [{kind: dead, area: 70 kg/m2}, {kind: live, area: 250 kg/m2}]}",
            f"{{id: B{n}, type: beam, spans: [5 m], {_STEEL.replace('top: {bars: 4 Ø20, axis: 4 cm}, ', '')}, "
            f"loads: [{{from: D{n}.B}}]}}",
            f"{{id: S{n}, type: column, height: 3.2 m, section: {{width: {side} cm, depth: {side} cm}}, "
            f"bars: {4 * (1 + n)} Ø20, axis: 4 cm, ties: Ø8 / 20 cm, loads: [{{from: B{n}.A}}{above}]}}",
        ]
    return "hooks: true\n" + text_of(members)


def _frame(nodes, supports, bars, loads):
    listed = ", ".join(f"{{id: {name}, nodes: [{a}, {b}], {_STEEL}}}" for name, a, b in bars)
    keys = f"nodes: {{{', '.join(nodes)}}}, supports: {{{', '.join(supports)}}}, bars: [{listed}], loads: [{loads}]"
    return text_of([f"{{id: R, type: frame, {keys}}}"])


def storey_frame(columns=100, levels=10):
    """Of as many bars as a frame may have: every other bay has beams, but the roof has all."""
    posts = [(f"p{x}_{y}", f"n{x}_{y}", f"n{x}_{y + 1}") for x in range(columns) for y in range(levels - 1)]
    beams = [
        (f"b{x}_{y}", f"n{x}_{y}", f"n{x + 1}_{y}")
        for x in range(columns - 1)
        for y in range(1, levels)
        if x % 2 == 0 or y == levels - 1
    ]
    return _frame(
        [f"n{x}_{y}: [{5 * x} m, {3 * y} m]" for x in range(columns) for y in range(levels)],
        [f"n{x}_0: fixed" for x in range(columns)],
        posts + beams,
        f"{{kind: live, bar: [{', '.join(name for name, *_ in beams)}], line: 800 kg/m}}",
    )


def viaduct(spans=99):
    """A deck on posts. Two axles travel along it."""
    deck = [(f"d{x}", f"t{x}", f"t{x + 1}") for x in range(spans)]
    track = ", ".join(name for name, *_ in deck)
    return _frame(
        [f"{row}{x}: [{5 * x} m, {y} m]" for x in range(spans + 1) for row, y in (("f", 0), ("t", 4))],
        [f"f{x}: fixed" for x in range(spans + 1)],
        deck + [(f"p{x}", f"f{x}", f"t{x}") for x in range(spans + 1)],
        f"{{kind: live, bar: [{track}], axles: [{{load: 3.5 t, at: 0 m}}, {{load: 3.5 t, at: 2.5 m}}]}}",
    )


def point_loads(count):
    """Loads of 100 places each, which is the most that one may have."""
    places = [f"{(n + 0.5) * 1000 / count:.2f} cm" for n in range(count)]
    loads = ", ".join(
        f"{{kind: {('dead', 'live')[n % 2]}, point: 10 kg, at: [{', '.join(places[n :: count // 100])}]}}"
        for n in range(count // 100)
    )
    return text_of([f"{{id: B, type: beam, spans: [5 m, 5 m], {_STEEL}, loads: [{loads}]}}"])
