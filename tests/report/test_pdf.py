import os
import re
import subprocess
import sys
from collections import Counter, defaultdict
from io import BytesIO

import pypdfium2
import pytest
import weasyprint
from PIL import Image
from pypdf import PdfReader

import nachweis
from nachweis.report.assets import shipped
from nachweis.report.document import Grid, Span, pieces_in_elements, text_of
from nachweis.report.editing.formulas import fenced
from nachweis.report.html.markup import Markup
from nachweis.report.pdf.weasy.typesetter import _font_fetcher

from projects import checked
from support import BEAM, PLATING, SECTION, changed, document_of, invoke, project_text, result_of

MILLIMETRE = 72 / 25.4
FRACTION = Span("frac", (Span("above", ("1",)), Span("below", ("2",))))
TEXT = project_text(
    changed(SECTION, id="B1"), changed(PLATING, id="T1"), project={"title": "Tor", "date": "18.12.2026"}
)


@pytest.fixture(scope="module", params=["weasyprint", "typst"])
def engine(request):
    return request.param


@pytest.fixture(scope="module")
def content(tmp_path_factory, engine):
    path = tmp_path_factory.mktemp("pdf") / "report.pdf"
    nachweis.write_report(result_of(TEXT), path, engine=engine)
    return path.read_bytes()


def test_the_file_is_fit_for_submission(content):
    pdf = PdfReader(BytesIO(content))
    assert (pdf.xmp_metadata.pdfaid_part, pdf.xmp_metadata.pdfaid_conformance) == ("1", "B")
    assert "/OutputIntents" in pdf.root_object
    assert not pdf.attachments and not pdf.is_encrypted
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in pdf.pages} == {(595, 842)}
    fonts = [font.get_object() for page in pdf.pages for font in page["/Resources"]["/Font"].values()]
    assert all(re.search("Nachweis|STIXGeneral|DejaVuSans", font["/BaseFont"]) for font in fonts)
    assert all("/FontFile2" in font["/DescendantFonts"][0].get_object()["/FontDescriptor"] for font in fonts)
    assert b"/Transparency" not in content
    assert "B1 Querschnitt" in [entry.title for entry in pdf.outline if not isinstance(entry, list)]


def test_a_picture_is_neither_interpolated_nor_transparent(engine, tmp_path):
    """PDF/A-1 forbids both."""
    Image.new("RGBA", (20, 20), (0, 0, 0, 128)).save(tmp_path / "plan.png")
    (tmp_path / "p.yaml").write_text(project_text(changed(PLATING, pictures=[{"file": "plan.png"}])), "utf-8")
    nachweis.write_report(
        nachweis.check(nachweis.load(tmp_path / "p.yaml")), tmp_path / "p.pdf", engine=engine
    )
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
    targets = (link.get_object()["/Dest"] for link in pdf.pages[1]["/Annots"])
    pages = (
        pdf.named_destinations[target].page if isinstance(target, str) else target[0] for target in targets
    )
    assert {"B1-1", "T1-1"} <= {pdf.page_labels[pdf.get_page_number(page.get_object())] for page in pages}


def test_another_run_in_another_folder_gives_the_same_bytes(content, engine, tmp_path):
    (tmp_path / "project.yaml").write_text(TEXT, encoding="utf-8")
    env = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    subprocess.run(
        [sys.executable, "-m", "nachweis", "report", "project.yaml", "--engine", engine],
        cwd=tmp_path,
        env=env,
        check=True,
    )
    assert (tmp_path / "project.pdf").read_bytes() == content


def pdf_of(text, engine, folder, **options):
    nachweis.write_report(result := result_of(text), folder / "r.pdf", engine=engine, **options)
    return result, pypdfium2.PdfDocument(folder / "r.pdf")


def letters(*texts):
    return Counter(char for text in texts for char in text if char.isalnum() or char in "≤≥<>−+")


def assert_has_all_that_was_edited(document, pdf):
    """Part by part. A page adds its title block and the heads of a table, so it may have more."""
    labels = [pdf.get_page_label(number) for number in range(len(pdf))]
    for part in document.parts:
        own = (
            page
            for page, label in zip(pdf, labels, strict=True)
            if label.rstrip("0123456789i") == part.page_prefix
        )
        shown = letters(*(page.get_textpage().get_text_bounded() for page in own))
        assert (
            not letters(*(piece for piece in pieces_in_elements(part.elements) if isinstance(piece, str)))
            - shown
        )


