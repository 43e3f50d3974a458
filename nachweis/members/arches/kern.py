"""Kern moments and load divides at a section, as Beyer derives them."""

from collections.abc import Sequence
from functools import partial

from nachweis.members.arches.keys import ArchSectionKeys
from nachweis.members.arches.symbols import (
    ANGLE,
    BEAM,
    DIVIDE,
    DIVIDE_RULE,
    KERN,
    MOMENT,
    OF_AXIS,
    OF_LOADS,
    THRUST_RULE,
    WORST,
    X,
    Y,
)
from nachweis.members.base.influence_sketch import influence_chart
from nachweis.members.base.worst_state import EXTREMES
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.expression import cos
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.arch_loads import ArchLoads, kern_moment
from nachweis.statics.three_hinged import InfluenceLine, Loaded, Strip


def derive_kern_moments(
    sheet: Sheet, keys: ArchSectionKeys, loads: ArchLoads, sizes: Sequence[Value]
) -> None:
    (span, hinge, rise, thrust, depth), arch = sizes, loads.arch
    sheet.heading(Topic("Kernmomente", "kern moments", Role.WHOLE))
    x = sheet.given(X, keys.at)
    y, angle = (
        sheet.solved(name, size, OF_AXIS, [x])
        for name, size in zip((Y, ANGLE), arch.shape(x.value), strict=True)
    )
    beam = sheet.solved(BEAM, Loaded(arch, loads.dead).simple_beam_moment(x.value), OF_LOADS, [x])
    sheet.step(MOMENT.variant("g"), beam - thrust * y, THRUST_RULE)
    near, far = (x, span - hinge) if x.value <= hinge.value else (span - x, hinge)
    for index, (letter, (side, words)) in enumerate(KERN.items()):
        name, width = Y.variant(letter, Y.meaning + words), depth / (6 * cos(angle))
        height = (
            sheet.given(name, keys.kern[index])
            if keys.kern
            else sheet.step(name, y + width if side > 0 else y - width, GEOMETRY)
        )
        moment = MOMENT.variant(letter, MOMENT.meaning + words)
        sheet.step(moment.variant("g"), beam - thrust * height, THRUST_RULE)
        divide = sheet.step(DIVIDE.variant(letter), span / (1 + far * height / (rise * near)), DIVIDE_RULE)
        for sign, (suffix, extreme) in EXTREMES.items():
            effect = partial(kern_moment, x.value, height.value - y.value, sign)
            size = sign * effect(Loaded(arch, loads.variable(x.value, effect)))
            sheet.solved(moment.variant(f"p_{suffix}", moment.meaning + extreme), size, WORST, [divide])
    line = InfluenceLine(arch, x.value, partial(kern_moment, x.value, height.value - y.value, 1))
    axles = [
        (axle.start, axle.first)
        for train in loads.trains[:1]
        for axle in line.worst_position(train)
        if isinstance(axle, Strip)
    ]
    sheet.figure(
        Text("Einflusslinie des oberen Kernmoments", "Influence line of the upper kern moment"),
        partial(influence_chart, line.points, axles),
    )
