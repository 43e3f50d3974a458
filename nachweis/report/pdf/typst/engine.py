"""Compiling the source, and giving its pages their labels."""

import shutil
import unicodedata
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

import typst
from pikepdf import Array, Dictionary, Name, Pdf

from nachweis.report import fonts
from nachweis.report.document import CoverTitle, Document, Title
from nachweis.report.metrics import lacking_in_fonts
from nachweis.report.pdf.finishing import TypesettingError, label_pages
from nachweis.report.pdf.typst.source import Source


def set_with_typst(document: Document) -> Pdf:
    pdf = Pdf.open(BytesIO(_compile(Source(document))))
    label_pages(pdf, _prefixes_by_first_page(pdf, document))
    for entry in pdf.objects:
        if isinstance(entry, Dictionary) and Name.Dest in entry:
            entry.Dest = Array(entry.Dest.as_list())  # a validator may not follow a reference here
    return pdf


def _compile(source: Source) -> bytes:
    text = source.text
    for char in lacking_in_fonts(text):
        text = text.replace(char, _stand_in(char))
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:  # all that the compiler can see
        for name, picture in source.pictures.items():
            Path(folder, name).write_bytes(picture)
        for face in fonts.FACES:
            shutil.copyfile(face.path, Path(folder, face.file))
        own_fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[folder])
        compiler = typst.Compiler(text.encode(), root=folder, font_paths=own_fonts)
        content, warnings = compiler.compile_with_warnings(pdf_standards="a-1b", pdf_tags=False, timestamp=0)
    if warnings:  # such as a font that it did not find, which would leave the pages blank
        raise TypesettingError(f"Typst cannot set this report: {warnings[0].message}")
    assert isinstance(content, bytes)
    return content


def _prefixes_by_first_page(pdf: Pdf, document: Document) -> dict[int, str]:
    """Each part starts with a chapter, and each chapter has a bookmark."""
    numbers = {page.obj.objgen: number for number, page in enumerate(pdf.pages)}
    bookmark, prefixes = pdf.Root.Outlines.First, {}
    for part in document.parts:
        prefixes[numbers[bookmark.Dest[0].objgen]] = part.page_prefix
        for element in part.elements:
            if isinstance(element, CoverTitle) or (isinstance(element, Title) and element.level == 1):
                bookmark = bookmark.get(Name.Next, bookmark)
    return prefixes


def _stand_in(char: str) -> str:
    """PDF/A admits no missing glyph."""
    return {"Cf": "", "Zs": " "}.get(unicodedata.category(char), "\N{REPLACEMENT CHARACTER}")
