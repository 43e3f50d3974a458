"""Running projects through the real input path, and reading the results."""

import csv
import os
import sys
import tempfile
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml

import nachweis
from nachweis.cli import commands
from nachweis.report.editing.parts import edit
from nachweis.report.editing.unfolding import Unfolding
from nachweis.report.html.frame import html_file
from nachweis.report.html.markup import Markup
from nachweis.sheet.notation import Notation

ROOT = Path(__file__).parents[1]
EXAMPLES = sorted((ROOT / "project_examples").glob("*.yaml"))
KN = 1000 / 9.80665
KNM = 100 * KN

SECTION = {
    "type": "section",
    "use": "beam",
    "section": {"width": "30 cm", "depth": "55 cm"},
    "bottom": {"bars": "4 Ø20", "axis": "5 cm"},
    "M": "6 tm",
}
SLAB = {
    "type": "slab",
    "clear_span": "3.00 m",
    "depth": "15 cm",
    "bottom": {"bars": "Ø10 / 10 cm", "axis": "2 cm"},
    "loads": [{"kind": "dead", "area": "50 kg/m2"}, {"kind": "live", "area": "250 kg/m2"}],
}
BEAM = {
    "type": "beam",
    "spans": ["5 m"],
    "section": {"width": "30 cm", "depth": "55 cm"},
    "bottom": {"bars": "4 Ø20", "axis": "5 cm"},
    "self_weight": False,
    "loads": [{"kind": "dead", "line": "1000 kg/m"}],
}
COLUMN = {
    "type": "column",
    "height": "3.5 m",
    "section": {"width": "30 cm", "depth": "30 cm"},
    "bars": "4 Ø20",
    "axis": "3 cm",
    "ties": "Ø5 / 24 cm",
    "exposure": "indoor",
    "P": "25 t",
}
SPIRAL_COLUMN = {
    "type": "column",
    "height": "5.2 m",
    "section": {"shape": "octagon", "diameter": "40 cm"},
    "bars": "8 Ø14",
    "spiral": "Ø10 / 6 cm",
    "cover": "1.5 cm",
    "exposure": "indoor",
    "P": "50 t",
}
FOOTING = {
    "type": "footing",
    "length": "2 m",
    "width": "1.5 m",
    "allowable": "2 at",
    "self_weight": False,
    "loads": [{"kind": "dead", "point": "30 t"}],
}
TWO_WAY = {
    "type": "two_way_slab",
    "depth": "15 cm",
    "edges": "simple",
    "x": {"span": "4 m", "bottom": {"bars": "Ø10 / 10 cm", "axis": "2 cm"}},
    "y": {"span": "6 m", "bottom": {"bars": "Ø8 / 10 cm", "axis": "3 cm"}},
    "self_weight": False,
    "loads": [{"kind": "dead", "area": "400 kg/m2"}, {"kind": "live", "area": "600 kg/m2"}],
}


def flat_direction(span, axis, count=4):
    layer = {"bars": "Ø16 / 10 cm", "axis": f"{axis} cm"}
    return {"spans": [f"{span} m"] * count} | {
        f"{name}_strip": {"bottom": layer, "top": layer} for name in ("field", "column")
    }


FLAT = {
    "type": "flat_slab",
    "depth": "22 cm",
    "head": "1.4 m",
    "x": flat_direction(5, 2),
    "y": flat_direction(6, 3.6),
    "self_weight": False,
    "loads": TWO_WAY["loads"],
}
RIBBED = {
    "type": "ribbed_floor",
    "spans": "5 m",
    "depth": "25 cm",
    "topping": "5 cm",
    "ribs": {"width": "10 cm", "spacing": "50 cm"},
    "bottom": {"bars": "2 Ø14", "axis": "2.5 cm"},
    "loads": [{"kind": "live", "area": "250 kg/m2"}],
}
BLOCKS = {
    "type": "block_floor",
    "spans": "2.5 m",
    "blocks": {"depth": "12 cm", "strength": "210 at", "net_width": "50 cm"},
    "weight": "150 kg/m2",
    "bottom": {"bars": "Ø10 / 20 cm", "axis": "2 cm"},
    "loads": [{"kind": "live", "area": "250 kg/m2"}],
}
PIER = {
    "type": "pier",
    "height": "2.5 m",
    "section": {"width": "50 cm", "depth": "60 cm"},
    "W_e28": "150 at",
    "P": "30 t",
}
BEARING = {
    "type": "bearing",
    "section": {"width": "40 cm", "depth": "40 cm"},
    "loaded": {"width": "20 cm", "depth": "10 cm"},
    "height": "40 cm",
    "P": "10 t",
}
STEEL_BEAM = {
    "type": "steel_beam",
    "profile": "I 24",
    "spans": "5 m",
    "bearing": "25 cm",
    "allowable": "1200 kg/cm2",
    "deflection": "l/300",
    "held_sideways": True,
    "loads": [{"kind": "live", "line": "1000 kg/m"}],
}
TIMBER_BEAM = {
    "type": "timber_beam",
    "section": {"width": "24 cm", "depth": "26 cm"},
    "spans": "5 m",
    "bearing": "20 cm",
    "allowable": "Saxony 1911 softwood",
    "deflection": "l/300",
    "held_sideways": True,
    "self_weight": False,
    "loads": [{"kind": "live", "area": "500 kg/m2", "width": "0.85 m"}],
}
MASONRY = {
    "type": "masonry",
    "height": "3 m",
    "section": {"width": "77 cm", "depth": "51 cm"},
    "allowable": "Bavaria 1918 brick cement",
    "unit_weight": "1800 kg/m3",
    "loads": [{"kind": "dead", "point": "20 t"}],
}
JACK_ARCH = {
    "type": "jack_arch",
    "span": "1.4 m",
    "rise": "17.5 cm",
    "thickness": "12 cm",
    "allowable": "Bavaria 1918 brick lime",
    "thrust_resisted": True,
    "loads": [{"material": "jack_arch_floor"}, {"kind": "live", "area": "250 kg/m2"}],
}
PLATING = {
    "type": "plating",
    "sigma_x": "900 at",
    "sigma_y": "100 at",
    "tau": "300 at",
    "allowable": "1400 at",
}


