"""The member type `flat_slab`: a slab on columns with heads, by the coefficients for nearly equal panels."""

from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import Annotated, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.outline import Prism
from nachweis.concrete.slab_detailing import STRIP
from nachweis.keys.fields import Length, OneOrMore, Spans, Truth
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar
from nachweis.keys.sections import layer_spec
from nachweis.members.base import headings
from nachweis.members.base.actions import Reaction, RigidJoint
from nachweis.members.base.context import Context
from nachweis.members.base.governing import governing, try_states
from nachweis.members.base.section_checker import CheckedSection, SectionChecker
from nachweis.members.base.uniform import UniformLoads
from nachweis.members.beams.coefficients import require_nearly_equal
from nachweis.members.columns.joint import ColumnJoint
from nachweis.members.floors.flat_columns import FlatJoint, Panel, declare_joints, verify_column_sizes
from nachweis.members.floors.flat_rules import HEAD, FlatBars, FlatColumn, FlatSize
from nachweis.members.floors.sketches import flat_plan
from nachweis.members.floors.solid import SUBJECTS, SolidFloor, StripSteel
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, maximum, total
from nachweis.sheet.rules import EQUILIBRIUM, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as statics

_PANEL_WIDTH = symbol("b_V", "m", "Breite der Verstärkung", "Width of the drop panel")
_PANEL_DEPTH = symbol("d_V", "cm", "Mehrdicke der Verstärkung", "Extra depth of the drop panel")
_EDGE_MOMENT = symbol(
    "M_edge", "kgm", "Zulässiger Ansatz im Randstreifen", "Moment allowed for the edge strip", "M_R"
)
_STRIPS = {
    "field": (Text("Feldstreifen", "field strip"), "F"),
    "column": (Text("Gurtstreifen", "column strip"), "G"),
}
_PLACES = {
    "outer": (Text("Außenfeld", "outer panel"), "a"),
    "inner": (Text("Innenfeld", "inner panel"), "i"),
    "first_row": (Text("erste Stützenreihe", "first row of columns"), "1"),
    "other_rows": (Text("übrige Stützenreihen", "other rows"), "2"),
}
_LEAST_SPANS = {"inner": 3, "other_rows": 4}
_LARGEST_PANEL = Text(
    "Bei Pilzdecken gilt je Richtung die größte Stützweite für alle Felder. Die Verstärkung zählt nur für den Schub.",
    "In flat slabs the longest span of each direction counts for all panels. A drop panel counts only for shear.",
)


Joints = Annotated[OneOrMore[ColumnJoint], Field(max_length=50)]


class FlatDirection(Model):
    spans: Annotated[Spans, Field(min_length=2, max_length=100)]
    field_strip: StripSteel
    column_strip: StripSteel


class DropPanel(Model):
    width: Length
    depth: Length = Field(description="Below the slab")


