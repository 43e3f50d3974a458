"""The uniform load of a floor."""

from collections.abc import Sequence

from nachweis.keys.loads import LoadKeys
from nachweis.members.base.actions import Action, Totals, declare_listed_states
from nachweis.members.base.context import Context
from nachweis.members.base.load_table import COMPUTED, KINDS, LINE_SYMBOLS, SELF_WEIGHT, LoadTable
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, total
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Kind

_EVERYWHERE = Text("ganze Fläche", "whole area")
FULL_LOAD = Text("Vollast", "full load")
_ONLY_UNIFORM = "the moments of this floor hold only for a uniform area load"


class UniformLoads(LoadTable):
    def __init__(
        self, sheet: Sheet, context: Context, weight: Expr | None, loads: Sequence[LoadKeys]
    ) -> None:
        super().__init__(sheet, context)
        symbols = {kind: symbol.shown_in("kg/m2") for kind, symbol in LINE_SYMBOLS.items()}
        terms: dict[Kind, list[Value]] = {"dead": [], "live": []}
        if weight is not None:
            terms["dead"].append(sheet.step(symbols["dead"].variant(0, SELF_WEIGHT), weight, STATICS))
            self.rows.append((SELF_WEIGHT, KINDS["dead"], terms["dead"][0], _EVERYWHERE, COMPUTED))
        for number, keys in enumerate(loads, 1):
            keys.refuse(_ONLY_UNIFORM, "line", "point", "from", "width", "start", "end")
            if keys.even_area is None:
                raise RefusalError(keys.origin, _ONLY_UNIFORM)
            terms[keys.acts_as] += self.intensities(number, keys)
            self.list_own(keys, terms[keys.acts_as][-1], _EVERYWHERE)
        self.print()
        self.g, self.p = (sheet.step(symbols[kind], total(terms[kind]), STATICS) for kind in symbols)
        self.q = sheet.step(sym.q.shown_in("kg/m2"), self.g + self.p, STATICS)

    def on(self, area: float) -> Totals:
        return Totals(self.g.value * area, self.p.value * area)


def fixing_states(
    sheet: Sheet, dead: Value, live: Value, M: Value, dead_share: float | None = None
) -> list[Action]:
    """Of a fixed edge, whose moment under the whole load is M."""
    whole = dead.value + live.value
    if dead_share is None:
        dead_share = dead.value / whole if whole else 0.0
    return declare_listed_states(
        sheet, [((dead.value, 0.0, M.value * dead_share), KINDS["dead"]), ((whole, 0.0, M.value), FULL_LOAD)]
    )
