"""The member types by their name in the project file."""

from collections.abc import Iterable
from importlib import import_module

from nachweis.keys.nodes import fold
from nachweis.members.base.member import Member
from nachweis.sheet.registry import REGISTRY

# Imported on first use, so that a project pays at start-up only for the types that it has.
_CLASSES = {
    "section": "sections.lone_section.SectionMember",
    "slab": "beams.slab.Slab",
    "two_way_slab": "floors.two_way.TwoWaySlab",
    "flat_slab": "floors.flat.FlatSlab",
    "ribbed_floor": "beams.ribbed_floor.RibbedFloor",
    "block_floor": "floors.block.BlockFloor",
    "beam": "beams.beam.Beam",
    "steel_beam": "girders.steel_beam.SteelBeam",
    "timber_beam": "girders.timber_beam.TimberBeam",
    "masonry": "masonry.pier.Masonry",
    "jack_arch": "masonry.jack_arch.JackArch",
    "external": "external.external.External",
    "column": "columns.column.Column",
    "pier": "columns.pier.Pier",
    "bearing": "columns.bearing.Bearing",
    "footing": "foundations.footing.Footing",
    "frame": "frames.frame.FrameMember",
    "arch": "arches.arch.ArchMember",
    "retaining_wall": "foundations.retaining_wall.RetainingWall",
    "silo": "silos.silo.Silo",
    "plating": "gates.plating.Plating",
    "stiffened_panel": "gates.stiffened_panel.StiffenedPanel",
    "sliding_gate": "gates.sliding_gate.SlidingGate",
}
TYPE_NAMES = tuple(_CLASSES)


def member_type(name: str) -> type[Member]:
    """Importing a member type registers its checks."""
    module, _, class_name = _CLASSES[name].rpartition(".")
    member: type[Member] = getattr(import_module(f"nachweis.members.{module}"), class_name)
    return member


def all_member_types() -> dict[str, type[Member]]:
    return {name: member_type(name) for name in TYPE_NAMES}


def register_checks(names: Iterable[str]) -> None:
    """A file may name the check of a type that it has not needed so far."""
    if not REGISTRY.names().issuperset(map(fold, names)):
        all_member_types()
