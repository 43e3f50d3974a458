"""One slab in the forms that tables take."""

import pytest
from openpyxl import Workbook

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
        (1e-7, "General", "0.0000001", ""),
    ],
)
def test_number_formats(value, number_format, text, shown):
    cell = shown_number(value, number_format)
    assert (cell.text, cell.shown, cell.fault) == (text, shown, "")
