"""The report as one self-contained HTML file."""

from nachweis.report.assets import shipped
from nachweis.report.editing.parts import edit
from nachweis.report.editing.unfolding import Unfolding
from nachweis.report.fonts import embedded_fonts
from nachweis.report.html.frame import html_file, sidebar
from nachweis.report.html.markup import Markup
from nachweis.report.progress import Progress
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier


def render_html(dossier: Dossier, notation: Notation, progress: Progress) -> bytes:
    document, unfolding = edit(dossier, notation), Unfolding(dossier, notation)
    markup, sections = Markup(unfolding.anchors), []
    for done, part in enumerate(document.parts, 1):
        sections.append(markup.part(part))
        progress(done, len(document.parts))
    body = "\n".join([sidebar(document), "<main>", *sections, "</main>", *_derivations(markup, unfolding)])
    css = embedded_fonts(body) + shipped("report.css", "screen.css") + document.stylesheet
    return html_file(document, body, css, shipped("reader.js")).encode()


def _derivations(markup: Markup, unfolding: Unfolding) -> list[str]:
    """Of every value on the pages, and of all that those rest on."""
    templates: list[str] = []
    while pending := list(markup.linked)[len(templates) :]:
        templates += [
            f'<template id="{unfolding.anchors[value]}">{markup.element(unfolding.of(value))}</template>'
            for value in pending
        ]
    return templates
