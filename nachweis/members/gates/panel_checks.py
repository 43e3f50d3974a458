"""Checking each panel of a sliding gate, or saying that the file does not describe it."""

from nachweis.gates.box import RIGHT
from nachweis.gates.box_stresses import BoxStresses
from nachweis.gates.load_split import Split
from nachweis.gates.panel import SearchedPanel, check_panel
from nachweis.gates.panel_edge import check_edges
from nachweis.gates.panel_loads import (
    FrameFlange,
    LevelledWall,
    UndescribedPanel,
    WallPanel,
    WallPlace,
    WebLoad,
    WebPanel,
)
from nachweis.gates.second_order import check_second_order
from nachweis.gates.skin import PRESSURE, Skin
from nachweis.members.gates.buckling import verify_buckling
from nachweis.members.gates.gate_keys import GateKeys, PanelKeys, PanelSite
from nachweis.members.gates.panel_sketches import add_panel_figures
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_PLATE_WEIGHT = symbol("g_plate", "t/m2", "Gewicht des Blechs", "Weight of the plate", "g_B")
_STIFFENER_WEIGHT = symbol(
    "g_stiffener", "t/m2", "Gewicht der Versteifungen", "Weight of the stiffeners", "g_V"
)
_ON_STIFFENER = symbol("p_stiffener", "t/m2", "Last der Versteifungen", "Load on the stiffeners", "p_V")
_REACTION = symbol("R", "t/m", "Auflagerdruck der Endschotte", "Reaction of the end bulkheads")
_THRUST = symbol("sigma_x5", "kg/cm2", "Längsspannung daraus", "Lengthwise stress from it")
_VERTICAL = symbol(
    "sigma_y3", "kg/cm2", "Spannung als Gurt der Querverbände", "Stress as a flange of the frames"
)


def check_panels(
    sheet: Sheet, keys: GateKeys, stresses: BoxStresses, split: Split, allowable: Value | None
) -> list[SearchedPanel]:
    searched, sites = [], keys.sites()
    for site in sites:
        if panel := keys.panel(site):
            at = sheet.at(site.name, site.title)
            at.heading(Text("Versteifung und Blech", "stiffener and plate"))
            skin, loading = (_wall if site.side else _web)(at, keys, site, panel, stresses, split)
            if loading.bays < 2:
                raise RefusalError(panel.spacing.origin, "leaves no stiffener within the panel")
            searched.append(found := check_panel(at, skin, loading, allowable))
            if site.side and not keys.is_dry(site.n) and panel.frame_stress is None:
                at.verify(FrameFlange(site.name))
            add_panel_figures(at, found, loading, allowable)
            check_second_order(at, found, allowable)
            check_edges(at, skin, loading, allowable)
            verify_buckling(at, skin, loading, keys.safety)
            if isinstance(loading, WallPanel) and site.side is RIGHT and keys.is_dry(site.n):
                _check_levelled(at, skin, LevelledWall(loading, panel.spacing.value), allowable)
    sheet.heading(Text("Nicht beschriebene Blechfelder", "Panels that are not described"))
    for site in sites:
        if keys.panel(site) is None:
            sheet.at(site.name, site.title).verify(UndescribedPanel(site.name))
    return searched


def _check_levelled(sheet: Sheet, skin: Skin, wall: LevelledWall, allowable: Value | None) -> None:
    at = sheet.at("levelled", Text("ausgespiegelt", "water levelled"), "A")
    at.heading(Text("Versteifung und Blech", "stiffener and plate"))
    check_panel(at, skin, wall, allowable)
    check_edges(at, skin, wall, allowable)


def _web(
    sheet: Sheet, keys: GateKeys, site: PanelSite, panel: PanelKeys, stresses: BoxStresses, split: Split
) -> tuple[Skin, WebPanel | WallPanel]:
    """A dry tank carries the whole head, because high water fills the rest of the gate."""
    box, water, n = stresses.box, stresses.section.gate.water, site.n
    assert panel.plate_weight and panel.stiffener_weight, "the schema asks for them"
    plate, stiffeners = (
        sheet.given(_PLATE_WEIGHT, panel.plate_weight),
        sheet.given(_STIFFENER_WEIGHT, panel.stiffener_weight),
    )
    head = water.high_pressure(box.girders[n].z)
    lift = {"floor": head, "deck": -head}.get(site.name, ZERO)
    if panel.side == "above":
        on_plate = sheet.step(PRESSURE, lift - plate, "stiffener")
        on_stiffener = sheet.step(_ON_STIFFENER, on_plate - stiffeners, "stiffener")
    else:
        on_plate = sheet.step(PRESSURE, plate + (head if site.name == "deck" else -lift), "stiffener")
        on_stiffener = sheet.step(_ON_STIFFENER, on_plate + stiffeners, "stiffener")
    skin = panel.declare(sheet, box.girders[n].d, box.span, box.e_over_g, is_pressed_on=on_plate.value >= 0)
    thrust: Expr = ZERO
    if keys.tank and site.name in ("floor", "deck"):
        floor, deck = box.girders[keys.tank.floor - 1].z, box.girders[keys.tank.deck - 1].z
        opposite = water.high_pressure(deck if site.name == "floor" else floor)
        reaction = sheet.step(_REACTION, (deck - floor) * (2 * head + opposite) / 6, "stiffener")
        thrust = sheet.step(
            _THRUST, -reaction * skin.profile.spacing / skin.stiffener.gross_area, "stiffener"
        )
    return skin, WebPanel(stresses, split, n, panel.spacing.value, WebLoad(on_plate, on_stiffener, thrust))


def _wall(
    sheet: Sheet, keys: GateKeys, site: PanelSite, panel: PanelKeys, stresses: BoxStresses, split: Split
) -> tuple[Skin, WebPanel | WallPanel]:
    assert site.side is not None, "it is a wall"
    box, place = stresses.box, WallPlace(site.side, site.n, keys.is_dry(site.n), panel.side == "inside")
    d = box.walls[site.side].t_above(site.n)
    skin = panel.declare(sheet, d, box.span, box.e_over_g, is_pressed_on=place.is_pressed_on)
    vertical = sheet.given(_VERTICAL, panel.frame_stress) if panel.frame_stress else ZERO
    return skin, WallPanel(sheet, stresses, split, place, panel.spacing.value, vertical)
