"""How a frame can fail, and what becomes of the ways that its bars' checks do not answer."""

from collections.abc import Mapping, Sequence

import numpy as np

from nachweis.members.base import modes
from nachweis.members.base.context import Context
from nachweis.members.base.joints import ANCHOR
from nachweis.members.base.receiving import pass_on_unknown_joints
from nachweis.members.frames.cases import Cases
from nachweis.members.frames.joints import CORNERS
from nachweis.members.frames.system import System
from nachweis.sheet.modes import mode
from nachweis.sheet.registry import STRESSES
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.frame.model import Case, Frame
from nachweis.statics.frame.solver import Solution

_RESTRAINT = mode("loads.restraint", "Wärme und Schwinden", "Temperature and shrinkage", guards=STRESSES)
_DEFLECTION = mode("deflection", "Verformung", "Deflection")

MODES = (
    *modes.SECTIONS,
    modes.BUCKLING.by("compression.concentric", "bending.section"),
    modes.TIE,
    ANCHOR,
    modes.UPLIFT,
    _RESTRAINT,
    _DEFLECTION,
    modes.DETAILING.by("bending.section"),
    CORNERS,
    modes.HINGES,
    *modes.FROM_ABOVE,
    modes.JOINT,
)

_TRIAL_STRAIN, _LEAST_FORCE = 1e-4, 1.0
_JOINED = Text(
    "Pos. {} ist biegesteif angeschlossen; dieses Moment ist hier nicht aufgenommen",
    "Position {} is rigidly joined; that moment is not carried here",
)
_ONLY_TIES = Text("Alle Stäbe sind Zugbänder", "All bars are ties")
_NO_LIMIT = Text(
    "Weder die Bestimmungen noch die Eingabe setzen eine Grenze", "Neither the rules nor the file set a limit"
)
_IN_A_BUILDING = Text(
    "In gewöhnlichen Hochbauten wirken sie nur, wo sie als Last stehen (§ 16)",
    "In ordinary buildings they act only where they are listed as loads (§ 16)",
)
_UNRESTRAINED = Text("Der Rahmen kann sich frei dehnen", "The frame is free to expand")
_LISTED = Text("Beide stehen unter den Lasten", "Both are among the loads")
_NOT_LISTED = Text(
    "Außerhalb gewöhnlicher Hochbauten müssen Wärme und Schwinden auf alle Stäbe wirken (§ 16)",
    "Outside ordinary buildings temperature and shrinkage have to act on all bars (§ 16)",
)


def account_for_modes(system: System, extremes: Sequence[Mapping[str, Value]], *, has_limits: bool) -> None:
    sheet = system.sheet
    concrete = [forces for bar, forces in zip(system.bars, extremes, strict=True) if bar.outline]
    if all(forces["N_min"].value >= 0 for forces in concrete):
        sheet.exclude(modes.NO_COMPRESSION, modes.COMPRESSION, modes.BUCKLING)
    if not any(forces[name].value for forces in concrete for name in ("Q_max", "Q_min")):
        sheet.exclude(modes.NO_SHEAR, modes.SHEAR, modes.BOND)
    if len(concrete) == len(system.bars):
        sheet.exclude(modes.NO_TIE, modes.TIE, ANCHOR)
    if not has_limits:
        sheet.exclude(_NO_LIMIT, _DEFLECTION)
    if not concrete:
        sheet.exclude(_ONLY_TIES, modes.BENDING, modes.DETAILING)
    sheet.exclude(Text("Die Stäbe laufen gerade durch", "The bars run straight through"), CORNERS)


def account_for_joints(sheet: Sheet, context: Context) -> None:
    joined = {uptake.source.member: None for uptake in context.uptakes if uptake.source.reaction.joint}
    if joined:
        pass_on_unknown_joints(sheet, context, joined)
        sheet.leave_open(modes.JOINT, _JOINED.format(", ".join(joined)))
    else:
        sheet.exclude(modes.NO_JOINT, modes.JOINT)


def account_for_restraint(system: System, cases: Cases, *, is_in_bridge: bool) -> None:
    concrete = {index for index, bar in enumerate(system.bars) if bar.outline}
    if all(concrete <= strained for strained in cases.strained.values()):
        system.sheet.exclude(_LISTED, _RESTRAINT)
    elif not is_in_bridge:
        system.sheet.exclude(_IN_A_BUILDING, _RESTRAINT)
    elif _is_restrained(system.frame, concrete):
        system.sheet.leave_open(_RESTRAINT, _NOT_LISTED, "loads")
    else:
        system.sheet.exclude(_UNRESTRAINED, _RESTRAINT)


def _is_restrained(frame: Frame, bars: set[int]) -> bool:
    trial = Solution(frame, [Case(strains=dict.fromkeys(bars, (_TRIAL_STRAIN, 0.0)))])
    return bool(np.abs(trial.forces).max() > _LEAST_FORCE)