def changed(base, /, **keys):
    """A key set to None is removed."""
    return {key: value for key, value in (base | keys).items() if value is not None}


def project_text(*members, **top):
    listed = [{"id": f"M{number}", **keys} for number, keys in enumerate(members, 1)]
    data = changed({"format": 1, "code": 1925, "members": listed}, **top)
    return yaml.dump(
        data, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), allow_unicode=True, sort_keys=False
    )


def result_of(content):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "project.yaml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return nachweis.check(nachweis.load(path))


class Checked:
    """One member of the JSON. `member["x"]` is a value in kg and cm."""

    def __init__(self, data):
        self.data = data
        self.verdict, self.utilisation = data["verdict"], data["utilisation"]

    def __getitem__(self, name):
        return self.data["values"][name]["value"]

    def __contains__(self, name):
        return name in self.data["values"]

    def check(self, name, at=...):
        (found,) = [c for c in self.data["checks"] if c["check"] == name and at in (..., c["at"])]
        return found

    def mode(self, name):
        (found,) = [mode for mode in self.data["modes"] if mode["mode"] == name]
        return found

    def verdict_of(self, name, at=...):
        return self.check(name, at)["verdict"]

    def has_check(self, name, at=...):
        return any(c["check"] == name and at in (..., c["at"]) for c in self.data["checks"])


def members_of(result):
    return {data["id"]: Checked(data) for data in result.as_dict()["members"]}


def run_all(*members, **top):
    return list(members_of(result_of(project_text(*members, **top))).values())


def run(base, /, **keys):
    return run_all(changed(base, **keys))[0]


def errors_of(content):
    with pytest.raises(nachweis.InputError) as refusal:
        result_of(content)
    return str(refusal.value)


def refusal(base, **keys):
    return errors_of(project_text(changed(base, **keys)))


def document_of(result, language="de", units="period", detail=None):
    return edit(result._dossier.set_as(detail), Notation(language, units))


def html_of(result, language="de", units="period", detail=None):
    """The pages without fonts and derivations to unfold, which are slow to make."""
    document = document_of(result, language, units, detail)
    markup = Markup(Unfolding(result._dossier, Notation(language, units)).anchors)
    return html_file(document, "".join(map(markup.part, document.parts)))


def table(name):
    with (ROOT / "tests" / "data" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def exactly(expected):
    """For reference values of five significant digits."""
    return pytest.approx(expected, rel=1e-4, abs=1e-9)


def invoke(*arguments, members=()):
    if members:
        Path("p.yaml").write_text(project_text(*members), encoding="utf-8")
    with redirect_stdout(StringIO()) as stdout, redirect_stderr(StringIO()) as stderr:
        try:
            status = commands.run(arguments)
        except SystemExit as stop:
            status = stop.code
    return SimpleNamespace(exit_code=status, stdout=stdout.getvalue(), stderr=stderr.getvalue())


def git_environment():
    """With an identity for commits, and with the command on the path for hooks."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path}
    for role in ("AUTHOR", "COMMITTER"):
        environment |= {f"GIT_{role}_NAME": "test", f"GIT_{role}_EMAIL": "test@example.invalid"}
    return environment


def example_member(name, index=0):
    """As plain data, to be changed."""
    return yaml.safe_load((ROOT / "project_examples" / f"{name}.yaml").read_text(encoding="utf-8"))[
        "members"
    ][index]


def verdicts(base, check, *variants):
    return [run(base, **keys).verdict_of(f"detailing.{check}") for keys in variants]
