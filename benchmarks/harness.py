"""Projects to measure with, clocks, and the table of results."""

import os
import shutil
import subprocess
import sys
import time
from typing import NamedTuple

from nachweis.members.base.context import Context
from nachweis.project.reading import parse_project
from nachweis.project.running import run_member

SECTION = (
    "{{id: Q{n}, type: section, use: beam, section: {{width: 30 cm, depth: 55 cm}}, "
    "bottom: {{bars: 4 Ø20, axis: 5 cm}}, M: {moment} kgm}}"
)


def text_of(members):
    return "format: 1\ncode: 1925\nmembers:\n" + "".join(f"  - {member}\n" for member in members)


def sections(count):
    return text_of(SECTION.format(n=n, moment=3000 + n) for n in range(count))


def read(text):
    return parse_project(text.encode(), "p.yaml", None)


def one_member(text):
    project = read(text)
    member = project.entries[0].member
    book = member.rule_book(project.editions, None)
    return lambda: run_member(member, book, Context())


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def side_by_side(ours, theirs, rounds, ours_per_round=1):
    """The best time of each. They take turns, so that a busy spell of the machine hits both."""
    times = [(min(seconds(ours) for _ in range(ours_per_round)), seconds(theirs)) for _ in range(rounds)]
    return map(min, zip(*times, strict=True))


def best_of(rounds, work):
    return min(seconds(work) for _ in range(rounds))


def start(folder, *arguments, code=None, **options):
    """Python in the folder, with a cache of its own, and with bytecode as in an installed package."""
    own = {
        "XDG_CACHE_HOME": str(folder / "cache"),
        "PYTHONDONTWRITEBYTECODE": "",
        "PYTHONPATH": str(code or ""),
    }
    options.setdefault("stdout", subprocess.DEVNULL)
    return subprocess.Popen([sys.executable, *arguments], cwd=folder, env=os.environ | own, **options)


class Measured(NamedTuple):
    seconds: float
    gigabytes: float
    """The most that its largest process held."""


def measured(folder, *arguments, code=None):
    """One command, with an empty cache."""
    shutil.rmtree(folder / "cache", ignore_errors=True)
    began = time.perf_counter()
    _, status, usage = os.wait4(start(folder, "-m", "nachweis", *arguments, code=code).pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1, 3)
    return Measured(
        time.perf_counter() - began, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9
    )


def _show(name, ours, against, result, is_met):
    verdict = {True: "met", False: "MISSED", None: ""}[is_met]
    print(f"{name:46}{ours:>12}{against:>12}   {result:34}{verdict}", flush=True)


def _time(duration):
    return f"{duration:.3g} s" if duration >= 0.1 else f"{duration * 1000:.3g} ms"


def show_faster(name, ours, theirs, target=None):
    result = f"{theirs / ours:.1f}× faster" + (f", target {target}×" if target else "")
    _show(name, _time(ours), _time(theirs), result, target and theirs / ours >= target)


def show_ratio(name, ours, theirs, target=None):
    result = f"ratio {ours / theirs:.2f}" + (f", target {target}" if target else "")
    _show(name, _time(ours), _time(theirs), result, target and ours / theirs <= target)


def show_under(name, figure, limit, unit="s"):
    _show(name, f"{figure:.2f} {unit}", "", f"target under {limit} {unit}", figure < limit)
