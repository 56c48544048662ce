"""A scene's drawing and its faces. They outlast every edit but the move of a vertex."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
import shapely

from ..._errors import InputError
from ..._words import isolated, listed
from ...draw.geometry import Drawing, is_faithful
from ...graph import Embedding, Floats, Ints, embedding_from_angles, ints, windings
from ._content import Content, Point

_FARTHEST_BEND = 1e6
"""In drawing units, in which the vertices lie between -1 and 1."""


class Shape:
    """Vertex v and edge e are those of the content, and dart 2e runs along the edge's `ends`."""

    tail: Ints
    embedding: Embedding
    z: Ints
    """What breaks ties between paths, for each dart."""

    def __init__(self, content: Content, like: Shape | None = None) -> None:
        """If `like` has the same edges, it keeps its faces, and the new drawing must show them."""
        self.vertices, self.graph = content.vertices, _graph_in(content)
        self.bends = [edge.bends for edge in content.edges]
        self.names = [vertex.name for vertex in content.vertices]
        self.points: Floats = np.array([vertex.point for vertex in content.vertices], dtype=float)
        self._centre = self.points.min(axis=0) / 2 + self.points.max(axis=0) / 2
        self._scale = 1 / (np.abs(self.points - self._centre).max() or 1.0)

        if like is not None and like.graph == self.graph:
            self.tail, self.embedding, self.z = like.tail, like.embedding, like.z
            self._require_same_faces(like)
            return
        number = {name: vertex for vertex, name in enumerate(self.names)}
        self.tail = ints([number[name] for edge in content.edges for name in edge.ends])
        self.embedding = self._given(content.rotation) if content.rotation else self.as_drawn
        if self.embedding.components().any():
            raise InputError("a scene needs a connected graph")
        is_drawn = self.drawing.edge_lengths.all() if content.rotation else self.is_faithful
        if self.embedding.genus or not is_drawn:
            raise InputError("a scene needs a drawing in which no edges cross")
        corner = content.tie_corner
        root = None if corner is None else int(self.embedding.left[corner])
        self.z = windings(self.embedding, root)

    @classmethod
    def of(cls, content: Content, like: Shape | None) -> Shape:
        """`like` itself, if that is the content's shape."""
        if (
            like is not None
            and like.vertices == content.vertices
            and like.graph == _graph_in(content)
            and like.bends == [edge.bends for edge in content.edges]
        ):
            return like
        return cls(content, like)

    @cached_property
    def courses(self) -> list[Floats]:
        """The line of each edge, in the content's own units."""
        lines = list(self.points[self.tail.reshape(-1, 2)])
        for edge, bends in enumerate(self.bends):
            if bends:
                lines[edge] = np.vstack([lines[edge][0], bends, lines[edge][1]])
        return lines

    @cached_property
    def drawing(self) -> Drawing:
        with np.errstate(over="ignore", invalid="ignore"):
            points = (self.points - self._centre) * self._scale
            along = (np.concatenate(self.courses) - self._centre) * self._scale
        if not (np.abs(along) < _FARTHEST_BEND).all():
            raise InputError("the coordinates are too far apart, or too close together, to draw")
        ends = np.cumsum(list(map(len, self.courses))).tolist()
        lines = [along[start:end] for start, end in zip([0, *ends], ends, strict=False)]
        return Drawing(self.embedding, points, lines)

    @cached_property
    def as_drawn(self) -> Embedding:
        """The order in which the lines leave each vertex."""
        curved = [
            tuple(map(tuple, line.tolist())) if len(line) > 2 else () for line in self.courses
        ]
        return embedding_from_angles(self.tail, self.points, curved)

    @property
    def is_faithful(self) -> bool:
        return is_faithful(self.drawing)

    def own_point(self, drawn: Sequence[float] | Floats) -> Point:
        """A point of the drawing, in the content's own units."""
        x, y = (self._centre + np.asarray(drawn, dtype=float) / self._scale).tolist()
        return x, y

    def drawn_point(self, own: Point) -> Floats:
        return (np.array(own) - self._centre) * self._scale

    def names_round(self, face: int) -> tuple[str, ...]:
        return tuple(self.names[v] for v in self.tail[self.embedding.boundary(face)].tolist())

    def edges_round(self, face: int) -> Ints:
        return self.embedding.boundary(face) >> 1

    def faces_with(self, names: Sequence[str]) -> list[int]:
        """Those that have just these vertices. Parallel edges can make several."""
        wanted, faces = set(names), defaultdict(set)
        for face, vertex in zip(self.embedding.left.tolist(), self.tail.tolist(), strict=True):
            faces[face].add(self.names[vertex])
        return sorted(face for face, found in faces.items() if found == wanted)

    def edge_name(self, edge: int) -> str:
        u, v = self.tail[2 * edge : 2 * edge + 2].tolist()
        return f"{isolated(self.names[u])} – {isolated(self.names[v])}"

    def _given(self, rotation: Sequence[int]) -> Embedding:
        return Embedding.sorted_by(self.tail, len(self.names), np.argsort(rotation))

    def _require_same_faces(self, old: Shape) -> None:
        """Only the edges that have moved are looked at."""
        has_moved = (self.points != old.points).any(axis=1)[self.tail].reshape(-1, 2).any(axis=1)
        has_moved |= [now != then for now, then in zip(self.bends, old.bends, strict=True)]
        moved = np.flatnonzero(has_moved).tolist()
        drawing = self.drawing
        for edge in moved:
            if not np.diff(drawing.lines[edge], axis=0).any():
                raise InputError(f"the edge {self.edge_name(edge)} would shrink to a point")
        clashes = set(self.clashes(moved))
        if clashes and (new := sorted(clashes.difference(old.clashes(moved)))):
            edge = new[0][0]
            others = [self.edge_name(b) if a != b else "itself" for a, b in new if a == edge]
            crossed = listed(others, limit=4)
            raise InputError(f"the edge {self.edge_name(edge)} would cross {crossed}")
        turned = self.as_drawn.clockwise
        wrong = (turned != self.embedding.clockwise) & (turned != old.as_drawn.clockwise)
        if wrong.any():
            name = isolated(self.names[self.tail[np.argmax(wrong)]])
            raise InputError(f"the edges at {name} would change their order, and so the faces")
        if drawing.outer_face != old.drawing.outer_face:
            raise InputError("the drawing would turn inside out")

    def clashes(self, edges: list[int]) -> Iterator[tuple[int, int]]:
        """Each of `edges` with any edge that it meets, except at a vertex of both."""
        sizes = list(map(len, self.courses))
        owner = np.repeat(np.arange(len(sizes)), sizes)
        lines = np.asarray(shapely.linestrings(np.concatenate(self.courses), indices=owner))
        ends = self.tail.reshape(-1, 2)
        for edge in edges:
            if not shapely.is_simple(lines[edge]):
                yield edge, edge
            for other in np.flatnonzero(shapely.intersects(lines[edge], lines)).tolist():
                if other == edge:
                    continue
                shared = self.points[np.intersect1d(ends[edge], ends[other])]
                meeting = shapely.intersection(lines[edge], lines[other])
                places = shapely.get_coordinates(meeting).tolist()
                at_ends = all(any(not math.dist(p, end) for end in shared) for p in places)
                if meeting.length or not at_ends:
                    yield edge, other


def _graph_in(content: Content) -> object:
    """All that settles the numbers of the darts and the faces, and how ties are broken."""
    names, ends = [v.name for v in content.vertices], [edge.ends for edge in content.edges]
    return names, ends, content.rotation, content.tie_corner
