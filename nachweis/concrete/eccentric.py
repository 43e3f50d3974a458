"""Stresses under axial force with bending (§ 18.9): uncracked while the tension is small, else cracked."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import LayerSpec
from nachweis.concrete.bending import DISPLACED_CONCRETE, Stresses, compression_steel_stress, steel_stress
from nachweis.concrete.materials import modular_ratio
from nachweis.concrete.outline import Outline, Prism, Round
from nachweis.concrete.section import Section, declare_section
from nachweis.sheet.expression import NOISE, ZERO, Expr, exceeds, magnitude, total
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import find_root
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, trial_length, values_in

UNCRACKED = Text("Der Querschnitt gilt als ungerissen", "The section counts as uncracked")
CRACKED = Text("Die Zugzone bleibt außer Ansatz", "The tension zone is left out")
_AXIS_METHOD = Text(
    "Als Nullstelle der Gleichgewichtsbedingung bestimmt", "Found as the root of the equilibrium condition"
)
_ZONE_METHOD = Text("Integration über die Druckzone", "Integration over the compression zone")
_WHOLE_WEB = Text(
    "Unter Längskraft zählt der Steg eines Plattenbalkens zur Druckzone.",
    "Under axial force the web of a T-beam counts in the compression zone.",
)


class Body(NamedTuple):
    """An outline with its steel, seen from the more compressed face."""

    outline: Outline
    from_top: bool
    steel: list[tuple[Value, Expr]]
    h: Value | None
    """The depth of the bars that are stretched most."""
    h_comp: Value | None = None
    ring_moment: Expr = ZERO
    """The second moment of a ring of bars about its own centre."""
    x_symbol: Symbol = sym.x

    @classmethod
    def of(cls, section: Section) -> "Body":
        outline = section.outline._replace(counts_web=True)
        h_comp = section.compression.axis if section.compression else None
        return cls(
            outline,
            section.top_is_compressed,
            list(section.steel),
            section.h,
            h_comp,
            x_symbol=section.x_symbol,
        )

    def steel_area(self) -> Expr:
        return total(area for area, _ in self.steel)

    def steel_second_moment(self, axis: Expr) -> Expr:
        return total(area * (depth - axis) ** 2 for area, depth in self.steel) + self.ring_moment

    def transformed_area(self, n: Value, F_b: Expr) -> Expr:
        return F_b + n * self.steel_area()

    def centroid(self, n: Value, F_i: Expr) -> Expr:
        if isinstance(self.outline, Round):
            return self.outline.depth / 2
        steel_moment = n * total(area * depth for area, depth in self.steel)
        return (self.outline.first_moment(from_top=self.from_top) + steel_moment) / F_i

    def turned(self, M: Value) -> Expr:
        """The moment, counted positive where it compresses this body's first face."""
        if isinstance(self.outline, Round):
            return magnitude(M)
        return M if self.from_top else -M


class Uncracked(NamedTuple):
    body: Body
    F_i: Value
    s_b: Value
    J_i: Value
    M_s: Value

    def edge_tension(self, P: Value) -> Expr:
        return self.M_s * (self.body.outline.depth - self.s_b) / self.J_i - P / self.F_i


def is_top_compressed(
    sheet: Sheet, outline: Prism, bottom: LayerSpec | None, top: LayerSpec | None, P: float, M: float
) -> bool:
    """With unsymmetric steel a force at mid-depth bends the section too, so the sign of M alone does not tell."""
    if P == 0 or not (bottom or top):
        return M > 0 or (M == 0 and (bottom is not None or top is None))
    if abs(M) > abs(P) * outline.depth.value / 2:  # no centroid lies that far out
        return M > 0
    trial = sheet.scratch()
    body, n = (
        Body.of(declare_section(trial, outline, bottom, top, top_is_compressed=True)),
        modular_ratio(trial),
    )
    if P > 0:
        centroid = body.centroid(n, body.transformed_area(n, outline.area()))
    else:
        centroid = total(area * depth for area, depth in body.steel) / body.steel_area()
    about_centroid = M + P * (centroid - outline.depth / 2).value
    return bottom is not None if abs(about_centroid) <= NOISE * abs(M) else about_centroid > 0


