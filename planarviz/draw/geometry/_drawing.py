"""Where the vertices and edges of an embedded graph lie."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...graph import Bools, Embedding, Floats, Graph
from ._polylines import angle_of, distances_along, heading, joined, signed_area


@dataclass(frozen=True, eq=False)
class Drawing:
    embedding: Embedding
    points: Floats
    lines: Sequence[Floats]
    """The course of each edge, along its even dart."""

    def line(self, dart: int) -> Floats:
        return self.lines[dart >> 1][:: -1 if dart & 1 else 1]

    def walk(self, darts: Iterable[int]) -> Floats:
        return joined(map(self.line, darts))

    @cached_property
    def edge_lengths(self) -> Floats:
        return np.array([distances_along(line)[-1] for line in self.lines])

    @cached_property
    def spacing(self) -> float:
        """The length of a typical edge."""
        lengths = self.edge_lengths[self.edge_lengths > 0]
        return float(np.median(lengths)) if len(lengths) else 1.0

    @cached_property
    def extent(self) -> Floats:
        """The lower left and the upper right corner."""
        points = np.vstack([self.points, *self.lines]) if len(self.points) else np.zeros((1, 2))
        return np.array([points.min(axis=0), points.max(axis=0)])

    def face(self, face: int) -> Floats:
        return self.walk(self.embedding.boundary(face).tolist())

    @cached_property
    def outer_face(self) -> int:
        """In a connected drawing, the one face whose boundary does not run anticlockwise."""
        origin = self.points[0]
        swept = np.array([signed_area(np.vstack([origin, line, origin])) for line in self.lines])
        return int(np.argmin(np.bincount(self.embedding.left, np.outer(swept, (1, -1)).ravel())))

    def angle(self, dart: int) -> float:
        line = self.line(dart)
        return angle_of(line[1] - line[0])

    def wedge(self, dart: int, other: int) -> tuple[Floats, float]:
        """The bisector and the size of the angle that runs anticlockwise from `dart` to `other`."""
        start = self.angle(dart)
        size = (self.angle(other) - start + 1e-6) % math.tau if other != dart else math.tau
        return heading(start + size / 2), size

    def corner(self, dart: int, among: Bools | None = None) -> tuple[Floats, float]:
        """The wedge on the left of `dart`, up to the next of the edges `among`."""
        around = self.embedding.darts_at(self.embedding.tail[dart]).tolist()
        present = [d for d in around if among is None or among[d >> 1] or d == dart]
        return self.wedge(dart, present[present.index(dart) - 1])

    def of_part(self, graph: Graph) -> Drawing:
        """The drawing of a graph that was made from this one's by restricting or merging."""
        origin = graph.origin
        assert origin is not None
        chains = np.split(origin.darts, origin.offsets[1:-1])[::2] if len(origin.darts) else []
        lines = [self.walk(chain.tolist()) for chain in chains]
        return Drawing(graph.embedding, self.points[origin.vertices], lines)
