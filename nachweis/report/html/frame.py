"""What surrounds the parts: the head of the file, and the screen's sidebar."""

import base64
import hashlib
from html import escape

from nachweis.report.document import Document, Part, Title
from nachweis.report.html.markup import Markup
from nachweis.sheet.text import Text
from nachweis.version import __version__

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"
_NAVIGATION = Text("Positionen und Abschnitte", "Positions and chapters")
_FILTER = Text("Nur was nicht erfüllt oder offen ist", "Only what fails or is open")
_NOTHING = Text("Alle Positionen sind erfüllt.", "All positions pass.")
_HELP = Text(
    "Ein Klick oder die Eingabetaste auf einer Zahl zeigt ihre Herleitung, Esc schließt sie. "
    "Tasten: j und k wechseln die Position, f den Filter.",
    "A click or Enter on a number shows its derivation, and Esc closes it. "
    "Keys: j and k change the position, f the filter.",
)


def html_file(document: Document, body: str, css: str = "", script: str = "") -> str:
    """Its policy lets it load nothing, and run no script but this one."""
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = f"{_POLICY}; script-src 'sha256-{digest}'"
    facts = {
        "viewport": "width=device-width, initial-scale=1",
        "generator": f"nachweis {__version__}",
        "author": document.author,
        "dcterms.created": f"{document.date.isoformat()}T00:00:00Z" if document.date else "",
    }
    return (
        f'<!DOCTYPE html>\n<html lang="{document.language}">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n<title>{escape(document.title)}</title>\n'
        + "".join(f'<meta name="{name}" content="{escape(text)}">\n' for name, text in facts.items() if text)
        + f"<style>{css}</style>\n</head>\n<body>\n{body}\n"
        + (f"<script>{script}</script>\n" if script else "")
        + "</body>\n</html>\n"
    )


def sidebar(document: Document) -> str:
    language = document.language
    all_pass = all(part.standing.verdict == "pass" for part in document.parts if part.standing)
    return (
        f'<nav id="sidebar" aria-label="{_NAVIGATION[language]}">'
        f'<label><input type="checkbox" id="filter"> {_FILTER[language]}</label>'
        + (f'<p class="all-pass">{_NOTHING[language]}</p>' if all_pass else "")
        + f"<ul>{''.join(map(_entries, document.parts))}</ul><p>{_HELP[language]}</p></nav>"
    )


def _entries(part: Part) -> str:
    if (standing := part.standing) is None:
        chapters = (element for element in part.elements if isinstance(element, Title) and element.anchor)
        return "".join(
            f'<li><a href="#{escape(title.anchor)}">{escape(title.words)}</a></li>' for title in chapters
        )
    return (
        f'<li data-verdict="{standing.verdict}"><a href="#{part.anchor}"><strong>{escape(part.number)}</strong>'
        f'<span class="title">{escape(part.title)}</span><span>{standing.utilisation}</span>'
        f"<span>{Markup().inline(standing.words)}</span></a></li>"
    )
