"""Carrying out the commands. What only one of them needs is imported there, to keep `check` quick."""

import json
import shutil
import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.resources import files

from nachweis.cli.parser import build_parser
from nachweis.cli.support import (
    STATUS,
    UsageError,
    checked,
    print_json,
    print_lines,
    require_target,
    warn_of,
    write_report,
)
from nachweis.cli.table import side_by_side, summary, utilisation_table
from nachweis.cli.terminal import aligned
from nachweis.keys.nodes import fold, not_one_of
from nachweis.project.folder import legible
from nachweis.project.problems import InputError
from nachweis.project.reading import read_project
from nachweis.project.running import dossier_of, run_members, run_project
from nachweis.report.atomic_file import InputAsOutputError, write_atomically
from nachweis.sheet.export import JSON_FORMAT, dossier_data
from nachweis.sheet.verdicts import worst

_REFUSED = 2
_CHECK_HEADS = (
    "member",
    "check",
    "at",
    "clause",
    "utilisation",
    "verdict",
    "provisional",
    "missing",
    "remark",
    "proved_elsewhere",
)


def run(arguments: Sequence[str]) -> int:
    options = build_parser().parse_args(arguments)
    try:
        return _COMMANDS[options.command](options)
    except BrokenPipeError:
        raise
    except OSError as error:
        print(f"{error.filename}: {error.strerror}" if error.filename else error, file=sys.stderr)
    except (InputError, UsageError, InputAsOutputError) as error:
        print(error, file=sys.stderr)
    return _REFUSED


def _report(options: Namespace) -> int:
    if options.load is not None and not options.capacity:
        raise UsageError("--load needs --capacity")
    project = read_project(options.file)
    runs = run_members(project, options.code)
    dossier = warn_of(dossier_of(project, options.code, runs))
    if options.since:
        from nachweis.project.revisions import read_version
        from nachweis.review.diff import compare
        from nachweis.review.supplement import supplement

        earlier = run_project(read_version(options.since, options.file.parent), options.code)
        dossier = supplement(compare(earlier, dossier))._replace(sources=[*dossier.sources, *earlier.sources])
    if options.capacity:
        from nachweis.cli.capacity import find_capacities
        from nachweis.review.capacity.chapter import with_capacity

        dossier = with_capacity(dossier, *find_capacities(project, runs, options))
    target = options.output or options.file.with_suffix(".supplement.pdf" if options.since else ".pdf")
    write_report(dossier, target, options)
    lines = [f"Wrote {legible(str(target))}", summary(dossier)]
    if dossier.supplement and (index := dossier.supplement.revision) != dossier.title_data.revision:
        lines.insert(
            1, f"Its index is {index}. Write that under project.revision before you commit this version."
        )
    print_lines(lines)
    return STATUS[dossier.verdict]


def _check(options: Namespace) -> int:
    codes = list(dict.fromkeys(code for listed in options.code for code in listed.split(",")))
    if len(codes) > 1:
        return _compare_editions(options, codes)
    dossier = checked(options.file, next(iter(codes), None))
    if options.junit:
        from nachweis.cli.junit import junit_xml

        require_target(options.junit, dossier)
        write_atomically(options.junit, junit_xml(dossier))
    if options.table:
        from nachweis.cli.spreadsheet import write_table

        rows = [
            {"member": m["id"], **check} for m in dossier_data(dossier)["members"] for check in m["checks"]
        ]
        write_table(options.table, dossier, _CHECK_HEADS, rows)
    if options.json:
        print_json(dossier_data(dossier))
    elif options.summary or (sys.stdout.isatty() and not options.all):
        from nachweis.cli.overview import overview

        print_lines(overview(dossier, shutil.get_terminal_size().columns))
    else:
        print_lines(utilisation_table(dossier))
    return STATUS[dossier.verdict]


def _compare_editions(options: Namespace, codes: Sequence[str]) -> int:
    if options.junit or options.table:
        raise UsageError("--junit and --table take one edition at a time")
    project = read_project(options.file)
    dossiers = {code: run_project(project, code) for code in codes}
    verdict = worst(dossier.verdict for dossier in dossiers.values())
    if options.json:
        editions = {code: dossier_data(dossier) for code, dossier in dossiers.items()}
        print_json({"format": JSON_FORMAT, "verdict": verdict, "editions": editions})
    else:
        print_lines(side_by_side(dossiers))
    return STATUS[verdict]


def _explain(options: Namespace) -> int:
    from nachweis.cli.explain import derivation, find_value, names_of

    dossier = checked(options.file, options.code)
    record = next((record for record in dossier.records if record.id == options.value), None)
    print_lines(names_of(record) if record else derivation(find_value(dossier, options.value)))
    return 0


def _init(options: Namespace) -> int:
    from nachweis.cli.git_setup import git_files

    target = options.file / "project.yaml" if options.file.is_dir() else options.file
    for_git = git_files(target, hook=options.hook, job=options.ci) if options.hook or options.ci else {}
    if not (for_git and target.exists()):
        with target.open("xb") as created:
            created.write(files(__package__).joinpath("starter.yaml").read_bytes())
        print(f"Wrote {target}. Next: nachweis report {target}")
    for path, text in for_git.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(errors="surrogateescape"))
        path.chmod(0o755 if text.startswith("#!") else 0o644)
        print(f"Wrote {path}")
    if not for_git:
        print("In a git repository, init --hook and init --ci have every commit checked.")
    return 0


def _schema(options: Namespace) -> int:
    from nachweis.project.file import json_schema

    print(json.dumps(json_schema(), indent=2))
    return 0


def _keys(options: Namespace) -> int:
    from nachweis.project.key_list import key_rows, keyed_models

    models = keyed_models()
    if (name := fold(options.type)) not in models:
        raise UsageError(not_one_of(options.type, "type", models))
    print_lines(aligned([["Key", "Value", "Default", "Meaning"], *key_rows(models[name])]))
    return 0


def _checks(options: Namespace) -> int:
    from nachweis.project.check_list import list_checks

    rows = [
        [c.name, ", ".join(c.clauses), c.title.en, c.title.de, ", ".join(c.member_types)]
        for c in list_checks()
    ]
    print_lines(aligned([["Check", "Clause", "Title", "German title", "Applies to"], *rows]))
    return 0


def _rules(options: Namespace) -> int:
    from nachweis.codes.books import EDITIONS, METHODS, WEIGHTS, rule_book
    from nachweis.project.check_list import figure_of

    if options.code not in (books := (*EDITIONS, *METHODS, WEIGHTS)):
        raise UsageError(f"--code: use one of {', '.join(books)}")
    rules = rule_book(options.code).rules.values()
    rows = [
        [rule.key, figure_of(rule), rule.clause.en, rule.status, rule.source, rule.title.en] for rule in rules
    ]
    print_lines(aligned([["Rule", "Value", "Clause", "Status", "Source", "Subject"], *rows]))
    return 0


def _in_module(name: str) -> Callable[[Namespace], int]:
    """A command that is the function of its own name in another module."""
    return lambda options: int(getattr(import_module(f"nachweis.cli.{name}"), options.command)(options))


_COMMANDS: dict[str, Callable[[Namespace], int]] = {
    **dict.fromkeys(("audit", "design"), _in_module("reviewing")),
    "capacity": _in_module("capacity"),
    **dict.fromkeys(("diff", "verify"), _in_module("revising")),
    "watch": _in_module("watching"),
    "report": _report,
    "check": _check,
    "explain": _explain,
    "init": _init,
    "schema": _schema,
    "keys": _keys,
    "checks": _checks,
    "rules": _rules,
}
