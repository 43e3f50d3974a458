"""What both engines' files get last: page labels and the manifest."""

from collections.abc import Mapping
from io import BytesIO

from pikepdf import Dictionary, Name, NumberTree, ObjectStreamMode, Pdf, StreamDecodeLevel, String

from nachweis.report.pdf.manifest import Manifest


class TypesettingError(OSError):
    pass


def label_pages(pdf: Pdf, prefixes: Mapping[int, str]) -> None:
    """By the first page of each part. One without a prefix counts in roman numerals."""
    labels = NumberTree.new(pdf)  # a tree, since PDF/A-1 limits the length of an array
    for first, prefix in prefixes.items():
        labels[first] = Dictionary(S=Name.D, P=String(prefix)) if prefix else Dictionary(S=Name.r)
    pdf.Root.PageLabels = labels.obj


def finished(pdf: Pdf, manifest: Manifest) -> bytes:
    manifest.write_into(pdf)
    del pdf.trailer.ID
    pdf.save(
        content := BytesIO(),
        deterministic_id=True,
        fix_metadata_version=False,
        force_version="1.4",
        object_stream_mode=ObjectStreamMode.disable,
        stream_decode_level=StreamDecodeLevel.none,
    )
    return content.getvalue()
