"""Making the two copies of p_i boundary vertices for one search, by queries to MSSP."""

from __future__ import annotations

from collections.abc import Collection

from ...structures import Clique, DdgEdge, DensePiece, Trail, original_vertex
from ._incision import DenseIncision, place_in


def attach(
    incision: DenseIncision, source: int, target: int, boundary: Collection[int]
) -> list[DdgEdge]:
    """DDG edges from one copy of a vertex of P to the `boundary`, and from there to the other."""
    if original_vertex(source) in incision.path.tree.is_boundary:
        return []  # It has its edges already.
    key = incision.pieces.dense.keys.of
    first, last = incision.clique_at(source), incision.clique_at(target)
    edges = [
        DdgEdge(source, vertex, key(trail.length()), trail, first)
        for vertex, trail in _trails(incision, first, source, boundary, outwards=True)
    ]
    edges += [
        DdgEdge(vertex, target, key(trail.length()), trail, last)
        for vertex, trail in _trails(incision, last, target, boundary, outwards=False)
    ]
    if first is last:  # A path can go round the gap without leaving this piece.
        table = first.table
        assert isinstance(table, DensePiece)
        trail = table.distances.trail(_gap_corner(table, source), place_in(table.piece, target))
        edges.append(DdgEdge(source, target, key(trail.length()), trail, first))
    return edges


def _trails(
    incision: DenseIncision, clique: Clique, copy: int, boundary: Collection[int], outwards: bool
) -> list[tuple[int, Trail]]:
    """The `boundary` vertices of a clique, each with its shortest path from `copy`, or to it."""
    if len(boundary) < len(clique.vertex):  # so that a tiny subproblem takes constant time
        rows = [row for other in boundary for at, row in incision.terminals[other] if at is clique]
    else:
        rows = [row for row, other in clique.vertex.items() if other in boundary]

    if subpiece := incision.subpieces.get(clique):
        # After an implicit incision, ask the MSSP of the uncut piece, or that of its cover.
        holes, vertex = subpiece.holes, original_vertex(copy)
        above, local = incision.path.tree.stop[vertex], place_in(holes.dense.piece, vertex)
        since_above = subpiece.label_of(holes.parity_between(above, local))
        label = subpiece.label(holes.row[above]) ^ since_above
        return [(clique.vertex[row], subpiece.trail(row, local, label, outwards)) for row in rows]

    # After a real cut, the copy lies on a face of its part, so it can be a source of the new MSSP.
    table = clique.table
    assert isinstance(table, DensePiece)
    trail = table.distances.trail
    if outwards:
        corner = _gap_corner(table, copy)
        return [(clique.vertex[row], trail(corner, table.local[row])) for row in rows]
    local = place_in(table.piece, copy)
    return [(clique.vertex[row], trail(table.corners[row], local)) for row in rows]


def _gap_corner(table: DensePiece, copy: int) -> int:
    return int(table.piece.graph.embedding.darts_at(place_in(table.piece, copy))[0])
