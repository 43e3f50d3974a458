"""A bar of a truss or a frame of the gate, under tension or compression."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.gates.principal import within_allowable
from nachweis.sheet.expression import PI, ZERO, Constant, Expr, maximum
from nachweis.sheet.registry import check
from nachweis.sheet.rules import STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, Verdict, at_most, missing

MODULUS = symbol("E", "kg/cm2", "Elastizitätsmodul", "Modulus of elasticity")
_PULL = symbol("S_tension", "t", "Größter Zug", "Largest tension", "S_z")
_PUSH = symbol("S_compression", "t", "Größter Druck", "Largest compression", "S_d")
_STRESS = symbol("sigma", "kg/cm2", "Größte Stabspannung", "Largest stress of the bar")
_PRESSED = symbol("sigma_d", "kg/cm2", "Druckspannung des Stabs", "Compression of the bar")
_EULER = symbol("sigma_cr", "kg/cm2", "Eulersche Knickspannung", "Euler's critical stress", "sigma_ki")
_ALLOWED = symbol("sigma_k_zul", "kg/cm2", "Zulässige Knickspannung", "Allowable buckling stress")
_RANKINE = beyond_the_text("Knicken nach Rankine", "buckling by Rankine")
_NOT_GIVEN = Text("Nicht angegeben", "Not given")


class Profile(NamedTuple):
    key: str
    area: Value
    net_area: Value | None = None
    inertia: Value | None = None
    modulus: Value | None = None


class Limits(NamedTuple):
    allowable: Value | None
    safety: Value | None


class Bar(NamedTuple):
    profile: Profile
    tension: Value
    compression: Value
    length: Expr
    limits: Limits
    moment: Expr = ZERO


class TrussBar(Bar):
    pass


class CrossFrameBar(Bar):
    pass


class EndFrameBar(Bar):
    pass


def extremes(sheet: Sheet, forces: Sequence[Expr]) -> tuple[Value, Value]:
    """The largest tension and compression, both by size."""
    pulling, pushing = ([force for force in forces if sign * force.value > 0] for sign in (1, -1))
    return (
        sheet.step(_PULL, maximum(*pulling) if pulling else ZERO, STATICS),
        sheet.step(_PUSH, maximum(*map(abs, pushing)) if pushing else ZERO, STATICS),
    )


def _bending(bar: Bar) -> Expr:
    return bar.moment / bar.profile.modulus if bar.profile.modulus else ZERO


def stress(sheet: Sheet, bar: Bar) -> Finding:
    profile = bar.profile
    if profile.net_area is None and bar.tension.value:
        sheet.state(Text("Nietlöcher", "Rivet holes"), Text("keine angegeben", "none given"))
    axial = maximum(bar.tension / (profile.net_area or profile.area), bar.compression / profile.area)
    finding = within_allowable(sheet.step(_STRESS, axial + _bending(bar), STATICS), bar.limits.allowable)
    if finding.verdict is Verdict.PASS and bar.moment is not ZERO and profile.modulus is None:
        return missing(
            f"{profile.key}.modulus", Text("Das Wasser biegt diesen Stab", "The water bends this bar")
        )
    return finding


def buckling(sheet: Sheet, bar: Bar) -> Finding | None:
    """Both ends are hinged. A bar that fails with a safety of 1 fails with any."""
    profile, (allowable, safety) = bar.profile, bar.limits
    if not bar.compression.value:
        return None
    if profile.inertia is None or allowable is None:
        return missing(f"{profile.key}.inertia" if allowable else "allowable", _NOT_GIVEN)
    E = sheet.root.rule(MODULUS, "steel.modulus")
    euler = sheet.step(_EULER, PI**2 * E * profile.inertia / (profile.area * bar.length**2), _RANKINE)
    allowed = sheet.step(_ALLOWED, allowable / (1 + (safety or Constant(1)) * allowable / euler), _RANKINE)
    pressed = bar.compression / profile.area + _bending(bar) * allowed / allowable
    finding = at_most(sheet.step(_PRESSED, pressed, _RANKINE), allowed)
    return (
        missing("safety.buckling", _NOT_GIVEN)
        if safety is None and finding.verdict is Verdict.PASS
        else finding
    )


def _register(name: str, subject: type[Bar], de: str, en: str) -> None:
    check(f"bars.{name}", subject, "plating.allowable", f"Stab {de}", f"Bar of the {en}")(stress)
    check(f"bars.{name}_buckling", subject, _RANKINE, f"Knicken {de}", f"Buckling in the {en}")(buckling)


_register("truss", TrussBar, "im Fachwerk", "truss")
_register("cross_frames", CrossFrameBar, "im Querverband", "cross frames")
_register("end_frames", EndFrameBar, "im Endverband", "end frame")
