"""One slab in the forms that tables take."""

import pytest
import xlsxwriter
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import nachweis
from nachweis.project.tables.number_formats import shown_number

from support import exactly, members_of, project_text

ROW = "D1;3,15;15;Ø10/10;2;250"
KEYS = "id;spans [m];depth [cm];bottom.bars;bottom.axis [cm];live.area [kg/m2]"


def read(folder, name="t.csv", **keys):
    (folder / "p.yaml").write_text(
        project_text(members=None, tables=[{"file": name, "defaults": {"type": "slab"}, **keys}]),
        encoding="utf-8",
    )
    return nachweis.check(nachweis.load(folder / "p.yaml"))


def assert_is_the_slab(result):
    (slab,) = members_of(result).values()
    assert [slab[name] for name in ("span1.l", "d", "span1.F_e", "span1.a", "p")] == exactly(
        [315, 15, 7.854, 2, 2.5]
    )


@pytest.mark.parametrize(
    "lines",
    [
        ["Pos.;Stützweite [m];Dicke (cm);Bewehrung unten;Randabstand unten in cm;Nutzlast [kg/m²]", ROW],
        ["Decken, Haus A", "", "id;spans;depth;bottom.bars;bottom.axis;live.area", ";m;[cm];-;cm;kg/m²", ROW],
        ["id;spans;depth;bottom;;live", ";;;bars;axis;area", "-;m;cm;;cm;kg/m2", ROW],
        [";;;unten;;", "Pos;Stützweite m;Dicke [cm];Eisen;Randabstand [cm];Verkehrslast p [kg/qm]", ROW],
        [
            "sep=;",
            f"Nr.;{KEYS};top.bars",
            "Erdgeschoss",
            f"1;{ROW};-",
            ";Summe;3,15",
            f"Nr.;{KEYS};top.bars",
            "Stand: 19.12.2026",
        ],
        [
            "Pos.;Stützweite;Dicke;Bewehrung;Randabstand;Lasten",
            ";l [m];d [cm];unten;unten [cm];Nutzlast [kg/m2]",
            ROW,
        ],
        [KEYS.replace("spans [m]", "spans.1 [m]"), "D1;3,15;15;Ø10/10 = 7,85 cm2;2;250"],
        [KEYS, "1;2;3;4;5;6", "EG", ROW, "1. OG", "Übertrag;3,15"],
        [KEYS.replace(";", "\t"), ROW.replace(";", "\t")],
        [KEYS, "D1;3.150;15.0;Ø10/10;2;250"],
        [KEYS, '="1.10";3,150;15;Ø10/10;2;250'],
    ],
)
def test_forms_of_a_csv(lines, tmp_path):
    (tmp_path / "t.csv").write_text("\n".join(lines), encoding="utf-8")
    assert_is_the_slab(read(tmp_path))


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([KEYS.replace("depth", "dpth"), ROW], "did you mean 'depth'"),
        ([KEYS + ";Raum", ROW + ";12"], "unknown key 'Raum'"),
        ([KEYS + ";Bemerkung", ROW + ';"', "D2" + ROW[2:] + ';"'], "swallows the rows"),
        (["id;Querschnitt (h/b)", "U1;30/60 cm"], "width/depth"),
        ([KEYS, ";;mm", ROW], "units cm and mm"),
        ([KEYS.replace("[kg/m2]", "[100 kg/m2]"), ROW], "no plain unit"),
        ([KEYS + ";stated.M", ROW + ";968"], "needs its unit"),
        ([KEYS, ROW, "D3 Flur"], "D3 Flur: depth: is missing"),
        ([KEYS, ROW.replace("3,15", "3,2/3,4 m")], "spans.1 and spans.2"),
        ([KEYS, ROW.replace("/10", "/10 = 9 cm2")], "have 7.85 cm2"),
        ([KEYS, "D1;3;15;Ø10/10;;250"], " bottom.axis: is missing"),
        ([KEYS, ROW, ";;;;;500"], "id: is missing"),
        ([KEYS, "D1;1.250;15,5;Ø10/10;2;250"], "ambiguous"),
    ],
)
def test_what_is_still_refused(lines, message, tmp_path):
    (tmp_path / "t.csv").write_text("\n".join(lines), encoding="utf-8")
    with pytest.raises(nachweis.InputError, match=message):
        read(tmp_path)


def test_a_workbook_with_a_read_me_merged_headers_and_a_column_to_ignore(tmp_path):
    book = Workbook()
    book.active.append(["Aufmaß vom Dezember; je Zeile eine Decke"])
    sheet = book.create_sheet("Decken")
    sheet.append(["Pos.", "Stützweite [m]", "Dicke [cm]", "unten", None, "Nutzlast", "Raum"])
    sheet.append([None, None, None, "Eisen", "Randabstand [cm]"])
    sheet.append([1, 3.15, 15, "Ø10/10", 2, 250, "Küche"])
    sheet["F3"].number_format = '0 "kg/m²"'
    sheet.row_dimensions[3].hidden = True
    for cells in ("A1:A2", "B1:B2", "D1:E1"):
        sheet.merge_cells(cells)
    book.save(tmp_path / "t.xlsx")
    assert_is_the_slab(result := read(tmp_path, "t.xlsx", ignore="Raum"))
    assert [notice["key"] for notice in result.as_dict()["notices"]] == [
        "t.xlsx, sheet Sheet",
        "t.xlsx, sheet Decken, column G",
        "t.xlsx, sheet Decken",
    ]


