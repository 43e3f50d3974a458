"""What slabs and beams share: loads, forces, and the checks of the span and its supports."""

from abc import abstractmethod
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from nachweis.concrete.allowable import Situation, bending_stresses
from nachweis.concrete.bending import pure_bending
from nachweis.concrete.depth import BeamSpan, SlabSpan
from nachweis.concrete.flange import DeclaredFlange
from nachweis.concrete.materials import declare_materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.section import declare_section
from nachweis.concrete.shear import ShearedSection, UnreinforcedShear, shear_stress
from nachweis.concrete.stress_checks import BentSection
from nachweis.members import headings
from nachweis.members.loading import LoadTable
from nachweis.members.member import ConcreteMember
from nachweis.members.schema.fields import Length, OneOrMore, SpacedBar, Truth
from nachweis.members.schema.loads import Loads
from nachweis.members.schema.sections import LayerKeys, layer_spec
from nachweis.members.sketches.beam import force_diagrams, system_sketch
from nachweis.members.sketches.section import add_section_figure
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.simple_span import solve_simple_span

CLEAR_SPAN = symbol("l_w", "m", "Lichtweite", "Clear span")


class SpanningMember(ConcreteMember):
    use: ClassVar[Literal["slab", "beam"]]

    spans: Annotated[OneOrMore[Length], Field(min_length=1, max_length=1)] | None = None
    clear_span: Length | None = None
    bottom: LayerKeys | None = None
    stirrups: SpacedBar | None = None
    loads: Loads = Field(default_factory=list)
    self_weight: Truth = True

    @model_validator(mode="after")
    def _has_span_and_load(self) -> Self:
        self.require_one_of("spans", "clear_span")
        if not (self.loads or self.self_weight):
            raise RefusalError("loads", "is missing: without self weight the member would carry nothing")
        return self

    @abstractmethod
    def declare_geometry(self, sheet: Sheet, span: Sheet) -> tuple[Value, Prism, DeclaredFlange | None]: ...

    @abstractmethod
    def weight(self, sheet: Sheet, outline: Prism) -> Expr: ...

    def calculate(self, sheet: Sheet) -> None:
        sheet.heading(headings.MATERIALS)
        declare_materials(sheet, self.materials)
        span = sheet.at("span1", Text("Feld", "Span"))
        supports = [sheet.at(name, Text("Auflager {}", "Support {}").format(name), name) for name in "AB"]
        sheet.heading(headings.SYSTEM)
        l, outline, flange = self.declare_geometry(sheet, span)

        sheet.heading(headings.LOADS)
        table = LoadTable(sheet, l.value, outline.web if self.use == "slab" else None)
        if self.self_weight:
            table.add_self_weight(self.weight(sheet, outline))
        for number, keys in enumerate(self.loads, 1):
            table.add(number, keys)
        loads = table.close()
        sheet.figure(Text("System und Lasten", "System and loads"), lambda: system_sketch(l, loads))

        sheet.heading(headings.FORCES)
        forces = solve_simple_span(span, supports, l, loads)
        sheet.figure(
            Text("Biegemoment und Querkraft", "Bending moment and shear"), lambda: force_diagrams(forces)
        )

        span.heading(headings.BENDING)
        bottom = layer_spec(self.bottom, is_slab=self.use == "slab")
        section = declare_section(span, outline, bottom, None, top_is_compressed=True)
        allowable = bending_stresses(
            span, self.materials, Situation(self.use, outline.depth, outline.flange is None)
        )
        stresses = pure_bending(span, section, forces.M_max)
        add_section_figure(span, section, stresses)
        span.verify(BentSection(stresses, allowable, "bottom"))

        for support, Q in zip(supports, forces.shears, strict=True):
            support.heading(headings.SHEAR)
            if stresses and stresses.z and section.tension:
                tau_0 = shear_stress(support, Q, outline.web, stresses.z)
                support.verify(
                    ShearedSection(
                        Q,
                        outline.web,
                        stresses.z,
                        tau_0,
                        section.tension,
                        "bottom",
                        allowable.sigma_e,
                        self.materials,
                        self.stirrups,
                    )
                )
            else:
                support.verify(UnreinforcedShear("bottom"))

        sheet.heading(headings.DETAILING)
        if flange:
            sheet.verify(flange)
        if section.h:
            span.verify(SlabSpan(section.h, l) if self.use == "slab" else BeamSpan(section.h, l))
