"""The commands and their arguments."""

from argparse import ArgumentParser
from pathlib import Path

from nachweis.version import __version__

_STATUSES = (
    "Exit status: 0 all pass, 1 a check fails, 2 the input is refused, 3 none fails but some are open."
)


def build_parser() -> ArgumentParser:
    description = "Traceable structural calculations by the German rules of the 1920s and 30s."
    parser = ArgumentParser("nachweis", description=description, epilog=_STATUSES, allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"nachweis {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, *, reads_project: bool = True) -> ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if reads_project:
            added.add_argument("file", metavar="FILE", type=Path, help="the project file")
        return added

    report = command("report", "write the report, also when checks fail")
    report.add_argument(
        "-o", "--output", metavar="OUT", type=Path, help="a .pdf or .html file; FILE.pdf if left out"
    )
    _add_report_options(report)
    _add_engine(report)
    _add_code(report)
    report.add_argument("--since", metavar="REV:PATH", help="only the changes since this revision or file")
    report.add_argument("--capacity", action="store_true", help="add a chapter on the largest live loads")
    report.add_argument("--load", metavar="NAME", help="with --capacity: raise only the loads of this name")

    check = command("check", "print a table of utilisations")
    check.add_argument("--json", action="store_true", help="print all values and checks as JSON")
    check.add_argument("--junit", metavar="OUT", type=Path, help="also write JUnit XML")
    check.add_argument(
        "--code", action="append", default=[], help="rerun under this edition; twice for two side by side"
    )

    _add_table(check)
    length = check.add_mutually_exclusive_group()
    length.add_argument(
        "--summary", action="store_true", help="a line for each position; the default on a terminal"
    )
    length.add_argument("--all", action="store_true", help="a line for each check; the default in a pipe")

    audit = command("audit", "compare the stated figures of an old calculation with ours")
    audit.add_argument("--tolerance", metavar="PERCENT", type=float, default=1.0, help="slide-rule accuracy")
    _add_table(audit)
    capacity = command("capacity", "find the live load that each floor may carry")
    capacity.add_argument("--member", metavar="ID", help="only this one")
    capacity.add_argument("--load", metavar="NAME", help="raise only the loads of this name")
    design = command("design", "find the required depth and steel, and choose bars")
    for review in (audit, capacity, design):
        review.add_argument("--json", action="store_true", help="print JSON")
        _add_code(review)
    for review in (audit, design):
        review.add_argument(
            "-o", "--output", metavar="OUT", type=Path, help="also write a .pdf or .html report"
        )
        _add_report_options(review)
        _add_engine(review)

    explain = command("explain", "derive one value down to inputs and clauses, or list a member's values")
    explain.add_argument("value", metavar="MEMBER[.VALUE]", help="such as D1.span1.sigma_b, D1.M or D1")
    _add_code(explain)

    diff = command("diff", "say what changed between two versions", reads_project=False)
    for name in ("old", "new"):
        diff.add_argument(
            name, metavar=name.upper(), help="a file, REV:PATH from git, or :PATH as it is staged"
        )
    form = diff.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print JSON")
    form.add_argument("--markdown", action="store_true", help="print tables for a pull request")
    form.add_argument(
        "--worse", action="store_true", help="only verdicts that got worse; status 1 if any did"
    )
    verify = command("verify", "say whether a report belongs to an input", reads_project=False)
    verify.add_argument("report", metavar="REPORT", type=Path, help="the PDF")
    verify.add_argument("file", metavar="FILE", type=Path, help="the project file")
    watch = command("watch", "show the report in a browser, and follow each save")
    watch.add_argument("--port", type=int, default=0, help="a free one if left out")
    _add_report_options(watch)

    init = command("init", "write a starter project; an existing file is left alone", reads_project=False)
    init.add_argument("file", metavar="FILE", type=Path, nargs="?", default=Path("project.yaml"))
    init.add_argument(
        "--hook",
        action="store_true",
        help="add a pre-commit hook that stops refused input and worse verdicts",
    )
    init.add_argument("--ci", action="store_true", help="add a GitHub Actions job that runs check")
    command("schema", "print the JSON Schema of the project file, for editors", reads_project=False)
    keys = command("keys", "list the keys of a member type, or of the project", reads_project=False)
    keys.add_argument("type", metavar="TYPE", nargs="?", default="project")
    command("checks", "list the registered checks", reads_project=False)
    rules = command("rules", "list the rules of an edition with their keys and status", reads_project=False)
    rules.add_argument(
        "--code", default="1925", help="the edition; period for steel, timber and masonry; or weights"
    )
    return parser


def _add_table(parser: ArgumentParser) -> None:
    parser.add_argument("--table", metavar="OUT", type=Path, help="also write a .csv or .xlsx file")


def _add_engine(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--engine",
        type=str.lower,
        choices=["weasyprint", "typst"],
        help="of the PDF; typst is faster and needs no Pango",
    )


def _add_code(parser: ArgumentParser) -> None:
    parser.add_argument("--code", help="rerun under this edition")


def _add_report_options(parser: ArgumentParser) -> None:
    parser.add_argument("--lang", type=str.lower, choices=["de", "en"], default="de")
    parser.add_argument("--units", type=str.lower, choices=["period", "si"], default="period")
    parser.add_argument(
        "--detail",
        type=str.lower,
        choices=["brief", "standard", "full"],
        help="instead of the project's; standard if neither says",
    )
