"""The drawing of an input graph: on its own coordinates if they show its embedding."""

from __future__ import annotations

import math
from collections import defaultdict

import networkx as nx
import numpy as np
import shapely

from ...graph import Embedding, Floats, embedding_from_angles, ints
from ...trace import Snapshot
from ._drawing import Drawing
from ._polylines import angle_of, bezier, heading, joined, left_of
from ._tutte import planar_drawing


def embedding_of(graph: Snapshot) -> Embedding:
    tail = ints(graph.tails)
    if graph.rotation is not None:
        return Embedding.sorted_by(tail, len(graph.labels), np.argsort(graph.rotation))
    if graph.positions is not None:
        return embedding_from_angles(tail, np.array(graph.positions), graph.courses)
    return Embedding.sorted_by(tail, len(graph.labels))


def lay_out(graph: Snapshot, *, faces_matter: bool) -> tuple[Drawing, bool]:
    """A drawing, and whether the graph's own coordinates had to be given up for it.

    They are if `faces_matter` and edges cross, since a dual or an incision would make no sense.
    """
    embedding, plane = embedding_of(graph), graph.rotation is not None
    if graph.positions:
        drawing = _on_coordinates(graph, embedding)
        if not (plane and faces_matter) or is_faithful(drawing):
            return drawing, False
        return planar_drawing(embedding), True
    if plane:
        return planar_drawing(embedding), False
    simple = nx.empty_graph(embedding.vertex_count)
    simple.add_edges_from(embedding.tail.reshape(-1, 2).tolist())
    layout = nx.spring_layout(simple, seed=0) if len(simple) < 500 else nx.spectral_layout(simple)
    points = np.array(list(layout.values()))
    return _with_curves(embedding, points, [None] * embedding.edge_count), False


def _on_coordinates(graph: Snapshot, embedding: Embedding) -> Drawing:
    raw = np.array(graph.positions, dtype=float)
    centre = raw.min(axis=0) / 2 + raw.max(axis=0) / 2
    aspect = math.cos(math.radians(centre[1])) if graph.geographic else 1.0
    scale = np.array([aspect, 1.0]) / (np.abs(raw - centre).max() or 1.0)
    points = (raw - centre) * scale
    courses = [(np.array(c) - centre) * scale if c else None for c in graph.courses or ()]
    ends = embedding.tail.reshape(-1, 2)
    if not courses:
        return _with_curves(embedding, points, [None] * len(ends))

    # Files often round geometry more coarsely than vertices. The lines know best where they meet.
    near = 0.1 * Drawing(embedding, points, list(points[ends])).spacing
    given = points.copy()
    for course, pair in zip(courses, ends, strict=True):
        for vertex, end in zip(pair, () if course is None else course[[0, -1]], strict=False):
            if math.dist(end, given[vertex]) < near:
                points[vertex] = end
    lines = [
        None if course is None else joined([points[[u]], course, points[[v]]])
        for course, (u, v) in zip(courses, ends, strict=True)
    ]
    return _with_curves(embedding, points, lines)


def _with_curves(embedding: Embedding, points: Floats, courses: list[Floats | None]) -> Drawing:
    """Edges without a course are straight, except that parallel ones bend and loops are petals."""
    ends = embedding.tail.reshape(-1, 2)
    lines = [points[pair] if c is None else c for c, pair in zip(courses, ends, strict=True)]
    bundles = defaultdict(list)
    for edge, (u, v) in enumerate(ends.tolist()):
        if u == v and len(lines[edge]) <= 2:
            bundles[u, v].append(2 * edge)
        elif len(lines[edge]) == 2:
            bundles[min(u, v), max(u, v)].append(2 * edge + (u > v))
    straight = Drawing(embedding, points, list(lines))
    is_line = np.ones(len(ends), dtype=bool)
    is_line[[d >> 1 for (u, v), darts in bundles.items() if u == v for d in darts]] = False

    for (u, v), darts in bundles.items():
        if u == v:
            curves = _petals(straight, darts, is_line)
        elif len(darts) > 1:
            curves = _bends(straight, darts, is_line)
        else:
            continue
        for dart, curve in zip(darts, curves, strict=True):
            lines[dart >> 1] = curve[:: -1 if dart & 1 else 1]
    return Drawing(embedding, points, lines)


def _bends(straight: Drawing, darts: list[int], is_line: np.ndarray) -> list[Floats]:
    """Parallel darts, from the leftmost to the rightmost, within the room that they have."""
    start, end = straight.line(darts[0])
    embedding, gaps = straight.embedding, [1.0]
    for dart in (darts[0], darts[0] ^ 1):
        for other in embedding.darts_at(embedding.tail[dart]).tolist():
            turn = abs(math.remainder(straight.angle(other) - straight.angle(dart), math.tau))
            if is_line[other >> 1] and turn > 1e-9:
                gaps.append(turn)
    reach = math.tan(0.35 * min(gaps)) / 2 * left_of(end - start)
    return [
        bezier(np.array([start, (start + end) / 2 + share * reach, end]), 8)
        for share in np.linspace(1, -1, len(darts))
    ]


def _petals(straight: Drawing, loops: list[int], is_line: np.ndarray) -> list[Floats]:
    """The loops of a vertex, side by side in the corner that the embedding gives them."""
    embedding = straight.embedding
    vertex = embedding.tail[loops[0]]
    dart = loops[0]
    middle, size = np.array([0.0, 1.0]), math.pi
    for _ in range(embedding.degree[vertex]):
        dart = int(embedding.clockwise[dart])
        if is_line[dart >> 1]:
            middle, size = straight.corner(dart, among=is_line)
            break
    spread = min(0.7 * size, 1.3 * len(loops), 3.0)
    angles = angle_of(middle) + np.linspace(spread / 2, -spread / 2, 2 * len(loops))
    point = straight.points[vertex]
    return [
        bezier(np.vstack([point, point + 0.45 * straight.spacing * heading(pair), point]))
        for pair in angles.reshape(-1, 2)
    ]


def is_faithful(drawing: Drawing) -> bool:
    """Whether no edges cross, and they leave each vertex in the embedding's order."""
    embedding = drawing.embedding
    if not embedding.edge_count:
        return True
    if not drawing.edge_lengths.all():
        return False
    angles = np.array([-drawing.angle(dart) for dart in range(embedding.dart_count)])
    turns = (angles[embedding.clockwise] - angles) % math.tau
    if (np.bincount(embedding.tail, turns) > 1.5 * math.tau).any():
        return False
    segments = shapely.linestrings(
        np.vstack([np.stack([c[:-1], c[1:]], axis=1) for c in drawing.lines])
    )
    return not shapely.STRtree(segments).query(segments, predicate="crosses").size
