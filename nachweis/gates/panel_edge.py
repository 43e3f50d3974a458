"""The plate's bending along a panel's edge, where it meets a girder or a wall."""

from typing import NamedTuple

from nachweis.gates.panel import Kind, Loading, Survey
from nachweis.gates.principal import within_allowable
from nachweis.gates.skin import Skin, along_edge
from nachweis.sheet.registry import check
from nachweis.sheet.rules import beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding

_RULE = beyond_the_text("Feldrand wie eine Versteifung", "a panel's edge as a stiffener")
_KINDS = (
    Kind("edge", "R", Text("Zug am Feldrand", "tension at the edge"), along_edge, 1, "edge"),
    Kind("edge", "R", Text("Druck am Feldrand", "compression at the edge"), along_edge, -1, "edge"),
)


class PanelEdge(NamedTuple):
    stress: Value
    allowable: Value | None


def check_edges(sheet: Sheet, skin: Skin, loading: Loading, allowable: Value | None) -> None:
    surveys = [Survey(sheet, skin, loading, kind) for kind in _KINDS]
    sample, survey = max(((survey.worst(), survey) for survey in surveys), key=lambda pair: pair[0].stress)
    at = sheet.at(survey.kind.name, survey.kind.title, survey.kind.tag)
    at.heading(Text("Feld {}", "field {}").format(sample.field + 1))
    sheet.verify(PanelEdge(survey.trace(at, sample)[1].demand, allowable))


@check("bending.panel_edge", PanelEdge, _RULE, "Blech am Feldrand", "Plate at a panel's edge")
def edge_stress(sheet: Sheet, edge: PanelEdge) -> Finding:
    return within_allowable(edge.stress, edge.allowable)
