"""The commands audit and design."""

from argparse import Namespace
from collections import Counter

from nachweis.cli.spreadsheet import write_table
from nachweis.cli.support import (
    STATUS,
    UsageError,
    checked,
    print_json,
    print_lines,
    warn_of,
    write_report,
)
from nachweis.cli.table import NOTATION, describe, summary, utilisation
from nachweis.cli.terminal import aligned
from nachweis.review import audit as auditing
from nachweis.review.chapters import verdict_on, with_audit
from nachweis.review.design_chapter import with_design
from nachweis.sheet.export import JSON_FORMAT
from nachweis.sheet.verdicts import worst

_FINDING_HEADS = (
    "member",
    "value",
    "stated",
    "recomputed",
    "unit",
    "status",
    "page",
    "follows_from",
    "unsafe",
    "changes_verdict",
    "failing_checks",
)


def audit(options: Namespace) -> int:
    if not 0 <= options.tolerance <= 20:
        raise UsageError("--tolerance is in per cent, from 0 to 20")
    dossier = warn_of(checked(options.file, options.code))
    found = auditing.audit(dossier, options.tolerance / 100)
    status = 1 if found.has_slips else STATUS[dossier.verdict]
    if options.table:
        write_table(options.table, dossier, _FINDING_HEADS, found.as_dict()["findings"])
    if options.output:
        write_report(with_audit(dossier, found), options.output, options)
    if options.json:
        print_json(found.as_dict())
        return status
    rows = [["Member", "Value", "Stated", "Recomputed", "Page", "Finding"]]
    for finding in found.findings:
        value, earlier = finding.stated.value, ", ".join(ground.name for ground in finding.follows_from)
        figures = (
            NOTATION.amount(number, value.symbol.unit)
            for number in (finding.stated.figure.value, value.value)
        )
        words = verdict_on(finding).en.replace("follows", f"follows from {earlier}")
        rows.append([finding.record.id, value.name, *figures, finding.stated.page, words])
    print_lines(aligned(rows) if found.findings else ["No member has stated figures."])
    if found.unmentioned:
        broken = [
            [r.id, o.check.name, o.place.path, o.clause.clause.en, describe(o.finding)]
            for r, o in found.unmentioned
        ]
        print_lines(["", "Broken rules that the old calculation does not mention:", *aligned(broken)])
    if found.as_found:
        rows = [[r.id, o.check.name, o.place.path, describe(o.finding)] for r, o in found.as_found]
        print_lines(["", "Checks that fail as found:", *aligned(rows)])
    if found.not_compared:
        names = ", ".join(f"{member} {name}" for member, name in found.not_compared)
        print_lines(["", f"Not compared, since the calculation has no such value: {names}"])
    counts = Counter(finding.status for finding in found.findings)
    print_lines(
        [
            "",
            "Figures: " + ", ".join(f"{status} {counts[status]}" for status in auditing.Status),
            summary(dossier),
        ]
    )
    return status


def design(options: Namespace) -> int:
    designs, dossier = with_design(warn_of(checked(options.file, options.code)))
    if options.output:
        write_report(dossier, options.output, options)
    if options.json:
        print_json({"format": JSON_FORMAT, "sections": [one.as_dict() for one in designs]})
    else:
        rows = [["Member", "At", "h req. cm", "F_e cm²", "F_e' cm²", "Bottom", "Top", "Util.", "Verdict", ""]]
        for one in designs:
            data = one.as_dict()
            figures = [
                "-" if data[key] is None else NOTATION.number(data[key], 4)
                for key in ("h_req", "F_e_req", "F_e_comp_req")
            ]
            remark = ", ".join(one.conditions) or (one.reason.en if one.reason else "")
            rows.append(
                [
                    one.member,
                    one.place,
                    *figures,
                    data["bottom"] or "-",
                    data["top"] or "-",
                    utilisation(one.utilisation),
                    one.verdict,
                    remark,
                ]
            )
        print_lines(
            [
                *aligned(rows),
                "",
                "The chosen bars are checked for stresses. Enter them and run check for shear and detailing.",
            ]
        )
    return STATUS[worst(one.verdict for one in designs)]
