"""Loads from earth, water, stored goods, wind and heat, after Beyer."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.sheet.expression import PI, ZERO, Expr, cos, exp, sin, sqrt, tan, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value
from nachweis.statics.beyer import beyer

WATER = beyer("(17)", "Raumgewicht des Wassers", "Unit weight of water", (1, "t/m3"))
WIND = beyer("(2)", "Winddruck", "Wind pressure", (125, "kg/m2"))
WIND_ON_SLOPE = beyer("(3)", "Wind auf geneigte Flächen", "Wind on a slope")
_COULOMB = beyer("(13)", "Erddruckziffer", "Coefficient of earth pressure")
_FORCE = beyer("(11)", "Erddruck", "Earth force")
_GROUNDWATER = beyer("(17)", "Grundwasser", "Groundwater")
_JANSSEN = beyer("(19)–(24)", "Silodruck nach Janssen", "Silo pressure by Janssen")
_HEAT = beyer("(74)–(76)", "Temperaturgefälle in der Wand", "Temperature drop through a wall")
_METRE = beyer("(74)", "Bezugsdicke der Leitzahlen", "Reference thickness of conductivities", (1, "m"))
_UNIT = symbol("d_0", "m", "Bezugsdicke der Leitzahlen", "Reference thickness of conductivities")

GAMMA_W = symbol("gamma_w", "t/m3", "Raumgewicht des Wassers", "Unit weight of water")
POROSITY = symbol("porosity", "", "Porenanteil", "Porosity", "ε")
_ROOT = symbol("R", "", "Hilfswert", "Auxiliary value")
_K = symbol("k_1", "", "Erddruckziffer", "Coefficient of earth pressure")
_HEIGHT = symbol(
    "h_n", "m", "Abstand des Fußes von der Geländelinie", "The foot's distance from the ground line"
)
_E_G = symbol("E_g", "t/m", "Erddruck aus Eigengewicht", "Earth force from its weight")
_E_Q = symbol("E_q", "t/m", "Erddruck aus Auflast", "Earth force from the surcharge")
_RELIEF = symbol("E_w", "t/m", "Minderung durch Auftrieb", "Relief by buoyancy")
_W = symbol("W", "t/m", "Wasserdruck", "Water force")
_RATIO = symbol("k_1", "", "Seitendruck zu Bodendruck", "Wall pressure over floor pressure")
_LIMIT = symbol("p_s_max", "t/m2", "Grenzwert des Seitendrucks", "Limit of the wall pressure")
_DEPTH = symbol("z_0", "m", "Bezugstiefe", "Reference depth")
_WALL = symbol("p_s", "t/m2", "Seitendruck", "Wall pressure")
_FLOOR = symbol("p_b", "t/m2", "Bodendruck", "Floor pressure")
_HOPPER = symbol("p_hopper", "t/m2", "Druck auf die Trichterwand", "Pressure on the hopper", "p′")
_RESISTANCE = symbol(
    "resistance", "", "Wärmewiderstand in m²·h·K/kcal", "Thermal resistance in m²·h·K/kcal", "R"
)
_FLUX = symbol("flux", "", "Wärmestrom in kcal/(m²·h)", "Heat flux in kcal/(m²·h)", "q")
_DROP = symbol("dt", "K", "Temperaturgefälle der Schicht", "Temperature drop of the layer", "Δt")


class Backfill(NamedTuple):
    gamma: Value
    phi: Value
    slope: Expr = ZERO
    surcharge: Expr = ZERO
    """Per metre of the slope."""
    porosity: Value | None = None


class EarthForce(NamedTuple):
    """Per length of wall. Each acts at a third of its height, that of the surcharge at half."""

    weight: Value
    surcharge: Expr
    relief: Expr = ZERO
    water: Expr = ZERO


def coulomb(sheet: Sheet, fill: Backfill, delta: Expr, theta: Expr = PI / 2) -> Value:
    """The active pressure. With the wall friction equal to the slope on a vertical plane, this is Rankine's case."""
    phi, alpha = fill.phi, fill.slope
    root = sheet.step(
        _ROOT, sqrt(sin(phi + delta) * sin(phi - alpha) / (sin(theta - delta) * sin(theta + alpha))), _COULOMB
    )
    below = sin(theta + alpha) ** 2 * sin(theta - delta) * (1 + root) ** 2
    return sheet.step(_K, sin(theta + phi) ** 2 / below, _COULOMB)


def earth_force(
    sheet: Sheet, fill: Backfill, k: Value, length: Expr, wetted: Expr | None, theta: Expr = PI / 2
) -> EarthForce:
    h = sheet.step(_HEIGHT, length * sin(theta + fill.slope), _FORCE)
    weight = sheet.step(_E_G, fill.gamma * h**2 * k / 2, _FORCE)
    force = EarthForce(
        weight, ZERO if fill.surcharge is ZERO else sheet.step(_E_Q, fill.surcharge * h * k, _FORCE)
    )
    if wetted is None or fill.porosity is None:
        return force
    water = sheet.root.rule(GAMMA_W, WATER)
    relief = weight * (wetted / length) ** 2 * (1 - fill.porosity) * water / fill.gamma
    return force._replace(
        relief=sheet.step(_RELIEF, relief, _GROUNDWATER),
        water=water_force(sheet, wetted),
    )


def water_force(sheet: Sheet, wetted: Expr) -> Value:
    return sheet.step(_W, sheet.root.rule(GAMMA_W, WATER) * wetted**2 / 2, _GROUNDWATER)


class Janssen:
    def __init__(self, sheet: Sheet, gamma: Value, phi: Value, wall_friction: Value, radius: Value) -> None:
        """`radius` is the cell's area over its perimeter."""
        self.ratio = sheet.step(_RATIO, tan(PI / 4 - phi / 2) ** 2, _JANSSEN)
        self.limit = sheet.step(_LIMIT, gamma * radius / wall_friction, _JANSSEN)
        self.depth = sheet.step(_DEPTH, radius / (wall_friction * self.ratio), _JANSSEN)

    def on_wall(self, z: Expr) -> Expr:
        return self.limit * (1 - exp(-z / self.depth))

    def wall(self, sheet: Sheet, z: Expr) -> Value:
        return sheet.step(_WALL, self.on_wall(z), _JANSSEN)

    def floor(self, sheet: Sheet, wall: Value, hopper: Value | None) -> None:
        floor = sheet.step(_FLOOR, wall / self.ratio, _JANSSEN)
        if hopper:
            sheet.step(_HOPPER, wall * sin(hopper) ** 2 + floor * cos(hopper) ** 2, _JANSSEN)


def temperature_drops(
    sheet: Sheet, difference: Expr, transfers: Sequence[Value], layers: Sequence[tuple[Value, Value]]
) -> list[Value]:
    """Across each layer of thickness and conductivity, in steady flow through a plane wall."""
    metre = sheet.rule(_UNIT, _METRE)
    resistances = [thickness / (conductivity * metre) for thickness, conductivity in layers]
    whole = sheet.step(_RESISTANCE, total([*(1 / transfer for transfer in transfers), *resistances]), _HEAT)
    flux = sheet.step(_FLUX, difference / whole, _HEAT)
    return [sheet.step(_DROP.variant(number), flux * own, _HEAT) for number, own in enumerate(resistances, 1)]
