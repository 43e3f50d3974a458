"""The member type `column`: tied or spiral, under concentric or eccentric load."""

from collections.abc import Iterator
from functools import partial
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable_1932 import Vibration
from nachweis.concrete.bar_detailing import CoveredBars, declare_cover
from nachweis.concrete.bars import Faces, LayerSpec
from nachweis.concrete.bending import Stresses
from nachweis.concrete.column import CONCENTRIC, concentric_place, verify_concentric, verify_eccentric
from nachweis.concrete.column_detailing import ColumnDetails
from nachweis.concrete.design import DesignTask
from nachweis.concrete.materials import declare_materials, has_proven_columns
from nachweis.concrete.outline import Outline, Prism, Round
from nachweis.concrete.placing import PlacedLayer
from nachweis.concrete.shaft import Shaft, declare_shaft, rectangular_section, round_section
from nachweis.concrete.shear import ShearedSection, ShearLimit
from nachweis.concrete.situation import Allowable
from nachweis.concrete.spiral import Spiral
from nachweis.concrete.stress_checks import BiaxialColumn, ConcentricLoad, EccentricColumn
from nachweis.keys.fields import BarGroups, Length, Moment, SpacedBar, Truth, also, one_of
from nachweis.keys.sections import LayerKeys, Sided, layer_spec, require_counted
from nachweis.members.base import headings
from nachweis.members.base.axial import AxialMember
from nachweis.members.base.column_sketch import column_sketch
from nachweis.members.base.context import Context
from nachweis.members.base.governing import with_rivals
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.modes import (
    BUCKLING,
    COMPRESSION,
    DETAILING,
    FROM_ABOVE,
    JOINT,
    NO_COMPRESSION,
    PULL_FROM_ABOVE,
    SHEAR,
)
from nachweis.members.base.section_sketch import add_section_figure
from nachweis.members.columns.column_moments import BIAXIAL, ColumnMoments
from nachweis.members.columns.column_shear import verify_shear
from nachweis.members.columns.further_states import FurtherStates
from nachweis.members.columns.sketches import interaction_chart
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, sqrt
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import FORCE, MOMENT
from nachweis.sheet.values import Quantity, Value

_SQUARE_SIDE = symbol("s_Q", "cm", "Seite des flächengleichen Quadrats", "Side of the square of equal area")

Shape = Literal["rectangle", "circle", "octagon"]


class ColumnSection(Sided):
    shape: Annotated[Shape, one_of(Shape)] = "rectangle"
    width: Length | None = None
    depth: Length | None = Field(None, description="M bends across the depth")
    diameter: Length | None = Field(None, description="Of a circle, or across the flats of an octagon")

    @model_validator(mode="after")
    def _fits_its_shape(self) -> Self:
        if self.diameter or self.shape != "rectangle":
            self.require("a circle or an octagon needs it", "diameter")
            self.forbid("a section with a diameter has no width or depth", "width", "depth")
            if self.shape == "rectangle":
                self.forbid("a rectangle has no diameter", "shape")
        else:
            self.require("a rectangle needs width and depth", "width", "depth")
        return self