def test_nothing_leaves_the_page(engine, tmp_path):
    loads = [{"name": "Last" * 30, "kind": "dead", "line": f"{123456 + n} kg/m"} for n in range(20)]
    member = changed(BEAM, id="W" * 40, title="Unterzug" * 15, loads=loads, note="Anmerkung " * 900)
    text = project_text(member, project=dict.fromkeys(["title", "author", "number"], "Lagerhaus" * 14))
    result, pdf = pdf_of(text, engine, tmp_path)
    for page in (page.get_textpage() for page in pdf):
        for box in map(page.get_rect, range(page.count_rects())):
            left, bottom, right, _ = (edge / MILLIMETRE for edge in box)
            assert left >= 22.5 and right <= 193.5 and bottom >= 12, page.get_text_bounded(*box)
    assert_has_all_that_was_edited(document_of(result), pdf)


def test_users_text_stays_text(engine, tmp_path):
    text = '#x("a") \\u{41} <b> @c $d$ */ // ]} `e` _f_ &amp;'
    loads = [{"name": text, "kind": "dead", "line": "1 t/m"}]
    member = changed(BEAM, id='#a"<b>\\', title=text, note=text, loads=loads)
    _, pdf = pdf_of(
        project_text(member, project=dict.fromkeys(["title", "author", "site"], text)), engine, tmp_path
    )
    page = "".join(pdf[2].get_textpage().get_text_range().split())
    assert page.count("".join(text.split())) >= 4 and pdf.get_page_label(2) == '#a"<b>\\-1'
    assert pdf.get_metadata_value("Author") == text


def test_characters_that_no_font_has_stop_no_report(engine, tmp_path):
    with pytest.warns(UserWarning, match="U\\+65E5"):
        _, pdf = pdf_of(
            project_text(changed(SECTION, title="Decke 日 \ue000 שלום 😀 Ende")), engine, tmp_path
        )
    assert "Ende" in pdf[2].get_textpage().get_text_range()


@pytest.mark.parametrize("detail", ["standard", "full"])
def test_the_pages_have_all_that_was_edited(engine, detail, tmp_path):
    result, pdf = pdf_of(project_text(BEAM, PLATING), engine, tmp_path, detail=detail)
    assert_has_all_that_was_edited(document_of(result, detail=detail), pdf)


def test_typst_prints_each_line_of_every_branch_as_it_was_edited(tmp_path):
    """So what the HTML's lines add up to holds for these pages too. WeasyPrint sets that very HTML."""
    nachweis.write_report(checked("branches"), tmp_path / "r.pdf", engine="typst")
    pages = PdfReader(tmp_path / "r.pdf").page_labels
    pdf, shown = pypdfium2.PdfDocument(tmp_path / "r.pdf"), defaultdict(str)
    for label, page in zip(pages, pdf, strict=True):
        shown[label.rstrip("0123456789")] += re.sub(r"[\s√]", "", page.get_textpage().get_text_range())
    for part in document_of(checked("branches")).parts:
        rows = (row for grid in part.elements if isinstance(grid, Grid) for row in grid.rows)
        for cell in (cell for row in rows for cell in row.cells if cell.style == "math"):
            assert re.sub(r"[\s√]", "", text_of(cell.content)) in shown[part.page_prefix]


def test_a_supplement_has_its_logo_its_change_bars_and_its_manifest(engine, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Image.new("RGB", (60, 20), "red").save("logo.png")
    for name, M in (("old", "6 tm"), ("new", "5 tm")):
        text = project_text(changed(SECTION, M=M), PLATING, office={"logo": "logo.png"}, engine=engine)
        (tmp_path / f"{name}.yaml").write_text(text, encoding="utf-8")
    invoke("report", "new.yaml", "--since", "old.yaml", "-o", "n.pdf")
    invoke("report", "new.yaml")
    assert invoke("verify", "n.pdf", "new.yaml").exit_code == 0 and PdfReader("n.pdf").pages[0].images

    def has_bar(name):
        pdf = pypdfium2.PdfDocument(name)
        page = next(pdf[number] for number in range(len(pdf)) if pdf.get_page_label(number) == "M1-1")
        margin = page.render(10 / MILLIMETRE).to_pil().convert("L").crop((200, 300, 245, 2800))
        return any(
            all(
                bytes(7) in margin.crop((0, y + step, 45, y + step + 1)).tobytes() for step in range(0, 30, 3)
            )
            for y in range(0, 2450, 5)
        )

    assert has_bar("n.pdf") and not has_bar("new.pdf")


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
