"""A checked project as JUnit XML. An open check is an error, since a skipped test would show as green."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from nachweis.cli.table import describe
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.verdicts import Verdict

_TAGS = {Verdict.FAIL: "failure", Verdict.OPEN: "error"}
_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def junit_xml(dossier: Dossier) -> bytes:
    root = Element("testsuites", name=dossier.file_name)
    root.extend(_suite(record) for record in dossier.records)
    for element in (root, *root):
        element.attrib |= {name: str(sum(1 for _ in element.iter(tag))) for name, tag in _COUNTS.items()}
    ElementTree.indent(root)
    content: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return content + b"\n"


def _suite(record: Record) -> Element:
    suite = Element("testsuite", name=record.id)

    def case(name: str) -> Element:
        return SubElement(suite, "testcase", classname=record.id, name=name)

    for outcome in record.outcomes:
        element = case(" at ".join(filter(None, (outcome.check.name, outcome.place.path))))
        verdict, words = outcome.finding.verdict, describe(outcome.finding)
        if verdict in _TAGS:
            SubElement(element, _TAGS[verdict], type=verdict.value, message=words)
        elif outcome.proof:
            SubElement(element, "skipped", message=words)
        provisional = " (provisional)" if outcome.is_provisional else ""
        SubElement(element, "system-out").text = f"{outcome.clause.clause.en}: {words}{provisional}"
    if not record.outcomes:
        SubElement(case("any check"), "error", type=record.verdict.value, message="No check was made")
    for name in record.left_out:
        SubElement(case(name), "skipped", message="Left out by the project file")
    return suite
