"""The recursion by separators."""

from __future__ import annotations

from dataclasses import dataclass

from ._event import Darts, Edges, Event, Ids, Vertex, Vertices


@dataclass(frozen=True, kw_only=True)
class SubproblemEntered(Event):
    """Opens a call of the separator recursion.

    Attributes
    ----------
    side : str
        ``"A"`` or ``"B"`` of the caller's separator, or ``""`` at the top.
    edges : tuple of int
        The edges of the subproblem.
    vertices : int
        How many vertices it has.
    faces : int
        How many faces it has.
    """

    kind = "subproblem_entered"
    line = "divide"
    side: str
    edges: Edges
    vertices: int
    faces: int


@dataclass(frozen=True, kw_only=True)
class Merged(Event):
    """Dead ends were dropped, and vertices of degree 2 merged away.

    Attributes
    ----------
    removed : tuple of int
        The vertices that are gone.
    kept : tuple of int
        The vertices that remain.
    edges : tuple of int
        The edges that remain.
    """

    kind = "merged"
    line = "merge"
    removed: Vertices
    kept: Vertices
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class BaseCaseSolved(Event):
    """A subproblem went to the pruned search.

    Attributes
    ----------
    vertices : int
        How many vertices it has.
    small : int
        The solver's argument. If ``vertices`` is not below it, no separator made progress.
    """

    kind = "base_case_solved"
    line = "base-case"
    vertices: int
    small: int


@dataclass(frozen=True, kw_only=True)
class TreeGrown(Event):
    """A shortest-path tree was grown.

    Attributes
    ----------
    root : int
        The vertex from which it grew.
    darts : tuple of int
        Its darts, in the order of their distance from the root.
    """

    kind = "tree_grown"
    line = "tree"
    root: Vertex
    darts: Darts


@dataclass(frozen=True, kw_only=True)
class SeparatorFound(Event):
    """Two tree paths from ``start``, and an edge between their ends, divide the faces evenly.

    Attributes
    ----------
    start : int
        The vertex o, at which the two paths part.
    path : tuple of int
        The darts of P.
    other_path : tuple of int
        The darts of P′.
    closing : tuple of int
        The darts from the end of P to the end of P′. Empty for a chord.
    chord : tuple of int
        The two corners that an added closing edge joins. Empty if the edge is real.
    faces : tuple of int
        How many whole faces lie on side A, and on side B.
    """

    kind = "separator_found"
    line = "separator"
    start: Vertex
    path: Darts
    other_path: Darts
    closing: Darts
    chord: Darts
    faces: Ids


@dataclass(frozen=True, kw_only=True)
class IncisionSkipped(Event):
    """``s*`` and ``t*`` are one face, so no cycle can cross the separator."""

    kind = "incision_skipped"
    line = "incise"


@dataclass(frozen=True, kw_only=True)
class Split(Event):
    """A subproblem was split along its separator. Side A is on the left of P.

    Attributes
    ----------
    a_edges : tuple of int
        The edges of side A.
    b_edges : tuple of int
        The edges of side B. Both sides keep those of the separator.
    """

    kind = "split"
    line = "split"
    a_edges: Edges
    b_edges: Edges
