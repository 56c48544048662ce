"""A graph that is made from another takes its names, weights and drawing from that one."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..graph import Bools, Exact, Graph, unsigned
from ._plane import PlaneCore

if TYPE_CHECKING:
    from ..draw import Diagram
    from ..draw.geometry import Drawing


def part_of(
    plane: PlaneCore,
    graph: Graph,
    names: Sequence[Hashable] | None = None,
    drawing: Callable[[], Drawing] | None = None,
) -> PlaneCore:
    """Dress up a graph that was made from that of `plane` in one step."""
    origin = graph.origin
    assert origin is not None
    darts, starts = unsigned(origin.darts), origin.offsets[:-1]
    has_arc = np.logical_and.reduceat(plane.has_arc[darts], starts)
    capacity = np.minimum.reduceat(plane.capacity[darts], starts)
    return redrawn(
        plane,
        Graph(graph.embedding, graph.lengths),
        names or plane.named(origin.vertices),
        has_arc,
        capacity,
        drawing or (lambda: plane.drawing.of_part(graph)),
    )


def redrawn(
    plane: PlaneCore,
    graph: Graph,
    names: Sequence[Hashable],
    has_arc: Bools,
    capacity: Exact,
    drawing: Callable[[], Drawing],
) -> PlaneCore:
    """Another graph, in the units of `plane` and in the style of its picture."""

    def draw() -> Diagram:
        from ..draw import Diagram

        like, labels = plane.diagram, list(map(label, names))
        return Diagram(drawing(), labels, result.arc_weights, like.directed, like.credit)

    result = PlaneCore(graph, names, has_arc, capacity, plane.scale, draw)
    return result


class Copy(tuple[Hashable, int]):
    """(vertex, bank): a copy that an incision made."""


def label(name: Hashable) -> str:
    return f"{label(name[0])}{'⁰¹'[name[1]]}" if isinstance(name, Copy) else str(name)
