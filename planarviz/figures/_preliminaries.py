"""Figures 1, 2, 3 and 5: crossings, a separator, an incision, and the proof of Lemma 2."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import networkx as nx
import numpy as np

from .. import parts, proof
from .._facade import core_of
from ..api import shortest_cycle
from ..draw import shading
from ..draw.geometry import Opening, filleted
from ..graph import LEFT, RIGHT, Floats
from ..proof.sketches import Lines, Point, points_of
from ._plate import Arrangement, Plate, columns_in, drawing_on

_Q = "-1 H5"
_CROSSING = ("1,-3 V0 H4 V3", "1,3 V0 H4 V3", "1,-3 V3 H7 V-3 H2 V2 H6 V-2 H3 V1")


def crossing_pairs() -> list[tuple[Lines, parts.Walk, parts.Walk]]:
    """For each panel of Figure 1, the graph with its P and Q."""
    graphs = [Lines([_Q, route]) for route in _CROSSING]
    return [(g, g.walk(route), g.walk(_Q)) for g, route in zip(graphs, _CROSSING, strict=True)]


def figure_1(width: float) -> Arrangement:
    spans, panels = np.array([6, 6, 8]), []
    widths = 24 + (width - 72) * spans / spans.sum()
    for letter, own, (lines, P, Q) in zip("abc", widths, crossing_pairs(), strict=True):
        drawing = drawing_on(core_of(lines.plane), lines.graph)
        plate = Plate(drawing, own, np.array([(-1, -3), (drawing.extent[1, 0], 3)]), top=22)
        plate.walk("fine-candidate", Q)
        aside = np.array([0, {"a": -4, "b": 4, "c": 0}[letter] * plate.sheet.pt])
        plate.directed("fine-path", filleted(plate.line_of(P), 0.7) + aside)
        plate.label("Q", (-0.6, 0), "n", "candidate-label", gap=7)
        plate.label("P", (1, 2.6 if letter == "b" else -2.6), "w", "path-label", gap=6)
        if letter != "c":
            (_, *shared, _) = (lines.graph.nodes[vertex]["pos"] for vertex in P.vertices)
            plate.lines("marked", [np.array(shared) + aside / 2])
            plate.label("R", (2.5, 0), "s" if letter == "b" else "n", "marked-label", gap=7)
        panels.append(plate.panel(letter))
    return Arrangement(panels)


def _bent(point: Point) -> tuple[float, float]:
    """So that a lattice does not look like the only kind of planar graph."""
    x, y = point
    return float(x + 0.22 * np.sin(0.9 * y + 0.5 * x)), float(
        0.8 * y + 0.2 * np.sin(0.8 * x + 0.4 * y)
    )


def _lattice(columns: range, rows: range) -> nx.Graph:
    graph = nx.grid_2d_graph(columns, rows)
    nx.set_node_attributes(graph, {point: _bent(point) for point in graph}, "pos")
    return graph


@dataclass(frozen=True)
class Conquering:
    graph: nx.DiGraph
    plane: parts.PlaneGraph
    separator: parts.Separator
    C: parts.Walk
    s_face: int
    t_face: int


def conquering() -> Conquering:
    graph = _lattice(range(11), range(-4, 5)).to_directed()
    nx.set_edge_attributes(graph, 30, "weight")
    for route, weight in (("1 V2 H8 V0", 2), ("1 V-2 H8 V-1", 2), ("5,-3 V3 H9 V-3 H5", 1)):
        graph.add_edges_from(pairwise(points_of(route)), weight=weight)
    plane, cycle = parts.embed(graph), shortest_cycle(graph)
    assert cycle is not None
    separator = parts.separator(plane, (1, 0), ((8, 0), (8, -1)))
    # The separator runs clockwise, so its outside is on its left.
    core = core_of(plane)
    first, closing = core.darts_of(separator.path)[0], core.lightest_dart((8, -1), (8, 0))
    s_face, t_face = core.embedding.left[[first, closing]]
    start = cycle.vertices.index((5, 0))  # so that it starts at no corner
    C = parts.walk(plane, cycle.vertices[start:] + cycle.vertices[: start + 1])
    return Conquering(graph, plane, separator, C, int(s_face), int(t_face))


def figure_2(width: float) -> Arrangement:
    found = conquering()
    plate, separator = (
        Plate(drawing := drawing_on(core_of(found.plane), found.graph), width),
        found.separator,
    )
    plate.lines("elsewhere", drawing.lines)
    for name, face in (("s^*", found.s_face), ("t^*", found.t_face)):
        plate.areas("shaded", [drawing.face(face)])
        plate.label(name, drawing.face(face)[:-1].mean(axis=0) - (0.05, 0))
    plate.walk("path", separator.path, radius=10)
    plate.walk("other-path", separator.other_path, radius=10)
    plate.walk("cycle", found.C, radius=10)
    plate.lines("closing", [np.array(list(map(_bent, [(8, 0), (8, -1)])))])
    for name, point, side in (("o", (1, 0), "e"), ("u", (8, 0), "e"), ("v", (8, -1), "e")):
        plate.dots("root", [_bent(point)])
        plate.label(name, _bent(point), side, gap=7)
    for arm in (separator.path, separator.other_path):
        crossed = (found.graph.nodes[c.vertices[0]]["pos"] for c in proof.crossings(found.C, arm))
        plate.dots("vertex", crossed)
    plate.label("P", _bent((3.5, 2.5)), role="path-label")
    plate.label("P'", _bent((3.5, -2.5)), role="path-label")
    plate.label("S", _bent((1.5, -1.5)), role="path-label")
    plate.label(r"\mathcal{C}", _bent((7.5, 3.5)), role="best-label")
    return Arrangement([plate.panel()])


def incision() -> tuple[nx.DiGraph, parts.Incision]:
    """Arcs enter and leave P on both sides."""
    lattice, graph = _lattice(range(6), range(-1, 2)), nx.DiGraph()
    graph.add_nodes_from(
        (v, {"pos": (x, 1.5 * y + 0.08 * x)}) for v, (x, y) in lattice.nodes(data="pos")
    )
    nx.add_cycle(graph, points_of("0,1 H5 V-1 H0 V0"), weight=9)
    nx.add_path(graph, points_of("1 H4"), weight=1)
    for x, side in ((x, side) for x in range(1, 5) for side in (-1, 1)):
        graph.add_edge(*[(x, 0), (x, side)][:: side if x % 2 else -side if x == 2 else 1], weight=9)
    graph.add_weighted_edges_from([((3, 0), (2, 1), 9), ((3, -1), (2, 0), 9)])
    plane = parts.embed(graph)
    return graph, parts.incise(plane, parts.shortest_path(plane, (1, 0), (4, 0)))


def figure_3(width: float) -> Arrangement:
    graph, shown = incision()
    cut = core_of(shown)
    plane, route, columns = cut.plane, cut.route, columns_in(width, 260, 2)
    drawing = drawing_on(plane, graph)
    before, after = (Plate(drawing, width / columns, top=14) for _ in range(2))
    path, everything = route.path.tolist(), np.ones(len(drawing.lines), dtype=bool)
    banks = route.leaving(LEFT).tolist(), route.leaving(RIGHT).tolist()
    opening = Opening(drawing, everything, path, (route.start, route.end), banks, 0.24)
    others = [dart for dart in plane.arcs if dart not in path]

    before.marks += before.sheet.arrows("graph", list(map(drawing.line, others)))
    before.marks += before.sheet.arrows("fine-path", list(map(drawing.line, path)), at=0.55)
    before.dots("vertex", drawing.points)
    before.label("P", drawing.line(path[-1]).mean(axis=0), "s", "path-label", gap=7)
    after.marks += after.sheet.arrows("graph", list(map(opening.line, others)))
    after.marks += after.sheet.arrows(
        "fine-path", [_chord(opening.line(d ^ flip)) for d in path for flip in (0, -1)], at=0.55
    )
    copies = [opening.point(v, bank) for v in range(len(drawing.points)) for bank in (LEFT, RIGHT)]
    after.dots("vertex", copies)

    # The new face, walked with itself on the left: round t*, back along one bank, and round s*.
    def round_face(corner: int) -> list[Floats]:
        darts = drawing.embedding.boundary(int(drawing.embedding.left[corner])).tolist()
        first = darts.index(corner)
        return list(map(opening.line, darts[first:] + darts[:first]))

    back = [_chord(opening.line(d ^ 1)) for d in reversed(path)]
    there = [_chord(opening.line(~d)) for d in path]
    after.areas(
        "shaded", [np.vstack([*round_face(route.end), *back, *round_face(route.start), *there])]
    )
    for name, face in (("s^*", cut.s_face), ("t^*", cut.t_face)):
        for plate in (before, after):
            plate.label(name, drawing.face(face)[:-1].mean(axis=0))
    for name, vertex in (("i", route.vertices[1]), ("i+1", route.vertices[2])):
        side = "nw" if name == "i" else "ne"
        before.label(f"p_{{{name}}}", drawing.points[vertex], side)
        after.label(f"p_{{{name}}}^0", opening.point(vertex, LEFT), side)
        after.label(f"p_{{{name}}}^1", opening.point(vertex, RIGHT), side.replace("n", "s"), gap=7)
    return Arrangement([before.panel("a"), after.panel("b")], columns)


def _chord(line: Floats) -> Floats:
    return line[[0, -1]]


_BANKS, _ENDS = ("0,3 H9", "0,-3 H9"), ("0,3 H-1 V-3 H0", "9,3 H10 V-3 H9")
_P_I, _P_J = "6,3 V-3", "2,3 V2 H4 V-1 H8 V1 H1 V-2 H2 V-3"


def crossed_paths() -> tuple[Lines, parts.Walk, parts.Walk]:
    """Figure 5's graph, which lies within the two banks of an incision, with its P_i and P_j."""
    lines = Lines([*_BANKS, *_ENDS, _P_I, _P_J])
    return lines, lines.walk(_P_I), lines.walk(_P_J)


