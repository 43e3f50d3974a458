"""The moment coefficients for continuous slabs of nearly equal spans (§ 17.3d)."""

from collections.abc import Sequence

from nachweis.members.base.span.loads import is_uniform
from nachweis.members.beams.moments import DESIGN_MOMENT, Moments
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, maximum, total
from nachweis.sheet.rules import STATICS, Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import LineLoad, Load
from nachweis.statics.system import BeamSystem

_CLAUSE = "slab.coefficients"
_LEAST_SPAN = symbol("l_limit", "m", "Kleinste zulässige Stützweite", "Shortest span allowed", "l_min")
_APPLIES = Text("Die Beiwerte dürfen angewendet werden", "The coefficients may be used")
_LARGE = Text("Die Verstärkung ist groß genug", "The haunch is large enough")
_SMALL = Text("Die Verstärkung zählt nicht", "The haunch does not count")


def require_nearly_equal(spans: Sequence[Value], ratio: Rule, key: Input | str) -> None:
    lengths = [span.value for span in spans]
    if exceeds(ratio.figure * max(lengths), min(lengths)):
        raise RefusalError(
            key, f"{ratio.clause.en} needs the shortest span to be at least {ratio.figure:g} of the longest"
        )


def require_conditions(sheet: Sheet, system: BeamSystem, loads: Sequence[Load], *, is_building: bool) -> None:
    clause = sheet.cite(_CLAUSE).clause.en
    for holds, condition in (
        (is_building, "buildings"),
        (len(system.spans) > 1, "two or more spans"),
        (
            system.is_plainly_continuous and not system.fixed,
            "slabs without cantilevers, hinges, fixed ends or applied moments",
        ),
        (is_uniform(loads), "one depth and a uniform load over all spans"),
    ):
        if not holds:
            raise RefusalError("coefficients", f"{clause} holds only for {condition}")
    lengths = sorted((part.l for part in system.spans), key=lambda l: l.value)
    ratio = sheet.factor(f"{_CLAUSE}.span_ratio")
    require_nearly_equal(lengths, ratio.rule, "coefficients")
    least = sheet.step(_LEAST_SPAN, ratio * lengths[-1], _CLAUSE)
    sheet.decide(lengths[0], "≥", least, _CLAUSE, then=_APPLIES, otherwise=_APPLIES)


def is_haunched(
    sheet: Sheet, sizes: tuple[Value, Value] | None, longest: Value, clause: str = _CLAUSE
) -> bool:
    """`sizes` are its length and its depth."""
    if sizes is None:
        return False
    verdicts = []
    for size, key in zip(sizes, ("haunch_width", "haunch_depth"), strict=True):
        least = sheet.step(size.symbol.variant("min"), longest / sheet.factor(f"{clause}.{key}"), clause)
        verdicts.append(sheet.decide(size, "≥", least, clause, then=_LARGE, otherwise=_SMALL))
    return all(verdicts)


def span_divisor(sheet: Sheet, index: int, count: int, clause: str, *, haunched: bool) -> Expr:
    return sheet.factor(
        f"{clause}.{'haunched.' if haunched else ''}{'end' if index in (0, count - 1) else 'inner'}"
    )


def support_divisor(sheet: Sheet, support: int, count: int, clause: str) -> Expr:
    name = "two_spans" if count == 2 else "first" if support in (1, count - 1) else "inner"
    return sheet.factor(f"{clause}.supports.{name}")


def apply_coefficients(
    sheet: Sheet, moments: Moments, loads: Sequence[Load], haunch: tuple[Value, Value] | None
) -> None:
    """1925 does not say which span counts at a support, so the longer one is used; 1932 takes their mean."""
    system = moments.forces.system
    spans = system.spans
    g, p = (
        total(load.left for load in loads if isinstance(load, LineLoad) and load.kind == kind)
        for kind in ("dead", "live")
    )
    q = sheet.record.values.get(sym.q.name) or sheet.step(sym.q, g + p, STATICS)
    longest, takes_mean = (
        max((part.l for part in spans), key=lambda l: l.value),
        sheet.has("slab.unequal_spans"),
    )
    haunched = is_haunched(sheet, haunch, longest)
    if takes_mean:
        sheet.state(
            sym.l.meaning,
            Text(
                "an Stützen das Mittel, für negative Feldmomente die größte",
                "the mean at supports, the longest for hogging in spans",
            ),
            "slab.unequal_spans",
        )
    moments.hogging_by_coefficient, moments.sagging_supports = {}, {}
    for index, part in enumerate(spans):
        divisor = span_divisor(sheet, index, len(spans), _CLAUSE, haunched=haunched)
        moments.spans[part] = part.sheet.step(DESIGN_MOMENT, q * part.l**2 / divisor, _CLAUSE)
        if (elastic := moments.elastic_spans[part].value) > 0:
            moments.upper[part] = moments.upper[part].scaled(moments.spans[part].value / elastic)
        relief = g - p / sheet.factor(f"{_CLAUSE}.hogging_live") if p is not ZERO else g
        hogging = (longest if takes_mean else part.l) ** 2 / sheet.factor(f"{_CLAUSE}.hogging") * relief
        moments.hogging_by_coefficient[part] = part.sheet.step(sym.M_min, hogging, _CLAUSE)
    for support in range(1, len(spans)):
        left, right = spans[support - 1].l, spans[support].l
        moment = (
            -q
            * ((left + right) / 2 if takes_mean else maximum(left, right)) ** 2
            / support_divisor(sheet, support, len(spans), _CLAUSE)
        )
        moments.supports[support] = system.supports[support].step(DESIGN_MOMENT, moment, _CLAUSE)
