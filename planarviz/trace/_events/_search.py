"""The pruned search, and what "auto" does with it."""

from __future__ import annotations

from dataclasses import dataclass

from ._event import Darts, Edges, Event, Vertex


@dataclass(frozen=True, kw_only=True)
class SearchStarted(Event):
    """Opens a call: a pruned search from every vertex.

    Attributes
    ----------
    vertices : int
        How many vertices will have a turn.
    """

    kind = "search_started"
    line = "search"
    vertices: int


@dataclass(frozen=True, kw_only=True)
class SourceSearched(Event):
    """The search from one vertex ended.

    Attributes
    ----------
    source : int
        The vertex at which it started.
    darts : tuple of int
        The darts by which it reached vertices, in that order.
    """

    kind = "source_searched"
    line = "search-source"
    source: Vertex
    darts: Darts


@dataclass(frozen=True, kw_only=True)
class Pruned(Event):
    """``"auto"`` dropped what cannot be on a better cycle, after a round of searches.

    Attributes
    ----------
    edges : tuple of int
        The edges that remain.
    """

    kind = "pruned"
    line = "prune"
    edges: Edges
