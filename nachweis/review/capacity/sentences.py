"""The answer to "what may this floor carry?", in words."""

import math

from nachweis.review.capacity.limits import Allowance, Limit
from nachweis.sheet.notation import Notation
from nachweis.sheet.phrase import Amount
from nachweis.sheet.text import Text
from nachweis.sheet.units import unit_named

_PERIOD_UNITS = {"kN/m²": "kg/m2", "kN/m": "kg/m", "kN": "kg", "kNm": "kgm"}
_BOTH_UNITS = Text("{}\N{NO-BREAK SPACE}{} ({}\N{NO-BREAK SPACE}{})", "{} {} ({} {})")
AT_MOST = Text("höchstens ", "at most ")
_REMARKS = {
    "no_live_load": Text("keine Verkehrslast", "no live load reaches it"),
    "dead_load_fails": Text("genügt schon ohne diese Last nicht", "fails even without this load"),
    "unlimited": Text("kein Nachweis begrenzt sie", "no check limits it"),
    "unknown": Text("kein Wert, solange Nachweise fehlen", "no figure until its checks are made"),
}
_ONLY_THERE = Text(
    " Der Wert gilt nur für die Strecken, auf denen die Last angesetzt ist.",
    " The figure holds only for the stretches on which the file puts the load.",
)
_BEYOND_METHOD = Text("darüber gilt das Verfahren nicht", "beyond it the method does not apply")


def rounded_down(number: float, places: int) -> Text:
    """A limit is never rounded up, other than for the search's own last digit."""
    figure = f"{math.floor(number * 10**places * (1 + 2e-6)) / 10**places:.{places}f}"
    return Text(figure.replace(".", ","), figure)


def load_at(given: Amount | None, limit: Limit) -> Text:
    if limit.factor is None:
        return Text.verbatim("–")
    bound = AT_MOST if limit.is_upper_bound else Text("", "")
    if given is None:
        return bound + Text("das {}-fache", "{} times the load").format(rounded_down(limit.factor, 3))
    size, period = given.value * limit.factor, unit_named(_PERIOD_UNITS[given.unit.name])
    return bound + _BOTH_UNITS.format(
        rounded_down(given.unit.express(size), 2),
        given.unit.name,
        rounded_down(period.express(size), 0),
        period.name,
    )


def cause_of(limit: Limit) -> Text:
    """The check and its place."""
    if limit.outcome is None:
        return _REMARKS.get(limit.status, _BEYOND_METHOD)
    outcome = limit.outcome
    words = outcome.place.after(outcome.check.title)
    if key := outcome.finding.missing_key:
        words += Text("; darüber offen, bis {} angegeben ist", "; beyond it open until '{}' is given").format(
            key
        )
    return words + (Text.verbatim("; ") + _REMARKS[limit.status] if limit.status == "dead_load_fails" else "")


def subject_of(allowance: Allowance) -> Text:
    kind, name = allowance.scope
    on = ", ".join(allowance.members)
    if kind == "area":
        return Text("Pos. {}", "Position {}").format(name)
    words = (
        Text("Decke „{}“ (Pos. {})", "Floor '{}' (position {})")
        if kind == "floor"
        else Text("Last „{}“ (Pos. {})", "Load '{}' (position {})")
    )
    return words.format(name, on)


def sentence_on(allowance: Allowance) -> Text:
    limit, given, is_live = allowance.limit, allowance.given, allowance.scope.kind != "load"
    words = subject_of(allowance) + ": "
    if limit.factor is None:
        return words + cause_of(limit) + "." + _conditions(limit)
    if limit.status == "dead_load_fails":
        words += Text("Es ist keine Last zulässig", "no load is allowable")
    else:
        lead = (
            Text("Zulässige Verkehrslast {}", "allowable live load {}")
            if is_live
            else Text("Zulässig ist {}", "allowable is {}")
        )
        words += lead.format(load_at(given, limit))
    if given:
        amounts = (Notation(language).amount(given.value, given.unit) for language in ("de", "en"))
        words += Text(" bei angesetzten {}", " against {} assumed").format(Text(*amounts))
    governing = Text("Pos. {}, ", "position {}, ").format(limit.member) if limit.member else Text("", "")
    return (
        words
        + Text("; maßgebend ist ", "; it is set by ")
        + governing
        + cause_of(limit)
        + "."
        + (_ONLY_THERE if allowance.is_partial else "")
        + _conditions(limit)
    )


def _conditions(limit: Limit) -> Text:
    words = Text("", "")
    if limit.is_needed:
        words += Text(" Ohne diese Last ist ein Nachweis nicht erfüllt.", " Without this load a check fails.")
    if lacking := dict.fromkeys(
        [*(entry.member for entry in limit.unchecked), *(key[0] for key in limit.open)]
    ):
        words += Text(
            " Bei Pos. {} sind Nachweise offen, nicht oder anderweitig geführt; sie können den Wert senken.",
            " Checks of position {} are open, left out or proved elsewhere, and may lower the figure.",
        ).format(", ".join(lacking))
    if broken := dict.fromkeys(key[0] for key in limit.broken):
        words += Text(
            " Pos. {} verletzt unter jeder Last Regeln der baulichen Durchbildung.",
            " Position {} breaks detailing rules under any load.",
        ).format(", ".join(broken))
    return words
