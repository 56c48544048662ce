"""The input of a run, as plain data."""

from __future__ import annotations

from dataclasses import dataclass

from .._numbers import Number

Point = tuple[float, float]


@dataclass(frozen=True, repr=False)
class Snapshot:
    """The input graph, with the numbering that events use.

    Vertex ``i`` is the ``i``-th vertex of the input. Edge ``e`` has the darts ``2e`` and
    ``2e + 1``, one for each direction.
    """

    directed: bool
    labels: tuple[str, ...]
    """The name of each vertex, as text."""
    tails: tuple[int, ...]
    """The vertex that each dart leaves."""
    arc_darts: tuple[int, ...]
    """The dart along which each arc runs. An undirected edge gives two arcs."""
    arc_weights: tuple[Number, ...]
    rotation: tuple[int, ...] | None
    """All darts, by tail and then clockwise. None if the graph is not planar."""
    faces: tuple[int, ...] | None
    """The face on the left of each dart. These are the vertices of the dual."""
    positions: tuple[Point, ...] | None
    courses: tuple[tuple[Point, ...], ...] | None
    """The line that each edge follows, along its even dart. Empty for a straight edge."""
    geographic: bool
    """Whether coordinates are longitude and latitude."""
    credit: str
    """Whom to credit for the data; pictures show it."""

    def __repr__(self) -> str:
        return f"<Snapshot of {len(self.labels)} vertices and {len(self.tails) // 2} edges>"