def uncracked_section(sheet: Sheet, body: Body, F_i: Value, P: Value, M: Value | None) -> Uncracked:
    n, outline = modular_ratio(sheet), body.outline
    sheet.assume(DISPLACED_CONCRETE)
    # A spiral or the formulas for proven concrete change F_i, but not the centroid.
    area = body.transformed_area(n, outline.area())
    s_b = sheet.step(
        sym.s_b,
        body.centroid(n, area if exceeds(abs(area.value - F_i.value), 1e-9 * F_i.value) else F_i),
        "eccentric",
        "Riepert (34)",
    )
    if isinstance(outline, Round):
        moment = outline.central_second_moment() + n * body.ring_moment
    else:
        moment = outline.second_moment(s_b, from_top=body.from_top)
        moment += n * body.steel_second_moment(s_b)
    J_i = sheet.step(sym.J_i, moment, "eccentric", "Riepert (35)")
    offset = s_b - outline.depth / 2
    about_centroid = (ZERO if M is None else body.turned(M)) + (P * offset if offset.value else ZERO)
    return Uncracked(body, F_i, s_b, J_i, sheet.step(sym.M_s, about_centroid, EQUILIBRIUM))


def under_compression(sheet: Sheet, section: Uncracked, P: Value, sigma_b_zul: Value) -> Stresses | None:
    """None if the section cracks on a side that has no steel."""
    body = section.body
    sigma_bz = sheet.step(sym.sigma_bz, section.edge_tension(P), "eccentric", "Riepert (37)")
    edge = P / section.F_i + section.M_s * section.s_b / section.J_i
    if (sigma_b := stress_if_uncracked(sheet, edge, sigma_bz, sigma_b_zul)) is None:
        return _cracked(sheet, body, P, section.M_s, section.s_b)
    sigma_e = _steel_of_uncracked(sheet, section, P, sigma_b, sigma_bz)
    return Stresses(sigma_b, sigma_e, sigma_bz=sigma_bz)


def stress_if_uncracked(sheet: Sheet, edge: Expr, sigma_bz: Value, sigma_b_zul: Value) -> Value | None:
    if sheet.has(key := "eccentric.tension_of_compression"):
        edge = reference = sheet.step(sym.sigma_bd, edge, "eccentric", "Riepert (36)")
    else:
        key, reference = "eccentric.tension", sigma_b_zul
    limit = sheet.step(sym.sigma_bz_zul, reference / sheet.factor(key), key)
    if sheet.decide(sigma_bz, "≤", limit, "eccentric", then=UNCRACKED, otherwise=CRACKED):
        return sheet.step(sym.sigma_b, edge, "eccentric", "Riepert (36)")
    return None


def _steel_of_uncracked(
    sheet: Sheet, section: Uncracked, P: Value, sigma_b: Value, sigma_bz: Value
) -> Value | None:
    """The steel has to take all tension, even while the concrete counts as uncracked."""
    body = section.body
    outline, d = body.outline, body.outline.depth
    if body.h is None:
        return None
    if sigma_bz.value <= 0:
        at_bars = (sigma_b + sigma_bz) * body.h / d - sigma_b
        return sheet.step(sym.sigma_e, modular_ratio(sheet) * at_bars, "eccentric")
    if isinstance(outline, Prism) and outline.flange is None:
        d_z = sheet.step(sym.d_z, d * sigma_bz / (sigma_b + sigma_bz), "eccentric")
        Z = sheet.step(sym.Z, sigma_bz * d_z * outline.web / 2, "eccentric")
        return sheet.step(sym.sigma_e, Z / body.steel[0][0], "eccentric")
    words = Text(
        "Das Eisen wird im gerissenen Querschnitt nachgewiesen", "The steel is checked in the cracked section"
    )
    sheet.state(Text("Zugzone", "Tension zone"), words, "eccentric")
    cracked = _cracked(
        sheet.at("cracked", Text("gerissen", "cracked"), "II"), body, P, section.M_s, section.s_b
    )
    return (
        sheet.step(sym.sigma_e, cracked.sigma_e, "eccentric")
        if cracked and cracked.sigma_e is not None
        else None
    )


def under_tension(sheet: Sheet, body: Body, P: Value, M: Value | None) -> Stresses | None:
    """None if the pull needs steel on a side that has none."""
    if body.h is None:
        return None
    moment, middle = ZERO if M is None else body.turned(M), body.outline.depth / 2
    if exceeds(0.0, _Equilibrium(sheet, body, P, moment, middle).residual(0.0)):
        return _cracked(sheet, body, P, moment, middle)
    sheet.state(
        Text("Druckzone", "Compression zone"),
        Text("keine; die Eisen tragen allein", "none; the bars carry alone"),
        "bending",
    )
    sigma_b = sheet.step(sym.sigma_b, ZERO, "bending")
    if body.h_comp is None:
        of_ring = ZERO if body.ring_moment is ZERO else moment * (body.h - middle) / body.ring_moment
        return Stresses(sigma_b, sheet.step(sym.sigma_e, of_ring - P / body.steel[0][0], EQUILIBRIUM))
    z = sheet.step(sym.z, body.h - body.h_comp, GEOMETRY)
    Z = sheet.step(sym.Z, (moment - P * (middle - body.h_comp)) / z, EQUILIBRIUM)
    return Stresses(sigma_b, sheet.step(sym.sigma_e, Z / body.steel[0][0], EQUILIBRIUM), z=z)


