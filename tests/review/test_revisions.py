import json
import re
import subprocess
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

from calculator import parse_html, text_of, with_class
from support import BEAM, SECTION, STEEL_BEAM, changed, example_member, git_environment, invoke, project_text

SLAB = example_member("riepert_1926")
FOOTING = {
    "id": "F1",
    "type": "footing",
    "length": "1 m",
    "width": "1 m",
    "depth": "50 cm",
    "allowable": "2 at",
}
FOOTING |= {"loads": [{"from": "D1.A", "width": "3 m"}]}
PLATING = {
    "id": "T1",
    "type": "plating",
    "sigma_x": "100 at",
    "sigma_y": "0 at",
    "tau": "0 at",
    "allowable": "1400 at",
}
OTHER = changed(PLATING, id="T2")


def git(*arguments):
    return subprocess.run(["git", *arguments], capture_output=True, env=git_environment()).returncode


def save(*members, **top):
    Path("p.yaml").write_text(project_text(*members, **top), encoding="utf-8")


def commit():
    git("add", "-A")
    return git("commit", "-m", "next")


@pytest.fixture(autouse=True)
def repository(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    git("init")


def diff():
    return json.loads(invoke("diff", "HEAD:p.yaml", "p.yaml", "--json").stdout)


def test_an_edit_reaches_the_positions_below():
    save(SLAB, FOOTING, PLATING)
    commit()
    save(changed(SLAB, depth="16 cm"), FOOTING, PLATING)
    edited, reached = diff()["members"]
    assert edited["inputs"] == [{"key": "depth", "before": "15 cm", "after": "16 cm"}]
    assert (reached["id"], reached["change"]) == ("F1", "reached")
    assert reached["after"]["utilisation"] > reached["before"]["utilisation"]


def test_order_comments_and_units_are_no_change():
    save(SLAB, FOOTING)
    commit()
    same = dict(reversed(changed(SLAB, depth="150 mm", loads=SLAB["loads"][::-1]).items()))
    Path("p.yaml").write_text("# a comment\n" + project_text(FOOTING, same), encoding="utf-8")
    assert diff()["changed"] == []


def test_a_table_comes_from_the_same_revision():
    Path("p.yaml").write_text("format: 1\ntables: t.csv\n")
    Path("t.csv").write_text("id;type;sigma_x;sigma_y;tau\nT|1;plating;1 at;0 at;0 at\n")
    commit()
    Path("t.csv").write_text(Path("t.csv").read_text().replace("1 at", "2 at"))
    assert diff()["changed"] == ["T|1"]
    assert r"| T\|1 | edited |" in invoke("diff", "HEAD:p.yaml", "p.yaml", "--markdown").stdout
    assert invoke("diff", "nowhere:p.yaml", "p.yaml").exit_code == 2


def test_a_picture_comes_from_the_same_revision():
    Image.new("L", (8, 8), 0).save("plan.png")
    save(changed(PLATING, pictures=[{"file": "plan.png"}]), OTHER)
    commit()
    Image.new("L", (8, 8), 255).save("plan.png")
    drawn = Path("plan.png").read_bytes()
    assert diff()["changed"] == ["T1"]
    assert Path("plan.png").read_bytes() == drawn


def test_loads_that_only_swap_places_reach_the_beam_below():
    def project(at):
        above = changed(BEAM, id="B1", spans=["4 m"], loads=[{"kind": "dead", "point": "4 t", "at": at}])
        taken = [{"from": "B1.A", "at": "1 m"}, {"from": "B1.B", "at": "3 m"}]
        return above, changed(BEAM, id="B2", spans=["4 m"], loads=taken)

    save(*project("1 m"))
    commit()
    save(*project("3 m"))
    assert diff()["changed"] == ["B1", "B2"]


def test_a_replaced_rule_is_listed_as_an_input():
    save(SECTION)
    commit()
    save(SECTION, rules=[{"code": 1925, "rule": "modular_ratio", "value": 10, "citation": "Gutachten"}])
    found = diff()
    assert found["project"] == [{"key": "rules.1925.modular_ratio", "before": None, "after": "10; Gutachten"}]
    assert found["members"][0]["change"] == "reached"


def test_a_provisional_verdict_and_a_decimal_are_shown_as_such():
    save(SECTION, code=1932)
    commit()
    save(changed(SECTION, bottom={"bars": "4 Ø20", "axis": "4.5 cm"}, title="Zug 1.5"), code=1932)
    assert diff()["members"][0]["after"]["provisional"]
    assert "pass (provisional) after" in invoke("diff", "HEAD:p.yaml", "p.yaml").stdout
    invoke("report", "p.yaml", "--since", "HEAD:p.yaml", "-o", "s.html")
    html = Path("s.html").read_text("utf-8")
    assert all(text in html for text in ("erfüllt, vorläufig, η", "<td>4,5 cm</td>", "<td>Zug 1.5</td>"))


def test_other_positions_keep_their_pages():
    def pages_of_t2():
        invoke("report", "p.yaml")
        pdf = PdfReader("p.pdf")
        labelled = zip(pdf.page_labels, pdf.pages, strict=True)
        return {label: page.get_contents().get_data() for label, page in labelled if label.startswith("T2-")}

    save(PLATING, OTHER)
    before = pages_of_t2()
    save(changed(PLATING, id="T0"), changed(PLATING, note="Zeile\n\n" * 60), OTHER)
    assert pages_of_t2() == before != {}


def test_verify_names_other_title_data_and_another_version(monkeypatch):
    save(PLATING)
    invoke("report", "p.yaml")
    monkeypatch.setattr("nachweis.report.pdf.manifest.__version__", "99")
    run = invoke("verify", "p.pdf", "p.yaml")
    assert (run.exit_code, "this is 99" in run.stdout) == (0, True)
    save(PLATING, project={"client": "Hafenamt"})
    run = invoke("verify", "p.pdf", "p.yaml")
    assert (run.exit_code, "title data" in run.stdout) == (1, True)


def test_the_supplement_and_verify():
    save(PLATING, OTHER, changed(PLATING, id="T3"), project={"revision": "A"})
    commit()
    save(changed(PLATING, tau="50 at"), OTHER, project={"revision": "A"})
    assert invoke("report", "p.yaml", "--since", "HEAD:p.yaml").exit_code == 0
    assert PdfReader("p.supplement.pdf").page_labels[:3] == ["i", "N I.1", "T1-1"]
    assert {label.split("-")[0] for label in PdfReader("p.supplement.pdf").page_labels[2:]} == {"T1", "T3"}
    invoke("report", "p.yaml", "--since", "HEAD:p.yaml", "-o", "s.html")
    html = Path("s.html").read_text("utf-8")
    barred = [
        text_of(row)
        for row in with_class(parse_html(html[html.index("<main>") : html.index("</main>") + 7]), "changed")
    ]
    assert any("Hauptzugspannung" in row for row in barred) and not any(
        row.startswith("Mittlere") for row in barred
    )
    assert "Übersicht der Nachweise" in html and "<td>Schubspannung</td>" in html
    assert ">B</span>" in html and "sind ungültig" in html
    assert invoke("verify", "p.supplement.pdf", "p.yaml").exit_code == 0
    save(PLATING, OTHER, project={"revision": "A"})
    run = invoke("verify", "p.supplement.pdf", "p.yaml")
    assert (run.exit_code, "'T1' differs" in run.stdout, "T2" in run.stdout) == (1, True, False)
    assert invoke("verify", "p.yaml", "p.yaml").exit_code == 2


def test_the_hook_stops_a_failing_project():
    save(PLATING)
    assert invoke("init", "p.yaml", "--hook", "--ci").exit_code == 0
    assert commit() == 0
    save(changed(PLATING, sigma_x="2000 at"))
    assert commit() != 0
    assert '"p.yaml"' in Path(".github/workflows/nachweis.yml").read_text()
    assert invoke("init", "p.yaml", "--hook").exit_code == 2


def test_an_office_template_is_filled_and_runs_nothing():
    save(PLATING, office={"title_block": "block.html"}, project={"title": "<b>Tor</b>"})
    Path("block.html").write_text("<p>Büro: {{ title }}, {{ page }}</p>", encoding="utf-8")
    invoke("report", "p.yaml", "-o", "r.html")
    assert "Büro: &lt;b&gt;Tor&lt;/b&gt;" in Path("r.html").read_text("utf-8")
    for text in ("{{ title.__class__ }}", "{% if 1 %}", "<script>", "<p onclick=x>", "<p style='x:url(y)'>"):
        Path("block.html").write_text(f"\n{text}")
        assert "block.html:2:" in invoke("check", "p.yaml").stderr


LOADS = [{"kind": "dead", "area": "0,5 kN/m2"}, {"kind": "live", "area": "2 kN/m2"}]
NEW_LOAD = {"name": "Regal", "kind": "live", "area": "6,0 kN/m2"}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"loads": [NEW_LOAD, *LOADS]}, [["loads[1]", "-", "name: Regal; kind: live; area: 6.0 kN/m²"]]),
        ({"loads": LOADS[1:]}, [["loads[1]", "kind: dead; area: 0.5 kN/m²", "-"]]),
        (
            {"loads": [NEW_LOAD, LOADS[0], LOADS[1] | {"area": "250 kg/m2"}]},
            [
                ["loads[1]", "-", "name: Regal; kind: live; area: 6.0 kN/m²"],
                ["loads[3].area", "2 kN/m²", "250 kg/m²"],
            ],
        ),
        ({"loads": LOADS[::-1], "depth": "160 mm"}, [["depth", "15 cm", "160 mm"]]),
        ({"spans": ["3 m", "2.8 m", "3.2 m"]}, [["spans[2]", "-", "2.8 m"]]),
        ({"spans": ["3.2 m", "3 m"]}, [["spans[1]", "3 m", "3.2 m"], ["spans[2]", "3.2 m", "3 m"]]),
        (
            {"bottom": {"bars": "Ø12 / 15 cm", "axis": "2 cm"}},
            [["bottom.bars", "Ø10 / 10 cm", "Ø12 / 15 cm"]],
        ),
    ],
)
def test_entries_are_matched_and_read_as_in_the_file(keys, expected):
    slab = {"id": "D", "type": "slab", "spans": ["3 m", "3.2 m"], "depth": "15 cm", "loads": LOADS}
    slab["bottom"] = {"bars": "Ø10 / 10 cm", "axis": "2 cm"}
    save(slab)
    commit()
    save(slab | keys)
    table = invoke("diff", "HEAD:p.yaml", "p.yaml").stdout.split("\n\n")[0]
    assert [re.split(" {2,}", line.strip())[1:] for line in table.splitlines()[1:]] == expected


