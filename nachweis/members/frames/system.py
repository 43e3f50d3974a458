"""From a frame's keys to its model, with the geometry and the stiffnesses on the sheet."""

import keyword
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.concrete.flange import DeclaredFlange
from nachweis.concrete.outline import Prism
from nachweis.concrete.stiffness import gross_second_moment
from nachweis.keys.nodes import Scalar, not_one_of, quoted
from nachweis.members.base import headings
from nachweis.members.base.critical_load import MODULUS
from nachweis.members.base.limits import STEEL_RATIO, TIE_AREA
from nachweis.members.frames.keys import BarKeys, BendKeys, SupportKeys
from nachweis.sheet.blocks import Bare, Cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds, sqrt
from nachweis.sheet.phrase import Amount, head
from nachweis.sheet.rules import GEOMETRY, Factor
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Quantity, Value
from nachweis.statics import symbols as sym
from nachweis.statics.frame.layout import spans
from nachweis.statics.frame.model import ROTATION, Bar, Frame, Taper, Y

_X, _Y = (
    symbol("x", "m", "Lage nach rechts", "Place to the right"),
    symbol("y", "m", "Lage nach oben", "Place upwards"),
)
_AREA = symbol("F", "cm2", "Querschnittsfläche", "Area")
_SPAN = symbol(
    "l_span", "m", "Länge zwischen Auflagern und Anschlüssen", "Length between supports and junctions", "l_F"
)
_IN_LINE = Text("Summe der Stäbe, die einander fortsetzen", "sum of the bars that continue each other")
_WHOLE_AREA = Text(
    "Sie gilt für die Breite des Stabs, nicht je Meter", "It counts for the bar's width, not per metre"
)
_METRE, _LEAST_RISE = 100, 0.2
_HELD = {"fixed": (0, 1, 2), "pinned": (0, 1), "roller": (1,), "wall": (0,), "free": ()}
_SUPPORTS = {
    "fixed": Text("eingespannt", "fixed"),
    "pinned": Text("gelenkig", "pinned"),
    "roller": Text("waagerecht verschieblich", "roller"),
    "wall": Text("lotrecht verschieblich", "slides vertically"),
    "free": Text("federnd", "on springs"),
}
_SPRINGS = (("spring_x", "t/cm"), ("spring_y", "t/cm"), ("spring_rotation", "tm"))
_RESERVED = ("loads", "control", "states", "pi", "min", "max", "abs", "sqrt")
NODE, BAR = Text("Knoten", "Node"), Text("Stab", "Bar")


class DeclaredBar(NamedTuple):
    keys: BarKeys
    sheet: Sheet
    length: Value
    span: Value
    area: Value
    outline: Prism | None = None
    flange: DeclaredFlange | None = None
    inertia: Value | None = None

    @property
    def name(self) -> str:
        return self.keys.id.strip()


