"""A section of a larger member, checked for bending and shear."""

from typing import NamedTuple

from nachweis.concrete.allowable import bending_stresses
from nachweis.concrete.bars import Faces
from nachweis.concrete.bending import Stresses, pure_bending
from nachweis.concrete.design import DesignTask
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.section import Section, declare_section
from nachweis.concrete.shear import ShearedSection, ShearLimit, UnreinforcedShear, shear_stress
from nachweis.concrete.situation import Allowable, Situation, Use
from nachweis.concrete.stress_checks import BentSection
from nachweis.members.sketches.section import add_section_figure
from nachweis.sheet.expression import Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value


class CheckedSection(NamedTuple):
    section: Section
    stresses: Stresses | None
    allowable: Allowable
    key: str
    """Of the tension steel in the project file."""

    @property
    def z(self) -> Value | None:
        return self.stresses.z if self.stresses else None

    def moment_of(self, area: Expr) -> Expr:
        """What this much of the tension steel can carry. Less steel has a longer lever arm, so this is safe."""
        assert self.z
        return area * self.allowable.sigma_e * self.z


class SectionChecker(NamedTuple):
    materials: Materials
    use: Use

    def bending(
        self,
        sheet: Sheet,
        outline: Prism,
        faces: Faces,
        M: Value,
        key: str,
    ) -> CheckedSection:
        """`faces` is the bottom and the top steel."""
        section = declare_section(sheet, outline, *faces, top_is_compressed=M.value >= 0)
        situation = Situation(self.use, outline.depth, outline.flange is None, at_support=key.endswith("top"))
        allowable = bending_stresses(sheet, self.materials, situation)
        stresses = pure_bending(sheet, section, M)
        add_section_figure(sheet, section, stresses)
        sheet.verify(BentSection(stresses, allowable, key))

        def recheck(sheet: Sheet, faces: Faces) -> None:
            self.bending(sheet, outline, faces, M, key)

        sheet.record.tasks.append(
            DesignTask(sheet, outline, M, None, allowable, faces, self.use == "slab", recheck)
        )
        return CheckedSection(section, stresses, allowable, key)

    def shear(self, sheet: Sheet, checked: CheckedSection, Q: Value, z: Value | None = None) -> None:
        """For a slab that has no shear steel."""
        z, tension = z or checked.z, checked.section.tension
        if z is None or tension is None:
            sheet.verify(UnreinforcedShear(checked.key))
            return
        tau_0 = shear_stress(sheet, Q, checked.section.outline.web, z)
        sheet.verify(ShearLimit(tau_0))
        sheet.verify(
            ShearedSection(
                Q, z, tau_0, tension, checked.key, self.materials, self.use, None, steel_key="depth"
            )
        )
