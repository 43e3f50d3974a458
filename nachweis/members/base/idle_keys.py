"""Telling the author of keys that a member accepts and has no use for."""

from nachweis.concrete.bar_detailing import BentBars, CoveredBars, TensionBars
from nachweis.keys.materials import MaterialKeys
from nachweis.members.base.member import ConcreteMember, Member
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text

_NOT_FOR_THE_TYPE = Text("Diese Bauart hat dafür keine Verwendung", "This type of member has no use for it")
_NOT_NEEDED = Text("Kein Nachweis dieser Position fragt danach", "No check of this member asks for it")
_READ_BY = {"bend_radius": BentBars, "hook_diameter": TensionBars, "exposure": CoveredBars}


def notice_idle_keys(sheet: Sheet, member: Member) -> None:
    """The project's defaults are meant for whichever member needs them, so only a member's own keys count."""
    idle = dict.fromkeys(member.idle_keys(), _NOT_NEEDED)
    if not any(doubt.is_confirmed for doubt in member.doubts):
        idle["confirmed"] = _NOT_NEEDED
    if isinstance(member, ConcreteMember):
        record = sheet.record
        subjects = {
            check.subject for check in (*(o.check for o in record.outcomes), *record.left_out.values())
        }
        idle |= {key: _NOT_NEEDED for key, subject in _READ_BY.items() if subject not in subjects}
        if member.service == "static" or not sheet.has("impact"):
            idle["impact_included"] = _NOT_NEEDED
        if "gamma" not in record.values:
            idle["unit_weight"] = _NOT_NEEDED
        idle |= {
            key: _NOT_FOR_THE_TYPE for key in MaterialKeys.model_fields if key not in member.material_keys
        }
    inherited = member.inherited if isinstance(member, ConcreteMember) else ()
    for key, reason in idle.items():
        if key in member.origins and key not in inherited:
            sheet.notice(key, reason)