class _Equilibrium:
    """The cracked section under P and a moment about the depth `pivot`, as a function of x."""

    def __init__(self, sheet: Sheet, body: Body, P: Value, moment: Expr, pivot: Expr) -> None:
        self.body, self.P, self.moment, self.pivot = body, P, moment, pivot
        self.n = modular_ratio(sheet)

    def concrete_moments(self, x: float) -> tuple[float, float]:
        outline, from_top = self.body.outline, self.body.from_top
        if isinstance(outline, Round):
            return outline.zone_moments(x)
        first, second = (outline.zone_moment(trial_length(x), order, from_top=from_top) for order in (1, 2))
        return first.value, second.value

    def steel_moment(self, x: Expr) -> Expr:
        return self.n * total(area * (x - depth) for area, depth in self.body.steel)

    def about_axis(self, x: Expr) -> Expr:
        return self.moment + self.P * (x - self.pivot)

    def first_moment(self, x: float) -> float:
        return self.concrete_moments(x)[0] + self.steel_moment(trial_length(x)).value

    def residual(self, x: float) -> float:
        """Stresses that grow linearly from the axis give P = k·S and M_x = k·J; this eliminates k."""
        (S_b, J_b), axis = self.concrete_moments(x), trial_length(x)
        S = S_b + self.steel_moment(axis).value
        J = J_b + self.n.value * self.body.steel_second_moment(axis).value
        return (self.about_axis(axis) * S).value - self.P.value * J

    def neutral_axis(self) -> float:
        """Compression lowers the axis from where pure bending has it; tension lifts it."""
        deepest = self.body.outline.depth.value
        of_bending = find_root(self.first_moment, 0.0, deepest)
        if self.P.value < 0:
            return find_root(self.residual, 0.0, of_bending)
        # The credit for a spiral can show tension where the plain section has none.
        while isinstance(self.body.outline, Round) and self.residual(deepest) < 0:
            deepest *= 2
        return find_root(self.residual, of_bending, deepest)


def _cracked(sheet: Sheet, body: Body, P: Value, moment: Expr, pivot: Expr) -> Stresses | None:
    if body.h is None:
        return None
    state, outline = _Equilibrium(sheet, body, P, moment, pivot), body.outline
    n = state.n
    operands = values_in(P, moment, n, outline.area(), body.steel_second_moment(pivot))
    x = sheet.solved(body.x_symbol, state.neutral_axis(), _AXIS_METHOD, operands)
    if isinstance(outline, Round):
        first, second = outline.zone_moments(x.value)
        S_b = sheet.solved(sym.S_b, first, _ZONE_METHOD, [outline.depth, x])
        J_b = sheet.solved(sym.J_b, second, _ZONE_METHOD, [outline.depth, x])
    else:
        if outline.flange:
            sheet.assume(_WHOLE_WEB)
        S_b = sheet.step(sym.S_b, outline.zone_moment(x, 1, from_top=body.from_top), "bending")
        J_b = sheet.step(sym.J_b, outline.zone_moment(x, 2, from_top=body.from_top), "bending")
    J = sheet.step(sym.J, J_b + n * body.steel_second_moment(x), "bending")
    M_x = sheet.step(sym.M_x, state.about_axis(x), EQUILIBRIUM)
    sigma_b = sheet.step(sym.sigma_b, M_x * x / J, "bending")
    sigma_e = steel_stress(sheet, sigma_b, x, body.h)
    if body.h_comp is not None:
        compression_steel_stress(sheet, sigma_b, x, body.h_comp)
    P_i = sheet.step(sym.P_i, sigma_b * (S_b + state.steel_moment(x)) / x, EQUILIBRIUM)
    sheet.control(Text("Innere gleich äußere Längskraft", "Internal equals external axial force"), P_i, P)
    z = sheet.step(sym.z, body.h - x + J_b / S_b, "bending") if isinstance(outline, Prism) else None
    return Stresses(sigma_b, sigma_e, x, z)
