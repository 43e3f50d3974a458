"""The files of `tests/data/misread` do what their comments say, and so do others of their kinds."""

import json
import os
import shutil
import subprocess
import sys
import unicodedata

import pypdfium2
import pytest
from PIL import ImageChops

import nachweis

from support import (
    BEAM,
    COLUMN,
    FOOTING,
    ROOT,
    SECTION,
    SLAB,
    changed,
    errors_of,
    exactly,
    invoke,
    members_of,
    project_text,
    refusal,
    result_of,
    run,
)


@pytest.fixture(autouse=True)
def cases(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "tests" / "data" / "misread", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def checked(name):
    return members_of(nachweis.check(nachweis.load(f"{name}.yaml")))


def process(*arguments, **environment):
    return subprocess.run(
        [sys.executable, "-m", "nachweis", *arguments], capture_output=True, env=os.environ | environment
    )


def test_a_formatted_empty_cell_is_no_row():
    assert list(checked("formatted-empty-cell")) == ["D1"]


def test_a_gap_in_numbered_columns_is_refused():
    assert "bottom.1 is empty" in invoke("check", "gap-in-columns.yaml").stderr


def test_a_merged_cell_holds_for_all_its_rows():
    assert [member["p"] for member in checked("merged-cells").values()] == exactly([15] * 3)


def test_number_formats_are_read_as_shown():
    slab = checked("number-formats")["1.10"]
    assert (slab["p"], slab["bar_loss"]) == exactly((5 / 0.980665, 0.005))


def test_shown_decimals_count_in_an_audit():
    (finding,) = json.loads(invoke("audit", "shown-decimals.yaml", "--json").stdout)["findings"]
    assert finding["status"] == "slip"


def test_remarks_and_sums_are_skipped_and_named():
    assert list(checked("remarks-and-sums")) == ["D1", "1.1.10"]
    printed = invoke("check", "remarks-and-sums.yaml").stdout
    assert "'Bemerkung' is skipped" in printed and "'Summe' is no member" in printed


def test_a_point_between_thousands_is_no_decimal_point():
    assert (
        "'1.250 tcm' is ambiguous: write 1250 tcm or 1,25 tcm"
        in invoke("check", "thousands-point.yaml").stderr
    )
    assert "write 1050 cm or 1.05 cm" in refusal(BEAM, spans="1.050 cm")
    assert run(COLUMN, P="1.250 t", height="3,5 m").verdict_of("input.plausible") == "open"
    assert run(COLUMN, P="1.250 t", axis="3.125 cm")["P"] == 1250


def test_a_slab_takes_figures_per_metre():
    slabs = checked("moment-per-metre")
    assert (slabs["Q1"]["sigma_b"], slabs["Q1"]["sigma_e"]) == pytest.approx((78.08, 2123), rel=3e-4)
    assert (slabs["Q2"]["M"], slabs["Q2"]["Q"], slabs["Q2"]["F_e"]) == exactly((1.2e5, 1500, 6.54))
    assert "is per metre" in refusal(SECTION, M="6 tm/m")


def test_implausible_values_leave_the_member_open_and_a_cut_title_is_told():
    doubts = [
        check["remark"]
        for check in checked("implausible")["B1"].data["checks"]
        if check["check"] == "input.plausible"
    ]
    assert (
        len(doubts) == 2
        and "'#3 im EG' is read as a comment" in invoke("report", "implausible.yaml", "-o", "r.html").stderr
    )


@pytest.mark.parametrize(
    ("base", "keys"),
    [
        (BEAM, {"spans": "4,5 mm"}),
        (BEAM, {"unit_weight": "24 kg/m3"}),
        (BEAM, {"stirrups": "Ø8 / 15 mm"}),
        (SLAB, {"depth": "15 m"}),
        (SLAB, {"depth": "140 cm"}),
        (SLAB, {"loads": [{"kind": "live", "area": "5 kg/m2"}]}),
        (SECTION, {"M": "12 kNmm"}),
        (FOOTING, {"allowable": "250 kg/cm2"}),
    ],
)
def test_a_doubt_stays_until_it_is_confirmed(base, keys):
    assert run(base, **keys, checks=["bending", "soil"]).check("input.plausible")["missing"] == "confirmed"
    assert run(base, **keys, confirmed=list(keys)).verdict_of("input.plausible") == "pass"


def test_spellings():
    slabs, area = checked("spellings"), lambda d: 3.14159265 * d**2 / 4
    areas = [4 * area(2), 8 * area(1), 8 * area(1), 10 * area(1), 4 * area(2.54 * 5 / 8)]
    assert [slabs[f"D{n}"]["span1.F_e"] for n in range(5)] == exactly(areas)
    assert (slabs["D5"]["span2.l"], slabs["D5"]["p"], slabs["D6"]["p"]) == exactly((450, 1.1, 12.505))
    assert slabs["D5"].data["values"]["p_1"]["expr"] == "p_1_k1 * p_1_k2"


@pytest.mark.parametrize(
    "bars",
    [
        "Ø10/12,5",
        "ø 10 e=12.5cm",
        "8 R.E. Ø10 je m",
        "8 Rundeisen 10 mm/lfdm",
        "Ø10 @ 125 mm",
        "d10, a = 12,5 cm",
        "8 Φ10 pro m",
    ],
)
def test_the_same_bars(bars):
    assert run(SLAB, bottom={"bars": bars, "axis": "2 cm"})["span1.F_e"] == exactly(6.2832)


@pytest.mark.parametrize(("bars", "inches"), [('2 Ø 1 1/4"', 1.25), ("2 Ø¾″", 0.75), ("2 R.E. 1 Zoll", 1)])
def test_inch_bars(bars, inches):
    assert run(SECTION, bottom={"bars": bars, "axis": "5 cm"})["dia"] == exactly(2.54 * inches)


def test_german_words_and_short_sections():
    german = {"type": "Balken", "section": "30/55 cm", "steel": "Flußeisen", "concrete": "Handelszement"}
    loads = [{"kind": "ständig", "line": "1'000 kg/m"}]
    assert run(BEAM, **german, loads=loads).data["checks"] == run(BEAM).data["checks"]
    assert run(COLUMN, section="30 x 30 cm", steel="St 37").utilisation == run(COLUMN).utilisation


def test_a_callout_may_keep_its_comma_within_braces():
    slab = "{id: D, type: slab, spans: 3 m, depth: 15 cm, bottom: {bars: Ø10, e = 12,5 cm, axis: 2 cm}}"
    text = f"{{format: 1, code: 1925, members: [{slab}]}}"
    assert members_of(result_of(text))["D"]["span1.t"] == 12.5


@pytest.mark.parametrize(
    ("base", "wrong", "advice", "right"),
    [
        (BEAM, {"spans": "5"}, "write it like 25 cm", {"spans": "500 cm"}),
        (BEAM, {"section": "30/55"}, "like 25/55 cm", {"section": "30/55 cm"}),
        (BEAM, {"stirrups": "Ø8/150"}, "150 mm or 150 cm", {"stirrups": "Ø8/150 mm"}),
        (BEAM, {"stirrups": "4 Ø5/8"}, "add cm", {"stirrups": "4 Ø5/8 cm"}),
        (
            BEAM,
            {"bottom": {"bars": "Ø20 / 8 cm", "axis": "5 cm"}},
            "like 4 Ø20",
            {"bottom": {"bars": "4 Ø20", "axis": "5 cm"}},
        ),
        (
            BEAM,
            {"loads": [{"kind": "dead", "line": "1.600 kg/m"}]},
            "1600 kg/m or 1.6 kg/m",
            {"loads": [{"kind": "dead", "line": "1600 kg/m"}]},
        ),
        (
            BEAM,
            {"loads": [{"line": "1 t/m"}]},
            "write dead, live or snow",
            {"loads": [{"kind": "snow", "line": "1 t/m"}]},
        ),
        (
            BEAM,
            {"loads": [{"kind": "dead", "area": "1 t/m2"}]},
            "needs the width",
            {"loads": [{"kind": "dead", "area": "1 t/m2", "width": "1 m"}]},
        ),
        (BEAM, {"code": 1926}, "use one of 1925, 1932", {"code": 1932}),
        (BEAM, {"steel": "St 44"}, "use one of mild, St48", {"steel": "St48"}),
        (BEAM, {"stirups": "Ø8/20"}, "did you mean 'stirrups'", {"stirrups": "Ø8/20"}),
        (BEAM, {"stated": {"M": "3 t"}}, "explain FILE M1", {"stated": {"M": "3 tm"}}),
        (SLAB, {"depth": "2 x 8 cm"}, "a product with *", {"depth": "2 * 8 cm"}),
        (
            SLAB,
            {"loads": [{"material": "Estrich"}]},
            "thickness: is missing",
            {"loads": [{"material": "Estrich", "thickness": "3 cm"}]},
        ),
        (SECTION, {"M": "6 kNn"}, "write it like 12.5 tm", {"M": "12.5 tm"}),
    ],
)
def test_the_advice_of_a_message_leads_to_a_file_that_runs(base, wrong, advice, right):
    assert advice in refusal(base, **wrong)
    assert run(base, **right).data["checks"]


def test_many_keys_are_not_listed_but_can_be():
    message = refusal(BEAM, xyz="1")
    assert "`nachweis keys beam`" in message and "stirrups" not in message
    assert "stirrups.within" in invoke("keys", "beam").stdout


def test_all_errors_come_at_once_and_each_once():
    stated = {"sigma_q": "1 at", "tau_q": "1 at"}
    members = [changed(SLAB, stated=stated, colour="red"), changed(BEAM, loads=[{"from": "M1.Z"}])]
    lines = errors_of(project_text(*members, project={"date": "gestern"})).splitlines()
    assert [
        word for word in ("gestern", "colour", "sigma_q", "tau_q", "M1.Z") if word not in "".join(lines)
    ] == []
    shared = {"bars": "4 Q20", "axis": "5 cm"}
    (line,) = errors_of(project_text(changed(BEAM, bottom=shared), changed(BEAM, bottom=shared))).splitlines()
    assert "M1, M2" in line
    floors = {"F": [{"kind": "live", "area": "2 kg"}]}
    assert (
        len(errors_of(project_text(changed(SLAB, loads=[{"floor": "F"}]), floors=floors)).splitlines()) == 1
    )


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", "--table", "output-over-input.csv"),
        ("audit", "--table", "./output-over-input.csv"),
        ("check", "--junit", "output-over-input.csv"),
    ],
)
def test_no_output_replaces_an_input(arguments, tmp_path):
    before = (tmp_path / "output-over-input.csv").read_bytes()
    result = invoke(arguments[0], "output-over-input.yaml", *arguments[1:])
    assert result.exit_code == 2 and (tmp_path / "output-over-input.csv").read_bytes() == before


