"""The events of the paper's own algorithm. Only they spell out the graph beneath a subproblem."""

from __future__ import annotations

from collections.abc import Iterable

from ...graph import Graph, Ints, ints, unsigned
from ...structures import DenseDistanceGraph, Path, darts_beneath, ddg_edges_in, original_vertex
from ...trace import _events as ev
from .._narrator import first_darts
from .._teller import Audience, Teller, call, step
from .._version import Version
from ._incision import DenseIncision
from ._separators import DenseSeparator, SeparatorTree, Subproblem


class Narrator(Teller):
    def __init__(self, audience: Audience, graph: Graph, tree: SeparatorTree) -> None:
        self.audience, self._graph, self._tree = audience, graph, tree

    def _vertices(self, copies: Iterable[int]) -> Ints:
        return self._graph.original_vertices(unsigned(ints(list(copies))))

    def _set(self, copies: Iterable[int]) -> Ints:
        return self._vertices(sorted({original_vertex(copy) for copy in copies}))

    def _path(self, top: int, bottom: int) -> Ints:
        return self._graph.original_darts(self._tree.path(top, bottom))

    @step
    def prepared(self, dense: DenseDistanceGraph, version: Version) -> None:
        paths = self._tree.paths
        self._emit(
            ev.Prepared,
            boundaries=tuple(
                tuple(self._vertices(piece.vertices).tolist()) for piece in dense.pieces
            ),
            entries=dense.entries,
            pivots=dense.pivots,
            root=int(self._vertices([paths.root])[0]),
            darts=self._graph.original_darts(paths.darts),
            cover=version is not Version.NO_COVER,
            repaired=version is Version.REPAIRED,
        )

    @call
    def subproblem(self, subproblem: Subproblem, side: str) -> None:
        edges = self._graph.original_darts(2 * self._tree.edges_of(subproblem)) >> 1
        self._emit(
            ev.DenseSubproblemEntered,
            side=side,
            edges=edges,
            boundary=self._set(subproblem.boundary),
            size=len(subproblem.own),
        )

    @step
    def separator(self, separator: DenseSeparator, sides: list[Subproblem]) -> None:
        tree = self._tree
        ends = tree.triangulation.corner[[separator.closing, separator.closing ^ 1]]
        is_chord = separator.closing >= tree.embedding.dart_count
        self._emit(
            ev.DenseSeparatorFound,
            start=int(self._vertices([separator.fork])[0]),
            path=self._path(separator.fork, separator.u),
            other_path=self._path(separator.fork, separator.v),
            closing=() if is_chord else self._graph.original_darts(ends[:1]),
            chord=first_darts(self._graph, ends) if is_chord else (),
            sizes=tuple(len(side.own) for side in sides),
        )

    @call
    def incision(self, incision: DenseIncision, candidates: list[int]) -> None:
        self._emit(
            ev.DenseIncised,
            vertices=self._vertices(candidates),
            path=self._path(incision.stops[0], incision.end),
            stops=self._vertices(incision.stops),
            corners=first_darts(self._graph, ints(incision.corners)),
            implicit=len(incision.implicit),
            explicit=len(incision.opened),
            covered=sum(bool(subpiece.foreign) for subpiece in incision.subpieces.values()),
            rebuilt=sum(map(len, incision.rebuilt.values())),
        )

    @call
    def inner(self, indices: range, middle: int, from_bank: int, vertices: set[int]) -> None:
        self._emit(
            ev.InnerEntered,
            from_bank=from_bank,
            first=indices[0],
            middle=middle,
            last=indices[-1],
            boundary=self._set(vertices),
        )

    @step
    def inner_cycle(self, index: int, path: Path, read: int) -> None:
        walk = self._graph.original_darts(ints(darts_beneath(path)))
        self._emit(
            ev.InnerCycleFound,
            index=index,
            walk=walk,
            length=self.audience.length_of(walk),
            stops=self._vertices(
                [path[0].tail, *(ddg_edge.head for ddg_edge in ddg_edges_in(path))]
            ),
            entries_read=read,
        )

    @step
    def inner_split(self, s_side: set[int], t_side: set[int]) -> None:
        self._emit(ev.InnerSplit, s_boundary=self._set(s_side), t_boundary=self._set(t_side))

    @step
    def split(self, sides: list[Subproblem]) -> None:
        self._emit(
            ev.DenseSplit,
            a_boundary=self._set(sides[0].boundary),
            b_boundary=self._set(sides[1].boundary),
        )
