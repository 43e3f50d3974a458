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
    for engine in ("typst", "weasyprint"):
        large, small = _ten_times(folder, 100, "report", "--engine", engine)
        show_ratio(f"1,000 sections by {engine}, against 100", large.seconds, small.seconds, 12)
        show_under("  the memory of its largest process", large.gigabytes, 2, "GB")
