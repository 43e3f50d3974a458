"""The member type `frame`: any plane frame or truss."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
from pydantic import Field

from nachweis.concrete.flange import DeclaredFlange
from nachweis.keys.fields import OneOrMore, Reference, Truth
from nachweis.keys.nodes import Scalar
from nachweis.members.base import bar_rules, headings
from nachweis.members.base.context import Context
from nachweis.members.base.critical_load import MOST_GROWTH, TOO_FLAT, BucklingSafety, CriticalLoad
from nachweis.members.base.joints import JOINT_SUBJECTS, HingeKeys
from nachweis.members.base.limits import NO_STEEL, Deflection, Tie, Undescribed
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.receiving import account_for_actions
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.section_checker import SUBJECTS
from nachweis.members.base.uplift import LiftingSupport, verify_uplift
from nachweis.members.frames import joints, sketches
from nachweis.members.frames.bar_checks import (
    FORCE_SYMBOLS,
    BarStates,
    combination,
    extremes,
    verify_sections,
)
from nachweis.members.frames.cases import Cases
from nachweis.members.frames.detailing import Detailing
from nachweis.members.frames.keys import BarKeys, DeflectionKeys, FrameLoadKeys, Pair, Support
from nachweis.members.frames.loading import Loading
from nachweis.members.frames.modes import MODES, account_for_joints, account_for_modes, account_for_restraint
from nachweis.members.frames.proof import control_equilibrium, show_force_method
from nachweis.members.frames.reactions import show_reactions, value_table
from nachweis.members.frames.stability import Stability
from nachweis.members.frames.system import BAR, System
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.frame.combining import Combiner
from nachweis.statics.frame.envelope import MOMENT, BarEnvelope, divisions
from nachweis.statics.frame.flattening import growth_of_compression
from nachweis.statics.frame.model import Case, X, Y
from nachweis.statics.frame.solver import MechanismError, Solution

_DEFLECTION = symbol("f", "cm", "Größte Verformung, dem Betrag nach", "Largest deflection, by size")
_LIMIT = symbol("f_zul", "cm", "Zulässige Verformung", "Allowable deflection")
_MOVEMENTS = ("move sideways", "move up and down", "turn")
_SCOPE = Text(
    "Rahmen sind nach Theorie I. Ordnung mit dem vollen Betonquerschnitt und mit Längsdehnung gerechnet. "
    "Die geraden Eisen laufen über den ganzen Stab und folgen seinen Seiten; Schrägeisen kommen hinzu.",
    "Frames are analysed to first order, with the whole concrete section and with axial strain. "
    "The straight bars run along the whole bar and follow its faces; bent-up bars are extra.",
)


class FrameMember(ConcreteMember, HingeKeys):
    kind = Text("Rahmen", "Frame")
    subjects = (
        *SUBJECTS,
        DeclaredFlange,
        Tie,
        Deflection,
        Undescribed,
        LiftingSupport,
        CriticalLoad,
        OutOfScope,
        joints.Corners,
        *JOINT_SUBJECTS,
        *bar_rules.FRAME_SUBJECTS,
    )
    modes = MODES

    nodes: dict[str, Pair] = Field(min_length=2, max_length=1000, description="x to the right, y upwards")
    supports: dict[str, Support]
    bars: list[BarKeys] = Field(min_length=1, max_length=1500)
    hinges: OneOrMore[Reference] = Field(
        default_factory=list, description="Nodes at which all bars are hinged"
    )
    loads: list[FrameLoadKeys] = Field(default_factory=list, max_length=2000)
    self_weight: Truth = True
    anchored: OneOrMore[Reference] = Field(default_factory=list, description="Supports that are held down")
    deflections: OneOrMore[DeflectionKeys] = Field(default_factory=list)
    continuous_bars: Truth | None = Field(
        None, description="The bars run through the corners, and are anchored beyond"
    )
    safety: BucklingSafety | None = None

    def idle_keys(self) -> Iterator[str]:
        has_pins = self.hinge_contact and any(
            support.kind in ("pinned", "roller") and not support.spring_rotation
            for support in self.supports.values()
        )
        if not (has_pins or self.hinges or any(bar.hinges for bar in self.bars)):
            yield from ("hinge_contact", "joint_friction")

    def sources(self) -> list[Scalar]:
        return [load.source for load in self.loads if load.source]

    def live_area_load(self) -> None:
        return None

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.assume(_SCOPE)
        sheet.heading(headings.SYSTEM)
        sheet.figure(
            Text("System und Lasten", "System and loads"), lambda: sketches.system_sketch(system, cases)
        )
        gamma = self.declare_unit_weight(sheet) if self.self_weight else None
        system = System(sheet, self.nodes, self.bars, self.supports, self.hinges)
        sheet.heading(headings.LOADS)
        loading = Loading(sheet, system, context, cases := Cases())
        if gamma:
            loading.add_self_weight(gamma)
        loading.add(self.loads)
        account_for_actions(sheet, context)
        account_for_joints(sheet, context)
        try:
            solution = Solution(system.frame, cases.cases)
        except MechanismError as error:
            movement = f"the node {system.node_names[error.node]!r} can {_MOVEMENTS[error.freedom]}"
            raise RefusalError(
                "supports", f"the frame is a mechanism: {movement} without straining a bar"
            ) from None
        show_force_method(sheet, system, cases, solution)
        control_equilibrium(sheet, solution)
        combiner = Combiner(cases.groups, len(cases.cases))
        envelopes = [
            BarEnvelope(solution, combiner, index, system.bend_limits(index), cases.points.get(index, ()))
            for index in range(len(system.bars))
        ]
        forces = _show_forces(sheet, system, cases, solution, envelopes)
        reactions = show_reactions(system, cases, solution, combiner, is_carried=context.is_carried(self.id))
        for name, reaction in reactions.items():
            if (
                reaction.footprint
                and system.is_pinned(node := system.node(name))
                and context.is_carried(self.id)
            ):
                face = self.face_of_hinge(system.node_sheets[node], reaction.footprint)
                reactions[name] = reaction._replace(footprint=face)
        context.deliver(reactions, cases.own)
        lifting = [
            system.node_sheets[system.node(name)]
            for name, reaction in reactions.items()
            if reaction.least < 0
        ]
        verify_uplift(sheet, lifting, [system.node_names[system.node(name)] for name in self.anchored])
        growth = growth_of_compression(solution, _all_weights(cases, solution))
        self._verify_bars(system, envelopes, forces, cases.labels)
        if growth > MOST_GROWTH:
            sheet.verify(OutOfScope(TOO_FLAT))
        joints.verify_hinges(system, self, self.materials, envelopes, cases.labels)
        sheet.heading(Text("Weitere Versagensarten", "Further failure modes"))
        if system.frame.framed_bars():
            sheet.verify(joints.Corners(self.continuous_bars))
        elif "continuous_bars" in self.origins:
            sheet.notice("continuous_bars", Text("Der Rahmen hat keine Ecken", "The frame has no corners"))
        account_for_modes(system, forces, has_limits=any(keys.limit for keys in self.deflections))
        account_for_restraint(system, cases, is_in_bridge=self.materials.is_in_bridge)
        sheet.heading(Topic("Verformungen", "Deflections", Role.WHOLE))
        if self.deflections:
            sheet.figure(
                Text(
                    "Biegelinie unter ständiger Last, überhöht", "Deflected shape under dead load, enlarged"
                ),
                partial(sketches.deflected_shape, solution),
                is_aside=True,
            )
        for number, keys in enumerate(self.deflections, 1):
            _deflect(system, cases, solution, combiner, (number, keys))

    def _verify_bars(
        self,
        system: System,
        envelopes: Sequence[BarEnvelope],
        forces: Sequence[dict[str, Value]],
        labels: Sequence[str],
    ) -> None:
        framed, materials = system.frame.framed_bars(), self.materials
        stability, detailing = Stability(system, envelopes, self.safety), Detailing(system, materials)
        stability.verify()
        for index, (bar, extreme) in enumerate(zip(system.bars, forces, strict=True)):
            bar.sheet.heading(Text("Nachweise", "checks"))
            if bar.keys.tie:
                tie = Tie(bar.keys.tie, bar.area, extreme["N_max"], extreme["N_min"])
                joints.verify_tie(system, index, tie, materials)
            elif bar.outline is None or not any(bar.keys.faces):
                bar.sheet.verify(Undescribed("bottom", NO_STEEL))
            else:
                if bar.flange:
                    bar.sheet.verify(bar.flange)
                least = extreme["N_min"]
                omega = stability.omega(index, bar.outline, bar.span, least) if least.value < 0 else None
                states = BarStates(
                    system, (index, envelopes[index]), materials, labels, is_framed=index in framed
                )
                verify_sections(bar, states, envelopes[index], omega)
                detailing.verify(index, extreme)


def _all_weights(cases: Cases, solution: Solution) -> list[int]:
    """With each train where it causes the largest compression."""
    moving = {case for train in cases.trains for case in train.positions}
    weights = [case for case, kind in enumerate(cases.kinds) if kind in ("dead", "live", "snow")]
    least = solution.forces[:, 0].min(axis=0)
    return [
        *(case for case in weights if case not in moving),
        *(min(train.positions, key=lambda case: least[case]) for train in cases.trains),
    ]


def _show_forces(
    sheet: Sheet, system: System, cases: Cases, solution: Solution, envelopes: Sequence[BarEnvelope]
) -> list[dict[str, Value]]:
    sheet.heading(Topic("Grenzwerte der Schnittkräfte", "Envelopes", Role.FORCES))
    for part, name in FORCE_SYMBOLS.items():
        sheet.figure(name.meaning, partial(sketches.envelope_diagram, system.frame, envelopes, part, name))
    forces = [
        extremes(bar, envelope, cases.labels) for bar, envelope in zip(system.bars, envelopes, strict=True)
    ]
    value_table(sheet, BAR, [(bar.name, found) for bar, found in zip(system.bars, forces, strict=True)])
    for train in cases.trains:
        states = [(bar, envelopes[bar].extreme(MOMENT, sign)) for bar in train.track.bars for sign in (1, -1)]
        bar, state = max(states, key=lambda pair: abs(pair[1].forces[MOMENT]))
        position = next((train.positions[case] for case in state.cases if case in train.positions), [])
        caption = Text(
            "Einflusslinie des größten Moments, Stab {}, mit der maßgebenden Stellung",
            "Influence line of the largest moment, bar {}, with the governing position",
        )
        sheet.figure(
            caption.format(system.bars[bar].name),
            partial(sketches.influence_line, system.frame, train.track, (bar, state.place), position),
        )
    return forces


def _deflect(
    system: System, cases: Cases, solution: Solution, combiner: Combiner, entry: tuple[int, DeflectionKeys]
) -> None:
    number, keys = entry
    if keys.node:
        node, unit_load = system.node(keys.node), Case()
        unit_load.load_node(node, X if keys.direction == "x" else Y, 1)
        unit = Solution(system.frame, [unit_load])
        effects = np.einsum("bp,bpc->c", unit.forces[:, :, 0], solution.deformations())
        for (held, freedom), spring in system.frame.supports.items():
            row = 3 * held + freedom
            effects += unit.reactions[row, 0] * (solution.reactions[row] / spring - solution.settlements[row])
        effects, owner = effects[None, :], system.node_sheets[node]
    else:
        assert keys.bar is not None, "one of the two is required"
        bar = system.bar(keys.bar)
        effects, owner = solution.sag(bar, divisions(system.frame.axis(bar)[0])), system.bars[bar].sheet
    either_way = np.vstack([effects, -effects])
    worst = either_way[int(np.argmax(combiner.largest(either_way)))]
    at, chosen = (
        owner.at(f"deflection_{number}", Text("Verformung", "deflection")),
        combiner.worst_cases(worst),
    )
    method = Text("Arbeitsgleichung mit der Last 1; ", "work of a unit load; ") + combination(
        cases.labels, chosen
    )
    size = at.solved(_DEFLECTION, float(worst[list(chosen)].sum()), method, ())
    if keys.limit:
        at.verify(Deflection(size, at.given(_LIMIT, keys.limit)))
