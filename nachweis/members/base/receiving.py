"""A receiver takes every component of what stands on it, or is open."""

from collections.abc import Callable, Collection

from nachweis.members.base.context import Context, Transfer, Uptake
from nachweis.members.base.modes import (
    FROM_ABOVE,
    JOINT,
    MOMENT_FROM_ABOVE,
    PULL_FROM_ABOVE,
    THRUST_FROM_ABOVE,
)
from nachweis.sheet.modes import Mode, State
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text

_NOT_CARRIED = {
    MOMENT_FROM_ABOVE: Text(
        "Das Moment aus Pos. {} ist hier nicht aufgenommen", "The moment from position {} is not carried here"
    ),
    THRUST_FROM_ABOVE: Text(
        "Die waagerechte Kraft aus Pos. {} ist hier nicht aufgenommen",
        "The horizontal force from position {} is not carried here",
    ),
}
_NONE_ARRIVES = Text("Von oben kommt nichts dergleichen", "Nothing of the kind arrives from above")
CARRIED = Text("Ist in den übrigen Nachweisen enthalten", "It is part of the other checks")
_PULLS = Text("Pos. {} kann an diesem Bauteil ziehen", "Position {} can pull on this member")

Carries = Callable[[Uptake, Mode], bool]


def account_for_actions(
    sheet: Sheet, context: Context, carries: Carries = lambda _uptake, _mode: False
) -> None:
    """`carries` tells the moments and thrusts of known size that the member's own checks include."""
    sheet.exclude(_NONE_ARRIVES, *FROM_ABOVE)
    unsettled: dict[Mode, dict[str, None]] = {}
    for uptake in context.uptakes:
        for mode, size in uptake.source.reaction.further_components().items():
            if size and carries(uptake, mode):
                state = State.CHECKED
                sheet.exclude(CARRIED, mode)
            else:
                state = State.PROVED_ELSEWHERE if mode.name in sheet.record.proofs else State.OPEN
                unsettled.setdefault(mode, {})[uptake.source.name] = None
            context.transfers.append(Transfer(uptake.source, mode, size, state))
    for mode, sources in unsettled.items():
        sheet.leave_open(mode, _NOT_CARRIED[mode].format(", ".join(sources)))


def carries_all(_uptake: Uptake, _component: Mode) -> bool:
    return True


def account_for_pull(sheet: Sheet, context: Context, *, is_outweighed: bool = False) -> None:
    """For a member whose checks presume loads that press. `is_outweighed`: other loads at that place hold the pull."""
    pulling = [uptake.source.name for uptake in context.uptakes if uptake.source.reaction.least < 0]
    if pulling and not is_outweighed:
        sheet.leave_open(PULL_FROM_ABOVE, _PULLS.format(", ".join(dict.fromkeys(pulling))))
    else:
        sheet.exclude(CARRIED if pulling else _NONE_ARRIVES, PULL_FROM_ABOVE)


def pass_on_unknown_joints(sheet: Sheet, context: Context, floors: Collection[str]) -> None:
    """Their moments are not worked out, and so not known to the members below either."""
    state = State.PROVED_ELSEWHERE if JOINT.name in sheet.record.proofs else State.OPEN
    for uptake in context.uptakes:
        if uptake.source.member in floors:
            context.transfers.append(Transfer(uptake.source, MOMENT_FROM_ABOVE, None, state))