class System:
    def __init__(
        self,
        sheet: Sheet,
        nodes: Mapping[str, Sequence[Quantity]],
        bars: Sequence[BarKeys],
        supports: Mapping[str, SupportKeys],
        hinges: Sequence[Scalar],
    ) -> None:
        self.sheet, self.node_names = sheet, list(nodes)
        self._node_numbers = {name: number for number, name in enumerate(nodes)}
        self._bar_numbers = {keys.id.strip(): number for number, keys in enumerate(bars)}
        self.modulus, self._taken = sheet.rule(MODULUS, "deformation"), set[str]()
        self.node_sheets = [self._place(name, NODE, pair[0].origin) for name, pair in nodes.items()]
        self._points = [
            (at.given(_X, pair[0], own_line=False), at.given(_Y, pair[1], own_line=False))
            for at, pair in zip(self.node_sheets, nodes.values(), strict=True)
        ]
        self._hinged = {self.node(name) for name in hinges}
        held = self._supports(supports)
        self.bars: list[DeclaredBar] = []
        lines = Frame(
            [(x.value, y.value) for x, y in self._points], [self._line(keys) for keys in bars], held
        )
        self.spans = spans(lines)
        runs = [sum(lines.axis(bar)[0] for bar in run) if len(run) > 1 else None for run in self.spans]
        self.frame = lines._replace(bars=[self._bar(*entry) for entry in zip(bars, runs, strict=True)])
        self._at_node = self.frame.bars_by_node()
        for number, (name, pair) in enumerate(nodes.items()):
            if not self._at_node[number]:
                raise RefusalError(pair[0].origin, f"no bar ends at the node {quoted(name)}")

    def node(self, name: str, origin: Input | None = None) -> int:
        return self._number(self._node_numbers, "node", name, origin)

    def bars_at(self, node: int) -> list[int]:
        return self._at_node[node]

    def outlines_at(self, node: int) -> dict[int, Prism]:
        return {bar: outline for bar in self.bars_at(node) if (outline := self.bars[bar].outline)}

    def is_pinned(self, node: int) -> bool:
        return (node, Y) in self.frame.supports and (node, ROTATION) not in self.frame.supports

    def rises(self, bar: int) -> bool:
        """It stands on its end, and does not lie on its side."""
        return abs(self.frame.axis(bar)[2]) > _LEAST_RISE

    def footprint(self, node: int) -> tuple[Value, Value] | None:
        """Of a post that stands there alone."""
        outlines = self.outlines_at(node)
        if len(outlines) != 1:
            return None
        ((index, outline),) = outlines.items()
        return (outline.depth, outline.web) if self.rises(index) else None

    def bends(self, index: int) -> dict[int, BendKeys]:
        """By the bar's end, 0 or 1."""
        found, ends = {}, list(self.frame.bars[index][:2])
        bar = self.bars[index]
        for keys in bar.keys.bent_up:
            if exceeds(keys.within.value, bar.length.value):
                raise RefusalError(
                    keys.within.origin, f"is more than the bar's {bar.length.value / 100:.3f} m"
                )
            if (
                bar.outline
                and keys.bars.count
                and keys.bars.count.value * keys.bars.diameter.value > bar.outline.web.value
            ):
                raise RefusalError(keys.bars.origin, "so many bars do not fit side by side")
            for end in [self._end_at(keys.node, ends)] if keys.node else (0, 1):
                if end in found:
                    raise RefusalError(keys.within.origin, "this end has its bent-up bars already")
                found[end] = keys
        return found

    def bend_limits(self, index: int) -> list[float]:
        length = self.bars[index].length.value
        return [
            length - keys.within.value if end else keys.within.value
            for end, keys in self.bends(index).items()
        ]

    def bar(self, name: str) -> int:
        return self._number(self._bar_numbers, "bar", name, None)

    @staticmethod
    def _number(numbers: Mapping[str, int], what: str, name: str, origin: Input | None) -> int:
        if name.strip() not in numbers:
            where = name.origin if isinstance(name, Scalar) else origin or ""
            raise RefusalError(where, not_one_of(name, what, list(numbers)[:50]))
        return numbers[name.strip()]

    def _place(self, name: str, kind: Text, origin: Input) -> Sheet:
        """Values are named after nodes and bars. A name such as 1 gets a prefix, to stand in an expression."""
        is_free = not (keyword.iskeyword(name) or name in self.sheet.record.values or name in _RESERVED)
        path = name if name.isidentifier() and is_free else f"{kind.en.lower()}_{name}"
        if not path.isidentifier() or not path.isascii() or len(name) > 20:
            raise RefusalError(
                origin, f"the name {quoted(name)} needs at most 20 letters, digits and underscores"
            )
        if path in self._taken:
            raise RefusalError(origin, f"the name {quoted(name)} is taken by another node or bar")
        self._taken.add(path)
        return self.sheet.at(path, kind + " " + name, name)

    def _supports(self, supports: Mapping[str, SupportKeys]) -> dict[tuple[int, int], float]:
        held: dict[tuple[int, int], float] = {}
        words: dict[int, Cell] = dict.fromkeys(self._hinged, Text("Gelenk", "hinge"))
        for name, keys in supports.items():
            node, phrase = self.node(name, keys.origins.get("kind")), [_SUPPORTS[keys.kind]]
            held |= {(node, freedom): math.inf for freedom in _HELD[keys.kind]}
            springs: list[str | Amount] = []
            for freedom, (key, unit) in enumerate(_SPRINGS):
                if spring := getattr(keys, key):
                    held[node, freedom] = spring.value
                    springs += [f"; {'xyφ'[freedom]}: ", Amount.in_unit(spring.value, unit)]
            words[node] = (*phrase, *springs)
        rows = [
            [name, *map(Bare, point), words.get(n)]
            for n, (name, point) in enumerate(zip(self.node_names, self._points, strict=True))
        ]
        self.sheet.table([NODE, head(_X), head(_Y), Text("Lagerung", "Support")], rows)
        return held

    def _line(self, keys: BarKeys) -> Bar:
        """Without its stiffness, for which the flange has to know the span."""
        start, end = (self.node(name) for name in keys.nodes)
        if math.dist(*([value.value for value in self._points[node]] for node in (start, end))) < 1:
            raise RefusalError(keys.origin_of("nodes"), "the bar's nodes are less than 1 cm apart")
        return Bar(start, end, 0, 0, is_tie=bool(keys.tie))

    def _bar(self, keys: BarKeys, run: float | None) -> Bar:
        at, ends = self._place(keys.id.strip(), BAR, keys.id.origin), [self.node(name) for name in keys.nodes]
        (x_0, y_0), (x_1, y_1) = (self._points[end] for end in ends)
        at.heading(headings.SYSTEM)
        at.state(Text("Knoten", "Nodes"), " – ".join(keys.nodes))
        length = at.step(sym.l, sqrt((x_1 - x_0) ** 2 + (y_1 - y_0) ** 2), GEOMETRY)
        if keys.tie:
            self.bars.append(DeclaredBar(keys, at, length, length, area := at.given(TIE_AREA, keys.tie.area)))
            stiffness = (Factor(STEEL_RATIO) * self.modulus * area).value
            return Bar(ends[0], ends[1], stiffness, stiffness * length.value**2, (True, True), is_tie=True)
        assert keys.section is not None, "it is no tie"
        span = at.solved(_SPAN, run, _IN_LINE, [length]) if run else length
        outline, flange = keys.section.declare(at, span, counts_web=True)
        for face, layer in (("bottom", keys.bottom), ("top", keys.top)):
            if keys.use == "slab" and layer and layer.area and outline.web.value != _METRE:
                at.notice(f"bars[{len(self.bars) + 1}].{face}.area", _WHOLE_AREA)
        area, inertia = at.step(_AREA, outline.area(), GEOMETRY), gross_second_moment(at, outline)
        self.bars.append(DeclaredBar(keys, at, length, span, area, outline, flange, inertia))
        hinged = {self._end_at(name, ends) for name in keys.hinges}
        first, last = (end in self._hinged or side in hinged for side, end in enumerate(ends))
        stiffnesses = ((self.modulus * part).value for part in (area, inertia))
        return Bar(
            ends[0],
            ends[1],
            next(stiffnesses),
            next(stiffnesses),
            (first, last),
            self._tapers(self.bars[-1], ends),
        )

    def _end_at(self, name: Scalar, ends: list[int]) -> int:
        if (node := self.node(name)) not in ends:
            raise RefusalError(name.origin, "is not an end of this bar")
        return ends.index(node)

    def _tapers(self, bar: DeclaredBar, ends: list[int]) -> tuple[Taper, Taper]:
        assert bar.outline is not None, "it is no tie"
        tapers = [Taper(), Taper()]
        for haunch in bar.keys.haunches:
            side, ratio = self._end_at(haunch.node, ends), haunch.depth.value / bar.outline.depth.value
            if tapers[side].length or haunch.length.value + tapers[1 - side].length > bar.length.value * (
                1 + 1e-9
            ):
                raise RefusalError(haunch.length.origin, "overlaps another haunch or the bar's end")
            if not 1 < ratio <= 4:
                raise RefusalError(
                    haunch.depth.origin, "must be more than the bar's depth, and at most four times"
                )
            tapers[side] = Taper(min(haunch.length.value, bar.length.value), ratio)
            sizes = (
                Amount.in_unit(haunch.depth.value, "cm"),
                " / ",
                Amount.in_unit(haunch.length.value, "m"),
            )
            bar.sheet.state(Text("Voute bei ", "Haunch at ") + haunch.node, sizes, haunch.depth.origin)
        return tapers[0], tapers[1]
