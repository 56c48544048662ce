"""A subproblem of the inner recursion, and the contraction that keeps all of them small."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from ...graph import LEFT
from ...structures import Chain, DdgEdge, Path, Terminals, original_vertex
from ._incision import DenseIncision


@dataclass(frozen=True, eq=False)
class Zone:
    """DDG_s or DDG_t: the part of an incised DDG that lies between two of the paths P_i."""

    incision: DenseIncision
    candidates: list[int]
    """The vertices p_0, p_1, ... of P at which a cycle can cross."""
    from_bank: int
    """The bank from which the paths set out."""
    indices: range
    """Of the candidates that are still to be tried here."""
    vertices: set[int]
    terminals: Terminals
    """The subpieces that are searched at each of the `vertices`."""
    inner: Path = ()
    outer: Path = ()
    """The paths that bound it, towards s and towards t."""
    chains: Path = ()
    """What is left of the other subpieces, since their vertices of degree 2 were contracted."""

    @classmethod
    def whole(cls, incision: DenseIncision, candidates: list[int], from_bank: int) -> Zone:
        indices = range(len(candidates))
        return cls(incision, candidates, from_bank, indices, incision.vertices, incision.terminals)

    def part(self, indices: range, vertices: set[int], inner: Path, outer: Path) -> Zone:
        chains = tuple(chain for chain in self.chains if {chain.tail, chain.head} <= vertices)
        shared = self.incision, self.candidates, self.from_bank
        return Zone(*shared, indices, vertices, self.terminals, inner, outer, chains)

    @property
    def middle(self) -> int:
        return self.indices[len(self.indices) // 2]

    @property
    def is_tiny(self) -> bool:
        """The paper's word for a subproblem with at most two boundary vertices."""
        return len(self.vertices) <= 2

    def around(self, i: int) -> tuple[range, range]:
        """The indices before one of them, and those after it."""
        return range(self.indices.start, i), range(i + 1, self.indices.stop)

    def copies_of(self, i: int) -> tuple[int, int]:
        """The copy of p_i at which P_i starts, and the one at which it ends."""
        vertex = self.candidates[i]
        return (vertex, ~vertex) if self.from_bank == LEFT else (~vertex, vertex)

    def faces_round(self, vertices: set[int]) -> set[int]:
        """s*, and the faces of the skeleton graph that touch the `vertices`."""
        faces_at = self.incision.pieces.skeleton.faces_at
        faces = {face for copy in vertices for face in faces_at[original_vertex(copy)]}
        faces.add(self.incision.path.s_face)
        return faces

    def ddg_edges(self) -> list[DdgEdge]:
        """All the edges of its subpieces, one by one. Only a tiny zone can afford to list them."""
        key, edges = self.incision.pieces.dense.keys.of, []
        for u in self.vertices:
            for v in self.vertices - {u}:
                for clique, row in self.terminals[u]:
                    for column in (place for at, place in self.terminals[v] if at is clique):
                        trail = clique.table.trail(row, column)
                        edges.append(DdgEdge(u, v, key(trail.length()), trail, clique))
        return edges


def contract_degree_two(zone: Zone) -> Zone:
    """Where both bounding paths run together, make one edge of the whole stretch (section 3.3).

    Then each boundary vertex is in at most two zones of one level, apart from tiny ones.
    """
    if not (gone := _of_degree_two(zone)):
        return zone
    vertices = zone.vertices - gone
    skeleton, faces = zone.incision.pieces.skeleton, zone.faces_round(vertices)
    chains = {}
    for parts in _stretches(zone.inner, gone):
        if len(parts) > 1:
            tail, head, key = parts[0].tail, parts[-1].head, sum(part.key for part in parts)
            chains[tail] = Chain(
                tail, head, key, parts, frozenset(skeleton.far_faces(parts, faces))
            )

    def contracted(path: Path) -> Path:
        stretches = _stretches(path, gone)
        return tuple(chains[parts[0].tail] if len(parts) > 1 else parts[0] for parts in stretches)

    inner, outer = contracted(zone.inner), contracted(zone.outer)

    # A subpiece that has lost a vertex is searched no more. Only the bounding paths are left of it.
    retired = {clique for vertex in gone for clique, _ in zone.terminals[vertex]}
    terminals = {
        vertex: [(clique, row) for clique, row in zone.terminals[vertex] if clique not in retired]
        for vertex in vertices
    }
    lone = (part for part in inner + outer if isinstance(part, DdgEdge) and part.clique in retired)
    edges: Path = (*zone.chains, *chains.values(), *lone)
    kept = tuple(edge for edge in edges if {edge.tail, edge.head} <= vertices)
    return replace(
        zone, vertices=vertices, terminals=terminals, inner=inner, outer=outer, chains=kept
    )


def _of_degree_two(zone: Zone) -> set[int]:
    """The vertices that both bounding paths run through, and that lead nowhere else.

    A subpiece is *busy* if it has a vertex off those paths, or one of P that is still untried.
    """
    also_outer = {(part.tail, part.head) for part in zone.outer}
    shared = [part for part in zone.inner if (part.tail, part.head) in also_outer]
    if len(shared) < 2:
        return set()
    incision, untried = zone.incision, [zone.candidates[i] for i in zone.indices]
    elsewhere = zone.vertices - {end for part in shared for end in (part.tail, part.head)}
    elsewhere |= zone.vertices & {copy for vertex in untried for copy in (vertex, ~vertex)}
    busy = {clique for vertex in elsewhere for clique, _ in zone.terminals[vertex]}
    for vertex in untried:
        if vertex not in incision.path.tree.is_boundary:
            busy |= {incision.clique_at(vertex), incision.clique_at(~vertex)}
    needed = elsewhere | incision.always_kept
    for edge in zone.chains:
        if edge.tail in elsewhere or edge.head in elsewhere:
            needed |= {edge.tail, edge.head}
    inside = {part.tail for part in shared} & {part.head for part in shared} & zone.vertices
    return {
        vertex
        for vertex in inside - needed
        if busy.isdisjoint(clique for clique, _ in zone.terminals[vertex])
    }


def _stretches(path: Path, gone: set[int]) -> list[Path]:
    """The parts of a path, grouped where they meet at a vertex that is `gone`."""
    starts = [i for i, part in enumerate(path) if part.tail not in gone]
    return [path[i:j] for i, j in pairwise([*starts, len(path)])]
