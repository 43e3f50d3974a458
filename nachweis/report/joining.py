"""Joining typeset parts into one PDF/A, with its links, bookmarks and page labels."""

from collections.abc import Sequence
from io import BytesIO
from urllib.parse import unquote

from pikepdf import Array, Dictionary, Name, NameTree, NumberTree, ObjectStreamMode, OutlineItem, Pdf, String

from nachweis.report.manifest import Manifest
from nachweis.report.typesetter import LINK_SCHEME, SetPart, Spot


def join(parts: Sequence[tuple[str, SetPart]], manifest: Manifest) -> bytes:
    """The first part's file keeps its metadata and takes the other pages. Each part comes with its page prefix."""
    sources = [Pdf.open(BytesIO(part.pdf)) for _, part in parts]
    pdf = sources[0]
    # Trees, since PDF/A-1 limits the length of an array.
    labels, names = NumberTree.new(pdf), NameTree.new(pdf)
    placed, first = [], 0
    for (prefix, part), source in zip(parts, sources, strict=True):
        if source is not pdf:
            pdf.pages.extend(source.pages)
        labels[first] = Dictionary(S=Name.D, P=String(prefix)) if prefix else Dictionary(S=Name.r)
        placed.append((first, part))
        first += part.page_count
    pdf.Root.PageLabels = labels.obj
    pages = [page.obj for page in pdf.pages]

    def destination(first: int, spot: Spot) -> Array:
        return Array([pages[first + spot[0]], Name.XYZ, spot[1], spot[2], 0])

    anchors = {name: (first, spot) for first, part in placed for name, spot in part.anchors.items()}
    for name in sorted(_resolve_links(pages, set(anchors))):
        names[name] = destination(*anchors[name])
    pdf.Root.Names = Dictionary(Dests=names.obj)
    with pdf.open_outline() as outline:
        levels = [(0, outline.root)]
        for first, part in placed:
            for level, label, spot in part.bookmarks:
                while levels[-1][0] >= level:
                    levels.pop()
                levels[-1][1].append(item := OutlineItem(label, destination(first, spot)))
                item.is_closed = True
                levels.append((level, item.children))
    manifest.write_into(pdf)
    del pdf.trailer.ID
    content = BytesIO()
    pdf.save(
        content,
        deterministic_id=True,
        fix_metadata_version=False,
        force_version="1.4",
        object_stream_mode=ObjectStreamMode.disable,
    )
    return content.getvalue()


def _resolve_links(pages: Sequence[Dictionary], anchors: set[str]) -> set[str]:
    """Returns the anchors in use. A supplement lacks most positions, so links to those are dropped."""
    used = set()
    for page in pages:
        kept = []
        for link in page.get(Name.Annots, Array()).as_list():
            name = unquote(str(link.A.URI)).removeprefix(LINK_SCHEME) if Name.A in link else ""
            if name in anchors:
                del link.A
                link.Dest = String(name)
                used.add(name)
                kept.append(link)
        page.Annots = Array(kept)
    return used