def test_what_a_name_stands_for_is_one_row(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, (profile, material, stress) in {
        "a": ("I 24", "screed", "10 at"),
        "b": ("2 I 26", "sand", "20 at"),
    }.items():
        layer = {"material": material, "thickness": "3 cm", "width": "1 m"}
        members = changed(STEEL_BEAM, profile=profile, loads=[layer]), changed(PLATING, tau=stress)
        Path(f"{name}.yaml").write_text(project_text(*members), encoding="utf-8")
    rows = [
        line.split() for line in invoke("diff", "a.yaml", "b.yaml").stdout.split("\n\n")[0].splitlines()[1:]
    ]
    assert sorted(row[1] for row in rows) == ["loads[1].material", "profile.name", "tau"]
    changes = json.loads(invoke("diff", "a.yaml", "b.yaml", "--json").stdout)["members"]
    assert [entry["key"] for member in changes for entry in member["inputs"]] == [
        "loads[1].material",
        "profile.name",
        "tau",
    ]


def supplement_html():
    assert invoke("report", "p.yaml", "--since", "HEAD:p.yaml", "-o", "s.html").exit_code == 0
    return Path("s.html").read_text("utf-8")


def test_a_replaced_plan_is_named_once_and_printed():
    def version(shade, caption):
        Image.new("L", (8, 8), shade).save("plan.png")
        pictures = [{"file": "plan.png", "caption": caption}]
        save(
            changed(PLATING, pictures=pictures),
            project={"pictures": [{"file": "plan.png", "caption": "Plan"}]},
        )

    version(0, "Alt")
    commit()
    version(255, "Neu")
    listed = invoke("diff", "HEAD:p.yaml", "p.yaml").stdout
    assert (listed.count("Neu"), listed.count("a new picture"), "project.pictures[1]" in listed) == (
        1,
        2,
        True,
    )
    assert ": Plan</figcaption>" in supplement_html()


def test_of_a_long_text_the_list_of_changes_has_the_changed_words():
    words = [f"w{number}" for number in range(400)]
    save(PLATING, project={"remarks": " ".join(words)})
    commit()
    save(PLATING, project={"remarks": (text := " ".join([*words[:200], "neu", *words[201:]]))})
    html = supplement_html()
    assert "<td>… w195 w196 w197 w198 w199 neu w201 w202 w203 w204 w205 …</td>" in html and text in html


@pytest.mark.parametrize(("old", "new"), [("", "A"), ("A1", "A2"), ("09", "10"), ("Entwurf", "Entwurf 1")])
def test_the_index_after_the_old_one(old, new):
    save(PLATING, project={"revision": old})
    commit()
    assert f">{new}</span>" in supplement_html()


def layer(bars):
    return {"bars": bars, "axis": "2 cm"}


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ({"depth": "11 cm"}, {"depth": ["11 cm", "12 cm", "11 cm"]}, ["depth[2] 11 cm 12 cm"]),
        ({"depth": ["11 cm", "12 cm", "11 cm"]}, {"depth": "11 cm"}, ["depth[2] 12 cm 11 cm"]),
        (
            {"top": layer("Ø8/10")},
            {"top": ["none", layer("Ø8/10"), "none", "none"]},
            ["top (bars: Ø8 / 10 cm; axis: 2 cm) none; (bars: Ø8 / 10 cm; axis: 2 cm); none; none"],
        ),
        ({"bend_radius": "10 Ø"}, {"bend_radius": "15 Ø"}, ["bend_radius 10 Ø 15 Ø"]),
    ],
)
def test_one_entry_for_all_places_is_compared_with_one_for_each(before, after, expected):
    slab = {"id": "D1", "type": "slab", "spans": "3 x 2 m", "depth": "11 cm", "bottom": layer("Ø8/10")}
    save(slab | before)
    commit()
    save(slab | after)
    table = invoke("diff", "HEAD:p.yaml", "p.yaml").stdout.partition("\n\n")[0]
    assert [" ".join(line.split()[1:]) for line in table.splitlines()[1:]] == expected


def test_a_supplement_belongs_to_the_file_that_takes_over_its_index():
    save(PLATING, project={"revision": "A"})
    commit()
    save(later := changed(PLATING, tau="50 at"), project={"revision": "A"})
    assert (
        "Its index is B" in invoke("report", "p.yaml", "--since", "HEAD:p.yaml", "--engine", "typst").stdout
    )
    assert "gilt nicht weiter" in supplement_html()
    for index, status in (("A", 0), ("B", 0), ("C", 1)):
        save(later, project={"revision": index})
        assert invoke("verify", "p.supplement.pdf", "p.yaml").exit_code == status


def test_a_revision_without_its_file_is_told_how_to_name_it():
    save(PLATING)
    commit()
    assert "HEAD:project.yaml" in invoke("diff", "HEAD", "p.yaml").stderr
