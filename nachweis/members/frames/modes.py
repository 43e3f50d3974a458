"""How a frame can fail, and what becomes of the ways that its bars' checks do not answer."""

from collections.abc import Mapping, Sequence

import numpy as np

from nachweis.members.base import modes
from nachweis.members.frames.cases import Cases
from nachweis.members.frames.system import System
from nachweis.sheet.modes import mode
from nachweis.sheet.registry import STRESSES
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.frame.model import Case, Frame
from nachweis.statics.frame.solver import Solution

_INCLINED_CHORD = mode("shear.haunch", "Schub in Vouten", "Shear in haunches", guards=("shear",))
_JOINTS = mode("joints.nodes", "Knoten und Gelenke", "Joints and hinges")
_RESTRAINT = mode("loads.restraint", "Wärme und Schwinden", "Temperature and shrinkage", guards=STRESSES)
_DEFLECTION = mode("deflection", "Verformung", "Deflection")

MODES = (
    *modes.SECTIONS,
    modes.BUCKLING.by("compression.concentric", "bending.section"),
    _INCLINED_CHORD,
    modes.TIE,
    modes.UPLIFT,
    _RESTRAINT,
    _DEFLECTION,
    modes.DETAILING,
    _JOINTS,
    *modes.FROM_ABOVE,
)

_TRIAL_STRAIN, _LEAST_FORCE = 1e-4, 1.0
_CHORD_ADDS = Text(
    "Wo die Höhe bei wachsendem Moment abnimmt, erhöht der geneigte Gurt den Schub",
    "Where the depth falls as the moment grows, the inclined chord adds to the shear",
)
_ONLY_TIES = Text("Alle Stäbe sind Zugbänder", "All bars are ties")
_NO_LIMIT = Text(
    "Weder die Bestimmungen noch die Eingabe setzen eine Grenze", "Neither the rules nor the file set a limit"
)
_JOINTS_UNCHECKED = Text(
    "Die Führung der Eisen in Ecken, Anschlüssen und Gelenken ist nicht nachgewiesen",
    "How the bars run through corners, junctions and hinges is not verified",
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
    if any(bar.keys.haunches for bar in system.bars):
        sheet.leave_open(_INCLINED_CHORD, _CHORD_ADDS)
    else:
        sheet.exclude(Text("Kein Stab hat Vouten", "No bar has haunches"), _INCLINED_CHORD)
    if len(concrete) == len(system.bars):
        sheet.exclude(modes.NO_TIE, modes.TIE)
    if not has_limits:
        sheet.exclude(_NO_LIMIT, _DEFLECTION)
    if concrete:
        sheet.leave_open(modes.DETAILING, modes.NO_DETAILING_RULES)
    else:
        sheet.exclude(_ONLY_TIES, modes.BENDING, modes.DETAILING)
    if system.frame.framed_bars() or any(any(bar.hinges) for bar in system.frame.bars):
        sheet.leave_open(_JOINTS, _JOINTS_UNCHECKED)
    else:
        sheet.exclude(Text("Die Stäbe laufen gerade durch", "The bars run straight through"), _JOINTS)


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
