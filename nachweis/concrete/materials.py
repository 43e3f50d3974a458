"""A member's concrete and steel, and the service that it is in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Quantity, Value

Cement = Literal["ordinary", "high_grade"]
Steel = Literal["mild", "St48", "St52"]
Service = Literal["static", "vibration", "road_deck", "bridge", "railway"]
Exposure = Literal["indoor", "outdoor"]
StressColumn = Literal["a", "b", "c", "d"]

_CEMENTS = {
    "ordinary": Text("Beton aus Handelszement", "Concrete of ordinary cement"),
    "high_grade": Text("Beton aus hochwertigem Zement", "Concrete of high-grade cement"),
}
_TESTED = Text(" mit nachgewiesener Würfelfestigkeit", " with proven cube strength")
_STEELS = {
    "mild": Text("Handelseisen", "Mild steel"),
    "St48": Text("Stahl St 48", "Steel St 48"),
    "St52": Text("Stahl St 52", "Steel St 52"),
}
SERVICES = {
    "static": Text("Hochbau ohne wesentliche Erschütterungen", "Building without notable vibration"),
    "vibration": Text("Unmittelbar starken Erschütterungen ausgesetzt", "Directly under strong vibration"),
    "road_deck": Text(
        "Fahrbahntafel oder Durchfahrt mit geringer Überschüttung", "Road deck or passage under little fill"
    ),
    "bridge": Text("Straßenbrücke außerhalb der Fahrbahntafel", "Road bridge, outside the deck"),
    "railway": Text("Unter Eisenbahngleisen", "Under railway track"),
}
_DEFAULT = Text(" (Voreinstellung)", " (default)")


class BarSize(NamedTuple):
    """A length, or a multiple of the bar's diameter."""

    quantity: Quantity
    in_diameters: bool


@dataclass(frozen=True, slots=True)
class Materials:
    cement: Cement = "ordinary"
    W_b28: Quantity | None = None
    """Given for concrete whose allowable stresses follow from its proven strength."""
    W_e28: Quantity | None = None
    steel: Steel = "mild"
    service: Service = "static"
    stress_column: StressColumn | None = None
    hooks: bool | None = None
    hook_diameter: BarSize | None = None
    bend_radius: BarSize | None = None
    exposure: Exposure | None = None
    origins: Mapping[str, Input] = field(default_factory=dict)
    """Where the file sets each of these; a key that is absent has its default."""

    @property
    def is_better_concrete(self) -> bool:
        return self.cement == "high_grade" or self.W_b28 is not None

    @property
    def is_in_bridge(self) -> bool:
        return self.service in ("road_deck", "bridge", "railway")


def declare_materials(sheet: Sheet, materials: Materials) -> None:
    """Print the materials, and refuse those that the edition does not know."""
    concrete = _CEMENTS[materials.cement] + (_TESTED if materials.W_b28 else "")
    sheet.record.materials += [concrete, _STEELS[materials.steel]]
    for key, label, words in (
        ("concrete", Text("Beton", "Concrete"), concrete),
        ("steel", Text("Eisen", "Steel"), _STEELS[materials.steel]),
        ("service", Text("Nutzung", "Service"), SERVICES[materials.service]),
    ):
        origin = materials.origins.get(key)
        sheet.state(label, words if origin else words + _DEFAULT, origin)
    if f"allowable.{materials.steel}.b" not in sheet.record.book:
        raise RefusalError("steel", f"the rules of {sheet.record.book.name} do not know {materials.steel}")
    if materials.W_b28:
        sheet.given(sym.W_b28, materials.W_b28)
        if sheet.has("proven"):
            _require_strength_as_placed(sheet, materials.W_b28)
        else:
            _require_earth_moist_strength(sheet, materials.W_e28)
    if materials.is_in_bridge and materials.service != "road_deck" and sheet.has("impact"):
        raise RefusalError(
            "service", f"{sheet.record.book.name} leaves bridges to DIN 1075, which nachweis does not have"
        )
    modular_ratio(sheet)


def _require_strength_as_placed(sheet: Sheet, W_b28: Quantity) -> None:
    least = sheet.cite("cube_strength.ordinary")
    if exceeds(least.figure, W_b28.value):
        raise RefusalError(W_b28.origin, f"{least.clause.en} asks for at least {least.figure:g} kg/cm2")
    words = Text(
        "Die besonderen Bedingungen gelten nach Angabe des Aufstellers als erfüllt",
        "The special conditions are met, as the author states",
    )
    sheet.state(Text("Festigkeitsnachweis", "Proven strength"), words, "proven")
    sheet.state(sym.W_e28.meaning, Text("keine Bedingung", "not a condition"), "cube_strength.placed_only")


def has_proven_columns(sheet: Sheet, materials: Materials) -> bool:
    return materials.W_b28 is not None and sheet.has("column.proven")


def _require_earth_moist_strength(sheet: Sheet, W_e28: Quantity | None) -> None:
    least = sheet.cite("cube_strength.tested")
    if W_e28 is None or exceeds(least.figure, W_e28.value):
        raise RefusalError(
            "concrete.W_e28",
            f"{least.clause.en} lets stresses follow from W_b28 only with W_e28 of at least "
            f"{least.figure:g} kg/cm2; otherwise write concrete: ordinary",
        )
    sheet.given(sym.W_e28, W_e28)


def least_strength(sheet: Sheet, materials: Materials) -> float:
    """The cube strength that can be counted on: the proven one or that of the class, unless less was measured."""
    designed = (
        materials.W_b28.value if materials.W_b28 else sheet.cite(f"cube_strength.{materials.cement}").figure
    )
    measured = sheet.record.values.get(sym.W_found.name)
    return min(designed, measured.value) if measured else designed


def modular_ratio(sheet: Sheet) -> Value:
    return sheet.root.rule(sym.n, "modular_ratio")


def cube_strength(sheet: Sheet) -> Value:
    return sheet.record.values[sym.W_b28.name]
