"""Title, author and date, which PDF/A wants twice and alike. Each engine has its own way, and not every validator
reads both."""

import datetime
from html import escape

from pikepdf import Dictionary, Name, Pdf, String

from nachweis.report.document import Document
from nachweis.version import __version__

_UNDATED = datetime.date(1970, 1, 1)
"""PDF/A wants a date, and today's would change the bytes."""
_NAMESPACES = {
    "pdfaid": "http://www.aiim.org/pdfa/ns/id/",
    "dc": "http://purl.org/dc/elements/1.1/",
    "pdf": "http://ns.adobe.com/pdf/1.3/",
    "xmp": "http://ns.adobe.com/xap/1.0/",
}
_PACKET = (
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n<x:xmpmeta xmlns:x="adobe:ns:meta/">'
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">{}</rdf:RDF></x:xmpmeta>\n<?xpacket end="r"?>'
)


def describe(pdf: Pdf, document: Document) -> None:
    producer = str(pdf.docinfo.get(Name.Producer) or pdf.docinfo[Name.Creator])
    title, author = (" ".join(text.split()) for text in (document.title, document.author))
    creator, day = f"nachweis {__version__}", (document.date or _UNDATED).isoformat()
    facts = {"Title": title, "Author": author, "Creator": creator, "Producer": producer}
    facts["CreationDate"] = f"D:{day.replace('-', '')}000000Z"
    pdf.docinfo = pdf.make_indirect(
        Dictionary({f"/{key}": String(text) for key, text in facts.items() if text})
    )
    schemas = {
        "pdfaid": {"part": "1", "conformance": "B"},
        "dc": {
            "title": f'<rdf:Alt><rdf:li xml:lang="x-default">{escape(title)}</rdf:li></rdf:Alt>',
            "creator": author and f"<rdf:Seq><rdf:li>{escape(author)}</rdf:li></rdf:Seq>",
        },
        "pdf": {"Producer": escape(producer)},
        "xmp": {"CreatorTool": creator, "CreateDate": f"{day}T00:00:00Z"},
    }
    packet = _PACKET.format("".join(_description(*schema) for schema in schemas.items()))
    pdf.Root.Metadata = pdf.make_stream(packet.encode(), Type=Name.Metadata, Subtype=Name.XML)


def _description(prefix: str, entries: dict[str, str]) -> str:
    inner = "".join(f"<{prefix}:{key}>{xml}</{prefix}:{key}>" for key, xml in entries.items() if xml)
    return f'<rdf:Description rdf:about="" xmlns:{prefix}="{_NAMESPACES[prefix]}">{inner}</rdf:Description>'