def figure_5(width: float) -> Arrangement:
    lines, P_i, P_j = crossed_paths()
    drawing = drawing_on(core_of(lines.plane), lines.graph)
    plate = Plate(drawing, width, drawing.extent + np.array([(-0.5, -0.8), (0.5, 1.6)]))
    at = lines.graph.nodes
    # The incision joined s*, the gap and t* into one face, which is here the infinite one.
    rim = drawing.face(core_of(lines.plane).outer_face)
    plate.marks.append(shading("shaded", plate.sheet, [rim]))
    plate.words("the infinite face", (4.5, 4.45))
    plate.label("s^*", (-1, 0), "w", gap=6)
    plate.label("t^*", (10, 0), "e", gap=6)
    plate.lines("graph", [plate.line_of(lines.walk(route)) for route in _ENDS])
    for route in _BANKS:
        plate.walk("fine-path", lines.walk(route))
    plate.walk("fine-candidate", P_i)
    plate.walk("tree", P_j)
    for name, walk in (("i", P_i), ("j", P_j)):
        plate.vertex(f"p_{name}^0", at[walk.vertices[0]]["pos"], "n")
        plate.vertex(f"p_{name}^1", at[walk.vertices[-1]]["pos"], "s")
    for number, crossing in enumerate(proof.crossings(P_j, P_i), start=1):
        plate.vertex(f"q_{number}", at[crossing.vertices[0]]["pos"], "se" if number == 1 else "ne")
    (with_itself,) = (at[crossing.vertices[0]]["pos"] for crossing in proof.crossings(P_j))
    plate.dots("root", [with_itself])
    plate.label("c", with_itself, "se", gap=6)
    plate.label("P_i", (6, -2.2), "e", "candidate-label", gap=6)
    plate.label("P_j", (8, 0), "e", gap=6)
    plate.label("P", (8.3, 3), "n", "path-label")
    plate.label("P", (8.3, -3), "s", "path-label")
    return Arrangement([plate.panel()])
