"""What two-way slabs and flat slabs share."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from nachweis.concrete.allowable_1932 import Vibration
from nachweis.concrete.bar_detailing import CoveredBars, TensionBars, declare_cover
from nachweis.concrete.bars import thickest
from nachweis.concrete.moment_cover import SlabReach
from nachweis.concrete.placing import CrossingLayers, PlacedLayer
from nachweis.concrete.shear import BondedBars, ShearedSection, ShearLimit
from nachweis.concrete.slab_detailing import MainBars, Role
from nachweis.concrete.stress_checks import BentSection
from nachweis.keys.fields import Length, Truth, one_of
from nachweis.keys.loads import Loads
from nachweis.keys.model import Model
from nachweis.keys.sections import LayerKeys
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.modes import BENDING, BOND, DETAILING, SHEAR
from nachweis.members.base.section_checker import CheckedSection
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.record import Record
from nachweis.sheet.sheet import Sheet

SUBJECTS = (
    BentSection,
    ShearLimit,
    ShearedSection,
    BondedBars,
    PlacedLayer,
    CrossingLayers,
    SlabReach,
    CoveredBars,
    TensionBars,
    MainBars,
    Vibration,
)


class SupportBars(LayerKeys):
    reach: Length | None = Field(
        None, description="From the edge, or the axis of the columns, into the panel"
    )


class StripSteel(Model):
    bottom: LayerKeys | None = None
    top: SupportBars | None = None


class SolidFloor(ConcreteMember):
    modes = (BENDING, SHEAR, BOND, DETAILING)

    depth: Length
    role: Annotated[Role, one_of(Role)] = "floor"
    cover: Length | None = Field(None, description="Clear; the bars imply it")
    loads: Loads = Field(default_factory=list)
    self_weight: Truth = True

    def can_recover(self, record: Record) -> bool:
        return False

    def declare_materials(self, sheet: Sheet) -> None:
        if self.service == "railway":
            raise RefusalError(
                "service", "the rules for railway track are checked only on slabs and beams that span one way"
            )
        super().declare_materials(sheet)

    @staticmethod
    def verify_crossing(place: Sheet, first: CheckedSection, second: CheckedSection) -> None:
        if first.section.tension and second.section.tension:
            place.verify(CrossingLayers(first.section.tension, second.section.tension))

    def verify_bars(
        self, sheet: Sheet, spans: Sequence[tuple[Sheet, CheckedSection]], supports: Sequence[CheckedSection]
    ) -> None:
        layers = [(place, checked.section) for place, checked in spans if checked.section.tension]
        bottom = [section.tension for _, section in layers if section.tension]
        sheet.verify(
            CoveredBars("slab", declare_cover(sheet, self.cover, bottom, None), "cover", self.materials)
        )
        top = [checked.section.tension for checked in supports if checked.section.tension]
        bars = [group for layer in (*bottom, *top) for group in layer.bars]
        sheet.verify(TensionBars(self.materials, thickest(bars) if bars else None))
        for (place, section), layer in zip(layers, bottom, strict=True):
            place.verify(MainBars(layer, section.outline.web, section.outline.depth))
