"""The pieces that a method works with: an r-division, or those that the user chose."""

from __future__ import annotations

from .. import trace as ev
from ..graph import Graph, Ints
from ..structures import Division, r_division
from . import _checks as check
from ._run import Run, narration


def make_pieces(graph: Graph, run: Run, r: int, labels: Ints | None) -> Division:
    """`labels` has one for each edge of the input. Pieces made from them may have any size."""
    if labels is None:
        division = r_division(graph, r)
        run.check(check.r_division, division, r)
    else:
        division = Division.inherited(graph, labels)
        r = division.r
    run.count(pieces=len(division.pieces), boundary_vertices=len(division.boundary))
    _tell_pieces(run, division, r)
    return division


@narration
def _tell_pieces(run: Run, division: Division, r: int) -> None:
    pieces = tuple(tuple(piece.graph.original_edges().tolist()) for piece in division.pieces)
    boundary = division.graph.original_vertices(division.boundary)
    run.tell(ev.PiecesMade, r=r, pieces=pieces, boundary=boundary)
