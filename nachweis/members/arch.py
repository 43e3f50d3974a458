"""The member type `arch`: a three-hinged arch, with or without a tie."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.outline import Prism
from nachweis.members import headings
from nachweis.members.arch_keys import ArchKeys, ArchSectionKeys
from nachweis.members.context import Context, Delivery, Reaction, Totals
from nachweis.members.forced_section import SUBJECTS, ForcedSection
from nachweis.members.limits import AUTHORS, NOT_GIVEN, TIE_AREA, Tie
from nachweis.members.loading import KINDS, SELF_WEIGHT
from nachweis.members.schema.sections import layer_spec
from nachweis.members.schema.train import axle_pairs, axle_words
from nachweis.members.sketches.arch import thrust_line_chart
from nachweis.members.sketches.influence import influence_chart
from nachweis.members.worst_state import worst_states
from nachweis.sheet.blocks import Cell
from nachweis.sheet.expression import cos, maximum
from nachweis.sheet.phrase import Amount, Phrase, head
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_most, missing, required
from nachweis.statics import symbols as statics
from nachweis.statics.beyer import beyer
from nachweis.statics.three_hinged import Arch, Effect, Forces, InfluenceLine, Load, Loaded, Strip, Wind

_THRUST_RULE = beyer("(127), (128)", "Dreigelenkbogen", "Three-hinged arch")
_DIVIDE_RULE = beyer("(138)", "Lastscheide", "Load divide")
_EDGE_RULE = beyer("(51)", "Randspannungen", "Edge stresses")
_HINGE = symbol("l_1", "m", "Lage des Mittelgelenks", "Place of the middle hinge")
_RISE = symbol("f", "m", "Pfeilhöhe", "Rise")
_STEP = symbol("h_b", "m", "Höhe des rechten Kämpfers", "Height of the right springing")
_X, _Y = (
    symbol("x", "m", "Abstand vom linken Kämpfer", "From the left springing"),
    symbol("y", "m", "Höhe über der Sehne", "Height above the chord"),
)
_ANGLE = symbol("alpha", "°", "Neigung der Achse", "Slope of the axis")
_BEAM = symbol("M_0", "tm", "Balkenmoment aus ständiger Last", "Simple-beam moment of the dead load")
_THRUST = symbol("H", "t", "Horizontalschub", "Thrust")
_FITTING = symbol("y_fit", "m", "Höhe der Stützlinie", "Height of the thrust line", "ȳ")
_REACTION = symbol("V", "t", "Lotrechte Stützkraft", "Vertical reaction")
_MOMENT = symbol("M", "tm", "Moment", "Moment")
_NORMAL = symbol("N", "t", "Längskraft, Zug positiv", "Axial force, tension positive")
_DIVIDE = symbol("e", "m", "Lastscheide, vom nächsten Kämpfer", "Load divide, from the nearer springing")
_PRESSED = symbol("sigma_d", "kg/cm2", "Größte Kantenpressung", "Largest edge compression")
_PULLED = symbol("sigma_z", "kg/cm2", "Größte Zugspannung", "Largest edge tension")
_KERN = {
    "a": (-1, Text(", unterer Kernpunkt", ", lower kern point")),
    "i": (1, Text(", oberer Kernpunkt", ", upper kern point")),
}
_EXTREMES = {"max": (1, Text(", Größtwert", ", largest")), "min": (-1, Text(", Kleinstwert", ", least"))}
_KINDS = {
    "dead": KINDS["dead"],
    "live": KINDS["live"],
    "snow": Text("Schnee", "snow"),
    "wind": Text("Wind je m Höhe", "wind per m of height"),
}
_OF_AXIS, _OF_LOADS = (
    Text("aus der Achse", "from the axis"),
    Text("aus der Lasttabelle", "from the table of loads"),
)
_WORST = Text(
    "veränderliche Lasten nach der Einflusslinie gestellt", "variable loads placed by the influence line"
)
_SCOPE = Text(
    "Der Bogen ist nach Theorie I. Ordnung in 40 Teilen der Stützweite untersucht. Knicken, Gelenke, Widerlager "
    "und bauliche Durchbildung sind nicht nachgewiesen.",
    "The arch is examined to first order at 40 divisions of its span. Buckling, hinges, abutments and detailing "
    "are not verified.",
)
_DIVISIONS = 40


class EdgeStress(NamedTuple):
    stress: Value
    allowable: Quantity | None
    is_tension: bool


@check("compression.arch", EdgeStress, AUTHORS, "Randspannung des Bogens", "Edge stress of the arch")
def edge_stress(sheet: Sheet, edge: EdgeStress) -> Finding:
    if edge.allowable:
        return at_most(edge.stress, sheet.given(edge.stress.symbol.variant("zul"), edge.allowable))
    if edge.is_tension:
        return required(
            edge.stress.value < 1e-6,
            Text("Die Stützlinie muss im Kern bleiben", "The thrust line has to stay within the kern"),
        )
    return missing("allowable", NOT_GIVEN)


class _Loads:
    def __init__(self, arch: Arch) -> None:
        self.arch, self.dead = arch, list[Load]()
        self.divisible, self.trains = list[Strip](), list[list[tuple[float, float]]]()
        self.wind = 0.0

    def variable(self, x: float, effect: Effect) -> list[Load]:
        """Those that make the effect largest."""
        line = InfluenceLine(self.arch, x, effect)
        winds: list[list[Load]] = (
            [[], [Wind(self.wind, True)], [Wind(self.wind, False)]] if self.wind else [[]]
        )
        return [
            *(part for load in self.divisible for part in line.harmful(load)),
            *(axle for train in self.trains for axle in line.worst_position(train)),
            *max(winds, key=lambda wind: effect(Loaded(self.arch, wind))),
        ]

    def worst(self, x: float, effect: Effect) -> Loaded:
        return Loaded(self.arch, [*self.dead, *self.variable(x, effect)])


def _mix(x: float, weights: Sequence[float], loaded: Loaded) -> float:
    return sum(weight * force for weight, force in zip(weights, loaded.at(x), strict=True))


def _kern_moment(x: float, above_axis: float, sign: int, loaded: Loaded) -> float:
    """About a point straight above the axis, where only the thrust has a lever."""
    forces, angle = loaded.at(x), loaded.arch.shape(x)[1]
    return sign * (forces.M + (forces.N * math.cos(angle) + forces.Q * math.sin(angle)) * above_axis)


def _reaction(name: str, sign: int, loaded: Loaded) -> float:
    return float(sign * getattr(loaded, name))


class ArchMember(ArchKeys):
    kind = Text("Dreigelenkbogen", "Three-hinged arch")
    subjects = (*SUBJECTS, EdgeStress, Tie)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.assume(_SCOPE)
        sheet.heading(headings.SYSTEM)
        arch, span = self.arch(), sheet.given(statics.l, self.span)
        hinge = sheet.given(_HINGE, self.hinge) if self.hinge else sheet.step(_HINGE, span / 2, GEOMETRY)
        rise = (
            sheet.given(_RISE, self.rise)
            if self.rise
            else sheet.solved(_RISE, arch.shape(arch.hinge)[0], _OF_AXIS, [hinge])
        )
        if self.step:
            sheet.given(_STEP, self.step)
        outline = Prism(sheet.given(sym.b, self.section.width), sheet.given(sym.d, self.section.depth))
        loads = self._declare_loads(sheet, arch, outline)
        dead = Loaded(arch, loads.dead)
        sheet.heading(Text("Stützlinie und Stützkräfte", "Thrust line and reactions"))
        at_hinge = sheet.solved(
            _BEAM.variant("c"), dead.simple_beam_moment(arch.hinge), _OF_LOADS, [span, hinge]
        )
        thrust = sheet.step(_THRUST.variant("g"), at_hinge / rise, _THRUST_RULE)
        if thrust.value > 0:
            sheet.figure(
                Text(
                    "Stützlinie der ständigen Last (gestrichelt) und Kern",
                    "Thrust line of the dead load (dashed), and the kern",
                ),
                partial(thrust_line_chart, dead, outline.depth.value),
            )
            _fitting_axis(sheet, dead)
        self._reactions(sheet, context, loads)
        for number, keys in enumerate(self.sections, 1):
            _kern_moments(
                sheet.at(f"section_{number}", Text("Schnitt {}", "section {}").format(number), str(number)),
                keys,
                loads,
                (span, hinge, rise, thrust, outline.depth),
            )
        self._verify(sheet, loads, outline)

    def _declare_loads(self, sheet: Sheet, arch: Arch, outline: Prism) -> _Loads:
        sheet.heading(headings.LOADS)
        loads, rows = _Loads(arch), list[Sequence[Cell]]()
        if self.self_weight:
            meaning = SELF_WEIGHT + Text(" je m Bogen", " per m of arch")
            weight = sheet.step(
                statics.g.variant(0, meaning), self.declare_unit_weight(sheet) * outline.area(), STATICS
            )
            for start, end in pairwise(arch.span * n / (2 * _DIVISIONS) for n in range(2 * _DIVISIONS + 1)):
                size = weight.value * math.hypot(1, (arch.height(end) - arch.height(start)) / (end - start))
                loads.dead.append(Strip(start, end, size, size))
        for number, keys in enumerate(self.loads, 1):
            first = keys.at or keys.start
            start, end = first.value if first else 0.0, (keys.at or keys.end or self.span).value
            quantities = keys.line or ([keys.point] if keys.point else [])
            sizes = [
                sheet.given(
                    (statics.q if keys.line else statics.P).variant(f"{number}{'e' * n}"), q, own_line=False
                )
                for n, q in enumerate(quantities)
            ]
            shown: Phrase = (
                axle_words(keys.axles)
                if keys.axles
                else (sizes[0], *((" … ", sizes[1]) if len(sizes) > 1 else ()))
            )
            if keys.axles:
                loads.trains.append(axle_pairs(keys.axles))
            elif keys.kind == "wind":
                loads.wind += sizes[0].value
            elif keys.kind == "dead":
                loads.dead.append(Strip(start, end, sizes[0].value, sizes[-1].value))
            else:
                loads.divisible.append(Strip(start, end, sizes[0].value, sizes[-1].value))
            extent = (Amount.in_unit(start, "m"), *(() if keys.at else (" … ", Amount.in_unit(end, "m"))))
            rows.append((keys.name or "–", _KINDS[keys.kind], shown, extent, keys.origin_of("kind")))
        sheet.table(
            (
                Text("Bezeichnung", "Name"),
                Text("Art", "Kind"),
                Text("Last", "Load"),
                Text("Lage", "Position"),
                "",
            ),
            rows,
        )
        return loads

    def _reactions(self, sheet: Sheet, context: Context, loads: _Loads) -> None:
        def extremes(at: Sheet, name: Symbol, part: str) -> list[Value]:
            return [
                at.solved(
                    name.variant(suffix, name.meaning + words),
                    _reaction(part, 1, loads.worst(0, partial(_reaction, part, sign))),
                    _WORST,
                    (),
                )
                for suffix, (sign, words) in _EXTREMES.items()
            ]

        dead, live, passed, thrusts = (
            Loaded(loads.arch, loads.dead),
            Loaded(loads.arch, loads.divisible),
            {},
            [],
        )
        for name in "AB":
            at = sheet.at(name, Text("Kämpfer ", "springing ") + name, name)
            # A tie takes the thrust along the chord, and with it the thrust's share of the reactions.
            part = f"{name}_tied" if self.tie else name
            most, _ = extremes(at, _REACTION, part)
            own = at.solved(statics.passed_dead, _reaction(part, 1, dead), _OF_LOADS, ())
            passed[name] = Reaction(own, at.step(statics.passed_live, most - own, STATICS))
            thrusts.append(extremes(at, _THRUST, f"H_{name.lower()}"))
        context.delivery = Delivery(passed, Totals(dead.A + dead.B, live.A + live.B))
        if self.tie:
            slope = math.atan(loads.arch.step / loads.arch.span)
            at = sheet.at("tie", Text("Zugband", "tie"), "Z")
            at.heading(Text("Kraft", "force"))
            angle = at.solved(_ANGLE, slope, _OF_AXIS, ())
            most, least = (
                at.step(_NORMAL.variant(suffix), size / cos(angle), STATICS)
                for suffix, size in zip(_EXTREMES, thrusts[1], strict=True)
            )
            at.verify(Tie(self.tie, at.given(TIE_AREA, self.tie.area), most, least))

    def _verify(self, sheet: Sheet, loads: _Loads, outline: Prism) -> None:
        span, kern = loads.arch.span, outline.depth.value / 6
        points = [load.at.value + side * 1e-7 * span for load in self.loads if load.at for side in (-1, 1)]
        places = [
            min(max(x, 1e-6 * span), span * (1 - 1e-6))
            for x in (
                *(span * n / _DIVISIONS for n in range(_DIVISIONS + 1)),
                *points,
                *(s.at.value for s in self.sections),
            )
        ]
        is_reinforced = bool(self.bottom or self.top)
        levers = (-kern, 0, kern, 2.5 * kern) if is_reinforced else (-kern, kern)
        states = [
            (x, loads.worst(x, partial(_mix, x, (lever, 0, sign))).at(x))
            for x in places
            for lever in levers
            for sign in (1, -1)
        ]

        def put(at: Sheet, state: tuple[float, Forces]) -> tuple[Value, Value]:
            at.heading(headings.FORCES)
            x = at.solved(_X, round(state[0], 2), Text("ungünstigster Schnitt", "worst section"), ())
            return at.solved(sym.M, state[1].M, _WORST, [x]), at.step(
                sym.P, -at.solved(_NORMAL, state[1].N, _WORST, [x]), STATICS
            )

        if not is_reinforced:
            for sign, name, title, limit in (
                (1, _PRESSED, Text("Druck", "compression"), self.allowable),
                (-1, _PULLED, Text("Zug", "tension"), self.allowable_tension),
            ):
                at = sheet.at(title.en, title, name.indices[0])
                M, P = put(at, max(states, key=lambda state: abs(state[1].M) / kern - sign * state[1].N))
                bending, direct = 6 * abs(M) / (outline.web * outline.depth**2), P / outline.area()
                at.verify(
                    EdgeStress(
                        at.step(
                            name, maximum(bending + direct if sign > 0 else bending - direct, 0), _EDGE_RULE
                        ),
                        limit,
                        sign < 0,
                    )
                )
            return
        forced, faces = (
            ForcedSection(self.materials, "frame", self.stirrups),
            (layer_spec(self.bottom), layer_spec(self.top)),
        )
        worst = worst_states(
            sheet,
            states,
            lambda at, state: forced.bend(at, outline, faces, *put(at, state)),
            lambda state: state[1].M >= 0,
        )
        for is_sagging, path, title in (
            (True, "sagging", Text("Zug unten", "bottom stretched")),
            (False, "hogging", Text("Zug oben", "top stretched")),
        ):
            if is_sagging in worst:
                at = sheet.at(path, title, "u" if is_sagging else "o")
                forced.bend(at, outline, faces, *put(at, worst[is_sagging]))
        shears = [
            (x, loads.worst(x, partial(_mix, x, (0, sign, 0))).at(x)) for x in places for sign in (1, -1)
        ]
        state, at = (
            max(shears, key=lambda state: abs(state[1].Q)),
            sheet.at("shear", Text("größte Querkraft", "largest shear"), "Q"),
        )
        forced.shear(
            at, *forced.bend(at, outline, faces, *put(at, state)), at.solved(sym.Q, state[1].Q, _WORST, ())
        )


def _fitting_axis(sheet: Sheet, dead: Loaded) -> None:
    names, rows = (_X, _Y, _BEAM, _FITTING), []
    for x in (dead.arch.span * n / 10 for n in range(1, 10)):
        figures = (
            x,
            dead.arch.shape(x)[0],
            dead.simple_beam_moment(x),
            dead.simple_beam_moment(x) / dead.H_a,
        )
        rows.append(
            [Amount(figure, name.unit, shows_unit=False) for figure, name in zip(figures, names, strict=True)]
        )
    sheet.table(
        list(map(head, names)),
        rows,
        Text(
            "Die Achse ȳ = M0 / H wäre unter ständiger Last frei von Momenten",
            "The axis ȳ = M0 / H would be free of moments under dead load",
        ),
    )


def _kern_moments(sheet: Sheet, keys: ArchSectionKeys, loads: _Loads, sizes: Sequence[Value]) -> None:
    (span, hinge, rise, thrust, depth), arch = sizes, loads.arch
    sheet.heading(Text("Kernmomente", "kern moments"))
    x = sheet.given(_X, keys.at)
    y, angle = (
        sheet.solved(name, size, _OF_AXIS, [x])
        for name, size in zip((_Y, _ANGLE), arch.shape(x.value), strict=True)
    )
    beam = sheet.solved(_BEAM, Loaded(arch, loads.dead).simple_beam_moment(x.value), _OF_LOADS, [x])
    sheet.step(_MOMENT.variant("g"), beam - thrust * y, _THRUST_RULE)
    near, far = (x, span - hinge) if x.value <= hinge.value else (span - x, hinge)
    for index, (letter, (side, words)) in enumerate(_KERN.items()):
        name, width = _Y.variant(letter, _Y.meaning + words), depth / (6 * cos(angle))
        height = (
            sheet.given(name, keys.kern[index])
            if keys.kern
            else sheet.step(name, y + width if side > 0 else y - width, GEOMETRY)
        )
        moment = _MOMENT.variant(letter, _MOMENT.meaning + words)
        sheet.step(moment.variant("g"), beam - thrust * height, _THRUST_RULE)
        divide = sheet.step(_DIVIDE.variant(letter), span / (1 + far * height / (rise * near)), _DIVIDE_RULE)
        for suffix, (sign, extreme) in _EXTREMES.items():
            effect = partial(_kern_moment, x.value, height.value - y.value, sign)
            size = sign * effect(Loaded(arch, loads.variable(x.value, effect)))
            sheet.solved(moment.variant(f"p_{suffix}", moment.meaning + extreme), size, _WORST, [divide])
    line = InfluenceLine(arch, x.value, partial(_kern_moment, x.value, height.value - y.value, 1))
    axles = [
        (axle.start, axle.first)
        for train in loads.trains[:1]
        for axle in line.worst_position(train)
        if isinstance(axle, Strip)
    ]
    sheet.figure(
        Text("Einflusslinie des oberen Kernmoments", "Influence line of the upper kern moment"),
        partial(influence_chart, line.points, axles),
    )
