"""Calculating and printing formulas, beside other libraries."""

import itertools
import math
from pathlib import Path

from nachweis.codes.books import rule_book
from nachweis.concrete import symbols as concrete
from nachweis.members.beams.moments import elastic_moments
from nachweis.project.running import run_project
from nachweis.sheet.expression import total
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Record
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH, LINE_LOAD
from nachweis.sheet.values import Input, Quantity
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import analyse
from nachweis.statics.loads import LineLoad
from nachweis.statics.system import BeamSystem, Field

from harness import best_of, one_member, read, sections, show_faster, show_under, side_by_side, text_of

SPANS = (5, 6, 5, 6, 5)
BEAM = (
    "{id: B, type: beam, spans: [5 m, 6 m, 5 m, 6 m, 5 m], section: {width: 30 cm, depth: 55 cm}, "
    "self_weight: false, loads: [{kind: dead, line: 2 t/m}, {kind: live, line: 1 t/m}]}"
)


def section(folder):
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar_rectangular_array
    from sectionproperties.pre.library import rectangular_section

    def theirs():
        block = profiles.RectangularStressBlock(20, 0.85, 0.8, 0.003)
        concrete = Concrete("c", 2.4e-6, profiles.ConcreteLinear(14000), "grey", block, 2)
        steel = SteelBar("s", 7.85e-6, profiles.SteelElasticPlastic(240, 210000, 0.05), "black")
        shape = add_bar_rectangular_array(
            rectangular_section(550, 300, concrete), 314.16, steel, 4, 66, anchor=(50, 50)
        )
        body = ConcreteSection(shape)
        body.calculate_cracked_stress(body.calculate_cracked_properties(), m=30e6)

    show_faster("A traced section check", *side_by_side(one_member(sections(1)), theirs, 30, 20), 30)


def _traced_envelope():
    """What a beam does up to its extreme moments: all load cases, shears, reactions and both moment lines."""
    title, origin = Text("", ""), Input("", 0, "")
    sheet, fields = Sheet(Record("B", "beam", title, rule_book("1925"))), []
    for n, metres in enumerate(SPANS):
        span = sheet.at(f"span{n}", title, str(n))
        l = span.given(sym.l, Quantity(100 * metres, LENGTH, origin))
        fields.append(Field(span, l, total(part.l for part in fields), n, n + 1, l))
    g, p = (sheet.given(name, Quantity(size, LINE_LOAD, origin)) for name, size in ((sym.g, 20), (sym.p, 10)))
    system = BeamSystem(sheet, fields, [sheet.at(name, title, name) for name in "ABCDEF"], frozenset())
    return elastic_moments(analyse(system, [LineLoad("dead", "1", g, g), LineLoad("live", "2", p, p)]))


def envelope(folder):
    import pycba

    def theirs():
        least = 0
        for pattern in itertools.product((2, 3), repeat=len(SPANS)):
            loads = [[n + 1, 1, load] for n, load in enumerate(pattern)]
            beam = pycba.BeamAnalysis(list(SPANS), 1e5, [-1, 0] * 6, loads)
            beam.analyze()
            least = min(least, beam.beam_results.results.M.min())
        return least

    least = min(M.value for M in _traced_envelope().elastic_supports.values())
    assert math.isclose(least / 1e5, theirs()), "both solve the same beam"
    show_faster("Five-span envelope, traced", *side_by_side(_traced_envelope, theirs, 30, 10), 20)
    show_faster(
        "The whole member, with its checks", *side_by_side(one_member(text_of([BEAM])), theirs, 30, 5)
    )


def formulas(folder):
    import efficalc
    from efficalc.report_builder import ReportBuilder

    from nachweis.report.editing.position import position_elements
    from nachweis.report.html.markup import Markup

    def theirs():
        b, h = efficalc.Input("b", 30, "cm"), efficalc.Input("h", 50, "cm")
        for n in range(1000):
            efficalc.Calculation(f"x_{n}", efficalc.sqrt(b * h) / (n + 1) + b, "cm")

    def ours():
        dossier = run_project(project)
        sheet = Sheet(dossier.records[0])
        sheet.record.blocks.clear()
        b, h = sheet.record.values["b"], sheet.record.values["h"]
        for n in range(1000):
            sheet.step(concrete.x.variant(n), (b * h) ** 0.5 / (n + 1) + b, "bending")
        "".join(map(Markup().element, position_elements(sheet.record, Notation("de"), "full")))

    def as_html():
        return ReportBuilder(theirs).get_html_as_str()

    project = read(sections(1))
    show_faster("1,000 formula lines to HTML", *side_by_side(ours, as_html, 3, 3), 20)


def gate(folder):
    example = Path(__file__).parents[1] / "project_examples" / "sliding_gate_iterated.yaml"
    show_under("A gate, iterated, with nine panels", best_of(3, one_member(example.read_text("utf-8"))), 1)
