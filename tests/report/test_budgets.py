"""The pages that the standard report may take, counted in the examples' PDFs."""

import re
from collections import Counter

import pytest
import yaml
from pypdf import PdfReader

import nachweis
from nachweis.review.audit import audit
from nachweis.review.chapters import with_audit

from projects import PROJECTS, checked
from support import ROOT, changed, example_member, invoke, project_text, result_of

MOST_PAGES = {
    **dict.fromkeys(["section", "column", "pier", "footing", "bearing", "plating"], 2),
    **dict.fromkeys(["steel_beam", "timber_beam", "masonry", "jack_arch", "external"], 2),
    **dict.fromkeys(["slab", "two_way_slab", "flat_slab", "ribbed_floor", "block_floor"], 3),
    **dict.fromkeys(["beam", "retaining_wall", "arch", "silo", "stiffened_panel"], 5),
    "frame": 10,
    "sliding_gate": 30,
}
IN_ALL = {"building": 70, "sliding_gate_iterated": 36}


def settings_of(name):
    data = yaml.safe_load((ROOT / "project_examples" / f"{name}.yaml").read_text(encoding="utf-8"))
    return changed(data, members=None, project=None)


@pytest.fixture(params=["weasyprint", "typst"])
def engine(request):
    return request.param


def pages_of(result, folder, engine, **options):
    nachweis.write_report(result, folder / "report.pdf", engine=engine, **options)
    labels = PdfReader(folder / "report.pdf").page_labels
    return Counter(re.sub(r"[-.]\d+$", "", label) for label in labels)


@pytest.mark.parametrize(
    "name", [name for name in PROJECTS[1:] if name not in ("audit_riepert", "sliding_gate", "warehouse_1928")]
)
def test_the_examples_keep_their_budgets(name, engine, tmp_path):
    pages = pages_of(checked(name), tmp_path, engine)
    for record in checked(name)._dossier.records:
        is_simple_slab = (
            record.type == "slab" and "span2.l" not in record.values and not record.keys.cantilevers
        )
        assert 0 < pages[record.id] <= (2 if is_simple_slab else MOST_PAGES[record.type]), record.id
    assert pages.total() <= IN_ALL.get(name, 70)


def test_the_warehouse_with_its_allowable_loads_takes_75_pages(engine, tmp_path):
    invoke(
        "report",
        str(ROOT / "project_examples" / "warehouse_1928.yaml"),
        "--capacity",
        "--engine",
        engine,
        "-o",
        str(tmp_path / "w.pdf"),
    )
    pages = Counter(re.sub(r"[-.]\d+$", "", label) for label in PdfReader(tmp_path / "w.pdf").page_labels)
    assert pages.total() <= 75
    for record in checked("warehouse_1928")._dossier.records:
        assert 0 < pages[record.id] <= MOST_PAGES[record.type], record.id


def test_a_slab_over_nine_spans_takes_three_pages(engine, tmp_path):
    slab = changed(example_member("building"), spans=["2.60 m"] * 9, loads=[{"floor": "Dach"}])
    assert pages_of(result_of(project_text(slab, **settings_of("building"))), tmp_path, engine)["D3"] <= 3


def test_the_audit_of_one_beam_takes_five_pages(engine, tmp_path):
    beam = example_member("audit_riepert", 3)
    stated = beam["stated"] | {"span1.x": "11 cm", "span1.sigma_e": "880 kg/cm2"}
    dossier = result_of(project_text(changed(beam, stated=stated), **settings_of("audit_riepert")))._dossier
    assert pages_of(nachweis.Result(with_audit(dossier, audit(dossier))), tmp_path, engine).total() <= 5


def test_a_brief_position_takes_one_page(engine, tmp_path):
    pages = pages_of(checked("floors_1925"), tmp_path, engine, detail="brief")
    assert {pages[record.id] for record in checked("floors_1925")._dossier.records} == {1}
