"""Where a slab or beam grows towards a support: haunches, widened webs, tapered cantilevers and solid zones."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.concrete.outline import Prism
from nachweis.concrete.stiffness import gross_second_moment
from nachweis.members.beams.keys import HaunchKeys, TaperedCantilevers
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Constant, Expr, exceeds, minimum
from nachweis.sheet.replay import replay
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Value
from nachweis.statics.system import Flexibility

LENGTH = symbol(
    "b_v", "cm", "Länge der Voute ab Auflagermitte", "Length of the haunch from the support's axis", "l_V"
)
DEPTH = symbol("d_v", "cm", "Höhe der Voute", "Depth of the haunch", "Δd")
_WEB = symbol("web_v", "cm", "Verbreiterung des Stegs", "Widening of the web", "Δb")
_COUNTED = symbol(
    "d_v_counted", "cm", "Anrechenbare Höhe der Voute", "Depth of the haunch that counts", "Δd′"
)
_TIP = symbol("d_tip", "cm", "Höhe an der Spitze", "Depth at the tip", "d_Sp")
_ROOT = symbol("d_root", "cm", "Höhe am Auflager", "Depth at the support", "d_A")
_SHARE = symbol("share", "", "Anteil der Voute", "Share of the haunch")
_ANY = Text("frei gewählt", "chosen freely")


class Haunch(NamedTuple):
    """It dies out evenly over its length, unless it is the solid zone of a ribbed floor."""

    length: Value
    built: Value | None = None
    counted: Value | None = None
    """These two add to the depth."""
    web: Value | None = None
    is_solid: bool = False
    is_taper: bool = False
    """Of a cantilever, whose depth at each place is its own."""

    @property
    def title(self) -> Text:
        if self.is_solid:
            return Text("Ende des Vollbetons", "end of the solid zone")
        return Text("im Kragarm", "along the cantilever") if self.is_taper else Text("Voute", "haunch")

    def share_at(self, distance: Expr, *, is_beyond: bool = False) -> Expr:
        """`is_beyond` looks just past that distance from the support."""
        if not exceeds(self.length.value, distance.value) and (is_beyond or not self.is_solid):
            return ZERO
        return _WHOLE if self.is_solid or not distance.value else 1 - distance / self.length

    def lift(self, share: Expr) -> Expr | None:
        return _part_of(self.counted, share)

    def web_with(self, sheet: Sheet, plain: Prism, share: Expr) -> Value:
        if self.is_solid and plain.flange and share is not ZERO:
            return plain.flange.width
        added = _part_of(self.web, share)
        return sheet.step(plain.web.symbol.variant("V"), plain.web + added, GEOMETRY) if added else plain.web

    def outline(self, sheet: Sheet, plain: Prism, share: Expr) -> Prism:
        outline = plain._replace(web=self.web_with(sheet, plain, share))
        if (lift := self.lift(share)) is None:
            return outline
        depth = sheet.step(plain.depth.symbol.variant("V", _overall(plain)), plain.depth + lift, "haunch")
        return outline._replace(depth=depth, plain_depth=None if self.is_taper else plain.depth)


_WHOLE = Constant(1)


def _part_of(added: Value | None, share: Expr) -> Expr | None:
    if added is None or share is ZERO:
        return None
    return added if share is _WHOLE else added * share


def _overall(plain: Prism) -> Text | None:
    return Text("Gesamthöhe", "Overall depth") if plain.depth.symbol.name == _TIP.name else None


def declare_haunches(
    root: Sheet, supports: Sequence[Sheet], keys: Sequence[HaunchKeys | None]
) -> dict[int, Haunch]:
    """By support. A list may leave out the two ends."""
    count = len(supports)
    is_inner_one = (
        count == 3 and len(keys) == 1 and keys[0] and keys[0].origin_of("width").key.endswith("].width")
    )
    if len(keys) == 1 and not is_inner_one:
        return dict.fromkeys(range(count), _declare(root, keys[0])) if keys[0] else {}
    if keys and len(keys) not in (count, count - 2):
        inner = f", or one for each inner support ({count - 2})" if count > 3 else ""
        raise RefusalError(
            "haunch", f"has {len(keys)} entries; give one for all, one for each support ({count}){inner}"
        )
    first = int(len(keys) < count)
    return {support: _declare(supports[support], entry) for support, entry in enumerate(keys, first) if entry}


def _declare(sheet: Sheet, keys: HaunchKeys) -> Haunch:
    length = sheet.given(LENGTH, keys.width)
    built = sheet.given(DEPTH, keys.depth) if keys.depth else None
    web = sheet.given(_WEB, keys.web) if keys.web else None
    return Haunch(length, built, built and _counted(sheet, built, length), web)


def _counted(sheet: Sheet, built: Value, length: Value) -> Value:
    return sheet.step(_COUNTED, minimum(built, length / sheet.factor("haunch.slope")), "haunch")


def declare_taper(
    sheet: Sheet, plain: Prism, l: Value, keys: TaperedCantilevers, haunch: Haunch | None
) -> tuple[Prism, Haunch]:
    """The outline at the tip, and all the rest as a haunch. That of the support lies only in the span."""
    tip = keys.tip_depth
    assert tip
    if haunch and haunch.is_solid:
        raise RefusalError(tip.origin, "a cantilever with a solid zone cannot be tapered")
    if haunch and not keys.root_depth:
        raise RefusalError(
            tip.origin, "the support's haunch lies only in the span; give the cantilever's root_depth"
        )
    root = sheet.given(_ROOT, keys.root_depth) if keys.root_depth else plain.depth
    if not exceeds(root.value, tip.value):
        raise RefusalError(tip.origin, f"must be less than the {root.value:g} cm at the support")
    if plain.flange and not exceeds(tip.value, plain.flange.depth.value):
        raise RefusalError(tip.origin, "must be more than the depth of the flange")
    depth = sheet.given(_TIP, tip)
    built = sheet.step(DEPTH, root - depth, GEOMETRY)
    return plain._replace(depth=depth), Haunch(l, built, _counted(sheet, built, l), is_taper=True)


def require_room(l: Value, plain: Prism, haunches: Sequence[Haunch]) -> None:
    if exceeds(sum(haunch.length.value for haunch in haunches), l.value):
        origin = next(h.length.origin for h in haunches if isinstance(h.length.origin, Input))
        raise RefusalError(origin, f"there is no room for this length in a field of {l.value / 100:g} m")
    for web in filter(None, (haunch.web for haunch in haunches)):
        if (
            plain.flange
            and isinstance(web.origin, Input)
            and exceeds(plain.web.value + web.value, plain.flange.width.value)
        ):
            raise RefusalError(web.origin, "the widened web would be wider than the flange")


def flexibility_of(sheet: Sheet, l: float, plain: Prism, ends: Mapping[bool, Haunch]) -> Flexibility:
    """`ends` has the haunches by whether they lie at the left end."""
    second_moments = {}
    for is_left, haunch in ends.items():
        trial = sheet.scratch()
        share = trial.solved(_SHARE, 1.0, _ANY, ())
        second_moments[is_left] = replay(
            [share], [gross_second_moment(trial, haunch.outline(trial, plain, share))]
        )

    def ratio(x: float) -> float:
        for is_left, haunch in ends.items():
            if (share := 1 - (x if is_left else l - x) / haunch.length.value) > 0:
                return second_moments[is_left](0.0)[0] / second_moments[is_left](share)[0]
        return 1.0

    return Flexibility(
        ratio, [h.length.value if is_left else l - h.length.value for is_left, h in ends.items()]
    )
