"""Puts each form of load on a frame, and lists it."""

from collections.abc import Sequence

from nachweis.keys.train import axle_pairs, axle_words
from nachweis.members.base.actions import TWIST
from nachweis.members.base.context import Context, Uptake
from nachweis.members.base.load_table import SELF_WEIGHT, TAKEN_STRIP
from nachweis.members.base.modes import BENDING
from nachweis.members.frames import ground_loads
from nachweis.members.frames.cases import Cases, spelling
from nachweis.members.frames.keys import FORCES, FrameLoadKeys
from nachweis.members.frames.system import BAR, NODE, System
from nachweis.sheet.blocks import Cell, values_in_cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.phrase import Amount, Part, Phrase
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.frame.model import ROTATION, Point, X, Y, directed, without_pushes
from nachweis.statics.frame.moving import Track
from nachweis.statics.pressures import WIND, WIND_ON_SLOPE, temperature_drops

_DIRECTIONS: dict[str, Point] = {"down": (0, -1), "up": (0, 1), "right": (1, 0), "left": (-1, 0)}
_ARROWS = {"down": " ↓", "up": " ↑", "right": " →", "left": " ←", "normal": " ⊥"}
_HEADS = (
    Text("Fall", "Case"),
    Text("Bezeichnung", "Name"),
    Text("Ort", "Place"),
    Text("Last", "Load"),
    Text("Herkunft", "Source"),
)
_COUPLE = symbol("M", "tm", "Knotenmoment, im Uhrzeigersinn", "Couple at a node, clockwise")
_SETTLEMENT = symbol("Delta", "cm", "Stützenverschiebung", "Settlement")
_PRESSURE = symbol("w_0", "kg/m2", "Winddruck", "Wind pressure")
_SINE = symbol(
    "sin_phi",
    "",
    "Sinus des Winkels zwischen Stab und Wind",
    "Sine of the angle between bar and wind",
    "sinφ",
)
_CHANGE = symbol("t", "K", "Wärmeänderung", "Change of temperature")
_DIFFERENCE = symbol("dt", "K", "Wärmeunterschied", "Difference of temperature", "Δt")
_EXPANSION = symbol("alpha_t", "", "Wärmedehnzahl", "Coefficient of expansion")
_TRANSFER = symbol("alpha", "", "Wärmeübergangszahl in kcal/(m²·h·K)", "Surface transfer in kcal/(m²·h·K)")
_THICKNESS = symbol("delta", "cm", "Schichtdicke", "Thickness of the layer")
_CONDUCTIVITY = symbol(
    "conductivity", "", "Wärmeleitzahl in kcal/(m·h·K)", "Conductivity in kcal/(m·h·K)", "lambda"
)
_TAKEN = symbol("V", "kg", "Übernommene Last", "Load taken over")
_WIND_LOAD = Text("Windlast", "Wind load")
_ONE_WIND = Text("wie {}, ohne die Lasten{}", "as {}, without the loads{}")
_PROJECTED = Text(" je m Projektion", " per m of projection")
_NOT_REACHED = Text("Der Stab {} liegt darüber", "The bar {} lies above it")
_MIXED_WINDS = Text(
    "Wind ohne case wirkt nie zusammen mit den benannten Windfällen",
    "Wind without a case never acts together with the named wind cases",
)
_NO_DIRECTION = Text(
    "Der Wind hat keine Richtung und ist lotrecht angesetzt",
    "The wind has no direction and is taken to act downwards",
)
_MOST_CASES = 12_000


