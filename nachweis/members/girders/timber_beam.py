"""The member type `timber_beam`: a joist or a rafter."""

from typing import Annotated, NamedTuple

from pydantic import Field

from nachweis.concrete import symbols as concrete
from nachweis.keys.fields import Angle, Strength, Truth, also
from nachweis.keys.sections import Rectangle
from nachweis.members.base.modes import BUCKLING, NO_COMPRESSION
from nachweis.members.base.period import BEARING_STRESS, BEARING_ZUL, SIGMA_ZUL, AllowableKeys, WeighedMember
from nachweis.members.base.survey import FoundKeys, survey_rectangle
from nachweis.members.girders import checks, sketches
from nachweis.members.girders.extremes import Extremes
from nachweis.members.girders.girder import ELASTIC, Girder, true_length
from nachweis.members.girders.profiles import INERTIA, MODULUS
from nachweis.members.girders.section import GirderSection
from nachweis.members.girders.sideways import HeldSideways
from nachweis.sheet.drawing import Drawing
from nachweis.sheet.expression import Expr, cos, exceeds, magnitude, sin
from nachweis.sheet.phrase import Amount
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_least
from nachweis.statics import symbols as sym

_AXIAL = symbol("N", "kg", "Größte Längskraft", "Largest axial force")
_BUCKLING_MODULUS = symbol(
    "K", "kg/cm2", "π²E durch die Knicksicherheit", "π²E over the safety against buckling"
)
_STOCKY = Text("Das Holz ist nicht höher als breit", "The timber is no deeper than wide")
_SLOPING = Text(
    "Geneigte Hölzer sind im Grundriss gerechnet, mit lotrechten Auflagerkräften. Ständige Streckenlasten gelten je "
    "Meter der schrägen Länge, alle anderen je Meter im Grundriss.",
    "Sloping timbers are calculated in plan, with vertical reactions. Dead distributed loads are per metre of the "
    "sloping length, all others per metre in plan.",
)


class TimberStresses(AllowableKeys):
    family, chief = "timber", "bending"

    bending: Strength | None = None
    shear: Strength | None = Field(None, description="Along the grain")
    bearing: Strength | None = Field(None, description="Across the grain")
    wall: Strength | None = Field(
        None, description="Of what it rests on, where that is no member of the project"
    )


class Strut(NamedTuple):
    N: Expr
    length: Expr
    J: Value


@check("stability.buckling", Strut, "timber.buckling", "Knicken", "Buckling", guards=NORMAL_STRESSES)
def buckling(sheet: Sheet, strut: Strut) -> Finding:
    K = sheet.limit(_BUCKLING_MODULUS, "timber.buckling")
    return at_least(
        strut.J, sheet.step(INERTIA.variant("erf"), strut.N * strut.length**2 / K, "timber.buckling")
    )


class TimberSection(GirderSection):
    def __init__(self, sheet: Sheet, beam: "TimberBeam") -> None:
        self._beam, stresses = beam, beam.allowable or TimberStresses.blank()
        self.width = self.b = sheet.given(concrete.b, beam.section.width)
        self.depth = self.d = sheet.given(concrete.d, beam.section.depth)
        self._modulus = sheet.step(MODULUS, self.b * self.d**2 / 6, GEOMETRY)
        self.second_moment = self.J = sheet.step(INERTIA, self.b * self.d**3 / 12, GEOMETRY)
        if beam.slope and beam.slope.value:
            self.slope = sheet.given(sym.slope, beam.slope)
            sheet.assume(_SLOPING)
        stresses.describe(sheet, Text("Holz", "Timber"))
        self.allowable = stresses.declare(sheet, SIGMA_ZUL, "bending")
        self._shear_limit = stresses.declare(sheet, checks.TAU_ZUL, "shear")
        self._bearing_limit = stresses.declare(sheet, BEARING_ZUL, "bearing")
        self.wall_limit = stresses.declare(sheet, BEARING_ZUL.variant("M"), "wall")

    def weight(self, sheet: Sheet) -> Expr | None:
        """Rotten wood still weighs."""
        b, d = (sheet.record.values.get(f"{side.name}_0", side) for side in (self.b, self.d))
        gamma = self._beam.weight_per_volume(sheet)
        return gamma and gamma * b * d

    def edge_stress(self, sheet: Sheet, M: Value, Q: Value) -> Expr:
        """With the largest axial force of the field, wherever that acts."""
        if self.slope is None:
            return magnitude(M) / self._modulus
        return magnitude(M) / self._modulus + sheet.step(_AXIAL, Q * sin(self.slope), STATICS) / (
            self.b * self.d
        )

    def verify_shear(self, sheet: Sheet, Q: Value) -> None:
        across = Q * cos(self.slope) if self.slope else Q
        sheet.verify(
            checks.ShearStress(
                sheet.step(checks.TAU, 3 * across / (2 * self.b * self.d), ELASTIC), self._shear_limit
            )
        )

    def verify_bearing(self, sheet: Sheet, R: Value, length: Value) -> None:
        sheet.verify(
            checks.BearingStress(
                sheet.step(BEARING_STRESS, R / (length * self.b), STATICS), self._bearing_limit
            )
        )

    def drawn_beside(self, system: Drawing) -> Drawing:
        system.add(
            *sketches.rectangle(self.b.value, self.d.value, (Amount.bare(self.b), "/", Amount.bare(self.d)))
        )
        return system


class TimberBeam(Girder, WeighedMember):
    kind = Text("Holzbalken", "Timber beam")
    subjects = (*Girder.subjects, HeldSideways, Strut)
    modes = (*Girder.modes, BUCKLING)
    modulus_rule = "timber.modulus"

    section: Annotated[Rectangle, also({"type": "string"})]
    slope: Angle | None = Field(None, description="Of a rafter; its spans are in plan")
    allowable: (
        Annotated[
            TimberStresses, also({"type": "string", "examples": ["100 kg/cm2", "Saxony 1911 softwood"]})
        ]
        | None
    ) = None
    held_sideways: Truth | None = Field(None, description="By boards or battens")

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        found.admit("section", "section_loss")
        survey_rectangle(sheet, found, self.section)

    def declare_section(self, sheet: Sheet) -> TimberSection:
        return TimberSection(sheet, self)

    def verify_stability(self, section: GirderSection, extremes: Extremes) -> None:
        assert isinstance(section, TimberSection)
        sheet, slope = extremes.forces.system.sheet, section.slope
        sheet.heading(checks.SIDEWAYS.title)
        sheet.exclude(NO_COMPRESSION, BUCKLING)
        if slope or self.held_sideways or exceeds(section.d.value, section.b.value):
            sheet.verify(HeldSideways(bool(self.held_sideways)))
        else:
            sheet.exclude(_STOCKY, checks.SIDEWAYS)
        for part, Q in extremes.shears.items() if slope else ():
            assert slope
            part.sheet.heading(BUCKLING.title)
            length = true_length(part, slope)
            part.sheet.verify(Strut(Q * sin(slope), length if part.is_span else 2 * length, section.J))
