"""Divisions into pieces."""

from __future__ import annotations

import numbers
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from .._errors import InputError
from .._pictured import Pictured
from ..structures import _division as core
from ._operations import part_of
from ._plane import PlaneGraph, Walk, takes_plane

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False)
class Piece(Pictured):
    """A connected subgraph. Its holes are the faces that the rest of the graph lies in."""

    _plane: PlaneGraph
    _core: core.Piece

    @cached_property
    def graph(self) -> PlaneGraph:
        return part_of(self._plane, self._core.graph)

    @property
    def boundary(self) -> list[Hashable]:
        """The vertices that it shares with other pieces."""
        return self._plane._named(self._core.vertices[self._core.boundary])

    @property
    def holes(self) -> list[list[Hashable]]:
        """For each hole, the boundary vertices in order round it. One may come up twice."""
        embedding, is_open = self._core.graph.embedding, self._core.open_corners
        walks = map(embedding.boundary, self._core.holes.tolist())
        corners = (walk[np.isin(walk, is_open)] for walk in walks)
        return [self._plane._named(self._core.vertices[embedding.tail[c]]) for c in corners]

    def figure(self, *, path: Walk | None = None, cycle: Walk | None = None) -> Figure:
        """The piece in the whole graph, with its holes shaded, `path` red and `cycle` blue."""
        from ..draw import figure
        from ..draw.panels import piece_panel, sheet_for

        diagram = self._plane._diagram
        red, blue = (
            () if walk is None else self._plane._darts_of(walk).tolist() for walk in (path, cycle)
        )
        return figure(
            piece_panel(diagram, sheet_for(diagram), self._core, "", red, blue),
            description=repr(self),
        )

    def __repr__(self) -> str:
        piece = self._core
        return (
            f"<Piece: vertices {len(piece.vertices):,}, boundary {len(piece.boundary):,}, holes "
            f"{len(piece.holes)}>"
        )

    def _edge_count(self) -> int:
        return self._plane._edge_count()


@dataclass(frozen=True, eq=False, repr=False)
class Division(Pictured):
    """Pieces, such that each edge is in exactly one."""

    _plane: PlaneGraph
    _core: core.Division

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        return tuple(Piece(self._plane, piece) for piece in self._core.pieces)

    @property
    def boundary(self) -> list[Hashable]:
        """The vertices that are in more than one piece."""
        return self._plane._named(self._core.boundary)

    def figure(self) -> Figure:
        from ..draw import figure
        from ..draw.panels import division_panel, sheet_for

        diagram = self._plane._diagram
        return figure(
            division_panel(diagram, sheet_for(diagram), self._core), description=repr(self)
        )

    def __repr__(self) -> str:
        return f"<Division: pieces {len(self.pieces):,}, boundary vertices {len(self.boundary):,}>"

    def _edge_count(self) -> int:
        return self._plane._edge_count()


@takes_plane
def r_division(plane: PlaneGraph, r: int) -> Division:
    """O(n/r) pieces, each with at most `r` vertices, 5√r boundary vertices and 6 holes."""
    if not isinstance(r, numbers.Integral) or r < 2:
        raise InputError(f"r must be a whole number from 2 up, not {r!r}")
    return Division(plane, core.r_division(plane._graph, int(r)))


@takes_plane
def division(
    plane: PlaneGraph, labels: Mapping[Any, Hashable], *, connect: bool = False
) -> Division:
    """A division of your own. `labels` maps arcs (u, v) to the names of their pieces.

    Either direction names an edge, and with it any parallel ones. Pieces come in the order in which
    their names first appear. Each must be connected, unless `connect` is to make a piece of each
    connected part.
    """
    if not isinstance(labels, Mapping):
        raise InputError("labels must map each arc (u, v) to the name of its piece")
    number_of: dict[Hashable, int] = {}
    label = np.full(plane._edge_count(), -1)
    for arc, name in labels.items():
        if (
            not isinstance(arc, Sequence)
            or len(arc) not in (2, 3)
            or not isinstance(name, Hashable)
        ):
            raise InputError(f"labels must map arcs (u, v) to names, not {arc!r} to {name!r}")
        edges, number = (
            plane._darts_between(arc[0], arc[1]) >> 1,
            number_of.setdefault(name, len(number_of)),
        )
        if label[edges[0]] not in (-1, number):
            first = list(number_of)[label[edges[0]]]
            raise InputError(
                f"the edge {tuple(arc[:2])!r} is in two pieces, {first!r} and {name!r}"
            )
        label[edges] = number
    if len(missing := np.flatnonzero(label < 0)):
        arc = plane.darts[2 * missing[0]][:2]
        raise InputError(f"the edge {arc!r} is in no piece; {len(missing):,} in all are not")

    result = core.Division.into_components(plane._graph, label)
    if not connect:
        for name, number in number_of.items():
            if (parts := len(np.unique(result.piece_of_edge[label == number]))) > 1:
                raise InputError(
                    f"the piece {name!r} is in {parts} parts; join them, or pass connect=True"
                )
    return Division(plane, result)
