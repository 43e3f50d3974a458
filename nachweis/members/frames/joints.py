"""The corners, hinges and anchors of a frame."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.materials import Materials
from nachweis.members.base.joints import ANCHOR, HingeKeys, verify_anchor, verify_hinge
from nachweis.members.base.limits import AUTHORS, Tie
from nachweis.members.base.modes import HINGES
from nachweis.members.frames.bar_checks import clean, combination
from nachweis.members.frames.system import System
from nachweis.sheet.modes import mode
from nachweis.sheet.registry import check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, affirmed
from nachweis.statics.frame.envelope import BarEnvelope

CORNERS = mode("joints.nodes", "Ecken und Anschlüsse", "Corners and junctions")
_NO_HINGES = Text(
    "Kein Gelenk ist genannt; ein gelenkiger Fuß ohne Berührungsfläche gilt als voll angeschlossen",
    "No hinges are named; without hinge_contact a pinned foot counts as cast with its whole section",
)
_SHARED_FOOT = Text(
    "Mehrere Stäbe stehen auf diesem Gelenk; ihre Summe ist nicht nachgewiesen",
    "Several bars stand on this hinge, and their sum is not checked",
)
_ANCHORED = Text(
    "Die Eisen müssen durch Ecken und Anschlüsse geführt und dahinter verankert sein, innen gekreuzt",
    "The bars have to run through corners and junctions and be anchored beyond, crossing at the inside",
)


class Corners(NamedTuple):
    have_continuous_bars: bool | None


@check("joints.nodes", Corners, AUTHORS, "Ecken und Anschlüsse", "Corners and junctions")
def corners(sheet: Sheet, nodes: Corners) -> Finding:
    return affirmed("continuous_bars", nodes.have_continuous_bars, _ANCHORED)


def verify_hinges(
    system: System,
    keys: HingeKeys,
    materials: Materials,
    envelopes: Sequence[BarEnvelope],
    labels: Sequence[str],
) -> None:
    def forces(
        index: int, end: int, sheet: Sheet, weights: tuple[float, float, float]
    ) -> tuple[Value, Value]:
        state = envelopes[index].at_end(end, weights)
        (N, Q, _), words = state.forces, combination(labels, state.cases)
        return sheet.solved(sym.P, clean(-N), words, ()), sheet.solved(sym.Q, clean(Q), words, ())

    system.sheet.exclude(_NO_HINGES, HINGES)
    for index, (bar, model) in enumerate(zip(system.bars, system.frame.bars, strict=True)):
        for end, node in enumerate(model[:2]):
            is_foot = keys.hinge_contact and system.is_pinned(node) and system.rises(index)
            if not (bar.outline and (model.hinges[end] or is_foot)):
                continue
            name = system.node_names[node]
            place = bar.sheet.at(f"hinge_{end + 1}", Text("Gelenk ", "hinge ") + name, name)
            others = [outline.web for other, outline in system.outlines_at(node).items() if other != index]
            if is_foot and others:
                place.leave_open(HINGES, _SHARED_FOOT)
            opposite = max(others, key=lambda web: web.value, default=bar.outline.web)
            face = bar.outline._replace(web=min(bar.outline.web, opposite, key=lambda web: web.value))
            verify_hinge(place, keys, materials, face, partial(forces, index, end))


def verify_tie(system: System, index: int, tie: Tie, materials: Materials) -> None:
    """Each anchor bears on the largest bar at its node."""
    sheet, faces = system.bars[index].sheet, []
    sheet.verify(tie)
    for node in system.frame.bars[index][:2]:
        if outlines := system.outlines_at(node).values():
            faces.append(max(outlines, key=lambda outline: outline.web.value * outline.depth.value))
    for number, face in enumerate(faces, 1):
        verify_anchor(sheet, tie, materials, face, number)
    if not faces:
        sheet.leave_open(ANCHOR, Text("Das Zugband endet nicht in Beton", "The tie does not end in concrete"))
