"""How the time grows with the number of positions."""

from harness import measured, sections, show_ratio, show_under


def _ten_times(folder, count, *arguments):
    for size in (10 * count, count):
        (folder / "p.yaml").write_text(sections(size), encoding="utf-8")
        yield measured(folder, *arguments, "p.yaml")


def many_checks(folder):
    large, small = _ten_times(folder, 1000, "check")
    show_ratio("check of 10,000 sections, against 1,000", large.seconds, small.seconds, 12)


def many_pages(folder):
    large, small = _ten_times(folder, 100, "report", "--engine", "typst")
    show_ratio("PDF of 1,000 sections by Typst, against 100", large.seconds, small.seconds, 12)
    show_under("  its memory", large.gigabytes, 2, "GB")
