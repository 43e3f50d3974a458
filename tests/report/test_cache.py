import os
import subprocess
import sys

from pypdf import PdfReader

from nachweis.report.cache import Cache
from nachweis.report.pages import Pages
from nachweis.sheet.notation import Notation

from support import changed, example_member, project_text, result_of

PLATING = {"id": "T1", "type": "plating", "sigma_x": "100 at", "sigma_y": "0 at", "tau": "0 at"}
SLAB = example_member("riepert_1926")


def report(folder, cache, name):
    command = [sys.executable, "-m", "nachweis", "report", "p.yaml", "-o", name]
    return subprocess.Popen(command, cwd=folder, env=os.environ | {"XDG_CACHE_HOME": str(folder / cache)})


def test_the_cache_changes_no_byte_even_if_shared_or_damaged(tmp_path):
    (tmp_path / "p.yaml").write_text(project_text(PLATING, changed(PLATING, id="T2")), encoding="utf-8")
    for run in [report(tmp_path, "cache", name) for name in ("a.pdf", "b.pdf")]:
        assert run.wait() == 3
    entry = min((tmp_path / "cache" / "nachweis").iterdir())
    entry.write_bytes(entry.read_bytes()[:-50])
    report(tmp_path, "cache", "c.pdf").wait()
    assert len({(tmp_path / f"{name}.pdf").read_bytes() for name in "abc"}) == 1
    fonts = {
        (name, font.idnum)
        for page in PdfReader(tmp_path / "a.pdf").pages
        for name, font in page["/Resources"]["/Font"].items()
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


def test_a_positions_key_changes_exactly_with_its_page():
    def key_and_page(*members, **top):
        pages = Pages(result_of(project_text(*members, **top))._dossier, Notation("de"), on_screen=False)
        (part,) = (part for part in pages.parts if part.number == "D1")
        return pages.content_key(part), pages.part(part)

    found = [
        key_and_page(SLAB),
        key_and_page(PLATING, SLAB),
        key_and_page(changed(SLAB, note="neu")),
        key_and_page(changed(SLAB, steel="mild")),
        key_and_page(changed(SLAB, loads=SLAB["loads"][::-1])),
        key_and_page(SLAB, project={"revision": "B"}),
    ]
    assert found[0] == found[1]
    assert len({key for key, _ in found}) == len({page for _, page in found}) == 5
