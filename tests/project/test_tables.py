import datetime
import random

import pytest
from openpyxl import Workbook

import nachweis

from support import project_text, result_of

HEADER = [
    "ID",
    "Title",
    "Spans [m]",
    "depth (cm)",
    "bottom.bars",
    "Bottom.Axis in cm",
    "dead.area [kg/m²]",
    "live.area",
]
ROW = ["D1", "Decke über Küche", 3.125, 15, "Ø10 / 10 cm", 2, 50.125, "2,5 kN/m2"]


def csv_of(*rows):
    cells = [
        [str(cell).replace(".", ",") if isinstance(cell, float) else str(cell) for cell in row]
        for row in rows
    ]
    return "\r\n".join(["Aufmaß, Haus 2;;", "", *(";".join(row) for row in cells), ";;;"])


def write_xlsx(path, *rows):
    workbook = Workbook()
    workbook.active.title = "Decken"
    for row in (["Aufmaß"], [], *rows):
        workbook.active.append(row)
    workbook.save(path)


def checked(table):
    project = table.with_name("p.yaml")
    project.write_text(f"format: 1\ncode: 1925\ntables: {{file: {table.name}, defaults: {{type: slab}}}}\n")
    return nachweis.check(nachweis.load(project))


def as_member(name, title, span, depth, bars, axis, dead, live):
    loads = [{"kind": "dead", "area": f"{dead:.4f} kg/m2"}, {"kind": "live", "area": live}]
    keys = {"id": name, "type": "slab", "title": title, "spans": f"{span} m", "depth": f"{depth} cm"}
    return keys | {"bottom": {"bars": bars, "axis": f"{axis} cm"}, "loads": loads}


def numbers(result):
    return [
        (r.id, r.title, r.utilisation, {name: v.value for name, v in r.values.items()})
        for r in result._dossier.records
    ]


def in_yaml(*rows):
    return numbers(result_of(project_text(*(as_member(*row) for row in rows), hooks=None, exposure=None)))


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig", "xlsx"])
def test_a_table_as_german_excel_saves_it(encoding, tmp_path):
    table = tmp_path / ("t.xlsx" if encoding == "xlsx" else "t.csv")
    if encoding == "xlsx":
        write_xlsx(table, HEADER, [], ROW)
    else:
        table.write_bytes(csv_of(HEADER, [], ROW).encode(encoding))
    assert numbers(checked(table)) == in_yaml(ROW)


def test_a_thousand_members_give_the_same_as_in_yaml(tmp_path):
    pick = random.Random(1)
    rows = [
        [f"D{n}", "Decke", round(pick.uniform(2, 4), 3), pick.randint(10, 18), *ROW[4:]] for n in range(1000)
    ]
    (tmp_path / "t.csv").write_text(csv_of(HEADER, *rows), "cp1252")
    assert numbers(checked(tmp_path / "t.csv")) == in_yaml(*rows)


@pytest.mark.parametrize(
    ("column", "cell", "cause"),
    [
        (
            2,
            datetime.datetime(2026, 5, 3),
            "sheet Decken, row 4, column C: Spans: Excel has turned this cell into a date",
        ),
        (3, "dick", "sheet Decken, row 4, column D: D1: depth: 'dick' is not a number"),
        (3, "=1+1", "column D: depth: holds a formula without a saved result"),
        (3, None, "sheet Decken, row 4: D1: depth: is missing"),
        (8, 5, "column I: has a value, but its column has no header"),
    ],
)
def test_an_error_names_sheet_row_and_column(column, cell, cause, tmp_path):
    write_xlsx(tmp_path / "t.xlsx", HEADER, [*ROW[:column], cell, *ROW[column + 1 :]])
    with pytest.raises(nachweis.InputError) as refusal:
        checked(tmp_path / "t.xlsx")
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        (
            "t.csv",
            csv_of(HEADER, [*ROW[:2], "03. Mai", *ROW[3:]]),
            "row 4, column C: Spans: Excel has turned",
        ),
        ("t.csv", csv_of([*HEADER, "Depth"], [*ROW, "9 cm"]), "gives the same key"),
        ("t.csv", csv_of(ROW), "has no header row"),
        ("t.csv", csv_of(HEADER), "no table has a row"),
        ("t.xlsx", "not a workbook", "cannot be read as an xlsx"),
    ],
)
def test_tables_that_are_refused(name, content, cause, tmp_path):
    (tmp_path / name).write_text(content, "utf-8")
    with pytest.raises(nachweis.InputError, match=cause):
        checked(tmp_path / name)
