import os
import subprocess
import sys
import time

from pypdf import PdfReader

from nachweis.report.html.markup import Markup
from nachweis.report.pdf.weasy.cache import Cache

from support import changed, document_of, example_member, project_text, result_of

PLATING = {"id": "T1", "type": "plating", "sigma_x": "100 at", "sigma_y": "0 at", "tau": "0 at"}
SLAB = example_member("riepert_1926")


def report(folder, cache, name, **options):
    command = [sys.executable, "-m", "nachweis", "report", "p.yaml", "-o", name]
    return subprocess.Popen(
        command, cwd=folder, env=os.environ | {"XDG_CACHE_HOME": str(folder / cache)}, **options
    )


def test_the_cache_changes_no_byte_even_if_shared_or_damaged(tmp_path):
    (tmp_path / "p.yaml").write_text(project_text(PLATING, changed(PLATING, id="T2")), encoding="utf-8")
    for run in [report(tmp_path, "cache", name) for name in ("a.pdf", "b.pdf")]:
        assert run.wait() == 3
    entry = min((tmp_path / "cache" / "nachweis").iterdir())
    entry.write_bytes(entry.read_bytes()[:-50])
    report(tmp_path, "cache", "c.pdf").wait()
    assert len({(tmp_path / f"{name}.pdf").read_bytes() for name in "abc"}) == 1
    pages = PdfReader(tmp_path / "a.pdf").pages
    fonts = {
        (font["/BaseFont"], font.idnum) for page in pages for font in page["/Resources"]["/Font"].values()
    }
    assert len(fonts) == len({name for name, _ in fonts})


def test_the_cache_keeps_what_was_used_last(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    cache = Cache()
    for age, key in enumerate("abc"):
        cache.put(key, bytes(68))
        os.utime(tmp_path / "nachweis" / key, (age, age))
    cache.get("a")
    cache.trim(200)
    assert [cache.get(key) is not None for key in "abc"] == [True, False, True]


def page_of(*members, **top):
    """Its HTML is a part's key in the cache."""
    document = document_of(result_of(project_text(*members, **top)))
    return Markup().part(next(part for part in document.parts if part.number == "D1"))


def test_a_position_is_not_set_again_for_another_that_is_put_before_it():
    assert page_of(SLAB) == page_of(PLATING, SLAB) != page_of(SLAB, project={"revision": "B"})


def test_a_killed_run_leaves_nothing_that_changes_the_next(tmp_path):
    members = [changed(PLATING, id=f"T{n}") for n in range(4)]
    (tmp_path / "p.yaml").write_text(project_text(*members), encoding="utf-8")
    run = report(tmp_path, "cache", "a.pdf", stdout=subprocess.PIPE)
    while run.poll() is None and not list(tmp_path.glob("cache/nachweis/*")):
        time.sleep(0.01)
    run.kill()
    run.communicate(timeout=60)  # a worker that outlived the run would hold the pipe open
    for run in [report(tmp_path, "cache", "a.pdf"), report(tmp_path, "other", "b.pdf")]:
        assert run.wait() == 3
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()