@pytest.mark.parametrize(
    ("value", "number_format", "text", "shown"),
    [
        (1.1, "0.00", "1.10", ""),
        (3.149, "0.0", "3.149", "3.1"),
        (0.15, "0%", "15%", ""),
        (7, '"D"00', "D07", ""),
        (1250, '#,##0.00,\\ "t"', "1.25 t", ""),
        (-2.5, '[Blue]0.0 "tm";[Red]\\-0.0 "tm"', "-2.5 tm", ""),
        (1250, '_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-', "1250.00", ""),
        (2.5, "0.00 [$kN/m²-407]", "2.50 kN/m²", ""),
        (3.2, '"l = "0.00" m"', "3.20 m", ""),
        (1101, "0\\.0\\.00", "1.1.01", ""),
        (1e-7, "General", "0.0000001", ""),
    ],
)
def test_number_formats(value, number_format, text, shown):
    cell = shown_number(value, number_format)
    assert (cell.text, cell.shown, cell.fault) == (text, shown, "")


def read_csv(folder, *lines, **keys):
    (folder / "t.csv").write_text("\n".join(lines), encoding="utf-8")
    return read(folder, **keys)


def notices_of(result):
    return " ".join(notice["reason"] for notice in result.as_dict()["notices"])


def doubts_of(result):
    (member,) = result.as_dict()["members"]
    return [check["verdict"] for check in member["checks"] if check["check"] == "input.plausible"]


def write_workbook(folder, *lines, **cells):
    """As openpyxl does, with the runs of a text in the sheet itself."""
    book = Workbook()
    for line in lines:
        book.active.append([text or None for text in line.split(";")])
    for place, value in cells.items():
        book.active[place] = value
    book.save(folder / "t.xlsx")


def test_each_block_is_read_by_its_own_header(tmp_path):
    slabs = members_of(read_csv(tmp_path, KEYS, ROW, KEYS.replace("kg/m2", "t/m2"), "D2;3;15;Ø10/10;2;0,5"))
    assert [slab["p"] for slab in slabs.values()] == exactly([2.5, 5])


def test_a_live_load_that_is_left_out_is_noted_or_filled_in(tmp_path):
    assert "ends before the column 'live.area" in notices_of(read_csv(tmp_path, KEYS, ROW[:-4]))
    assert "live load is empty" in notices_of(read_csv(tmp_path, KEYS, ROW[:-3]))
    defaults = {"type": "slab", "live": "350 kg/m2"}
    slabs = members_of(read_csv(tmp_path, KEYS, ROW, "D2" + ROW[2:-3], defaults=defaults))
    assert [slab["p"] for slab in slabs.values()] == exactly([2.5, 3.5])


def test_a_list_of_columns(tmp_path):
    header = "Pos.;Höhe [m];Breite [cm];Dicke [cm];Eisen;Bügel;P [t];Randabstand [cm]"
    (column,) = members_of(
        read_csv(tmp_path, header, "S1;3,5;30;40;2 Ø16 u. 2 Ø16;Ø7/12⁵;25;4", defaults={"type": "Stütze"})
    ).values()
    assert [column[name] for name in ("b", "d", "h_s", "P")] == exactly([30, 40, 350, 25000])


def test_a_workbook_with_revisions_and_a_struck_cell(tmp_path):
    book = Workbook()
    for row in (KEYS, "D1;3,15;15;Ø10/10;2;2,4516625"):
        book.active.append(row.split(";"))
    book.active["F2"].number_format, book.active["C2"].font = '@" kN/m²"', Font(strike=True)
    revisions = book.create_sheet("Änderungen")
    for row in (["Nr.", "Datum", "Text"], [1, "Mai", "neu"]):
        revisions.append(row)
    book.save(tmp_path / "t.xlsx")
    assert_is_the_slab(result := read(tmp_path, "t.xlsx"))
    assert doubts_of(result) == ["open"]


