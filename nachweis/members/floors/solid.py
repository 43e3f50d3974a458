"""What two-way slabs and flat slabs share."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from nachweis.concrete.allowable_1932 import Vibration
from nachweis.concrete.bar_detailing import CoveredBars, TensionBars, declare_cover
from nachweis.concrete.bars import thickest
from nachweis.concrete.shear import ShearedSection, ShearLimit
from nachweis.concrete.slab_detailing import MainBars, Role
from nachweis.concrete.stress_checks import BentSection
from nachweis.keys.fields import Length, Truth, one_of
from nachweis.keys.loads import Loads
from nachweis.keys.model import Model
from nachweis.keys.sections import LayerKeys
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.section_checker import CheckedSection
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.sheet import Sheet

SUBJECTS = (BentSection, ShearLimit, ShearedSection, CoveredBars, TensionBars, MainBars, Vibration)


class StripSteel(Model):
    bottom: LayerKeys | None = None
    top: LayerKeys | None = None


class SolidFloor(ConcreteMember):
    depth: Length
    role: Annotated[Role, one_of(Role)] = "floor"
    cover: Length | None = Field(None, description="Clear; the bars imply it")
    loads: Loads = Field(default_factory=list)
    self_weight: Truth = True

    def declare_materials(self, sheet: Sheet) -> None:
        if self.service == "railway":
            raise RefusalError(
                "service", "the rules for railway track are checked only on slabs and beams that span one way"
            )
        super().declare_materials(sheet)

    def verify_bars(self, sheet: Sheet, spans: Sequence[tuple[Sheet, CheckedSection]]) -> None:
        layers = [(place, checked.section) for place, checked in spans if checked.section.tension]
        bottom = [section.tension for _, section in layers if section.tension]
        sheet.verify(
            CoveredBars("slab", declare_cover(sheet, self.cover, bottom, None), "cover", self.materials)
        )
        bars = [group for layer in bottom for group in layer.bars]
        sheet.verify(TensionBars(self.materials, thickest(bars) if bars else None))
        for (place, section), layer in zip(layers, bottom, strict=True):
            place.verify(MainBars(layer, section.outline.web, section.outline.depth))
