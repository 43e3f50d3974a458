"""Required depth and steel: Riepert's design formulas, Geyer's compression steel and Ehlers' eccentric load.

The book prints them as tables. These are the closed forms behind the tables, so h′ is free.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import Faces
from nachweis.concrete.materials import modular_ratio
from nachweis.concrete.outline import Prism
from nachweis.concrete.situation import Allowable
from nachweis.sheet.expression import ZERO, Expr, magnitude, maximum, sqrt
from nachweis.sheet.rules import EQUILIBRIUM, principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import find_root
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, trial_length

DESIGN = principle("Bemessung nach Riepert", "design after Riepert")
_S = symbol("s", "", "Bezogene Druckzonenhöhe", "Relative depth of the compression zone")
_H_REQ = symbol("h_req", "cm", "Erforderliche Nutzhöhe", "Required effective depth", "h_erf")
_STEEL_AT_H_REQ = symbol(
    "F_e_balanced", "cm2", "Zugeisen bei dieser Nutzhöhe", "Tension steel at that depth", "F_e0"
)
_M_E = symbol("M_e", "tm", "Moment um die Zugeisen", "Moment about the tension steel")
_X_LIMIT = symbol(
    "x_limit",
    "cm",
    "Druckzone bei beiden zulässigen Spannungen",
    "Compression zone at both allowable stresses",
    "x_0",
)
_M_LIMIT = symbol("M_limit", "tm", "Moment ohne Druckeisen", "Moment without compression steel", "M_0")
_M_B = symbol("M_b", "tm", "Moment des Betons", "Moment of the concrete")
_SIGMA_B = symbol("sigma_b", "kg/cm2", "Betonspannung", "Concrete stress")
_SIGMA_COMP = symbol(
    "sigma_e_comp", "kg/cm2", "Spannung der Druckeisen", "Stress of the compression steel", "σ′_e"
)
_TENSION = symbol("F_e_req", "cm2", "Erforderliche Zugeisen", "Required tension steel", "F_e_erf")
_COMPRESSION = symbol(
    "F_e_comp_req", "cm2", "Erforderliche Druckeisen", "Required compression steel", "F′_e_erf"
)
_BALANCED = Text(
    "so, dass die Druckzone das Moment trägt", "such that the compression zone carries the moment"
)


class DesignTask(NamedTuple):
    """A section that a member has checked, and how to check it again with other steel."""

    sheet: Sheet
    outline: Prism
    M: Value
    P: Value | None
    allowable: Allowable
    faces: Faces
    """Bottom and top, as the file gives them."""
    is_slab: bool
    recheck: Callable[[Sheet, Faces], object]
    needs_both_faces: bool = False
    rivals: Callable[[], Sequence["Rival"]] = tuple
    """All states that the same bars have to carry, where there are several."""
    needs_equal_faces: bool = False


class Rival(NamedTuple):
    task: DesignTask
    """On a sheet that is not printed."""
    write: Callable[[Sheet], DesignTask]


class Zone(NamedTuple):
    """The concrete that takes compression. Below a flange, the web is neglected."""

    width: Value
    flange_depth: Value | None = None

    @classmethod
    def of(cls, outline: Prism, M: Value) -> "Zone":
        return (
            cls(outline.flange.width, outline.flange.depth)
            if outline.flange and M.value >= 0
            else cls(outline.web)
        )

    def resultants(self, x: Expr, h: Expr) -> tuple[Expr, Expr]:
        """Its force and its moment about the tension steel, for an edge stress of 1."""
        b, d = self.width, self.flange_depth
        if d is None or x.value <= d.value:
            return b * x / 2, b * x / 2 * (h - x / 3)
        return b * d * (x - d / 2) / x, b * d * ((x - d / 2) * (h - d / 2) + d**2 / 12) / x


class Steel(NamedTuple):
    tension: Value
    compression: Value | None = None


def required_depth(sheet: Sheet, width: Value, M: Value, allowable: Allowable) -> Value:
    """Of a rectangle that reaches both allowable stresses. Riepert sizes T-beams by it too."""
    n, (sigma_b, sigma_e) = modular_ratio(sheet), allowable
    s = sheet.step(_S, n * sigma_b / (sigma_e + n * sigma_b), DESIGN)
    h = sheet.step(_H_REQ, sqrt(2 * magnitude(M) / (sigma_b * s * (1 - s / 3) * width)), DESIGN)
    sheet.step(_STEEL_AT_H_REQ, s * sigma_b * width * h / (2 * sigma_e), DESIGN)
    return h


def required_steel(
    sheet: Sheet,
    zone: Zone,
    depths: tuple[Value, Value, Value],
    forces: tuple[Value, Value | None],
    allowable: Allowable,
) -> Steel | None:
    """`depths` are d, h and h′. None where the compression steel would lie below the neutral axis."""
    (depth, h, h_comp), (M, P), (sigma_b, sigma_e) = depths, forces, allowable
    n, force = modular_ratio(sheet), P or ZERO
    M_e = sheet.step(_M_E, magnitude(M) + force * (h - depth / 2), EQUILIBRIUM)
    x_limit = sheet.step(_X_LIMIT, n * sigma_b * h / (sigma_e + n * sigma_b), DESIGN)
    push, moment = zone.resultants(x_limit, h)
    M_limit = sheet.step(_M_LIMIT, sigma_b * moment, DESIGN)
    single, double = Text("keine Druckeisen", "no compression steel"), Text("Druckeisen", "compression steel")
    if M_e.value <= 0:
        return None
    if sheet.decide(M_e, "≤", M_limit, DESIGN, then=single, otherwise=double):

        def edge_stress(x: Expr) -> Expr:
            return sigma_e * x / (n * (h - x))

        def surplus(x: float) -> float:
            return (edge_stress(trial_length(x)) * zone.resultants(trial_length(x), h)[1]).value - M_e.value

        x = sheet.solved(
            sym.x, find_root(surplus, 1e-9 * h.value, x_limit.value), _BALANCED, (M_e, h, zone.width, sigma_e)
        )
        stress, (push, moment) = sheet.step(_SIGMA_B, edge_stress(x), DESIGN), zone.resultants(x, h)
        sheet.control(_M_B.meaning, sheet.step(_M_B, stress * moment, DESIGN), M_e)
        return Steel(sheet.step(_TENSION, maximum((stress * push - force) / sigma_e, 0), DESIGN))
    if x_limit.value <= h_comp.value:
        return None
    stress = sheet.step(_SIGMA_COMP, n * sigma_b * (x_limit - h_comp) / x_limit, DESIGN)
    compression = sheet.step(_COMPRESSION, (M_e - M_limit) / (stress * (h - h_comp)), DESIGN)
    pull = sigma_b * push + compression * stress - force
    return Steel(sheet.step(_TENSION, maximum(pull / sigma_e, 0), DESIGN), compression)