@pytest.mark.parametrize(("depth", "is_read"), [(("15", "1"), False), (("1", "5"), True)])
def test_a_raised_digit_is_no_digit(depth, is_read, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:  # which shares its strings, as Excel does
        sheet = book.add_worksheet()
        for number, row in enumerate((KEYS, ROW)):
            sheet.write_row(number, 0, row.split(";"))
        sheet.write_rich_string(
            "C2", depth[0], book.add_format({"bold": True} if is_read else {"font_script": 1}), depth[1]
        )
    if is_read:
        assert_is_the_slab(read(tmp_path, "t.xlsx"))
    else:
        with pytest.raises(nachweis.InputError, match="¹"):
            read(tmp_path, "t.xlsx")


def test_a_group_above_the_header_holds_for_the_keys_below_it(tmp_path):
    lines = [
        ";Maße;;;Voute;;stated",
        "Pos.;Stützweite [m];Querschnitt [cm];Auflast [t/m];Breite [cm];Höhe [cm];M [tm]",
    ]
    result = read_csv(tmp_path, *lines, "U1;5;25/50;1;75;20;4", defaults={"type": "beam"})
    (record,) = result._dossier.records
    assert (record.keys.section[0].width.value, record.keys.haunch[0].width.value, len(record.stated)) == (
        25,
        75,
        1,
    )
    assert "'Maße' above the column is no group" in notices_of(result)


def test_one_of_two_columns_of_a_name_can_be_ignored(tmp_path):
    assert_is_the_slab(
        read_csv(tmp_path, KEYS + ";live.area [kN/m2]", ROW + ";2,45", ignore="live.area [kN/m2]")
    )


def test_defaults_take_a_german_name_and_tell_where_they_fill_a_dash(tmp_path):
    result = read_csv(tmp_path, KEYS, ROW[:-3] + "-", defaults={"type": "slab", "Nutzlast": "250 kg/m2"})
    assert_is_the_slab(result)
    assert "filled from defaults" in notices_of(result)


@pytest.mark.parametrize(("confirmed", "verdict"), [([], "open"), (["bottom.bars"], "pass")])
def test_bars_that_are_partly_struck_through_leave_the_member_open(confirmed, verdict, tmp_path):
    bars = CellRichText("Ø10/20", TextBlock(InlineFont(strike=True), " + Ø10/20"))
    write_workbook(tmp_path, KEYS, ROW, D2=bars)
    result = read(tmp_path, "t.xlsx", defaults={"type": "slab", "confirmed": confirmed})
    assert doubts_of(result) == [verdict]


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"C2": CellRichText("11", TextBlock(InlineFont(vertAlign="superscript"), "5"))}, "⁵"),
        ({"F2": "50\n120"}, "figures on two lines"),
        ({"D2": "Ø 3/8"}, "ambiguous"),
        ({"D2": "+ Ø10/20"}, "is not whole"),
        ({"D2": "7,85 cm²/m"}, "is an area"),
        ({"B2": "3,15 + 2,80"}, "spans.1 and spans.2"),
        ({"F2": "2 t", "F1": "Nutzlast"}, "live.at: is missing"),
        ({"G1": "Typ", "G2": "Decke"}, "write Platte, Rippendecke"),
    ],
)
def test_a_cell_that_could_be_misread_is_refused_with_its_cause(cells, cause, tmp_path):
    write_workbook(tmp_path, KEYS, ROW, **cells)
    with pytest.raises(nachweis.InputError, match=cause):
        read(tmp_path, "t.xlsx")


def test_rows_above_the_header_are_not_lost_in_silence(tmp_path):
    with pytest.raises(nachweis.InputError, match="row 1: looks like a header"):
        read_csv(tmp_path, KEYS.replace("id", "Decke", 1), "D0" + ROW[2:], KEYS, ROW)
    assert_is_the_slab(result := read_csv(tmp_path, "D0" + ROW[2:], KEYS, ROW))
    assert "above the header" in notices_of(result)


def test_an_empty_dead_load_is_noted(tmp_path):
    assert "dead load is empty" in notices_of(read_csv(tmp_path, f"{KEYS};Auflast [kg/m2]", f"{ROW};"))


@pytest.mark.parametrize("header", ["Zul. Spannung", "Breite [m]", "Fläche (inkl. Flur) [m²]"])
def test_a_column_is_skipped_as_its_refusal_advises(header, tmp_path):
    lines = f"{KEYS};{header}", f"{ROW};6"
    with pytest.raises(nachweis.InputError) as refusal:
        read_csv(tmp_path, *lines)
    assert f"add {header!r} to the table's ignore" in str(refusal.value)
    assert_is_the_slab(read_csv(tmp_path, *lines, ignore=[header]))


def test_spans_may_be_numbered_below_their_header(tmp_path):
    header = "Pos.;Stützweite [m];;Dicke [cm];bottom.bars;Randabstand unten a [cm]"
    (slab,) = members_of(read_csv(tmp_path, header, ";1;2;;;", "D1;3;4;15;Ø10/10;2")).values()
    assert [slab["span1.l"], slab["span2.l"], slab["span1.a"]] == exactly([300, 400, 2])


def test_an_unknown_word_below_a_header_is_named(tmp_path):
    with pytest.raises(nachweis.InputError, match="'Fe' in its header"):
        read_csv(tmp_path, KEYS, ";;;Fe;;", ROW)