def test_no_report_replaces_a_template(tmp_path):
    (tmp_path / "template-url.html").write_text("<p>x</p>")
    with pytest.raises(ValueError, match="the project reads this file"):
        nachweis.write_report(nachweis.check(nachweis.load("template-url.yaml")), "template-url.html")


@pytest.mark.parametrize("mode", [0o600, 0o444])
def test_a_replaced_file_keeps_its_mode(mode, tmp_path):
    (target := tmp_path / "r.xml").touch(mode)
    invoke("check", "missing-glyph.yaml", "--junit", "r.xml")
    assert target.stat().st_size and target.stat().st_mode & 0o777 == mode


def test_a_template_that_would_load_something_is_refused():
    assert invoke("report", "template-url.yaml").exit_code == 2


def test_characters_that_the_fonts_lack_are_told():
    assert "U+65E5" in invoke("report", "missing-glyph.yaml").stderr


def test_relations_are_drawn_as_they_are_under_a_stylesheet(tmp_path):
    """Above its bar, ≤ has its point at the left. Extracted text would not show a wrong glyph."""
    invoke("report", "stylesheet-turns-le-into-ge.yaml", "-o", "r.pdf")
    page, scale = pypdfium2.PdfDocument("r.pdf")[1], 8
    left, bottom, right, top = (text := page.get_textpage()).get_charbox(
        text.search("≤").get_next()[0], loose=True
    )
    box = [scale * edge for edge in (left, page.get_height() - top, right, page.get_height() - bottom)]
    drawn = page.render(scale).to_pil().convert("L").crop(box)
    sign = ImageChops.invert(drawn).point(lambda ink: 255 * (ink > 128))
    sign = sign.crop(sign.getbbox())
    first_row = sign.crop((0, 0, sign.width, 2)).getbbox()
    assert first_row[0] > sign.width / 2


def test_relations_stay_legible_in_a_code_page():
    assert b" <= sigma_b_zul" in process("check", "missing-glyph.yaml", PYTHONIOENCODING="cp1252").stdout


def test_names_of_files_as_other_systems_store_them(tmp_path):
    name = unicodedata.normalize("NFD", "Träger.csv")
    (tmp_path / "output-over-input.csv").rename(name)
    text = (tmp_path / "output-over-input.yaml").read_text().replace("output-over-input.csv", name)
    (tmp_path / os.fsdecode(b"Stra\xdfe.yaml")).write_text(text)
    assert process("report", b"Stra\xdfe.yaml", "-o", "r.html").returncode == 3
    process("check", b"Stra\xdfe.yaml", "--junit", "r.xml")
    assert "Straße" in (tmp_path / "r.xml").read_text()


def test_a_link_to_itself_is_refused(tmp_path):
    (tmp_path / "gap-in-columns.csv").unlink()
    (tmp_path / "gap-in-columns.csv").symlink_to("gap-in-columns.csv")
    assert invoke("check", "gap-in-columns.yaml").exit_code == 2