class Column(ConcreteMember, AxialMember):
    kind = Text("Säule", "Column")
    subjects = (
        ConcentricLoad,
        EccentricColumn,
        BiaxialColumn,
        ColumnDetails,
        Spiral,
        ShearLimit,
        ShearedSection,
        CoveredBars,
        PlacedLayer,
        Vibration,
    )
    modes = (
        COMPRESSION,
        BUCKLING.by("compression.concentric"),
        BIAXIAL,
        SHEAR,
        DETAILING,
        *FROM_ABOVE,
        PULL_FROM_ABOVE,
        JOINT,
    )

    height: Length = Field(description="The full storey height")
    section: Annotated[ColumnSection, also({"type": "string"})]
    bars: BarGroups | None = Field(None, description="Half at each face, or a ring in a round section")
    axis: Length | None = Field(None, description="From the face to the centres of these bars")
    bottom: LayerKeys | None = Field(None, description="At the face that a positive M stretches")
    top: LayerKeys | None = None
    ties: SpacedBar | None = None
    spiral: SpacedBar | None = Field(None, description="Its bar and pitch")
    cover: Length | None = Field(None, description="Clear, over the ties or the spiral")
    braced: Truth = Field(False, description="Buckling across the smaller side is securely prevented")
    M: Moment | None = Field(None, description="About mid-depth")
    M_across: Moment | None = Field(None, description="Bends across the width")

    @model_validator(mode="after")
    def _has_its_steel(self) -> Self:
        if self.section.diameter:
            self.forbid("a round section has a ring of bars", "bottom", "top")
            self.require("a round section has a ring of bars", "bars")
            self.forbid("a round section has no smaller side", "braced")
        else:
            self.forbid("§ 18.7 gives no credit for a spiral in a rectangle; write ties", "spiral")
        if self.bars:
            self.forbid("cannot stand beside 'bars'", "bottom", "top")
        else:
            self.require(
                "give bars and axis, or bottom and top",
                "bars" if not self.bottom and not self.top else "bottom",
                "top",
            )
            self.forbid("belongs to 'bars'; bottom and top have their own", "axis")
        if self.spiral:
            self.require("it gives the core of a spiral column", "cover")
            self.forbid("cannot stand beside 'spiral'", "ties")
        elif self.bars:
            self.require("the distance from the face to the centres of the bars", "axis")
        if any(winding and winding.count for winding in (self.ties, self.spiral)):
            raise RefusalError(
                "ties" if self.ties else "spiral", "give only diameter and spacing, like Ø7 / 20 cm"
            )
        return self

    def idle_keys(self) -> Iterator[str]:
        yield "hooks"
        if self.section.width and self.section.depth and self.section.width.value == self.section.depth.value:
            yield "braced"

    def declare_size(self, sheet: Sheet) -> tuple[Value, Outline]:
        keys, height = self.section, sheet.given(sym.h_s, self.height)
        if keys.diameter:
            return height, Round(sheet.given(sym.D_b, keys.diameter), keys.shape == "octagon")
        assert keys.width and keys.depth
        return height, Prism(sheet.given(sym.b, keys.width), sheet.given(sym.d, keys.depth))

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.heading(headings.SYSTEM)
        height, outline = self.declare_size(sheet)
        sheet.heading(headings.LOADS)
        P, loads = self.declare_force(sheet, context, outline.area() * height)
        sides = (outline.depth, outline.web if isinstance(outline, Prism) else outline.depth)
        moments = ColumnMoments(sheet, context, self.id, is_alike_both_ways=sides[0].value == sides[1].value)
        M = moments.declare(P, loads, height, (self.M, self.M_across))
        sheet.heading(headings.SECTION)
        shaft = self._declare_shaft(sheet, height, outline, P, M)
        if not shaft.section.is_symmetric and moments.has_joints:
            raise RefusalError("bottom", "an edge column is bent both ways, so its steel must be symmetric")
        if not context.only_delivers:
            self._verify(sheet, shaft, moments, P, M)
        if isinstance(outline, Round):
            sides = (
                sheet.step(_SQUARE_SIDE, sqrt(shaft.F_b), GEOMETRY, own_line=context.is_carried(self.id)),
            ) * 2
        self.hand_on(sheet, context, (P, loads), moments.at_foot, sides)

    def _verify(self, sheet: Sheet, shaft: Shaft, moments: ColumnMoments, P: Value, M: Value | None) -> None:
        height, outline = shaft.height, shaft.section.body.outline
        concentric_limit = self._verify_load(sheet, shaft, P, M)
        sheet.figure(
            Text("Zulässiger Bereich von Längskraft und Moment", "What is allowed of axial force and moment"),
            lambda: interaction_chart(P, M, outline.depth, partial(self._utilisation, sheet)),
            is_aside=True,
        )
        self._verify_further(sheet, shaft, moments, P, M)
        verify_shear(sheet, shaft, self.materials, self.ties or self.spiral, moments.shears(height))
        sheet.heading(headings.DETAILING)
        self._verify_detailing(sheet, shaft, shaft.omega * P / concentric_limit if concentric_limit else None)

    def _verify_further(
        self, sheet: Sheet, shaft: Shaft, moments: ColumnMoments, P: Value, M: Value | None
    ) -> None:
        height, outline = shaft.height, shaft.section.body.outline

        def offer(place: Sheet, force: Value, moment: Value) -> None:
            self._offer_for_design(place, height, outline, force, moment)

        further = FurtherStates(
            shaft,
            self.materials,
            P,
            M,
            lambda place, force, moment: self._declare_shaft(place, height, outline, force, moment),
            offer,
        )
        trials = further.verify_all(sheet, moments.states)
        sheet.record.tasks.clear()
        # The design formulas know one axis only.
        if M and not any(trial.state.figures[2] for trial in trials):
            self._offer_for_design(sheet, height, outline, P, M, moments)
        sheet.record.tasks = [
            with_rivals(task, sheet, [trial.state for trial in trials], further.verify)._replace(
                needs_equal_faces=moments.has_joints
            )
            for task in sheet.record.tasks
        ]

    def _verify_detailing(self, sheet: Sheet, shaft: Shaft, needed_area: Expr | None) -> None:
        section = shaft.section
        sheet.verify(
            ColumnDetails(
                F_b=shaft.F_b,
                F_e=section.F_e,
                s=shaft.s,
                slenderness=shaft.slenderness,
                bars=section.bars,
                ties=self.ties,
                core=section.spiral.F_k if section.spiral else None,
                is_proven=has_proven_columns(sheet, self.materials),
                needed_area=needed_area,
            )
        )
        if section.spiral:
            sheet.verify(section.spiral)
        link = self.ties or self.spiral
        cover = declare_cover(
            sheet, self.cover, section.layers if link else [], link.diameter if link else None
        )
        sheet.verify(CoveredBars("column", cover, "cover" if link else "ties", self.materials))
        if isinstance(outline := section.body.outline, Prism):
            margin = sheet.cite("cover.column.indoor").figure + (link.diameter.value if link else 0.0)
            for layer in section.layers:
                sheet.verify(PlacedLayer(layer, outline.web.value, margin))

    def _offer_for_design(
        self,
        sheet: Sheet,
        height: Value,
        outline: Outline,
        P: Value,
        M: Value,
        moments: ColumnMoments | None = None,
    ) -> None:
        """With `moments`, new bars are also checked where they let the section just crack."""
        if not (isinstance(outline, Prism) and M.value):
            return

        def recheck(sheet: Sheet, faces: Faces) -> None:
            def shaft_for(place: Sheet, force: Value, moment: Value) -> Shaft:
                section = rectangular_section(place, outline, faces, force.value, moment.value)
                return declare_shaft(place, section, height, self.materials, is_braced=self.braced)

            self._verify_load(sheet, shaft := shaft_for(sheet, P, M), P, M)
            if moments:
                FurtherStates(shaft, self.materials, P, M, shaft_for, lambda *_: None).verify_all(
                    sheet, moments.states
                )

        limits = [
            sheet.record.values.get(sheet.place.qualify(name.name))
            for name in (sym.sigma_b_zul, sym.sigma_e_zul)
        ]
        given = LayerSpec(self.axis) if self.axis else None
        faces = (layer_spec(self.bottom) or given, layer_spec(self.top) or given)
        if limits[0] and limits[1]:
            sheet.record.tasks.append(
                DesignTask(sheet, outline, M, P, Allowable(limits[0], limits[1]), faces, False, recheck, True)
            )

    def _declare_shaft(
        self, sheet: Sheet, height: Value, outline: Outline, P: Value, M: Value | None
    ) -> Shaft:
        require_counted(self.bars or ())
        if isinstance(outline, Round):
            section = round_section(sheet, outline, self.bars or (), self.axis, self.spiral, self.cover)
        else:
            both_faces = LayerSpec(self.axis, self.bars) if self.bars and self.axis else None
            faces = both_faces or (layer_spec(self.bottom), layer_spec(self.top))
            section = rectangular_section(sheet, outline, faces, P.value, M.value if M else 0.0)
        return declare_shaft(sheet, section, height, self.materials, is_braced=self.braced)

    def _verify_load(self, sheet: Sheet, shaft: Shaft, P: Value, M: Value | None) -> Value | None:
        """Returns the allowable concentric stress if the column is not bent."""
        section, materials = shaft.section, self.materials
        is_bent = bool(M and M.value) or not section.is_symmetric

        def draw(stresses: Stresses | None) -> None:
            sheet.figure(
                Text("System und Last", "System and load"), lambda: column_sketch(shaft.height, P, M)
            )
            add_section_figure(sheet, section.drawn, stresses)

        if P.value < 0:
            sheet.exclude(NO_COMPRESSION, BUCKLING)
            draw(verify_eccentric(sheet, shaft, materials, P, M))
            return None
        if not is_bent:
            draw(None)
        sheet.heading(CONCENTRIC)
        if not is_bent:
            return verify_concentric(sheet, materials, P, shaft.F_i, shaft.omega)
        verify_concentric(concentric_place(sheet), materials, P, shaft.F_i, shaft.omega)
        draw(verify_eccentric(sheet, shaft, materials, P, M))
        return None

    def _utilisation(self, sheet: Sheet, force: float, moment: float) -> float:
        """Under another load, by the very checks that the report prints."""
        trial, origin = sheet.scratch(), self.height.origin
        trial.record.selection = frozenset(["compression"])
        declare_materials(trial, self.materials)
        P, M = (
            trial.given(sym.P, Quantity(force, FORCE, origin)),
            trial.given(sym.M, Quantity(moment, MOMENT, origin)),
        )
        self._verify_load(trial, self._declare_shaft(trial, *self.declare_size(trial), P, M), P, M)
        return trial.record.utilisation or 0.0
