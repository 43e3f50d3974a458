import os
import subprocess
import sys
from io import BytesIO

import pytest
import weasyprint
from PIL import Image
from pypdf import PdfReader

import nachweis
from nachweis.report.assets import shipped
from nachweis.report.document import Span
from nachweis.report.editing.formulas import fenced
from nachweis.report.html.markup import Markup
from nachweis.report.pdf.weasy.typesetter import Typesetter, _font_fetcher

from support import BEAM, PLATING, SECTION, changed, document_of, project_text, result_of

FRACTION = Span("frac", (Span("above", ("1",)), Span("below", ("2",))))
TEXT = project_text(
    changed(SECTION, id="B1"), changed(PLATING, id="T1"), project={"title": "Tor", "date": "18.12.2026"}
)


@pytest.fixture(scope="module")
def content(tmp_path_factory):
    path = tmp_path_factory.mktemp("pdf") / "report.pdf"
    nachweis.write_report(result_of(TEXT), path)
    return path.read_bytes()


def test_the_file_is_fit_for_submission(content):
    pdf = PdfReader(BytesIO(content))
    assert (pdf.xmp_metadata.pdfaid_part, pdf.xmp_metadata.pdfaid_conformance) == ("1", "B")
    assert "/OutputIntents" in pdf.root_object
    assert not pdf.attachments and not pdf.is_encrypted
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in pdf.pages} == {(595, 842)}
    fonts = [font.get_object() for page in pdf.pages for font in page["/Resources"]["/Font"].values()]
    assert all("Nachweis" in font["/BaseFont"] for font in fonts)
    assert all("/FontFile2" in font["/DescendantFonts"][0].get_object()["/FontDescriptor"] for font in fonts)
    assert b"/Transparency" not in content
    assert "B1 Querschnitt" in [entry.title for entry in pdf.outline if not isinstance(entry, list)]


def test_a_picture_is_neither_interpolated_nor_transparent(tmp_path):
    """PDF/A-1 forbids both."""
    Image.new("RGBA", (20, 20), (0, 0, 0, 128)).save(tmp_path / "plan.png")
    (tmp_path / "p.yaml").write_text(project_text(changed(PLATING, pictures=[{"file": "plan.png"}])), "utf-8")
    nachweis.write_report(nachweis.check(nachweis.load(tmp_path / "p.yaml")), tmp_path / "p.pdf")
    content = (tmp_path / "p.pdf").read_bytes()
    assert b"/Subtype /Image" in content
    assert b"/Interpolate true" not in content and b"/SMask" not in content


def test_every_page_has_the_title_block_and_positions_number_their_own(content):
    pdf = PdfReader(BytesIO(content))
    assert pdf.page_labels[:6] == ["i", "I.1", "B1-1", "T1-1", "II.1"]
    assert "T1-1" in pdf.page_labels
    for label, page in zip(pdf.page_labels, pdf.pages, strict=True):
        text = page.extract_text()
        assert "18.12.2026" in text and label in text
    assert f"{len(pdf.pages)} Seiten" in pdf.pages[0].extract_text()


def test_the_summary_links_to_the_positions(content):
    pdf = PdfReader(BytesIO(content))
    targets = {annotation.get_object()["/Dest"] for annotation in pdf.pages[1]["/Annots"]}
    assert {"pos-B1", "pos-T1"} <= targets
    assert targets <= pdf.named_destinations.keys()


def test_another_run_in_another_folder_gives_the_same_bytes(content, tmp_path):
    (tmp_path / "project.yaml").write_text(TEXT, encoding="utf-8")
    env = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    subprocess.run(
        [sys.executable, "-m", "nachweis", "report", "project.yaml"], cwd=tmp_path, env=env, check=True
    )
    assert (tmp_path / "project.pdf").read_bytes() == content


def test_nothing_leaves_the_page():
    loads = [{"name": "Last" * 30, "kind": "dead", "line": f"{1234567 + n} kg/m"} for n in range(20)]
    member = changed(BEAM, id="W" * 40, title="Unterzug" * 15, loads=loads)
    result = result_of(
        project_text(member, project=dict.fromkeys(["title", "author", "number"], "Lagerhaus" * 14))
    )
    document = document_of(result)
    typesetter, millimetre = Typesetter(document), 96 / 25.4
    for part in map(Markup().part, document.parts):
        for page in typesetter.lay_out(part).pages:
            for box in page._page_box.descendants():
                if getattr(box, "text", "").strip() or type(box).__name__.endswith("ReplacedBox"):
                    assert 22.9 * millimetre <= box.position_x <= 193.1 * millimetre - box.width, box


def test_rendering_reads_no_file_but_its_fonts(tmp_path):
    (other := tmp_path / "other.css").write_text("p {}")
    with pytest.raises(ValueError, match="fetches nothing"):
        _font_fetcher(weasyprint).fetch(other.as_uri())


@pytest.mark.parametrize("inner", [(FRACTION, " +\xa03"), ("3 +\xa0", FRACTION), ("−", FRACTION)])
def test_no_line_ends_with_an_opening_bracket(inner):
    formula = Markup().inline(("1 +\xa0", *fenced("(", fenced("(", inner, ")"), ")")))
    body = "".join(f'<p style="width: {width}px">{formula}</p>' for width in range(4, 80, 4))
    pages = weasyprint.HTML(string=f"<style>{shipped('report.css')}</style>{body}").render().pages
    boxes = [box for page in pages for box in page._page_box.descendants()]
    lines = [box for box in boxes if type(box).__name__ == "LineBox" and box.element_tag == "p"]
    texts = ["".join(getattr(box, "text", "") for box in line.descendants()).strip() for line in lines]
    assert len(texts) > body.count("<p") and not [text for text in texts if text.endswith("(")]
