"""Named floor build-ups and sections: a member's reference is replaced by the definition before it is read."""

from nachweis.keys.nodes import ListNode, MapNode, Node, Scalar, did_you_mean, fold, quoted
from nachweis.keys.sections import is_pair_of_sides
from nachweis.project.problems import Problem

_KEYS_OF_A_USE = ("width", "start", "end")


class Library:
    def __init__(self, root: MapNode) -> None:
        self._definitions = {kind: root.find(kind + "s") for kind in ("floor", "section")}

    def expand(self, member: MapNode, name: str) -> list[Problem]:
        self._problems: list[Problem] = []
        self._member = name
        if (key := member.key_named("section")) is not None:
            section = member[key]
            if isinstance(section, ListNode):
                section[:] = map(self._section, section)
            else:
                member[key] = self._section(section)
        if isinstance(loads := member.find("loads"), ListNode):
            loads[:] = [load for entry in loads for load in self._loads(entry)]
        return self._problems

    def _look_up(self, kind: str, name: Node) -> Node | None:
        known = self._definitions[kind]
        if (
            isinstance(name, Scalar)
            and isinstance(known, MapNode)
            and (found := known.find(name)) is not None
        ):
            return found
        words = name if isinstance(name, Scalar) else "..."
        hint = did_you_mean(words, known) if isinstance(known, MapNode) else ""
        if kind == "section" and words.startswith(tuple("Øø⌀∅")):
            hint = "; a round column has section.shape circle and a section.diameter"
        self._problems.append(
            Problem.at(name.origin, f"there is no {kind} {quoted(words)} under {kind}s{hint}", self._member)
        )
        return None

    def _section(self, node: Node) -> Node:
        known = self._definitions["section"]
        if not isinstance(node, Scalar) or (
            is_pair_of_sides(node) and not (isinstance(known, MapNode) and known.find(node))
        ):
            return node
        return self._look_up("section", node) or node

    def _loads(self, entry: Node) -> list[Node]:
        if not isinstance(entry, MapNode) or (name := entry.find("floor")) is None:
            return [entry]
        extras = {key: value for key, value in entry.items() if fold(key) != "floor"}
        for key in extras:
            if fold(key) not in _KEYS_OF_A_USE:
                self._problems.append(
                    Problem.at(
                        key.origin, f"beside a floor only {', '.join(_KEYS_OF_A_USE)} may stand", self._member
                    )
                )
        layers = self._look_up("floor", name)
        loads: list[Node] = []
        for layer in layers if isinstance(layers, ListNode) else ():
            if isinstance(layer, MapNode):
                loads.append(load := MapNode(layer.origin))
                load.update(layer | extras)
        return loads
