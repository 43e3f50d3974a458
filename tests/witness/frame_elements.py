"""Plane frames from many short beam elements. x runs to the right, y upwards, and moments anticlockwise."""

import itertools
import math
from typing import NamedTuple

import numpy as np

_ELEMENTS = 48


class Bar(NamedTuple):
    nodes: tuple
    EF: float
    EJ: float
    """Zero for a tie."""
    hinges: tuple = ()
    haunches: tuple = ()
    """(node, length, depth there over the bar's own)."""
    marks: tuple = ()
    """Further places at which an element ends."""


class Line(NamedTuple):
    bar: str
    start: float
    end: float
    sizes: tuple
    direction: tuple


class Point(NamedTuple):
    bar: str
    at: float
    force: tuple


class AtNode(NamedTuple):
    node: str
    force: tuple
    """With the moment as its third component."""


class Strain(NamedTuple):
    bar: str
    stretch: float
    curvature: float


class Settlement(NamedTuple):
    node: str
    down: float


class _Element(NamedTuple):
    start: float
    end: float
    freedoms: list
    turn: np.ndarray
    stiffness: np.ndarray


def axis(nodes, ends):
    """The length of a bar and its unit vector."""
    chord = np.subtract(nodes[ends[1]], nodes[ends[0]])
    return math.hypot(*chord), chord / math.hypot(*chord)


def depth_ratio(bar, length, x):
    ratio = np.ones_like(x)
    for node, reach, at_node in bar.haunches:
        ratio += np.interp(x if node == bar.nodes[0] else length - x, [0, reach], [at_node - 1, 0])
    return ratio


def _stiffness(bar, length, start, end):
    l, ratio = end - start, depth_ratio(bar, length, start + (end - start) * (np.arange(8) + 0.5) / 8)
    EF, EJ = bar.EF / np.mean(1 / ratio), bar.EJ / np.mean(1 / ratio**3)
    matrix = np.zeros((6, 6))
    matrix[np.ix_([0, 3], [0, 3])] = EF / l * np.array([[1, -1], [-1, 1]])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    scale = np.array([1, l, 1, l])
    matrix[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = EJ / l**3 * bending * np.outer(scale, scale)
    return matrix


def _stations(name, bar, length, loads, count):
    marks = {0, length, *bar.marks}
    for node, reach, _ in bar.haunches:
        inside = np.linspace(0, reach, 13)
        marks |= set(inside if node == bar.nodes[0] else length - inside)
    for load in loads:
        if isinstance(load, Line | Point) and load.bar == name:
            marks |= {load.at} if isinstance(load, Point) else {load.start, load.end}
    pieces = [
        np.linspace(start, end, math.ceil(count * (end - start) / length), endpoint=False)
        for start, end in itertools.pairwise(sorted(marks))
        if end - start > 1e-6
    ]
    return np.concatenate([*pieces, [length]])


def mesh(nodes, bars, loads=(), count=_ELEMENTS):
    """The freedoms of the nodes, the elements of each bar, and the number of freedoms."""
    numbers, elements = {}, {}

    def freedoms(key):
        return [numbers.setdefault((key, component), len(numbers)) for component in range(3)]

    at_nodes = {node: freedoms(node) for node in nodes}
    for name, bar in bars.items():
        length, (cos, sin) = axis(nodes, bar.nodes)
        turn = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        x = _stations(name, bar, length, loads, count) if bar.EJ else [0, length]
        first, last = (
            at_nodes[node][:2] + freedoms((name, "hinge", node))[2:] if node in bar.hinges else at_nodes[node]
            for node in bar.nodes
        )
        points = [first, *(freedoms((name, index)) for index in range(1, len(x) - 1)), last]
        elements[name] = [
            _Element(x[i], x[i + 1], points[i] + points[i + 1], turn, _stiffness(bar, length, *x[i : i + 2]))
            for i in range(len(x) - 1)
        ]
    return at_nodes, elements, len(numbers)


def places(nodes, bars, cases):
    """For each bar, where the stations of `internal_forces` lie: just inside both ends of each element."""
    _, elements, _ = mesh(nodes, bars, [load for case in cases for load in case])
    return {
        name: np.array([each.start + 1e-7 for each in parts] + [each.end - 1e-7 for each in parts])
        for name, parts in elements.items()
    }


def _end_loads(load, bar, element):
    """What a load on the element puts on its ends, in the element's axes."""
    if isinstance(load, Strain):
        return np.outer([-1, 1], [bar.EF * load.stretch, 0, bar.EJ * load.curvature]).ravel()
    if not load.start < (element.start + element.end) / 2 < load.end:
        return 0
    l = element.end - element.start
    p, q = np.interp([element.start, element.end], [load.start, load.end], load.sizes)
    along, across = element.turn[:2, :2] @ load.direction
    first = along * (2 * p + q) / 6, across * (7 * p + 3 * q) / 20, across * l * (3 * p + 2 * q) / 60
    second = along * (p + 2 * q) / 6, across * (3 * p + 7 * q) / 20, -across * l * (2 * p + 3 * q) / 60
    return l * np.array(first + second)


def internal_forces(nodes, bars, supports, cases):
    """For each bar an array [case, (P, M, Q), station], with P in compression and M stretching its right side.

    `supports` has three stiffnesses for a node, infinite where it is held. A case is a list of loads.
    """
    at_nodes, elements, size = mesh(nodes, bars, [load for case in cases for load in case])
    matrix, forces, moved = np.zeros((size, size)), np.zeros((size, len(cases))), np.zeros((size, len(cases)))
    on_ends = {name: np.zeros((len(parts), 6, len(cases))) for name, parts in elements.items()}
    for index, case in enumerate(cases):
        for load in case:
            if isinstance(load, AtNode):
                forces[at_nodes[load.node], index] += load.force
            elif isinstance(load, Settlement):
                moved[at_nodes[load.node][1], index] -= load.down
            elif isinstance(load, Point):
                (element,) = (each for each in elements[load.bar] if each.start == load.at)
                forces[element.freedoms[:2], index] += load.force
            else:
                for ends, element in zip(on_ends[load.bar], elements[load.bar], strict=True):
                    ends[:, index] += _end_loads(load, bars[load.bar], element)
    for name, parts in elements.items():
        for ends, element in zip(on_ends[name], parts, strict=True):
            matrix[np.ix_(element.freedoms, element.freedoms)] += (
                element.turn.T @ element.stiffness @ element.turn
            )
            forces[element.freedoms] += element.turn.T @ ends
    springs = np.zeros(size)
    for node, stiffnesses in supports.items():
        springs[at_nodes[node]] = stiffnesses
    free = np.isfinite(springs) & (matrix.diagonal() > 0)
    system = matrix[np.ix_(free, free)] + np.diag(springs[free])
    moved[free] = np.linalg.solve(system, (forces - matrix @ moved)[free])
    found = {}
    for name, parts in elements.items():
        ends = np.array([each.stiffness @ each.turn @ moved[each.freedoms] for each in parts]) - on_ends[name]
        both = ends[:, [0, 2, 1]] * [[1], [-1], [1]], ends[:, [3, 5, 4]] * [[-1], [1], [-1]]
        found[name] = np.concatenate(both).transpose(2, 1, 0)
    return found
