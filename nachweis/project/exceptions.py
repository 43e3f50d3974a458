"""What a file exempts a member from: waivers, and proofs that stand elsewhere."""

from nachweis.keys.nodes import did_you_mean, fold, not_one_of, quoted
from nachweis.members.base.member import Member
from nachweis.members.catalogue import register_checks
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.registry import REGISTRY
from nachweis.sheet.rules import RuleBook
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text

_NOTHING_WAIVED = Text("Die Regel ist erfüllt oder gilt hier nicht", "The rule is met or does not apply here")
_NOTHING_OPEN = Text(
    "Hier ist nichts offen; was nicht erfüllt ist, bleibt es", "Nothing is open here; what fails stays failed"
)


def waivers_of(member: Member, book: RuleBook) -> dict[str, str]:
    """A waiver for a check that this edition lacks is harmless, since a project may run under several."""
    register_checks(member.waive)
    for name, reason in member.waive.items():
        if fold(name) not in (names := _check_names()):
            raise RefusalError(reason.origin, f"unknown check {quoted(name)}{did_you_mean(name, names)}")
        clauses = [check.clause for check in REGISTRY if check.name == fold(name)]
        rules = [
            book[key] if isinstance(key, str) else key
            for key in clauses
            if not isinstance(key, str) or key in book
        ]
        if rules and not any(rule.is_waivable for rule in rules):
            raise RefusalError(reason.origin, f"{rules[0].clause.en} allows no exception")
    return {fold(name): str(reason) for name, reason in member.waive.items()}


def proofs_of(member: Member) -> dict[str, str]:
    modes = [mode.name for mode in member.modes]
    for name, proof in member.proofs().items():
        if fold(name) not in modes and fold(name) not in _check_names():
            raise RefusalError(proof.origin, not_one_of(name, "failure mode", modes))
    return {fold(name): str(proof) for name, proof in member.proofs().items()}


def notice_idle_exceptions(sheet: Sheet) -> None:
    record = sheet.record
    waived = {outcome.check.name for outcome in record.outcomes if outcome.waiver}
    for name in record.waivers:
        if name not in waived:
            sheet.notice(f"waive.{name}", _NOTHING_WAIVED)
    for name in record.proofs:
        if name not in record.proved_elsewhere:
            sheet.notice(f"proved_elsewhere.{name}", _NOTHING_OPEN)


def _check_names() -> set[str]:
    return {check.name for check in REGISTRY}
