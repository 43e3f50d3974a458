"""The forces of a two-way slab.

Where it is continuous, half the live load acts on all panels and the other half up and down by turns, which frees the
continuous edges. At an edge, the panels on both sides of it are loaded.
"""

from collections.abc import Callable, Mapping

from nachweis.members.base.actions import TWIST
from nachweis.members.base.uniform import UniformLoads
from nachweis.members.floors.marcus import ACROSS, EDGES, Panel, direction_of
from nachweis.sheet.expression import Expr, maximum, minimum, sqrt
from nachweis.sheet.rules import EQUILIBRIUM, STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym

_CHEQUERED = beyond_the_text("Verkehrslast im Schachbrett", "live load in a chequerboard")
_AS_A_PLATE = beyond_the_text("Näherung der Plattentheorie", "approximation to plate theory")
_SHORT_EDGE = (8, 12, 17.5)
"""q·l² of the short span over the moment, by the number of held long edges."""
_FULL = Text("Vollast", "Full load")

Effect = Callable[[Panel, Expr], Expr]
"""Of a load on a strip of that panel."""


class Strips:
    def __init__(
        self,
        places: Mapping[str, Sheet],
        spans: Mapping[str, Value],
        edges: tuple[str, str],
        twisting: str | None,
        loads: UniformLoads,
        width: Value,
    ) -> None:
        """`edges` has those that are held, and those of them that are fixed."""
        self._places, self.spans, self._twisting, self._loads, self.width = (
            places,
            spans,
            twisting,
            loads,
            width,
        )
        self._held, self._fixed = edges
        self.panel = Panel(places, spans, self._held, twisting)
        self.is_chequered = self._held != self._fixed and loads.p.value > 0
        self._panels = {self._held: self.panel}
        self._full: dict[str, Value] = {}
        for name in EDGES if len(self._held) in (0, 4) or twisting is None else ():
            self.panel.twist(name)

    def _freed(self, edge: str = "") -> Panel:
        """With the continuous edges free, except this one."""
        held = "".join(each for each in self._held if each in self._fixed or each == edge)
        if held not in self._panels:
            title = (
                Text("nur {} eingespannt", "only {} fixed").format(", ".join(held))
                if held
                else Text("frei", "free")
            )
            places = {
                name: place.at(f"held_{held or 'nowhere'}", title, f"f{held}")
                for name, place in self._places.items()
            }
            self._panels[held] = Panel(places, self.spans, held, self._twisting)
        return self._panels[held]

    def _under_full_load(self, name: str) -> Value:
        if name not in self._full:
            load = self.panel.share(name) * self._loads.q * self.width
            self._full[name] = self._places[name].step(sym.q, load, self.panel.basis)
        return self._full[name]

    def _on_strip(self, panel: Panel, name: str, load: Expr) -> Expr:
        return panel.share(name) * load * self.width

    def _in_chequerboard(self, effect: Effect, name: str, edge: str = "", sign: int = 1) -> Expr:
        g, p, freed = self._loads.g, self._loads.p, self._freed(edge)
        by_turns = effect(freed, self._on_strip(freed, name, p / 2))
        return effect(self.panel, self._on_strip(self.panel, name, g + p / 2)) + (
            by_turns if sign > 0 else -by_turns
        )

    def in_span(self, name: str) -> Value:
        def moment(panel: Panel, load: Expr) -> Expr:
            return panel.span_moment(name, load)

        return self._worst(self._places[name], moment, name, "", maximum)

    def at_edge(self, sheet: Sheet, edge: str) -> Value:
        name = direction_of(edge)
        least = self._of_a_plate(name)
        home = sheet.at("strips", Text("Streifen", "strips"), "S") if least else sheet
        M = self._worst(home, lambda panel, load: panel.edge_moment(name, load), name, edge, minimum)
        return sheet.step(sym.M, minimum(M, least), _AS_A_PLATE) if least else M

    def _of_a_plate(self, name: str) -> Expr | None:
        """The strips underrate a held edge, a short one most. Beyond the text's own case, this blend of an endless
        plate's short and long edge counts too. It lies within 8 % of plate theory."""
        if len(self._fixed) == 4:
            return None
        across, ends = ACROSS[name], self.panel.ends
        of_short = _SHORT_EDGE[ends[across]] / self.spans[across] ** 2
        of_long = (8 if ends[name] == 1 else 12) / self.spans[name] ** 2
        return -self._loads.q * self.width / sqrt(of_short**2 + of_long**2)

    def hogging_reach(self, edge: str) -> Expr:
        """From a held edge. Where it is continuous, the next panel may be loaded while this one is not."""
        name, g, p = direction_of(edge), self._loads.g, self._loads.p
        l = self.spans[name]
        if edge in self._fixed or not self.is_chequered:
            return l / 4
        farthest = l / 2 if self.panel.ends[name] == 2 else l
        return minimum(l / 4 * (g + p / 2) / g, farthest) if g.value else farthest

    def _worst(
        self, sheet: Sheet, effect: Effect, name: str, edge: str, pick: Callable[[Expr, Expr], Expr]
    ) -> Value:
        full = effect(self.panel, self._under_full_load(name))
        if not self.is_chequered:
            return sheet.step(sym.M, full, self.panel.basis)
        first = sheet.step(sym.M.variant("q"), full, self.panel.basis, case=_FULL)
        second = sheet.step(sym.M.variant("S"), self._in_chequerboard(effect, name, edge), _CHEQUERED)
        return sheet.step(sym.M, pick(first, second), _CHEQUERED)

    def hogs(self, name: str) -> bool:
        """In the middle of an unloaded panel."""
        return (
            self.is_chequered
            and self._in_chequerboard(lambda panel, load: panel.span_moment(name, load), name, sign=-1).value
            < 0
        )

    def shear(self, sheet: Sheet, edge: str) -> Value:
        name = direction_of(edge)
        full = self.panel.reaction(edge, self._under_full_load(name))
        if not self.is_chequered:
            return sheet.step(sym.Q, full, STATICS)
        by_turns = self._in_chequerboard(lambda panel, load: panel.reaction(edge, load), name, edge)
        return sheet.step(sym.Q, maximum(full, by_turns), _CHEQUERED)

    def passed_on(self, sheet: Sheet, edge: str) -> tuple[Value, Value]:
        def reaction(panel: Panel, load: Expr) -> Expr:
            return panel.reaction(edge, self._on_strip(panel, direction_of(edge), load))

        g, p, basis = self._loads.g, self._loads.p, self.panel.basis
        dead, live = sheet.step(sym.passed_dead, reaction(self.panel, g), basis), reaction(self.panel, p)
        if self.is_chequered:
            live, basis = (
                maximum(live, reaction(self.panel, p / 2) + reaction(self._freed(edge), p / 2)),
                _CHEQUERED,
            )
        return dead, sheet.step(sym.passed_live, live, basis)

    def extra_on_edge(self, sheet: Sheet, edge: str) -> Value | None:
        panels = [self.panel, *([self._freed(edge)] if self.is_chequered else [])]
        shares = list(filter(None, (panel.extra_on_edge(edge) for panel in dict.fromkeys(panels))))
        return sheet.step(TWIST, maximum(*shares), EQUILIBRIUM) if shares else None
