"""The commands, as processes."""

import shutil
import statistics
import subprocess
import time
from contextlib import suppress

from nachweis.project.running import run_project
from nachweis.sheet.notation import Notation

from harness import command, read, seconds, sections, show_ratio, show_under, side_by_side, start


def starter(folder):
    command(folder, "init")
    ours, imports = side_by_side(
        lambda: command(folder, "check", "project.yaml"),
        lambda: start(folder, "-c", "import pydantic.main, pydantic.fields, yaml").wait(),
        15,
    )
    show_under("check on the starter", ours, 0.5)
    show_ratio("  against importing pydantic and PyYAML", ours, imports)


def preview(folder):
    """From the save until Chromium has painted the new figure."""
    from playwright.sync_api import sync_playwright

    (file := folder / "p.yaml").write_text(sections(100), encoding="utf-8")
    with start(folder, "-m", "nachweis", "watch", file, stdout=subprocess.PIPE, text=True) as server:
        try:
            with sync_playwright() as playwright:
                page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
                page.goto(server.stdout.readline().split()[1])

                def edit(moment):
                    file.write_text(sections(100, moment), encoding="utf-8")
                    shown = f"document.getElementById('pos-Q0-M')?.textContent.includes('{moment}')"
                    page.wait_for_function(f"() => {shown}", timeout=120_000)
                    page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")

                edit(2000)
                times = [seconds(lambda moment=moment: edit(moment)) for moment in range(2001, 2010)]
        finally:
            server.kill()
    show_under("Preview after one edit, 100 positions, median", statistics.median(times), 1)


def check(folder):
    for count in (1000, 10_000):
        (folder / f"{count}.yaml").write_text(sections(count), encoding="utf-8")
    large, small = side_by_side(
        lambda: command(folder, "check", "10000.yaml"), lambda: command(folder, "check", "1000.yaml"), 3
    )
    show_ratio("check on 10,000 members, against 1,000", large, small, 12)


def _report(folder, text):
    """The time, and the most memory in GB that the run and its workers held together."""
    import psutil

    (folder / "p.yaml").write_text(text, encoding="utf-8")
    began, run, most = time.perf_counter(), start(folder, "-m", "nachweis", "report", "p.yaml"), 0
    while True:
        try:
            assert run.wait(0.5) in (0, 1, 3)
            return time.perf_counter() - began, most / 1e9
        except subprocess.TimeoutExpired:
            with suppress(psutil.Error):  # a worker may just have ended
                main = psutil.Process(run.pid)
                most = max(most, sum(each.memory_info().rss for each in (main, *main.children())))


def pdf(folder):
    import weasyprint

    from nachweis.report import fonts
    from nachweis.report.assets import shipped
    from nachweis.report.editing.parts import edit
    from nachweis.report.html.frame import html_file
    from nachweis.report.html.markup import Markup

    cold, _ = _report(folder, sections(100))
    again = statistics.median(_report(folder, sections(100, moment))[0] for moment in range(2000, 2500, 100))
    document = edit(run_project(read(sections(100))), Notation("de"))
    css = fonts.linked_fonts() + shipped("report.css", "print.css")
    html = html_file(document, "".join(map(Markup().part, document.parts)), css)
    one_pass = seconds(lambda: weasyprint.HTML(string=html).write_pdf(pdf_variant="pdf/a-1b"))
    show_ratio("Cold PDF of 100 positions, against one pass", cold, one_pass, 0.75)
    show_ratio("The PDF again after one edit, median", again, cold, 0.15)


def large_pdf(folder):
    small, _ = _report(folder, sections(100).replace("id: Q", "id: P"))  # so that no part is shared
    large, memory = _report(folder, sections(1000))
    show_ratio("PDF of 1,000 positions, against 100", large, small, 12)
    show_under("  memory of all its processes", memory, 2, "GB")
