"""The report for a live preview. Derivations are made only when the reader asks for one."""

from nachweis.report.editing.parts import edit
from nachweis.report.editing.unfolding import Unfolding
from nachweis.report.html.frame import sidebar
from nachweis.report.html.markup import Markup
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier


class Preview:
    def __init__(self, dossier: Dossier, notation: Notation) -> None:
        document, self._unfolding = edit(dossier, notation), Unfolding(dossier, notation)
        self._markup = Markup(self._unfolding.anchors)
        self._values = {anchor: value for value, anchor in self._unfolding.anchors.items()}
        self.sidebar = sidebar(document)
        self.parts = [f"<style>{document.stylesheet}</style>", *map(self._markup.part, document.parts)]

    def derivation(self, anchor: str) -> str | None:
        value = self._values.get(anchor)
        return self._markup.element(self._unfolding.of(value)) if value else None
