"""Input beyond each limit is refused, within a cap on memory and on processor time."""

import io
import resource
import subprocess
import sys
import zipfile

import pytest
from PIL import Image

from support import BEAM, ROOT, changed, project_text

TABLE = project_text(members=None, tables=[{"file": "t.csv", "defaults": {"type": "slab"}}])


def _bomb():
    with (
        zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("a", "w") as entry,
    ):
        for _ in range(201):
            entry.write(bytes(10**6))
    return content.getvalue()


def _picture():
    Image.new("1", (9000, 9000)).save(content := io.BytesIO(), "PNG")
    return content.getvalue()


def _frame(nodes=2, bars=1):
    return {
        "type": "frame",
        "nodes": {f"n{n}": [f"{n} m", "0 m"] for n in range(nodes)},
        "bars": [{"id": n} for n in range(bars)],
    }


FILES = {
    "20 MB": lambda: {"p.yaml": "#" * 20_000_001},
    "20000": lambda: {"p.yaml": "format: 1\nmembers: [" + "a, " * 20_001 + "]"},
    "20 levels": lambda: {"p.yaml": "[" * 100_000},
    "1000000 in all": lambda: {"p.yaml": "a: &a [" + "x, " * 9000 + "]\nb: [" + "*a, " * 200 + "]"},
    "500": lambda: {"p.yaml": project_text(changed(BEAM, loads=BEAM["loads"] * 501))},
    "100 spans": lambda: {"p.yaml": project_text(changed(BEAM, spans="101 x 3 m"))},
    "at most 40": lambda: {"p.yaml": project_text(changed(BEAM, id="x" * 41))},
    "is 300": lambda: {"p.yaml": project_text(changed(BEAM, title="x" * 301))},
    "1000": lambda: {"p.yaml": project_text(_frame(nodes=1001))},
    "1500": lambda: {"p.yaml": project_text(_frame(bars=1501))},
    "more rows than the limit of 100000": lambda: {
        "p.yaml": TABLE,
        "t.csv": "id;spans\n" + "D;3\n" * 1_900_000,
    },
    "more columns than the limit of 300": lambda: {"p.yaml": TABLE, "t.csv": "id" + ";x" * 5_000_000},
    "cells than the limit of 1000000": lambda: {
        "p.yaml": TABLE,
        "t.csv": "id;spans\n" + ("1;" * 299 + "\n") * 30_000,
    },
    "200 MB": lambda: {"p.yaml": TABLE.replace(".csv", ".xlsx"), "t.xlsx": _bomb()},
    "pixels": lambda: {"p.yaml": project_text(changed(BEAM, pictures="b.png")), "b.png": _picture()},
}


def _cap():
    resource.setrlimit(resource.RLIMIT_DATA, (10**9, 10**9))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


@pytest.mark.parametrize("limit", FILES)
def test_beyond_a_limit(limit, tmp_path):
    for name, content in FILES[limit]().items():
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    command = [sys.executable, "-m", "nachweis", "check", tmp_path / "p.yaml"]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=_cap, cwd=ROOT)
    assert done.returncode == 2 and limit in done.stderr, done.stderr[-500:]
