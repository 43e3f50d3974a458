"""What a PDF records of its input, so that it can be verified against a project file."""

import json
from pathlib import Path
from typing import NamedTuple

import pikepdf

from nachweis.sheet.content import digest, position_digest, project_data
from nachweis.sheet.record import Dossier
from nachweis.version import __version__


class Manifest(NamedTuple):
    version: str
    fingerprint: str
    code: str | None
    project: str
    positions: dict[str, str]
    project_as_printed: str = ""
    """With the index that a supplement gave itself, which its author may since have written into the file."""

    @classmethod
    def of(cls, dossier: Dossier) -> "Manifest":
        positions = {record.id: position_digest(record) for record in dossier.records}
        data = project_data(dossier)
        printed = data | {"project.revision": dossier.supplement.revision} if dossier.supplement else data
        as_given, as_printed = (digest(sorted(each.items())) for each in (data, printed))
        return cls(__version__, dossier.fingerprint, dossier.code_override, as_given, positions, as_printed)

    def write_into(self, pdf: pikepdf.Pdf) -> None:
        private = pdf.make_stream(json.dumps(self._asdict()).encode())
        entry = pikepdf.Dictionary(LastModified="D:19700101000000Z", Private=private)
        pdf.Root.PieceInfo = pikepdf.Dictionary(nachweis=entry)

    @classmethod
    def read(cls, path: Path) -> "Manifest | None":
        """None for a file that is no report of this program."""
        try:
            with pikepdf.open(path) as pdf:
                data = json.loads(pdf.Root.PieceInfo.nachweis.Private.read_bytes())
            return cls(
                str(data["version"]),
                data["fingerprint"],
                data["code"],
                data["project"],
                dict(data["positions"]),
                data.get("project_as_printed", ""),
            )
        except (pikepdf.PdfError, pikepdf.PasswordError, AttributeError, KeyError, TypeError, ValueError):
            return None