class FlatSlab(SolidFloor):
    kind = Text("Pilzdecke", "Flat slab")
    subjects = (*SUBJECTS, FlatSize, FlatColumn, FlatBars)
    key_rule = "flat"

    x: FlatDirection
    y: FlatDirection
    head: Length = Field(description="The side of the square that the column head covers, within 45°")
    drop_panel: DropPanel | None = None
    inner_columns: Joints = Field(default_factory=list, description="One joint for each kind of column")
    edge_columns: Joints = Field(default_factory=list, description="If they are rigidly joined to the slab")
    lintels: Truth = Field(False, description="Continuous lintels join the rigid edge columns")

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if self.lintels:
            self.require("the reduction needs rigid edge columns", "edge_columns")
        for strip in ("field_strip", "column_strip"):
            along, across = getattr(self.x, strip).bottom, getattr(self.y, strip).bottom
            if along and across and along.axis.value == across.axis.value:
                raise RefusalError(f"y.{strip}.bottom.axis", "crossing bars cannot lie at the same depth")
        widest = self.drop_panel.width if self.drop_panel else self.head
        if self.head.value > widest.value or widest.value >= min(
            l.value for l in (*self.x.spans, *self.y.spans)
        ):
            raise RefusalError(
                "head", "the head must lie within the drop panel, and both within the shortest span"
            )
        return self

    def joints(self) -> list[tuple[Scalar, Scalar | None]]:
        return [joint.ends for joint in (*self.inner_columns, *self.edge_columns)]

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.assume(_LARGEST_PANEL)
        sheet.heading(headings.SYSTEM)
        outline = Prism(sheet.rule(sym.b, STRIP), sheet.given(sym.d_slab, self.depth))
        places = {
            name: sheet.at(name, Text("Richtung {}", "Direction {}").format(name), name) for name in "xy"
        }
        l_x, l_y = spans = [self._longest_span(place, getattr(self, name)) for name, place in places.items()]
        c = sheet.given(HEAD, self.head)
        panel = (
            (
                sheet.given(_PANEL_WIDTH, self.drop_panel.width),
                sheet.given(_PANEL_DEPTH, self.drop_panel.depth),
            )
            if self.drop_panel
            else None
        )
        sheet.figure(
            Text("Grundriss eines Feldes", "Plan of one panel"),
            lambda: flat_plan(l_x, l_y, c, panel[0] if panel else None),
        )
        sheet.heading(headings.LOADS)
        thickness = outline.depth + (panel[1] * panel[0] ** 2 / (l_x * l_y) if panel else ZERO)
        loads = UniformLoads(
            sheet,
            context,
            self.declare_unit_weight(sheet) * thickness if self.self_weight else None,
            self.loads,
        )

        sections: dict[str, tuple[Sheet, CheckedSection]] = {}
        for (name, place), l in zip(places.items(), spans, strict=True):
            sections |= self._verify_direction(place, getattr(self, name), outline, l, loads)
        self._verify_shear(sheet, sections, loads.q, l_x * l_y, c, panel)

        sheet.heading(Topic("Momente der Säulen", "Moments of the columns", Role.FORCES))
        inner = declare_joints(
            sheet, context, "inner", self.inner_columns, Panel(l_x, l_y, outline.depth, loads.p)
        )
        edge = declare_joints(
            sheet, context, "edge", self.edge_columns, Panel(l_x, l_y, outline.depth, loads.q)
        )
        self._verify_edges(places, edge, outline, spans)
        sheet.heading(headings.PASSED_ON)
        count_x, count_y = len(self.x.spans), len(self.y.spans)
        reactions = dict(_reactions(sheet, loads, l_x * l_y, count_x, count_y))
        for name, joints in (("inner", inner), ("edge", edge), ("corner", [])):
            columns = [moment.column for joint in joints for moment in joint.moments if moment.is_at_head]
            reactions[name] = reactions[name]._replace(
                joint=RigidJoint(columns, "" if name == "corner" else f"{name}_columns")
            )
        moments = [moment for joint in (*inner, *edge) for moment in joint.moments]
        context.deliver(reactions, loads.on(count_x * count_y * l_x.value * l_y.value), moments)
        sheet.heading(headings.DETAILING)
        longest = max(spans, key=lambda l: l.value)
        sheet.verify(FlatSize(outline.depth, longest, self.role == "roof", c, panel is not None))
        verify_column_sizes(sheet, inner, edge, longest)
        self._verify_bars(sheet, sections)

    def _verify_edges(
        self, places: dict[str, Sheet], joints: list[FlatJoint], outline: Prism, spans: list[Value]
    ) -> None:
        """What bends a rigid edge column comes from the column strip, which is half a panel wide."""
        for (name, direction), across in zip(places.items(), reversed(spans), strict=True) if joints else ():
            place = direction.at("column", *_STRIPS["column"]).at("edge", Text("Rand", "edge"), "R")
            place.heading(headings.BENDING)
            moment = maximum(*(total(moment.M for moment in joint.by_axis[name]) for joint in joints))
            M = place.step(sym.M, -moment * outline.web / (across / 2), EQUILIBRIUM)
            top = layer_spec(getattr(self, name).column_strip.top, is_slab=True)
            if M.value:
                SectionChecker(self.materials, "flat_slab").bending(
                    place, outline, (None, top), M, f"{name}.column_strip.top"
                )

    def _verify_bars(self, sheet: Sheet, sections: dict[str, tuple[Sheet, CheckedSection]]) -> None:
        in_spans = [section for path, section in sections.items() if path.endswith("outer")]
        self.verify_bars(
            sheet, in_spans, [checked for path, (_, checked) in sections.items() if path.endswith("row")]
        )
        crossings = [(f"{x}_{y}", x, y, "outer") for x in _STRIPS for y in _STRIPS] + [
            ("top", "column", "column", "first_row")
        ]
        for name, x, y, where in crossings:
            title = (
                _STRIPS[x][0]
                + " x, "
                + _STRIPS[y][0]
                + " y, "
                + (Text("oben", "top") if name == "top" else Text("unten", "bottom"))
            )
            place = sheet.at(f"crossing_{name}", title, _STRIPS[x][1] + _STRIPS[y][1] + "o" * (name == "top"))
            self.verify_crossing(place, sections[f"x.{x}.{where}"][1], sections[f"y.{y}.{where}"][1])
        for name, strip in product("xy", _STRIPS):
            if top := getattr(getattr(self, name), f"{strip}_strip").top:
                place, l = sections[f"{name}.{strip}.first_row"][0], sheet.record.values[f"{name}.l"]
                panel = "inner" if f"{name}.{strip}.inner" in sections else "outer"
                divisors = f"flat.first_row.{strip}", f"flat.{panel}.{strip}.dead"
                place.verify(FlatBars(top.reach, f"{name}.{strip}_strip.top.reach", l, divisors))

    @staticmethod
    def _longest_span(place: Sheet, direction: FlatDirection) -> Value:
        spans = [place.given(sym.l.variant(number), span) for number, span in enumerate(direction.spans, 1)]
        require_nearly_equal(spans, place.cite("flat.span_ratio"), direction.origin_of("spans"))
        return place.step(sym.l, maximum(*spans), "flat")

    def _verify_direction(
        self, direction: Sheet, keys: FlatDirection, outline: Prism, l: Value, loads: UniformLoads
    ) -> dict[str, tuple[Sheet, CheckedSection]]:
        direction.heading(headings.FORCES)
        present = [where for where in _PLACES if len(keys.spans) >= _LEAST_SPANS.get(where, 2)]
        moments = []
        for strip, (title, tag) in _STRIPS.items():
            for where in present:
                place = direction.at(strip, title, tag).at(where, *_PLACES[where])
                moments.append(
                    (
                        place,
                        strip,
                        where,
                        place.step(sym.M, self._moment(place, strip, where, l, loads) * outline.web, "flat"),
                    )
                )
                if where == "inner":
                    place.step(
                        _EDGE_MOMENT, place.factor(f"flat.edge_strip.{strip}") * moments[-1][3], "flat"
                    )
        checker, sections = SectionChecker(self.materials, "flat_slab"), {}
        for place, strip, where, M in moments:
            steel: StripSteel = getattr(keys, f"{strip}_strip")
            face = "bottom" if where in ("outer", "inner") else "top"
            spec = layer_spec(getattr(steel, face), is_slab=True)
            faces = (spec, None) if face == "bottom" else (None, spec)
            place.heading(headings.BENDING)
            checked = checker.bending(
                place, outline, faces, M, f"{direction.place.path}.{strip}_strip.{face}"
            )
            sections[place.place.path] = place, checked
        return sections

    def _moment(self, sheet: Sheet, strip: str, where: str, l: Value, loads: UniformLoads) -> Expr:
        key = f"flat.{where}.{strip}"
        if where.endswith(("row", "rows")):
            return -loads.q * l**2 / sheet.factor(key)
        moment = l**2 * (loads.g / sheet.factor(f"{key}.dead") + loads.p / sheet.factor(f"{key}.live"))
        moment = moment if self.drop_panel else sheet.factor("flat.no_panel") * moment
        return sheet.factor("flat.rigid_edge") * moment if where == "outer" and self.lintels else moment

    def _verify_shear(
        self,
        sheet: Sheet,
        sections: dict[str, tuple[Sheet, CheckedSection]],
        q: Value,
        area: Expr,
        c: Value,
        panel: tuple[Value, Value] | None,
    ) -> None:
        """The rules have no punching check of their own, so τ₀ is taken round the head and round the drop panel."""
        outline = sections["x.column.first_row"][1].section.outline
        rings = [
            ("head", Text("Rand des Säulenkopfs", "edge of the head"), "K", c, panel[1] if panel else None)
        ]
        rings += (
            [("panel", Text("Rand der Verstärkung", "edge of the drop panel"), "V", panel[0], None)]
            if panel
            else []
        )
        for name, title, tag, side, extra in rings:
            place = sheet.at(name, title, tag)
            place.heading(headings.SHEAR)
            Q = place.step(sym.Q, q * (area - side**2) / (4 * side) * outline.web, STATICS)
            depth = place.step(sym.d_0, outline.depth + extra, STATICS) if extra else outline.depth
            verify = partial(self._verify_ring, Q, outline._replace(depth=depth))
            trials = try_states(place, "xy", verify)
            worst = dict.fromkeys([*governing(trials, ["shear"]), *governing(trials, ["bond"])])
            for number, axis in enumerate(worst, 1):
                verify(place if number == 1 else place.at(axis, Text.verbatim(axis), axis), axis)

    def _verify_ring(self, Q: Value, outline: Prism, sheet: Sheet, axis: str) -> None:
        checker = SectionChecker(self.materials, "flat_slab", shear_key="depth")
        faces = None, layer_spec(getattr(self, axis).column_strip.top, is_slab=True)
        checker.shear_along(sheet, outline, faces, Q, f"{axis}.column_strip.top", is_strut=False)


def _reactions(
    sheet: Sheet, loads: UniformLoads, area: Expr, count_x: int, count_y: int
) -> Iterator[tuple[str, Reaction]]:
    kinds = (
        ("inner", Text("Innensäule", "inner column"), "i", area, (count_x - 1) * (count_y - 1)),
        ("edge", Text("Randsäule", "edge column"), "e", area / 2, 2 * (count_x + count_y - 2)),
        ("corner", Text("Ecksäule", "corner column"), "c", area / 4, 4),
    )
    for name, title, tag, share, count in kinds:
        place = sheet.at(name, title, tag)
        dead, live = (
            place.step(statics.passed_dead, loads.g * share, STATICS),
            place.step(statics.passed_live, loads.p * share, STATICS),
        )
        yield name, Reaction(dead, live, supply=count)
