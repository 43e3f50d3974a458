"""Whole commands on real projects, beside release 0.2.0 and on that release's own example."""

import io
import shutil
import statistics
import subprocess
import tarfile
from pathlib import Path

from harness import measured, seconds, show_faster, show_ratio, show_under, side_by_side, start
from projects import point_loads, storey_frame, storeys, viaduct

RELEASE = "18225b9"


def _release_in(folder):
    """Its code, with its examples beside it."""
    archive = subprocess.check_output(["git", "archive", RELEASE], cwd=Path(__file__).parents[1])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / "release", filter="data")
    shutil.copytree(folder / "release" / "project_examples", folder, dirs_exist_ok=True)
    for code in (None, folder / "release"):  # compiles the bytecode
        measured(folder, "report", "gate_plating.yaml", code=code)
    return folder / "release"


def _both(folder, rounds, *arguments):
    release = _release_in(folder)
    return side_by_side(
        lambda: measured(folder, *arguments), lambda: measured(folder, *arguments, code=release), rounds
    )


def pdf(folder):
    theirs = measured(folder, "report", "building.yaml", code=_release_in(folder)).seconds
    for engine, rounds, target in (("typst", 3, 15), ("weasyprint", 2, 3.5)):
        ours = min(
            measured(folder, "report", "building.yaml", "--engine", engine).seconds for _ in range(rounds)
        )
        show_faster(f"The building's PDF, cold, by {engine}", ours, theirs, target)


def capacity(folder):
    show_faster("capacity of the building", *_both(folder, 3, "capacity", "building.yaml"), 8)


def check(folder):
    show_ratio("check of the building", *_both(folder, 9, "check", "building.yaml"), 1.3)


def _scaling(folder, command, large, small):
    for name, text in (("large", large), ("small", small)):
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return side_by_side(
        lambda: measured(folder, command, "large.yaml"), lambda: measured(folder, command, "small.yaml"), 3
    )


def many_members(folder):
    show_ratio(
        "capacity of 90 members, against 9", *_scaling(folder, "capacity", storeys(30), storeys(3)), 15
    )


def many_loads(folder):
    show_ratio(
        "5,000 point loads, against 500", *_scaling(folder, "check", point_loads(5000), point_loads(500)), 12
    )


def _frame(folder, name, text):
    (folder / "p.yaml").write_text(text, encoding="utf-8")
    theirs, ours = (measured(folder, "check", "p.yaml", code=code) for code in (_release_in(folder), None))
    show_faster(name, ours.seconds, theirs.seconds, 5)
    show_under(f"  its memory, against {theirs.gigabytes:.1f} GB", ours.gigabytes, 1, "GB")


def large_frame(folder):
    _frame(folder, "A frame of 1,000 nodes, live load bar by bar", storey_frame())


def axle_train(folder):
    _frame(folder, "A frame of 200 nodes under an axle train", viaduct())


def preview(folder):
    """From the save until Chromium has painted the new figure."""
    from playwright.sync_api import sync_playwright

    _release_in(folder)
    text = (file := folder / "building.yaml").read_text(encoding="utf-8")
    with start(folder, "-m", "nachweis", "watch", file, stdout=subprocess.PIPE, text=True) as server:
        try:
            with sync_playwright() as playwright:
                page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
                page.goto(server.stdout.readline().split()[1])

                def edit(load):
                    file.write_text(text.replace("250 kg/m2", f"{load} kg/m2"), encoding="utf-8")
                    shown = f"document.getElementById('pos-D1')?.textContent.includes('{load}\\u00a0kg/m²')"
                    page.wait_for_function(f"() => {shown}", timeout=60_000)
                    page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")

                edit(240)
                page.evaluate("document.getElementById('pos-D1').scrollIntoView()")
                times = [seconds(lambda load=load: edit(load)) for load in range(241, 250)]
        finally:
            server.kill()
    show_under("Preview after a floor load is changed, median", statistics.median(times), 1)
