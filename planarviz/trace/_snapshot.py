"""The input of a run, as plain data."""

from __future__ import annotations

from dataclasses import dataclass

from .._numbers import Number

Point = tuple[float, float]


@dataclass(frozen=True, repr=False)
class Snapshot:
    """The input graph, with the numbering that events use. The first event of a run holds one.

    Vertex ``i`` is the ``i``-th vertex of the input. Edge ``e`` has the darts ``2e`` and
    ``2e + 1``, one for each direction. `planarviz.draw.Layout` draws a snapshot.

    Attributes
    ----------
    directed : bool
        Whether the input was a directed graph.
    labels : tuple of str
        The name of each vertex, as text.
    tails : tuple of int
        The vertex that each dart leaves. Dart ``d`` ends at ``tails[d ^ 1]``.
    arc_darts : tuple of int
        The dart along which each arc runs. An undirected edge gives two arcs.
    arc_weights : tuple of number
        The weight of each arc.
    rotation : tuple of int or None
        All darts, by tail and then clockwise. None if the graph is not planar.
    faces : tuple of int or None
        The face on the left of each dart. These are the vertices of the dual.
    positions : tuple or None
        The point (x, y) of each vertex, if the input had coordinates.
    courses : tuple or None
        The points that each edge passes, along its even dart. Empty for a straight edge.
    geographic : bool
        Whether coordinates are longitude and latitude.
    credit : str
        Whom to credit for the data. Pictures show it.
    heights : tuple of float or None
        The ``elevation`` of each vertex, if all have one. Pictures shade the ground by it.

    Examples
    --------
    >>> import planarviz as pv
    >>> recorder = pv.Recorder()
    >>> cut = pv.minimum_cut(pv.gallery.two_towns(), hooks=[recorder])
    >>> graph = recorder.trace[0].graph
    >>> dart = graph.arc_darts[0]
    >>> graph.labels[graph.tails[dart]], graph.labels[graph.tails[dart ^ 1]]
    ('a', 'b')
    """

    directed: bool
    labels: tuple[str, ...]
    tails: tuple[int, ...]
    arc_darts: tuple[int, ...]
    arc_weights: tuple[Number, ...]
    rotation: tuple[int, ...] | None
    faces: tuple[int, ...] | None
    positions: tuple[Point, ...] | None
    courses: tuple[tuple[Point, ...], ...] | None
    geographic: bool
    credit: str
    heights: tuple[float, ...] | None = None

    def __repr__(self) -> str:
        return f"<Snapshot of {len(self.labels)} vertices and {len(self.tails) // 2} edges>"
