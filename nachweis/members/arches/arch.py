"""The member type `arch`: a three-hinged arch, with or without a tie."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from nachweis.concrete import symbols as sym
from nachweis.concrete.outline import Prism
from nachweis.keys.sections import layer_spec
from nachweis.keys.train import axle_pairs, axle_words
from nachweis.members.arches.kern import derive_kern_moments
from nachweis.members.arches.keys import ArchKeys
from nachweis.members.arches.sections import DIVISIONS, EdgeStress, forces_at, verify_sections
from nachweis.members.arches.sketches import thrust_line_chart
from nachweis.members.arches.stability import declare_arc, verify_stability
from nachweis.members.arches.symbols import (
    ANGLE,
    BEAM,
    FITTING,
    HINGE,
    LOAD_KINDS,
    OF_AXIS,
    OF_LOADS,
    REACTION,
    RISE,
    STEP,
    THRUST,
    THRUST_RULE,
    WORST,
    X,
    Y,
)
from nachweis.members.base import bar_rules, headings, modes
from nachweis.members.base.actions import RELIEF, Components, Reaction, Totals, declare_states
from nachweis.members.base.context import Context
from nachweis.members.base.critical_load import CriticalLoad, SnapThrough
from nachweis.members.base.joints import ANCHOR, JOINT_SUBJECTS, verify_anchor, verify_hinge
from nachweis.members.base.limits import TIE_AREA, Tie
from nachweis.members.base.load_table import LOAD_HEADS, SELF_WEIGHT
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.section_checker import SUBJECTS
from nachweis.members.base.uplift import LiftingSupport, verify_uplift
from nachweis.members.base.worst_state import EXTREMES, NORMAL_FORCE
from nachweis.sheet.blocks import Cell, Role, Topic
from nachweis.sheet.expression import cos, exceeds
from nachweis.sheet.phrase import Amount, Phrase, head
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as statics
from nachweis.statics.arch_loads import ArchLoads, reaction
from nachweis.statics.three_hinged import Arch, Loaded, Strip

_SCOPE = Text(
    "Der Bogen ist nach Theorie I. Ordnung in 40 Teilen der Stützweite, an seinen Knicken "
    "und unter Einzellasten untersucht.",
    "The arch is examined to first order at 40 divisions of its span, at its kinks and under point loads.",
)


class ArchMember(ArchKeys):
    kind = Text("Dreigelenkbogen", "Three-hinged arch")
    subjects = (
        *SUBJECTS,
        EdgeStress,
        Tie,
        LiftingSupport,
        OutOfScope,
        CriticalLoad,
        SnapThrough,
        *JOINT_SUBJECTS,
        *bar_rules.SUBJECTS,
    )
    modes = (
        modes.BENDING.by("compression.arch"),
        modes.COMPRESSION,
        modes.SHEAR,
        modes.BOND,
        modes.BUCKLING.by("compression.concentric", "stability.snap_through"),
        modes.TIE,
        ANCHOR,
        modes.UPLIFT,
        modes.HINGES,
        modes.DETAILING,
    )

    def idle_keys(self) -> Iterator[str]:
        if not (self.bottom or self.top):
            yield from ("stirrups", "steel", "hooks", "stress_column", "cover", "buckling_length")

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.assume(_SCOPE)
        sheet.heading(headings.SYSTEM)
        arch, span = self.arch(), sheet.given(statics.l, self.span)
        hinge = sheet.given(HINGE, self.hinge) if self.hinge else sheet.step(HINGE, span / 2, GEOMETRY)
        rise = (
            sheet.given(RISE, self.rise)
            if self.rise
            else sheet.solved(RISE, arch.shape(arch.hinge)[0], OF_AXIS, [hinge])
        )
        if self.step:
            sheet.given(STEP, self.step)
        outline = Prism(sheet.given(sym.b, self.section.width), sheet.given(sym.d, self.section.depth))
        loads = self._declare_loads(sheet, arch, outline)
        dead = Loaded(arch, loads.dead)
        sheet.heading(Topic("Stützlinie und Stützkräfte", "Thrust line and reactions", Role.WHOLE))
        at_hinge = sheet.solved(
            BEAM.variant("c"), dead.simple_beam_moment(arch.hinge), OF_LOADS, [span, hinge]
        )
        thrust = sheet.step(THRUST.variant("g"), at_hinge / rise, THRUST_RULE)
        if thrust.value > 0:
            sheet.figure(
                Text(
                    "Stützlinie der ständigen Last (gestrichelt) und Kern",
                    "Thrust line of the dead load (dashed), and the kern",
                ),
                partial(thrust_line_chart, dead, outline.depth.value),
            )
            _fitting_axis(sheet, dead)
        tie = self._reactions(sheet, context, loads, outline)
        for number, keys in enumerate(self.sections, 1):
            derive_kern_moments(
                sheet.at(f"section_{number}", Text("Schnitt {}", "section {}").format(number), str(number)),
                keys,
                loads,
                (span, hinge, rise, thrust, outline.depth),
            )
        arc = declare_arc(sheet, self)
        slenderness = verify_stability(sheet, self, loads, outline, (arc, tie))
        verify_sections(sheet, self, loads, outline, slenderness)
        self._verify_hinges(sheet, loads, outline)
        self._verify_detailing(sheet, outline, arc)

    def _verify_hinges(self, sheet: Sheet, loads: ArchLoads, outline: Prism) -> None:
        """All three are alike, so the worst forces of any count."""
        span, crown = loads.arch.span, loads.arch.hinge
        places = [x + side * 1e-6 * span for x, side in ((0, 1), (crown, -1), (crown, 1), (span, -1))]
        at = sheet.at("hinges", modes.HINGES.title, "G")
        verify_hinge(at, self, self.materials, outline, partial(forces_at, loads, places))

    def _verify_detailing(self, sheet: Sheet, outline: Prism, arc: Value) -> None:
        if not (self.bottom or self.top):
            sheet.exclude(modes.UNREINFORCED, modes.BOND, modes.DETAILING)
            return
        sheet.heading(headings.DETAILING)
        at, faces = sheet.at("detail", None), (layer_spec(self.bottom), layer_spec(self.top))
        steel = bar_rules.BarSteel(outline, faces, self.stirrups, self.cover)
        layers = bar_rules.verify_layers(at, self.materials, steel, "strut")
        bar_rules.verify_as_column(at, self.materials, steel, layers, arc, "strut")

    def _declare_loads(self, sheet: Sheet, arch: Arch, outline: Prism) -> ArchLoads:
        sheet.heading(headings.LOADS)
        loads, rows = ArchLoads(arch), list[Sequence[Cell]]()
        if self.self_weight:
            meaning = SELF_WEIGHT + Text(" je m Bogen", " per m of arch")
            weight = sheet.step(
                statics.g.variant(0, meaning), self.declare_unit_weight(sheet) * outline.area(), STATICS
            )
            for start, end in pairwise(arch.span * n / (2 * DIVISIONS) for n in range(2 * DIVISIONS + 1)):
                size = weight.value * math.hypot(1, (arch.height(end) - arch.height(start)) / (end - start))
                loads.dead.append(Strip(start, end, size, size))
        for number, keys in enumerate(self.loads, 1):
            first = keys.at or keys.start
            start, end = first.value if first else 0.0, (keys.at or keys.end or self.span).value
            quantities = keys.line or ([keys.point] if keys.point else [])
            sizes = [
                sheet.given(
                    (statics.q if keys.line else statics.P).variant(f"{number}{'e' * n}"), q, own_line=False
                )
                for n, q in enumerate(quantities)
            ]
            shown: Phrase = (
                axle_words(keys.axles)
                if keys.axles
                else (sizes[0], *((" … ", sizes[1]) if len(sizes) > 1 else ()))
            )
            if keys.axles:
                loads.trains.append(axle_pairs(keys.axles))
            elif keys.kind == "wind":
                loads.wind += sizes[0].value
            elif keys.kind == "dead":
                loads.dead.append(Strip(start, end, sizes[0].value, sizes[-1].value))
            else:
                loads.divisible.append(Strip(start, end, sizes[0].value, sizes[-1].value))
            extent = (Amount.in_unit(start, "m"), *(() if keys.at else (" … ", Amount.in_unit(end, "m"))))
            rows.append((keys.name or "–", LOAD_KINDS[keys.kind], shown, extent, keys.origin))
            sheet.assume_load(keys.name, LOAD_KINDS[keys.kind], sizes)
        sheet.table(LOAD_HEADS, rows)
        return loads

    def _reactions(self, sheet: Sheet, context: Context, loads: ArchLoads, outline: Prism) -> Value | None:
        """Returns the area of the tie."""

        def extremes(at: Sheet, name: Symbol, part: str) -> list[Value]:
            return [
                at.solved(
                    name.variant(suffix, name.meaning + words),
                    reaction(part, 1, loads.worst(0, partial(reaction, part, sign))),
                    WORST,
                    (),
                )
                for sign, (suffix, words) in EXTREMES.items()
            ]

        dead, live, passed, thrusts = (
            Loaded(loads.arch, loads.dead),
            Loaded(loads.arch, loads.divisible),
            {},
            [],
        )
        lifting = []
        for name in "AB":
            at = sheet.at(name, Text("Kämpfer ", "springing ") + name, name)
            # A tie takes the thrust along the chord, and with it the thrust's share of the reactions.
            part = f"{name}_tied" if self.tie else name
            most, least = extremes(at, REACTION, part)
            own = at.solved(statics.passed_dead, reaction(part, 1, dead), OF_LOADS, ())
            thrusts.append(extremes(at, THRUST, f"H_{name.lower()}"))
            outwards = f"H_{name.lower()}_tied" if self.tie else f"H_{name.lower()}"
            passed[name] = Reaction(
                own,
                at.step(statics.passed_live, most - own, STATICS),
                relief=at.step(RELIEF, least - own, STATICS) if exceeds(own.value, least.value) else None,
                states=declare_states(at, partial(_worst_action, loads, part, outwards))
                if context.is_carried(self.id)
                else (),
                footprint=self.face_of_hinge(at, (outline.depth, outline.web))
                if context.is_carried(self.id)
                else None,
            )
            lifting += [at] if least.value < 0 else []
        context.deliver(passed, Totals(dead.A + dead.B, live.A + live.B))
        verify_uplift(sheet, lifting, self.anchored)
        if self.tie:
            slope = math.atan(loads.arch.step / loads.arch.span)
            at = sheet.at("tie", Text("Zugband", "tie"), "Z")
            at.heading(Text("Kraft", "force"))
            at.state(
                Text("Lagerung", "Supports"), Text("A ist fest, B verschieblich", "A is held and B slides")
            )
            angle = at.solved(ANGLE, slope, OF_AXIS, ())
            most, least = (
                at.step(NORMAL_FORCE.variant(suffix), size / cos(angle), STATICS)
                for (suffix, _), size in zip(EXTREMES.values(), thrusts[1], strict=True)
            )
            at.verify(tie := Tie(self.tie, at.given(TIE_AREA, self.tie.area), most, least))
            verify_anchor(at, tie, self.materials, outline)
            return tie.area
        sheet.exclude(modes.NO_TIE, modes.TIE, ANCHOR)
        return None


def _worst_action(
    loads: ArchLoads, vertical: str, horizontal: str, weights: Components
) -> tuple[Components, Text]:
    def weighted(loaded: Loaded) -> float:
        return weights[0] * reaction(vertical, 1, loaded) + weights[1] * reaction(horizontal, 1, loaded)

    worst = loads.worst(0, weighted)
    return (reaction(vertical, 1, worst), reaction(horizontal, 1, worst), 0.0), WORST


def _fitting_axis(sheet: Sheet, dead: Loaded) -> None:
    names, rows = (X, Y, BEAM, FITTING), []
    for x in (dead.arch.span * n / 10 for n in range(1, 10)):
        figures = (
            x,
            dead.arch.shape(x)[0],
            dead.simple_beam_moment(x),
            dead.simple_beam_moment(x) / dead.H_a,
        )
        rows.append(
            [Amount(figure, name.unit, shows_unit=False) for figure, name in zip(figures, names, strict=True)]
        )
    sheet.table(
        list(map(head, names)),
        rows,
        Text(
            "Die Achse ȳ = M0 / H wäre unter ständiger Last frei von Momenten",
            "The axis ȳ = M0 / H would be free of moments under dead load",
        ),
        is_aside=True,
    )