class Loading:
    def __init__(self, sheet: Sheet, system: System, context: Context, cases: Cases) -> None:
        self._sheet, self._system, self._frame, self._context = sheet, system, system.frame, context
        self._cases = cases
        self._rows: list[Sequence[Cell]] = []
        self._either_way: set[str] = set()
        self._buried: set[tuple[int, str | None]] = set()

    def add_self_weight(self, gamma: Value) -> None:
        for index, bar in enumerate(self._system.bars):
            if bar.outline is None:
                continue
            weight, length = (
                bar.sheet.step(sym.g.variant(0, SELF_WEIGHT), gamma * bar.area, STATICS),
                bar.length.value,
            )
            self._line(0, index, (0, length), (weight.value, weight.value), (0, -1))
            web = (gamma * bar.outline.web * bar.outline.depth).value
            first, last = self._frame.bars[index].tapers
            if first.length:
                self._line(0, index, (0, first.length), (web * (first.ratio - 1), 0), (0, -1))
            if last.length:
                self._line(0, index, (length - last.length, length), (0, web * (last.ratio - 1)), (0, -1))

    def add(self, loads: Sequence[FrameLoadKeys]) -> None:
        self._either_way = {
            spelling(keys.case) for keys in loads if keys.kind == "temperature" and keys.form == "change"
        } - {""}
        for keys in loads:
            if keys.at:
                for bar in map(self._system.bar, keys.bar):
                    self._cases.points.setdefault(bar, []).append(keys.at.value)
        for number, keys in enumerate(loads, 1):
            at = self._sheet.at(
                f"loads.load_{number}", Text("Last {}", "load {}").format(number), str(number)
            )
            if self._is_aimless_wind(keys):
                self._sheet.leave_open(BENDING, _NO_DIRECTION, f"loads[{number}].direction")
            if keys.axles:
                self._add_train(keys)
            elif keys.source:
                self._add_taken(at, keys)
            elif keys.kind in ("temperature", "shrinkage"):
                self._add_strain(at, keys)
            elif keys.earth or keys.water:
                self._add_ground(at, keys, f"loads[{number}]")
            elif keys.node:
                self._add_on_node(at, keys)
            else:
                self._add_on_bars(at, keys)
        self._sheet.table(_HEADS, self._rows)
        self._part_opposite_winds()

    def _is_aimless_wind(self, keys: FrameLoadKeys) -> bool:
        """Loads act downwards by default, which can hardly be meant for wind on a post or a node."""
        is_default = (
            keys.kind == "wind" and keys.form in ("line", "point") and "direction" not in keys.origins
        )
        return is_default and bool(keys.node or any(map(self._frame.is_steep, self._loadable(keys))))

    def _part_opposite_winds(self) -> None:
        """Winds without a case act together. Opposite ones would cancel, so each direction also acts alone."""
        if (together := self._cases.unnamed_wind) is None:
            return
        if self._cases.kinds.count("wind") > 1:
            self._sheet.notice("loads", _MIXED_WINDS)
        parts = {sense: without_pushes(self._frame, self._cases[together], -sense) for sense in (1, -1)}
        if any(part == self._cases[together] for part in parts.values()):
            return
        for sense, part in parts.items():
            self._cases.cases[case := self._cases.number("wind", f"\0{sense}")] = part
            words = _ONE_WIND.format(self._cases.labels[together], _ARROWS["left" if sense > 0 else "right"])
            self._sheet.state(Text("Lastfall ", "Case ") + self._cases.labels[case], words)

    def _list(self, case: int, keys: FrameLoadKeys, place: Phrase, size: Phrase) -> None:
        name = keys.name or keys.case or self._cases.kind_in_words(case)
        self._rows.append((self._cases.labels[case], name, place, size, keys.origin))
        self._sheet.assume_load(keys.name or keys.case, self._cases.kind_in_words(case), values_in_cell(size))

    def _line(
        self, case: int, bar: int, extent: Point, sizes: Point, direction: Point, *, is_own: bool = True
    ) -> None:
        self._cases[case].load_bar(bar, load := directed(self._frame, bar, extent, sizes, direction))
        if is_own:
            self._cases.count(case, -direction[1] * load.totals(self._frame.axis(bar)[0])[0])

    def _add_on_node(self, at: Sheet, keys: FrameLoadKeys) -> None:
        assert keys.node is not None, "it is on a node"
        node, form, case = self._system.node(keys.node), keys.form, self._cases.number(keys.kind, keys.case)
        way = form if form in FORCES else keys.direction
        name = {"moment": _COUPLE, "settles": _SETTLEMENT}.get(form, sym.P)
        size, freedom = at.given(name, getattr(keys, form), own_line=False), X if _DIRECTIONS[way][0] else Y
        signed = size.value * _DIRECTIONS[way][freedom]
        if form == "moment":
            self._cases[case].load_node(node, ROTATION, -size.value)
        elif form == "settles":
            if (node, freedom) not in self._frame.supports:
                raise RefusalError(keys.node.origin, "is not supported in this direction")
            settlements = self._cases[case].settlements
            settlements[node, freedom] = settlements.get((node, freedom), 0) + signed
        else:
            self._cases[case].load_node(node, freedom, signed)
            self._cases.count(case, -signed * (freedom == Y))
        self._list(case, keys, NODE + " " + keys.node, (size, "" if form == "moment" else _ARROWS[way]))

    def _loadable(self, keys: FrameLoadKeys) -> list[int]:
        for name in keys.bar:
            if self._frame.bars[self._system.bar(name)].is_tie:
                raise RefusalError(name.origin, "a tie takes no load along its length")
        return [self._system.bar(name) for name in keys.bar]

    def _add_on_bars(self, at: Sheet, keys: FrameLoadKeys) -> None:
        quantities = keys.line or ([keys.point] if keys.point else [])
        sizes = [
            at.given((sym.q if keys.line else sym.P).variant("ae"[n]), size, own_line=False)
            for n, size in enumerate(quantities)
        ]
        if keys.width:
            pressure = at.given(_PRESSURE, keys.pressure) if keys.pressure else at.rule(_PRESSURE, WIND)
            width = at.given(sym.width, keys.width)
        for n, bar in enumerate(self._loadable(keys)):
            (length, cosine, sine), case = self._frame.axis(bar), self._cases.number(keys.kind, keys.case)
            way, shown = keys.direction, sizes
            direction = _DIRECTIONS.get(way, (sine, -cosine))
            if keys.width:
                slope = at.solved(
                    _SINE.variant(n + 1), abs(sine), Text("aus den Knoten", "from the nodes"), ()
                )
                shown, side = (
                    [at.step(sym.q.variant(n + 1, _WIND_LOAD), pressure * width * slope**2, WIND_ON_SLOPE)],
                    1 if direction[0] * sine > 0 else -1,
                )
                way, direction = "normal", (side * sine, -side * cosine)
            first, last = keys.at or keys.start, keys.at or keys.end
            start, end = first.value if first else 0, last.value if last else length
            if end > length + 0.05 or (not keys.at and start >= min(end, length)):
                raise RefusalError(
                    keys.bar[n].origin,
                    f"the load does not lie on this bar, which is {length / 100:.3f} m long",
                )
            share = abs(direction[0] * sine - direction[1] * cosine) if keys.per == "projection" else 1
            self._line(
                case,
                bar,
                (min(start, length), min(end, length)),
                (share * shown[0].value, share * shown[-1].value),
                direction,
            )
            extent: tuple[Part, ...] = (
                ", ",
                Amount.in_unit(start, "m"),
                *(() if keys.at else (" … ", Amount.in_unit(end, "m"))),
            )
            per = _PROJECTED if keys.per == "projection" else ""
            size = (shown[0], *((" … ", shown[1]) if len(shown) > 1 else ()), _ARROWS[way], per)
            self._list(case, keys, (BAR + " " + keys.bar[n], *(extent if first or last else ())), size)

    def _add_ground(self, at: Sheet, keys: FrameLoadKeys, key: str) -> None:
        water = keys.earth.groundwater if keys.earth else None
        pressures = ground_loads.declare_pressures(at, keys)
        for name, bar in zip(keys.bar, self._loadable(keys), strict=True):
            if (bar, keys.side) in self._buried:
                cause = (
                    "earth or water lies on this side already; water in the soil is the earth's groundwater"
                )
                raise RefusalError(name.origin, cause)
            if keys.earth:
                self._buried.add((bar, keys.side))
            place = at.at(f"bar_{bar + 1}", BAR + " " + name, name)
            if not (found := list(ground_loads.on_bar(place, self._system, keys, bar, pressures))):
                at.notice(f"{key}.{keys.form}", _NOT_REACHED.format(name))
            for part, extent, sizes, way in found:
                is_dead = part == "always" or (keys.water and keys.kind == "dead")
                named = water.case if water and part == "water" else keys.case
                group = named or f"\0{part}{(place if part in ground_loads.SURCHARGES else at).place.path}"
                case, share = self._cases.number("dead" if is_dead else "live", group), self._across(bar, way)
                self._line(
                    case, bar, extent, (share * sizes[0].value, share * sizes[1].value), _DIRECTIONS[way]
                )
                size = (sizes[0], " … ", sizes[1], _ARROWS[way], _PROJECTED if share < 1 - 1e-9 else "")
                where = (
                    BAR + " " + name,
                    ", ",
                    Amount.in_unit(extent[0], "m"),
                    " … ",
                    Amount.in_unit(extent[1], "m"),
                )
                self._rows.append(
                    (
                        self._cases.labels[case],
                        keys.name or ground_loads.PARTS[part],
                        where,
                        size,
                        keys.origin,
                    )
                )

    def _across(self, bar: int, way: str) -> float:
        _, cosine, sine = self._frame.axis(bar)
        return abs(sine if _DIRECTIONS[way][0] else cosine)

    def _add_train(self, keys: FrameLoadKeys) -> None:
        assert keys.axles is not None, "it is a train"
        bars = self._loadable(keys)
        for name, before, bar in zip(keys.bar[1:], bars, bars[1:], strict=False):
            if self._frame.bars[before].end != self._frame.bars[bar].start:
                raise RefusalError(name.origin, "must start where the bar before it ends")
        track = Track(self._frame, bars, self._marks)
        positions, first = track.positions(axle_pairs(keys.axles)), len(self._cases.cases)
        if first + len(positions) > _MOST_CASES:
            raise RefusalError(
                keys.origin_of("axles"), f"so many axles and bars make more than {_MOST_CASES} positions"
            )
        self._cases.add_train(track, positions)
        self._list(first, keys, (BAR, " ", ", ".join(keys.bar)), axle_words(keys.axles))

    def _marks(self, bar: int) -> list[float]:
        length, (first, last) = self._frame.axis(bar)[0], self._frame.bars[bar].tapers
        places = (
            *self._system.bend_limits(bar),
            first.length,
            length - last.length,
            *self._cases.points.get(bar, ()),
        )
        return [place for place in places if 0 < place < length]

    def _add_taken(self, at: Sheet, keys: FrameLoadKeys) -> None:
        assert keys.source is not None, "it is taken"
        source = self._context.source(keys.source)
        reaction = source.reaction
        if (reaction.strip is None) != (keys.node is not None):
            raise RefusalError(keys.source.origin, "a slab loads a bar; any other member loads a node")
        strip = reaction.strip and at.taken(TAKEN_STRIP, source.member, reaction.strip)
        twist = at.taken(TWIST, source.member, reaction.twist).value if reaction.twist else 0.0
        bars = self._loadable(keys)
        for kind, mark, force in (
            ("dead", "g", reaction.dead),
            ("live", "p", reaction.live),
            ("live", "e", reaction.relief),
        ):
            if force is None:
                continue
            size = at.taken(_TAKEN.variant(mark), source.member, force)
            if keys.node:
                self._cases[case := self._cases.number(kind, "")].load_node(
                    self._system.node(keys.node), Y, -size.value
                )
                self._list(case, keys, NODE + " " + keys.node, (size, " ↓"))
            elif strip:
                line = at.step(sym.q.variant(mark), size / strip, STATICS)
                for name, bar in zip(keys.bar, bars, strict=True):
                    self._load_by_slab(case := self._cases.number(kind, ""), bar, line.value, twist)
                    self._list(case, keys, BAR + " " + name, (line, " ↓"))
        extent_taken = sum(self._frame.axis(bar)[0] for bar in bars) / strip.value if strip else 1.0
        self._context.uptakes.append(Uptake(source, extent_taken, 1))

    def _load_by_slab(self, case: int, bar: int, line: float, twist: float) -> None:
        """What a two-way slab presses more along its edge, its corners pull at the bar's nodes."""
        length, pressed = self._frame.axis(bar)[0], (1 + twist) * line
        self._line(case, bar, (0, length), (pressed, pressed), (0, -1), is_own=False)
        for node in self._frame.bars[bar][:2] if twist else ():
            self._cases[case].load_node(node, Y, twist * line * length / 2)

    def _add_strain(self, at: Sheet, keys: FrameLoadKeys) -> None:
        expansion, is_even = at.root.rule(_EXPANSION, "climate.expansion").value, keys.form == "change"
        is_shrinkage, bars = keys.kind == "shrinkage", self._system.bars
        if wall := keys.wall:
            layers = [
                (
                    at.given(_THICKNESS.variant(n), layer.thickness),
                    at.given(_CONDUCTIVITY.variant(n), layer.conductivity),
                )
                for n, layer in enumerate(wall.layers, 1)
            ]
            transfers = [
                at.given(_TRANSFER.variant(n), transfer) for n, transfer in enumerate(wall.transfer, 1)
            ]
            drops = temperature_drops(at, at.given(_DIFFERENCE, wall.difference), transfers, layers)
            size = next(drop for drop, layer in zip(drops, wall.layers, strict=True) if layer.structural)
        elif given := keys.change or keys.difference:
            size = at.given(_CHANGE if is_even else _DIFFERENCE, given)
        else:
            size = at.rule(_CHANGE, "climate.shrinkage" if is_shrinkage else "climate.change")
        everywhere = [n for n, bar in enumerate(bars) if bar.outline or not is_shrinkage]
        chosen = (
            [self._system.bar(name) for name in keys.bar] if is_even else self._loadable(keys)
        ) or everywhere
        if is_even:
            self._cases.strained[keys.kind].update(chosen)
        # A change acts either way, and whatever shares its case goes with both.
        is_either_way = not is_shrinkage and (is_even or spelling(keys.case) in self._either_way)
        change = -abs(size.value) if is_shrinkage else size.value if keys.case else abs(size.value)
        for sign in (1, -1) if is_either_way else (1,):
            name = keys.case and f"{keys.case} {sign}"
            case = self._cases.number(
                keys.kind, name, group=(spelling(keys.case) or id(keys)) if is_either_way else None
            )
            for index in chosen:
                outline, (strain, curvature) = (
                    bars[index].outline,
                    self._cases[case].strains.get(index, (0, 0)),
                )
                if is_even:
                    strain += sign * expansion * change
                elif outline:
                    curvature += expansion * size.value / outline.depth.value
                self._cases[case].strains[index] = strain, curvature
            place = ", ".join(keys.bar) or Text("alle Stäbe", "all bars")
            self._list(case, keys, place, (size, ("; +" if sign * change > 0 else "; −") * is_even))
